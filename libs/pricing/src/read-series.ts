import { later, pad, type Day, type Period } from '@tarifbuch/calendar';
import { own, required } from '@tarifbuch/common';
import {
  addAmounts,
  amount,
  conversionFactor,
  figure,
  ratio,
  round,
  sumRatios,
  type Figure,
  type Ratio,
} from '@tarifbuch/exact';
import { calendarMonthsOf, periodsIn, type Series, type Vintage, type Window } from '@tarifbuch/series';
import type { Input, Missing } from '@tarifbuch/tariff';
import type { Derivation, WeightedReading } from './input-value';

export interface SeriesRequest {
  input: Input;
  series: Series;
  weighting?: Series;
  windowDay: Day;
  /** A window to average, or the day on which to read a step series. */
  when: Window | Day;
}

export type SeriesResult = { value: Ratio; shown: Figure; derivation: Derivation } | { missing: Missing };

export function readSeries({ input, series, weighting, windowDay, when }: SeriesRequest): SeriesResult {
  const periods =
    typeof when === 'string' ? [series.stepOnOrBefore(when) ?? when] : periodsIn(when, series, input.days);
  // A step that is passed through counts as an adjustment of its own.
  const adjustedOn = input.at === 'delivery' ? later(windowDay, periods[0]) : windowDay;
  const vintage = { adjustedOn, followRevisions: input.revisions === 'follow' };
  const weightPeriod = (period: Period): Period => (input.days === 'first-trading-day' ? period.slice(0, 7) : period);

  const missing = absent(input, series, periods) ?? (weighting && absent(input, weighting, periods.map(weightPeriod)));
  if (missing) return { missing };

  const readings = periods.map((period, index): WeightedReading => {
    const weight = weighting?.reading(weightPeriod(period), vintage);
    return {
      ...readingOf(series, period, vintage),
      weight: weight?.value ?? fixedWeight(input, period, index),
      weightEvent: weight?.event,
    };
  });
  return derive(input, series, readings);
}

function absent(input: Input, series: Series, periods: readonly Period[]): Missing | undefined {
  const lacking = periods.filter((period) => series.readingsOf(period).length === 0);
  if (lacking.length === 0) return undefined;
  const { code, source } = series.definition;
  const otherBases = series.otherBases();
  return {
    input: input.id,
    reason: 'not-published',
    periods: lacking,
    firstTradingDays: (input.days === 'first-trading-day' && series.definition.frequency === 'daily') || undefined,
    series: code,
    base: series.base,
    otherBases: otherBases.length > 0 ? otherBases : undefined,
    source: source ?? input.source,
  };
}

function readingOf(series: Series, period: Period, vintage: Vintage): WeightedReading {
  const reading = required(series.reading(period, vintage), period);
  const newest = series.readingsOf(period).at(-1);
  return newest && !amount(newest.value).eq(reading.value) ? { ...reading, revised: newest } : reading;
}

function fixedWeight({ weights }: Input, period: Period, index: number): string | undefined {
  if (!weights || Array.isArray(weights)) return weights?.[index];
  return addAmounts(calendarMonthsOf(period).map((month) => required(own(weights, pad(month)), 'a weight')));
}

function derive(input: Input, series: Series, readings: WeightedReading[]): SeriesResult {
  const total = sumRatios(readings.map(({ value, weight = '1' }) => ratio(value).mul(ratio(weight))));
  const divisor = sumRatios(readings.map(({ weight = '1' }) => ratio(weight)));
  if (divisor.n === 0n) {
    return {
      missing: {
        input: input.id,
        reason: 'division-by-zero',
        periods: readings.map(({ period }) => period),
        term: `Σ weights(${input.id})`,
      },
    };
  }
  const mean = total.div(divisor);
  const derivation: Derivation = {
    readings,
    total: figure(total),
    divisor: figure(divisor),
    mean: figure(mean),
    rounding: input.round,
  };

  let value = mean;
  let shown = readings.length === 1 && readings[0] ? { value: readings[0].value } : derivation.mean;
  const [from, to] = [series.definition.unit, input.unit];
  if (from !== undefined && to !== undefined && from !== to) {
    const factor = required(conversionFactor(from, to), 'a conversion');
    value = mean.mul(factor);
    shown = figure(value);
    derivation.conversion = { from, to, factor: figure(factor), result: shown };
  }
  if (!input.round) return { value, shown, derivation };
  const rounded = round(value, input.round);
  return { value: ratio(rounded), shown: { value: rounded }, derivation };
}
