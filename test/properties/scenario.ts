import fc from 'fast-check';
import { shift } from './naive-model';

export const SEED = 20_261_221;

const decimal = (least, most) =>
  fc.integer({ min: least * 100, max: most * 100 }).map((value) => (value / 100).toFixed(2));

/** Mostly on or beside a quarter's first day, where the rules meet. */
export const day = fc.oneof(
  fc
    .tuple(fc.constantFrom(2023, 2024), fc.constantFrom('01', '04', '07', '10'), fc.constantFrom(-1, 0, 0, 1))
    .map(([year, month, days]) => shift(`${year}-${month}-01`, days)),
  fc.nat(730).map((days) => shift('2023-01-01', days)),
);

const MONTHS = Array.from(
  { length: 48 },
  (_, index) => `${2021 + Math.floor(index / 12)}-${`${(index % 12) + 1}`.padStart(2, '0')}`,
);

const monthly = (series) =>
  fc
    .uniqueArray(
      fc.record({
        published: day,
        values: fc.array(decimal(60, 240), { minLength: 48, maxLength: 48 }),
        gap: fc.nat(70),
        gapLength: fc.nat(12),
      }),
      {
        selector: ({ published }) => published,
        minLength: 1,
        maxLength: 3,
      },
    )
    .map((all) =>
      all.map(({ published, values, gap, gapLength }) => ({
        series,
        published,
        values: Object.fromEntries(MONTHS.map((month, index) => [month, values[index]]).toSpliced(gap, gapLength)),
      })),
    );

const levies = fc
  .uniqueArray(fc.record({ published: day, from: day, value: decimal(0, 9), first: decimal(0, 9) }), {
    selector: ({ published }) => published,
    minLength: 1,
    maxLength: 3,
  })
  .map((all) =>
    all.map(({ published, from, value, first }) => ({
      series: 'U',
      published,
      values: { '2022-01-01': first, [from]: value },
    })),
  );

const clause = (from) =>
  fc.record({
    from,
    price: decimal(4, 20),
    adjusts: fc.constantFrom(['01-01'], ['04-01', '10-01'], ['01-01', '04-01', '07-01', '10-01']),
    first: fc.integer({ min: -15, max: -6 }),
    length: fc.constantFrom(1, 3, 6),
    follow: fc.boolean(),
  });

const sheet = fc
  .record({
    from: day,
    days: fc.option(fc.nat(200)),
    net: decimal(4, 30),
    stated: fc.option(decimal(60, 240), { freq: 2 }),
  })
  .map(({ days, ...rest }) => ({ ...rest, to: days === null ? undefined : shift(rest.from, days) }));

const waiver = fc
  .record({ from: day, days: fc.nat(120), net: decimal(1, 9) })
  .map(({ days, ...rest }) => ({ ...rest, to: shift(rest.from, days) }));

export const facts = fc.record({
  publications: fc.tuple(monthly('A'), monthly('B'), levies).map((all) => all.flat()),
  clauses: fc
    .tuple(clause(fc.constantFrom('2022-12-01', '2022-12-15')), fc.array(clause(day), { maxLength: 1 }))
    .map((all) => all.flat()),
  sheets: fc.uniqueArray(sheet, { selector: ({ from }) => from, maxLength: 4 }),
  waivers: fc.array(waiver, { maxLength: 1 }),
});

/** The facts, and a random order to record them in, one command each. */
export const scenario = facts.chain((all) => {
  const entries = Object.entries(all).flatMap(([kind, list]) => list.map((fact) => ({ kind, fact })));
  return fc.record({
    facts: fc.constant(all),
    order: fc.shuffledSubarray(entries, { minLength: entries.length }),
    days: fc.array(day, { minLength: 8, maxLength: 8 }),
  });
});

export const DEFINITIONS = {
  series: { A: { frequency: 'monthly' }, B: { frequency: 'monthly' }, U: { frequency: 'step', unit: 'EUR/MWh' } },
  tariffs: { t: {} },
};

function clauseOf({ from, price, adjusts, first, length, follow }) {
  const mean = { months: `${first}..${first + length - 1}`, round: 2, revisions: follow ? 'follow' : undefined };
  return {
    from,
    inputs: {
      A: { series: 'A', role: 'fuel', ...mean },
      B: { series: 'B', ...mean },
      U: { series: 'U', at: 'delivery', unit: 'ct/kWh' },
    },
    components: { AP: { unit: 'ct/kWh', formula: `${price} * (0.6 * A/100 + 0.4 * B/80) + U`, adjusts, round: 2 } },
  };
}

export function fileFor({ kind, fact }) {
  if (kind === 'publications') return { publications: [fact] };
  const { from, to, net, stated } = fact;
  const spelled = {
    clauses: () => clauseOf(fact),
    sheets: () => ({ from, to, prices: { AP: net }, inputs: stated ? { A: stated } : undefined }),
    waivers: () => ({ component: 'AP', from, to, net }),
  };
  return { tariffs: { t: { [kind]: [spelled[kind]()] } } };
}
