import { addAmounts, amount } from '@tarifbuch/exact';
import { change, explain, history, readLog, retract } from '@tarifbuch/use-cases';
import SQLite from 'better-sqlite3';
import fc from 'fast-check';
import { add, auditOf, ledgerWith, NOW, openLedger, pricesOf, TESTER } from '../support/ledger';
import { scratchStore } from '../support/scratch';
import { naivePrice, shift } from './naive-model';
import { day, DEFINITIONS, fileFor, scenario, SEED } from './scenario';

const runs = (numRuns) => ({
  seed: SEED,
  numRuns: numRuns * Number(process.env.PROPERTY_FACTOR ?? 1),
  endOnFailure: true,
});

async function recordOneByOne(order, ledger = openLedger()) {
  await add(ledger, DEFINITIONS);
  const writes: Awaited<ReturnType<typeof add>>[] = [];
  for (const entry of order) writes.push(await add(ledger, fileFor(entry)));
  return { ledger, writes };
}

const atOnce = (order) => ledgerWith(DEFINITIONS, ...order.map(fileFor));

test("prices are the naive model's, whatever the order of recording", async () => {
  const bases = new Set();
  await fc.assert(
    fc.asyncProperty(scenario, async ({ facts, order, days }) => {
      for (const ledger of [(await recordOneByOne(order)).ledger, await atOnce(order.toReversed())]) {
        for (const on of days) {
          const { AP } = await pricesOf(ledger, on);
          expect(AP).toMatchObject(naivePrice(facts, on));
          bases.add(AP.basis);
        }
      }
    }),
    runs(40),
  );
  expect([...bases].sort()).toEqual(['clause', 'none', 'sheet', 'waiver']);
});

test('--known-on uses only what had been published', () =>
  fc.assert(
    fc.asyncProperty(scenario, day, async ({ facts, order, days }, knownOn) => {
      const ledger = await atOnce(order);
      for (const on of days)
        expect((await pricesOf(ledger, on, { knownOn })).AP).toMatchObject(naivePrice(facts, on, knownOn));
    }),
    runs(30),
  ));

test('the periods of the history leave no gap, and hold from their first day to their last', () =>
  fc.assert(
    fc.asyncProperty(scenario, async ({ facts, order, days }) => {
      const { periods } = await history(await atOnce(order), { tariff: 't', to: '2024-12-31' });
      expect(periods.slice(1).map(({ from }) => shift(from, -1))).toEqual(periods.slice(0, -1).map(({ to }) => to));
      for (const period of periods) {
        const inside = days.filter((on) => period.from! <= on && on <= period.to!);
        for (const on of [period.from, period.to, ...inside]) expect(period).toMatchObject(naivePrice(facts, on));
      }
    }),
    runs(20),
  ));

test('after a retraction, prices and PriceComputed events are as if the fact had never been', () =>
  fc.assert(
    fc.asyncProperty(scenario, async ({ facts, order, days }) => {
      const { ledger, writes } = await recordOneByOne(order);
      const index = order.findIndex(({ fact }) => fact !== facts.clauses[0]);
      await retract(ledger, { position: writes[index].events[0].position, reason: 'A mistake' }, TESTER);
      const left = {
        ...facts,
        [order[index].kind]: facts[order[index].kind].filter((fact) => fact !== order[index].fact),
      };

      const { events } = await readLog(ledger, { type: 'PriceComputed', limit: 10_000 });
      const lastWord = new Map(events.map(({ data }) => [data['from'], data['net']]));
      for (const [from, net] of lastWord) expect(net).toBe(naivePrice(left, from).computed);
      for (const on of days) {
        const { AP } = await pricesOf(ledger, on);
        expect(AP).toMatchObject(naivePrice(left, on));
        const inForce = [...lastWord.keys()]
          .filter((from) => from <= on)
          .sort()
          .at(-1);
        expect(AP.computed ?? 'unknown').toBe(AP.computed === null ? 'unknown' : lastWord.get(inForce));
      }
    }),
    runs(30),
  ));

test('--ledger-at answers never change, by size or by time', () =>
  fc.assert(
    fc.asyncProperty(scenario, async ({ order, days: [on] }) => {
      let time = NOW.getTime();
      const ledger = openLedger(scratchStore(), () => new Date(time));
      const ask = async (ledgerAt?) =>
        JSON.stringify([
          await explain(ledger, { tariff: 't', on, ledgerAt }),
          await history(ledger, { tariff: 't', ledgerAt }),
        ]);
      await add(ledger, DEFINITIONS);
      const given: [size: string, time: string, answer: string][] = [];
      for (const entry of order) {
        const written = await add(ledger, fileFor(entry));
        given.push([`${written.ledger.size}`, new Date(time).toISOString(), await ask()]);
        time += 20 * 86_400_000;
        if (given.length % 4 === 0)
          await retract(ledger, { position: written.events[0].position, reason: 'A mistake' }, TESTER);
        time += 1;
      }
      for (const [size, instant, answer] of given)
        expect([await ask(size), await ask(instant)]).toEqual([answer, answer]);
    }),
    runs(8),
  ));

test('rebuilt projections equal live ones', () =>
  fc.assert(
    fc.asyncProperty(scenario, async ({ order, days: [on] }) => {
      const file = scratchStore();
      const live = openLedger(file);
      await recordOneByOne(order, live);
      const answers = async (ledger) =>
        JSON.stringify([await explain(ledger, { tariff: 't', on }), await history(ledger, { tariff: 't' })]);
      const database = new SQLite(file);
      const tables = () =>
        ['topics', 'tree_nodes'].map((table) => database.prepare(`SELECT * FROM ${table} ORDER BY 1, 2`).all());
      const before = [await answers(live), tables()];
      database.exec('DROP TABLE topics; DROP TABLE tree_nodes');
      expect([await answers(openLedger(file)), tables()]).toEqual(before);
      database.close();
    }),
    runs(10),
  ));

test("the audit finds a price mismatch exactly where a sheet departs from the naive model's price", () =>
  fc.assert(
    fc.asyncProperty(scenario, async ({ facts }) => {
      const unstated = { ...facts, sheets: [] };
      const sheets = facts.sheets.map(({ from, net, stated }) => ({
        from,
        net: (stated && naivePrice(unstated, from).computed) || net,
      }));
      const entries = Object.entries({ ...facts, sheets }).flatMap(([kind, list]) =>
        list.map((fact) => ({ kind, fact })),
      );
      const { findings } = await auditOf(await atOnce(entries));
      const wrong = sheets.filter(({ from, net }) => ![null, net].includes(naivePrice(unstated, from).computed));
      expect(findings.filter(({ code }) => code === 'price-mismatch').map(({ from }) => from)).toEqual(
        wrong.map(({ from }) => from).sort(),
      );
    }),
    runs(30),
  ));

test('the parts of a change add up, and little is left to rounding', () =>
  fc.assert(
    fc.asyncProperty(scenario, async ({ facts, order, days }) => {
      const ledger = await atOnce(order);
      for (let index = 0; index < days.length; index += 2) {
        const [from, to] = days.slice(index, index + 2).sort();
        const { delta, parts, grossDelta, grossParts } = (await change(ledger, { tariff: 't', from, to })).components
          .AP;
        const [before, after] = [naivePrice(facts, from), naivePrice(facts, to)];
        const difference = (figure) =>
          before[figure] && after[figure] && amount(after[figure]).minus(before[figure]).toFixed(2);
        expect([delta, grossDelta]).toEqual([difference('net'), difference('gross')]);
        const sum = (all) => amount(addAmounts(all.map((part) => part.amount)));
        expect([sum(parts).eq(delta ?? 0), sum(grossParts).eq(grossDelta ?? 0)]).toEqual([true, true]);
        // Rounding is the remainder, so a cause that was forgotten would hide in it.
        expect(
          sum(parts.filter(({ cause }) => cause === 'rounding'))
            .abs()
            .lte('0.01001'),
        ).toBe(true);
      }
    }),
    runs(40),
  ));
