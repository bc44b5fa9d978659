import type { Variable } from '../patterns.ts';
import { definitionText } from '../print/definitionText.ts';
import type { Expression } from '../terms.ts';
import { block, code, indented, stacked } from '../text.ts';
import { hasAttribute, sameType, unit } from '../types.ts';
import { freeVariables } from '../walk.ts';
import { mayInline } from './functions.ts';
import { after, method, onObject, onType, result, type } from './host.ts';
import { canMove, moved, moving, type Setting, setting } from './setting.ts';

/** A variable whose type the program can give a member. A null case has no object to call one on. */
function objectOf(body: Expression): Variable | undefined {
  return freeVariables(body).find(
    ({ type }) =>
      ['union', 'record'].includes(type.declaration?.kind ?? '') &&
      type.arguments.length === 0 &&
      !hasAttribute(type, 'CompilationRepresentation'),
  );
}

export const memberSettings: readonly Setting[] = [
  moving('method', {
    weight: 3,
    declare: (it) => ({
      text: type(`Host${it.id}()`, method('member _.', it)),
      signature: type(`Host${it.id}`, `new: unit -> Host${it.id}`, `member Run: ${it.arity(' * ')}`)
        .map((line) => line.code)
        .join('\n'),
    }),
    use: onObject,
  }),
  moving('static-method', { declare: (it) => type(`Host${it.id}`, method('static member ', it)), use: onType }),
  moving('property', {
    declare: (it) => type(`Host${it.id}${it.tupled()}`, block(`member _.Result : ${it.result()} =`, it.body())),
    use: result,
  }),
  moving('indexer', {
    weight: 1,
    declare: (it) =>
      type(`Host${it.id}()`, block(`member _.Item with get ${it.tupled('_: int')} : ${it.result()} =`, it.body())),
    use: (it) => `Host${it.id}().[${after('0', it)}]`,
  }),
  moving('operator', {
    weight: 1,
    declare: (it) =>
      type(
        `Host${it.id}${it.tupled()}`,
        block(`member _.Result : ${it.result()} =`, it.body()),
        `static member (+) (host: Host${it.id}, _: int) = host.Result`,
      ),
    use: ({ id, listed }) => `(Host${id}(${listed}) + 1)`,
  }),
  moving('inline-method', {
    weight: 1,
    fits: mayInline,
    declare: (it, printer) =>
      type(
        `Host${it.id}`,
        printer.from({ inline: true }, () => method('static member inline ', it)),
      ),
    use: onType,
  }),
  // Its closures are generic over both, and must carry both constraints.
  moving('generic-method', {
    declare: (it) =>
      type(
        `Host${it.id}<'T when 'T: comparison>()`,
        block(`member _.Run<'U when 'U: equality>${it.tupled("_: 'T * 'U")} : ${it.result()} =`, it.body()),
      ),
    use: (it) => `Host${it.id}<string>().Run(${after('("any", 1)', it)})`,
  }),
  moving('private-method', {
    weight: 1,
    declare: (it) =>
      type(
        `Host${it.id}()`,
        method('member private _.Hidden', it),
        `member host.Run${it.tupled()} = List.head (List.map (fun () -> host.HiddenRun(${it.listed})) [ () ])`,
      ),
    use: onObject,
  }),
  moving('union-member', {
    weight: 1,
    declare: (it) =>
      type(
        `[<NoEquality; NoComparison>] Host${it.id}`,
        `| Bare${it.id} | Full${it.id} of int`,
        method('member _.', it),
      ),
    use: ({ id, listed }) => `(Full${id} 1).Run(${listed})`,
  }),
  moving('recursive-types', {
    weight: 1,
    declare: (it) =>
      stacked(
        type(`Host${it.id}`, `static member Run${it.tupled()} : ${it.result()} = Later${it.id}.Run(${it.listed})`),
        `and Later${it.id} =`,
        indented(method('static member ', it)),
      ),
    use: onType,
  }),
  moving('generic-class', {
    declare: (it) => type(`Host${it.id}<'T>()`, method('member _.', it)),
    use: ({ id, listed }) => `Host${id}<string>().Run(${listed})`,
  }),
  moving('struct', {
    declare: (it) =>
      type(
        `[<Struct; NoEquality; NoComparison>] Host${it.id}(count: int)`,
        'member _.Count = count',
        method('member _.', it),
      ),
    use: ({ id, listed }) => `Host${id}(1).Run(${listed})`,
  }),
  moving('override', {
    weight: 1,
    declare: (it) =>
      stacked(
        type(`[<AbstractClass>] Base${it.id}()`, `abstract Run: ${it.arity(' * ')}`),
        type(`Host${it.id}()`, `inherit Base${it.id}()`, method('override _.', it)),
      ),
    use: ({ id, listed }) => `(Host${id}() :> Base${id}).Run(${listed})`,
  }),
  moving('interface-method', {
    weight: 1,
    declare: (it) =>
      stacked(
        `type IHost${it.id} = abstract Run: ${it.arity(' * ')}`,
        type(`Host${it.id}()`, `interface IHost${it.id} with`, indented(method('member _.', it))),
      ),
    use: ({ id, listed }) => `(Host${id}() :> IHost${id}).Run(${listed})`,
  }),
  moving('extension-method', {
    weight: 1,
    declare: (it) => stacked('type System.String with', indented(method(`member _.Of${it.id}`, it))),
    use: ({ id, listed }) => `"any".Of${id}Run(${listed})`,
  }),
  setting('own-member', {
    weight: 8,
    moves: true,
    fits: (body, site) => canMove(body, site) && objectOf(body) !== undefined,
    write(body, printer) {
      const object = objectOf(body) as Variable;
      const others = freeVariables(body).filter((each) => each !== object);
      const name = printer.fresh('Run');
      const member = { kind: 'method', name, owner: object.type, parameters: [object, ...others], body } as const;
      printer.declare(member, () => definitionText(member, printer));
      return `${object.name}.${name}(${others.map((each) => each.name).join(', ')})`;
    },
  }),
  setting('object-expression', {
    closes: true,
    fits: canMove,
    write(body, printer) {
      const it = moved(body, printer);
      printer.declare(it, () => `type IHost${it.id} = abstract Run: unit -> ${it.result()}`);
      const object = code`{ ${stacked(`new IHost${it.id} with`, indented(block('member _.Run() =', it.body())))} }`;
      return stacked(block(`let host${it.id} =`, object), `host${it.id}.Run()`);
    },
  }),
  setting('delegate', {
    weight: 1,
    closes: true,
    write(body, printer) {
      const delegate = sameType(body.type, unit) ? 'Action<int>' : `Func<int, ${printer.type(body.type)}>`;
      return code`System.${delegate}(${block('fun _ ->', printer.text(body))}).Invoke(0)`;
    },
    // A lambda that gives a function could be read as one of two parameters.
    fits: (body) => body.type.kind !== 'function',
  }),
];
