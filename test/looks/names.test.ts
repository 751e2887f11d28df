import { posix, win32 } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  checkLook,
  controlName,
  fileStem,
  mapFileName,
  matchesSearch,
  parseTags,
  unusedName,
} from '../../src/model/looks';
import { PARAMETERS } from '../../src/model/parameters';

test.each([
  ['Golden Hour', 'Golden Hour'],
  ['夜景 🌙', '夜景 🌙'],
  ['../../up', '_.._up'],
  ['..', '_'],
  ['C:\\Windows', 'C_Windows'],
  ['nul', '_nul'],
  ['COM1.night', '_COM1.night'],
  ['.hidden. ', 'hidden'],
  ['%2e%2e', '_2e_2e'],
  ['two\nlines\u2028', 'two_lines_'],
])('%j is filed as %j', (name, stem) => {
  expect(fileStem(name)).toBe(stem);
});

test('no name leaves its folder, hides, or is too long for a file system', () => {
  const piece = fc.oneof(
    fc.constantFrom('..', '/', '\\', ':', ' ', '\0', '\ud800', '😀'.repeat(40)),
    fc.string({ unit: 'binary' }),
  );
  const property = fc.property(fc.array(piece), (pieces) => {
    const file = `${fileStem(pieces.join(''))}.json`;
    expect(posix.dirname(posix.resolve('/looks', file))).toBe('/looks');
    expect(win32.dirname(win32.resolve('C:\\looks', file))).toBe('C:\\looks');
    expect(file).toMatch(/^[^.]/);
    expect(Buffer.from(file).toString()).toBe(file);
    expect(Buffer.byteLength(file)).toBeLessThan(240);
  });
  fc.assert(property, { seed: 3, numRuns: 1000 });
});

test('a name is taken whatever its case or Unicode form', () => {
  expect(unusedName('Café', ['CAFE\u0301.json', 'café 2.JSON'], '.json')).toBe('Café 3.json');
});

test('a map is named for its content, once', () => {
  // The published FNV-1a value of "foobar".
  const content = Buffer.from('foobar');
  expect(mapFileName('/hdri/sky.v2.hdr', content)).toBe('sky.v2-bf9cf968.hdr');
  expect(mapFileName('/maps/sky.v2-bf9cf968.hdr', content)).toBe('sky.v2-bf9cf968.hdr');
});

test('tags are split at commas', () => {
  expect(parseTags(' Metal, ,night、夜,metal')).toEqual(['metal', 'night', '夜']);
});

test('any text gives tags that read back as themselves', () => {
  const typed = fc.string({
    unit: fc.oneof(fc.constantFrom(...',、， aA'), fc.constantFrom('İ', '\n', '💡')),
  });
  fc.assert(
    fc.property(typed, (text) => {
      const tags = parseTags(text);
      expect(tags).not.toContain('');
      expect(parseTags(tags.join(', '))).toEqual(tags);
    }),
    { seed: 4, numRuns: 500 },
  );
});

test('a search takes words in any order, as plain text', () => {
  const look = checkLook({
    version: 1,
    name: 'Café (v2)',
    tags: ['night'],
    description: 'Warm.',
    params: {},
  });
  const found = ['', 'NIGHT cafe', '(v2', 'warm', 'cafe day', '.*'].filter((search) =>
    matchesSearch(look, search),
  );
  expect(found).toEqual(['', 'NIGHT cafe', '(v2', 'warm']);
});

test('no two controls have one name', () => {
  expect(new Set(PARAMETERS.map(controlName)).size).toBe(PARAMETERS.length);
});
