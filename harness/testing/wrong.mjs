// A candidate for testing the judge. It looks the right answer up in the file that it is given, and then spoils it in
// the way that its second argument names, so that one wrong habit is all that stands between it and conformance.
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';

const [table, habit, dropped] = process.argv.slice(2);
const answers = new Map(JSON.parse(readFileSync(table, 'utf8')));

const onEveryLine = ({ library = [], files = [], source }, diagnostic) =>
  [...library, ...files, { name: 'Program.fs', source }].flatMap(({ name, source }) =>
    source.split('\n').map((_, at) => ({ ...diagnostic, file: name, line: at + 1 })),
  );
const keeping = (answer, keep) => ({ ...answer, diagnostics: answer.diagnostics.filter(keep) });
const errors = (answer) => answer.diagnostics.filter(({ severity }) => severity === 'error');
const changingErrors = (answer, change) => ({
  ...answer,
  diagnostics: answer.diagnostics.map((each) => (each.severity === 'error' ? { ...each, ...change } : each)),
});
const blanket = (code) => (answer, request) => ({
  ...answer,
  diagnostics: [...errors(answer), ...onEveryLine(request, { severity: 'warning', code })].slice(0, 1000),
});

const habits = {
  none: (answer) => answer,
  'has no numbers': (answer) => ({
    ...answer,
    diagnostics: answer.diagnostics.map((each) => (each.severity === 'info' ? each : { ...each, code: null })),
  }),
  'warns everywhere with no number': blanket(undefined),
  'warns everywhere with FS0025': blanket('FS0025'),
  'rejects every line': (_, request) => ({ diagnostics: onEveryLine(request, { severity: 'error' }).slice(0, 1000) }),
  'rejects everything with no place': () => ({ diagnostics: [{ severity: 'error' }] }),
  'breaks down in place of rejecting': (answer) => changingErrors(answer, { code: null, message: 'internal error: x' }),
  'accepts everything': (answer) => keeping(answer, ({ severity }) => severity !== 'error'),
  'prints nothing': (answer) => ({ ...answer, stdout: '' }),
  'swallows exceptions': (answer) => ({ ...answer, exception: null }),
  'ends with code 1': (answer) => ({ ...answer, exitCode: 1 }),
  drops: (answer) => keeping(answer, ({ severity, code }) => severity !== dropped && code !== dropped),
};

const capabilities = ['build', 'run', 'files', 'library', 'flags'];
for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line);
  const { cmd, seq, source, library, files, flags } = request;
  const key = JSON.stringify([cmd, source, library, files, flags]);
  const reply =
    cmd === 'start'
      ? { protocol: 1, name: 'wrong', version: '1', capabilities }
      : { seq, ...habits[habit](answers.get(key), request) };
  process.stdout.write(`${JSON.stringify(reply)}\n`);
}
