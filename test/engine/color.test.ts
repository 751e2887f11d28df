import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { convertEncoding, type Encoding, loadScene, SceneLoader, toWorkingSpace } from '../../src/engine';
import { fixture, largestError, linearOf, paint, scratchFolder, srgbOf } from './support';

const PIXEL = [0.002, 0.5, 3, 0.25];
const stored = (encoding: Encoding) => ({ ...paint(1, 1, () => PIXEL), encoding });

describe('the colour rule', () => {
  it.each([
    ['srgb', 'linear', linearOf],
    ['linear', 'srgb', srgbOf],
  ] as const)('takes colour from %s to %s, and leaves data and alpha', async (from, to, convert) => {
    const image = stored(from);
    const params = { 'normals.map': image, 'depth.map': image, 'reflection.map': image };
    const scene = await toWorkingSpace({ source: image, lights: [], params }, to);
    expect(largestError(scene.source, () => [...PIXEL.slice(0, 3).map(convert), 0.25])).toBeLessThan(1e-5);
    expect(scene.params['reflection.map']).toBe(scene.source);
    expect(scene.params['normals.map']).toBe(image);
    expect(scene.params['depth.map']).toBe(image);
  });

  it('keeps the brightest pixel finite', async () => {
    const { data } = await convertEncoding(
      paint(1, 1, () => [1e17, 3e38, -3e38, 1]),
      'linear',
    );
    const largestFloat = (2 - 2 ** -23) * 2 ** 127;
    expect([...data]).toEqual([
      largestFloat,
      largestFloat,
      Math.fround(Math.fround(-3e38) / Math.fround(12.92)),
      1,
    ]);
  });

  it('treats the source as data only while it serves as the normals', async () => {
    const source = stored('srgb');
    const convert = async (params: object) =>
      (await toWorkingSpace({ source, lights: [], params }, 'linear')).source;
    expect(await convert({})).toBe(source);
    expect((await convert({ 'normals.from': 'depth' })).data[1]).toBeCloseTo(0.21404, 5);
  });
});

describe('loading a scene', () => {
  const file = fixture('multi-part.exr');

  it('picks layers by what they are for', async () => {
    const bare = await loadScene({ source: { file }, lights: [], params: { 'depth.map': { file } } });
    expect(bare).toMatchObject({
      source: { layer: 'N', hasAlpha: true },
      params: { 'depth.map': { layer: 'depth' } },
    });
    const mapped = await loadScene({ source: { file }, lights: [], params: { 'normals.map': { file } } });
    expect(mapped).toMatchObject({
      source: { layer: 'C' },
      params: { 'normals.map': { layer: 'N', hasAlpha: false } },
    });
  });

  it('tries again for a map that could not be read', async () => {
    const late = join(scratchFolder(), 'late.hdr');
    const scene = { source: { file }, lights: [], params: { 'reflection.map': { file: late } } };
    const loader = new SceneLoader();
    await expect(loader.load(scene)).rejects.toThrow('No such file');
    copyFileSync(fixture('bright.hdr'), late);
    expect((await loader.load(scene)).params['reflection.map'].sampleType).toBe('float');
  });

  it('reads a map that frames share only once', async () => {
    const loader = new SceneLoader();
    const params = { 'reflection.map': { file: fixture('bright.hdr') } };
    const [first, second] = await Promise.all(
      ['zip.exr', 'rgb.jpg'].map((name) =>
        loader.load({ source: { file: fixture(name) }, lights: [], params }),
      ),
    );
    expect(second.params['reflection.map']).toBe(first.params['reflection.map']);
    expect(second.source.sampleType).toBe('uint8');
  });
});
