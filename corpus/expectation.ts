import type { Outcome, Program } from './case.ts';
import { type Claim, holds } from './claim.ts';
import { InputError } from './inputError.ts';
import { canonicalCode, isNumbered, type Marker, parseMarkers } from './markers.ts';
import { mainFile, type PlainProgram, plainProgram } from './project.ts';

/** What one program must do under one claim. */
export interface Expectation extends PlainProgram {
  /** Each names its file, where the program has several. */
  readonly markers: readonly (Marker & { readonly file?: string })[];
  /** A warning with one of these codes is a mismatch unless a marker expects or allows it. */
  readonly judgedCodes: ReadonlySet<string>;
  /** The same for an info. */
  readonly judgedInfos: ReadonlySet<string>;
  /** No error is expected of it. */
  readonly isValid: boolean;
  /** Present when the program is to be run. */
  readonly outcome?: Outcome;
}

const matchWarnings = ['FS0025', 'FS0026', 'FS0104'];

export function expectationOf(program: Program, claim: Claim): Expectation {
  const counted = markersOf(program).filter(
    ({ code }) => code === undefined || isNumbered(code) || claim.proposals.includes(code),
  );
  const markers = counted.filter(({ conditions }) => holds(conditions, claim));
  const absent = (program.absent ?? []).map(canonicalCode);
  const codesOf = (named: readonly Marker[]): string[] => [...absent, ...named.flatMap(({ code }) => code ?? [])];
  const { stdout, throws, exit } = outcomeOf(program, claim);
  const isValid = !markers.some(({ required, severity }) => required && severity === 'error');
  return {
    ...plainProgram(program),
    markers,
    judgedCodes: new Set([...matchWarnings, ...claim.proposals, ...codesOf(counted)]),
    judgedInfos: new Set(codesOf(counted.filter(({ severity }) => severity === 'info'))),
    isValid,
    ...(isValid && (stdout ?? throws ?? exit) !== undefined && { outcome: { stdout, throws, exit } }),
  };
}

function markersOf({ library, files, source }: Program): Expectation['markers'] {
  const texts = Object.entries({ ...library, ...files, [mainFile]: source });
  return texts.flatMap(([file, text]) => {
    const { markers, malformed } = parseMarkers(text);
    if (malformed[0]) throw new Error(`malformed marker ${malformed[0].text}`);
    return texts.length > 1 ? markers.map((marker) => ({ ...marker, file })) : markers;
  });
}

function outcomeOf(program: Program, claim: Claim): Outcome {
  const claimed = Object.entries(program.under ?? {}).filter(([id]) => claim.proposals.includes(id));
  if (new Set(claimed.map(([, { stdout, throws, exit }]) => JSON.stringify([stdout, throws, exit]))).size > 1) {
    throw new InputError({
      cause: `its outcomes under ${claimed.map(([id]) => id).join(' and ')} differ, and all are claimed`,
      hint: 'write one case for each proposal',
    });
  }
  return claimed[0]?.[1] ?? program;
}
