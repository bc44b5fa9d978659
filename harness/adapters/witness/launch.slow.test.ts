import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { lines, project, runCases } from '../../testing/cli.ts';
import { describeWith } from '../../testing/needs.ts';
import { launchWitness } from './launch.ts';

const redundant = '//~ warning redundant-subpattern';
const compared = '//~ warning interface-comparison-warning';

const acrossTypes = lines(
  "type Box<'T> = { Content: 'T }",
  'type Shape = Dot | Line of int | Text of string',
  'let order (a: System.IComparable) (b: obj) = try string (sign (a.CompareTo b)) with e -> e.GetType().Name',
  'printfn "%s" (order { Content = 1 } { Content = "one" })',
  'printfn "%s" (order { Content = "one" } { Content = 1 })',
  'printfn "%s" (order (Line 1) (Text ""))',
  'printfn "%s" (order Dot 1)',
);

async function expectToPass(proposals, cases) {
  const { status, stderr, failures } = await runCases(project(cases), [
    '--adapter',
    'witness',
    '--no-baseline',
    '--timeout',
    '120',
    '--proposal',
    ...proposals,
  ]);
  expect(failures).toEqual({});
  expect(status, stderr).toBe(0);
}

describeWith('dotnet', 'the witnesses, on programs that are not in the corpus', () => {
  test('five proposals work together', async () => {
    const proposals = ['redundant-subpattern', 'interface-comparison-warning', 'measure-module'];
    await expectToPass([...proposals, 'single-case-is-generated', 'compareto-type-check'], {
      'in-one-program': {
        source: lines(
          '#nowarn "25"',
          '[<Measure>] type m',
          'type Span = Span of int<m>',
          'type Other = { Other: int }',
          'let span = Span (Measure.tag 2)',
          `let size (Span (2<m> | 2<m>)) = 2 ${redundant}`,
          'printfn "%b %d" span.IsSpan (size span)',
          `printfn "%d" (compare<System.IComparable> span { Other = 1 }) ${compared}`,
        ),
        stdout: 'true 2\n',
        throws: 'ArgumentException',
      },
      alternatives: {
        source: lines(
          'type Pair = Pair of x: int * y: int | Nothing',
          'type Level = Low = 1 | Least = 1',
          'let (|Even|Odd|) n = if n % 2 = 0 then Even else Odd',
          `let named = function Pair (y = 1) -> 0 | Pair (_, 1) | Nothing -> 1 | _ -> 2 ${redundant}`,
          `let alias = function Level.Low | Level.Least -> 0 | _ -> 1 ${redundant}`,
          `let active = function Even -> 0 | Odd | Even -> 1 ${redundant}`,
          `let derived (o: obj) = match o with :? exn | :? System.ArgumentException -> 0 | _ -> 1 ${redundant}`,
          'let based (o: obj) = match o with :? System.ArgumentException | :? exn -> 0 | _ -> 1',
          'let generic (o: obj) = match o with :? (int list) | :? (string list) -> 0 | _ -> 1',
          `let parameter = fun _ (true | false | true) -> 0 ${redundant}`,
          `let nested = seq { match 0.0 with 0.0 | -0.0 -> 1 | _ -> 2 } ${redundant}`,
          'let illTyped (n: int) = match n with "a" | "a" -> 0 | _ -> 1 //~ error FS0001',
        ),
      },
      instantiations: {
        source: lines(
          "type Tree<'T when 'T: comparison> = Leaf | Node of 'T",
          "let (|Ranked|) (value: 'T when 'T: comparison) = value",
          `let case (x: System.IComparable) = Node x ${compared}`,
          `let active (Ranked (x: System.IComparable)) = x ${compared}`,
          `let piped (xs: System.IComparable list) = xs |> Set ${compared}`,
          'let concrete = Node 1, Set [ 1 ]',
          '[<Measure>] type m',
          '[<Measure>] type area = m^2',
          "let keep<[<Measure>] 'u> (x: int<'u>) = x",
          'let unit = keep<area> 1<area>',
        ),
      },
      'private-generic-case': {
        source: lines(
          'module Vault =',
          "    type Key<'T when 'T: equality> = private Key of 'T",
          '    let key = Key 1',
          '    module Inner =',
          '        let seen = key.IsKey',
          'open Vault',
          'let hidden = key.IsKey //~ error FS0491',
        ),
      },
      'across-types': {
        source: acrossTypes,
        stdout: lines('ArgumentException', 'ArgumentException', '-1', 'ArgumentException'),
      },
    });
  });

  test('so do the two that exclude some of those', async () => {
    await expectToPass(['single-case-is-user-defined', 'cross-type-total-order'], {
      'settable-property': {
        source: lines(
          'type Lamp =',
          '    | On of bool ref',
          '    member lamp.IsOn with get () = (let (On cell) = lamp in cell.Value) and set on = (let (On cell) = lamp in cell.Value <- on)',
          'let lamp = On (ref true)',
          'lamp.IsOn <- false',
          'printfn "%b" lamp.IsOn',
        ),
        stdout: 'false\n',
      },
      'named-after-a-field': {
        source: lines('type Lamp = On of IsOn: bool with member _.IsOn = true //~ error FS0023'),
      },
      'across-types': { source: acrossTypes, stdout: lines('-1', '1', '-1', 'InvalidCastException') },
    });
  });

  test('a proposal that has no witness is refused at the start', async () => {
    const { command, args } = await launchWitness({});
    const input = lines(JSON.stringify({ cmd: 'start', protocol: 1, language: '10.0', proposals: ['type-classes'] }));
    expect(JSON.parse(spawnSync(command, args, { input, encoding: 'utf8' }).stdout)).toEqual({
      refused: 'there is no witness for type-classes',
    });
  });
});
