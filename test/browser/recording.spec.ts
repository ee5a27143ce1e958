import { readFileSync } from 'node:fs';
import { downloaded, fill, follow, press, textOf, visitor } from '../support/browser';
import { json, serve } from '../support/cli';
import { LAYOUTS } from '../support/index-files';
import { readPdf } from '../support/pdf';
import { example, scratchFile, scratchStore } from '../support/scratch';

async function clerk(...files) {
  const store = scratchStore();
  if (files.length > 0) await json(store, 'record', ...files);
  const { url, signIn } = await serve(['serve', '--store', store]);
  const opened = await visitor(url);
  await opened.page.goto(signIn);
  return { ...opened, store };
}

const group = (page, name) => page.getByRole('group', { name, exact: true });
const preview = (page, text) => page.locator('.preview[aria-busy=false]', { hasText: text });

async function workingPriceOn(page, day) {
  await fill(page, { 'Delivery day': day });
  await page.getByRole('heading', { name: `Prices on ${day}` }).waitFor();
  return textOf(group(page, 'Prices').getByRole('row', { name: /^AP/ }));
}

// All figures are made up.
test('a clerk enters index values, a tariff and a sheet, changes the fuel mix, and sees the price move on that day', async () => {
  const { page, complaints, store } = await clerk();
  await follow(page, 'Record the first');
  for (const [series, value] of [
    ['GAS', '150'],
    ['HOLZ', '110'],
  ]) {
    await page.goto('/record/values');
    await fill(page, {
      Series: series,
      'Published on': '15.10.2024',
      'Base year': '2021',
      Period: '09/2024',
      Number: value,
    });
    await press(page, 'Record the values');
    await page.getByRole('heading', { name: series }).waitFor();
  }

  await follow(page, 'Record');
  await fill(page, { 'Name of the tariff': 'Nordnetz', 'Clause in force from': '01.01.2025' });
  await fill(group(page, 'Price 1'), { Symbol: 'AP', Name: 'Arbeitspreis', Formula: '8,00 * G/100' });
  expect(await textOf(page.getByRole('alert'))).toContain('"G"');
  await press(page, 'Add a value');
  await fill(group(page, 'Value 1'), {
    Symbol: 'G',
    Series: { option: 'GAS' },
    Months: '-4',
    Role: { option: 'fuel' },
    Fuel: 'gas',
  });
  await press(page, 'Add a fuel');
  await fill(group(page, 'Fuel 1'), { Fuel: 'gas', 'Share in %': '100' });
  // 8.00 × 150 ÷ 100 = 12.00, and with 19 % VAT 14.28.
  expect(await textOf(preview(page, '12.00'))).toContain('14.28');
  expect((await json(store, 'tariffs')).tariffs).toEqual([]);
  await press(page, 'Record the tariff');

  await follow(page, 'Record a sheet');
  await fill(page, { 'Valid from': '2025-01-01', Net: '12,01', Gross: '14,29' });
  await page.getByText('The clause gives 12.00').waitFor();
  await page.locator('input[type=file]').setInputFiles(scratchFile('sheet.txt', 'AP 12,01'));
  await preview(page, 'Document').waitFor();
  await press(page, 'Record the sheet');
  expect(await workingPriceOn(page, '2025-07-01')).toContain('12.01 14.29 ct/kWh 12.00 sheet');
  const linkBefore = page.url();

  await follow(page, 'Change the clause');
  await fill(page, { 'In force from': '01.07.2025', 'How it came in': { option: 'agreement' }, Reason: 'Wood boiler' });
  await fill(group(page, 'Price 1'), { Formula: '8,00 * (0,6 * G/100 + 0,4 * H/100)' });
  await press(page, 'Add a value');
  await fill(group(page, 'Value 2'), {
    Symbol: 'H',
    Series: { option: 'HOLZ' },
    Months: '-4',
    Role: { option: 'fuel' },
    Fuel: 'wood',
  });
  await fill(group(page, 'Fuel 1'), { 'Share in %': '60' });
  await press(page, 'Add a fuel');
  await fill(group(page, 'Fuel 2'), { Fuel: 'wood', 'Share in %': '40' });
  // 8.00 × (0.6 × 1.5 + 0.4 × 1.1) = 10.72.
  await preview(page, '12.01 → 10.72').waitFor();
  await press(page, 'Record the change');
  expect(await workingPriceOn(page, '2025-06-30')).toContain('12.01 14.29');
  expect(await workingPriceOn(page, '2025-07-01')).toContain('10.72 12.76 ct/kWh 10.72 clause');
  expect(await textOf(page.getByRole('row', { name: 'Fuel mix' }))).toBe('Fuel mix gas 100 % gas 60 % wood 40 %');

  await page.goto(linkBefore);
  expect(await workingPriceOn(page, '2025-07-01')).toContain('12.01 14.29');
  await follow(page, 'Show the latest');
  await group(page, 'Prices').getByText('12.76').waitFor();
  expect(complaints).toEqual([]);
});

test('a dispute ends in a downloaded dossier and its evidence', async () => {
  const { page, complaints, store } = await clerk(example('indices'), example('kiel'));
  await follow(page, 'Bills and disputes');
  await fill(page, {
    Tariff: { option: 'kiel' },
    'First day': '01.01.2025',
    'Last day': '31.12.2025',
    'Consumption in kWh': '100000',
    'Capacity in kW': '75',
    'Billed amount in EUR': '16.500,00',
  });
  // (7260.75 + 100,000 × (6.131 + 0.377) ct) × 1.19 = 16,384.81.
  await page.getByText('the bill is 115.19 EUR too high').waitFor();
  await fill(page, { 'LP as billed': '7357,55' });
  await group(page, 'Line by line').getByText('+96.80').waitFor();
  await fill(page, { 'Contract number': 'V-2025-17', 'Bill received on': '10.02.2026' });
  await press(page, 'Open the dispute');

  await page.getByRole('heading', { name: 'Dispute V-2025-17' }).waitFor();
  await fill(page, { On: '01.03.2026' });
  await press(page, 'Record');
  await group(page, 'What happened').getByText('2026-03-01').waitFor();
  const dossier = await downloaded(page, 'Dossier (PDF)');
  const { text, attachment } = readPdf(readFileSync(dossier.path));
  expect(dossier.name).toMatch(/V-2025-17.*\.pdf$/);
  expect(text).toContain('115.19');
  const { key } = await json(store, 'key');
  for (const file of [scratchFile('attached.json', attachment), (await downloaded(page, 'Evidence file')).path])
    expect(await json(store, 'verify-evidence', file, '--key', key)).toMatchObject({ ok: true });
  expect(complaints).toEqual([]);
});

test('files are dropped in, show their effect first, and a mistake is retracted', async () => {
  const { page, store } = await clerk();
  await page.goto('/record/file');
  const drop = (file) => page.locator('input[type=file]').first().setInputFiles(file);
  await drop(scratchFile('bad.yaml', 'tariffs:\n  t:\n    nmae: Nord\n'));
  expect(await textOf(page.getByRole('alert'))).toMatch(/Line 3.*nmae/);
  const clause = `{ from: 2024-04-01, inputs: { W: { series: W, months: -5..-2 } },
    components: { AP: { unit: ct/kWh, formula: W / 10, adjusts: 04-01, round: 4 } } }`;
  await drop(
    scratchFile(
      't.yaml',
      `{ series: { W: { frequency: monthly, base: 2020 } }, tariffs: { t: { clauses: [${clause}] } } }`,
    ),
  );
  await press(page, 'Record the files');
  await page.getByRole('article', { name: 't' }).waitFor();

  await follow(page, 'Indices');
  await follow(page, 'Import a file');
  await drop(scratchFile('61111-0002.csv', LAYOUTS['table, months down'][0]));
  await fill(page, { 'Published on': '20.03.2024', 'Record as': 'W' });
  // (140.5 + 141.2 + 150.7 + 149.9) ÷ 40 = 14.5575.
  await preview(page, '→ 14.5575').waitFor();
  expect((await json(store, 'series', 'W')).values).toEqual({});
  await press(page, 'Import');
  await group(page, 'Values').getByRole('row', { name: '150.7' }).getByRole('link').click();
  await fill(page, { Reason: 'Wrong table' });
  await preview(page, '14.5575 →').waitFor();
  await press(page, 'Retract');
  await page.getByText('This was retracted by').waitFor();
  expect((await json(store, 'series', 'W')).values).toEqual({});
});

test('a finding is acknowledged with a reason', async () => {
  const { page, store } = await clerk(example('indices'), example('kehl-kreuzmatt'));
  await page.goto('/findings?severity=error');
  await page.getByText('Acknowledge or resolve').first().click();
  await fill(page, { Reason: 'The supplier was asked' });
  await press(page, 'Record');
  await page.getByText('Reason: The supplier was asked').waitFor();
  const { events } = await json(store, 'log', '--type', 'FindingReviewed');
  expect(events).toMatchObject([{ data: { status: 'acknowledged', reason: 'The supplier was asked' } }]);
});
