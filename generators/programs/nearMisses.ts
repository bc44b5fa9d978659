import { times } from '../dice.ts';
import { raise, sequence, tryWith } from '../language/forms/control.ts';
import { construct, literal, nothing, read } from '../language/forms/data.ts';
import { forEach, letIn, matching, places } from '../language/forms/matching.ts';
import { apply, operation } from '../language/forms/operation.ts';
import { type Pattern, patternsIn, positionsOf, type Variable, wildcard } from '../language/patterns.ts';
import { randomPattern } from '../language/random/patterns.ts';
import { inBuilder, inSettings, type Source } from '../language/random/source.ts';
import { randomExceptions, randomType } from '../language/random/types.ts';
import { randomValue } from '../language/random/values.ts';
import type { Expression, Script } from '../language/terms.ts';
import { core, int, isGeneric, sameType, scalar, type Type, unit } from '../language/types.ts';
import type { Value } from '../language/values.ts';
import { nodesIn, part, positionsIn } from '../language/walk.ts';
import { hasSettledMatches } from '../patterns/validity.ts';
import { matchMarkers } from '../patterns/warnings.ts';
import { expressionFaults, type Phase } from './expressionFaults.ts';
import { faultOf, faultyPatterns, faultyPatternsIn } from './patternFaults.ts';
import { wholeScript } from './whole.ts';

const placeNames = ['match', 'match', 'function', 'match-bang', 'let', 'let-bang', 'fun', 'parameter', 'for'] as const;

/** The pattern in any of the places of a pattern. */
function placed(source: Source, input: Expression, pattern: Pattern): Expression {
  const rules = [{ pattern, body: nothing }];
  if (input.type.declaration?.kind === 'exceptions') return tryWith(raise(unit, input), rules);
  const place = source.dice.pick(placeNames);
  if (place === 'for') return forEach(pattern, construct(core('list', input.type), 'items', [input]), nothing);
  const rest = /^(match|function)/.test(place) ? [{ pattern: wildcard(input.type), body: nothing }] : [];
  const match = matching(places[place], input, [...rules, ...rest]);
  return place.endsWith('bang') ? inBuilder(source, match, false) : match;
}

/** A fault, by its tag, and the statement that has it. */
type Choice = readonly [tag: string, make: () => Expression];

function choicesOn(source: Source, phase: Phase, variable: Variable): Choice[] {
  const input = read(variable);
  const statements = expressionFaults
    .filter((each) => each.phase === phase && each.takes(variable.type))
    .map(({ form }): Choice => [form.tag ?? '', () => apply(form, unit, input)]);
  const drawn = randomPattern({ dice: source.dice, forms: [] }, variable.type, 2);
  // Under alternatives, a name that is bound twice is also missing from the others.
  const valid = patternsIn(drawn).some(({ kind }) => kind === 'or') ? wildcard(variable.type) : drawn;
  const patterns = positionsOf(valid).flatMap(({ node, put }) =>
    faultyPatterns(node.type).map((each): Choice => [each.view?.tag ?? '', () => placed(source, input, put(each))]),
  );
  return phase === 'types' ? [...statements, ...patterns] : statements;
}

/** The expression after a faulty statement, which is about its value or about one of a new type. */
function faulty(source: Source, phase: Phase, node: Expression): Expression {
  const { dice } = source;
  const options = { kinds: ['measure'], attributes: ['NoEquality; NoComparison'] } as const;
  const measured = scalar(dice.pick(['int', 'float']), { kind: 'base', name: 'm' });
  const others = [
    measured,
    randomExceptions(source, [[int, measured]]),
    ...times(3, () => randomType(source, options, 1)),
  ];
  const choices = [node.type, ...others].flatMap((type) => {
    const variable = source.variable(type);
    return canBeFaulted(type) ? choicesOn(source, phase, variable).map(([tag, make]) => ({ tag, make, variable })) : [];
  });
  // Each fault is as likely as any other that is possible, so those that take every type do not crowd out the rest.
  const tag = dice.pick([...new Set(choices.map((each) => each.tag))]);
  const { make, variable } = dice.pick(choices.filter((each) => each.tag === tag));
  const fault = inSettings(source, make(), dice.pick([0, 1, 2, 2, 3]));
  const whole =
    variable.type === node.type
      ? letIn(variable, node, sequence([fault, read(variable)]))
      : letIn(variable, literal(randomValue(dice, variable.type, 0)), sequence([fault, node]));
  return apply(annotated, node.type, whole);
}

/** A checker may give up on an expression that holds an error, and what is around it must still have a type. */
const annotated = operation({
  tight: true,
  code: '($1 : $T)',
  meaning: ([value]) => value as Value,
  accepts: (node) => sameType(node.type, part(node).type),
});

const canBeFaulted = (type: Type): boolean => !isGeneric(type) && type.name !== 'unit';

/** A whole program in which each statement, and most functions, have one fault. */
export function nearMiss(given: Source): Script {
  const { dice } = given;
  const phase = dice.weighted<Phase>([
    [16, 'types'],
    [1, 'late'],
    [3, 'warning'],
  ]);
  // After a late error in one file, the later files get no late checks.
  const source = phase === 'late' ? { ...given, settings: given.settings.filter(({ needs }) => !needs) } : given;
  const whole = wholeScript(source, { statements: 5, constructs: 1 });
  const faulted = (body: Expression): Expression => {
    // A tuple whose items a match takes is never built, and nothing can stand before it.
    const positions = positionsIn({ statements: [{ label: '', body }] }).filter(
      ({ node }) => canBeFaulted(node.type) && node.type.kind !== 'tuple',
    );
    if (positions.length === 0) return body;
    const { node, put } = dice.pick(positions);
    return put(faulty(source, phase, node)).statements[0]?.body as Expression;
  };
  const statements = whole.statements.map(({ body }) => ({ label: 'fault', body: faulted(body) }));
  const definitions = whole.definitions?.map((each) =>
    /value|mutable/.test(each.kind) || dice.chance(30) ? each : { ...each, body: faulted(each.body) },
  );
  return { statements, definitions, start: dice.chance(40) ? whole.start : undefined };
}

/** The members of a union may name its cases without it, whatever its attributes. */
function hasUnqualifiedCaseInAMember(script: Script): boolean {
  const members = (script.definitions ?? []).flatMap(({ owner, body }) => (owner ? [body] : []));
  const moved = nodesIn(script).filter(({ form }) => form.tag === 'within-own-member');
  const statements = [...members, ...moved].map((body) => ({ label: '', body }));
  return faultyPatternsIn({ statements }).some(({ view }) => view?.tag === 'unqualified-case');
}

export function hasFault(script: Script): boolean {
  const nodes = nodesIn(script);
  const isFaulty = (node: Expression): boolean => expressionFaults.some(({ form }) => form === node.form);
  return (
    (faultyPatternsIn(script).length > 0 || nodes.some(isFaulty)) &&
    !hasUnqualifiedCaseInAMember(script) &&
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
