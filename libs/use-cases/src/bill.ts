import {
  APPLIED,
  compareBills,
  mixedPrices,
  parsePriceChoice,
  parseTerms,
  workBill,
  type WrittenTerms,
} from '@tarifbuch/billing';
import { attempt } from '@tarifbuch/common';
import type { BillAnswer, MixedPriceAnswer } from './answers';
import { dayArgument } from './arguments';
import type { Ledger } from './ledger';
import { openTariff, type TariffQuestion } from './open-tariff';

export interface BillQuestion extends TariffQuestion, WrittenTerms {
  /** applied, computed, or the day to freeze them at. */
  prices?: string;
  only?: readonly string[];
}

export async function bill(ledger: Ledger, question: BillQuestion): Promise<BillAnswer> {
  const [terms, prices] = [parseTerms(question), parsePriceChoice(question)];
  const { book, about } = await openTariff(ledger, question);
  const worked = workBill(book, terms, prices);
  const applied = prices.kind === 'applied' ? undefined : attempt(() => workBill(book, terms, APPLIED));
  const pinned = { ledgerAt: String(about.ledger.size), ...(about.knownOn ? { knownOn: about.knownOn } : {}) };
  const route = `/v1/tariffs/${encodeURIComponent(about.tariff)}/explain`;
  return {
    ...about,
    from: terms.from,
    to: terms.to,
    terms,
    prices,
    ...worked.bill,
    lines: worked.bill.lines.map((line) => ({
      ...line,
      explanation: line.explain && `${route}?${new URLSearchParams({ ...line.explain, ...pinned }).toString()}`,
    })),
    comparison: applied?.value ? compareBills(applied.value, worked) : null,
    noComparison: applied?.fault?.text,
  };
}

export async function mixedPrice(
  ledger: Ledger,
  question: TariffQuestion & Pick<WrittenTerms, 'with' | 'price' | 'without'> & { on: string },
): Promise<MixedPriceAnswer> {
  const on = dayArgument(question.on, 'on');
  const { book, about } = await openTariff(ledger, question);
  return { ...about, on, cases: mixedPrices(book, on, question) };
}
