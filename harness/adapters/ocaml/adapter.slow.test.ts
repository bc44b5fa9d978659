import { expect, test } from 'vitest';
import { describeWith } from '../../testing/needs.ts';
import adapter from './adapter.ts';

const bare = (name) => ({ name, fields: [] });
const types = {
  int: { kind: 'constants' },
  Light: { kind: 'enum', members: ['Off', 'On'] },
  'int array': { kind: 'array', item: 'int' },
  'int list': { kind: 'cases', cases: [bare('[]'), { name: '::', fields: ['int', 'int list'] }] },
};
const any = { kind: 'any' };
const is = (name, ...fields) => ({ kind: 'case', name, fields });
const or = (byLine) => ({
  kind: 'or',
  alternatives: Object.entries(byLine).map(([line, pattern]) => ({ line: Number(line), pattern })),
});
const rule = (line, pattern, guarded = false) => ({ line, guarded, pattern });

function warnings(type, ...rules) {
  const { diagnostics } = adapter.checkModel({ types, matches: [{ line: 1, type, rules }] });
  return diagnostics.map(({ code, line }) => `${line} ${code}`).sort();
}

describeWith('ocamlc', 'the ocaml adapter', () => {
  test('gives the version of OCaml', () => {
    adapter.start();
    expect(adapter.version).toMatch(/^\d+\.\d+/);
  });

  test('reports an incomplete match, where a guarded rule covers nothing', () => {
    expect(warnings('int list', rule(2, is('[]')), rule(3, is('::', any, any)))).toEqual([]);
    expect(warnings('int list', rule(2, is('[]')), rule(3, is('::', any, any), true))).toEqual(['1 FS0025']);
  });

  test('tells a missing member of an enum from its unnamed values', () => {
    expect(warnings('Light', rule(2, is('On')))).toEqual(['1 FS0025']);
    expect(warnings('Light', rule(2, is('On')), rule(3, is('Off')))).toEqual(['1 FS0104']);
  });

  test('reports an unreachable rule on its line', () => {
    const rules = [rule(2, is('array1', any)), rule(3, is('array0')), rule(4, is('array1', is('7'))), rule(5, any)];
    expect(warnings('int array', ...rules)).toEqual(['4 FS0026']);
  });

  test('reports each outermost redundant alternative, also where OCaml gives one warning for two', () => {
    const later = or({ 3: is('::', or({ 4: is('1'), 5: is('2') }), any), 6: is('::', is('3'), any), 7: is('[]') });
    expect(warnings('int list', rule(2, is('::', any, any)), rule(3, later))).toEqual([
      '3 redundant-subpattern',
      '6 redundant-subpattern',
    ]);
  });

  test('rejects a model that names a case which its type lacks', () => {
    expect(() => warnings('Light', rule(2, is('Dim')))).toThrow('has no case Dim');
  });
});
