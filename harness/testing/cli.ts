import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../corpus/packageRoot.ts';
import { folderWith } from '../../corpus/testing/folder.ts';
import { corpusText } from '../../corpus/writeCorpus.ts';

export const cli = join(packageRoot, 'dist', 'harness', 'cli.js');
export const testing = (name) => join(packageRoot, 'harness', 'testing', name);

/** The candidate whose programs are JavaScript that says what it is to do. */
export const puppet = (...args) => ['--', process.execPath, testing('puppet.mjs'), ...args];

/** Runs the real command in a folder. `child` is the process while it runs. */
export function fsconform(cwd, args, env = {}) {
  // V8's optimiser takes a third of the CPU time of so short a process. Candidates do not inherit the flag.
  const child = spawn(process.execPath, ['--no-opt', cli, ...args], {
    cwd,
    env: { ...process.env, GITHUB_ACTIONS: '', ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  const ended = new Promise((resolve) => child.on('close', resolve)).then((status) => {
    const file = join(
      cwd,
      args.includes('--out') ? args[args.indexOf('--out') + 1] : 'fsconform-report',
      'report.json',
    );
    const report = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
    const results = Object.fromEntries(report?.results.map((result) => [result.id.replace(/^t\//, ''), result]) ?? []);
    const failed = Object.entries(results).filter(([, result]) => result.status !== 'pass');
    const failures = Object.fromEntries(failed.map(([id, { mismatches }]) => [id, mismatches]));
    return { ...output, status, report, results, failures };
  });
  return Object.assign(ended, { child });
}

/** A folder whose `cases/t.yaml` holds these programs by id. Text stands for a program that only has a source. */
export function project(programs, files = {}) {
  const cases = Object.entries(programs).map(([id, each]) => ({
    id,
    title: id,
    ...(each.source ? each : { source: each }),
  }));
  return folderWith({ 'cases/t.yaml': corpusText('Trial', cases), ...files });
}

export const runCases = (cwd, args, env) =>
  fsconform(cwd, ['run', '--corpus', 'cases', '--runs', '0', '--jobs', '1', ...args], env);

export const statusesOf = ({ results }) =>
  Object.fromEntries(Object.entries(results).map(([id, { status }]) => [id, status]));

export const lines = (...each) => `${each.join('\n')}\n`;
