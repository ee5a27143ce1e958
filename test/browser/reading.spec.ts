import { readFileSync } from 'node:fs';
import { downloaded, fill, follow, press, seriousViolations, textOf, visitor } from '../support/browser';
import { json, serve } from '../support/cli';
import { EXAMPLES, scratchFile, scratchStore } from '../support/scratch';

const MARKUP = '<img src=x onerror=alert(1)><b>Nord</b>';
const store = scratchStore();
let server, token;

beforeAll(async () => {
  const marked = {
    tariffs: {
      marked: {
        name: MARKUP,
        supplier: MARKUP,
        clauses: [
          {
            from: '2025-01-01',
            reason: MARKUP,
            components: { AP: { name: MARKUP, unit: 'ct/kWh', formula: '10', round: 2 } },
          },
        ],
      },
    },
  };
  await json(store, 'record', ...EXAMPLES, scratchFile('marked.json', JSON.stringify(marked)));
  await json(store, 'dispute', 'open', 'V-1', '--tariff', 'kiel');
  await json(
    store,
    ...'dispute bill V-1 --from 2025-01-01 --to 2025-12-31 --with kw=75 --kwh 1000 --amount 9500 --received 2026-02-01'.split(
      ' ',
    ),
  );
  server = await serve(['serve', '--store', store]);
  ({ token } = await json(store, 'token', 'create', 'audit', '--role', 'reader'));
});

async function signedIn(options = {}) {
  const opened = await visitor(server.url, options);
  await opened.page.goto(server.signIn);
  return opened;
}

test("an auditor goes from the overview to GVG's two values for E0, their effect, and the months behind the index", async () => {
  const { page, complaints } = await signedIn();
  await fill(page, { 'Find a tariff or supplier': 'gvg' });
  await page.getByRole('article', { name: 'Fernwärme Kiel' }).waitFor({ state: 'detached' });
  await page
    .getByRole('article', { name: 'GVG' })
    .getByRole('link', { name: /× Error/ })
    .click();

  const finding = page.getByRole('article', { name: 'E0' }).filter({ hasText: 'conflicting-input' });
  expect(await textOf(finding.locator('dl'))).toBe('Printed 217.1 Also printed 183.29');
  expect(await textOf(finding.getByRole('row', { name: 'AP_Kessel' }))).toBe('AP_Kessel 15.14 16.96 -1.82 ct/kWh net');

  await finding.getByRole('heading').getByRole('link').click();
  await press(page, 'AP_Kessel');
  await page
    .getByRole('group', { name: 'Formula' })
    .getByRole('button', { name: /^E 190/ })
    .click();
  const months = page.getByRole('group', { name: 'E', exact: true });
  await months.waitFor();
  expect(await months.locator('tbody tr').count()).toBe(12);
  await months.getByRole('link').first().click();
  expect(await textOf(page.locator('pre', { hasText: 'published' }))).toContain('GP19-352222');
  expect(complaints).toEqual([]);
});

test('German has its own numbers and dates, also in an English browser', async () => {
  const { page } = await signedIn();
  await page.goto('/tariffs/kehl-kreuzmatt?on=2025-03-01');
  await press(page, 'Deutsch');
  expect(await page.getByLabel('Liefertag').inputValue()).toBe('01.03.2025');
  expect(await textOf(page.getByRole('row', { name: /^AP Arbeitspreis/ }))).toMatch(/14,8732 .* 01\.01\.2025/);
  await fill(page, { Liefertag: '30.02.2025' });
  await page.keyboard.press('Enter');
  expect(await textOf(page.getByRole('alert'))).toContain('gibt es im Kalender nicht');
});

test('a reader signs in by keyboard, arrives where the link pointed, can verify, and cannot write', async () => {
  const { page } = await visitor(server.url);
  await page.goto('/record/sheet?tariff=kiel');
  expect(await seriousViolations(page)).toEqual([]);
  await page.keyboard.type(token);
  await page.keyboard.press('Enter');
  await page.getByText('You may read, but not record.').waitFor();
  expect(await page.locator('main').getByRole('button').count()).toBe(0);
  const status = await page.evaluate(
    async () => (await fetch('/v1/events/9/retraction', { method: 'POST', body: '{"reason":"no"}' })).status,
  );
  expect(status).toBe(403);

  await follow(page, 'Ledger');
  const checkpoint = await downloaded(page, 'Download a checkpoint');
  expect(readFileSync(checkpoint.path, 'utf8')).toMatch(/^\S+\n\d+\n\S+\n\n— /);
  await page.getByText('Verify against earlier checkpoints').click();
  await page.locator('input[type=file]').setInputFiles(checkpoint.path);
  await press(page, 'Verify now');
  expect(await textOf(page.getByText('The ledger is sound.'))).toContain('checkpoints: 1.');
  await follow(page, 'Overview');
  await page.getByText('Last verified').waitFor();
});

test('markup in a name stays text', async () => {
  const { page, complaints } = await signedIn();
  for (const view of ['/', '/tariffs/marked', '/ledger?tariff=marked']) {
    await page.goto(view, { waitUntil: 'networkidle' });
    expect(await textOf(page.locator('main'))).toContain(MARKUP);
    expect(await page.locator('img, b:text-is("Nord")').count()).toBe(0);
  }
  expect(complaints).toEqual([]);
});

test('a view that cannot be shown says what to do', async () => {
  const { page } = await signedIn();
  await page.goto('/tariffs/kil');
  expect(await textOf(page.getByRole('alert'))).toContain('kiel');
  await page.route('**/v1/series*', (route) => route.abort());
  await follow(page, 'Indices');
  await page.getByText('The server does not answer.').waitFor();
  await page.unrouteAll();
  await press(page, 'Try again');
  await page.getByRole('link', { name: 'DEMO-GAS' }).waitFor();
});

const VIEWS = {
  '/': 'Next adjustment',
  '/tariffs/beispielstadt?on=2024-02-01&value=G': 'later revised to',
  '/findings': 'Printed',
  '/indices': 'DEMO-GAS',
  '/indices/series/DEMO-GAS': 'Before a revision',
  '/indices/import': 'Drop a file here',
  '/record/tariff': 'Name of the tariff',
  '/record/clause?tariff=kiel': 'This begins as a copy',
  '/record/sheet?tariff=kiel': 'Valid until',
  '/record/values': 'Add a value',
  '/record/file': 'Drop ledger files here',
  '/bills?tariff=kiel&from=2025-01-01&to=2025-12-31&kwh=1000&with.kw=75&billed=9500': 'too high',
  '/disputes/V-1': 'Deadlines',
  '/ledger': 'Download a checkpoint',
  '/ledger/30': 'Retract it as a mistake',
};

test.each([1280, 360])('at %i px, every view fits, and axe finds no serious violation', async (width) => {
  const { page, complaints } = await signedIn({ viewport: { width, height: 800 } });
  for (const [view, content] of Object.entries(VIEWS)) {
    await page.goto(view, { waitUntil: 'networkidle' });
    await page.getByText(content).first().waitFor();
    expect({
      view,
      violations: await seriousViolations(page),
      width: await page.evaluate('document.documentElement.scrollWidth'),
      cutOff: await page
        .locator('.scroll')
        .evaluateAll((frames) => frames.filter((frame) => frame.scrollWidth > frame.clientWidth).length),
    }).toEqual({ view, violations: [], width, cutOff: 0 });
  }
  expect(complaints).toEqual([]);
});
