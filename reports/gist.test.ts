import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gistOf, says } from './gist.ts';

const built = (said) => ({ kind: 'crash', message: `the build failed: it exited with code 134\n${said}` });
const died = (stderr) => ({ kind: 'crash', message: 'it exited with code 1', stderr });

/** Each is one bug, as two programs would meet it. */
const bugs = [
  (n) =>
    built(`Unhandled exception. System.NullReferenceException\n   at IlxGen.GenLazy(Expr e) in /tmp/${n}/a.fs:line 3`),
  (n) => built(`Unhandled exception. System.NullReferenceException\n   at Optimizer.Inline@${n}.Invoke(Expr e)`),
  (n) => built(`Unhandled exception. System.ArgumentException: no key 'name${n}: 'a -> 'a' (Parameter 'key')`),
  (n) => built(`compiling ${n} files\ncannot allocate a register for v${n}`),
  (n) => built(`thread 'main' panicked at src/check.rs:${n}:5:\nindex out of bounds\nnote: run with RUST_BACKTRACE=1`),
  (n) => built(`thread 'main' panicked at src/check.rs:${n}:5:\nattempt to divide by zero`),
  (n) =>
    died(`checked ${n}\nTypeError: x${n} is not a function\n    at lower (file:///c/${n}.js:1:2)\n\nNode.js v20.1.0`),
  (n) => died(`Traceback (most recent call last):\n  File "c.py", line ${n}\nKeyError: '${n}'`),
  () => died(''),
  () => ({ kind: 'crash', message: 'it was ended by SIGSEGV' }),
  (n) => ({
    kind: 'crash',
    message: `FS2014: Error in pass3 for type T${n}, error: duplicate entry 'M' in method table`,
  }),
  (n) => ({ kind: 'crash', message: `FS2014: Error in pass2 for type T${n}, error: unresolved generic argument` }),
  (n) => ({ kind: 'refused', message: `"f${n}" uses a quotation` }),
  (n) => ({ kind: 'refused', message: `"f${n}" uses a delegate` }),
];

test('one bug has one gist in any program, and that gist is said by no other bug', () => {
  for (const bug of bugs) {
    const gist = gistOf(bug(7));
    expect(gistOf(bug(1234))).toBe(gist);
    expect(
      bugs.filter((other) => says(other(1234), gist)),
      gist,
    ).toEqual([bug]);
  }
});

test('every message says its own gist, so that a baseline excuses what it was written from', () => {
  const unit = fc.constantFrom(...'()[]\'"`…/:  \n\t\ra7'.split(''), 'error', 'at ', 'exited with code 1', 'FS0073');
  const text = fc.string({ unit, maxLength: 200, size: 'max' });
  fc.assert(
    fc.property(fc.constantFrom('crash', 'refused'), text, text, (kind, message, stderr) => {
      const mismatch = { kind, message, stderr };
      expect(says(mismatch, gistOf(mismatch) ?? '')).toBe(true);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
