import { raise, sequence, tryWith } from '../language/forms/control.ts';
import { construct, nothing, read } from '../language/forms/data.ts';
import { forEach, letIn, matching, places } from '../language/forms/matching.ts';
import { apply } from '../language/forms/operation.ts';
import { type Pattern, patternsIn, positionsOf, wildcard } from '../language/patterns.ts';
import { randomPattern } from '../language/random/patterns.ts';
import { inBuilder, inSettings, type Source } from '../language/random/source.ts';
import type { Expression, Script } from '../language/terms.ts';
import { core, isGeneric, type Type, unit } from '../language/types.ts';
import { nodesIn, positionsIn } from '../language/walk.ts';
import { hasSettledMatches } from '../patterns/validity.ts';
import { matchMarkers } from '../patterns/warnings.ts';
import { expressionFaults, type Phase } from './expressionFaults.ts';
import { faultOf, faultyPatterns, faultyPatternsIn } from './patternFaults.ts';
import { wholeScript } from './whole.ts';

const placeNames = [
  'match',
  'match',
  'function',
  'match-bang',
  'let',
  'let-bang',
  'fun',
  'parameter',
  'for',
  'try',
] as const;

/** A pattern with a fault somewhere in it, in any of the places of a pattern. */
function faultyMatch(source: Source, input: Expression): Expression {
  const { dice } = source;
  const isException = input.type.declaration?.kind === 'exceptions';
  const place = dice.pick(placeNames.filter((name) => name !== 'try' || isException));
  const drawn = randomPattern({ dice, forms: [] }, input.type, 2);
  // Under alternatives, a name that is bound twice is also missing from the others.
  const valid = patternsIn(drawn).some(({ kind }) => kind === 'or') ? wildcard(input.type) : drawn;
  const { node, put } = dice.pick(positionsOf(valid));
  const choices = faultyPatterns(node.type);
  const pattern: Pattern = put(dice.weighted(choices.map((each, at) => [at < 4 ? 1 : 3, each] as const)));
  const rules = [{ pattern, body: nothing }];
  if (place === 'for') return forEach(pattern, construct(core('list', input.type), 'items', [input]), nothing);
  if (place === 'try') return tryWith(raise(unit, input), rules);
  const rest = /^(match|function)/.test(place) ? [{ pattern: wildcard(input.type), body: nothing }] : [];
  const match = matching(places[place], input, [...rules, ...rest]);
  return place.endsWith('bang') ? inBuilder(source, match, false) : match;
}

function faultyStatement(source: Source, phase: Phase, input: Expression): Expression {
  if (phase === 'types' && source.dice.chance(50)) return faultyMatch(source, input);
  const fitting = expressionFaults.filter((each) => each.phase === phase && each.takes(input.type));
  const { form } = source.dice.weighted(fitting.map((each) => [each.isSpecial ? 3 : 1, each] as const));
  return apply(form, unit, input);
}

const canBeFaulted = (type: Type): boolean => !isGeneric(type) && type.name !== 'unit';
// A tuple whose items a match takes is never built, and so cannot be bound.
const interest = ({ kind, unit, declaration }: Type): number => (kind === 'tuple' ? 0.5 : declaration || unit ? 6 : 1);

/** A whole program in which some of the statements and definitions have one fault each. */
export function nearMiss(source: Source): Script {
  const { dice } = source;
  const phase = dice.weighted<Phase>([
    [7, 'types'],
    [1, 'late'],
    [2, 'warning'],
  ]);
  const whole = wholeScript(source, { statements: 6, constructs: 2 });
  const faulted = (body: Expression): Expression => {
    const positions = positionsIn({ statements: [{ observation: '', body }] }).filter(({ node }) =>
      canBeFaulted(node.type),
    );
    if (positions.length === 0) return body;
    const { node, put } = dice.weighted(positions.map((each) => [interest(each.node.type), each] as const));
    const variable = source.variable(node.type);
    const fault = inSettings(source, faultyStatement(source, phase, read(variable)), dice.pick([0, 1, 1, 1, 2]));
    return put(letIn(variable, node, sequence([fault, read(variable)]))).statements[0]?.body as Expression;
  };
  const statements = whole.statements.map(({ body }) => ({ observation: 'fault', body: faulted(body) }));
  const definitions = whole.definitions?.map((each) =>
    /value|mutable/.test(each.kind) || dice.chance(40) ? each : { ...each, body: faulted(each.body) },
  );
  return { statements, definitions, start: dice.chance(40) ? whole.start : undefined };
}

export function hasFault(script: Script): boolean {
  const nodes = nodesIn(script);
  const isFaulty = (node: Expression): boolean => expressionFaults.some(({ form }) => form === node.form);
  return (
    (faultyPatternsIn(script).length > 0 || nodes.some(isFaulty)) &&
    hasSettledMatches({ ...script, start: 'top-level' })
  );
}

/** After an error, a compiler may give or lose any warning about a match. */
export function faultMarkers(script: Script): (node: object) => readonly string[] | undefined {
  const warnings = matchMarkers(script, {});
  const errors = new Map<object, string>(
    faultyPatternsIn(script).map((each) => [each, faultOf(each)?.marker as string]),
  );
  return (node) => (errors.has(node) ? [errors.get(node) as string] : warnings(node));
}
