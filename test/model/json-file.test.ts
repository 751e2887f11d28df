import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MAX_JSON_BYTES, MAX_JSON_DEPTH, MAX_JSON_ITEMS, parseJsonFile } from '../../src/model/json-file';
import { nearest, unknownName } from '../../src/model/suggest';

const utf16be = (text: string) => Buffer.from(text, 'utf16le').swap16();
const SAVED_AS = {
  'UTF-8': (text: string) => Buffer.from(text),
  'UTF-8 with a mark': (text: string) => Buffer.from(`\uFEFF${text}`),
  'UTF-16 LE': (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16 BE': (text: string) => utf16be(`\uFEFF${text}`),
  'UTF-16 LE without a mark': (text: string) => Buffer.from(text, 'utf16le'),
  'UTF-16 BE without a mark': utf16be,
  CRLF: (text: string) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'a string with a mark': (text: string) => `\uFEFF${text}`,
};

describe('parseJsonFile', () => {
  it.each(Object.entries(SAVED_AS))('reads any object saved as %s', (_, save) => {
    const objects = fc.dictionary(fc.string({ unit: 'grapheme' }), fc.jsonValue({ maxDepth: 3 }));
    fc.assert(
      fc.property(objects, (value) => {
        const text = JSON.stringify(value, undefined, 1);
        expect(parseJsonFile(save(text))).toEqual(JSON.parse(text));
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  it('refuses a legacy code page at its line, rather than guess', () => {
    expect(() => parseJsonFile(Buffer.from('{\n"a":\n"clé"}', 'latin1'))).toThrow(
      /^Line 3 is not valid UTF-8/,
    );
  });

  it.each([
    ['"b": 2 "c": 3}', 'a comma is missing'],
    ['"b": 2, }', 'remove the comma before }'],
    ['"b": [2,]}', 'remove the comma before ]'],
    ['// why', 'comments are not allowed'],
    ['“b”: 2}', 'use straight double quotes'],
    ['\u00a0"b": 2}', 'it has a no-break or other special space'],
    ['"b": "C:\\passes\\a.exr"}', 'write a backslash as \\\\, or use / in a path'],
    ['"b": True}', '"True" is not expected'],
    ['"b": [', 'the file ends too early'],
  ])('gives the line and the cause of %s', (line, cause) => {
    expect(() => parseJsonFile(`{\r\n"a": 1,\r\n${line}`)).toThrow(`Not valid JSON at line 3: ${cause}.`);
  });

  it('refuses a key that one object has twice', () => {
    expect(() => parseJsonFile('{"a": {"b": 1},\n"b": 2,\n"a": 3}')).toThrow('Line 3 repeats the key "a".');
  });

  it('limits nesting, and counts no bracket inside a string', () => {
    const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
    expect(parseJsonFile(nested(MAX_JSON_DEPTH))).toHaveLength(1);
    expect(() => parseJsonFile(nested(1e6))).toThrow(/nested more than 32/);
    expect(parseJsonFile(JSON.stringify([`\\"${'['.repeat(99)}`]))).toHaveLength(1);
  });

  it('limits the items of a list or an object, before the rest is parsed', () => {
    const zeros = (count: number) => `[${Array(count).fill(0).join()}`;
    expect(parseJsonFile(`[${zeros(MAX_JSON_ITEMS)}], 0]`)).toHaveLength(2);
    expect(() => parseJsonFile(zeros(MAX_JSON_ITEMS + 1))).toThrow('more than 100000 items');
  });

  it('limits size', () => {
    expect(() => parseJsonFile(new Uint8Array(MAX_JSON_BYTES + 1))).toThrow('the limit is 16 MiB');
  });

  it('answers any bytes with a value or one line', () => {
    const jsonLike = fc
      .string({ unit: fc.constantFrom(...'{}[]",:\\\n 1e-x') })
      .map((text) => Buffer.from(text));
    fc.assert(
      fc.property(fc.oneof(fc.uint8Array(), jsonLike), (bytes) => {
        try {
          parseJsonFile(bytes);
        } catch (error) {
          expect(String(error)).toMatch(/^Error: [^\n]+$/);
        }
      }),
      { seed: 2, numRuns: 2000 },
    );
  });
});

describe('suggestions', () => {
  it('picks the fewest edits, case ignored', () => {
    expect(nearest('DIFUSE', ['depth', 'diffuse', 'display'])).toBe('diffuse');
    expect(nearest('a', [])).toBeUndefined();
  });

  it('finds the key of which a name is a part, and lists the choices for a name like none', () => {
    const keys = ['rim.gamma', 'toon.softness', 'specular.roughness'];
    expect(unknownName('key', 'Roughness', keys)).toContain('did you mean "specular.roughness"?');
    expect(unknownName('value', 'z', ['relief', 'planar'])).toBe(
      'Unknown value "z"; choose from relief, planar.',
    );
  });

  it('keeps the message short and on one line', () => {
    expect(unknownName('key', 'a\n'.repeat(1e6), ['b'])).toMatch(/^[^\n]{1,200}$/);
  });
});
