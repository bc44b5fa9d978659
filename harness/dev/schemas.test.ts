import { expect, test } from 'vitest';
import { jsonSchemas } from '../testing/schemas.ts';

// `npm run schemas` rewrites the files.
test.each(Object.entries(jsonSchemas()))('docs/schemas/%s is what the code checks against', async (name, text) => {
  await expect(text).toMatchFileSnapshot(`../../docs/schemas/${name}`);
});
