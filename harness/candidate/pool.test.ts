import { expect, test } from 'vitest';
import { puppet } from '../testing/cli.ts';
import { Pool } from './pool.ts';

// It answers a batch with the batch's size, unless a program in it says otherwise.
const batching = `globalThis.otherwise = \`request.programs && (eval(request.programs.find((each) => each.model)?.model)
  ?? { replies: request.programs.map(() => ({ diagnostics: [], stdout: String(request.programs.length) })) })\`;
  ({ capabilities: ['run', 'batch'], batch: 3 })`;

async function answers(size, models) {
  const [, command, ...args] = puppet(batching);
  const claim = { language: '10.0', proposals: [] };
  const pool = new Pool({ launch: { command, args }, claim, startSeconds: 120, programSeconds: 120 }, size);
  try {
    await pool.start();
    expect(pool.capacity).toBe(3 * size);
    const replies = await Promise.all(models.map((model) => pool.ask({ cmd: 'run', source: '', model })));
    return replies.map(({ kind, stdout = 'alone' }) => kind ?? stdout);
  } finally {
    await pool.end(true);
  }
}

test('waiting programs are shared among the free processes, in batches of the size that they take', async () => {
  expect(await answers(2, Array(4).fill())).toEqual(['2', '2', '2', '2']);
  expect(await answers(1, Array(4).fill())).toEqual(['3', '3', '3', 'alone']);
});

test.each([
  ['process.exit(1)', ['alone', 'alone']],
  ['({ replies: [{ diagnostics: [] }] })', ['alone', 'alone']],
  ['({ replies: [{}, { timeout: "slow" }] })', ['alone', 'alone']],
  ['({ replies: [null, { timeout: "slow" }] })', ['alone', 'timeout']],
  ['({ replies: [{ crashed: "lost" }, { timeout: "slow" }] })', ['crash', 'timeout']],
])('a batch that is answered with %s gives %j', async (model, expected) => {
  expect(await answers(1, [undefined, model])).toEqual(expected);
});
