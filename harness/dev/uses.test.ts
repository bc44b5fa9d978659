import { expect, test } from 'vitest';
import { loadCatalogue } from '../../corpus/catalogue.ts';
import { filesOf, plainProgram } from '../../corpus/project.ts';
import { usesOf } from '../../corpus/usesOf.ts';
import { programAt } from '../../generators/property.ts';
import { loadParser } from '../adapters/treeSitter/grammar.ts';
import { loadSuite } from '../plan/suite.ts';

/** The nodes of the tree-sitter grammar that show a feature. It is a reading that shares nothing with `usesOf`. */
const nodes = {
  'active-patterns': ['active_pattern'],
  'anonymous-records': ['anon_record_expression', 'anon_record_type'],
  'big-numbers': ['decimal', 'bignum'],
  classes: ['primary_constr_args', 'additional_constr_defn'],
  enums: ['enum_type_defn'],
  exceptions: ['try_expression', 'exception_definition'],
  inline: ['inline'],
  interfaces: ['interface_implementation'],
  'interpolated-strings': ['format_string', 'format_triple_quoted_string'],
  measures: ['measure'],
  'member-constraints': ['trait_member_constraint'],
  members: ['method_or_prop_defn'],
  'object-expressions': ['object_expression'],
  quotations: ['literal_expression'],
  structs: ['struct'],
  'type-extensions': ['type_extension'],
  'type-tests': ['type_check_pattern', ':?>'],
};

function featuresIn(root) {
  const blocks = root.descendantsOfType('ce_expression');
  return [
    ...Object.keys(nodes).filter((feature) => root.descendantsOfType(nodes[feature]).length > 0),
    ...blocks.map(({ text }) => (/^seq\b/.test(text) ? 'sequence-expressions' : 'computation-expressions')),
  ];
}

test('no use that the tree-sitter grammar sees in a case or a generated program is missed', async () => {
  const parser = await loadParser();
  const { cases, properties } = loadSuite([], loadCatalogue());
  const generated = properties.map((property) => ({ ...programAt(property, 1, 1), id: property.id }));
  const seen = new Set();
  const missed = [...cases, ...generated].flatMap((program) => {
    const uses = usesOf(program);
    return filesOf(plainProgram(program)).flatMap(({ name, source }) => {
      const tree = parser.parse(source);
      const features = name?.endsWith('.fsi') || tree.rootNode.hasError ? [] : featuresIn(tree.rootNode);
      tree.delete();
      for (const feature of features) seen.add(feature);
      return features.filter((feature) => !uses.includes(feature)).map((feature) => `${program.id}: ${feature}`);
    });
  });
  expect(missed).toEqual([]);
  expect([...seen]).toEqual(expect.arrayContaining(Object.keys(nodes)));
});
