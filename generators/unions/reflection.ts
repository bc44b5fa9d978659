import { constructorsOf } from '../language/constructors.ts';
import { literal, read } from '../language/forms/data.ts';
import { forEach } from '../language/forms/matching.ts';
import { observe } from '../language/forms/observe.ts';
import { apply, need, operation } from '../language/forms/operation.ts';
import { relation } from '../language/forms/operators.ts';
import { binding } from '../language/patterns.ts';
import { inSettings, type Source } from '../language/random/source.ts';
import { type Expression, type Script, Unsettled } from '../language/terms.ts';
import { bool, core, hasAttribute, sameType, string, type Type, typesIn } from '../language/types.ts';
import { boolValue, caseIndex, dataValue, stringValue, type Value } from '../language/values.ts';
import { sceneOf } from './isValues.ts';
import { fieldName, isHidden } from './oracle.ts';
import { isUnion, subjectOfNode, type UnionForm } from './reads.ts';

// The overloads that reach private cases are extensions, which need their namespace open.
const privately = `module Privately =
    open FSharp.Reflection
    let GetUnionCases (union: System.Type) = FSharpType.GetUnionCases(union, true)
    let GetUnionFields (value: obj, union: System.Type) = FSharpValue.GetUnionFields(value, union, true)
    let MakeUnion (case: UnionCaseInfo, fields: obj array) = FSharpValue.MakeUnion(case, fields, true)`;

interface Question {
  /** `$U` is the union's `System.Type`, `$Type` stands for `FSharpType` and `$Value` for `FSharpValue`. */
  readonly code: string;
  readonly type: Type;
  answer(value: Value, union: Type): Value;
  fits?(union: Type): boolean;
}

function ask({ code, type, answer, fits }: Question, subject: Expression): Expression {
  const unionOf = (node: Expression): Type => subjectOfNode(node) as Type;
  const form: UnionForm = {
    ...operation({
      code(node, printer) {
        const isPublic = !unionOf(node).declaration?.access;
        if (!isPublic) need(privately, printer);
        const named = code.replace(/\$(Type|Value)/g, isPublic ? 'FSharp.Reflection.FSharp$1' : 'Privately');
        return named.replaceAll('$U', () => `typeof<${printer.type(unionOf(node))}>`);
      },
      meaning: ([value], node) => answer(value as Value, unionOf(node)),
      accepts: (node) => isUnion(unionOf(node)) && sameType(node.type, type) && fits?.(unionOf(node)) !== false,
    }),
    onUnion: true,
  };
  return apply(form, type, subject);
}

const strings = core('array', string);
const texts = (all: readonly string[]): Value => dataValue(strings, 'items', all.map(stringValue));
const opened = '(let case, fields = $Value.GetUnionFields(box $1, $U) in';
const remade = '$Value.MakeUnion(case, fields)';
const hasEquality = (union: Type): boolean =>
  ![...typesIn(union)].some((each) => hasAttribute(each, 'NoEquality') || hasAttribute(each, 'ReferenceEquality'));

const questions = {
  cases: {
    code: '($Type.GetUnionCases($U) |> Array.map (fun case -> string case.Tag + "=" + case.Name))',
    type: strings,
    answer: (_, union) => texts(constructorsOf(union).map(({ name }, tag) => `${tag}=${name}`)),
  },
  fields: {
    code: '[| for case in $Type.GetUnionCases($U) do for field in case.GetFields() -> field.Name |]',
    type: strings,
    answer: (_, union) =>
      texts(constructorsOf(union).flatMap((each) => each.fields.map((_, at) => fieldName(each, at)))),
    // What FSharp.Core calls its fields is not part of the language.
    fits: ({ declaration }) => declaration !== undefined,
  },
  opened: {
    code: `${opened} [| string case.Tag; case.Name; string fields.Length |])`,
    type: strings,
    answer: (value) => texts([String(caseIndex(value)), value.name, String(value.parts.length)]),
  },
  remade: {
    code: `${opened} unbox<$T1> (${remade}) = $1)`,
    type: bool,
    answer: () => boolValue(true),
    fits: hasEquality,
  },
  reopened: {
    code: `${opened} (fst ($Value.GetUnionFields(${remade}, $U))).Name)`,
    type: string,
    answer: ({ name }) => stringValue(name),
  },
} satisfies Record<string, Question>;

/** A field of a value, or of the value that is made of its fields again. */
function fieldQuestion(type: Type, position: number, isRemade: boolean): Question {
  return {
    code: `${opened} unbox<$T> (${isRemade ? `(snd ($Value.GetUnionFields(${remade}, $U)))` : 'fields'}[${position}]))`,
    type,
    answer({ parts }) {
      const field = parts[position];
      if (!field || !sameType(field.type, type)) throw new Unsettled();
      return field;
    },
  };
}

/** Lists the cases of a union, then takes a value of each apart and builds it again. */
export function reflectOn(source: Source, union: Type): Script {
  const { dice } = source;
  const { all, values, definitions } = sceneOf(source, union);
  const settled = (node: Expression): Expression => inSettings(source, node, dice.between(0, 1));
  const onEach = (name: keyof typeof questions): [string, Expression] => {
    const each = source.variable(union);
    return [name, forEach(binding(each), all, observe(name, settled(ask(questions[name], read(each)))))];
  };
  const onType = (name: 'cases' | 'fields'): [string, Expression] => [
    name,
    observe(name, settled(ask(questions[name], all))),
  ];
  const fields = (isHidden(union) ? [] : values).flatMap((value) =>
    value.parts.flatMap((field, position) => (hasEquality(field.type) ? [{ value, field, position }] : [])),
  );
  const onField = ({ value, field, position }: (typeof fields)[number]): [string, Expression] => {
    const found = ask(fieldQuestion(field.type, position, dice.chance(60)), literal(value));
    return ['field', observe('field', relation('equal', settled(found), literal(field)))];
  };
  const lines = [
    onType(union.declaration && dice.chance(40) ? 'fields' : 'cases'),
    onEach(dice.chance(55) ? 'opened' : hasEquality(union) ? 'remade' : 'reopened'),
    ...dice.some(fields, dice.chance(60) ? 1 : 0).map(onField),
  ];
  return { statements: lines.map(([label, body]) => ({ label, body })), definitions, start: source.start };
}
