export interface Line {
  readonly code: string;
  /** The markers that end the line, as strings, and the nodes of the model that start on it. */
  readonly notes: readonly (string | object)[];
}

/** Lines of F#, at least one, indented relative to the first. */
export type Text = readonly Line[];
export type Fragment = Text | string;

export function asLines(fragment: Fragment): Text {
  return typeof fragment === 'string' ? fragment.split('\n').map((code) => ({ code, notes: [] })) : fragment;
}

/** Side by side. The later lines of a fragment stay under its first, which is all that the offside rule asks. */
export function beside(fragments: readonly Fragment[]): Text {
  const lines: Line[] = [{ code: '', notes: [] }];
  for (const fragment of fragments) {
    const [first, ...rest] = asLines(fragment) as [Line, ...Line[]];
    const last = lines.pop() as Line;
    lines.push({ code: last.code + first.code, notes: [...last.notes, ...first.notes] });
    for (const { code, notes } of rest) lines.push({ code: ' '.repeat(last.code.length) + code, notes });
  }
  return lines;
}

export function code(strings: TemplateStringsArray, ...fragments: readonly (Fragment | undefined)[]): Text {
  return beside(strings.flatMap((text, index) => [text, fragments[index] ?? '']));
}

export function joined(fragments: readonly Fragment[], separator: string): Text {
  return beside(fragments.flatMap((fragment, index) => (index === 0 ? [fragment] : [separator, fragment])));
}

export function stacked(...fragments: readonly Fragment[]): Text {
  return fragments.flatMap(asLines);
}

export function indented(...fragments: readonly Fragment[]): Text {
  return stacked(...fragments).map(({ code, notes }) => ({ code: `    ${code}`, notes }));
}

/** The body after the head, on the same line if both are short. */
export function block(head: Fragment, body: Fragment): Text {
  const [above, below] = [asLines(head), asLines(body)];
  const fits = above.length + below.length === 2 && flat(above).length + flat(below).length < 110;
  return fits ? code`${above} ${below}` : stacked(above, indented(below));
}

/** Puts markers, written as in a case but without `//~`, or nodes of the model, on the first line. */
export function noted(fragment: Fragment, ...notes: Line['notes']): Text {
  const [first, ...rest] = asLines(fragment) as [Line, ...Line[]];
  return [{ code: first.code, notes: [...notes, ...first.notes] }, ...rest];
}

export function flat(text: Text): string {
  return text.map(({ code }) => code).join('\n');
}

const quoted = /"""[^"]*"""|@?"(?:\\.|[^"\\])*"|'(?:\\[^']+|[^'\\])'B?|``.*?``/g;

/** The text in a form that can be an argument or an operand. */
export function enclosed(text: Text): Text {
  const bare = flat(text).replace(quoted, 'q');
  return /^[\p{L}\d_.']+$/u.test(bare) || isBracketed(bare) ? text : code`(${text})`;
}

function isBracketed(bare: string): boolean {
  let depth = 0;
  for (let at = 0; at < bare.length; at++) {
    const character = bare.charAt(at);
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth--;
    if (depth === 0) return at > 0 && at === bare.length - 1;
  }
  return false;
}

export function identifier(name: string): string {
  return /^\p{L}[\p{L}\d_']*$/u.test(name) ? name : `\`\`${name}\`\``;
}
