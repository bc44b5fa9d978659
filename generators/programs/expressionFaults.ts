import { constructorsOf } from '../language/constructors.ts';
import { isRead } from '../language/forms/data.ts';
import { operation } from '../language/forms/operation.ts';
import type { Form } from '../language/terms.ts';
import { hasAttribute, isGeneric, type Type } from '../language/types.ts';
import { unitValue } from '../language/values.ts';
import { part } from '../language/walk.ts';

/**
 * A compiler that has found an error in one phase need not start the next, so a program has faults of one phase.
 * With a `warning` it still compiles.
 */
export type Phase = 'types' | 'late' | 'warning';

/** A statement about one immutable variable. */
export interface ExpressionFault {
  readonly form: Form;
  readonly phase: Phase;
  takes(type: Type): boolean;
}

type Code = string | ((type: Type) => string);

function fault(tag: string, phase: Phase, marker: string, code: Code, fits?: (type: Type) => unknown): ExpressionFault {
  const takes = (type: Type): boolean => !isGeneric(type) && type.name !== 'unit' && Boolean(fits?.(type) ?? !fits);
  const form = operation({
    tag,
    code: typeof code === 'string' ? code : (node) => code(part(node).type),
    meaning: () => unitValue,
    markers: () => [marker],
    accepts: (node) => isRead(part(node)) && !part(node).variable?.mutable && takes(part(node).type),
    helpers: tag === 'obsolete' ? ['[<System.Obsolete "Use another">]\nlet outdated (_: obj) = ()'] : [],
  });
  return { form: { ...form, closes: true }, phase, takes };
}

const kindIs = (kind: string) => (type: Type) => type.declaration?.kind === kind;
const isRecord = kindIs('record');
const labels = (type: Type): readonly unknown[] => constructorsOf(type)[0]?.labels ?? [];
const lacks = (attribute: string) => (type: Type) =>
  type.kind === 'function' || (hasAttribute(type, attribute) && !kindIs('exceptions')(type));
const isConcrete = ({ kind }: Type): boolean => kind !== 'boxed';
const withFields = (type: Type): string | undefined =>
  kindIs('union')(type) ? constructorsOf(type).find(({ fields }) => fields.length > 0)?.name : undefined;

// biome-ignore format: a table
export const expressionFaults: readonly ExpressionFault[] = [
  fault('assigned-immutable', 'types', 'error FS0027', '$1 <- $1'),
  fault('undefined-member', 'types', 'error FS0039', 'ignore $1.Missing'),
  fault('undefined-is-property', 'types', 'error FS0039', 'ignore $1.IsMissing', kindIs('union')),
  fault('unequal-branches', 'types', 'error FS0001', 'ignore (if true then $1 else System.TimeSpan.Zero)', (type) =>
    isConcrete(type) && !kindIs('interface')(type)),
  fault('applied-value', 'types', 'error FS0003', 'ignore ($1 1)', ({ kind }) => kind !== 'function'),
  fault('no-equality', 'types', 'error FS0001', 'ignore ($1 = $1)', lacks('NoEquality')),
  fault('no-hash', 'types', 'error FS0001', 'ignore (hash [ $1 ])', lacks('NoEquality')),
  fault('no-comparison', 'types', 'error FS0001', 'ignore ($1 < $1)', lacks('NoComparison')),
  fault('no-comparison-in-a-set', 'types', 'error FS0001', 'ignore (Set.singleton (1, $1))', lacks('NoComparison')),
  fault('no-operator', 'types', 'error FS0001', 'ignore ($1 + $1)', (type) => kindIs('union')(type) || isRecord(type)),
  fault('wrong-unit-in-a-sum', 'types', 'error FS0001', 'ignore ($1 + $1 * $1)', ({ unit }) => unit),
  fault('wrong-unit-in-an-order', 'types', 'error FS0001', 'ignore ($1 < $1 / $1)', ({ unit }) => unit),
  fault('wrong-unit-in-a-result', 'types', 'error FS0001', 'ignore ($1 * $1 : $T1)', ({ unit }) => unit),
  fault('null-of-a-union', 'types', 'error', 'ignore (isNull $1)', (type) => kindIs('union')(type) || isRecord(type)),
  fault('assigned-field', 'types', 'error FS0005', (type) => `$1.${labels(type)[0]} <- $1.${labels(type)[0]}`, (type) =>
    isRecord(type) && !constructorsOf(type)[0]?.mutable && !hasAttribute(type, 'Struct')),
  fault('missing-field', 'types', 'error FS0764',
    (type) => `ignore ({ ${type.name}.${labels(type)[0]} = $1.${labels(type)[0]} } : $T1)`,
    (type) => isRecord(type) && labels(type).length > 1),
  fault('wrong-case-argument', 'types', 'error',
    (type) => `ignore ($1, ${type.name}.${withFields(type)} (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11))`,
    (type) => withFields(type) && type.arguments.length === 0),
  fault('cast-of-a-sealed-type', 'types', 'error FS0016', 'ignore ($1 :?> string)', kindIs('union')),
  fault('undisposable', 'types', 'error', '(use held = $1 in ignore held)', (type) => kindIs('union')(type)),
  fault('captured-address', 'late', 'error FS0406',
    '(let mutable cell = $1 in let address = &cell in ignore (fun () -> ignore address))'),
  fault('address-as-a-type-argument', 'late', 'error FS0412', 'ignore ($1, List.empty<byref<int>>)'),
  fault('discarded-value', 'warning', 'warning FS0020', '(($1, 1); ())'),
  fault('discarded-equality', 'warning', 'warning FS0020', '($1 = $1; ())', ({ kind }) => kind === 'scalar'),
  fault('obsolete', 'warning', 'warning FS0044', 'outdated (box $1)'),
  fault('needless-cast', 'warning', 'warning FS0067', 'ignore (box $1 :?> obj)'),
];
