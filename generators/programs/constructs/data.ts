import { times } from '../../dice.ts';
import { constructorsOf, itemType } from '../../language/constructors.ts';
import { construct, field } from '../../language/forms/data.ts';
import { always, apply, operation } from '../../language/forms/operation.ts';
import { qualified } from '../../language/print/names.ts';
import type { Expression, Form } from '../../language/terms.ts';
import { code } from '../../language/text.ts';
import { type Constructor, isGeneric, sameType, type Type, tuple } from '../../language/types.ts';
import type { Value } from '../../language/values.ts';
import { part } from '../../language/walk.ts';
import type { Construct } from '../context.ts';

const labelsOf = (type: Type): Constructor['labels'] & object => constructorsOf(type)[0]?.labels ?? [];
const hasFields = (type: Type): boolean =>
  ['new', 'ref'].includes(constructorsOf(type)[0]?.name ?? '') && labelsOf(type).length > 0;

const copyForm: Form = {
  tag: 'copy-and-update',
  tight: true,
  // Like a closure, it cannot take the `this` of a struct (https://github.com/dotnet/fsharp/issues/7536).
  closes: true,
  print(node, printer) {
    const [record, value] = [printer.atom(part(node)), printer.item(part(node, 1))];
    if (node.type.declaration)
      return code`{ ${record} with ${qualified(node.type, node.name ?? '', printer)} = ${value} }`;
    return code`${node.type.struct ? 'struct ' : ''}{| ${record} with ${node.name} = ${value} |}`;
  },
  evaluate({ type, name, parts }, machine) {
    const [record, value] = parts.map(machine.evaluate) as [Value, Value];
    return { ...record, parts: record.parts.with(labelsOf(type).indexOf(name), value) };
  },
  accepts: ({ type, name }) => labelsOf(type).includes(name),
};

const first = operation({
  tag: 'fst',
  tight: true,
  code: 'fst $1',
  meaning: ([pair]) => pair?.parts[0] as Value,
  accepts: (node) => part(node).type.kind === 'tuple' && sameType(part(node).type.arguments[0] as Type, node.type),
});

const reboxed = operation({
  tag: 'unbox',
  tight: true,
  code: 'unbox<$T> (box $1)',
  meaning: ([value]) => value as Value,
  accepts: always,
});

export const dataConstructs: readonly Construct[] = [
  {
    name: 'construction',
    weight: 24,
    draw({ source: { dice }, of }, type): Expression | undefined {
      const item = itemType(type);
      if (item && type.name === 'list' && dice.chance(25)) return construct(type, '::', [of(item), of(type)]);
      if (item)
        return construct(
          type,
          'items',
          times(dice.between(1, 3), () => of(item)),
        );
      const cases = constructorsOf(type).filter(({ fields }) => fields.length > 0 && fields.length < 5);
      const chosen = cases.length > 0 ? dice.pick(cases) : undefined;
      return (
        chosen &&
        construct(
          type,
          chosen.name,
          chosen.fields.map((each) => of(each)),
        )
      );
    },
  },
  {
    name: 'field',
    weight: 6,
    draw({ source: { dice }, world, of }, type) {
      const places = world.types
        .filter(hasFields)
        .flatMap((owner) =>
          (constructorsOf(owner)[0] as Constructor).fields.flatMap((each, index) =>
            sameType(each, type) ? [{ owner, index }] : [],
          ),
        );
      const place = places.length > 0 ? dice.pick(places) : undefined;
      return place && field(of(place.owner), place.index);
    },
  },
  {
    name: 'copy-and-update',
    weight: 30,
    draw({ source: { dice }, of }, type) {
      const { fields = [], labels = [], mutable } = constructorsOf(type)[0] ?? {};
      // When the other fields of a mutable record are read is not said.
      if ((type.declaration?.kind ?? type.kind).match(/^(record|anonymous)$/) === null || mutable || fields.length < 2)
        return undefined;
      const index = dice.between(0, fields.length - 1);
      return { form: copyForm, type, name: labels[index], parts: [of(type), of(fields[index] as Type)] };
    },
  },
  {
    name: 'fst',
    weight: 1,
    draw: ({ of, anyType }, type) => apply(first, type, of(tuple([type, anyType()]))),
  },
  {
    name: 'unbox',
    weight: 1,
    draw: ({ of }, type) =>
      isGeneric(type) || type.name === 'unit' || type.kind === 'boxed' ? undefined : apply(reboxed, type, of(type)),
  },
];
