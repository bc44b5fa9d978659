import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { matchModelSchema } from '../../../generators/patterns/matchModel.ts';
import type { Adapter, Diagnostic } from '../../candidate/adapter.ts';
import { type Span, type Translation, translate } from './translate.ts';

const meanings: Readonly<Record<string, { readonly about: Span['kind']; readonly code: string }>> = {
  8: { about: 'match', code: 'FS0025' },
  11: { about: 'rule', code: 'FS0026' },
  12: { about: 'alternative', code: 'redundant-subpattern' },
};

let version = '';

/** OCaml's own match warnings, as a second opinion on the suite's oracles. */
const adapter: Adapter = {
  name: 'ocaml',
  get version() {
    return version;
  },
  start() {
    const { status, stdout } = spawnSync('ocamlc', ['-vnum'], { encoding: 'utf8' });
    if (status !== 0)
      throw new Error('the ocamlc command was not found: install OCaml, on Debian the package ocaml-nox');
    version = stdout.trim();
  },
  checkModel(json) {
    const model = matchModelSchema.parse(json);
    const diagnostics = warningsOf(translate(model, 'all values'));
    if (!Object.values(model.types).some(({ kind }) => kind === 'enum')) return { diagnostics };
    const withMembers = warningsOf(translate(model, 'members'));
    const missesOnlyUnnamed = ({ code, line }: Diagnostic): boolean =>
      code === 'FS0025' && !withMembers.some((other) => other.code === code && other.line === line);
    return { diagnostics: diagnostics.map((each) => (missesOnlyUnnamed(each) ? { ...each, code: 'FS0104' } : each)) };
  },
};

export default adapter;

function warningsOf({ source, spans }: Translation): Diagnostic[] {
  const warnings = typeCheck(source).matchAll(/^File .*?, lines? (\d+)(?:-(\d+))?,[\s\S]*?^(Warning (\d+).*)/gm);
  return [...warnings].flatMap(([, first, last = first, message, number = '']) => {
    const { about, code } = meanings[number] as (typeof meanings)[string];
    // OCaml reads `a | b | c` as `(a | b) | c`, so one warning can cover several alternatives.
    const covered = spans.filter((span) => span.kind === about && isWithin(span, Number(first), Number(last)));
    const outermost = covered.filter((span) => !covered.some((o) => o !== span && isWithin(span, o.first, o.last)));
    if (outermost.length === 0) throw new Error(`no ${about} is on line ${first} of the translation: ${message}`);
    return outermost.map(({ line }): Diagnostic => ({ severity: 'warning', code, line, message }));
  });
}

/** Stops after typing, which gives all three warnings: OCaml 4.13 can crash when it compiles a match with dead rules. */
function typeCheck(source: string): string {
  const cwd = mkdtempSync(join(tmpdir(), 'fsconform-ocaml-'));
  try {
    writeFileSync(join(cwd, 'matches.ml'), source);
    const enabled = `-a+${Object.keys(meanings).join('+')}`;
    const args = ['-stop-after', 'typing', '-w', enabled, '-color', 'never', '-c', 'matches.ml'];
    const { status, stderr, error } = spawnSync('ocamlc', args, { cwd, encoding: 'utf8' });
    if (status !== 0) throw new Error(`OCaml did not accept the translation: ${error?.message ?? stderr}`);
    return stderr;
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

function isWithin(span: Span, first: number, last: number): boolean {
  return first <= span.first && span.last <= last;
}
