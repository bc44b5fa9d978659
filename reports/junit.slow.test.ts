import { expect, test } from 'vitest';
import { renderBadge } from './badge.ts';
import { renderJunit } from './junit.ts';
import { describeInChromium } from './testing/chromium.ts';
import { hostile, mixed, report, result, saying } from './testing/samples.ts';

/** Every element, in document order, as a real XML parser reads it. An ill-formed text has a `parsererror`. */
function elementsOf(page, xml) {
  return page.evaluate(
    (text) =>
      [...new DOMParser().parseFromString(text, 'text/xml').querySelectorAll('*')].map((element) => ({
        tag: element.tagName,
        parent: element.parentElement?.getAttribute('name'),
        attributes: Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value])),
        text: element.textContent,
      })),
    xml,
  );
}

const tagged = (elements, ...tags) => elements.filter(({ tag }) => tags.includes(tag));

describeInChromium('XML outputs, parsed', (open) => {
  test('each area is a suite, and each check a test that ends as the gate sees it', async () => {
    const elements = await elementsOf((await open('')).page, renderJunit(mixed));
    expect(tagged(elements, 'testsuites', 'testsuite').map(({ attributes }) => attributes)).toEqual([
      { name: 'fsconform', tests: '7', failures: '3', errors: '0', skipped: '2', time: '0' },
      { name: 'comparison', tests: '3', failures: '1', errors: '0', skipped: '2', time: '0' },
      { name: 'patterns', tests: '4', failures: '2', errors: '0', skipped: '0', time: '0' },
    ]);
    expect(
      tagged(elements, 'testcase')
        .map(({ attributes }) => attributes.name)
        .sort(),
    ).toEqual(mixed.results.map(({ id }) => id).sort());
    const endings = tagged(elements, 'failure', 'skipped');
    expect(endings.map(({ tag, parent, attributes }) => [parent, tag, attributes.message])).toEqual([
      ['comparison/floats/nan', 'skipped', 'Known: NaN equals itself.'],
      ['comparison/lists/prefix', 'failure', expect.stringContaining('Baseline entry 2')],
      ['comparison/arrays/length', 'skipped', 'The candidate could check but not run this program.'],
      ['patterns/unreachable/after-wildcard', 'failure', 'line 3: expected warning FS0026, got none'],
      ['generated/patterns/rule-taken', 'failure', 'output line 2: expected "2", got "5"'],
    ]);
    expect(endings[3].text).toContain('  3 │ | true -> 1');
  });

  test('a run that stopped early is an error, though every test in it passed', async () => {
    const run = report([result('a/b/c')], { stopped: { kind: 'interrupted', message: 'SIGTERM' } });
    const elements = await elementsOf((await open('')).page, renderJunit(run));
    expect(elements[0].attributes.errors).toBe('1');
    expect(tagged(elements, 'error')[0].text).toContain('SIGTERM');
  });

  test.each([renderJunit, renderBadge])('hostile text adds no element or attribute in %o', async (render) => {
    const { page } = await open('');
    const shapeOf = async (text) => {
      const elements = await elementsOf(page, render(saying(text)));
      return new Set(elements.map(({ tag, attributes }) => [tag, ...Object.keys(attributes)].join(' ')));
    };
    const plain = await shapeOf('plain');
    expect([...plain].join()).not.toContain('parsererror');
    for (const text of hostile) expect(await shapeOf(text), text).toEqual(plain);
  });

  test('markup in a message is read back as it was said', async () => {
    const elements = await elementsOf((await open('')).page, renderJunit(saying(hostile[0])));
    expect(tagged(elements, 'failure')[0].text).toContain(`crash: ${hostile[0]}`);
  });
});
