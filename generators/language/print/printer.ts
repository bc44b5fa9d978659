import { constructorsOf } from '../constructors.ts';
import type { Run } from '../interpreter.ts';
import type { Definition, File, Printer, Script, Site, Surrounding } from '../terms.ts';
import { asLines, code, enclosed, noted, type Text } from '../text.ts';
import type { Type } from '../types.ts';
import { typesOfScript } from '../walk.ts';
import { groupText } from './declarationText.ts';
import { definitionText } from './definitionText.ts';
import type { Item } from './layout.ts';
import { patternText } from './patternText.ts';
import { frames, statementText } from './statementText.ts';
import { typeText } from './typeText.ts';

export interface PrintOptions {
  readonly run?: Run;
  /** The markers of an expression, a rule, a pattern, a definition, a declaration or one of its cases. */
  readonly markers?: (node: object) => readonly string[] | undefined;
  /** Starts no two alternatives of a pattern on one line. */
  readonly spread?: boolean;
  /** Keeps all out of the files before this one. */
  readonly earliest?: File;
}

export interface Printed {
  /** Each after those that it needs. */
  readonly items: readonly Item[];
  readonly tags: ReadonlySet<string>;
  /** Each tag, and each diagnostic that is due, with each setting that it was printed inside, as `tag setting`. */
  readonly pairs: ReadonlySet<string>;
}

export function print(script: Script, { run, markers, spread = false, earliest }: PrintOptions): Printed {
  const { statements, definitions = [], start, settings = [] } = script;
  const types = typesOfScript(script);
  const ambiguous = ambiguousNames(types);
  const [items, byKey] = [[] as Item[], new Map<unknown, Item>()];
  const [tags, pairs] = [new Set<string>(), new Set<string>()];
  const outermost = {
    ...siteFor(types, start !== undefined, earliest),
    home: settings.find(({ home }) => home)?.home,
  };
  let now = { site: outermost as Site, around: [] as Surrounding[], needs: new Set<Item>(), label: '' };
  let count = 0;
  for (const { tag } of settings) tags.add(tag);
  const pair = (construct: string): void => {
    for (const { tag } of [...settings, ...now.around]) pairs.add(`${construct} ${tag}`);
  };
  const during = <T>(change: Partial<typeof now>, action: () => T): T => {
    const before = now;
    now = { ...now, ...change };
    const result = action();
    now = before;
    return result;
  };

  const printer: Printer = {
    text(node, flow) {
      const { form } = node;
      if (form.tag && !form.setting) printer.tag(form.tag);
      if (flow && !form.flows) return code`${flow.keyword} ${printer.item(node)}`;
      const text = form.print(node, printer, flow);
      // A form with rules says itself where its place is, as that may be the line of a pattern.
      const placed = node.rules ? asLines(text) : printer.at(node, text);
      if (!form.setting) dueIn(placed).forEach(pair);
      return placed;
    },
    atom: (node) => enclosed(printer.text(node)),
    item: (node) => (node.form.tight ? printer.text(node) : printer.atom(node)),
    type(type) {
      const { declaration, alias } = type;
      const group = type.group ?? (declaration && [declaration]);
      if (group) printer.declare(`type ${group[0]?.name}`, () => groupText(group, definitions, printer));
      if (!alias) return typeText(type, printer);
      printer.declare(`type ${alias}`, () => {
        const text = `type ${alias} = ${typeText(type, printer)}`;
        return { text, signature: text };
      });
      return alias;
    },
    pattern: (pattern) => printer.at(pattern, patternText(pattern, printer, spread)),
    at: (node, text) => noted(text, node, ...(markers?.(node) ?? [])),
    tag(...added) {
      for (const tag of added) {
        tags.add(tag);
        pair(tag);
      }
    },
    fresh: (prefix) => `${prefix}${++count}`,
    declare(key, make, file = 'program') {
      let item = byKey.get(key);
      if (!item) {
        item = { text: [], file, needs: new Set(), label: now.label };
        byKey.set(key, item);
        const made = during({ site: outermost, needs: item.needs }, make);
        const { text, signature } = typeof made === 'string' || !('text' in made) ? { text: made } : made;
        item.text = text === '' ? [] : asLines(text);
        item.signature = signature === undefined ? undefined : signature === '' ? [] : asLines(signature);
        items.push(item);
      }
      now.needs.add(item);
    },
    definition(name) {
      const named = definitions.filter((each) => each.name === name);
      for (const each of named) {
        if (each.owner && !each.extension) printer.type(each.owner);
        else printer.declare(each, () => during({ around: [] }, () => definitionText(each, printer)));
      }
      return named[0] as Definition;
    },
    isAmbiguous: (name) => ambiguous.has(name),
    valuesOf: (node) => run?.values.get(node) ?? [],
    inside(setting, action) {
      tags.add(setting.tag);
      return during({ around: [...now.around.filter(({ needs }) => needs || !setting.moves), setting] }, action);
    },
    from: (change, action) => during({ site: { ...now.site, ...change } }, action),
    get site() {
      return now.site;
    },
  };

  const last = statements.map(({ label, body }): Item => {
    const needs = new Set<Item>();
    const text = during({ label, needs }, () => statementText(body, start, printer));
    return { text, file: 'program', needs, label };
  });
  const [before = [], after = []] = frames[start ?? 'none'].map((text): Item[] => [
    { text: text ? asLines(text) : [], file: 'program', needs: new Set() },
  ]);
  return { items: [...items, ...before, ...last, ...after], tags, pairs };
}

/** The numbers of the diagnostics that a text requires. */
function dueIn(text: Text): string[] {
  const markers = text.flatMap(({ notes }) => notes.filter((note) => typeof note === 'string'));
  return markers.flatMap((marker) => /^[^?]*(FS\d+)/.exec(marker)?.[1] ?? []);
}

function siteFor(types: readonly Type[], runs: boolean, allowed: File = 'library'): Site {
  const access = types.flatMap(({ declaration }) => declaration?.access ?? []);
  const isPrivate = types.some(({ declaration }) => declaration?.access === 'private' && !declaration.secluded);
  // Each assembly has anonymous record types of its own.
  const isOneAssembly = access.length > 0 || types.some(({ kind }) => kind === 'anonymous');
  const earliest = isPrivate || allowed === 'program' ? 'program' : isOneAssembly ? 'file' : allowed;
  return { pinned: false, inline: false, runs, earliest, restricted: access.length > 0 };
}

function ambiguousNames(types: readonly Type[]): Set<string> {
  const owners = new Map(types.filter(({ kind }) => kind === 'core' || kind === 'declared').map((t) => [t.name, t]));
  const names = [...owners.values()].flatMap((type) =>
    constructorsOf(type).flatMap(({ name, labels = [] }) => (type.declaration?.kind === 'record' ? labels : [name])),
  );
  return new Set(names.filter((name, index) => names.indexOf(name) !== index) as string[]);
}
