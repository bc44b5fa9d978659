import { join } from 'node:path';
import type { Program } from '../../corpus/case.ts';
import { mainFile, plainProgram } from '../../corpus/project.ts';
import { prose } from '../../reports/markdown.ts';
import type { Observation } from '../candidate/adapter.ts';
import { isBreakdown } from '../verdict/judge.ts';
import type { Judged } from '../verdict/tryProgram.ts';
import { filesOfFinding, linesOf } from './bugReport.ts';
import { conductOf, nameOf } from './conduct.ts';
import type { Difference } from './difference.ts';
import { type Finding, freeFolder, writeFinding } from './findingFolder.ts';
import { writeFindingList } from './findingList.ts';
import { subjectOf } from './record.ts';
import type { Side } from './side.ts';

/** Writes a user's program as a finding, whose case expects of the suspect what the other candidate did. */
export function recordDifference(
  out: string,
  program: Program,
  { text, suspect }: Difference,
  seen: readonly (readonly [Side, Judged])[],
  isConfirmed = true,
): Finding {
  const ordered = suspect === 0 ? seen : seen.toReversed();
  const [[side, own], other] = ordered as [readonly [Side, Judged], (readonly [Side, Judged])?];
  const reference = other?.[1].observation?.diagnostics.some(isBreakdown) ? undefined : other?.[1].observation;
  const folder = freeFolder(join(out, isConfirmed ? 'findings' : 'unconfirmed'), text);
  const right =
    'A compiler should accept a program or reject it with a diagnostic, and the code that it writes should load and run.';
  const files = filesOfFinding({
    folder,
    title: text,
    settings: side.plan.settings,
    case: reference ? expecting(program, reference, own.observation) : program,
    right: [
      other && reference
        ? `Two candidates that differ show a fault, but not whose. The case beside this report expects what ${prose(nameOf(other[0].candidate))} did.`
        : right,
    ],
    seen: ordered.map(([{ candidate }, judged]) => ({ name: nameOf(candidate), conduct: conductOf(judged) })),
    origin: `It comes from \`fsconform try\`, and was ${isConfirmed ? '' : 'not '}checked again in a fresh process.`,
  });
  const cause = { family: text, symptoms: [text], features: [], needs: [] };
  const fields = {
    title: text,
    candidate: subjectOf(side),
    lines: linesOf(plainProgram(program)),
    counts: { try: 1 },
    cause,
  };
  const finding = { format: 1, folder, ...fields } as const;
  writeFinding(finding, files);
  writeFindingList(out);
  return finding;
}

function expecting(
  program: Program,
  { diagnostics, stdout, exception, exitCode }: Observation,
  own?: Observation,
): Program {
  const isNumbered = ({ code = '' }): boolean => /^FS\d{4}$/.test(code);
  const marked = (source: string, name: string): string =>
    source
      .split('\n')
      .map((text, at) => {
        const here = diagnostics.filter(
          ({ file = mainFile, line }) => file === name && line === at + 1 && text.trim() !== '',
        );
        const markers = here.flatMap((each) => {
          if (each.severity === 'error') return ' //~ error';
          return each.severity === 'warning' && isNumbered(each) ? ` //~ warning ${each.code}` : [];
        });
        return text + [...new Set(markers)].join('');
      })
      .join('\n');
  const absent = own?.diagnostics
    .filter((each) => each.severity === 'warning' && isNumbered(each))
    .map(({ code }) => String(code));
  const files = Object.entries(program.files ?? {}).map(([name, source]) => [name, marked(source, name)]);
  const throws = exception?.type.replace(/^.*[.+](?=.)/s, '');
  return {
    ...program,
    files: Object.fromEntries(files),
    source: marked(program.source, mainFile),
    absent: [...new Set(absent)],
    stdout,
    throws: throws && (/^\w+$/.test(throws) ? throws : 'any'),
    exit: throws ? undefined : (exitCode ?? 0) & 255,
  };
}
