import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fillPattern, framesOnDisk, inputPattern, parsePattern } from '../../src/cli/frame-pattern';
import { parseFrames } from '../../src/cli/frame-range';
import { scratchFolder } from '../engine/support';

describe('frame ranges', () => {
  it.each([
    ['7', [7]],
    ['0001-0003', [1, 2, 3]],
    ['1-6x2, 10', [1, 3, 5, 10]],
    ['7-1x-3', [7, 4, 1]],
    ['3-1', [3, 2, 1]],
    ['-2--1', [-2, -1]],
    ['1-2,2-3', [1, 2, 3]],
  ])('%s', (text, frames) => expect(parseFrames(text)).toEqual(frames));

  it.each(['', '1-', '1..5', '1.5', '1-5x0', '1-7:3', '1,,2', 'all'])('refuse "%s"', (text) => {
    expect(() => parseFrames(text)).toThrow('is not a frame range');
  });

  it('refuse too many frames without listing them', () => {
    expect(() => parseFrames('1-999999999')).toThrow('That is 999999999 frames; the limit is 1000000.');
  });

  it('give distinct whole numbers or one line, for any text', () => {
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...'0129--x:, \n'), maxLength: 6 }), (text) => {
        let frames;
        try {
          frames = parseFrames(text);
        } catch (error) {
          expect(String(error)).toMatch(/^Error: [^\n]+$/);
          return;
        }
        expect(new Set(frames.filter(Number.isInteger)).size).toBe(frames.length);
      }),
      { seed: 7, numRuns: 2000 },
    );
  });
});

describe('frame patterns', () => {
  it.each([
    ['a.####.exr', 12, 'a.0012.exr'],
    ['a_[#####].png', 12, 'a_00012.png'],
    ['a.%04d.exr', -2, 'a.-002.exr'],
    ['a.%010d.exr', 12, 'a.0000000012.exr'],
    [`a.${'#'.repeat(17)}.exr`, 12, 'a.00000000000000012.exr'],
    ['a.%d.exr', 12, 'a.12.exr'],
    ['a.$F3.exr', 1234, 'a.1234.exr'],
    ['Shot #2/take #1 ##.exr', 5, 'Shot #2/take #1 05.exr'],
  ])('fill %s', (path, frame, expected) => expect(fillPattern(parsePattern(path)!, frame)).toBe(expected));

  it('are not seen in folders, nor in the name of a file that exists', () => {
    const path = join(scratchFolder(), 'take #2.png');
    writeFileSync(path, '');
    expect(parsePattern('Shot #2/a.exr')).toBeUndefined();
    expect(inputPattern(path)).toBeUndefined();
  });

  it('find exactly their own frames', async () => {
    const folder = scratchFolder();
    const names = [
      '(a).0010.exr',
      '(a).0002.exr',
      '(a).12345.exr',
      '(a).3.exr',
      '(a).0004.png',
      '(b).0005.exr',
      '(a).1e03.exr',
      '007.png',
    ];
    for (const name of names) writeFileSync(join(folder, name), '');
    expect(await framesOnDisk(parsePattern(join(folder, '(a).####.exr'))!)).toEqual([2, 10, 12345]);
    expect(await framesOnDisk(parsePattern(join(folder, '###.png'))!)).toEqual([7]);
  });

  it('replace one placeholder and nothing else, in any name, and tell frames apart', () => {
    const name = fc.string({ unit: fc.constantFrom(...'##[]%04d$F./a') });
    fc.assert(
      fc.property(name, fc.integer({ min: -999, max: 9999 }), (path, frame) => {
        const pattern = parsePattern(path);
        if (!pattern) return void expect(basename(path)).not.toMatch(/#|%d|\$F/);
        const inner = (text: string) => text.slice(pattern.before.length, text.length - pattern.after.length);
        expect(pattern.before + inner(path) + pattern.after).toBe(path);
        expect(inner(path)).toMatch(/^(\[#+\]|#+|%\d*d|\$F\d?)$/);
        expect(Number(inner(fillPattern(pattern, frame)))).toBe(frame);
      }),
      { seed: 9, numRuns: 2000 },
    );
  });

  it('keep any text around the number as it is', () => {
    const text = fc.string({ unit: 'grapheme' }).map((any) => any.replace(/[#%$[\]/\\]/g, '.'));
    fc.assert(
      fc.property(text, text, fc.integer({ min: 1000, max: 1e6 }), (before, after, frame) => {
        expect(fillPattern(parsePattern(`${before}####${after}`)!, frame)).toBe(`${before}${frame}${after}`);
      }),
      { seed: 8, numRuns: 500 },
    );
  });
});
