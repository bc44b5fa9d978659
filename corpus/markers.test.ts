import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectationOf } from './expectation.ts';
import { parseMarkers, withMarkersEscaped } from './markers.ts';

const seeded = { seed: 1, numRuns: 300 };
const space = fc.constantFrom(' ', '  ', '\t');
const maybeSpace = fc.constantFrom('', ' ', '  ');
const marker = fc.record({
  required: fc.boolean(),
  severity: fc.constantFrom('error', 'warning'),
  code: fc.constantFrom('FS0025', 'FS3999', 'redundant-subpattern'),
  conditional: fc.boolean(),
  upper: fc.boolean(),
  gaps: fc.tuple(maybeSpace, maybeSpace, space, maybeSpace),
});

function spell({ required, severity, code, conditional, upper, gaps: [a, b, c, d] }) {
  const text = `//${a}~${required ? '' : '?'}${b}${conditional ? `[${d}>=9.0,${d}!measure-module]${d}` : ''}${severity}${c}${code}${d}`;
  return upper ? text.toUpperCase() : text.toLowerCase();
}

test('a marker reads the same in any spacing and letter case, and is cut from its line', () => {
  const line = fc.tuple(fc.stringMatching(/^[a-z ="é]*[a-z]$/), fc.array(marker, { maxLength: 3 }));
  fc.assert(
    fc.property(fc.array(line, { minLength: 1 }), fc.constantFrom('\n', '\r\n'), (lines, ending) => {
      const parsed = parseMarkers(lines.map(([code, markers]) => [code, ...markers.map(spell)].join(' ')).join(ending));
      expect(parsed.malformed).toEqual([]);
      expect(parsed.source.replaceAll('\r', '')).toBe(lines.map(([code]) => code).join('\n'));
      expect(parsed.markers.map(({ conditions, ...rest }) => ({ ...rest, conditions: conditions.length }))).toEqual(
        lines.flatMap(([, markers], at) =>
          markers.map(({ required, severity, code, conditional }) => {
            return { line: at + 1, required, severity, code, conditions: conditional ? 2 : 0 };
          }),
        ),
      );
    }),
    seeded,
  );
});

test('escaped text has no markers, and reaches the candidate as it was', () => {
  const piece = fc.constantFrom('//', '/', '~', ' ', '\r\n', '\n', 'error', '?', '"file:', 'warning FS0025');
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 12 }), (source) => {
      expect(parseMarkers(withMarkersEscaped(source))).toEqual({ source, markers: [], malformed: [] });
    }),
    { seed: 1, numRuns: 5000 },
  );
});

test('whatever the text, lines keep their numbers and no marker is lost or reaches the candidate', () => {
  const piece = fc.constantFrom('//~', '//', '~', '?', '[', ']', ' ', '\n', 'error', 'warning', 'FS1', 'x', '>=9', '!');
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 30 }), (text) => {
      fc.pre(!text.includes('~~'));
      const { source, markers, malformed } = parseMarkers(text);
      expect(source.split('\n')).toHaveLength(text.split('\n').length);
      expect(source).not.toContain('//~');
      expect(markers.length + malformed.length).toBeGreaterThanOrEqual(text.split('//~').length - 1);
    }),
    seeded,
  );
});

test.each(['//~ warn FS0025', '//~ warning', '//~ error FS0039 FS0001', '//~ [9.0] error', '//~^ error', '//~'])(
  '%s is malformed',
  (text) => expect(parseMarkers(`x ${text}`).malformed).toEqual([{ line: 1, text }]),
);

test('a comment that only starts with a tilde is no marker', () => {
  expect(parseMarkers('x // ~3 items')).toEqual({ source: 'x // ~3 items', markers: [], malformed: [] });
});

test("a proposal's marker and outcome count only when it is claimed, and an expected error stops the run", () => {
  const program = {
    source: 'a //~ warning redundant-subpattern\nb //~ [<9.0] error FS0039',
    throws: 'InvalidCastException',
    under: { 'cross-type-total-order': { stdout: '2\n' } },
  };
  const under = (language, ...proposals) => {
    const { markers, outcome } = expectationOf(program, { language, proposals });
    return [markers.map(({ code }) => code), outcome];
  };
  expect(under('10.0')).toEqual([[], { throws: 'InvalidCastException' }]);
  expect(under('9.0', 'redundant-subpattern', 'cross-type-total-order')).toEqual([
    ['redundant-subpattern'],
    { stdout: '2\n' },
  ]);
  expect(under('8.0')).toEqual([['FS0039'], undefined]);
});
