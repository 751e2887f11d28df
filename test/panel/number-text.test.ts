import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatNumber, parseNumber } from '../../src/panel/components/number-text';

const seeded = { seed: 7, numRuns: 2000 };

test.each([
  [' 1,5 ', 1.5],
  ['−.25', -0.25],
  ['45°', 45],
  ['12 px', 12],
  ['2e3%', 2000],
  ['', undefined],
  ['1e999', undefined],
  ['1,000,000', undefined],
  ['0x10', undefined],
])('reads "%s" as %s', (text, value) => expect(parseNumber(text)).toBe(value));

test('reads back what a field shows, to its last digit', () => {
  const values = fc.double({ min: -1e6, max: 1e6, noNaN: true });
  fc.assert(
    fc.property(values, fc.integer({ min: 0, max: 4 }), (value, digits) => {
      const error = Math.abs(parseNumber(formatNumber(value, digits)) - value);
      expect(error).toBeLessThanOrEqual(0.5 * 10 ** -digits + 1e-9);
    }),
    seeded,
  );
});

test('gives a finite number or nothing for any text', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'019.,eE+-− %°xI\n') }), (text) => {
      expect(Number.isFinite(parseNumber(text) ?? 0)).toBe(true);
    }),
    seeded,
  );
});
