import type { Pattern, Test } from '../patterns.ts';
import type { Printer } from '../terms.ts';
import { asLines, code, enclosed, type Fragment, identifier, joined, stacked, type Text } from '../text.ts';
import { typeKey, typeTag } from '../types.ts';
import { constantText, labelsOf, qualified } from './names.ts';

/** With `spread`, no two alternatives start on one line. */
export function patternText(pattern: Pattern, printer: Printer, spread: boolean): Text {
  const first = pattern.parts[0] as Pattern;
  const atom = (part: Pattern): Text => enclosed(printer.pattern(part));
  switch (pattern.kind) {
    case 'any':
      return asLines('_');
    case 'or': {
      printer.tag('or');
      const parts = pattern.parts.map((part) => (part.kind === 'as' ? atom(part) : printer.pattern(part)));
      if (!spread) return joined(parts, ' | ');
      return code`(${stacked('', ...parts.map((text, index) => code`${index === 0 ? ' ' : '|'} ${text}`))})`;
    }
    case 'and':
      printer.tag('and');
      return joined(pattern.parts.map(atom), ' & ');
    case 'as':
      if (first.kind === 'any') return asLines(pattern.name);
      printer.tag('as');
      return code`(${atom(first)} as ${pattern.name})`;
    case 'test': {
      printer.tag(
        pattern.view?.tag ?? `${pattern.type.kind === 'scalar' ? 'constant' : typeTag(pattern.type)}-pattern`,
      );
      const text = asLines(testText(pattern, printer));
      return pattern.spelling === 'annotated' ? code`(${enclosed(text)}: ${printer.type(pattern.type)})` : text;
    }
  }
}

function testText(test: Test, printer: Printer): Fragment {
  const { type, name, parts, view, spelling } = test;
  const atom = (part: Pattern): Text => enclosed(printer.pattern(part));
  const item = (part: Pattern): Text => (part.kind === 'test' ? printer.pattern(part) : atom(part));
  const applied = (head: string): Fragment => {
    if (parts.length === 0) return head;
    return parts.length === 1 ? code`${head} ${atom(parts[0] as Pattern)}` : code`${head} (${items(parts, ', ')})`;
  };
  const items = (all: readonly Pattern[], separator: string): Text => joined(all.map(item), separator);
  const labels = labelsOf(type, name);
  // By name: all the fields, those that ask for something, or those in reverse.
  const labelled = (write: (label: string) => string): Text => {
    const asking = [...parts.entries()].filter(([, { kind }]) => kind !== 'any');
    const fields = spelling && asking.length > 0 ? asking : [...parts.entries()];
    const ordered = spelling === 'reversed' ? fields.reverse() : fields;
    return joined(
      ordered.map(([index, part]) => code`${write(labels[index] as string)} = ${atom(part)}`),
      '; ',
    );
  };

  if (view) {
    if (type.declaration) printer.type(type);
    printer.declare(view.definition, () => view.definition);
    return applied(name);
  }
  if (type.kind === 'scalar') return constant(test, printer);
  if (type.kind === 'tuple') return code`${type.struct ? 'struct ' : ''}(${items(parts, ', ')})`;
  if (type.kind === 'boxed') {
    const held = parts[0] as Pattern;
    return code`(:? (${printer.type(held.type)})${held.kind === 'any' ? '' : code` as ${atom(held)}`})`;
  }
  if (type.name === 'array') return parts.length === 0 ? '[||]' : code`[| ${items(parts, '; ')} |]`;
  if (type.name === 'list') {
    const all = spelling === 'labelled' ? undefined : listItems(test);
    return parts.length === 0 ? '[]' : all ? code`[ ${items(all, '; ')} ]` : joined(parts.map(atom), ' :: ');
  }
  if (type.declaration?.kind === 'record') return code`{ ${labelled((label) => qualified(type, label, printer))} }`;
  const head = qualified(type, name, printer);
  if (parts.length === 0 || !spelling || !type.declaration) return applied(head);
  if (parts.every(({ kind }) => kind === 'any')) return `${head} _`;
  return parts.every((_, index) => labels[index]) ? code`${head} (${labelled(identifier)})` : applied(head);
}

function constant({ type, name, text = name, spelling }: Test, printer: Printer): string {
  const literal = constantText(type, text, printer);
  if (spelling !== 'named' || ['unit', 'decimal'].includes(type.name) || name === 'null') return literal;
  const spelled = `${typeKey(type)} ${text}`.replace(
    /[^a-z\d]/gi,
    (sign) => `_${sign === ' ' ? '' : sign.charCodeAt(0)}`,
  );
  printer.tag('named-constant');
  printer.declare(`literal ${spelled}`, () => {
    const value = constantText(type, text, printer);
    return {
      text: `[<Literal>]\nlet The_${spelled} = ${value}`,
      signature: `[<Literal>]\nval The_${spelled}: ${printer.type(type)} = ${value}`,
    };
  });
  return `The_${spelled}`;
}

function listItems(pattern: Pattern): Pattern[] | undefined {
  if (pattern.kind !== 'test' || pattern.view) return undefined;
  const [head, tail] = pattern.parts;
  if (!head || !tail) return [];
  const rest = listItems(tail);
  return rest && [head, ...rest];
}
