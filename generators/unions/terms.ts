import { times } from '../dice.ts';
import { constructorsOf } from '../language/constructors.ts';
import { isConstruct, literal, read } from '../language/forms/data.ts';
import { letIn } from '../language/forms/matching.ts';
import { observe } from '../language/forms/observe.ts';
import { apply, operation } from '../language/forms/operation.ts';
import { inSettings, type Source } from '../language/random/source.ts';
import type { Recipe } from '../language/scripted.ts';
import { type Expression, type Form, type Script, Unsettled } from '../language/terms.ts';
import { bool, declared, int, parameter, recursive, scalar, string, type Type } from '../language/types.ts';
import { boolValue, dataValue, scalarValue, stringValue, type Value } from '../language/values.ts';
import { nodesIn, nodesOf, part } from '../language/walk.ts';
import { noEquality } from './subjects.ts';

const isTerm = ({ type }: { readonly type: Type }): boolean => type.declaration?.kind === 'union';

/** Structured formatting: parentheses go round several fields, and round a lone case that has fields itself. */
export function spell({ name, parts }: Value): string {
  const [first] = parts;
  if (first === undefined) return name;
  return `${name} ${parts.length === 1 && first.parts.length === 0 ? spell(first) : `(${parts.map(spell).join(', ')})`}`;
}

/** What calls the generated `ToString`, by feature tag. */
const routes = {
  'by-method': '$1.ToString()',
  'by-string': 'string $1',
  'by-object': '(box $1).ToString()',
  'by-interpolation': '(let term = $1 in $"{term}")',
  'by-format': 'sprintf "%O" $1',
};

function toText(tag: string, code: string): Form {
  return operation({
    tag,
    code,
    meaning([term]) {
      const text = spell(term as Value);
      // Longer values are broken over lines, by rules that the language does not fix.
      if (text.length > 50) throw new Unsettled();
      return stringValue(text);
    },
    accepts: (node) => isTerm(part(node)),
  });
}

const textForms = Object.entries(routes).map(([tag, code]) => toText(tag, code));

/** A union that holds itself, or a struct that holds such a union. Its first case has no fields. */
function randomTerms(source: Source, inner?: Type): Type {
  const { dice } = source;
  const [name, letters] = inner ? ['Outer', 'PQR'] : ['Term', 'ABCDE'];
  const parameters = dice.chance(25) ? [parameter("'T")] : [];
  const self = inner ?? recursive(name, ...parameters);
  const leaves = [int, bool, string, dice.chance(30) ? scalar('int', { kind: 'base', name: 'm' }) : int];
  const cases = [...letters].map((letter, index) => {
    const fields = times(index === 0 ? 0 : dice.pick([1, 1, 2, 3, 4]), () =>
      dice.pick([...leaves, ...parameters, self, self, self]),
    );
    return {
      name: letter,
      fields,
      labels: inner || dice.chance(25) ? fields.map((_, at) => `field${index}${at}`) : undefined,
    };
  });
  const attributes = [...(inner ? ['Struct'] : []), ...(dice.chance(25) ? ['RequireQualifiedAccess'] : []), noEquality];
  const access = !inner && dice.chance(20) ? dice.pick(['private', 'internal'] as const) : undefined;
  return declared(
    { kind: 'union', name, attributes, parameters, cases, access },
    parameters.map(() => dice.pick(leaves)),
  );
}

function randomField(source: Source, type: Type, depth: number): Value {
  const { dice, wanted } = source;
  if (type.name === 'int') return scalarValue(type, BigInt(dice.between(-2, 12)));
  if (type.name === 'bool') return boolValue(dice.chance(50));
  if (type.name === 'string') return stringValue(wanted ? 'a b' : dice.pick(['', 'a', 'C', '0', 'a,b', '(a)']));
  const { name, fields } = dice.pick(constructorsOf(type).slice(0, depth > 0 ? undefined : 1));
  const term = dataValue(
    type,
    name,
    fields.map((each) => randomField(source, each, depth - 1)),
  );
  return spell(term).length <= 50 ? term : randomField(source, type, depth - 1);
}

function draw(source: Source): Script {
  const { dice } = source;
  const inner = randomTerms(source);
  const types = [inner, ...(dice.chance(25) ? [randomTerms(source, inner)] : [])];
  const statements = times(2, () => {
    const variable = source.variable(dice.pick(types));
    const value = literal(randomField(source, variable.type, 3));
    const text = inSettings(
      source,
      apply(dice.chance(40) ? (textForms[0] as Form) : dice.pick(textForms), string, read(variable)),
    );
    const label = nodesOf(value).some(isSpaced) ? 'spaced' : 'text';
    return { label, body: letIn(variable, value, observe(label, text)) };
  });
  return { statements, start: source.start };
}

/** Fable puts brackets round a lone string that holds a space. */
const isSpaced = (node: Expression): boolean =>
  isConstruct(node) && node.parts.length === 1 && String(part(node).value?.atom).includes(' ');

function shapeOf({ parts }: { readonly parts: readonly { readonly type: Type }[] }): string {
  if (!parts[0]) return 'no-fields';
  return parts.length > 1 ? 'several-fields' : isTerm(parts[0]) ? 'lone-case' : 'lone-leaf';
}

export const termRecipe: Recipe = {
  draw,
  features: ['no-fields', 'lone-leaf', 'lone-case', 'several-fields', 'struct-union', ...Object.keys(routes)],
  known: { 'spaced-string': { percent: 3, isIn: (script) => nodesIn(script).some(isSpaced) } },
  tags: (script) => nodesIn(script).filter(isConstruct).filter(isTerm).map(shapeOf),
};
