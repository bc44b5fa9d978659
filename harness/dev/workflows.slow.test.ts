import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { folderWith } from '../../corpus/testing/folder.ts';
import { cli } from '../testing/cli.ts';
import { blocksOf } from '../testing/docs.ts';

/** The fsconform commands of a workflow, in order, as its service would spell them for each job. */
function commandsOf(workflow) {
  const jobs = Object.values(workflow.jobs ?? workflow).filter(({ steps, script }) => steps ?? script);
  return jobs.flatMap(({ steps, script = steps.flatMap(({ run }) => run ?? []), strategy, parallel = 1 }) => {
    const indexes = strategy?.matrix.index ?? Array.from({ length: parallel }, (_, at) => at + 1);
    return indexes.flatMap((index) =>
      script
        .filter((line) => line.startsWith('npx fsconform'))
        .map(
          (line) =>
            `CI_NODE_INDEX=${index} CI_NODE_TOTAL=${parallel}; ${line.replace(/\$\{\{ matrix\.index \}\}/g, index)}`,
        ),
    );
  });
}

/** A folder in which `npx fsconform` is this build, with a candidate that finds nothing wrong and little to run. */
function job(files = {}) {
  const only = '--only generated/patterns/incomplete-match';
  const npx = `#!/bin/sh
shift
[ "$1" = run ] && set -- "$@" ${only} patterns/known-faults --runs 4
[ "$1" = hunt ] && set -- "$@" ${only} --runs 6 --seed 1 --jobs 1
exec "${process.execPath}" --no-opt "${cli}" "$@"
`;
  const adapter = "export default { name: 'lenient', version: '1', check: () => ({ diagnostics: [] }) };";
  const cwd = folderWith({ npx, 'adapter.mjs': adapter, ...files });
  chmodSync(join(cwd, 'npx'), 0o755);
  const env = { ...process.env, PATH: `${cwd}:${process.env.PATH}`, GITHUB_ACTIONS: '' };
  const sh = (command, expected = 0) => {
    const { status, stderr } = spawnSync('sh', ['-c', command], { cwd, env, encoding: 'utf8' });
    expect(status, `${command}\n${stderr}`).toBe(expected);
  };
  return { sh, read: (file) => readFileSync(join(cwd, file), 'utf8') };
}

const workflows = blocksOf('docs/ci.md', 'yaml').map((text) => commandsOf(parse(text)));

test('the commands of each workflow, plain or sharded, give the same passing report', () => {
  const adoption = job();
  adoption.sh(blocksOf('docs/ci.md', 'sh')[0].split('\n')[1]);
  expect(workflows.map(({ length }) => length)).toEqual([1, 1, 4, 4, 4]);
  const reports = workflows.slice(0, 4).map((commands) => {
    const gate = job({ 'known.yaml': adoption.read('known.yaml') });
    for (const command of commands) gate.sh(command);
    return gate.read('fsconform-report/report.json');
  });
  expect(new Set(reports).size).toBe(1);
});

test('the nightly hunt fails in its last job alone, with one list', () => {
  const nightly = job({ 'known.yaml': 'format: 1\nknown: []' });
  for (const [at, command] of workflows[4].entries()) nightly.sh(command, at === 3 ? 1 : 0);
  expect(nightly.read('fsconform-hunt/findings.md')).toContain('missing warning FS0025');
});
