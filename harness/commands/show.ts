import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Case, Program } from '../../corpus/case.ts';
import { loadCatalogue } from '../../corpus/catalogue.ts';
import { applies } from '../../corpus/claim.ts';
import { describeExpectation } from '../../corpus/describeExpectation.ts';
import { expectationOf } from '../../corpus/expectation.ts';
import { InputError } from '../../corpus/inputError.ts';
import { filesOf, mainFile } from '../../corpus/project.ts';
import { suggest } from '../../corpus/suggest.ts';
import { usesOf } from '../../corpus/usesOf.ts';
import { type Property, programAt } from '../../generators/property.ts';
import { logSafe } from '../../reports/printable.ts';
import { oneLine } from '../../reports/wording.ts';
import { plainToolchain } from '../hunt/plainToolchain.ts';
import { type Settings, settingsOf } from '../plan/options.ts';
import { portableProgram, portableProperty } from '../plan/portable.ts';
import { editionIn, levelOf, loadSuite, type Suite } from '../plan/suite.ts';
import { loadWaivers } from '../plan/waivers.ts';
import { ensureWritable, keepCopy, replaceFile } from '../run/replaceFile.ts';
import { type Flags, optionsOf } from './flags.ts';

export function show(id: string, flags: Flags): void {
  const catalogue = loadCatalogue();
  const settings = settingsOf(optionsOf(flags), catalogue);
  const suite = loadSuite(settings.corpus, catalogue);
  const { check, program } = find(id.normalize(), suite, settings);
  const expectation = expectationOf(program, settings.claim);
  const texts = Object.entries({ ...program.library, ...program.files, [mainFile]: program.source });
  const blocks = [
    [oneLine(id), `  ${oneLine(check.title)}`],
    factsOf(check, program, suite, settings),
    ...texts.map(([name, text]) => [
      `${name}${program.library?.[name] === undefined ? '' : ' (library)'}`,
      ...text
        .trimEnd()
        .split('\n')
        .map((line, at) => `${String(at + 1).padStart(5)} │ ${line}`.trimEnd()),
    ]),
    [
      `Expected under F# ${[settings.claim.language, ...settings.claim.proposals].join(' + ')}`,
      ...describeExpectation(expectation).map((text) => text.replace(/^/gm, '  ')),
      `  Any other error is a failure, and so is any other warning among ${[...expectation.judgedCodes].sort().join(', ')}.`,
    ],
    ...(flags.out === undefined ? [] : [writeProject(flags.out, program, settings)]),
  ];
  process.stdout.write(logSafe(`${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`));
}

function find(
  id: string,
  { cases, properties }: Suite,
  settings: Settings,
): { check: Case | Property; program: Program } {
  const isPortable = settings.profile === 'portable';
  const own = cases.find((each) => each.id === id);
  if (own)
    return {
      check: own,
      program: isPortable && settings.corpus.length === 0 ? portableProgram(own, settings.claim) : own,
    };
  const [, name = id, number] = /^(.*)#([^#]*)$/s.exec(id) ?? [];
  const property = properties.find((each) => each.id === name);
  if (!property) {
    const ids = [...cases, ...properties].map((each) => each.id);
    if (ids.includes(name))
      throw new InputError({ cause: `"${name}" is a case, which has one program`, hint: 'leave out #N' });
    throw new InputError({ cause: `"${name}" names no case or property`, hint: suggest(name, ids) });
  }
  if (!/^[1-9]\d{0,8}$/.test(number ?? '')) {
    throw new InputError({
      cause: `"${name}" is a property, whose programs are numbered from 1`,
      hint: `write ${name}#1`,
    });
  }
  return {
    check: property,
    program: programAt(
      isPortable ? portableProperty(property, settings.claim) : property,
      settings.seed,
      Number(number),
    ),
  };
}

function factsOf(check: Case | Property, program: Program, suite: Suite, settings: Settings): string[] {
  const requirement = suite.catalogue.requirements.find(({ id }) => id === check.requirement);
  const isCase = 'source' in check;
  const scope = [check.language && `F# ${check.language}`, check.proposal && `the proposal ${check.proposal}`];
  const waivers = isCase ? loadWaivers(suite, settings).filter(({ id }) => id === check.id) : [];
  const facts = {
    [levelOf(check, suite.catalogue)]: requirement ? [requirement.id, requirement.text] : ['(no requirement)'],
    basis: [requirement?.basis],
    links: [...new Set([...(isCase ? (check.links ?? []) : []), ...waivers.flatMap(({ links = [] }) => links)])],
    waived: [...new Set(waivers.map(({ reason }) => reason))],
    needs: [
      scope.filter(Boolean).join(' and '),
      !applies(check, settings.claim) && 'so a run under this claim leaves it out',
    ],
    seed: [!isCase && String(settings.seed)],
    edition: [editionIn(settings, check)?.toString()],
    uses: [usesOf(program).join(' ')],
    flags: [program.flags?.join(' ')],
  };
  return Object.entries(facts).flatMap(([name, values]) =>
    values
      .flatMap((value) => value || [])
      .map((value, at) => `  ${(at > 0 ? '' : name).padEnd(9)}${oneLine(value, 1000)}`),
  );
}

/** A file that is in the way is kept below `earlier/`. */
function writeProject(out: string, program: Program, settings: Settings): string[] {
  const expectation = expectationOf(program, settings.claim);
  const sources = filesOf(expectation).map(({ name = mainFile, source }) => [name, source] as const);
  const files = [...sources, ...Object.entries(plainToolchain(expectation, settings).files)];
  ensureWritable(
    out,
    files.map(([name]) => join(out, name)),
    '--out',
  );
  return files.flatMap(([name, text]) => {
    const file = join(out, name);
    const old = existsSync(file) ? readFileSync(file) : undefined;
    const copy = old && old.toString() !== text && keepCopy(join(out, 'earlier', name), old);
    replaceFile(file, text);
    return `wrote  ${oneLine(file)}${copy ? `, and kept the one that was there as ${oneLine(copy)}` : ''}`;
  });
}
