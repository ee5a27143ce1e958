import { readFileSync } from 'node:fs';
import { explainReport, priceReport, Voice } from '@tarifbuch/report';
import { explain, price } from '@tarifbuch/use-cases';
import { ledgerWith, tariffFile, yearly } from '../support/ledger';
import { EXAMPLES } from '../support/scratch';

const examples = ledgerWith(...EXAMPLES.map((path) => readFileSync(path)));
const explained = async (ledger, tariff, on, language = 'en') =>
  explainReport(await explain(await ledger, { tariff, on }), new Voice(language));

/** A plain calculator: one key after the other, in floats. */
function keyIn(sum) {
  const [first, ...rest] = sum.replace(/[…()]/g, '').split(' ');
  let result = Number(first);
  for (let index = 0; index < rest.length; index += 2) {
    const next = Number(rest[index + 1]);
    result = { '+': result + next, '−': result - next, '×': result * next, '÷': result / next }[rest[index]];
  }
  return result;
}

test.each([
  ['kehl-kreuzmatt', '2025-07-01', 'en'],
  ['kehl-huehnerbund', '2026-01-01', 'de'],
  ['gvg-rhein-erft', '2025-01-01', 'en'],
  ['beispielstadt', '2026-01-01', 'de'],
])('every step for %s can be followed with a pocket calculator', async (tariff, on, language) => {
  const text = (await explained(examples, tariff, on, language)).replace(/(\d),(\d)/g, '$1.$2');
  const sums = [...text.matchAll(/(?:^ +(?:\d+\) )?|: )([\d.…]+(?: [+−×÷] [\d.…]+)+) = ([\d.]+)/gm)];
  const roundings = [...text.matchAll(/([\d.]+)…? (?:rounded to|auf) (\d) \D+= ([\d.]+)/g)];
  expect(Math.min(sums.length / 10, roundings.length / 4)).toBeGreaterThanOrEqual(1);
  for (const [, sum, result] of sums)
    expect(Math.abs(keyIn(sum) - Number(result))).toBeLessThan(2e-8 * (1 + Number(result)));
  for (const [, value, places, result] of roundings)
    expect((Number(value) + 1e-10).toFixed(Number(places))).toBe(result);
});

test('a tie that a calculator would miss is pointed out', async () => {
  const text = await explained(
    ledgerWith(tariffFile({ components: { AP: yearly('16.50 * (105.35 / 105)') } })),
    't',
    '2025-01-01',
  );
  expect(text).toContain('16.555 rounded to 2 places = 16.56');
  expect(text).toContain('The exact result, 16.555, lies at the edge');
});

test('a revision that came too late is shown beside the value that counts', async () => {
  expect(await explained(examples, 'beispielstadt', '2024-01-01')).toMatch(
    /2023-Q3 +196\.5 .*provisional, later revised to 193\.1 \(2024-02-20/,
  );
});

test('what is missing is named, with where to get it', async () => {
  const text = await explained(examples, 'kiel', '2025-01-01');
  expect(text).toContain(
    'LP: I needs the series GP-X008 (2021 = 100) for 2023-10 to 2024-09. Source: Destatis 61241-0004',
  );
  expect(text).toContain('G needs the series EEX-THE-CAL for the first trading day of each month, 2023-10 to 2024-09.');
});

test("a line break in a user's text cannot pose as a line of the report", async () => {
  const ledger = await ledgerWith(tariffFile({ components: { AP: yearly('1', { name: 'Arbeitspreis\nAP  0.01' }) } }));
  expect(
    priceReport(await price(ledger, { tariff: 't', on: '2025-01-01' }), new Voice('en')).match(/^AP/gm),
  ).toHaveLength(1);
});
