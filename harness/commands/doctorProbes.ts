import type { Program } from '../../corpus/case.ts';
import { properties } from '../../generators/properties.ts';
import { programAt } from '../../generators/property.ts';

export interface Probe extends Program {
  readonly title: string;
  readonly hint: string;
  readonly model?: unknown;
  /** A true adapter gives this answer for some toolchains, so anything short of a crash is only worth a note. */
  readonly isOptional?: true;
}

const incomplete = 'let pick flag =\n    match flag with //~ warning FS0025\n    | true -> 1\n';
const symbol = '#if PROBE\nlet probe = missing\n#endif\nlet one = 1\n';

/** Programs so plain that a failure is the adapter's rather than the compiler's. Some rely on the one before them. */
const probes: readonly Probe[] = [
  {
    title: 'accepts a correct program',
    source: 'let one = 1\nlet two = one + 1\n',
    hint: 'compile the source as the last file of an executable, so that it needs no module header',
  },
  {
    title: 'reports an error on its line',
    source: 'let one = 1\nlet two = 2\nlet three = missing //~ error FS0039\n',
    hint: 'pass on every error, with a code such as FS0039, or with none where the compiler has no number',
  },
  {
    title: 'reports a second error',
    source: 'let one = absent //~ error FS0039\nlet two = 2\nlet three = missing //~ error FS0039\n',
    hint: 'pass on all the errors, if your compiler goes on after the first; many programs expect several',
    isOptional: true,
  },
  {
    title: 'reports a warning on its line',
    source: `let one = 1\n${incomplete}`,
    hint: 'pass on warnings too, and do not turn them into errors',
  },
  {
    title: 'forgets the program before',
    source: 'let two = pick true //~ error FS0039\n',
    hint: 'compile each program by itself: no name, file or result may be left from another',
  },
  {
    title: 'compiles for the claimed language',
    source: 'type Pet = Cat | Dog\nlet purrs = Cat.IsCat //~ [<9.0] error\n',
    hint: 'pass the language of the first request to the compiler, or claim the one that it implements with --language',
  },
  {
    title: 'returns what a program prints',
    source: 'printfn "%d" (6 * 7)\nprintfn ""\nprintfn "%s" " café "\n',
    stdout: '42\n\n café \n',
    hint: 'put all of the output in "stdout", spaces and line breaks included, and write the reply as UTF-8',
  },
  {
    title: 'reports the warnings of a program that it runs',
    source: `${incomplete}printfn "%d" (pick true)\n`,
    stdout: '1\n',
    hint: 'give "diagnostics" in the reply to "run" too, and keep the output of the compiler out of "stdout"',
  },
  {
    title: 'returns the exception that ends a program',
    source: 'printfn "before"\nif 1 < 2 then failwith "stop"\n',
    stdout: 'before\n',
    throws: 'Exception',
    hint: 'give the type of the exception that the program threw, not of a wrapper, with the output so far',
  },
  {
    title: 'runs an entry point',
    source: '[<EntryPoint>]\nlet main _ =\n    printfn "main"\n    0\n',
    stdout: 'main\n',
    hint: 'build an executable and start it, for a script never calls [<EntryPoint>]',
    isOptional: true,
  },
  {
    title: 'returns the code with which a program ends',
    source: '[<EntryPoint>]\nlet main _ = 3\n',
    exit: 3,
    hint: 'give it as "exitCode", if your toolchain keeps it; without it a program that reports failure seems to succeed',
    isOptional: true,
  },
  {
    title: 'takes exit 0 for a normal end',
    source: 'printfn "done"\nexit 0\n',
    stdout: 'done\n',
    hint: 'run the program in a process of its own, or answer with the output so far when it exits',
    isOptional: true,
  },
  {
    title: 'compiles several files, and names the file of a diagnostic',
    files: { 'Early.fs': `module Early\n${incomplete}` },
    source: 'let one = Early.pick true\n',
    hint: 'compile "files" in their order before "source", and give each diagnostic the plain name of its file as "file"',
  },
  {
    title: 'builds a library',
    library: { 'Shelf.fs': 'module Shelf\nlet first = 1\n' },
    source: 'let one = Shelf.first\n',
    hint: 'build "library" first, to an assembly that the program refers to',
  },
  {
    title: 'forgets the library before',
    library: { 'Shelf.fs': 'module Shelf\nlet second = 2\n' },
    source: 'let two = Shelf.second\nlet one = Shelf.first //~ error FS0039\n',
    hint: 'every library has the same name, so do not let the compiler keep one by its name or path',
  },
  {
    title: 'passes on flags',
    flags: ['--define:PROBE'],
    source: symbol.replace('missing', '$& //~ error FS0039'),
    hint: 'give "flags" to the compiler',
  },
  { title: 'forgets the flags before', source: symbol, hint: 'use "flags" for their own program alone' },
];

export function probesFor(capabilities: readonly string[]): readonly Probe[] {
  if (!capabilities.includes('match-model')) return probes;
  const property = properties.find(({ id }) => id === 'generated/patterns/incomplete-match');
  if (!property) throw new Error('the property that doctor takes a model from is gone');
  let program = programAt(property, 1, 1);
  const isPlain = (): boolean => program.model !== undefined && !(program.files ?? program.library ?? program.flags);
  for (let index = 2; !isPlain(); index++) program = programAt(property, 1, index);
  return [...probes, { ...program, title: 'checks a match from its model', hint: 'take each line from the model' }];
}
