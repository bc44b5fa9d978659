import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { packageRoot } from '../../corpus/packageRoot.ts';

// `npm run screenshot [-- DIR]` makes docs/report.png from the page that a run wrote, by default that of `npm start`.
const html = readFileSync(join(process.argv[2] ?? 'fsconform-report', 'index.html'), 'utf8');
const executablePath = (process.env.PATH ?? '')
  .split(delimiter)
  .map((folder) => join(folder, 'chromium'))
  .find(existsSync);
const browser = await chromium.launch({ executablePath, args: ['--disable-gpu'] });
try {
  const page = await browser.newPage({ offline: true, viewport: { width: 1100, height: 600 } });
  await page.setContent(html);
  await page.getByRole('searchbox').fill('guarded-or-keeps');
  await page.getByRole('button', { name: 'Open all' }).click();
  await page.screenshot({ path: join(packageRoot, 'docs', 'report.png'), fullPage: true });
} finally {
  await browser.close();
}
