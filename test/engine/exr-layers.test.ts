import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { LayerRequest } from '../../src/engine';
import { channelsOf, chooseLayer, groupLayers } from '../../src/engine/images/exr-layers';

/** Each part is its name and its channels, which OpenEXR keeps sorted. */
function layersOf(...parts: [string, string[]][]) {
  const channels = parts.flatMap(([partName, names], part) =>
    [...names].sort().map((name) => ({ part, partName, name })),
  );
  return groupLayers(channels.map((channel, index) => ({ ...channel, index, sampleType: 'half' })));
}

const pick = (names: string, request: LayerRequest) =>
  channelsOf(chooseLayer(layersOf(['', names.split(' ')]), request))
    .map(({ name }) => name)
    .join(' ');

describe('layers as renderers name them', () => {
  it.each([
    ['Cycles', 'L.Normal.X L.Normal.Y L.Normal.Z', 'L.Depth.Z'],
    ['Cycles compositor', 'Normal.X Normal.Y Normal.Z', 'Depth.V'],
    ['V-Ray', 'normals.X normals.Y normals.Z', 'Z'],
    ['Arnold', 'N.X N.Y N.Z', 'Z'],
    ['Karma', 'N.x N.y N.z', 'depth.depth'],
    ['RenderMan', '__Nworld.r __Nworld.g __Nworld.b', '__depth.r'],
    [
      'Unreal',
      'FinalImageWorldNormal.R FinalImageWorldNormal.G FinalImageWorldNormal.B',
      'FinalImageWorldDepth.R',
    ],
    ['Nuke', 'normal.red normal.green normal.blue', 'depth.Z'],
  ])('%s', (_, normal, depth) => {
    const file = `R G B A ${normal} ${depth}`;
    expect(pick(file, { role: 'normal' })).toBe(normal);
    expect(pick(file, { role: 'depth' })).toBe(depth);
    expect(pick(file, {})).toBe('R G B A');
  });

  it("prefers the real pass to a denoiser's copy", () => {
    const file = ['Denoising Normal', 'Normal'].flatMap((pass) =>
      [...'XYZ'].map((axis) => `L.${pass}.${axis}`),
    );
    expect(chooseLayer(layersOf(['', file]), { role: 'normal' }).name).toBe('L.Normal');
  });

  it.each(['r g b a', 'X Y Z', 'Y A', 'Z', 'R', 'depth'])('takes the lone layer %s for any role', (names) => {
    expect(pick(names, { role: 'normal' })).toBe(names);
    expect(pick(names, { role: 'depth' })).toBe(names);
  });

  it('names a part without prefixes after the part', () => {
    const layers = layersOf(['beauty', [...'RGBA']], ['normals', [...'xyz']], ['zdepth', ['Z']]);
    expect(layers.map(({ name }) => name)).toEqual(['beauty', 'normals', 'zdepth']);
  });

  it('tells the views of a stereo file apart', () => {
    const layers = layersOf(['left', ['N.x', 'N.y', 'N.z']], ['right', ['N.x', 'N.y', 'N.z']]);
    expect(layers.map(({ name }) => name)).toEqual(['N', 'right.N']);
  });
});

describe('asking for a layer', () => {
  const file =
    'A.N.X A.N.Y A.N.Z B.N.X B.N.Y B.N.Z B.Depth.Z A.Combined.R A.Combined.G A.Combined.A B.Combined.R B.Combined.G B.Combined.A';

  it('accepts any case, the end of a name, and one channel', () => {
    expect(pick(file, { layer: 'b.n' })).toBe('B.N.X B.N.Y B.N.Z');
    expect(pick(file, { layer: 'depth' })).toBe('B.Depth.Z');
    expect(pick(file, { layer: 'A.N.Y' })).toBe('A.N.Y');
  });

  it('does not guess between two', () => {
    expect(() => pick(file, { layer: 'N' })).toThrow('"N" fits several layers: "A.N", "B.N".');
  });

  it('borrows alpha from the same view layer', () => {
    expect(pick(file, { layer: 'B.N', borrowAlpha: true })).toBe('B.N.X B.N.Y B.N.Z B.Combined.A');
  });

  it('does not light a beauty pass for want of normals', () => {
    const beauty = 'L.Combined.R L.Combined.G L.Combined.B L.Depth.Z';
    expect(() => pick(beauty, { role: 'normal' })).toThrow(/No layer is named like a normal pass.*"L.Depth"/);
  });

  it('finds a layer of the file, or says why not in one line, for any names', () => {
    const name = fc.string({ unit: fc.constantFrom(...'RGBAXNZraz.\n'), minLength: 1, maxLength: 3 });
    const request = fc.record(
      { layer: name, role: fc.constantFrom('normal', 'depth', 'color', 'alpha'), borrowAlpha: fc.boolean() },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(fc.uniqueArray(name, { minLength: 1 }), request, (names, asked) => {
        let picked;
        try {
          picked = pick(names.join(' '), asked);
        } catch (error) {
          return void expect(String(error)).toMatch(/^Error: [^\n]+$/);
        }
        expect(names).toEqual(expect.arrayContaining(picked.split(' ')));
      }),
      { seed: 4, numRuns: 2000 },
    );
  });

  it('leaves every channel of any file in exactly one layer', () => {
    const name = fc.string({ unit: fc.constantFrom(...'RGBAXYZrgaz. '), minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(fc.uniqueArray(name, { minLength: 1 }), (names) => {
        const placed = layersOf(['', names]).flatMap((layer) => [...new Set(channelsOf(layer))]);
        expect(placed.map((channel) => channel.name).sort()).toEqual([...names].sort());
      }),
      { seed: 3, numRuns: 2000 },
    );
  });
});
