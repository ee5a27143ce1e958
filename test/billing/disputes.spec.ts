import { fallbackOf, objectionsOf } from '@tarifbuch/dispute';
import { disputeReport, Voice } from '@tarifbuch/report';
import { listDisputes, openDispute, readDispute, receiveBill, recordStep, retract } from '@tarifbuch/use-cases';
import { add, faultOf, ledgerWith, tariffFile, TESTER } from '../support/ledger';

// A made-up tariff whose price rises by a cent each year, from 10 ct in 2019. Its clause gives 10 throughout.
const sheets = [2019, 2020, 2021, 2022, 2023, 2024, 2025].map((year) => ({
  from: `${year}-01-01`,
  prices: { AP: { net: year - 2009 } },
}));
const DISPUTE = 'FW 47/11';
const billOf = (year, more = {}) => ({
  dispute: DISPUTE,
  from: `${year}-01-01`,
  to: `${year}-12-31`,
  received: `${year + 1}-02-15`,
  amount: '2.000,00 €',
  ...more,
});

async function opened() {
  const ledger = await ledgerWith(
    tariffFile({ from: '2019-01-01', components: { AP: { unit: 'ct/kWh', formula: '10', round: 2 } }, sheets }),
  );
  await openDispute(ledger, { contract: DISPUTE, tariff: 't' }, TESTER);
  await receiveBill(ledger, billOf(2025, { kwh: '10000' }), TESTER);
  return ledger;
}
const step = (ledger, name, more) => recordStep(ledger, { dispute: DISPUTE, step: name, ...more }, TESTER);
const show = (ledger, more = {}) => readDispute(ledger, { dispute: DISPUTE, ...more });

test('a bill is worked out at the applied, the computed and the fallback prices', async () => {
  const ledger = await opened();
  await step(ledger, 'objection', { on: '2026-03-01' });
  expect((await show(ledger)).fallback).toEqual({
    objectedOn: '2026-03-01',
    isAssumed: false,
    cutOff: '2023-03-01',
    on: null,
  });
  await receiveBill(ledger, billOf(2022), TESTER);
  const answer = await show(ledger);
  expect(answer).toMatchObject({
    dispute: 'FW-47-11',
    status: 'open',
    fallback: { on: '2022-12-31' },
    fallbackPrices: [{ price: 'AP', net: '13' }],
  });
  // 10,000 kWh at 16, 10 and 13 ct, with 19 % VAT.
  expect(answer.bills[1]).toMatchObject({
    applied: { bill: { due: '1904.00' }, difference: '96.00' },
    computed: { bill: { due: '1190.00' }, difference: '810.00' },
    fallback: { bill: { due: '1547.00' }, difference: '453.00' },
    deadlines: { twoYears: '2028-02-15', threeYears: '2029-02-15', limitation: '2029-12-31' },
  });
  expect(disputeReport(answer, new Voice('de'))).toMatch(/um 96,00 EUR zu hoch[^]*1\.904,00[^]*keine Rechtsberatung/);
});

test('later events leave the figures alone and are shown, until the dispute is pinned anew', async () => {
  const ledger = await opened();
  const { events } = await add(ledger, {
    tariffs: { t: { waivers: [{ component: 'AP', from: '2025-01-01', net: 15 }] } },
  });
  const before = await show(ledger);
  expect(before).toMatchObject({
    bills: [{ applied: { bill: { due: '1904.00' } }, now: { applied: '1785.00' } }],
    changedBy: [events[0]],
  });
  await step(ledger, 'pin', { note: 'The waiver counts' });
  expect(await show(ledger)).toMatchObject({
    bills: [{ applied: { bill: { due: '1785.00' } }, now: null }],
    changedBy: [],
  });
  expect(await show(ledger, { ledgerAt: `${before.ledger.size}` })).toEqual(before);
});

test('a settlement ends a dispute until it is retracted, and saying a thing twice adds nothing', async () => {
  const ledger = await opened();
  expect((await receiveBill(ledger, billOf(2025, { kwh: '10000' }), TESTER)).appended).toBe(0);
  expect((await openDispute(ledger, { contract: DISPUTE, tariff: 't' }, TESTER)).appended).toBe(0);
  const { events } = await step(ledger, 'settlement', { on: '2026-06-01', amount: '96' });
  expect((await listDisputes(ledger, {})).disputes).toMatchObject([{ contract: DISPUTE, status: 'settled' }]);
  expect((await faultOf(step(ledger, 'objection', { on: '2026-07-01' }))).message).toMatch(/settled/);
  await retract(ledger, { position: events[0].position, reason: 'Not paid' }, TESTER);
  expect((await show(ledger)).status).toBe('open');
});

test.each([
  [(ledger) => step(ledger, 'reaffirmation', { on: '2026-07-01' }), /No objection/],
  [(ledger) => step(ledger, 'objection', { on: '2027-07-01' }), /future/],
  [(ledger) => receiveBill(ledger, billOf(2025, { kwh: '9000' }), TESTER), /covers some of these days/],
  [(ledger) => receiveBill(ledger, billOf(2024, { amount: '2.000' }), TESTER), /ambiguous/],
  [(ledger) => openDispute(ledger, { contract: 'FW-47-11', tariff: 't' }, TESTER), /already/],
  [(ledger) => readDispute(ledger, { dispute: 'FW-47-12' }), /Did you mean "FW-47-11"/],
])('what cannot be is refused (%#)', async (act, message) => {
  expect((await faultOf(act(await opened()))).message).toMatch(message);
});

describe('the three-year rule', () => {
  const bills = [2015, 2016, 2017, 2018, 2019].map((year) => billOf(year));
  const timeline = (more) => ({
    contractStart: '2015-01-01',
    bills,
    objections: [],
    reaffirmations: [],
    today: '2022-06-01',
    ...more,
  });

  test.each([
    [
      'an objection on the last day reaches the first bill',
      { objections: ['2019-02-15'], reaffirmations: ['2020-01-01'] },
      ['reaffirmed'],
      '2015-01-01',
    ],
    ['a day later it does not', { objections: ['2019-02-16'] }, ['stands'], '2015-12-31'],
    ['an early objection lapses', { objections: ['2016-03-01'] }, ['lapsed'], '2018-12-31'],
    [
      'a late reaffirmation counts from its own day',
      { objections: ['2016-03-01'], reaffirmations: ['2020-03-01'] },
      ['lapsed', 'stands'],
      '2016-12-31',
    ],
    [
      'without the first bill, lapsing is left open',
      { objections: ['2016-03-01'], contractStart: undefined },
      ['lapsed-if-early'],
      null,
    ],
    ['a gap in the bills leaves the price unknown', { bills: bills.slice(0, 1) }, [], null],
  ])('%s', (_name, more, statuses, on) => {
    expect(objectionsOf(timeline(more)).map(({ status }) => status)).toEqual(statuses);
    expect(fallbackOf(timeline(more)).on).toBe(on);
  });
});
