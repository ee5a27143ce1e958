import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { explain, price, readDocument, readLog } from '@tarifbuch/use-cases';
import SQLite from 'better-sqlite3';
import { add, openLedger } from '../support/ledger';
import { naiveRoot } from '../support/naive-root';
import { ROOT, scratchStore } from '../support/scratch';

test('a ledger of format 1 opens whole, and can be added to', async () => {
  const file = scratchStore();
  const database = new SQLite(file).exec(readFileSync(join(ROOT, 'test/fixtures/ledger-format-1.sql'), 'utf8'));
  const stored = database.prepare('SELECT CAST(body AS BLOB) FROM events ORDER BY position').pluck().all();
  database.close();
  const ledger = openLedger(file);

  const { events, ledger: head } = await readLog(ledger, { limit: 1000 });
  expect(head).toEqual({ size: stored.length, root: naiveRoot(stored) });
  expect(new Set(events.map(({ type }) => type)).size).toBe(10);
  expect((await price(ledger, { tariff: 'eew', on: '2024-04-01' })).prices.AP).toMatchObject({
    net: '8.88',
    gross: '10.57',
  });

  const { prices, sources } = await explain(ledger, { tariff: 'beispielstadt', on: '2024-01-01' });
  // 9.80 × (0.70 × 212.25 ÷ 176.23 + 0.30 × 153.30 ÷ 114.80) = 12.188…
  expect(prices.AP.computed).toBe('12.19');
  const [{ sha256 }] = sources.flatMap(({ documents }) => documents);
  expect(Buffer.from((await readDocument(ledger, sha256)).bytes).toString()).toContain('ERFUNDENES BEISPIEL');
  expect((await add(ledger, 'tariffs: { another: {} }')).appended).toBe(1);
});
