import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { lines, project, runCases, statusesOf } from '../../testing/cli.ts';

const run = (programs) => runCases(project(programs), ['--adapter', 'tree-sitter']);
const error = (fields) => [{ kind: 'unexpected-diagnostic', severity: 'error', ...fields }];

test('it judges syntax alone, in every file, with the parser of signatures for a signature', async () => {
  const signature = lines('module Shelf', 'val first: int');
  const result = await run({
    valid: lines('let one = 1', 'let two = one + 1'),
    'syntax-error': lines('let one = 1', 'let two = 2 ) //~ error FS0010'),
    'type-error': lines('let one: int = "1" //~ error FS0001'),
    signature: {
      library: { 'Shelf.fsi': signature, 'Shelf.fs': 'module Shelf\nlet first = 1\n' },
      source: 'let a = 1',
    },
    'body-in-a-signature': { files: { 'A.fsi': `${signature}for i in 1 .. 2 do () //~ error\n` }, source: 'let a = 1' },
    'error-in-a-library': { library: { 'A.fs': lines('module A', 'let a = 1 ) //~ error') }, source: 'let b = 1' },
    flags: { flags: ['--checknulls+'], source: 'let a = 1' },
  });
  expect(statusesOf(result)).toEqual({
    valid: 'pass',
    'syntax-error': 'pass',
    'type-error': 'fail',
    signature: 'pass',
    'body-in-a-signature': 'pass',
    'error-in-a-library': 'pass',
    flags: 'skip',
  });
  expect(result.failures['type-error']).toMatchObject([{ kind: 'missing-diagnostic', code: 'FS0001' }]);
  const { version } = createRequire(import.meta.url)('tree-sitter-fsharp/package.json');
  expect(result.report.candidate).toMatchObject({ name: 'tree-sitter', version });
});

test('a message names the construct first, and has source text only in quotes', async () => {
  const { failures } = await run({
    unexpected: lines('let one = 1', 'let text = "é😀" §'),
    token: lines('let items = [1; 2', 'let two = 2'),
    named: lines('let sum = (1 + )'),
    hidden: lines('type Step = Stop | Next int -> int'),
    deep: '('.repeat(5000),
  });
  expect(failures).toEqual({
    unexpected: error({ line: 2, message: 'unexpected text in function_or_value_defn: `§`' }),
    token: error({ line: 1, message: 'missing token in list_expression: `]`' }),
    named: error({ line: 1, message: 'missing identifier in long_identifier_or_op' }),
    hidden: expect.arrayContaining(error({ line: 1, message: 'missing _dedent in union_type_defn' })),
    deep: error({ line: 1, message: `unexpected text in file: \`${'('.repeat(40)}...\`` }),
  });
});
