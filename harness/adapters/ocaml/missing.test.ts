import { afterEach, expect, test, vi } from 'vitest';
import adapter from './adapter.ts';

afterEach(() => vi.unstubAllEnvs());

test('says what to install when OCaml is missing', () => {
  vi.stubEnv('PATH', '');
  expect(() => adapter.start()).toThrow(/ocaml-nox/);
});
