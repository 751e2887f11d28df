import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  instructionSets,
  loadScene,
  readSceneFile,
  renderScene,
  withoutUnusedLayers,
} from '../../src/engine';
import { MAX_LIGHTS } from '../../src/engine/scene-images';
import { compilePattern } from '../../src/model/light-pattern';
import { type Parameter, PARAMETERS } from '../../src/model/parameters';
import type { SceneLight } from '../../src/model/scene';
import { fixture, flatPass, largestError, paint } from './support';

const ambient = (name: string, intensity: number): SceneLight => ({ name, type: 'ambient', intensity });
const red = async (lights: SceneLight[], params = {}) =>
  (await renderScene({ source: flatPass(1, 1), lights, params })).image.data[0];

describe('renderScene', () => {
  it('renders a version 1 scene file as it always has', async () => {
    const { image } = await renderScene(await loadScene(await readSceneFile(fixture('scene-v1.json'))));
    // Light from the right on the normal (x / 16, y / 8, 0.2001); ambient green, times albedo and exposure.
    const error = largestError(image, (x, y) => [x / 16 / Math.hypot(x / 16, y / 8, 0.2001), 0.25, 0, 0.5]);
    expect(error).toBeLessThan(1e-4);
  });

  it('takes a pattern to mean Custom, unless the scene says otherwise', async () => {
    const lights = [ambient('鍵', 10), ambient('Fill', 20)];
    expect(await red(lights, { 'lights.pattern': '鍵' })).toBeCloseTo(0.1, 5);
    expect(await red(lights, { 'lights.pattern': '鍵', 'lights.render': undefined })).toBeCloseTo(0.1, 5);
    expect(await red(lights, { 'lights.pattern': '鍵', 'lights.render': 'all' })).toBeCloseTo(0.3, 5);
  });

  it('picks the lights that the panel picks, for any pattern and names', async () => {
    const letter = fc.oneof(
      fc.constantFrom(...'aAbßẞİıςΣ𐐀𐐨'),
      fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
    );
    const mark = fc.constantFrom(...'**??,! \\');
    const text = (unit: fc.Arbitrary<string>, maxLength: number) =>
      fc.string({ unit: unit.filter((character) => character !== '\0'), minLength: 1, maxLength });
    const names = fc.array(text(fc.oneof(letter, letter, mark), 2), { minLength: 10, maxLength: 10 });
    let matched = 0;
    await fc.assert(
      fc.asyncProperty(text(fc.oneof(letter, mark), 5), names, async (pattern, all) => {
        // Each light is one bit of the pixel.
        const lights = all.map((name, bit) => ambient(name, 100 * 2 ** bit));
        const matches = compilePattern(pattern);
        const expected = all.reduce((sum, name, bit) => sum + (matches(name) ? 2 ** bit : 0), 0);
        if (expected > 0) matched++;
        expect(await red(lights, { 'lights.pattern': pattern })).toBeCloseTo(expected, 1);
      }),
      { seed: 10, numRuns: 1500 },
    );
    expect(matched).toBeGreaterThan(200);
  });

  it("passes on a light's own falloff", async () => {
    const light: SceneLight = {
      name: 'L',
      type: 'point',
      position: [0.5, 0.5, -200],
      falloff: 'inverse-square-clamped',
      radius: 100,
    };
    expect(await red([light], { 'lights.falloff': 'per-light' })).toBeCloseTo(0.25, 4);
  });

  it('keeps lengths at full size when downsampled', async () => {
    const lights: SceneLight[] = [{ name: 'L', type: 'point', position: [0, 0, -10] }];
    const { image } = await renderScene({ source: flatPass(), lights, params: {} }, { downsample: 4 });
    const cosine = (x: number, y: number) => 10 / Math.hypot(4 * x + 2, 4 * y + 2, 10);
    expect(largestError(image, (x, y) => [cosine(x, y), cosine(x, y), cosine(x, y), 1])).toBeLessThan(1e-4);
  });

  it('uses the instruction set and threads asked for, several renders at once', async () => {
    const sets = await instructionSets();
    const scene = { source: flatPass(64, 64), lights: [ambient('A', 50)], params: {} };
    const results = await Promise.all(
      sets.map((instructionSet, at) => renderScene(scene, { instructionSet, threads: at + 1 })),
    );
    results.forEach(({ image, ...report }, at) => {
      expect(report).toMatchObject({ instructionSet: sets[at], threads: at + 1 });
      expect(largestError(image, () => [0.5, 0.5, 0.5, 1])).toBeLessThan(1e-5);
    });
    expect((await renderScene(scene)).instructionSet).not.toBe('scalar');
  });

  it('writes over an earlier rendering, but never over an input or one of another size', async () => {
    const scene = { source: flatPass(), lights: [ambient('A', 50)], params: {} };
    const reuse = paint(4, 4, () => [9, 9, 9, 9]);
    expect((await renderScene(scene, { reuse })).image).toBe(reuse);
    expect(largestError(reuse, () => [0.5, 0.5, 0.5, 1])).toBeLessThan(1e-5);
    for (const other of [scene.source, flatPass(2, 8)]) {
      expect((await renderScene(scene, { reuse: other })).image).not.toBe(other);
    }
  });

  it('takes as many lights as a scene file may hold', async () => {
    const lights = Array<SceneLight>(MAX_LIGHTS).fill({
      name: 'L',
      type: 'parallel',
      intensity: 100 / MAX_LIGHTS,
    });
    expect(await red(lights)).toBeCloseTo(1, 3);
    await expect(red([...lights, lights[0]])).rejects.toThrow(String(MAX_LIGHTS));
  });

  it.each([
    [{ source: { width: 9, height: 9, data: new Float32Array(4) } }, {}, 'four values per pixel'],
    [{ params: { nonsense: 1 } }, {}, 'no parameter "nonsense"'],
    [{ params: { 'depth.mode': 'far' } }, {}, 'not an option of depth.mode'],
    [{}, { instructionSet: 'mmx' }, 'cannot run "mmx"; it has scalar'],
    [{}, { threads: 1e6 }, 'from 1 to 1024'],
  ])('refuses misuse %#', async (changes, options, message) => {
    await expect(
      renderScene({ source: flatPass(), lights: [], params: {}, ...changes }, options),
    ).rejects.toThrow(message);
  });

  it('needs no layer of a term that is off', async () => {
    const params = { 'matcap.map': 'a', 'reflection.map': 'b', 'reflection.enable': true };
    const scene = await withoutUnusedLayers({ source: 'c', lights: [], params });
    expect(scene.params).toEqual({ 'reflection.map': 'b', 'reflection.enable': true });
  });
});

describe('hostile scenes', () => {
  const sample = fc.constantFrom(NaN, Infinity, -Infinity, 0, -1, 0.5, 1, 1e10, 3e38, 1e-40);
  const image = fc
    .tuple(
      fc.integer({ min: 1, max: 5 }),
      fc.integer({ min: 1, max: 3 }),
      fc.array(sample, { minLength: 60, maxLength: 60 }),
    )
    .map(([width, height, values]) =>
      paint(width, height, (x, y) => values.slice((y * 5 + x) * 4).slice(0, 4)),
    );

  function extremes(row: Parameter): fc.Arbitrary<unknown> {
    if (row.kind === 'layer') return image;
    if (row.key === 'display.mode') return fc.constant('all');
    if (row.kind === 'slider') return fc.constantFrom(...row.range);
    if (row.kind === 'popup') return fc.constantFrom(...row.options.map(({ value }) => value));
    if (row.kind === 'checkbox') return fc.boolean();
    if (row.kind === 'pattern') return fc.constant('*');
    const fixed = fc.constantFrom(-32767, 0, 32767);
    if (row.kind === 'angle') return fixed;
    return row.kind === 'point' ? fc.tuple(fixed, fixed) : fc.constantFrom([0, 0, 0], [1000, 1000, 1000]);
  }

  it('give finite pixels, with every value that a scene file allows at its extreme', async () => {
    const vector = fc.constantFrom([0, 0, 0], [0.5, 0.5, 0], [1e9, -1e9, 1e9]);
    const light = fc.record({
      name: fc.constant('Light 1'),
      type: fc.constantFrom('parallel', 'spot', 'point', 'ambient', 'environment'),
      position: vector,
      pointOfInterest: vector,
      intensity: fc.constantFrom(-1e9, 0, 100, 1e9),
      coneAngle: fc.constantFrom(0, 180),
      falloff: fc.constantFrom('smooth', 'inverse-square-clamped'),
      radius: fc.constantFrom(0, 1e9),
      falloffDistance: fc.constantFrom(0, 1e9),
    });
    const camera = fc.record({
      position: vector,
      pointOfInterest: vector,
      zoom: fc.constantFrom(1e-9, 100, 1e9),
    });
    const params = fc.record(Object.fromEntries(PARAMETERS.map((row) => [row.key, extremes(row)])), {
      requiredKeys: [],
    });
    const scenes = fc.record({ source: image, camera, lights: fc.array(light, { maxLength: 3 }), params });
    await fc.assert(
      fc.asyncProperty(scenes, async (scene) => {
        expect((await renderScene(scene)).image.data.every(Number.isFinite)).toBe(true);
      }),
      { seed: 9, numRuns: 150 },
    );
  });
});

it.each(readdirSync('examples').filter((name) => name.endsWith('.json')))(
  'the example %s is lit',
  async (name) => {
    const { image } = await renderScene(await loadScene(await readSceneFile(`examples/${name}`)));
    const greens = image.data.filter((_, at) => at % 4 === 1 && image.data[at + 2] === 1).sort();
    expect(greens[greens.length >> 1]).toBeGreaterThan(0.2);
    expect(greens[greens.length >> 1]).toBeLessThan(0.95);
  },
);
