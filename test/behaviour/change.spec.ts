import { readFileSync } from 'node:fs';
import { amount } from '@tarifbuch/exact';
import { change } from '@tarifbuch/use-cases';
import { ledgerWith, tariffFile, yearly } from '../support/ledger';
import { example } from '../support/scratch';

// Made up: from 2025 to 2026, G moves from 100 to 120, and W from 100 to 110.
const INDICES = {
  series: { G: { frequency: 'yearly' }, W: { frequency: 'yearly' } },
  publications: [
    { series: 'G', published: '2024-01-01', values: { 2023: 80, 2024: 100, 2025: 120, 2026: 132 } },
    { series: 'W', published: '2024-01-01', values: { 2024: 100, 2025: 110 } },
  ],
};
const inputs = {
  G: { series: 'G', months: '-12..-1', role: 'fuel', baseValue: 'G0' },
  G0: { series: 'G', months: '-24..-13' },
  W: { series: 'W', months: '-12..-1', role: 'market' },
};

const named = (parts) =>
  Object.fromEntries(parts.map((part) => [part.input ?? part.cause, amount(part.amount).toFixed()]));

async function changeOf(file, from = '2025-01-01', to = '2026-01-01') {
  const { AP } = (await change(await ledgerWith(INDICES, tariffFile({ inputs, ...file })), { tariff: 't', from, to }))
    .components;
  return { ...AP, parts: named(AP.parts), grossParts: named(AP.grossParts) };
}

test.each([
  ['a linear formula', '10 * (0.6 * G/100 + 0.4 * W/100)', '1.60', { G: '1.2', W: '0.4' }, '75.00'],
  // G first gives 2 and 1.2; W first gives 2.2 and 1.
  ['a product', '10 * G/100 * W/100', '3.20', { G: '2.1', W: '1.1' }, '65.63'],
  // G first gives 1 and 0; W first gives 0.5 and 0.5.
  ['a cap', 'min(G/20 + W/20; 11)', '1.00', { G: '0.75', W: '0.25' }, '75.00'],
  ['causes that pull apart', '20 + G/10 - 0.15 * W', '0.50', { G: '2', W: '-1.5' }, '400.00'],
  ['rounding', 'G * 0.0333', '0.67', { G: '0.666', rounding: '0.004' }, '100.00'],
  ['no change', 'G/20 - W/10', '0.00', { G: '1', W: '-1' }, null],
])('%s', async (_name, formula, delta, parts, fuelShare) => {
  const found = await changeOf({ components: { AP: yearly(formula) } });
  expect([found.delta, found.parts, found.fuelShare]).toEqual([delta, parts, fuelShare]);
});

test('a price built on others is split down to the indices', async () => {
  const components = { A: yearly('G/10'), B: yearly('W/10'), AP: yearly('40% * A + 60% * B') };
  expect((await changeOf({ components })).parts).toEqual({ G: '0.8', W: '0.6' });
});

test('a chained price is split link by link', async () => {
  // 10.00, then 12.00, then 13.20.
  const found = await changeOf(
    { components: { AP: yearly('previous(AP) * G / G0', { start: '10.00' }) } },
    '2025-01-01',
    '2027-01-01',
  );
  expect([found.delta, found.parts, found.fuelShare]).toEqual(['3.20', { G: '3.2' }, '100.00']);
});

test('a sheet that departs from the clause, and a waiver, are causes of their own', async () => {
  const sheets = [{ from: '2026-01-01', prices: { AP: '12.50' } }];
  const waivers = [{ component: 'AP', from: '2026-01-01', net: '11.00' }];
  const found = await changeOf({ components: { AP: yearly('G/10') }, sheets, waivers });
  expect([found.delta, found.parts]).toEqual(['1.00', { G: '2', sheet: '0.5', waiver: '-1.5' }]);
});

test('VAT', async () => {
  const found = await changeOf({ from: '2024-01-01', components: { AP: yearly('G/10') } }, '2024-01-01', '2025-01-01');
  expect([found.grossDelta, found.grossParts]).toEqual(['3.34', { G: '2', 'vat-on-change': '0.14', vat: '1.2' }]);
});

test('a new fuel mix is told apart from what the indices did under the old clause', async () => {
  const ledger = await ledgerWith(readFileSync(example('beispielstadt')));
  const { AP } = (await change(ledger, { tariff: 'beispielstadt', from: '2024-01-01', to: '2025-01-01' })).components;
  // G: 6.86 × (183.90 − 212.25) ÷ 176.23. W: 2.94 × (169.05 − 153.30) ÷ 114.80. The old clause would give 11.487895.
  expect([AP.delta, named(AP.parts), AP.fuelShare]).toEqual([
    '-1.29',
    { G: '-1.103564', W: '0.403354', clause: '-0.587895', rounding: '-0.001895' },
    '85.67',
  ]);
});

test('without the inputs, the change is given but not split', async () => {
  const ledger = await ledgerWith(readFileSync(example('kiel')));
  const { AP } = (await change(ledger, { tariff: 'kiel', from: '2024-01-01', to: '2025-01-01' })).components;
  expect([AP.delta, named(AP.parts), AP.fuelShare]).toEqual(['-2.665', { unexplained: '-2.665' }, null]);
});
