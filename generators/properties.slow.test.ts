import { expect, test } from 'vitest';
import { settingTags } from './language/settings/settings.ts';
import { properties } from './properties.ts';
import { programAt } from './property.ts';

// Which settings each property reaches is for `npm run pairs` to say.
test.each(properties)('$id reaches every feature that it declares', (property) => {
  const missing = new Set(property.features.filter((tag) => !settingTags.includes(tag)));
  for (let index = 1; index <= 1000 && missing.size > 0; index++) {
    for (const tag of programAt(property, 1, index).features) missing.delete(tag);
  }
  expect([...missing]).toEqual([]);
});
