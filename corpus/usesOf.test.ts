import fc from 'fast-check';
import { expect, test } from 'vitest';
import { languageFeatures } from './languageFeatures.ts';
import { usesOf } from './usesOf.ts';

const uses = (source) => usesOf({ source }).join(' ');

/** Each source with all that it uses. */
const examples = [
  ['let (|Even|_|) n = None', 'active-patterns'],
  ['for KeyValue (k, v) in map do ()', 'active-patterns'],
  ['type Result = Success | Failure of string\nlet a = Failure ""', ''],
  ['let a = {| A = 1 |}', 'anonymous-records'],
  ['let a = async { return 1 }', 'async computation-expressions'],
  ['type Task = { Name: string }', ''],
  ['let a = 1.5m', 'big-numbers'],
  ['let a = 5I.IsZero', 'big-numbers'],
  ['let a = f &b', 'byrefs'],
  ['let f (A & B) c = c && (c &&& 1)', ''],
  ["type internal A<'T when 'T: equality and 'T: null> private (a) = class end", 'classes'],
  ['type A = A of B\nand [<Sealed>] B(a: int) = do ()', 'classes'],
  ['type A = A\nlet rec f (a) = g a\nand g (a) = f a', ''],
  ['type A =\n    val B: int\n    new() = { B = 1 }', 'classes'],
  ['let a = (make ()) { 1 }', 'computation-expressions'],
  ['let a = maybe\n          { match b with _ -> () }', 'computation-expressions'],
  ['let a = f { A = 1 } { g b with M.A = 2 }', ''],
  ['type D = delegate of int -> int', 'delegates'],
  ['items.Sort(fun a b -> 0)', 'delegates'],
  ['let a = System.Math.Abs 1', 'dotnet-library'],
  ['System.Console.WriteLine ""', ''],
  ['type E =\n    | A = 1', 'enums'],
  ['let a = try 1 finally ()', 'exceptions'],
  ['let inline f a = a', 'inline'],
  ['type I =\n    abstract A: int', 'interfaces members'],
  ['type C() =\n    abstract A: int', 'classes members'],
  ['[<Core.MeasureAttribute>] type m', 'measures'],
  ['let a = [1<_>], { A = if b then 1 else 2 }', 'measures'],
  ['let a = if 1 < b then c > 2 else false', ''],
  ["let f (a: 'T when 'T: (static member Zero: 'T)) = a", 'member-constraints'],
  ['let f (a: ^T) = a', 'member-constraints'],
  ['type A = A with member _.B = 1', 'members'],
  ['let f (g: string | null -> int) = g', 'nullness'],
  ['let f (a: string) = match a with | null -> 0 | "" | null -> 1', ''],
  ['let a = { new I with member _.A = 1 }', 'interfaces members object-expressions'],
  ['let a = failwithf "%d" 1', 'printf'],
  ['let a = <@ 1 @>', 'quotations'],
  ['module private rec M', 'recursive-modules'],
  ['let a = typeof<int>', 'reflection'],
  ['let a = seq { 1 }', 'sequence-expressions'],
  ['let a = [| 1; if b then 2 |]', 'sequence-expressions'],
  ['let a = [ 1; (if b then 2 else 3) ], [ 1 .. 3 ]', ''],
  ['[<return: Struct>]\nlet f a = a', 'structs'],
  ["type List<'T> with\n    member _.A = 1", 'members type-extensions'],
  ['let a = b :?> string', 'type-tests'],
  ['let a = $"100%% {{try}}"', 'interpolated-strings'],
];

test.each(examples)('%j uses: %s', (source, expected) => {
  expect(uses(source)).toBe(expected);
});

test('files, flags and the outcome count too', () => {
  const program = {
    library: { 'A.fsi': 'module A\nval inline f: int -> int', 'A.fs': 'module A (* never closed' },
    files: { 'B.fs': 'module rec B' },
    flags: ['--checknulls+'],
    source: 'failwith ""',
    throws: 'Exception',
  };
  expect(usesOf(program)).toEqual(['exceptions', 'inline', 'nullness', 'recursive-modules', 'signature-files']);
});

test('the examples show every feature but that of a file name', () => {
  const shown = new Set([...examples.flatMap(([, names]) => names.split(' ').filter(Boolean)), 'signature-files']);
  expect([...shown].sort()).toEqual(languageFeatures.map(({ name }) => name));
});

test.each([
  '// try\n',
  '(* try (* try *) try "*)" try \'"\' (*) try *)',
  '"try \\" try"',
  '"\\\\"',
  '@"try "" try \\"',
  '"""try " try"""',
  "'\"'",
  "'\\''",
  "a'",
  '``try it``',
  '(*)',
])('nothing in %j is a use, and what follows it is', (text) => {
  expect(uses(`let a = f ${text} typeof<int>`)).toBe('reflection');
});

test.each([
  ['$"try { {| A = "}" |}.A } try"', 'anonymous-records interpolated-strings reflection'],
  ['$"""try " { f $"{<@ 1 @>} try" } try"""', 'interpolated-strings quotations reflection'],
  ['$@"try "" %d{1} try\\"', 'interpolated-strings printf reflection'],
  ['$$"""{try} %d {{1m}} try"""', 'big-numbers interpolated-strings reflection'],
])('only the holes and formats of %s are read', (text, expected) => {
  expect(uses(`let a = f ${text} typeof<int>`)).toBe(expected);
});

test('no malformed text hides a use that comes before it', () => {
  const pieces = fc.constantFrom(
    ...'( ) (* *) " """ $" $$""" @" { } {| [< >] \' `` \\ \n and type 😀 \ud800 <'.split(' '),
  );
  const property = fc.property(fc.string({ unit: pieces }), (rest) =>
    uses(`module rec M\n${rest}`).includes('recursive'),
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
  expect(uses(`${'$"{('.repeat(20_000)}typeof`)).toBe('interpolated-strings reflection');
});
