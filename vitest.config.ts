import { defineConfig } from 'vitest/config';

const folders = '{corpus,generators,reports,harness}';
const slow = `${folders}/**/*.slow.test.ts`;

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: 'quick', include: [`${folders}/**/*.test.ts`], exclude: [slow] } },
      { extends: true, test: { name: 'slow', include: [slow] } },
    ],
    // The default is one less than the cores, which on two runs every file in turn.
    maxWorkers: '100%',
    // Tests start real compilers, and the first use of .NET builds its host.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
