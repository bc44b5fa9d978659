import { library, lose, type Mutant, misreadIn } from './mutant.ts';

const places = {
  member: /\b(member|override) /,
  'static member': /\bstatic (member|let) /,
  'object expression': /\{ new /,
  'inline function': /\blet inline /,
  'generic function': /\blet \w+<'/,
  'recursive function': /\blet rec /,
  'nested module': /^module .*=$/m,
  async: /\basync \{/,
  task: /\btask \{/,
  seq: /\bseq \{/,
  lazy: /\blazy /,
  'while loop': /\bwhile /,
  'finally block': /^ *finally\b/m,
  struct: /\[<Struct\b/,
};

function loseIn(lost: string, place: keyof typeof places): Mutant {
  return lose(`${lost} is lost in the setting ${place}`, lost, ({ around }) => places[place].test(around));
}

/** Faults that show only in one setting. */
export const settings: readonly Mutant[] = [
  loseIn('FS0025', 'member'),
  loseIn('FS0025', 'task'),
  loseIn('FS0025', 'lazy'),
  loseIn('FS0026', 'async'),
  loseIn('FS0026', 'seq'),
  loseIn('FS0026', 'inline function'),
  loseIn('FS0026', 'finally block'),
  loseIn('FS0001', 'object expression'),
  loseIn('FS0001', 'generic function'),
  loseIn('FS0001', 'while loop'),
  loseIn('FS0039', 'static member'),
  loseIn('FS0039', 'nested module'),
  lose('a file with a signature gets no FS0025', 'FS0025', ({ file }) => file.isSigned),
  lose('an earlier file gets no FS0026', 'FS0026', ({ file }) => file.name !== 'Program.fs'),
  lose('let! is never incomplete', 'FS0025', ({ line }) => /\blet! /.test(line)),
  misreadIn('< is <= in an inline function', places['inline function'], / < /g, ' <= '),
  misreadIn('= is <> in a member of a struct', places.struct, /(?<=\(x\d+) = (?=\w+\))/g, ' <> '),
  misreadIn('a guard always holds in an async', places.async, / when (?=.* ->)/, ' when true || '),
  misreadIn('+ is - in a recursive function', places['recursive function'], /(?<=[\d)]) \+ (?=[\w(])/g, ' - '),
  misreadIn('compare swaps its operands in a member', places.member, /\bcompare (\w+) (\w+)/g, 'compare $2 $1'),
  misreadIn('an assignment is lost in a seq', places.seq, /^( *)\w+ <- (\w+|\(.*\))$/, '$1()'),
  library(
    'a sequence that is disposed of runs no finally',
    'Seq.js',
    'enumerateThenFinally',
    `(source, cleanup) =>
    delay(() => append(source, delay(() => { cleanup(); return empty(); })))`,
  ),
];
