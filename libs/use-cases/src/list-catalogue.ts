import { merged, subjects } from '@tarifbuch/ledger';
import { Series } from '@tarifbuch/series';
import type { SeriesListAnswer, TariffsAnswer } from './answers';
import type { Ledger } from './ledger';
import { pageOf, type Paging } from './paging';

type ListQuestion = Paging & { ledgerAt?: string };

export async function listTariffs(ledger: Ledger, question: ListQuestion): Promise<TariffsAnswer> {
  const snapshot = await ledger.snapshot(question.ledgerAt);
  const { items: ids, page } = pageOf(await snapshot.namesOf('tariff'), question);
  const state = await snapshot.state(ids.map(subjects.tariff));
  const tariffs = ids.map((id) => merged(state.live(subjects.tariff(id), 'TariffDefined')) ?? { id });
  return { ledger: await snapshot.head(), tariffs, page };
}

export async function listSeries(ledger: Ledger, question: ListQuestion): Promise<SeriesListAnswer> {
  const snapshot = await ledger.snapshot(question.ledgerAt);
  const codes = await snapshot.namesOf('series');
  const state = await snapshot.state(codes.map(subjects.series));
  const { items, page } = pageOf(
    codes.flatMap((code) => state.series(code) ?? []),
    question,
  );
  const series = items.map((facts) => {
    const { periods } = new Series(facts);
    return { ...facts.definition, first: periods[0] ?? null, last: periods.at(-1) ?? null };
  });
  return { ledger: await snapshot.head(), series, page };
}
