import fc from 'fast-check';
import { ledgerWith, pricesOf, tariffFile, yearly } from '../support/ledger';
import { SEED } from './scenario';

const places = (units, count) => `${units}`.padStart(count + 1, '0').replace(new RegExp(`(?=\\d{${count}}$)`), '.');

test('a price exactly on half a cent rounds up, and one a hair below rounds down', () =>
  fc.assert(
    fc.asyncProperty(
      fc.bigInt(1n, 99_999n),
      fc.bigInt(1n, 9999n),
      fc.constantFrom(3n, 7n, 9n, 11n, 21n, 105n),
      async (cents, scale, awkward) => {
        // P * (X / X0) is cents + 1/2 by construction, and X / X0 has no finite decimals.
        const inputs = {
          P: places(awkward, 2),
          X: places((2n * cents + 1n) * scale, 1),
          X0: places(2n * awkward * scale, 1),
        };
        const components = {
          Tie: yearly('P * (X / X0)'),
          Below: yearly('P * (X / X0) - 0.00000000000000000000000001'),
          Negative: yearly('0 - P * (X / X0)'),
          Even: yearly('P * (X / X0)', { round: { places: 2, mode: 'half-even' } }),
        };
        const prices = await pricesOf(await ledgerWith(tariffFile({ inputs, components })), '2025-01-01');
        expect(Object.values(prices).map(({ net }) => net)).toEqual([
          places(cents + 1n, 2),
          places(cents, 2),
          `-${places(cents + 1n, 2)}`,
          places(cents + (cents % 2n), 2),
        ]);
      },
    ),
    { seed: SEED, numRuns: 60 },
  ));

test('a gross price on half a cent rounds up', () =>
  fc.assert(
    fc.asyncProperty(fc.bigInt(0n, 5000n), async (euros) => {
      // 19 % of x.50 ends in half a cent.
      const ledger = await ledgerWith(tariffFile({ components: { AP: yearly(`${euros}.50`) } }));
      expect((await pricesOf(ledger, '2025-01-01')).AP.gross).toBe(places(euros * 119n + 60n, 2));
    }),
    { seed: SEED, numRuns: 30 },
  ));
