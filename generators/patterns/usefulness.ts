import { constructorsOf, isOpen } from '../language/constructors.ts';
import { both, type Pattern, rootTests, type Test, wildcard } from '../language/patterns.ts';
import type { Constructor, Type } from '../language/types.ts';
import { isPartial } from './matches.ts';

type Row = readonly Pattern[];
type Openness = (type: Type) => boolean;

/**
 * Whether some value matches `pattern` and none of `above`: Maranget, "Warnings for pattern matching" (2007). An active
 * pattern's result counts as one more field of its input, of which nothing is known.
 */
export function isUseful(above: readonly Pattern[], pattern: Pattern, open: Openness = isOpen): boolean {
  const useful = (rows: readonly Row[], vector: Row): boolean => {
    if (rows.some((row) => row.every(({ kind }) => kind === 'any'))) return false;
    if (vector.length === 0) return true;
    const tests = [vector, ...rows].flatMap(([head]) => rootTests(head as Pattern));
    if (tests.length === 0) return useful(rows.map(tail), tail(vector));
    return outcomes(tests, open).some((outcome) => {
      const specialise = ([head, ...rest]: Row): Row[] =>
        remainders(head as Pattern, outcome).map((row) => [...row, ...rest]);
      const remaining = rows.flatMap(specialise);
      return specialise(vector).some((next) => useful(remaining, next));
    });
  };
  const rows = above.map((row) => [row]);
  return useful(rows, [pattern]);
}

/** The constructors among which a test chooses. */
export function choicesOf({ type, view }: Pick<Test, 'type' | 'view'>): readonly Constructor[] {
  return view ? view.cases(type) : constructorsOf(type);
}

function tail(row: Row): Row {
  return row.slice(1);
}

/** How the first of these tests can turn out: as a constructor that they name, or as any other. */
function outcomes(tests: readonly Test[], open: Openness): Test[] {
  const first = tests[0] as Test;
  const named = new Map(tests.filter(({ view }) => view === first.view).map((test) => [test.name, test]));
  const unlisted = first.view === undefined ? open(first.type) : isPartial(first);
  const complete = !unlisted && named.size === choicesOf(first).length;
  return [...named.values(), ...(complete ? [] : [{ ...first, name: 'any other', parts: [] }])];
}

/** For each way in which a pattern agrees with an outcome, what it still asks of the fields and of the value. */
function remainders(pattern: Pattern, outcome: Test): Row[] {
  if (pattern.kind === 'or' || pattern.kind === 'as') return pattern.parts.flatMap((part) => remainders(part, outcome));
  if (pattern.kind === 'and') {
    const [lefts = [], rights = []] = pattern.parts.map((part) => remainders(part, outcome));
    return lefts.flatMap((left) => rights.map((right) => left.map((part, at) => both(part, right[at] as Pattern))));
  }
  if (pattern.kind === 'test' && pattern.view === outcome.view) {
    return pattern.name === outcome.name ? [[...pattern.parts, wildcard(pattern.type)]] : [];
  }
  return [[...outcome.parts.map(({ type }) => wildcard(type)), pattern]];
}
