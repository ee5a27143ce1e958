import { problem, text } from '@tarifbuch/common';
import { SqliteStore } from '@tarifbuch/sqlite-store';
import { Ledger } from '@tarifbuch/use-cases';

export const DEFAULT_STORE = 'tarifbuch.sqlite';

export async function withLedger<Result>(
  store: string | undefined,
  work: (ledger: Ledger) => Promise<Result>,
): Promise<Result> {
  const ledger = new Ledger(openStore(store ?? [process.env.TARIFBUCH_STORE].find(Boolean) ?? DEFAULT_STORE));
  try {
    return await work(ledger);
  } finally {
    await ledger.close();
  }
}

function openStore(address: string): SqliteStore {
  // Only the scheme is repeated in the message: the rest may hold a password.
  const scheme = /^([a-z][a-z+]{1,30}):\/\//i.exec(address)?.[1];
  if (scheme === undefined) return new SqliteStore(address);
  throw problem(
    'store-unavailable',
    text(
      `This release keeps ledgers in files only, not at ${scheme}:// addresses.`,
      `Diese Version führt Tarifbücher nur in Dateien, nicht unter ${scheme}://-Adressen.`,
    ),
    { path: 'store' },
  );
}
