import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compilePattern, effectivePattern, escapePattern } from '../../src/model/light-pattern';
import { packPattern, PATTERN_MAX_BYTES, unpackPattern } from '../../src/model/parameters';

// The effect's tests read the same table.
const table = readFileSync(new URL('../fixtures/light-patterns.tsv', import.meta.url), 'utf8')
  .split('\n')
  .filter(Boolean)
  .map((line) => line.split('\t'));
const text = fc
  .string({ unit: 'binary', minLength: 1, maxLength: 40 })
  .filter((value) => !/[\0\ufeff]/.test(value));

describe('light patterns', () => {
  test.each(table)('"%s" on "%s": %s', (pattern, name, verdict) => {
    expect(compilePattern(pattern)(name)).toBe(verdict === 'yes');
  });

  test('an escaped name matches itself and nothing longer', () => {
    const awkward = fc.string({ unit: fc.constantFrom(...'\\*?,! a'), minLength: 1 });
    fc.assert(
      fc.property(fc.oneof(text, awkward), (name) => {
        const matches = compilePattern(escapePattern(name));
        return matches(name) && !matches(`${name}x`);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test('plain globs agree with regular expressions', () => {
    const glob = fc.string({ unit: fc.constantFrom(...'ab*?'), minLength: 1, maxLength: 8 });
    fc.assert(
      fc.property(glob, fc.string({ unit: fc.constantFrom(...'abAB') }), (pattern, name) => {
        const expression = new RegExp(`^${pattern.replaceAll('?', '.').replaceAll('*', '.*')}$`, 'i');
        return compilePattern(pattern)(name) === expression.test(name);
      }),
      { seed: 2, numRuns: 2000 },
    );
  });

  test('a hundred stars come to an end', () => {
    expect(compilePattern(`${'*a'.repeat(100)}b`)('a'.repeat(255))).toBe(false);
  });

  test("the guide's Light * takes numbered lights only", () => {
    const names = ['Light 1', 'Light 6', 'Light 12', 'MyLight', 'OtherLight'];
    expect(names.filter(compilePattern(effectivePattern('light-any', '')))).toEqual(names.slice(0, 3));
  });

  test('a pattern survives sliders that hold 32-bit floats', () => {
    expect(packPattern('Keyé*').slice(0, 3)).toEqual([0x79654b, 0x2aa9c3, 0]);
    fc.assert(
      fc.property(text, (pattern) => unpackPattern(packPattern(pattern).map(Math.fround)) === pattern),
      { seed: 3 },
    );
  });

  test('any numbers in the sliders give text of bounded length', () => {
    fc.assert(
      fc.property(fc.array(fc.oneof(fc.double(), fc.nat(2 ** 24))), (slots) => {
        const pattern = unpackPattern(slots);
        return pattern.length <= 3 * slots.length && !pattern.includes('\0');
      }),
      { seed: 4, numRuns: 500 },
    );
  });

  test('a pattern past the limit is refused', () => {
    expect(packPattern('a'.repeat(PATTERN_MAX_BYTES))).not.toContain(0);
    expect(() => packPattern('é'.repeat(PATTERN_MAX_BYTES))).toThrow(/480 bytes long; the limit is 240/);
  });
});
