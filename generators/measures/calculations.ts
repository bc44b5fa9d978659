import { times } from '../dice.ts';
import { literal, read } from '../language/forms/data.ts';
import { fraction } from '../language/fraction.ts';
import type { Variable } from '../language/patterns.ts';
import { inSettings, type Source } from '../language/random/source.ts';
import type { Recipe } from '../language/scripted.ts';
import { type Expression, files, type Script } from '../language/terms.ts';
import { scalar, type Type } from '../language/types.ts';
import { inferred, type NormalForm, normalForm, plainSpelling, power, product, type Unit } from '../language/units.ts';
import type { Value } from '../language/values.ts';
import { nodesOf } from '../language/walk.ts';
import { aboutUnits, formOf, wrongUnitsIn } from './checked.ts';
import { mapConstants, randomExpression, spelled } from './expressions.ts';
import { callFormula, type Formula, instanceOf, isMisread, resultOf, styles } from './formulas.ts';
import { knownCalculations, labelOf, withNode } from './known.ts';
import { annotated, operators } from './operators.ts';
import { primitiveTags, randomPrimitive } from './primitives.ts';
import { baseUnits, randomExponent, randomForm, randomSlip } from './spellings.ts';
import { scriptOf, traced } from './statements.ts';

const misread = 'compound-unit-in-a-member';

const constantsIn = (node: Expression): Expression[] => [...new Set(nodesOf(node).filter(({ value }) => value))];
const withType = ({ value }: Expression, type: Type): Expression => literal({ ...(value as Value), type });

function slipped({ dice }: Source, { name, unit }: Type): Type {
  return scalar(name, plainSpelling(product(normalForm(unit), randomSlip(dice))));
}

function primitiveFor({ dice, wanted }: Source): string {
  return wanted === 'large-decimal-remainder' ? 'decimal' : randomPrimitive(dice);
}

function randomBody(source: Source, primitive: string): Expression {
  return randomExpression(
    source,
    primitive,
    source.dice.chance(25) ? { m: fraction(1) } : randomForm(source.dice),
    source.dice.pick([1, 2, 2]),
  );
}

/** Now and then an operand stands in a setting, or says when it is evaluated. */
function withRestlessOperands(source: Source, node: Expression, traces: boolean): Expression {
  const parts = node.parts.map((each, at) => {
    const inner = withRestlessOperands(source, each, traces);
    if (traces && source.dice.chance(6)) return traced(at + 1, inner);
    return source.dice.chance(3) ? inSettings(source, inner, 1) : inner;
  });
  return parts.length === 0 ? node : { ...node, parts };
}

function drawArithmetic(source: Source): Script {
  const { dice } = source;
  const faulty = dice.chance(33);
  const line = (): [string, Expression] => {
    const primitive = primitiveFor(source);
    const right = randomBody(source, primitive);
    const odd = faulty && dice.chance(55) ? dice.pick(constantsIn(right)) : undefined;
    const body = odd
      ? mapConstants(right, (each) => (each === odd ? withType(each, slipped(source, each.type)) : each))
      : right;
    const type = spelled(source, primitive, normalForm(body.type.unit));
    const node = annotated(faulty && !odd && dice.chance(50) ? slipped(source, type) : type, body);
    if (wrongUnitsIn(node) > 1) return line();
    return [labelOf(right), faulty ? node : withRestlessOperands(source, node, true)];
  };
  return scriptOf(source, faulty, times(4, line));
}

/** Makes a function of an expression. Its arguments are the constants that it gives back. */
function randomFormula(source: Source, whole: Expression): [Formula, Expression[]] {
  const { dice } = source;
  const declares = source.wanted === misread || dice.chance(35);
  const passed = constantsIn(whole).filter((_, at) => at === 0 || declares || dice.chance(83));
  // No constant but zero can have a unit parameter.
  const fixed = nodesOf(whole).flatMap(({ form, type }) =>
    form.tag === 'convert' ? Object.keys(normalForm(type.unit)) : [],
  );
  const renamed = (form: NormalForm): NormalForm =>
    Object.fromEntries(
      Object.entries(form).map(([name, by]) => [declares && !fixed.includes(name) ? `'${name}` : name, by]),
    );
  const parameters = passed.map(({ type }) =>
    source.variable(scalar(type.name, plainSpelling(renamed(normalForm(type.unit))))),
  );
  const body = mapConstants(whole, (each) => {
    const parameter: Variable | undefined = parameters[passed.indexOf(each)];
    return parameter ? read({ ...parameter, type: scalar(each.type.name, inferred) }) : each;
  });
  const names = new Set(parameters.flatMap(({ type }) => Object.keys(normalForm(type.unit))));
  const declared = [...names].filter((name) => name.startsWith("'"));
  const homes = files.filter((file) => source.settings.some(({ tag }) => tag === `within-${file}`));
  const formula: Formula = {
    name: source.fresh('formula'),
    style: dice.pick([...styles, 'inline-function', ...(declared.length > 0 ? (['class', 'class'] as const) : [])]),
    parameters,
    body: dice.chance(40) ? inSettings(source, body, 1) : body,
    declared,
    file: homes.length > 0 ? dice.pick(homes) : undefined,
  };
  const isUnwanted = isMisread(formula) && source.wanted !== misread;
  return [
    isUnwanted ? { ...formula, style: dice.pick(['function', 'inline-function', 'static-method']) } : formula,
    passed,
  ];
}

function randomCall(source: Source, [formula, passed]: [Formula, Expression[]], faulty: boolean): Expression {
  const { dice } = source;
  const { parameters, declared, body } = formula;
  const by = dice.either([1, () => fraction(0)], [1, () => fraction(1)], [6, () => randomExponent(dice)]);
  const isUniform = dice.chance(60);
  const unitFor = (name: string): Unit =>
    plainSpelling(isUniform ? power({ [name.replace("'", '')]: fraction(1) }, by) : randomForm(dice));
  const instance = Object.fromEntries(
    (declared.length > 0 ? declared : baseUnits).map((name) => [name, unitFor(name)]),
  );
  const odd = dice.chance(faulty ? 70 : 30) ? dice.between(-1, parameters.length - 1) : undefined;
  const types = parameters
    .map(({ type }) => instanceOf(type, instance))
    .map((type, at) => (at === odd ? slipped(source, type) : type));
  const result = scalar(body.type.name, plainSpelling(resultOf(formula, instance, types) ?? randomForm(dice)));
  const given = passed.map((each, at) => withType(each, types[at] as Type));
  const parts = given.map((each, at) => (!faulty && dice.chance(8) ? traced(at + 1, each) : each));
  const call = callFormula(formula, instance, dice.chance(30), odd === -1 ? slipped(source, result) : result, parts);
  return faulty || wrongUnitsIn(call) === 0 ? call : randomCall(source, [formula, passed], faulty);
}

function drawFormulas(source: Source): Script {
  const faulty = source.dice.chance(33);
  const lines = times(source.dice.pick([1, 1, 2]), () => {
    const whole = randomBody(source, primitiveFor(source));
    const formula = randomFormula(source, whole);
    const label = isMisread(formula[0]) ? misread : labelOf(whole);
    return times(3, () => [label, randomCall(source, formula, faulty)] as const);
  });
  return scriptOf(source, faulty, lines.flat());
}

const shared = { ...aboutUnits, known: knownCalculations };
const features = [...primitiveTags, ...operators, 'convert', 'wraps', 'rounds', 'ill-typed'];

export const arithmeticRecipe: Recipe = { ...shared, draw: drawArithmetic, features };

export const formulaRecipe: Recipe = {
  ...shared,
  draw: drawFormulas,
  known: { ...knownCalculations, [misread]: withNode(3, (node) => formOf(node).probe === misread) },
  features: [...features, ...styles, 'class', 'declared-units', 'inferred-units'],
};
