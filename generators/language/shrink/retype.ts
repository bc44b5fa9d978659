import { constructorsOf, itemType } from '../constructors.ts';
import { integer, isConstruct, literal } from '../forms/data.ts';
import { type Pattern, type Variable, wildcard, withParts } from '../patterns.ts';
import type { Expression, Script } from '../terms.ts';
import { type Constructor, type Declaration, int, isGeneric, sameType, type Type, typeKey, typesIn } from '../types.ts';
import { partsOfUnit, type Unit } from '../units.ts';
import { simplestValue } from '../values.ts';
import { mapChildren, typesOfScript } from '../walk.ts';
import { pickOut, shorter } from './lists.ts';

/** A change to one type wherever it occurs. All its values change alike, as a fault may need two that nearly agree. */
interface Edit {
  readonly isTarget: (type: Type) => boolean;
  readonly change: (type: Type) => Type;
  /** Which parts of a construction or a test stay, or the one that takes its place. Without any, a simplest value. */
  readonly keep: (name: string, count: number) => readonly number[] | number | undefined;
}

const upTo = (count: number): number[] => [...Array(count).keys()];
const keepAll: Edit['keep'] = (_, count) => upTo(count);

/** The script with one of its types made simpler, the outermost first. */
export function* retypings(script: Script): Iterable<Script> {
  const types = new Map(typesOfScript(script).map((type) => [`${typeKey(type)} ${type.alias}`, type]));
  for (const type of [...types.values()].reverse()) {
    for (const edit of editsOf(type)) {
      const edited = applied(script, edit);
      if (edited) yield edited;
    }
  }
}

function* editsOf(type: Type): Iterable<Edit> {
  const isTarget = (other: Type): boolean => sameType(other, type);
  const isFixed = ['bool', 'unit', 'int', 'exn'].includes(typeKey(type)) || type.declaration?.kind === 'exceptions';
  const isData = !['recursive', 'measure', 'function'].includes(type.kind) && !isGeneric(type);
  if (isData && !isFixed) {
    const item = itemType(type);
    for (const { name, fields } of item ? [{ name: 'items', fields: [item] }] : constructorsOf(type)) {
      for (const [index, field] of fields.entries()) {
        // Inside a declaration that holds itself, the edit would put that declaration whole.
        const inside = [...typesIn(field)];
        if (inside.some((each) => isTarget(each) || (type.declaration && each.name === type.name))) continue;
        yield {
          isTarget,
          change: () => field,
          keep: (built, count) => ((built === name || item) && count > 0 ? index : undefined),
        };
      }
    }
    yield { isTarget, change: () => int, keep: () => undefined };
  }
  if (type.alias) yield { isTarget, change: (each) => ({ ...each, alias: undefined }), keep: keepAll };
  if (type.struct) yield { isTarget, change: (each) => ({ ...each, struct: false }), keep: keepAll };
  for (const unit of type.unit ? shorterUnits(type.unit) : []) {
    yield { isTarget, change: (each) => ({ ...each, unit }), keep: keepAll };
  }
  if (type.kind === 'tuple' || type.kind === 'anonymous') {
    for (const kept of shorter(upTo(type.arguments.length), type.kind === 'tuple' ? 2 : 1)) {
      const change = (each: Type): Type => ({
        ...each,
        arguments: pickOut(each.arguments, kept),
        labels: each.labels && pickOut(each.labels, kept),
      });
      yield { isTarget, change, keep: () => kept };
    }
  }
  for (const [declaration, keep] of type.declaration ? narrower(type.declaration) : []) {
    yield redeclaration(declaration, keep);
  }
}

function redeclaration(declaration: Declaration, keep: Edit['keep']): Edit {
  const swap = (each: Declaration): Declaration => (each.name === declaration.name ? declaration : each);
  return {
    isTarget: (other) => [other.declaration, ...(other.group ?? [])].some((each) => each?.name === declaration.name),
    change: (each) => ({ ...each, declaration: swap(each.declaration as Declaration), group: each.group?.map(swap) }),
    keep,
  };
}

/** The script with this declaration in place of the one of its name, whose cases it has. */
export function redeclared(script: Script, declaration: Declaration): Script | undefined {
  return applied(script, redeclaration(declaration, keepAll));
}

function shorterUnits(unit: Unit): Unit[] {
  const parts = partsOfUnit(unit);
  return parts.length === 0 ? [] : [...parts, { kind: 'base', name: 'm' }];
}

function* narrower(declaration: Declaration): Iterable<[Declaration, Edit['keep']]> {
  const { kind, cases, attributes = [], verbatim } = declaration;
  if (verbatim && !/Custom/.test(attributes.join()) && !declaration.key) {
    yield [{ ...declaration, verbatim: undefined }, keepAll];
  }
  if (verbatim || kind === 'interface') return;
  for (const fewer of shorter(cases, 1)) yield [{ ...declaration, cases: fewer }, keepAll];
  for (const [at, { name, fields, labels }] of cases.entries()) {
    for (const kept of shorter(upTo(fields.length), name === 'new' ? 1 : 0)) {
      const less: Constructor = {
        ...cases[at],
        name,
        fields: pickOut(fields, kept),
        labels: labels && pickOut(labels, kept),
      };
      yield [{ ...declaration, cases: cases.with(at, less) }, (built, count) => (built === name ? kept : upTo(count))];
    }
  }
  for (const at of attributes.keys()) yield [{ ...declaration, attributes: attributes.toSpliced(at, 1) }, keepAll];
  if (declaration.access) yield [{ ...declaration, access: undefined }, keepAll];
  if (declaration.secluded) yield [{ ...declaration, secluded: false }, keepAll];
}

/** Undefined when a form would get types that it does not say it accepts. */
function applied(script: Script, edit: Edit): Script | undefined {
  const done = new Map<object, unknown>();
  const once = <T extends object>(old: T, make: () => T): T => {
    if (!done.has(old)) done.set(old, make());
    return done.get(old) as T;
  };
  const all = <T>(items: readonly T[], change: (item: T) => T): readonly T[] => {
    const changed = items.map((item) => change(item));
    return changed.every((item, at) => item === items[at]) ? items : changed;
  };
  const redeclare = (old: Declaration): Declaration =>
    once(old, () => {
      const cases = all(old.cases, (each) => {
        const fields = all(each.fields, retype);
        return fields === each.fields ? each : { ...each, fields };
      });
      return cases === old.cases ? old : { ...old, cases };
    });
  const retype = (old: Type): Type =>
    once(old, () => {
      const type = edit.isTarget(old) ? edit.change(old) : old;
      const [types, declaration] = [all(type.arguments, retype), type.declaration && redeclare(type.declaration)];
      const group = type.group && all(type.group, redeclare);
      const isSame = types === type.arguments && declaration === type.declaration && group === type.group;
      return isSame ? type : { ...type, arguments: types, declaration, group };
    });
  const revariable = (variable: Variable): Variable => ({ ...variable, type: retype(variable.type) });
  // The constructor of a boxed value is named after the type that it holds.
  const renamed = (name: string, old: Type, parts: readonly { type: Type }[]): string =>
    old.kind === 'boxed' && parts[0] ? `:? ${typeKey(parts[0].type)}` : name;

  const repattern = (old: Pattern): Pattern => {
    const [type, parts] = [retype(old.type), old.parts.map(repattern)];
    if (old.kind !== 'test') return { ...withParts(old, parts), type };
    const kept = edit.isTarget(old.type) && !old.view ? edit.keep(old.name, parts.length) : upTo(parts.length);
    if (typeof kept !== 'object') return parts[kept ?? -1] ?? wildcard(type);
    return {
      ...old,
      type,
      name: old.view ? old.name : renamed(old.name, old.type, parts),
      parts: pickOut(parts, kept),
    };
  };

  let refused = false;
  const rewrite = (old: Expression): Expression => {
    const type = retype(old.type);
    const { parts, rules } = mapChildren(old, rewrite);
    const node = { ...old, type, parts, variable: old.variable && revariable(old.variable) };
    if (old.value || isConstruct(old)) {
      const name = old.value?.name ?? (old.name as string);
      const kept = edit.isTarget(old.type) ? edit.keep(name, parts.length) : upTo(parts.length);
      if (typeof kept !== 'object') return parts[kept ?? -1] ?? simplest(type);
      if (old.value) return { ...node, value: { ...old.value, type } };
      return { ...node, name: renamed(name, old.type, parts), parts: pickOut(parts, kept) };
    }
    const isChanged = type !== old.type || parts.some((each, at) => each.type !== old.parts[at]?.type);
    refused ||= isChanged && !old.form.accepts;
    return { ...node, rules: rules?.map((rule) => ({ ...rule, pattern: repattern(rule.pattern) })) };
  };
  const simplest = (type: Type): Expression => {
    const value = simplestValue(type);
    refused ||= !value;
    return value ? literal(value) : integer(0);
  };

  const statements = script.statements.map((each) => ({ ...each, body: rewrite(each.body) }));
  const definitions = script.definitions?.map((each) => {
    const owner = each.owner && retype(each.owner);
    refused ||= owner?.name !== each.owner?.name;
    return { ...each, owner, parameters: each.parameters.map(revariable), body: rewrite(each.body) };
  });
  return refused ? undefined : { ...script, statements, definitions };
}
