import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assignPasses, classifyPass } from '../../src/model/detection';

test.each([
  ['View Layer.Normal', 'normal'],
  ['N', 'normal'],
  ['__Nworld', 'normal'],
  ['FinalImageMovieRenderQueue_WorldNormal', 'normal'],
  ['sh010_normals_v003.[1001-1100].exr', 'normal'],
  ['C:\\depth\\brick_nor_gl_4k.png', 'normal'],
  ['顔_法線.png', 'normal'],
  ['ViewLayer.Depth', 'depth'],
  ['shot.Z.0001.exr', 'depth'],
  ['VRayZDepth', 'depth'],
  ['mask_shot.depth', 'depth'],
  ['P', 'position'],
  ['ViewLayer.DiffCol', 'albedo'],
  ['hero_BaseColor.tif', 'albedo'],
  ['ViewLayer.Combined', 'color'],
  ['hero matte', 'alpha'],
  ['studio_small_03_1k.hdr', 'environment'],
  ['CryptoObject00', undefined],
  ['Depth of Field', undefined],
  ['abnormal', undefined],
  ['constructor', undefined],
  ['', undefined],
])('%j is %s', (name, role) => {
  expect(classifyPass(name)).toBe(role);
});

const rolesOf = (...names: string[]) => assignPasses(names.map((name) => ({ name })));

test('a real pass is preferred to a stand-in for it', () => {
  expect(rolesOf('Denoising Normal', 'Mist', 'Normal', 'Depth')).toEqual([
    undefined,
    undefined,
    'normal',
    'depth',
  ]);
});

test('an unknown name is the normal pass only if nothing else can be lit', () => {
  expect(rolesOf('albedo', 'robot')).toEqual(['albedo', 'normal']);
  expect(rolesOf('depth', 'robot')).toEqual(['depth', undefined]);
});

test("a layer's name counts before its file's", () => {
  const layers = [
    { name: 'Depth', file: 'normals.exr' },
    { name: 'Layer 2', file: 'normals.exr' },
  ];
  expect(assignPasses(layers)).toEqual(['depth', 'normal']);
});

test('any text is a name, and no folder changes what a file holds', () => {
  const text = fc.string({
    unit: fc.oneof(
      fc.constantFrom(...'Nz._ %$v0/\\\n', 'depth'),
      fc.string({ unit: 'binary', maxLength: 1 }),
    ),
  });
  fc.assert(
    fc.property(text, (folder) => {
      expect(() => classifyPass(folder)).not.toThrow();
      expect(classifyPass(`${folder}/robot_normal.exr`)).toBe('normal');
    }),
    { seed: 7, numRuns: 2000 },
  );
});
