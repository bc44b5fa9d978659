import { apply, operation } from '../../language/forms/operation.ts';
import type { Expression } from '../../language/terms.ts';
import { arrow, bool, core, int, sameType, type Type, unit } from '../../language/types.ts';
import { boolValue, dataValue, intValue, unitValue, type Value } from '../../language/values.ts';
import type { Construct } from '../context.ts';

type Meaning = (values: Value[], type: Type) => Value;
/** The types of the arguments, given that of the result and any other. None when it has no such result. */
type Signature = (result: Type, other: Type) => readonly Type[] | false;

const run = (callee: Value | undefined, ...given: Value[]): Value =>
  given.reduce((function_, argument) => function_.call?.(argument) as Value, callee as Value);
const items = (value?: Value): Value[] => [...(value?.parts ?? [])];
const of = (type: Type, parts: Value[]): Value => dataValue(type, 'items', parts);
const item = (type: Type): Type => type.arguments[0] as Type;

function row(tag: string, weight: number, code: string, signature: Signature, meaning: Meaning): Construct {
  const form = operation({ tag, code, meaning: (values, { type }) => meaning([...values], type) });
  return {
    name: tag,
    weight,
    draw(context, type): Expression | undefined {
      const types = signature(type, context.anyType());
      return types ? apply(form, type, ...types.map((each) => context.of(each))) : undefined;
    },
  };
}

/** These call their function on each item in order, and stop as soon as they can. */
function inModule(module: 'List' | 'Array'): Construct[] {
  const name = module.toLowerCase();
  const many = (type: Type): Type => core(name, type);
  // biome-ignore format: a table
  return [
    row(`${module}.map`, 5, `$1 |> ${module}.map $2`, (t, a) => t.name === name && [many(a), arrow(a, item(t))],
      ([xs, f], t) => of(t, (xs as Value).parts.map((x) => run(f, x)))),
    row(`${module}.filter`, 3, `${module}.filter $1 $2`, (t) => t.name === name && [arrow(item(t), bool), t],
      ([f, xs], t) => of(t, (xs as Value).parts.filter((x) => run(f, x).atom))),
    row(`${module}.append`, 2, `${module}.append $1 $2`, (t) => t.name === name && [t, t],
      ([xs, ys], t) => of(t, [...items(xs), ...items(ys)])),
    row(`${module}.fold`, 0.7, `${module}.fold $1 $2 $3`, (t, a) => [arrow(t, arrow(a, t)), t, many(a)],
      ([f, first, xs]) => (xs as Value).parts.reduce((state, x) => run(f, state, x), first as Value)),
    row(`${module}.exists`, 2, `${module}.exists $1 $2`, (t, a) => sameType(t, bool) && [arrow(a, bool), many(a)],
      ([f, xs]) => boolValue((xs as Value).parts.some((x) => run(f, x).atom))),
    row(`${module}.length`, 1.5, `${module}.length $1`, (t, a) => sameType(t, int) && [many(a)],
      ([xs]) => intValue(items(xs).length)),
    row(`${module}.iter`, 1.5, `${module}.iter $1 $2`, (t, a) => sameType(t, unit) && [arrow(a, unit), many(a)],
      ([f, xs]) => (xs as Value).parts.map((x) => run(f, x)).at(0) ?? unitValue),
  ];
}

// biome-ignore format: a table
export const libraryConstructs: readonly Construct[] = [
  ...inModule('List'),
  ...inModule('Array'),
  row('defaultArg', 1, 'defaultArg $1 $2', (t) => [core('option', t), t],
    ([given, other]) => (given?.parts[0] ?? other) as Value),
  row('Option.map', 8, 'Option.map $1 $2', (t, a) => t.name === 'option' && [arrow(a, item(t)), core('option', a)],
    ([f, given], t) => dataValue(t, given?.name ?? '', items(given).map((x) => run(f, x)))),
  row('List.tryHead', 5, 'List.tryHead $1', (t) => t.name === 'option' && [core('list', item(t))],
    ([xs], t) => dataValue(t, items(xs).length > 0 ? 'Some' : 'None', items(xs).slice(0, 1))),
  row('pipe', 1, '$1 |> $2', (t, a) => [a, arrow(a, t)], ([x, f]) => run(f, x as Value)),
  row('composition', 6, '$1 >> $2', (t, a) => t.kind === 'function' && [arrow(item(t), a), arrow(a, t.arguments[1] as Type)],
    ([f, g], t) => ({ ...dataValue(t, 'fun'), call: (x) => run(g, run(f, x)) })),
];
