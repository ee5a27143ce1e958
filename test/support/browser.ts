import { execSync } from 'node:child_process';
import { source as axeSource } from 'axe-core';
import { chromium, type Browser, type Page } from 'playwright-core';
import { afterTests } from './scratch';

let browser: Promise<Browser> | undefined;

function launch() {
  const executablePath =
    process.env.CHROMIUM ??
    execSync('command -v chromium || command -v chromium-browser || command -v google-chrome', {
      encoding: 'utf8',
    }).trim();
  const launched = chromium.launch({
    executablePath,
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--no-proxy-server'],
  });
  afterTests(async () => (await launched).close());
  return launched;
}

/** A visitor with no cookies. `complaints` gathers script errors, dialogs, and requests to any other server. */
export async function visitor(url, options = {}) {
  const page = await (await (browser ??= launch())).newPage({ baseURL: url, locale: 'en-GB', ...options });
  page.setDefaultTimeout(20_000);
  const complaints: string[] = [];
  page.on(
    'request',
    (request) => /^http/.test(request.url()) && !request.url().startsWith(url) && complaints.push(request.url()),
  );
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('dialog', (dialog) => complaints.push(dialog.message()));
  return { page, complaints };
}

/** Fills fields by their labels. A choice is given as `{ option }`. */
export async function fill(scope, values) {
  for (const [label, value] of Object.entries<string | { option: string }>(values)) {
    const field = scope.getByLabel(label, { exact: true });
    await (typeof value === 'string' ? field.fill(value) : field.selectOption(value.option));
  }
}

export const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();
export const follow = (scope, name) => scope.getByRole('link', { name, exact: true }).click();

/** The text of what matches, once it is there, with single spaces. */
export const textOf = async (locator) => (await locator.first().innerText()).replace(/\s+/g, ' ').trim();

export async function downloaded(page: Page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  return { name: download.suggestedFilename(), path: await download.path() };
}

export async function seriousViolations(page: Page) {
  // The page's policy admits no added script tag.
  await page.evaluate(axeSource);
  const { violations } = await page.evaluate<import('axe-core').AxeResults>('axe.run()');
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
