import { times } from '../dice.ts';
import { literal } from '../language/forms/data.ts';
import { apply, operation } from '../language/forms/operation.ts';
import { relation } from '../language/forms/operators.ts';
import { plus, truncated } from '../language/fraction.ts';
import type { Source } from '../language/random/source.ts';
import type { Recipe } from '../language/scripted.ts';
import type { Expression, Script } from '../language/terms.ts';
import { bool, core, sameType, scalar, type Type } from '../language/types.ts';
import { dataValue, type Value } from '../language/values.ts';
import { part } from '../language/walk.ts';
import { aboutUnits, checked, tagged } from './checked.ts';
import { same } from './erasureProbes.ts';
import { exactly, fit, fractionOf, primitiveTags, randomPrimitive } from './primitives.ts';
import { as, law, type Probe, randomLine, randomSample } from './probe.ts';
import { scriptOf } from './statements.ts';

/** Every unit comes from an annotation, as the proposal is read. */
const step = (name: string, type: Type, number: Expression): Expression =>
  law(`(Measure.${name} $1 : $T)`, type, [number], same);

/** The laws of the proposed module. */
const probes: Readonly<Record<string, Probe>> = {
  tag: ({ values: [a], plain, u }) => [step('tag', u, as(plain, a)), step('tag', u, step('untag', plain, as(u, a)))],
  untag: ({ values: [a], plain, u }) => [
    step('untag', plain, as(u, a)),
    step('untag', plain, step('tag', u, as(plain, a))),
  ],
  retag: ({ values: [a], u, v }) => [step('retag', v, as(u, a)), step('retag', u, step('retag', v, as(u, a)))],

  map({ values: [a, b], plain, u, v }) {
    const map = (body: string): string => `($1 |> Measure.map (fun (x: ${plain.name}) -> ${body}) : $T)`;
    const whole = scalar('int', v.unit);
    return [
      law(map('x'), v, [as(u, a)], same),
      law(map('x + $2'), v, [as(u, a), as(plain, b)], (x, y) => fit(v, plus(fractionOf(x), fractionOf(y)))),
      law(map('int x'), whole, [as(u, a)], (x) => exactly(whole, truncated(fractionOf(x)))),
    ];
  },

  collections: ({ values, plain, u, v }) =>
    Object.entries({ tag: [plain, u], retag: [u, v], untag: [v, plain] } as const).flatMap(([name, [from, to]]) => {
      const items = (kind: string, type: Type): Expression =>
        literal(
          dataValue(
            core(kind, type),
            'items',
            values.map((value): Value => ({ ...value, type })),
          ),
        );
      const mapped = (code: string, source: string, target: string): Expression =>
        relation(
          'equal',
          law(code, core(target, to), [items(source, from)], (all) => ({
            ...all,
            parts: all.parts.map((each) => ({ ...each, type: to })),
          })),
          items(target, to),
        );
      return [
        mapped(`(List.map Measure.${name} $1 : $T)`, 'list', 'list'),
        mapped(`(Array.map Measure.${name} $1 : $T)`, 'array', 'array'),
        mapped(`(List.ofSeq (Seq.map Measure.${name} (ResizeArray $1)) : $T)`, 'list', 'list'),
      ];
    }),
};

const comparedForm = checked(operation({ code: '$1 = $2' }), (node) => !sameType(part(node).type, part(node, 1).type));

/** What the module gives is checked like any other number. */
function randomCheck(source: Source, primitive: string): [string, Expression] {
  const {
    values: [a],
    plain,
    u,
    v,
  } = randomSample(source, primitive);
  const given = source.dice.pick([
    step('tag', u, as(plain, a)),
    step('retag', u, as(v, a)),
    step(`map (fun (x: ${primitive}) -> x)`, u, as(v, a)),
  ]);
  return ['checked', tagged('checked', apply(comparedForm, bool, given, as(source.dice.chance(30) ? u : v, a)))];
}

function draw(source: Source): Script {
  const { dice } = source;
  const [primitive, faulty] = [randomPrimitive(dice), dice.chance(25)];
  const lines = times(8, () =>
    faulty && dice.chance(40) ? randomCheck(source, primitive) : randomLine(source, primitive, probes),
  );
  return scriptOf(source, faulty, lines);
}

export const moduleRecipe: Recipe = {
  draw,
  ...aboutUnits,
  features: [...primitiveTags, ...Object.keys(probes), 'checked', 'ill-typed'],
};
