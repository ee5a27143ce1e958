import { Fraction } from 'fraction.js';
import { placesOf, type DecimalText } from './amount';

/** An exact fraction. Make one with `ratio`, never from a float. */
export type Ratio = InstanceType<typeof Fraction>;

export function ratio(value: DecimalText | bigint): Ratio {
  if (typeof value === 'bigint') return new Fraction(value, 1n);
  return new Fraction(BigInt(value.replace('.', '')), 10n ** BigInt(placesOf(value)));
}

export const ZERO = ratio(0n);
export const ONE = ratio(1n);
export const HUNDRED = ratio(100n);

export function sumRatios(values: readonly Ratio[]): Ratio {
  return values.reduce((sum, value) => sum.add(value), ZERO);
}

/** Writes `units` of the last place: 1656 with two places is "16.56". */
export function formatScaled(units: bigint, places: number): DecimalText {
  const digits = (units < 0n ? -units : units).toString().padStart(places + 1, '0');
  const whole = digits.slice(0, digits.length - places);
  return `${units < 0n ? '-' : ''}${whole}${places ? `.${digits.slice(-places)}` : ''}`;
}

/** A number inside an explanation. With `fraction`, that is the exact number and `value` only its first places. */
export interface Figure {
  value: DecimalText;
  fraction?: string;
}

const FIGURE_PLACES = 12;
const FIGURE_SCALE = 10n ** BigInt(FIGURE_PLACES);

export function figure({ s: sign, n: numerator, d: denominator }: Ratio): Figure {
  const value = formatScaled((sign * numerator * FIGURE_SCALE) / denominator, FIGURE_PLACES);
  if (FIGURE_SCALE % denominator === 0n) return { value: value.replace(/\.?0+$/, '') };
  return { value, fraction: `${sign * numerator}/${denominator}` };
}
