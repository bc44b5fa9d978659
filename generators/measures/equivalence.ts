import { fieldsOf } from '../language/constructors.ts';
import { field, literal, read } from '../language/forms/data.ts';
import { apply, need, type Operation, operation } from '../language/forms/operation.ts';
import { fraction } from '../language/fraction.ts';
import { unitText } from '../language/print/typeText.ts';
import type { Source } from '../language/random/source.ts';
import type { Recipe } from '../language/scripted.ts';
import type { Expression, Form, Printer } from '../language/terms.ts';
import { arrow, bool, type Declaration, declared, sameType, scalar, type Type, typesIn } from '../language/types.ts';
import { normalForm, plainSpelling, product, type Unit } from '../language/units.ts';
import { part } from '../language/walk.ts';
import { areAlike, carriers, holding, phantom, plainData, ratio } from './carriers.ts';
import { aboutUnits, checked, tagged } from './checked.ts';
import { fit, isNumber, primitives, primitiveTags, randomPrimitive } from './primitives.ts';
import { randomPair, randomSlip, spellingTags, tagsOfSpelling } from './spellings.ts';
import { scriptOfPairs } from './statements.ts';

/** Declares a type of its own around the type of a node, and gives its name. */
function holder(kind: Declaration['kind'], { type }: Expression, printer: Printer): string {
  const name = printer.fresh('Holder');
  const cases = [
    { name: kind === 'union' ? `Of${name}` : 'new', fields: [type], labels: ['Held'], mutable: kind === 'class' },
  ];
  return printer.type(declared({ kind, name, cases, attributes: kind === 'class' ? [] : plainData }));
}

/** Where a value of any type meets the type `$T` that is asked for. */
const places: Readonly<Record<string, Operation['code']>> = {
  annotation: '($1 : $T)',
  list: 'List.head ([ $1 ] : $T list)',
  function: '(id : $T -> $T) $1',
  branch: '(if string 1 = "" then Unchecked.defaultof<$T> else $1)',
  assignment: '(let mutable slot = Unchecked.defaultof<$T> in slot <- $1; slot)',
  field: (node, printer) => `({ ${holder('record', node, printer)}.Held = $1 }).Held`,
  case(node, printer) {
    const name = holder('union', node, printer);
    return `(match Of${name} $1 with Of${name} held -> held)`;
  },
  constructor: (node: Expression, printer: Printer) => `${holder('class', node, printer)}($1).Held`,
  setter: (node, printer) => `${holder('class', node, printer)}(Unchecked.defaultof<$T>, Held = $1).Held`,
};

/** The same, for a number. */
const numberPlaces: Readonly<Record<string, Operation['code']>> = {
  alias: ({ type }, printer) => `($1 : ${printer.type({ ...type, name: primitives[type.name]?.alias ?? type.name })})`,
  'explicit-argument'({ type }, printer) {
    const [name, number] = [`keep_${type.name}`, `${type.name}<'u>`];
    const head = `${name}<[<Measure>] 'u>`;
    need({ text: `let ${head} (x: ${number}) = x`, signature: `val ${head} : ${number} -> ${number}` }, printer);
    return `${name}<${unitText(type.unit as Unit, printer)}> $1`;
  },
};

const unitsIn = (type: Type): Unit[] => [...typesIn(type)].flatMap(({ unit }) => unit ?? []);

function meeting(tag: string, code: Operation['code'], fits: (node: Expression) => boolean): Form {
  const form = operation({
    tag: `in-${tag}`,
    code(node, printer) {
      const { type, value } = part(node);
      printer.tag(...[node.type, type].flatMap(unitsIn).flatMap(tagsOfSpelling));
      if (value && tag === 'annotation') printer.tag('in-constant');
      if (type.name === 'Box') printer.tag('in-record');
      return typeof code === 'string' ? code : code(node, printer);
    },
    accepts: (node) => areAlike(node.type, part(node).type) && fits(node),
    smaller: (node) => [{ ...node, form: anyMeetings[0] as Form }],
  });
  return checked(form, (node) => !sameType(node.type, part(node).type));
}

const isMeasured = ({ type }: Expression): boolean => isNumber(type) && type.unit !== undefined;
const anyMeetings: Form[] = Object.entries(places).map(([tag, code]) => meeting(tag, code, () => true));
const numberMeetings = Object.entries(numberPlaces).map(([tag, code]) => meeting(tag, code, isMeasured));

/** A constant as a pattern. It is part of the form, as it must never become a variable. */
function inPattern(constant: Expression): Form {
  const code: Operation['code'] = (_, printer) => {
    printer.tag(...unitsIn(constant.type).flatMap(tagsOfSpelling));
    return `(match $1 with ${printer.text(constant)[0]?.code} -> true | _ -> false)`;
  };
  const accepts = (node: Expression): boolean => areAlike(constant.type, part(node).type) && sameType(node.type, bool);
  return checked(operation({ tag: 'in-pattern', code, accepts }), (node) => !sameType(constant.type, part(node).type));
}

/** A number whose unit comes from putting two units into the type of a field. */
function fromField(source: Source, { name, unit }: Type): Expression {
  const bottom = randomSlip(source.dice);
  const top = plainSpelling(product(normalForm(unit), bottom));
  const node = field(read(source.variable(ratio(name, top, plainSpelling(bottom)))), 0);
  const accepts = (each: Expression): boolean =>
    part(each).type.name === `Ratio_${name}` && sameType(each.type, fieldsOf(part(each).type, 'new', 1)?.[0] as Type);
  return { ...node, form: { ...node.form, tag: 'from-field', accepts } };
}

function randomMeeting(source: Source, equal: boolean): Expression {
  const { dice } = source;
  const primitive = randomPrimitive(dice);
  const [from, to] = randomPair(dice, equal);
  const [given, wanted] = [scalar(primitive, from), scalar(primitive, to)];
  const one = fit(given, fraction(1));
  const [tag, carrier] = dice.pick(Object.entries(carriers));
  const meet = (type: Type, value: Expression, forms = anyMeetings): Expression =>
    apply(dice.chance(25) ? (anyMeetings[0] as Form) : dice.pick(forms), type, value);
  const forNumber = [...anyMeetings, ...numberMeetings, ...numberMeetings];
  return dice.either(
    [9, () => meet(wanted, literal(one), forNumber)],
    [2, () => meet(wanted, fromField(source, given), forNumber)],
    [2, () => apply(inPattern(literal(one)), bool, read(source.variable(wanted)))],
    [2, () => meet(phantom(to), read(source.variable(phantom(from))))],
    [1, () => meet(arrow(wanted, bool), read(source.variable(arrow(given, bool))))],
    [5, () => tagged(tag, meet(carrier(wanted, plainData), literal(holding(carrier(given, plainData), one))))],
  );
}

export const equivalenceRecipe: Recipe = {
  draw: (source) => scriptOfPairs(source, 4, 'unit', randomMeeting),
  ...aboutUnits,
  features: [
    ...[...Object.keys({ ...places, ...numberPlaces }), 'constant', 'record', 'pattern'].map((place) => `in-${place}`),
    ...[...Object.keys(carriers), 'from-field', ...spellingTags, ...primitiveTags, 'ill-typed'],
  ],
};
