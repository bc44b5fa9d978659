import { apply } from '../language/forms/operation.ts';
import { binding, type Variable } from '../language/patterns.ts';
import { curried, tupled } from '../language/print/definitionText.ts';
import { unitText } from '../language/print/typeText.ts';
import { unwrapped } from '../language/settings/setting.ts';
import { type Declared, type Expression, type File, files, type Machine, type Printer } from '../language/terms.ts';
import { block, code, indented, joined, noted, stacked, type Text } from '../language/text.ts';
import { sameType, scalar, type Type } from '../language/types.ts';
import { inferred, type NormalForm, normalForm, plainSpelling, substituteUnit, type Unit } from '../language/units.ts';
import type { Value } from '../language/values.ts';
import { freeVariables, nodesOf } from '../language/walk.ts';
import { checked, formOf, type MeasureForm } from './checked.ts';
import { sameForm, unitOf } from './oracle.ts';
import { isNumber } from './primitives.ts';

export const styles = ['function', 'inline-function', 'static-method', 'instance-method', 'extension-method'] as const;

/** A definition that is generic in its units. The model's own have one type at every call. */
export interface Formula {
  readonly name: string;
  /** A `class` takes the arguments in its constructor, and must declare its unit parameters. */
  readonly style: (typeof styles)[number] | 'class';
  /** With units for which the body is well typed. The body reads them with the unit `_`. */
  readonly parameters: readonly Variable[];
  readonly body: Expression;
  /** The unit parameters that it declares, and that its parameters' types are written with. Without any it has `_`. */
  readonly declared: readonly string[];
  readonly file?: File;
}

/** The units that a call gives to declared parameters. */
export type Instance = Readonly<Record<string, Unit>>;

function unitFor({ parameters, body }: Formula, types: readonly Type[]): NormalForm | undefined {
  return unitOf(body, Object.fromEntries(parameters.map(({ name }, at) => [name, normalForm(types[at]?.unit)])));
}

/** What a call with arguments of these types gives, unless it is ill typed. */
export function resultOf(formula: Formula, instance: Instance, types: readonly Type[]): NormalForm | undefined {
  const fits = ({ type }: Variable, at: number): boolean => sameType(instanceOf(type, instance), types[at] as Type);
  return formula.declared.length === 0 || formula.parameters.every(fits) ? unitFor(formula, types) : undefined;
}

export function instanceOf(type: Type, instance: Instance): Type {
  const unit = type.unit && substituteUnit(type.unit, (name) => instance[name]);
  return scalar(type.name, plainSpelling(normalForm(unit)));
}

function definitionText(formula: Formula, printer: Printer): Declared {
  const { name, style, body, declared } = formula;
  const isDeclared = declared.length > 0;
  const parameters = formula.parameters.map((each) =>
    isDeclared ? each : { ...each, type: scalar(each.type.name, inferred) },
  );
  const types = parameters.map(({ type }) => type);
  const generic = isDeclared ? `<${declared.map((each) => `[<Measure>] ${each}`).join(', ')}>` : '';
  const result = isDeclared ? printer.type(scalar(body.type.name, plainSpelling(unitFor(formula, types) ?? {}))) : '';
  const defined = (head: string): Text =>
    block(
      `${head}${result && ` : ${result}`} =`,
      printer.from({ pinned: true, inline: style === 'inline-function' }, () => printer.text(body)),
    );
  const method = (start: string): Text => indented(defined(`${start}${name}${generic}${tupled(parameters, printer)}`));
  // A class with two unit parameters is told that one is constrained (measures/found-by-generators).
  const spurious = declared.length > 1 ? ['? warning FS0064'] : [];
  switch (style) {
    case 'class':
      return {
        text: stacked(
          `type ${name}${generic}${tupled(parameters, printer)} =`,
          indented(...defined('member _.Result').map((line) => noted([line], ...spurious))),
        ),
      };
    case 'static-method':
      return { text: stacked(`type Of_${name} =`, method('static member ')) };
    case 'instance-method':
      return { text: stacked(`type Of_${name}() =`, method('member _.')) };
    case 'extension-method':
      return { text: stacked('type System.String with', method('member _.')) };
    default: {
      const head = `${style === 'function' ? '' : 'inline '}${name}${generic}`;
      const signature = `val ${head} : ${types.map((type) => printer.type(type)).join(' -> ')} -> ${result}`;
      return { text: defined(`let ${head} ${curried(parameters, printer)}`), ...(isDeclared && { signature }) };
    }
  }
}

/** The nodes of an expression and of the formulas that it calls. */
export function allNodes(node: Expression): Expression[] {
  return nodesOf(node).flatMap((each) => {
    const { body } = formOf(each);
    return [each, ...(body ? nodesOf(body) : [])];
  });
}

/**
 * The reference checker refuses an instance method that takes a product or a power of its unit parameters, and a
 * constructor that takes a root of one.
 */
export function isMisread({ style, parameters, declared }: Formula): boolean {
  const isCompound = ({ type: { unit } }: Variable): boolean =>
    unit?.kind !== 'base' &&
    Object.entries(normalForm(unit)).some(
      ([name, by]) => declared.includes(name) && (style !== 'class' || by.bottom > 1n),
    );
  return ['instance-method', 'extension-method', 'class'].includes(style) && parameters.some(isCompound);
}

/** A call whose result is annotated with `type`. With `explicit`, it names the units of the instance. */
export function callFormula(
  formula: Formula,
  instance: Instance,
  explicit: boolean,
  type: Type,
  given: readonly Expression[],
): Expression {
  const { name, style, parameters, body, declared, file } = formula;
  const isWrong = (node: Expression): boolean => {
    const result = resultOf(
      formula,
      instance,
      node.parts.map((each) => each.type),
    );
    return !result || !sameForm(result, normalForm(node.type.unit));
  };
  const form: MeasureForm = {
    body,
    probe: isMisread(formula) ? 'compound-unit-in-a-member' : undefined,
    tag: style,
    tight: true,
    print(node, printer) {
      const home = file && files.indexOf(file) >= files.indexOf(printer.site.earliest) ? file : undefined;
      printer.declare(name, () => definitionText(formula, printer), home);
      printer.tag(declared.length > 0 ? 'declared-units' : 'inferred-units');
      // Left to inference, a wrong call might be right at other units.
      const units = explicit || isWrong(node) ? declared.map((each) => unitText(instance[each] as Unit, printer)) : [];
      const head = units.length > 0 ? `${name}<${units.join(', ')}>` : name;
      const listed = code`${head}(${joined(node.parts.map(printer.item), ', ')})`;
      const target = {
        'static-method': `Of_${name}.`,
        'instance-method': `Of_${name}().`,
        'extension-method': '"any".',
      };
      const call =
        style === 'class'
          ? code`${listed}.Result`
          : style === 'function' || style === 'inline-function'
            ? code`${head} ${joined(node.parts.map(printer.atom), ' ')}`
            : code`${target[style]}${listed}`;
      return code`(${call} : ${printer.type(node.type)})`;
    },
    evaluate(node, machine) {
      const values = node.parts.map(machine.evaluate);
      const enter = (scope: Machine, each: Variable, at: number): Machine =>
        scope.enter({ pattern: binding(each), body }, values[at] as Value) as Machine;
      return parameters.reduce(enter, machine).evaluate(body);
    },
    accepts: (node) =>
      isNumber(node.type) &&
      node.type.name === body.type.name &&
      node.parts.every((each, at) => each.type.name === parameters[at]?.type.name),
    *smaller(node) {
      for (const [index, inner] of [unwrapped(body), ...nodesOf(body).slice(1)].entries()) {
        const used = freeVariables(inner).map((each) => each.name);
        const keeps = (_: unknown, at: number): boolean => used.includes(parameters[at]?.name ?? '');
        const less = { ...formula, name: `${name}_${index}`, body: inner, parameters: parameters.filter(keeps) };
        if (used.length > 0) yield callFormula(less, instance, explicit, node.type, node.parts.filter(keeps));
      }
      if (style !== 'function')
        yield callFormula(
          { ...formula, name: `f${name}`, style: 'function' },
          instance,
          explicit,
          node.type,
          node.parts,
        );
      if (file)
        yield callFormula({ ...formula, name: `${name}_`, file: undefined }, instance, explicit, node.type, node.parts);
    },
  };
  return apply(checked(form, isWrong), type, ...given);
}
