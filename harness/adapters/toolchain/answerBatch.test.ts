import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { folderWith } from '../../../corpus/testing/folder.ts';
import { answerAlone } from './answerAlone.ts';
import { answerBatch } from './answerBatch.ts';

const compiler = fileURLToPath(new URL('testing/misbehave.sh', import.meta.url));

const toolchains = fc.record({
  env: fc.record({
    PHASES: fc.constantFrom('check emit', 'both'),
    LIMIT: fc.constantFrom('99', '99', '1', '3'),
    BLAMES: fc.constantFrom('own', 'own', 'own', 'own', 'first', 'last'),
    STATUS: fc.constantFrom('1', '0'),
  }),
  // The second does not show which file is a program's.
  run: fc.constantFrom(['sh', '{out}/{name}.sh'], ['sh', '-c', '. "$0/$1.sh"', '{out}', '{name}']),
});

const common = ['fine', 'warning', 'error', 'late-warning', 'late-error', 'run-exits', 'run-throws', 'run-dies'];
const rare = [
  ...['drops-error', 'error-with-no-place', 'warning-with-no-place', 'warning-in-another-file', 'warning-on-line-1'],
  ...['internal-error', 'crashes-at-once', 'emits-and-crashes', 'dies-by-signal', 'emits-nothing'],
];

const programOf = (words, runs = true, ending = '') => {
  return { source: `${words.join('\n')}\n${ending}`, runs, files: [], library: [], flags: [] };
};
const word = fc.constantFrom(...common, ...common, ...common, ...rare);
const programs = fc
  .tuple(fc.array(word, { maxLength: 2 }), fc.boolean(), fc.constantFrom('', '[<EntryPoint>]\nlet main _ = 0\n'))
  .map((parts) => programOf(...parts));

/** Checks each answer that the batch gives, and returns how many it gave. The harness asks for the rest alone. */
async function answered({ env, run }, batch) {
  const scratch = folderWith();
  const toolchain = { folder: scratch, build: [['sh', compiler, '{out}', '{sources}']], run, env };
  const job = { toolchain, scratch, language: '10.0' };
  const { replies } = await answerBatch(job, batch);
  for (const [at, reply] of replies.entries()) if (reply) expect(reply).toEqual(await answerAlone(job, batch[at]));
  return replies.filter(Boolean).length;
}

const usual = { env: { PHASES: 'both', LIMIT: '99', BLAMES: 'own', STATUS: '1' }, run: ['sh', '{out}/{name}.sh'] };
const onPosix = test.skipIf(process.platform === 'win32');

onPosix('a batch answers as its programs are answered alone, however the toolchain misbehaves', async () => {
  let [given, asked] = [0, 0];
  const holds = async (toolchain, batch) => {
    given += await answered(toolchain, batch);
    asked += batch.length;
  };
  const examples = [
    ...rare.map((each) => [usual, [['error'], [each], ['fine'], ['fine']].map((words) => programOf(words))]),
    [{ ...usual, env: { ...usual.env, LIMIT: '3' } }, Array.from({ length: 2 }, () => programOf(['error', 'error']))],
    [{ ...usual, env: { ...usual.env, BLAMES: 'last' } }, Array.from({ length: 2 }, () => programOf(['warning']))],
  ];
  const batches = fc.array(programs, { minLength: 2, maxLength: 7 });
  await fc.assert(fc.asyncProperty(toolchains, batches, holds), { seed: 1, numRuns: 70, examples });
  // A batch that left every program to be asked alone would prove nothing.
  expect(given).toBeGreaterThan(asked / 3);
});

onPosix('one program that crashes the build costs the others few of their answers', async () => {
  const batch = Array.from({ length: 32 }, (_, at) => programOf([at === 0 ? 'dies-by-signal' : 'fine'], false));
  expect(await answered(usual, batch)).toBe(30);
});
