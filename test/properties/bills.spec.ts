import { bill } from '@tarifbuch/use-cases';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { ledgerWith, tariffFile } from '../support/ledger';

const dayAt = (offset) => new Date(Date.UTC(2020, 0, 1 + offset)).toISOString().slice(0, 10);
const offsetOf = (day) => (Date.parse(day) - Date.UTC(2020, 0, 1)) / 86_400_000;
const daysOf = ({ from, to }) =>
  Array.from({ length: offsetOf(to) - offsetOf(from) + 1 }, (_, index) => dayAt(offsetOf(from) + index));
const sum = (values) => values.reduce((total, value) => total.plus(value), new Decimal(0));
const RUNS = { seed: 5, numRuns: 40 * Number(process.env.PROPERTY_FACTOR ?? 1) };

const SHARES = [170, 150, 130, 80, 40, 40 / 3, 40 / 3, 40 / 3, 30, 80, 120, 160];
const weightOf = (day) =>
  SHARES[day.slice(5, 7) - 1] / new Date(Date.UTC(day.slice(0, 4), day.slice(5, 7), 0)).getUTCDate();
const vatOn = (day) =>
  day >= '2020-07-01' && day <= '2020-12-31' ? '16' : day >= '2022-10-01' && day <= '2024-03-31' ? '7' : '19';

const ledgerOf = (changes) =>
  ledgerWith(
    tariffFile({
      from: dayAt(0),
      components: {
        AP: { unit: 'ct/kWh' },
        GP: { unit: 'EUR/kW/a' },
        MP: { unit: 'EUR/a', formula: '76.69', round: 2 },
      },
      sheets: [0, ...changes].map((offset) => ({
        from: dayAt(offset),
        prices: { AP: { net: 5 + (offset % 7) }, GP: { net: 30 + (offset % 3) } },
      })),
    }),
  );
const offsets = (most) =>
  fc
    .uniqueArray(fc.integer({ min: 1, max: most }), { maxLength: 6 })
    .map((all) => all.sort((left, right) => left - right));

test('lines cover each day once at its price and VAT, and split consumption adds up exactly', async () => {
  const readings = fc.array(fc.tuple(fc.nat(400), fc.nat(9_999_999)), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(offsets(1800), fc.nat(1500), readings, async (changes, start, lengths) => {
      let next = start;
      const usage = lengths.map(([length, tenths]) => ({
        from: dayAt(next),
        to: dayAt((next += length + 1) - 1),
        kwh: tenths / 10,
      }));
      const period = { from: dayAt(start), to: dayAt(next - 1) };
      const answer = await bill(await ledgerOf(changes), {
        tariff: 't',
        ...period,
        with: ['kw=7'],
        usage: usage.map(({ from, to, kwh }) => `${from}..${to}=${kwh}`),
      });

      const linesOf = (component) => answer.lines.filter((line) => line.component === component);
      for (const component of ['AP', 'GP', 'MP']) expect(linesOf(component).flatMap(daysOf)).toEqual(daysOf(period));
      expect(sum(linesOf('AP').map(({ quantity }) => quantity)).eq(sum(usage.map(({ kwh }) => kwh)))).toBe(true);
      expect(sum(answer.lines.map(({ net }) => net)).toFixed(2)).toBe(answer.net);

      const daily = new Map(
        usage.flatMap((reading) => {
          const whole = daysOf(reading).reduce((total, day) => total + weightOf(day), 0);
          return daysOf(reading).map((day) => [day, (reading.kwh * weightOf(day)) / whole]);
        }),
      );
      const priceOn = (day) => 5 + ((changes.findLast((offset) => offset <= offsetOf(day)) ?? 0) % 7);
      for (const line of linesOf('AP')) {
        expect(new Set(daysOf(line).map((day) => `${priceOn(day)} ${vatOn(day)}`))).toEqual(
          new Set([`${line.rate} ${line.vat}`]),
        );
        expect(
          Math.abs(daysOf(line).reduce((total, day) => total + daily.get(day), 0) - Number(line.quantity)),
        ).toBeLessThan(0.0011);
      }
    }),
    RUNS,
  );
});

test('a year from any day costs exactly the yearly price', async () => {
  const ledger = await ledgerOf([]);
  await fc.assert(
    fc.asyncProperty(fc.nat(1800), fc.constantFrom('days', 'months'), async (start, prorate) => {
      const to = new Date(Date.UTC(2020, 0, 1 + start));
      to.setUTCFullYear(to.getUTCFullYear() + 1);
      const period = { from: dayAt(start), to: dayAt(offsetOf(to.toISOString()) - 1) };
      expect((await bill(ledger, { tariff: 't', ...period, prorate, without: ['AP', 'GP'] })).net).toBe('76.69');
    }),
    { ...RUNS, numRuns: 5 * RUNS.numRuns },
  );
});
