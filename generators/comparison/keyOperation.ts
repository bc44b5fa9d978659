import { isRead } from '../language/forms/data.ts';
import { apply, type Helper, need, operation } from '../language/forms/operation.ts';
import { compare, equals } from '../language/order.ts';
import { type Expression, type Form, Unsettled } from '../language/terms.ts';
import { sameType, string, type Type } from '../language/types.ts';
import { dataValue, stringValue, type Value } from '../language/values.ts';
import { part } from '../language/walk.ts';
import { tagOf } from './features.ts';
import { hazardsOf } from './hazards.ts';
import type { CollectionOperation, Keys } from './keys.ts';
import { type Operation, sampleOf } from './samples.ts';

export type Lists<T> = Readonly<Record<'all' | 'xs' | 'ys', T>>;

export interface KeyOperation extends Operation {
  /** The lists that are its parts. */
  readonly lists: readonly (keyof Lists<unknown>)[];
}

const front = <T>(items: readonly T[]): T[] => items.slice(0, items.length - Math.floor(items.length / 3));
const back = <T>(items: readonly T[]): T[] => items.slice(Math.floor(items.length / 3));

function slice(name: string, body: string, cut: (items: readonly Value[]) => Value[]): Form {
  return operation({
    code: `${name} $1`,
    helpers: [`let ${name} (items: 'T list) = ${body}`],
    meaning: ([list], { type }) => dataValue(type, 'items', cut((list as Value).parts)),
    accepts: (node) => node.type.name === 'list' && sameType(node.type, part(node).type),
  });
}

const frontForm = slice('front', 'List.take (items.Length - items.Length / 3) items', front);
const backForm = slice('back', 'List.skip (items.Length / 3) items', back);

/** Each list is made anew, so that no lookup can stop at a key's identity. */
export function listsOf(make: () => Expression): Lists<Expression> {
  const all = make();
  return { all, xs: apply(frontForm, all.type, make()), ys: apply(backForm, all.type, make()) };
}

const words: readonly (readonly [RegExp, Helper])[] = [
  [
    /\bnames?\b/,
    {
      text: 'let nameIn all key = List.findIndex (fun other -> other = key) all',
      signature: "val nameIn: 'T list -> 'T -> int when 'T: equality",
    },
  ],
  [/\bbit\b/, { text: 'let bit truth = if truth then 1 else 0', signature: 'val bit: bool -> int' }],
  [
    /^/,
    {
      text: 'let spaced (numbers: seq<int>) = String.concat " " (Seq.map string numbers)',
      signature: 'val spaced: seq<int> -> string',
    },
  ],
];

function keysOf(values: readonly Value[]): Keys & { readonly nameOf: (value: Value) => number } {
  const nameOf = (value: Value): number => values.findIndex((other) => equals(value, other));
  const all = values.map(nameOf);
  const order = (a: number, b: number): number => compare(values[a] as Value, values[b] as Value);
  return { all, xs: front(all), ys: back(all), order, nameOf };
}

/** The rows of a table as forms, which give their numbers as one string. */
export function keyOperations(label: string, rows: readonly CollectionOperation[]): KeyOperation[] {
  return rows.map(({ name, code, result, helper, hazard, appliesTo = () => true }) => {
    const lists = (['all', 'xs', 'ys'] as const).filter((each) => each === 'all' || RegExp(`\\b${each}\\b`).test(code));
    const filled = code
      .replace(/\bnames\b/g, 'Seq.map name')
      .replace(/\bname\b/g, '(nameIn all)')
      .replace(/\b(all|xs|ys)\b/g, (list) => `$${(lists as string[]).indexOf(list) + 1}`);
    const form = operation({
      code(node, printer) {
        const { type } = sampleOf('keys', node);
        for (const [word, each] of words) if (word.test(code)) need(each, printer);
        if (helper) need(helper, printer);
        printer.tag(tagOf(type));
        return `spaced (${filled.replace(/\bKey\b/g, () => printer.type(type))})`;
      },
      meaning(given, node, machine) {
        const keys = keysOf((given[0] as Value).parts);
        const agree = lists.every((list, at) => `${given[at]?.parts.map(keys.nameOf)}` === `${keys[list]}`);
        const sample = sampleOf('keys', node, given);
        if (!agree || keys.all.length === 0 || !appliesTo(sample)) throw new Unsettled();
        machine.tag([name, ...hazardsOf({ ...sample, operation: { tag: name, hazard } })]);
        return stringValue(result(keys).map(Number).join(' '));
      },
      // The code names a part more than once.
      accepts: (node) =>
        node.parts.every((each) => isRead(each) && isListLike(each.type, node)) && appliesTo(sampleOf('keys', node)),
    });
    return { ...form, tag: name, label, takes: 'keys', lists, appliesTo, hazard };
  });
}

const isListLike = (type: Type, node: Expression): boolean => type.name === 'list' && sameType(type, part(node).type);

export function appliedTo(form: KeyOperation, lists: (name: keyof Lists<unknown>) => Expression): Expression {
  return apply(form, string, ...form.lists.map(lists));
}
