// An adapter as one could be written for the first release: with a second parameter and a helper named build.
export default {
  name: 'stored',
  version: '1',
  build: () => 'not an answer',
  check: (_source, diagnostics = []) => ({ diagnostics }),
  run(_source, stdout = 'right\n') {
    return { diagnostics: [{ severity: 'warning', code: 'FS0064', line: 1, file: 'program.fsx' }], stdout };
  },
};
