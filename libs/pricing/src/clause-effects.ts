import { addDays, type Day } from '@tarifbuch/calendar';
import { cached, problem, required, text } from '@tarifbuch/common';
import { figure, ratio, type DecimalText, type Ratio } from '@tarifbuch/exact';
import { evaluate, printFormula } from '@tarifbuch/formula';
import { isChained, type Input, type PriceSlot, type Role } from '@tarifbuch/tariff';
import type { Calculation, Calculator } from './calculator';
import type { PriceBook } from './price-book';
import { shapleyValues } from './shapley';

/** A part of the change of a computed price, exact and before any rounding of prices. */
export interface Effect {
  cause: 'input' | 'clause' | 'chain' | 'unexplained';
  amount: Ratio;
  input?: string;
  role?: Role;
  before?: DecimalText;
  after?: DecimalText;
  event?: number;
}

/** The work doubles with each input that moves. */
export const MAX_MOVING_INPUTS = 12;

/** One value that a formula reads from outside. An input that two prices read through different windows is two leaves. */
interface Leaf {
  id: string;
  symbol: string;
  input?: Input;
  value: Ratio | null;
  shown?: DecimalText;
  isPrevious: boolean;
}

type Leaves = ReadonlyMap<string, Leaf>;

/** Splits the change of the computed price between two days on which it is known. */
export function clauseEffects(book: PriceBook, key: string, from: Day, to: Day): Effect[] {
  const versions = book.calculators.filter(
    (each) =>
      each.slots.get(key)?.expression &&
      (each === book.calculatorOn(from) || (from < each.clause.from && each.clause.from <= to)),
  );
  const effects: Effect[] = [];
  let reached: Calculation | undefined;
  versions.forEach((calculator, index) => {
    const slot = required(calculator.slots.get(key), key);
    const next = versions[index + 1]?.clause.from;
    const first = calculator.calculate(slot, reached ? calculator.clause.from : from);
    // The old clause is followed to the day of the change, so that what the indices did by then is not put down to the new one.
    const lastDays = next ? [next, addDays(next, -1)] : [to];
    const [start, end] = [[first], lastDays.map((day) => calculator.calculate(slot, day))].map((options) =>
      options.find(isKnown),
    );
    const entry = start ?? end;
    if (!entry) return;
    if (reached) {
      const amount = unrounded(entry).sub(unrounded(reached));
      effects.push({ cause: start ? 'clause' : 'unexplained', amount, event: calculator.clause.event });
    }
    if (start && end) effects.push(...effectsWithin(calculator, start, end));
    reached = end ?? entry;
  });
  return effects;
}

function isKnown({ net }: Calculation): boolean {
  return net !== null;
}

/** A chained price is built link by link, so its change is split link by link. */
function effectsWithin(calculator: Calculator, start: Calculation, end: Calculation): Effect[] {
  const { slot } = start;
  const chained = [slot, ...slot.builtOn].some(isChained);
  const effects: Effect[] = [];
  for (let before = start; before.day < end.day;) {
    const adjustment = chained ? calculator.schedule.nextAdjustment(slot, before.day) : undefined;
    const link = adjustment && adjustment < end.day ? calculator.calculate(slot, adjustment) : end;
    const after = isKnown(link) ? link : end;
    effects.push(...effectsOfStep(calculator, before, after));
    before = after;
  }
  return effects;
}

function effectsOfStep(calculator: Calculator, before: Calculation, after: Calculation): Effect[] {
  const whole = unrounded(after).sub(unrounded(before));
  const now = leavesOf(after);
  const start = startingLeaves(calculator, before, after, now);
  const moving = [...now.values()].filter(({ id, value }) => !start.get(id)?.value?.equals(required(value, id)));
  if (moving.length > MAX_MOVING_INPUTS) {
    const { key } = after.slot;
    const message = text(
      `${moving.length} inputs of ${key} moved between these days. A change can be split among at most ${MAX_MOVING_INPUTS}.`,
      `${moving.length} Eingangsgrößen von ${key} haben sich zwischen diesen Tagen geändert. Aufteilen lässt sich eine Änderung auf höchstens ${MAX_MOVING_INPUTS}.`,
    );
    throw problem('limit-exceeded', message);
  }
  const shares = shapleyValues(moving, (moved) =>
    valueWith(after, (id) => {
      const leaf = now.get(id);
      return (leaf && moved.has(leaf) ? leaf : start.get(id))?.value ?? null;
    }),
  );
  if (!shares) return [{ cause: 'unexplained', amount: whole }];
  const effects = [...shares].map(([{ id, symbol, input, shown }, amount]): Effect => {
    return { cause: 'input', input: symbol, role: input?.role, before: start.get(id)?.shown, after: shown, amount };
  });
  return [...effects, { cause: 'chain', amount: carriedOver(effects, before, after) }];
}

/** What no input explains: a fixed yearly increase, or catching up after a cap. */
function carriedOver(effects: readonly Effect[], before: Calculation, after: Calculation): Ratio {
  const isNewLink = before.slot.start !== undefined && linkOf(before) !== linkOf(after);
  // A new link starts from the rounded price before it. That step is rounding, not carry-over.
  const base = isNewLink && isChained(after.slot) ? ratio(required(before.net, 'a price')) : unrounded(before);
  return effects.reduce((rest, { amount }) => rest.sub(amount), unrounded(after).sub(base));
}

function linkOf({ operands }: Calculation): Day | undefined {
  return [...operands.values()].flatMap((operand) => (operand.kind === 'previous' ? [operand.calculation.day] : []))[0];
}

/** Where each leaf moves from: its old value, except that a new link measures an index against its own moving base. */
function startingLeaves(calculator: Calculator, before: Calculation, after: Calculation, now: Leaves): Leaves {
  const old = leavesOf(before);
  const start = new Map<string, Leaf>();
  const oldCalculations = new Map(calculationsIn(before).map((each) => [each.slot, each]));
  for (const calculation of calculationsIn(after)) {
    const { slot } = calculation;
    const earlier = oldCalculations.get(slot);
    const isNewLink = isChained(slot) && linkOf(calculation) !== (earlier && linkOf(earlier));
    const own = [...calculation.operands.keys()].flatMap((name) => now.get(leafId(calculation, name)) ?? []);
    const movingBaseOf = (leaf: Leaf): Leaf | undefined =>
      own.find(({ input }) => input?.months && input.id === leaf.input?.baseValue);
    for (const leaf of own) {
      const held = isNewLink && (leaf.isPrevious || own.some((other) => movingBaseOf(other) === leaf));
      const origin = held
        ? leaf
        : ((isNewLink ? movingBaseOf(leaf) : undefined) ??
          old.get(leaf.id) ??
          readEarlier(calculator, leaf, slot, before.day));
      start.set(leaf.id, origin);
    }
  }
  return start;
}

/** A starting price reads no inputs, so their values of that day are looked up here. */
function readEarlier(calculator: Calculator, leaf: Leaf, slot: PriceSlot, day: Day): Leaf {
  if (!leaf.input) return leaf;
  const { value, node } = calculator.inputs.resolve(leaf.input, slot, day);
  return { ...leaf, value, shown: node.value ?? undefined };
}

function calculationsIn(root: Calculation): Calculation[] {
  const found = new Set([root]);
  for (const { operands } of found) {
    for (const operand of operands.values())
      if (operand.kind === 'component' || operand.kind === 'exact') found.add(operand.calculation);
  }
  return [...found];
}

function leafId({ slot }: Calculation, name: string): string {
  const target = slot.targets.get(name);
  return `${name} ${target?.kind === 'input' ? slot.windowDays.join() : slot.key}`;
}

function leavesOf(root: Calculation): Leaves {
  const leaves = new Map<string, Leaf>();
  for (const calculation of calculationsIn(root)) {
    for (const [symbol, operand] of calculation.operands) {
      if (operand.kind === 'component' || operand.kind === 'exact') continue;
      const target = calculation.slot.targets.get(symbol);
      const id = leafId(calculation, symbol);
      const { value } = operand;
      const shown =
        operand.kind === 'input' ? (operand.node.value ?? undefined) : value ? figure(value).value : undefined;
      leaves.set(id, {
        id,
        symbol,
        input: target?.kind === 'input' ? target.input : undefined,
        value,
        shown,
        isPrevious: operand.kind === 'previous',
      });
    }
  }
  return leaves;
}

/** The formula with the prices that it is built on written out, and no price rounded. */
function valueWith(root: Calculation, valueOfLeaf: (id: string) => Ratio | null): Ratio | null {
  const values = new Map<Calculation, Ratio | null>();
  const valueOf = (calculation: Calculation): Ratio | null =>
    cached(values, calculation, () => {
      if (!calculation.evaluation) return calculation.exact;
      return evaluate(calculation.evaluation.expression, {
        unrounded: true,
        valueOf: (reference) => {
          const name = printFormula(reference);
          const operand = calculation.operands.get(name);
          const isPart = operand?.kind === 'component' || operand?.kind === 'exact';
          return isPart ? valueOf(operand.calculation) : valueOfLeaf(leafId(calculation, name));
        },
      }).value;
    });
  return valueOf(root);
}

function unrounded(calculation: Calculation): Ratio {
  const leaves = leavesOf(calculation);
  return (
    valueWith(calculation, (id) => leaves.get(id)?.value ?? null) ?? required(calculation.exact, 'a computed price')
  );
}
