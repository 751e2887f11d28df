import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { decodeImageFile, openImageFile } from '../../src/engine';
import { fixture, scratchFolder } from './support';

const SAMPLES = [
  'zip.exr',
  'piz.exr',
  'dwaa.exr',
  'tiled.exr',
  'multi-part.exr',
  'rgba-uint16.png',
  'rgba-uint16.tif',
  'rgb.jpg',
  'bright.hdr',
];
const ONE_LINE = /^bad: [^\n]+$/;

async function decode(bytes: Uint8Array) {
  const file = await decodeImageFile(bytes, 'bad');
  return file.read(file.layers.map(({ name }) => ({ layer: name })));
}

function withWindow(attribute: string, right: number, bottom: number) {
  const bytes = readFileSync(fixture('zip.exr'));
  const box = bytes.indexOf(attribute) + `${attribute} box2i `.length + 4;
  bytes.writeInt32LE(right, box + 8);
  bytes.writeInt32LE(bottom, box + 12);
  return bytes;
}

describe.each(SAMPLES)('%s', (name) => {
  const whole = readFileSync(fixture(name));

  it('gets a one-line error when truncated', async () => {
    // A PNG's last 12 bytes hold no pixels.
    const last = whole.length - (name.endsWith('.png') ? 13 : 1);
    for (let part = 1; part <= 40; part++) {
      await expect(decode(whole.subarray(0, Math.ceil((last * part) / 40))), `${part}/40`).rejects.toThrow(
        /^bad: (The [\w ]+ is truncated or damaged: .{1,120}|This is not an EXR.*)$/,
      );
    }
  });

  it('gives an image or a one-line error when damaged', { timeout: 120_000 }, async () => {
    const damage = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 });
    await fc.assert(
      fc.asyncProperty(damage, async (changes) => {
        const bytes = Uint8Array.from(whole);
        for (const [at, value] of changes) bytes[at] = value;
        await decode(bytes).then(
          ([{ width, height, data }]) => expect(data.length).toBe(width * height * 4),
          (error: Error) => expect(error.message).toMatch(ONE_LINE),
        );
      }),
      { seed: 5, numRuns: 100 },
    );
  });
});

describe('limits are refused from the header', () => {
  const open = (bytes: Uint8Array) => decodeImageFile(bytes, 'bad');

  it.each([
    ['displayWindow', 19_999, 19_999],
    ['displayWindow', 1e9, 1],
    ['dataWindow', 1e9, 1e9],
  ])('an EXR %s to %i, %i', async (attribute, right, bottom) => {
    await expect(open(withWindow(attribute, right, bottom))).rejects.toThrow(/limit.* 30000 pixels a side/);
  });

  it('an EXR attribute that claims 2 GB', async () => {
    const bytes = readFileSync(fixture('multi-part.exr'));
    bytes.writeInt32LE(2 ** 31 - 1, bytes.lastIndexOf('string\0') + 'string '.length);
    const peakKilobytes = process.resourceUsage().maxRSS;
    await expect(open(bytes)).rejects.toThrow('ends too early');
    expect(process.resourceUsage().maxRSS - peakKilobytes).toBeLessThan(500_000);
  });

  it('such an attribute hidden in the size of another', async () => {
    const whole = readFileSync(fixture('zip.exr'));
    const size = (bytes: number) => Buffer.from(Int32Array.of(bytes).buffer);
    const hidden = Buffer.concat([size(0), Buffer.from('b\0string\0'), size(2 ** 31 - 1)]);
    const outer = [Buffer.from('a\0int\0'), size(hidden.length), hidden];
    const peakKilobytes = process.resourceUsage().maxRSS;
    await expect(open(Buffer.concat([whole.subarray(0, 8), ...outer, whole.subarray(8)]))).rejects.toThrow(
      ONE_LINE,
    );
    expect(process.resourceUsage().maxRSS - peakKilobytes).toBeLessThan(500_000);
  });

  it('an EXR of too many channels', async () => {
    const whole = readFileSync(fixture('zip.exr'));
    const list = whole.indexOf('chlist\0') + 'chlist '.length;
    // Half floats, sampled at every pixel.
    const layout = Buffer.from(Int32Array.of(1, 0, 1, 1).buffer);
    const extra = Buffer.concat(
      Array.from({ length: 4096 }, (_, at) => [Buffer.from(`${1000 + at}\0`), layout]).flat(),
    );
    const bytes = Buffer.concat([whole.subarray(0, list + 4), extra, whole.subarray(list + 4)]);
    bytes.writeInt32LE(whole.readInt32LE(list) + extra.length, list);
    await expect(open(bytes)).rejects.toThrow(/has 4\d{3} channels; the limit is 4096/);
  });

  it('a PNG and an HDR', async () => {
    const wide = await sharp({ create: { width: 30_001, height: 1, channels: 3, background: 'red' } })
      .png()
      .toBuffer();
    await expect(open(wide)).rejects.toThrow('The image is 30001×1; the limit');
    await expect(open(Buffer.from('#?RGBE\n\n-Y 99999 +X 99999\n'))).rejects.toThrow('the limit');
  });

  it('a file too large to read', async () => {
    const path = join(scratchFolder(), 'huge.exr');
    writeFileSync(path, '');
    truncateSync(path, 2 ** 31 + 1);
    await expect(openImageFile(path)).rejects.toThrow('the limit is 2048 MiB');
  });
});

it.each([
  ['missing.exr', 'missing.exr: No such file or directory.'],
  ['', 'This is a folder.'],
  ['make.sh', 'This is not an EXR, PNG, TIFF, JPEG or Radiance HDR image.'],
  ['rgb-uint12.tif', 'with 8 or 16-bit unsigned'],
  ['deep.exr', 'Deep and luminance/chroma EXR files are not supported'],
])('says what is wrong with "%s"', async (name, message) => {
  await expect(openImageFile(fixture(name))).rejects.toThrow(message);
});
