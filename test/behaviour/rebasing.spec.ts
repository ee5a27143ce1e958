import { explainReport, Voice } from '@tarifbuch/report';
import { change, explain, retract, verify } from '@tarifbuch/use-cases';
import { add, auditOf, faultOf, ledgerWith, pricesOf, TESTER } from '../support/ledger';

// Made-up values. The old base ends with 2023; on the new one, 2021 is 100 where it was 125.
const OLD = { series: 'GAS', published: '2023-12-31', values: { 2020: 110, 2021: 125, 2022: 150, 2023: 175 } };
const NEW = {
  series: 'GAS',
  published: '2024-12-31',
  base: 2021,
  values: { 2020: 88, 2021: 100, 2022: 120, 2023: 140, 2024: 154 },
};
const LINK = { series: 'GAS', newBase: 2021, from: '2024-03-01', overlap: 2021, reason: 'New base year' };

const fileWith = ({ inputs = {}, restatements, ...more }: Record<string, never> = {}) => ({
  series: { GAS: { frequency: 'yearly', base: 2015, source: 'made up' }, NEXT: { frequency: 'yearly', base: 2021 } },
  publications: [OLD, NEW],
  ...more,
  tariffs: {
    t: {
      clauses: [
        {
          from: '2023-01-01',
          inputs: {
            G: { series: 'GAS', months: '-12..-1', role: 'fuel' },
            G0: { value: 110, series: 'GAS', period: 2020 },
            ...inputs,
          },
          components: { AP: { unit: 'ct/kWh', formula: '11 * G/G0', adjusts: '01-01', round: 2 } },
        },
      ],
      restatements,
    },
  },
});
const restating = (more = {}) =>
  fileWith({ restatements: [{ input: 'G0', from: '2024-03-01', base: 2021, reason: 'New base year', ...more }] });

const netOf = async (ledger, on = '2025-01-01', question = {}) => (await pricesOf(ledger, on, question)).AP.net;
const explained = async (ledger) =>
  explainReport(await explain(ledger, { tariff: 't', on: '2025-01-01' }), new Voice('en'));
const findingsOf = async (ledger, ...codes) =>
  (await auditOf(ledger)).findings.filter(({ code }) => codes.includes(code));

test('a link carries a series on, from the next adjustment', async () => {
  const ledger = await ledgerWith(fileWith());
  expect(await netOf(ledger)).toBeNull();
  await add(ledger, { links: [LINK] });
  // 154 × 125 ÷ 100 = 192.5, and 11 × 192.5 ÷ 110 = 19.25.
  expect([await netOf(ledger, '2024-12-31'), await netOf(ledger)]).toEqual(['17.50', '19.25']);
  expect(await netOf(ledger, '2025-01-01', { knownOn: '2024-02-29' })).toBeNull();
  expect(await explained(ledger)).toMatch(
    /carried on by GAS \(2021 = 100\).*New base year[^]*125 ÷ 100 = 1\.25[^]*154 +× 1\.25 = 192\.5/,
  );
  expect((await auditOf(ledger)).checks).toContainEqual({ code: 'rebasing', passed: 1, found: 0, notRun: 0 });
  expect((await add(ledger, { links: [LINK] })).appended).toBe(0);
  expect((await verify(ledger, [], [])).ok).toBe(true);
});

test('a factor that moves the price is a finding, and retracting the link takes the price away', async () => {
  const ledger = await ledgerWith(fileWith());
  const { events } = await add(ledger, { links: [{ ...LINK, overlap: undefined, factor: '1.264', round: 0 }] });
  // 154 × 1.264 = 194.656 → 195. For 2023, 140 × 1.264 = 176.96 → 177, where the old base has 175.
  expect(await netOf(ledger)).toBe('19.50');
  expect(await findingsOf(ledger, 'rebasing')).toMatchObject([
    { printed: '17.70', expected: '17.50', effects: [{ difference: '0.20' }] },
  ]);
  await retract(ledger, { position: events[0].position, reason: 'wrong' }, TESTER);
  expect(await netOf(ledger)).toBeNull();
});

test('links follow one another to a successor, whose publications reprice the tariff', async () => {
  const successor = {
    series: 'GAS',
    base: 2021,
    successor: 'NEXT',
    from: '2025-06-01',
    factor: 2,
    reason: 'Discontinued',
  };
  const ledger = await ledgerWith(fileWith({ links: [LINK, successor] }));
  expect((await pricesOf(ledger, '2026-01-01')).AP.missing).toMatchObject([{ series: 'NEXT', periods: ['2025'] }]);
  const { moves } = await add(ledger, {
    publications: [{ series: 'NEXT', published: '2025-12-31', values: { 2025: 80 } }],
  });
  // 80 × 2 × 1.25 = 200.
  expect(moves).toMatchObject([{ from: '2026-01-01', after: { net: '20.00' } }]);
  expect((await verify(ledger, [], [])).ok).toBe(true);
});

test('a link for another tariff, or with a gap in its overlap, gives no price', async () => {
  expect(await netOf(await ledgerWith(fileWith({ links: [{ ...LINK, tariffs: 'other' }] })))).toBeNull();
  const ledger = await ledgerWith(fileWith({ links: [{ ...LINK, overlap: '2023..2024' }] }));
  expect((await pricesOf(ledger, '2025-01-01')).AP).toMatchObject({
    net: null,
    missing: [{ base: '2015', periods: ['2024'] }],
  });
});

test.each([[{}], [{ value: 88 }]])('a restated base value takes its index to the new base (%j)', async (given) => {
  const ledger = await ledgerWith(restating(given));
  // 11 × 154 ÷ 88 = 19.25.
  expect([await netOf(ledger, '2024-12-31'), await netOf(ledger)]).toEqual(['17.50', '19.25']);
  expect(await explained(ledger)).toMatch(/G0 is restated from 2024-03-01 \(#\d+; the clause has 110\): New base year/);
  expect(await findingsOf(ledger, 'rebasing', 'input-mismatch', 'base-year-mismatch')).toEqual([]);
  expect((await change(ledger, { tariff: 't', from: '2024-01-01', to: '2025-01-01' })).components.AP).toMatchObject({
    delta: '1.75',
    fuelShare: '100.00',
  });
});

test('a base value that was restated too low is found twice', async () => {
  // 11 × 140 ÷ 80 = 19.25, where the old base gives 17.50.
  expect(await findingsOf(await ledgerWith(restating({ value: 80 })), 'rebasing', 'input-mismatch')).toMatchObject([
    { code: 'input-mismatch', printed: '80', expected: '88', effects: [{ price: '21.18', instead: '19.25' }] },
    { code: 'rebasing', printed: '19.25', expected: '17.50' },
  ]);
});

test('a ratio across two bases gives no price and is an error, until they are linked', async () => {
  const ledger = await ledgerWith(fileWith({ inputs: { G: { series: 'GAS', base: 2021, months: '-12..-1' } } }));
  expect((await pricesOf(ledger, '2025-01-01')).AP).toMatchObject({
    net: null,
    missing: [{ reason: 'base-mismatch' }],
  });
  expect(await findingsOf(ledger, 'base-year-mismatch')).toMatchObject([{ severity: 'error', input: 'G' }]);
  await add(ledger, { links: [{ ...LINK, from: '2023-01-01' }] });
  expect(await netOf(ledger)).toBe('19.25');
  expect(await findingsOf(ledger, 'base-year-mismatch')).toEqual([]);
});

test.each([
  [fileWith({ links: [{ ...LINK, factor: 1 }] }), /either "factor" or "overlap"/],
  [fileWith({ links: [{ ...LINK, newBase: 2015 }] }), /to itself/],
  [fileWith({ links: [{ ...LINK, successor: 'NEXXT' }] }), /Did you mean "NEXT"/],
  [fileWith({ links: [LINK, { ...LINK, overlap: 2022 }] }), /contradicts/],
  [restating({ input: 'G' }), /no base value/],
  [restating({ base: undefined }), /new "base"/],
  [restating({ from: '2020-01-01' }), /no clause/],
])('a link or restatement that cannot work is refused (%#)', async (file, message) => {
  expect((await faultOf(ledgerWith(file))).message).toMatch(message);
});
