import type { Program } from '../../corpus/case.ts';
import { asText } from '../asText.ts';
import type { Union } from './model.ts';
import { generatedFieldName } from './oracle.ts';
import { declaration, fieldName, typeName, valuesBinding } from './printer.ts';

/** Lists the cases of a union, then takes a value of each apart and builds it again. */
export function printReflection(union: Union): Program {
  const { cases, access, core } = union;
  const reach = access === 'public' ? '' : ', true';
  const type = `typeof<${typeName(union)}>${reach}`;
  const source = [
    'open FSharp.Reflection',
    ...declaration(union),
    valuesBinding(union),
    `for case in FSharpType.GetUnionCases(${type}) do`,
    '    let value = values[case.Tag]',
    `    let found, fields = FSharpValue.GetUnionFields(value, ${type})`,
    `    let made = unbox (FSharpValue.MakeUnion(case, fields${reach}))`,
    '    printfn "%d %s %s %d %b" case.Tag case.Name found.Name fields.Length (value = made)',
    // What FSharp.Core calls its fields is not part of the language.
    ...(core ? [] : ['    for field in case.GetFields() do printfn "%s" field.Name']),
  ];
  const stdout = cases.flatMap((unionCase, tag) => [
    `${tag} ${unionCase.name} ${unionCase.name} ${unionCase.fields.length} true`,
    ...(core ? [] : unionCase.fields).map(
      (_, position) => fieldName(union, unionCase, position) ?? generatedFieldName(unionCase, position),
    ),
  ]);
  return { source: asText(source), stdout: asText(stdout) };
}
