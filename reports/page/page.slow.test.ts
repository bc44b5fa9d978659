import { expect, test } from 'vitest';
import { describeInChromium } from '../testing/chromium.ts';
import { control, hostile, mixed, report, result, saying } from '../testing/samples.ts';
import { renderComparisonPage } from './comparePage.ts';
import { renderPage } from './page.ts';

const html = renderPage(mixed);
const mended = report(mixed.results.map(({ id, kind, requirement }) => result(id, { kind, requirement })));
const pages = [
  ['index.html', html],
  ['the comparison', renderComparisonPage([mended, mixed])],
];

const visibleChecks = (page) => page.locator('.check > :first-child small:visible').allTextContents();

/** The lowest WCAG contrast ratio of any text against the nearest opaque background behind it. */
function lowestContrast() {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  const rgba = (colour) => {
    canvas.clearRect(0, 0, 1, 1);
    canvas.fillStyle = colour;
    canvas.fillRect(0, 0, 1, 1);
    return [...canvas.getImageData(0, 0, 1, 1).data];
  };
  const linear = (byte) => (byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
  const luminance = ([r, g, b]) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b) + 0.05;
  const behind = (element) => {
    const colour = rgba(getComputedStyle(element).backgroundColor);
    return colour[3] === 255 ? colour : behind(element.parentElement);
  };
  const ratios = [...document.body.querySelectorAll('*')].map((element) => {
    const ratio = luminance(rgba(getComputedStyle(element).color)) / luminance(behind(element));
    return Math.max(ratio, 1 / ratio);
  });
  return Math.min(...ratios);
}

describeInChromium('the pages in Chromium', (open) => {
  test('the verdict comes first, and each requirement is under its area with its standing', async () => {
    const { page } = await open(html);
    expect(await page.locator('.verdict h2').innerText()).toBe('The gate failed');
    const area = page.locator('section', { has: page.getByRole('heading', { name: 'comparison' }) });
    expect(await area.locator('.group > summary > .pill').allTextContents()).toEqual(['met', 'unmet', 'unchecked']);
  });

  test('a failure starts open at its source, with what was expected and observed under the line', async () => {
    const { page } = await open(html);
    const check = page.locator('.check', { hasText: 'after-wildcard' });
    expect(await check.locator('.row span').allInnerTexts()).toEqual([
      'match flag with',
      '| _ -> 0',
      '| true -> 1',
      'expected warning FS0026, got none',
    ]);
    const property = page.locator('.check', { hasText: 'rule-taken' });
    expect(await property.locator('.diff span').allInnerTexts()).toEqual(['  1', '− 2', '+ 5']);
  });

  test('a link in the verdict leads to its failure, even one that a search hides', async () => {
    const { page } = await open(html, { viewport: { width: 800, height: 400 } });
    await page.getByRole('searchbox').fill('nan');
    await page.getByRole('link', { name: 'generated/patterns/rule-taken' }).click();
    const target = page.locator('.check:target');
    expect(await target.innerText()).toContain('shrunk in 4 steps');
    expect((await target.boundingBox()).y).toBeLessThan(400);
  });

  test('filters sumResults, and clearing them restores the page', async () => {
    const { page } = await open(html);
    const atFirst = await visibleChecks(page);
    await page.getByLabel('Filter by status').selectOption('fail');
    expect(await visibleChecks(page)).toEqual(['patterns/unreachable/after-wildcard', 'generated/patterns/rule-taken']);
    await page.getByLabel('Filter by kind').selectOption('property');
    expect(await visibleChecks(page)).toEqual(['generated/patterns/rule-taken']);
    await page.getByLabel('Filter by level').selectOption('should');
    expect(await page.locator('output').innerText()).toBe('0 of 7 checks');
    for (const select of await page.locator('select').all()) await select.selectOption('');
    expect(await visibleChecks(page)).toEqual(atFirst);
  });

  test('search needs every word, in any letter case, in a check, its evidence or its requirement', async () => {
    const { page } = await open(html);
    for (const [words, ids] of [
      ['fs0026', ['patterns/unreachable/after-wildcard']],
      ['ITSELF nan', ['comparison/floats/nan']],
      ['patterns.order', ['patterns/order/first', 'patterns/order/second']],
      ['fs0026 nan', []],
    ]) {
      await page.getByRole('searchbox').fill(words);
      expect(await visibleChecks(page), words).toEqual(ids);
    }
  });

  test('the keyboard alone finds a known failure and opens it', async () => {
    const { page } = await open(html);
    await page.keyboard.type('/floats/nan');
    expect(await visibleChecks(page)).toEqual(['comparison/floats/nan']);
    const focused = page.locator('.check > summary:focus');
    for (let presses = 0; presses < 10 && (await focused.count()) === 0; presses++) await page.keyboard.press('Tab');
    expect(await focused.evaluate((element) => getComputedStyle(element).outlineStyle)).toBe('solid');
    expect(await page.locator('.listing:visible').count()).toBe(0);
    await page.keyboard.press('Enter');
    expect(await page.locator('.listing:visible').innerText()).toContain('nan = nan');
  });

  test('without scripts the results are all there, and no dead control is', async () => {
    const { page } = await open(html, { javaScriptEnabled: false });
    expect(await page.locator('.check').count()).toBe(7);
    expect(await page.getByRole('searchbox').isVisible()).toBe(false);
  });

  test('the comparison has the matrix, and opens a difference to its evidence', async () => {
    const { page } = await open(pages[1][1]);
    const row = (at) => page.locator('tbody tr').nth(at).locator('> *').allInnerTexts();
    expect(await row((await page.locator('tbody tr').count()) - 2)).toEqual(['all', '6 of 6 (100%)', '3 of 6 (50%)']);
    expect(await row(-1)).toEqual(['requirements met', '6 of 6', '2 of 6']);
    expect(await page.locator('h2').allInnerTexts()).toEqual(['Broke (3)', 'Skipped in one run (1)']);
    await page.getByText('Title of patterns/unreachable/after-wildcard').click();
    expect(await page.locator('.row.remark').isVisible()).toBe(true);
  });

  test.each(pages)('%s loads nothing, fits a phone, and is legible in light and dark', async (_, text) => {
    const { page, troubles } = await open(text, { viewport: { width: 320, height: 640 } });
    await page.getByRole('button', { name: 'Open all' }).click();
    expect(await page.locator('details:not([open])').count()).toBe(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    const backgrounds = [];
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      expect(await page.evaluate(lowestContrast), colorScheme).toBeGreaterThan(4.5);
      backgrounds.push(await page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor))));
    }
    expect(backgrounds.map((red) => red > 128)).toEqual([true, false]);
    expect(troubles).toEqual([]);
  });

  test.each([
    ['index.html', (text) => renderPage(saying(text))],
    ['the comparison', (text) => renderComparisonPage([mixed, saying(text)])],
  ])('hostile text in %s adds no element, attribute or link', async (_, render) => {
    const text = hostile.join('');
    const { page, troubles } = await open(render(text));
    expect(await page.locator('planted, [planted], a:not([href^="#"])').count()).toBe(0);
    expect(await page.locator('script').count()).toBe(1);
    expect(await page.locator('.listing').last().textContent()).toContain(hostile[0]);
    expect(render(text)).not.toMatch(control);
    expect(troubles).toEqual([]);
  });
});
