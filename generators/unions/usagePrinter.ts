import type { Program } from '../../corpus/case.ts';
import { asText } from '../asText.ts';
import {
  generatedProposal,
  type Member,
  type Probe,
  type Union,
  type UnionCase,
  type Usage,
  userDefinedProposal,
} from './model.ts';
import { answers, clash, refusals, testedCase } from './oracle.ts';
import { construction, declaration, identifier, indent, row, rowPrinter, typeName, valuesBinding } from './printer.ts';

/** `proposal` is the one that the property is scoped to, and so is sure to be claimed. */
export function printUsage(usage: Usage, proposal?: string): Program {
  const { union, members, probes, runs } = usage;
  const legal = ['never', ...(proposal === userDefinedProposal ? ['unless-user-defined'] : [])];
  // A call of a clashing member may be ambiguous, and that error may stop a compiler before it looks for clashes.
  const called = runs && members.every(({ name }) => legal.includes(clash(union, name))) ? members : [];
  const shown = runs ? probes : [];
  const definition = [
    ...declaration(union, (unionCase) => caseMarker(usage, unionCase)),
    ...indent(members.map((member, index) => memberDeclaration(member, index) + clashMarkers(union, member))),
    ...indent(probes.flatMap((probe, index) => forwardingMember(usage, probe, index))),
    ...(shown.length + called.length > 0 ? [valuesBinding(union)] : []),
  ];
  const uses = [
    ...(shown.length > 0 ? [rowPrinter] : []),
    ...probes.flatMap((probe, index) => probeLines(usage, probe, index)),
    ...called.map((member) => `printfn "%d" (${call(union, member)})`),
  ];
  const output = [...shown.map(({ property }) => row(answers(union, property))), ...called.map((_, n) => `${n}`)];
  return { source: asText(layout(usage, definition, uses)), ...(output.length > 0 && { stdout: asText(output) }) };
}

function layout({ union, outside }: Usage, definition: string[], uses: string[]): string[] {
  if (union.access === 'public') return [...definition, ...uses];
  return ['module Home =', ...indent(definition), ...(outside ? ['open Home', ...uses] : indent(uses))];
}

function memberDeclaration({ name, form }: Member, result: number): string {
  const head = form === 'static' ? 'static member ' : 'member _.';
  return `${head}${identifier(name)}${form === 'method' ? '(extra: int) = extra +' : ' ='} ${result}`;
}

function call(union: Union, { name, form }: Member): string {
  return `${form === 'static' ? typeName(union) : 'values[0]'}.${identifier(name)}${form === 'method' ? '(0)' : ''}`;
}

/** Where the generated property exists, the clash may also be reported as a duplicate of it, at either place. */
function clashMarkers(union: Union, { name }: Member): string {
  return {
    never: '',
    always: ' //~ error FS0023 //~? error',
    'unless-user-defined': ` //~ [!${userDefinedProposal}] error FS0023 //~? [<9.0] error FS0023 //~? [${generatedProposal}] error`,
  }[clash(union, name)];
}

function caseMarker({ union, members }: Usage, unionCase: UnionCase): string {
  if (!members.some(({ name }) => testedCase(union, name) === unionCase)) return '';
  return union.cases.length > 1 ? ' //~? error' : ` //~? [${generatedProposal}] error`;
}

function refusalMarkers(usage: Usage, { property }: Probe): string {
  return refusals(usage, property)
    .map(({ when, code }) => ` //~ ${when.length > 0 ? `[${when.join(', ')}] ` : ''}error${code ? ` ${code}` : ''}`)
    .join('');
}

function forwardingMember(usage: Usage, probe: Probe, index: number): string[] {
  if (probe.route !== 'member') return [];
  const markers = refusalMarkers({ ...usage, outside: false }, probe);
  return [`member value.Test${index} = value.${identifier(probe.property)}${markers}`];
}

function probeLines(usage: Usage, probe: Probe, index: number): string[] {
  const { union } = usage;
  const property = identifier(probe.property);
  const markers = refusalMarkers(usage, probe);
  if (!usage.runs) return [`let test${index} (value: ${typeName(union)}) : bool = value.${property}${markers}`];
  switch (probe.route) {
    case 'loop':
      return [`show [| for value in values -> value.${property} |]${markers}`];
    case 'shorthand':
      return [`show (values |> Array.map _.${property})${markers}`];
    case 'element':
      return [`show (Array.init values.Length (fun index -> values[index].${property}))${markers}`];
    case 'constructed':
      return [
        `show [| ${union.cases.map((each) => `(${construction(union, each)}).${property}`).join('; ')} |]${markers}`,
      ];
    case 'constraint':
      return [
        `let inline test${index} (value: ^V) = (^V: (member ${property}: bool) value)`,
        `show (values |> Array.map test${index})`,
      ];
    case 'member':
      return [`show (values |> Array.map _.Test${index})`];
  }
}
