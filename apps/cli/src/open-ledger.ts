import { problem, text } from '@tarifbuch/common';
import type { EventStore } from '@tarifbuch/ledger';
import { SqliteStore } from '@tarifbuch/sqlite-store';
import { Ledger } from '@tarifbuch/use-cases';

export const DEFAULT_STORE = 'tarifbuch.sqlite';

export async function withLedger<Result>(
  store: string | undefined,
  work: (ledger: Ledger) => Promise<Result>,
): Promise<Result> {
  const ledger = new Ledger(await openStore(store ?? [process.env.TARIFBUCH_STORE].find(Boolean) ?? DEFAULT_STORE));
  try {
    return await work(ledger);
  } finally {
    await ledger.close();
  }
}

/** The drivers are loaded on use, so that a ledger in a file does not wait for them. */
export async function openStore(address: string): Promise<EventStore> {
  const scheme = /^([a-z][a-z+]{1,30}):\/\//i.exec(address)?.[1]?.toLowerCase();
  const password = [process.env.TARIFBUCH_STORE_PASSWORD].find(Boolean);
  if (scheme === undefined) return new SqliteStore(address);
  if (/^postgres(?:ql)?$/.test(scheme))
    return new (await import('./server-stores/postgres.js')).PostgresStore(address, password);
  if (/^(?:esdb|kurrentdb)(?:\+discover)?$/.test(scheme))
    return new (await import('./server-stores/esdb.js')).EsdbStore(address, password);
  // Only the scheme is repeated: the rest may hold a password.
  const message = text(
    `A store is a file, esdb://… or postgres://…, not ${scheme}://….`,
    `Ein Speicher ist eine Datei, esdb://… oder postgres://…, nicht ${scheme}://….`,
  );
  throw problem('invalid-value', message, { path: 'store' });
}
