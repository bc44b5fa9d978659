import { execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../corpus/testing/folder.ts';
import { properties } from '../../generators/properties.ts';
import { counterexampleFile } from '../../reports/terminalFailure.ts';
import { cli, fsconform, project, puppet, runCases, statusesOf } from '../testing/cli.ts';

const leavesTrace = puppet("require('fs').writeFileSync('started', '')");

test.each([
  [['--frobnicate'], 'unknown option'],
  [['--language', '7.0'], 'use a version from 8.0'],
  [['--proposal', 'measure-modul'], 'did you mean "measure-module"?'],
  [['--proposal', 'compareto-type-check', 'cross-type-total-order'], 'exclude each other'],
  [['--code', 'FS3999'], 'FS3999=redundant-subpattern'],
  [['--runs', 'many'], '--runs must be an integer'],
  [['--shard', '3/2'], '--shard must be I/N'],
  [['--only', 't/a', 'patern/**'], '"patern/**" matches nothing'],
  [['--corpus', 'broken'], 'b.yaml:1: "cases" is missing'],
  [['--out', 'cases/t.yaml/report'], 'cannot write to this folder'],
  [['--update-baseline'], 'add --baseline FILE'],
  [['--adapter', 'fable'], 'not both'],
])('%j is exit 2, and starts no candidate', async (args, cause) => {
  const cwd = project({ a: 'fine' }, { 'broken/b.yaml': 'title: Nothing' });
  const { status, stderr } = await runCases(cwd, [...args, ...leavesTrace]);
  expect(stderr).toContain(cause);
  expect([status, existsSync(join(cwd, 'started'))]).toEqual([2, false]);
});

test('the claim reaches the candidate and picks the cases, and a request holds neither expectation nor id', async () => {
  const echo = {
    source: 'js: ({ stdout: JSON.stringify([start, Object.keys(request), request.source.length]) }) //~? error',
  };
  const start = { cmd: 'start', protocol: 1, language: '8.0', proposals: ['redundant-subpattern'] };
  const cwd = project({
    echo: { ...echo, stdout: JSON.stringify([start, ['cmd', 'seq', 'source'], echo.source.indexOf(' //~')]) },
    mapped: "js: ({ diagnostics: [{ severity: 'warning', code: 3999, line: 1 }] }) //~ warning redundant-subpattern",
    later: { source: 'fine', language: '>=9.0' },
    unclaimed: { source: 'fine', proposal: 'measure-module' },
  });
  const claim = ['--language', '8.0', '--proposal', 'redundant-subpattern', '--code', 'FS3999=redundant-subpattern'];
  const run = await runCases(cwd, [...claim, ...puppet('globalThis.start = request; null')]);
  expect([run.status, statusesOf(run)]).toEqual([0, { echo: 'pass', mapped: 'pass' }]);
});

test('a checker has its diagnostics judged and the rest skipped, and with nothing judged there is no verdict', async () => {
  const cwd = project({
    runs: { source: 'fine', stdout: 'x' },
    lacks: { source: 'fine //~ warning FS0025', stdout: 'x' },
  });
  expect(statusesOf(await runCases(cwd, puppet("({ capabilities: ['check'] })")))).toEqual({
    runs: 'skip',
    lacks: 'fail',
  });
  const { status, stderr } = await runCases(cwd, puppet("({ capabilities: ['match-model'] })"));
  expect([status, stderr]).toEqual([3, expect.stringContaining('Nothing was judged')]);
});

test('output that differs only in its spaces is shown with them', async () => {
  const cwd = project({ a: { source: "js: ({ stdout: '[ 42]' })", stdout: '[  42]' } });
  const { stdout } = await runCases(cwd, puppet());
  expect(stdout).toContain('expected "[  42]", got "[ 42]"');
  const junit = readFileSync(join(cwd, 'fsconform-report', 'junit.xml'), 'utf8');
  expect(junit).toMatch(/message="[^"]*\[ {2}42\][^"]*\[ 42\]/);
});

test('--bail stops at the first failure, and --level must leaves out a should', async () => {
  const cwd = project({
    a: { source: 'fine //~ error', requirement: 'patterns.unreachable-rule-guarded' },
    b: 'fine',
    c: 'fine',
  });
  const bailed = await runCases(cwd, ['--bail', ...puppet()]);
  expect([bailed.status, statusesOf(bailed)]).toEqual([1, { a: 'fail' }]);
  const musts = await runCases(cwd, ['--level', 'must', ...puppet()]);
  expect([musts.status, statusesOf(musts)]).toEqual([0, { b: 'pass', c: 'pass' }]);
});

test("what a candidate says stays text in the terminal and in a workflow's log", async () => {
  const hostile = '\x1b[2J\n::error::forged\n##[group]\r';
  const cwd = project({
    a: `js: console.error(${JSON.stringify(hostile)}); ({ crashed: ${JSON.stringify(hostile)} })`,
  });
  const env = { GITHUB_ACTIONS: 'true', GITHUB_STEP_SUMMARY: join(cwd, 'job.md') };
  const { stdout } = await runCases(cwd, puppet(`({ name: ${JSON.stringify(hostile)} })`), env);
  expect(stdout.match(/^\s*::.*/gm)).toEqual([expect.stringMatching(/^::error title=/)]);
  for (const raw of ['\x1b', '\r', '##[']) expect(stdout).not.toContain(raw);
  expect(readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8')).toContain('gate failed');
});

test('generators find the guarded or-pattern in the real compiler, and shrink it', async () => {
  const id = 'generated/patterns/unreachable-rule';
  const args = ['run', '--only', id, '--no-baseline', '--timeout', '120', '--jobs', '1'];
  const { status, results } = await fsconform(folderWith(), args);
  const { counterexample, mismatches } = results[id];
  expect(status).toBe(1);
  expect(mismatches).toMatchObject([{ kind: 'missing-diagnostic', code: 'FS0026' }]);
  expect(counterexample.source).toMatch(/\| .*\|.* when /);
  expect(counterexample.source.trim().split('\n').length).toBeLessThanOrEqual(8);
});

test('a failing property replays, and its saved counter-example fails in the same way', async () => {
  const id = 'generated/patterns/unreachable-rule';
  const silent = "export default { name: 'silent', version: '1', check: () => ({ diagnostics: [] }) };";
  const cwd = folderWith({ 'silent.mjs': silent });
  const run = (...args) => fsconform(cwd, ['run', '--adapter', './silent.mjs', ...args]);
  const { results } = await run('--only', id, '--seed', '3', '--runs', '6');
  const { mismatches, replay } = results[id];
  expect(mismatches).toMatchObject([{ kind: 'missing-diagnostic', code: 'FS0026' }]);

  execSync(`${replay.replace(/^fsconform/, `"${process.execPath}" "${cli}"`)} --jobs 1 --out again || true`, {
    cwd,
    stdio: 'ignore',
  });
  expect(JSON.parse(readFileSync(join(cwd, 'again', 'report.json'), 'utf8')).results).toEqual([results[id]]);

  const saved = await run('--corpus', 'fsconform-report/counterexamples', '--runs', '0');
  expect(saved.report.results.map((result) => result.mismatches)).toEqual([mismatches]);
});

test('a folder that is used again holds the counter-examples of this run, and keeps the earlier ones apart', async () => {
  const cwd = folderWith({ 'fsconform-report/counterexamples/incomplete-match.yaml': 'first' });
  const run = (name) => fsconform(cwd, ['run', '--only', `generated/patterns/${name}`, '--runs', '5', ...puppet()]);
  const saved = (path = '') => join(cwd, 'fsconform-report', 'counterexamples', path);
  await run('incomplete-match');
  await run('unreachable-rule');
  await run('unreachable-rule');
  expect(readdirSync(saved(), { recursive: true }).sort()).toEqual([
    'earlier',
    'earlier/incomplete-match-2.yaml',
    'earlier/incomplete-match.yaml',
    'unreachable-rule.yaml',
  ]);
  expect(readFileSync(saved('earlier/incomplete-match.yaml'), 'utf8')).toBe('first');
});

test('each property saves its counter-example under a name of its own', () => {
  expect(new Set(properties.map(({ id }) => counterexampleFile(id))).size).toBe(properties.length);
});

test('generate writes every property as corpus files that list reads', async () => {
  const cwd = folderWith();
  expect((await fsconform(cwd, ['generate', '--out', 'made', '--runs', '2'])).status).toBe(0);
  const { cases } = JSON.parse((await fsconform(cwd, ['list', '--json', '--corpus', 'made'])).stdout);
  const scopes = (checks) =>
    checks.map(({ requirement, proposal, language }) => [requirement, proposal, language].join()).sort();
  expect(scopes(cases)).toEqual(scopes([...properties, ...properties]));
  expect((await fsconform(cwd, ['generate', '--out', 'made', '--only', 'nothing'])).status).toBe(2);
});

test('list shows each requirement with its cases and properties', async () => {
  const { stdout } = await fsconform(folderWith(), ['list']);
  const block = stdout.split('\n\n').find((text) => text.startsWith('patterns.unreachable-rule-guarded (should)'));
  expect(block).toContain('    patterns/known-faults/guarded-or-keeps-unreachable-rules');
  expect(block).toContain('    generated/patterns/unreachable-rule');
});
