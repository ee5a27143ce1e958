import { covers, type Day } from '@tarifbuch/calendar';
import { own, type Position, type Problem, type Recorded } from '@tarifbuch/common';
import { differences, type Difference } from '@tarifbuch/exact';
import type { Publication, SeriesDefinition } from '@tarifbuch/series';
import type { Sheet, TariffDefinition, Waiver } from '@tarifbuch/tariff';
import type { Fact } from './events';

/** How an entry relates to the recorded facts of its type and subject. */
export interface Comparison {
  /** The events that already say some or all of it. */
  twins: Position[];
  /** What they do not say yet. */
  novel?: Fact['data'];
}

export type Refuse = (event: Position, difference: Difference) => Problem;

/** Throws what `refuse` makes when the entry says something else than a recorded fact. */
export function compare(
  entry: Fact,
  recorded: readonly Recorded<Fact['data']>[],
  refuse: Refuse,
  seriesBase?: string,
): Comparison {
  const { type, data } = entry;
  switch (type) {
    case 'SeriesDefined':
    case 'TariffDefined':
      return compareDefinition(data, recorded as Recorded<typeof data>[], refuse);
    case 'IndexPublished':
      return comparePublication(data, recorded as Recorded<Publication>[], refuse, seriesBase);
    case 'SheetRecorded':
      return compareSheet(data, recorded as Recorded<Sheet>[], refuse);
    case 'WaiverRecorded':
      return compareWhole(
        data,
        (recorded as Recorded<Waiver>[]).filter((other) => overlap(other, data)),
        refuse,
      );
    case 'ClauseRecorded':
    case 'VatRateRecorded':
      return compareWhole(
        data,
        (recorded as readonly Recorded<{ from: Day }>[]).filter(({ from }) => from === data.from),
        refuse,
      );
  }
}

function overlap(left: Waiver, right: Waiver): boolean {
  return left.component === right.component && (covers(left, right.from) || covers(right, left.from));
}

interface Check {
  event: Position;
  refuse: Refuse;
  path?: string[];
  /** A key that only one side has is no contradiction. */
  lenient?: boolean;
}

/** Returns the differences that are no contradiction. */
function demandSame(recorded: unknown, given: unknown, { event, refuse, path = [], lenient }: Check): Difference[] {
  const found = differences(recorded, given).filter((difference) => difference.path[0] !== 'event');
  const clash = found.find(({ before, after }) => !lenient || (before !== null && after !== null));
  if (clash) throw refuse(event, { ...clash, path: [...path, ...clash.path] });
  return found;
}

function positions(facts: readonly { event: Position }[]): Position[] {
  return facts.map(({ event }) => event);
}

function compareWhole(data: Fact['data'], twins: readonly { event: Position }[], refuse: Refuse): Comparison {
  for (const twin of twins) demandSame(twin, data, { event: twin.event, refuse });
  return { twins: positions(twins), novel: twins.length === 0 ? data : undefined };
}

function compareDefinition<Definition extends SeriesDefinition | TariffDefinition>(
  data: Definition,
  twins: readonly Recorded<Definition>[],
  refuse: Refuse,
): Comparison {
  for (const twin of twins) demandSame(twin, data, { event: twin.event, refuse, lenient: true });
  const keys = (Object.keys(data) as (keyof Definition)[]).filter((key) => data[key] !== undefined);
  const isNew = keys.some((key) => twins.every((twin) => twin[key] === undefined));
  return { twins: positions(twins), novel: isNew ? data : undefined };
}

function comparePublication(
  data: Publication,
  recorded: readonly Recorded<Publication>[],
  refuse: Refuse,
  seriesBase?: string,
): Comparison {
  const sameDay = recorded.filter(
    ({ published, base }) => published === data.published && (base ?? seriesBase) === (data.base ?? seriesBase),
  );
  const isProvisional = (publication: Publication, period: string): boolean =>
    publication.provisional?.includes(period) ?? false;
  const twins = new Set<Position>();
  const values = Object.entries(data.values).filter(([period, value]) => {
    const twin = sameDay.find((other) => own(other.values, period));
    if (!twin) return true;
    const check = { event: twin.event, refuse };
    demandSame(twin.values[period], value, { ...check, path: ['values', period] });
    demandSame(isProvisional(twin, period), isProvisional(data, period), { ...check, path: ['provisional', period] });
    twins.add(twin.event);
    return false;
  });
  const fresh = Object.fromEntries(values);
  const provisional = nonEmpty(data.provisional?.filter((period) => own(fresh, period)));
  const closed = nonEmpty(data.closed?.filter((day) => !sameDay.some((other) => other.closed?.includes(day))));
  if (Object.keys(data.values).length === 0)
    for (const { event, closed: days } of sameDay)
      if (days?.some((day) => data.closed?.includes(day))) twins.add(event);
  return {
    twins: [...twins],
    novel: values.length > 0 || closed ? { ...data, values: fresh, provisional, closed } : undefined,
  };
}

function nonEmpty<Item>(items: Item[] | undefined): Item[] | undefined {
  return items?.length ? items : undefined;
}

const KEYED_SECTIONS = ['prices', 'inputs'] as const;

/** Sheets for one day with different dates of publication are different sheets: the later corrects the earlier. */
function compareSheet(data: Sheet, recorded: readonly Recorded<Sheet>[], refuse: Refuse): Comparison {
  const sameDay = recorded.filter(({ from }) => from === data.from);
  const sharesKey = (other: Sheet): boolean =>
    KEYED_SECTIONS.some((section) => Object.keys(data[section] ?? {}).some((key) => own<unknown>(other[section], key)));
  for (const other of sameDay.filter((each) => (!each.published || !data.published) && sharesKey(each))) {
    // Without both dates, nothing says which of the two came later.
    demandSame(other.published, data.published, { event: other.event, refuse, path: ['published'] });
  }
  const twins = sameDay.filter(({ published }) => published === data.published);
  for (const twin of twins) {
    const check = { event: twin.event, refuse };
    if (sharesKey(twin)) demandSame(twin.to, data.to, { ...check, path: ['to'] });
    demandSame(figuresOf(twin), figuresOf(data), { ...check, lenient: true });
  }
  if (twins.length === 0) return { twins: [], novel: data };

  const isRecorded = (pick: (sheet: Sheet) => unknown): boolean =>
    pick(data) === undefined ||
    twins.some((twin) => differences(pick(twin), pick(data)).every(({ after }) => after === null));
  const freshIn = <Value>(
    section: (sheet: Sheet) => Record<string, Value> | undefined,
  ): Record<string, Value> | undefined => {
    const fresh = nonEmpty(
      Object.entries(section(data) ?? {}).filter(([key]) => !isRecorded((sheet) => own(section(sheet), key))),
    );
    return fresh && Object.fromEntries(fresh);
  };
  const freshItems = <Item>(section: (sheet: Sheet) => Item[] | undefined): Item[] | undefined =>
    nonEmpty(
      section(data)?.filter(
        (item) => !twins.some((twin) => section(twin)?.some((other) => differences(other, item).length === 0)),
      ),
    );
  const fresh = {
    prices: freshIn((sheet) => sheet.prices),
    inputs: freshIn((sheet) => sheet.inputs),
    alsoStated: freshIn((sheet) => sheet.alsoStated),
    totals: freshItems((sheet) => sheet.totals),
    examples: freshItems((sheet) => sheet.examples),
  };
  const isNew =
    Object.values(fresh).some(Boolean) ||
    !(['vat', 'source', 'note'] as const).every((key) => isRecorded((sheet) => sheet[key]));
  const related = twins.filter((twin) => sharesKey(twin) || !(twin.prices ?? twin.inputs));
  return { twins: positions(related), novel: isNew ? { ...data, ...fresh } : undefined };
}

/** What two parts of one sheet must agree on. Totals and examples are told apart by what they are of. */
function figuresOf({ vat, prices, inputs, alsoStated, totals = [], examples = [] }: Sheet): unknown {
  const keyed = (items: NonNullable<Sheet['examples']>): unknown =>
    Object.fromEntries(
      items.map(({ net, gross, of, unit, name, with: given }) => [
        [
          name,
          ...of,
          unit,
          ...Object.entries(given ?? {})
            .sort()
            .flat(),
        ]
          .filter(Boolean)
          .join(' '),
        { net, gross },
      ]),
    );
  return { vat, prices, inputs, alsoStated, totals: keyed(totals), examples: keyed(examples) };
}
