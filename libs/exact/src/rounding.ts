import type { DecimalText } from './amount';
import { formatScaled, type Ratio } from './ratio';

export const ROUNDING_MODES = ['half-up', 'half-even', 'half-down', 'up', 'down'] as const;
/** All modes are symmetric about zero: "up" moves away from it, "down" towards it. */
export type RoundingMode = (typeof ROUNDING_MODES)[number];

export const MAX_PLACES = 10;

export interface Rounding {
  places: number;
  mode: RoundingMode;
}

export function halfUp(places: number): Rounding {
  return { places, mode: 'half-up' };
}

export function round(value: Ratio, { places, mode }: Rounding): DecimalText {
  const scaled = value.n * 10n ** BigInt(places);
  const kept = scaled / value.d;
  const twiceRest = 2n * (scaled % value.d);
  return formatScaled(value.s * (movesAway(mode, kept, twiceRest, value.d) ? kept + 1n : kept), places);
}

function movesAway(mode: RoundingMode, kept: bigint, twiceRest: bigint, denominator: bigint): boolean {
  switch (mode) {
    case 'half-up':
      return twiceRest >= denominator;
    case 'half-down':
      return twiceRest > denominator;
    case 'half-even':
      return twiceRest > denominator || (twiceRest === denominator && kept % 2n === 1n);
    case 'up':
      return twiceRest > 0n;
    case 'down':
      return false;
  }
}
