import { readFileSync } from 'node:fs';
import { explain, listSeries, readSeries } from '@tarifbuch/use-cases';
import { ledgerWith } from '../support/ledger';
import { PUBLISHED_PRICES } from '../support/published-prices';
import { example } from '../support/scratch';
import { readShared } from './shared';

test('every value in indices.yaml is the one in the reference tables', async () => {
  const tables = ['producer-prices', 'heating-oil', 'wages', 'kwk', 'gas-levies'];
  const reference = tables.flatMap((name) => readShared(`index-values/${name}.csv`).split(/\r?\n/));
  const ledger = await ledgerWith(readFileSync(example('indices')));
  const codes = (await listSeries(ledger, {})).series.map(({ code }) => code).filter((code) => code !== 'BEHG-CO2');
  expect(codes).toHaveLength(9);
  for (const code of codes) {
    const rows = Object.entries((await readSeries(ledger, { code })).values).map(
      ([period, value]) => `${code};${period};${value}`,
    );
    expect(rows.length).toBeGreaterThan(0);
    expect(rows.filter((row) => !reference.includes(row))).toEqual([]);
  }
});

test.each(['kehl-kreuzmatt', 'kehl-huehnerbund', 'eew', 'gvg-rhein-erft', 'kiel'])(
  'every price that %s.yaml holds stands in the reference',
  (tariff) => {
    const reference =
      readShared(`price-sheets/${tariff}.txt`)
        .replace(/(\d)\.(\d{3},)/g, '$1$2')
        .replace(/(\d) ?[,.](\d)/g, '$1.$2') + readShared('price-sheets/README.md');
    const figures = [...readFileSync(example(tariff), 'utf8').matchAll(/(?:net|gross): ([\d.]+)/g)].map(
      ([, figure]) => figure,
    );
    expect(figures.length).toBeGreaterThan(5);
    expect(figures.filter((figure) => !reference.includes(figure))).toEqual([]);
  },
);

test('the prices that the tests expect are those of the reference', () => {
  const reference = readShared('price-sheets/README.md') + readShared('price-sheets/eew.txt').replaceAll(',', '.');
  const figures = JSON.stringify(PUBLISHED_PRICES).match(/\d+\.\d+/g)!;
  expect(figures.filter((figure) => !reference.includes(figure))).toEqual([]);
});

test("the design's own ledger file is read, and gives the design's answer", async () => {
  const [, file] = /```yaml\n(.+?)```/s.exec(readShared('design.md'))!;
  const [, answer] = /```json\n(.+?)```/s.exec(readShared('design.md'))!;
  const { tariff, on, vat, prices } = JSON.parse(answer);
  expect(await explain(await ledgerWith(file), { tariff, on })).toMatchObject({
    tariff,
    on,
    vat,
    prices: { AP: prices.AP },
  });
});
