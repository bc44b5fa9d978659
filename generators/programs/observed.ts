import { constructorsOf, itemType } from '../language/constructors.ts';
import { application } from '../language/forms/calls.ts';
import { ignore, sequence } from '../language/forms/control.ts';
import { field, integer, read } from '../language/forms/data.ts';
import { forEach, letIn, matching, places } from '../language/forms/matching.ts';
import { identify, isShowable, observe } from '../language/forms/observe.ts';
import { binding, test, wildcard } from '../language/patterns.ts';
import type { Expression } from '../language/terms.ts';
import { isGeneric, type Type } from '../language/types.ts';
import { dispatch } from './constructs/objects.ts';
import type { Context } from './context.ts';
import { isEquatable } from './traits.ts';

/** A statement that prints enough of a value to show that it is wrong. */
export function observed(context: Context, value: Expression, depth = 2): Expression {
  const { source } = context;
  const { type } = value;
  const inner = (part: Expression): Expression => observed(context, part, depth - 1);
  if (isShowable(type)) return observe('value', value);
  if (type.name === 'unit') return value;
  if (isEquatable(type) && !isGeneric(type)) return observe('value', identify(value));
  if (depth <= 0 || type.kind === 'parameter') return ignore(value);
  if (type.kind === 'function') return inner(application(value, context.leaf(type.arguments[0] as Type)));
  if (type.declaration?.kind === 'interface') return inner(dispatch(value, integer(1)));
  const item = itemType(type);
  const variable = source.variable(item ?? type);
  if (item) return forEach(binding(variable), value, inner(read(variable)));
  const cases = constructorsOf(type);
  if (cases[0]?.labels && ['new', 'ref'].includes(cases[0].name)) {
    return letIn(
      variable,
      value,
      sequence(cases[0].fields.slice(0, 2).map((_, at) => inner(field(read(variable), at)))),
    );
  }
  const rules = cases.slice(0, 3).map(({ name, fields }, index) => {
    const shown = fields.slice(0, 1).map((each) => source.variable(each));
    const parts = fields.map((each, at) => (shown[at] ? binding(shown[at]) : wildcard(each)));
    return {
      pattern: test(type, name, parts),
      body: sequence([observe('value', integer(index)), ...shown.map(read).map(inner)]),
    };
  });
  const rest =
    cases.length > 3 || type.kind === 'boxed' ? [{ pattern: wildcard(type), body: observe('value', integer(-1)) }] : [];
  return matching(places.match, value, [...rules, ...rest]);
}
