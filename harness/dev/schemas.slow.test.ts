import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { describeWith } from '../testing/needs.ts';
import { jsonSchemas } from '../testing/schemas.ts';

describeWith('python3', 'the schemas outside JavaScript', () => {
  test("Python's regular expressions, which its validators use, take every pattern", () => {
    const patterns = [];
    for (const text of Object.values(jsonSchemas())) {
      JSON.parse(text, (key, value) => (key === 'pattern' && typeof value === 'string' ? patterns.push(value) : value));
    }
    const script = 'import json, re, sys; print(len([re.compile(p) for p in json.load(sys.stdin)]))';
    const { stdout, stderr } = spawnSync('python3', ['-c', script], {
      input: JSON.stringify(patterns),
      encoding: 'utf8',
    });
    expect([Number(stdout), stderr]).toEqual([patterns.length, '']);
    expect(patterns.length).toBeGreaterThan(3);
  });
});
