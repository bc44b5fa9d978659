import { need } from '../forms/operation.ts';
import { asLines, block, code, enclosed } from '../text.ts';
import { nodesOf } from '../walk.ts';
import { after, onType, result, type } from './host.ts';
import { type Moved, moving, type Setting } from './setting.ts';

const bound = (it: Moved) => block(`let result: ${it.result()} =`, it.body());
const bracketed = (it: Moved) => enclosed(asLines(it.body()));

/** Code that runs while an object is built, and the bindings of a class. */
export const constructorSettings: readonly Setting[] = [
  moving('constructor', {
    declare: (it) => type(`Host${it.id}${it.tupled()}`, bound(it), 'member _.Result = result'),
    use: result,
  }),
  // With `as`, each use of a binding is checked for whether the object is ready.
  moving('constructor-with-self', {
    weight: 1,
    declare: (it) =>
      type(`Host${it.id}${it.tupled()} as self`, bound(it), 'do ignore self', 'member _.Result = result'),
    use: result,
  }),
  moving('secondary-constructor', {
    weight: 1,
    declare: (it) =>
      type(
        `Host${it.id}(results: ${it.result()} list)`,
        block(`new ${it.tupled('_: string')} =`, code`Host${it.id}(List.singleton ${bracketed(it)})`),
        'member _.Result = List.exactlyOne results',
      ),
    use: (it) => `Host${it.id}(${after('"any"', it)}).Result`,
  }),
  moving('base-argument', {
    weight: 1,
    // Fable fails on each of these, whatever the property (programs/found-by-programs/object-in-a-base-argument).
    fits: (body, site) =>
      !site.runs || !nodesOf(body).some(({ form }) => /\b(use|object-expression)$/.test(form.tag ?? '')),
    declare(it, printer) {
      need("type Holder<'T>(_first: int, result: 'T) = member _.Result = result", printer);
      return type(`Host${it.id}${it.tupled()}`, code`inherit Holder<${it.result()}>(1, ${bracketed(it)})`);
    },
    use: result,
  }),
  moving('auto-property', {
    weight: 1,
    declare: (it) => type(`Host${it.id}${it.tupled()}`, block(`member val Result: ${it.result()} =`, it.body())),
    use: result,
  }),
  // The variables become fields, and the function a method.
  moving('class-function', {
    weight: 1,
    declare: (it) =>
      type(`Host${it.id}${it.tupled()}`, block(`let run () : ${it.result()} =`, it.body()), 'member _.Result = run ()'),
    use: result,
  }),
  moving('static-let', {
    declare: (it) =>
      type(
        `Host${it.id}()`,
        block(`static let run ${it.curried()} : ${it.result()} =`, it.body()),
        `static member Run${it.tupled()} = run ${it.spaced}`,
      ),
    use: onType,
  }),
];
