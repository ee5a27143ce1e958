// The pricing rules once more, as plainly as they can be written: day by day, in whole numbers, sharing no code.
// The clause is always AP = P0 * (0.6 * A/100 + 0.4 * B/80) + U, where U is a levy in EUR/MWh.

const hundredths = (text) => BigInt(text.replace('.', ''));
const halfUp = (numerator, denominator) => (2n * numerator + denominator) / (2n * denominator);
const twoPlaces = (value) => (value === null ? null : `${value / 100n}.${`${value % 100n}`.padStart(2, '0')}`);
const lastBy = (items, key) => items.toSorted((left, right) => (left[key] < right[key] ? -1 : 1)).at(-1);

export function shift(day, days) {
  const date = new Date(`${day}T00:00:00Z`);
  date.setUTCDate(date.getUTCDate() + days);
  return date.toISOString().slice(0, 10);
}

function adjustmentDay(clause, day) {
  while (!clause.adjusts.includes(day.slice(5))) day = shift(day, -1);
  return day;
}

function valueOf(facts, series, period, adjustedOn, follow) {
  const all = facts.publications.filter((each) => each.series === series && period in each.values);
  const inTime = all.filter(({ published }) => follow || published <= adjustedOn);
  const first = all.find(({ published }) => all.every((other) => other.published >= published));
  return (lastBy(inTime, 'published') ?? first)?.values[period];
}

/** In hundredths, as the clause rounds means to two places. */
function meanOf(facts, series, clause, adjustedOn) {
  const values: string[] = [];
  for (let offset = clause.first; offset < clause.first + clause.length; offset += 1) {
    const month = new Date(Date.UTC(Number(adjustedOn.slice(0, 4)), Number(adjustedOn.slice(5, 7)) - 1 + offset));
    values.push(valueOf(facts, series, month.toISOString().slice(0, 7), adjustedOn, clause.follow));
  }
  return values.every(Boolean)
    ? halfUp(
        values.reduce((sum, value) => sum + hundredths(value), 0n),
        BigInt(values.length),
      )
    : null;
}

function statedA(sheets, clause, day) {
  const forWindow = sheets.filter(
    ({ from, stated }) => stated && adjustmentDay(clause, from) === adjustmentDay(clause, day),
  );
  const begun = lastBy(
    forWindow.filter(({ from }) => from <= day),
    'from',
  );
  const sheet = begun ?? forWindow.find(({ from }) => forWindow.every((other) => other.from >= from));
  return sheet ? hundredths(sheet.stated) : null;
}

function vatOn(day) {
  return day >= '2022-10-01' && day <= '2024-03-31' ? 7n : 19n;
}

function knownOn(facts, day) {
  return {
    publications: facts.publications.filter(({ published }) => published <= day),
    clauses: facts.clauses.filter(({ from }) => from <= day),
    sheets: facts.sheets.filter(({ from }) => from <= day),
    waivers: facts.waivers.filter(({ from }) => from <= day),
  };
}

export function naivePrice(allFacts, day, known?) {
  const facts = known ? knownOn(allFacts, known) : allFacts;
  const clauseOn = (on) =>
    lastBy(
      facts.clauses.filter(({ from }) => from <= on),
      'from',
    );
  const clause = clauseOn(day);
  if (!clause) return { basis: 'none', net: null, gross: null, computed: null };

  const sheets = facts.sheets.filter(({ from }) => clauseOn(from) === clause);
  const adjustedOn = adjustmentDay(clause, day);
  const steps = facts.publications.filter(({ series }) => series === 'U').flatMap(({ values }) => Object.keys(values));
  const step = steps
    .filter((from) => from <= day)
    .sort()
    .at(-1);

  const a = meanOf(facts, 'A', clause, adjustedOn) ?? statedA(sheets, clause, day);
  const b = meanOf(facts, 'B', clause, adjustedOn);
  const levy = step && valueOf(facts, 'U', step, step > adjustedOn ? step : adjustedOn, false);
  // All over the denominator 100 * 100 * 80 * 10, which leaves hundredths of a cent.
  const computed =
    a === null || b === null || !levy
      ? null
      : halfUp(hundredths(clause.price) * (6n * a * 80n + 4n * b * 100n) + hundredths(levy) * 800_000n, 8_000_000n);

  let sheet;
  for (let on = clause.from; on <= day; on = shift(on, 1)) {
    if (clause.adjusts.includes(on.slice(5)) || steps.includes(on) || on > sheet?.to) sheet = undefined;
    sheet = sheets.find(({ from }) => from === on) ?? sheet;
  }
  const waiver = facts.waivers.find(({ from, to }) => from <= day && day <= to);
  const net = (waiver ?? sheet) ? hundredths((waiver ?? sheet).net) : computed;
  return {
    basis: waiver ? 'waiver' : sheet ? 'sheet' : net === null ? 'none' : 'clause',
    net: twoPlaces(net),
    gross: net === null ? null : twoPlaces(halfUp(net * (100n + vatOn(day)), 100n)),
    computed: twoPlaces(computed),
  };
}
