import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { SEED } from '../properties/scenario';
import { auditOf, ledgerWith } from '../support/ledger';
import { example } from '../support/scratch';

// Made up, and worked out by hand: G = 120.50, AP = 10 × (0.3 + 0.7 × 1.205) = 11.435, LP = 1.1025 × LP0.
const MADE_UP = `
series: { GAS: { frequency: monthly, source: Made up } }
publications: [{ series: GAS, published: 2024-11-01, values: { 2020-01: 100.0, 2024-08: 120.0, 2024-09: 121.0 } }]
tariffs:
  t:
    clauses:
      - from: 2025-01-01
        inputs:
          G: { series: GAS, months: -5..-4, round: 2 }
          G0: { value: 100.0, series: GAS, period: 2020-01 }
        components:
          AP: { unit: ct/kWh, formula: 10 * (0.3 + 0.7 * G/G0), adjusts: 01-01, round: 2 }
          EP: { unit: ct/kWh, formula: G / 200, adjusts: 01-01, round: 3 }
          LP:
            unit: EUR/kW/a
            formula: LP0 * (0.5 + 0.5 * G/G0)
            adjusts: 01-01
            round: 2
            tiers: { by: kw, mode: zones, rows: [{ id: a, upTo: 50, values: { LP0: 80 } }, { id: b, over: 50, values: { LP0: 40 } }] }
    sheets:
      - from: 2025-01-01
        vat: 19.0
        inputs: { G: 120.50, G0: 100.0 }
        alsoStated: { G: 120.50 }
        prices:
          AP: { net: 11.44, gross: 13.61, also: { unit: EUR/MWh, net: 114.40, gross: 136.10 } }
          EP: { net: 0.603, gross: 0.718 }
          LP.a: { net: 88.20, gross: 104.96 }
          LP.b: { net: 44.10, gross: 52.48 }
        totals: [{ of: [AP, EP], unit: ct/kWh, net: 12.043, gross: 14.331 }]
        examples: [{ of: [LP, AP], with: { kw: 60, kwh: 10000 }, unit: EUR/a, net: 5995.00, gross: 7134.05 }]
`;

const read = (name) => readFileSync(example(name), 'utf8');
const PRICES = /(?<=(?:net|gross): )\d+\.\d+/g;

/** Each figure from `start` on, once with its last digit changed and once with a random one. */
function mutationsOf(source, start, figures) {
  const found = [...source.matchAll(figures)].filter(({ index }) => index > source.lastIndexOf(start));
  const draws = fc.sample(fc.tuple(fc.nat(), fc.integer({ min: 1, max: 9 })), { seed: SEED, numRuns: found.length });
  return found.flatMap(({ 0: figure, index }, number) => {
    const digits = [...figure.matchAll(/\d/g)].map((digit) => digit.index);
    const [place, step] = draws[number];
    return [
      [digits.at(-1), 1],
      [digits[place % digits.length], step],
    ].map(([at, by]) => {
      const changed = figure.slice(0, at) + ((Number(figure[at]) + by) % 10) + figure.slice(at + 1);
      return {
        change: `${figure} → ${changed}`,
        source: source.slice(0, index) + changed + source.slice(index + figure.length),
      };
    });
  });
}

test.each([
  ['every figure of a made-up sheet', 't', MADE_UP, 'sheets:', /(?<=: )\d+\.\d+/g, 36],
  ["every price of Hühnerbund's sheet", 'kehl-huehnerbund', read('kehl-huehnerbund'), 'sheets:', PRICES, 32],
  ["every price of Kiel's sheet of 2025, with no index value", 'kiel', read('kiel'), '- from: 2025-01-01', PRICES, 36],
])('a change to %s is found', async (_name, tariff, clean, start, figures, count) => {
  const isClean = async (source) => (await auditOf(await ledgerWith(source), tariff)).ok;
  expect(await isClean(clean)).toBe(true);
  const mutations = mutationsOf(clean, start, figures);
  const missed: string[] = [];
  for (const { change, source } of mutations) if (await isClean(source)) missed.push(change);
  expect([mutations.length, missed]).toEqual([count, []]);
});

test('a stated index value without published ones is found through the price that it moves', async () => {
  for (const value of ['116.30', '24.74', '124.38', '167.18', '117.38']) {
    const source = read('kehl-huehnerbund').replace(
      `value: ${value}, retrieved`,
      `value: ${(Number(value) + 1).toFixed(2)}, retrieved`,
    );
    expect((await auditOf(await ledgerWith(source), 'kehl-huehnerbund')).findings[0].code).toBe('price-mismatch');
  }
});
