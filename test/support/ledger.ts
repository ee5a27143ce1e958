import { Problem } from '@tarifbuch/common';
import { SqliteStore } from '@tarifbuch/sqlite-store';
import { audit, Ledger, price, record } from '@tarifbuch/use-cases';
import { afterTests, scratchStore } from './scratch';

export const NOW = new Date('2026-12-21T12:00:00Z');
export const TESTER = { actor: 'test' };

export function openLedger(file = scratchStore(), clock = () => NOW) {
  const ledger = new Ledger(new SqliteStore(file), clock);
  afterTests(() => ledger.close());
  return ledger;
}

/** A ledger file from YAML text, bytes, or an object. */
export function fileOf(content, name = 'test.yaml') {
  const bytes = Buffer.isBuffer(content)
    ? content
    : Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));
  return { name, bytes, readDocument: (document) => Buffer.from(`the content of ${document}`) };
}

export const add = (ledger, ...contents) =>
  record(
    ledger,
    contents.map((content) => fileOf(content)),
    TESTER,
  );

export async function ledgerWith(...contents) {
  const ledger = openLedger();
  await add(ledger, ...contents);
  return ledger;
}

export const auditOf = (ledger, tariff = 't', more = {}) => audit(ledger, { tariff, language: 'en', ...more });

/** The prices of the tariff "t", which most tests use. */
export const pricesOf = async (ledger, on, question = {}) =>
  (await price(ledger, { tariff: 't', on, ...question })).prices;

/** The first fault of a command that must be refused. */
export async function faultOf(work) {
  try {
    await (typeof work === 'function' ? work() : work);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const [{ code, text, place }] = error.faults;
    return { code, message: text.en, ...place };
  }
  throw new Error('It was accepted.');
}

/** A file with the tariff "t" and one clause from 2025-01-01. */
export function tariffFile({
  inputs,
  components,
  from = '2025-01-01',
  sheets,
  waivers,
  ...rest
}: Record<string, unknown>) {
  return { ...rest, tariffs: { t: { clauses: [{ from, inputs, components }], sheets, waivers } } };
}

export const yearly = (formula, more = {}) => ({ unit: 'ct/kWh', formula, adjusts: '01-01', round: 2, ...more });
