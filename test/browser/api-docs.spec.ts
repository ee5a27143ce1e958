import { execSync } from 'node:child_process';
import { chromium } from 'playwright-core';
import { serve } from '../support/cli';
import { afterTests } from '../support/scratch';

test('a user gets a price from the API page, which loads nothing from elsewhere', async () => {
  const { url, signIn } = await serve(['demo']);
  const executablePath =
    process.env.CHROMIUM ??
    execSync('command -v chromium || command -v chromium-browser || command -v google-chrome', {
      encoding: 'utf8',
    }).trim();
  const browser = await chromium.launch({
    executablePath,
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--no-proxy-server'],
  });
  afterTests(() => browser.close());
  const page = await browser.newPage();
  const complaints: string[] = [];
  page.on(
    'request',
    (request) => /^http/.test(request.url()) && !request.url().startsWith(url) && complaints.push(request.url()),
  );
  page.on('pageerror', (error) => complaints.push(error.message));

  await page.goto(`${signIn}&next=/docs`);
  await page.getByText('The prices that applied on a day').click();
  await page.getByRole('button', { name: 'Execute' }).click();

  expect(await page.locator('.live-responses-table .highlight-code').innerText()).toContain('"net": "14.8732"');
  expect(await page.locator('.errors-wrapper').count()).toBe(0);
  expect(complaints).toEqual([]);
});
