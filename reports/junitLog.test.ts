import { expect, test } from 'vitest';
import { renderJunit } from './junit.ts';
import { control, hostile, logCommand, saying } from './testing/samples.ts';

test.each(hostile)('junit.xml is safe to print in a log with %j', (text) => {
  for (const danger of [control, logCommand]) expect(renderJunit(saying(text))).not.toMatch(danger);
});
