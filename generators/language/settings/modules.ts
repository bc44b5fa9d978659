import { usesDefinition } from '../forms/calls.ts';
import { pureValue } from '../interpreter.ts';
import { hasIdentity } from '../order.ts';
import { type Expression, type File, files, type Site } from '../terms.ts';
import { block, indented, stacked } from '../text.ts';
import { typesIn } from '../types.ts';
import { freeVariables, nodesOf, typesOf } from '../walk.ts';
import { callOf, inlineFunction, mayInline, plainFunction } from './functions.ts';
import { type Moved, moving, type Setting, setting } from './setting.ts';

const inModule = (it: Moved): string => `Inner${it.id}.${callOf(it)}`;

/** Whether it is the same when it is evaluated once, at any time. */
function isConstant(body: Expression, site: Site): boolean {
  if (freeVariables(body).length > 0 || nodesOf(body).some(usesDefinition)) return false;
  const changes = [...typesIn(body.type)].some(
    (type) =>
      hasIdentity(type) ||
      ['array', 'ref', 'seq'].includes(type.name) ||
      type.kind === 'function' ||
      type.declaration?.cases.some(({ mutable }) => mutable),
  );
  return !site.runs || (!changes && pureValue(body) !== undefined);
}

export const moduleSettings: readonly Setting[] = [
  moving('nested-module', {
    declare: (it) => stacked(`module Inner${it.id} =`, indented(plainFunction(it).text)),
    use: inModule,
  }),
  moving('private-module', {
    fits: (_, site) => !site.inline,
    declare: (it) => ({
      text: stacked(`module private Inner${it.id} =`, indented(plainFunction(it).text)),
      signature: '',
    }),
    use: inModule,
  }),
  moving('recursive-module', {
    declare: (it) =>
      stacked(
        `module rec Inner${it.id} =`,
        indented(`let first ${it.curried()} : ${it.result()} = ${callOf(it)}`, plainFunction(it).text),
      ),
    use: ({ id, spaced }) => `Inner${id}.first ${spaced}`,
  }),
  moving('module-value', {
    weight: 4,
    fits: isConstant,
    declare: (it) => ({
      text: block(`let value${it.id}: ${it.result()} =`, it.body()),
      signature: `val value${it.id}: ${it.result()}`,
    }),
    use: ({ id }) => `value${id}`,
  }),
  moving('static-value', {
    weight: 3,
    fits: isConstant,
    declare: (it) =>
      stacked(
        `type Host${it.id}() =`,
        indented(block(`static let value: ${it.result()} =`, it.body()), 'static member Value = value'),
      ),
    use: ({ id }) => `Host${id}.Value`,
  }),
];

function inFile(file: File): Setting[] {
  const needs = file.startsWith('library') ? 'library' : 'files';
  const reaches = (_: Expression, site: Site): boolean => files.indexOf(site.earliest) <= files.indexOf(file);
  const declaredTypes = (body: Expression) =>
    [...typesOf(nodesOf(body))].filter(({ declaration, unit }) => declaration ?? unit);
  return [
    moving(file, { needs, file, weight: 10, fits: reaches, declare: plainFunction, use: callOf }),
    moving(`inline-in-${file}`, {
      needs,
      file,
      weight: 6,
      fits: (body, site) => reaches(body, site) && mayInline(body, site),
      declare: inlineFunction,
      use: callOf,
    }),
    // The code stays, and its types and units move.
    setting(`reach-of-${file}`, {
      needs,
      weight: 14,
      fits: (body, site) => reaches(body, site) && !site.pinned && declaredTypes(body).length > 0,
      write(body, printer) {
        const mention = (): { text: string; signature: string } => {
          for (const type of declaredTypes(body)) printer.type(type);
          return { text: '', signature: '' };
        };
        printer.declare({}, mention, file);
        return printer.text(body);
      },
    }),
  ];
}

export const fileSettings: readonly Setting[] = files.filter((file) => file !== 'program').flatMap(inFile);
