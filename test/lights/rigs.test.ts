import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { setParameters } from '../../src/model/project';
import {
  BUILT_IN_RIGS,
  captureRig,
  cautionsFor,
  correctedPasses,
  createRig,
  DEFAULT_RIG,
  updatePasses,
  planRig,
  rigLights,
  startingLook,
} from '../../src/model/rigs';
import { paint } from '../engine/support';
import { HOSTILE_NAMES } from '../host/support';
import {
  ballPass,
  DEPTH,
  driven,
  HEIGHT,
  keyed,
  near,
  NORMALS,
  openStage,
  pixelAt,
  set,
  SET_BY_HAND,
  WHITE,
  WIDTH,
} from './support';

const THREE_POINT = ['Rig 1', 'Rig 1 Key', 'Rig 1 Fill', 'Rig 1 Back'];

async function openRigged(rig = DEFAULT_RIG) {
  const stage = await openStage();
  const ball = stage.addPass('ball.png', NORMALS);
  const effect = await stage.addEffect(ball, {
    ...SET_BY_HAND,
    ...startingLook({ linear: false, hasAlbedo: false }),
  });
  const create = (next = DEFAULT_RIG, layers = [ball]) => createRig(stage.bridge, { rig: next, layers });
  await create(rig);
  return { ...stage, ball, create, effect };
}

describe('the built-in rigs', () => {
  test('are all the presets', () => {
    expect(
      Object.keys(BUILT_IN_RIGS)
        .map((id) => `${id}.json`)
        .sort(),
    ).toEqual(readdirSync('presets/rigs').sort());
  });

  test('each stands in the comp as the command line places it, and lights the ball in its own way', async () => {
    const { create, light, render, ball, rows } = await openRigged();
    const pictures = [];
    for (const rig of Object.values(BUILT_IN_RIGS)) {
      await create(rig);
      expect(await rows()).toHaveLength(rig.lights.length);
      for (const { name, type, position, intensity } of rigLights(rig, { width: WIDTH, height: HEIGHT })) {
        const placed = await light(`Rig 1 ${name}`);
        expect(placed).toMatchObject({
          type,
          intensity,
          ...(type !== 'ambient' && { position: near(position!) }),
        });
      }
      pictures.push((await render(ball)).data);
    }
    const inBall = NORMALS.data.filter((alpha, at) => at % 4 === 3 && alpha > 0).length;
    pictures.forEach((one, index) => {
      for (const other of pictures.slice(index + 1)) {
        const difference = one.reduce((sum, value, at) => sum + Math.abs(value - other[at]), 0);
        expect(difference / inBall / 3).toBeGreaterThan(0.03);
      }
    });
  });

  test('the orbit makes a quarter turn in a second, and stops when swapped', async () => {
    const { host, comp, light, create, layer } = await openRigged(BUILT_IN_RIGS.orbit);
    const [x, y, z] = BUILT_IN_RIGS.orbit.lights[0].position!;
    host.setTime(comp, 1);
    expect((await light('Rig 1 Key')).position).toEqual(
      near([WIDTH / 2 + z * WIDTH, HEIGHT / 2 + y * WIDTH, -x * WIDTH]),
    );
    await create();
    expect((await layer('Rig 1')).properties.yRotation).toEqual({ value: 0 });
  });
});

describe('guessing passes', () => {
  test.each([
    [
      ['sh010.N.exr', 'sh010.Z.exr', 'sh010.DiffCol.exr', 'sh010_matte.png', 'sh010.Combined.exr'],
      ['normal', 'depth', 'albedo', 'alpha', 'color'],
    ],
    [
      ['Robot', 'Robot normals'],
      ['color', 'normal'],
    ],
    [['untitled.png'], ['normal']],
    [
      ['a_depth.exr', 'a_position.exr', 'a_normal.exr'],
      ['depth', undefined, 'normal'],
    ],
  ])('%j', async (files, roles) => {
    const { addPass, compOf } = await openStage();
    const layers = files.map((file) => addPass(file, NORMALS));
    const { passes } = correctedPasses(await compOf(), { layers });
    expect(layers.map((id) => passes.find(({ layer }) => layer.id === id)!.role)).toEqual(roles);
  });

  test('a renamed layer is known by its file', async () => {
    const { addPass, compOf, edit } = await openStage();
    const layers = [addPass('a_depth.exr', DEPTH), addPass('a_normal.exr', NORMALS)];
    await edit(...layers.map((layer) => ({ op: 'setLayer', layer, name: `Layer ${layer}` }) as const));
    expect(correctedPasses(await compOf(), { layers }).passes.map(({ role }) => role)).toEqual([
      'normal',
      'depth',
    ]);
  });

  test('cautions name a locked pass and an effect that takes every light', async () => {
    const { addPass, addEffect, compOf, edit } = await openStage();
    await addEffect(addPass('other.png', NORMALS));
    const layers = [addPass('depth.exr', DEPTH), addPass('normal.exr', NORMALS)];
    await edit({ op: 'setLayer', layer: layers[0], locked: true });
    expect(cautionsFor(correctedPasses(await compOf(), { layers }))).toEqual([
      '"depth.exr" is locked, so it stays visible.',
      'The effect on "other.png" takes all lights, so it will take these too.',
    ]);
  });
});

describe('set-up', () => {
  test('detects a flipped green channel, even for an effect that was added by hand', async () => {
    const { addPass, addEffect, bridge, render } = await openStage();
    const ball = addPass(
      'ball.png',
      ballPass(({ normal: [x, y, z] }) => [x / 2 + 0.5, 0.5 - y / 2, z / 2 + 0.5]),
    );
    await addEffect(ball);
    await createRig(bridge, { rig: BUILT_IN_RIGS['top-light'], layers: [ball] });
    expect((await bridge.readEffects([{ layer: ball, effect: 1 }]))[0].values['normals.invertY']).toBe(true);
    const picture = await render(ball);
    expect(pixelAt(picture, 100, 35)[0]).toBeGreaterThan(2 * pixelAt(picture, 100, 115)[0]);
  });

  test('sets the rig at the depth of the subject', async () => {
    const { addPass, bridge, layer, compOf } = await openStage();
    const layers = [addPass('depth.exr', DEPTH), addPass('normal.exr', NORMALS)];
    await createRig(bridge, { rig: DEFAULT_RIG, layers });
    const [{ values }] = await bridge.readEffects([{ layer: layers[1], effect: 1 }]);
    const camera = (await compOf()).layers.find(({ kind }) => kind === 'camera');
    const eye = camera ? (camera.properties.position!.value as number[])[2] : (-WIDTH * 50) / 36;
    const units =
      (((await layer('Rig 1')).properties.position!.value as number[])[2] - eye) / values['depth.scale'];
    // The ball's visible side lies from 4 to 4.8 units away.
    expect(units).toBeGreaterThan(4);
    expect(units).toBeLessThan(4.8);
  });

  test('a depth pass alone gives its own normals', async () => {
    const { addPass, bridge } = await openStage();
    const depth = addPass('depth.exr', DEPTH);
    await createRig(bridge, { rig: DEFAULT_RIG, layers: [depth] });
    const [{ values, layers }] = await bridge.readEffects([{ layer: depth, effect: 1 }]);
    expect([values['normals.from'], layers]).toEqual(['depth', { 'depth.map': depth }]);
  });

  test('reads a pass of another size, stretched', async () => {
    const { addPass, bridge } = await openStage();
    const half = paint(WIDTH / 2, HEIGHT / 2, (x, y) => pixelAt(NORMALS, 2 * x, 2 * y));
    const layers = [addPass('beauty.png', WHITE), addPass('normal.png', half)];
    const { survey } = await createRig(bridge, { rig: DEFAULT_RIG, layers });
    expect(survey!.detection.params).toMatchObject({
      'normals.x': 'red',
      'normals.invertX': false,
      'normals.invertY': false,
    });
  });

  test('still makes the rig when the passes cannot be sampled, and says why', async () => {
    const { addPass, bridge, names } = await openStage();
    const failing = { ...bridge, samplePixels: () => Promise.reject(new Error('No pixels.')) };
    const outcome = await createRig(failing, { rig: DEFAULT_RIG, layers: [addPass('ball.png', NORMALS)] });
    expect(outcome.unsampled).toBe('No pixels.');
    expect(await names()).toEqual([...THREE_POINT, 'ball.png']);
  });

  test("takes an environment light's source as the panorama, and its level", async () => {
    const { addPass, addLight, bridge, host, comp, edit, render } = await openStage();
    const sky = addPass(
      'clouds.exr',
      paint(16, 8, () => [0, 0, 0.5, 1]),
    );
    const light = await addLight('Sky, dome', 'environment', { intensity: 50 });
    const layerOf = (id: number) => host.app.project.layerByID(id);
    layerOf(light).lightSource = layerOf(sky);
    const ball = addPass('ball.png', NORMALS);
    await createRig(bridge, { rig: DEFAULT_RIG, layers: [ball] });
    const lamps = (await bridge.scan([comp])).comps[0].layers.filter(
      ({ lightType }) => lightType === 'point',
    );
    await edit(
      ...lamps.flatMap(({ id }) => set(id, { intensity: 0 })),
      ...setParameters(
        { layer: ball, effect: 1 },
        { 'lights.gamma': 1, 'diffuse.intensity': 1, 'specular.enable': false },
      ),
    );
    expect(pixelAt(await render(ball), 100, 75)).toEqual(near([0, 0, 0.25, 1], 2));
  });

  test("reads no other comp's layers for a first rig", async () => {
    const { addPass, bridge, host, names } = await openStage();
    addPass('ball.png', NORMALS);
    addPass('other.png', WHITE, host.addComp({ name: 'Other' }));
    const read = new Set<string>();
    const scan: typeof bridge.scan = async (scope) => {
      const project = await bridge.scan(scope);
      for (const { name } of project.comps) read.add(name);
      return project;
    };
    await createRig({ ...bridge, scan }, { rig: DEFAULT_RIG });
    expect([[...read], await names()]).toEqual([['Shot'], [...THREE_POINT, 'ball.png']]);
  });

  test('says that a beauty pass loses its colours without an albedo, and marking it as one keeps them', async () => {
    const { addPass, bridge, compOf, render } = await openStage();
    const beauty = addPass(
      'beauty.png',
      ballPass(() => [0, 0, 1]),
    );
    const layers = [beauty, addPass('normal.png', NORMALS)];
    const cautions = async () => cautionsFor(correctedPasses(await compOf(), { layers }));
    await createRig(bridge, { rig: DEFAULT_RIG, layers });
    expect(await cautions()).toEqual([expect.stringContaining('mark it as Albedo')]);
    await updatePasses(bridge, { layers, corrections: [[beauty, 'albedo']] });
    await bridge.apply({
      label: 'Matte',
      edits: setParameters({ layer: beauty, effect: 1 }, { 'specular.enable': false }),
    });
    const [red, green, blue] = pixelAt(await render(beauty), 100, 75);
    expect([red, green, blue > 0.5, await cautions()]).toEqual([0, 0, true, []]);
  });

  test('a pass that is selected later joins the effect', async () => {
    const { addPass, create, ball, layer } = await openRigged();
    const albedo = addPass('albedo.png', WHITE);
    expect((await create(DEFAULT_RIG, [ball, albedo])).survey).toBeUndefined();
    expect((await layer('ball.png')).effects).toMatchObject([{ layers: { 'material.albedoMap': albedo } }]);
    expect((await layer('albedo.png')).enabled).toBe(false);
  });

  test('a swap keeps corrected pass settings, and detecting again replaces them', async () => {
    const { create, edit, effect, bridge, ball } = await openRigged();
    const inverted = async () => (await bridge.readEffects([effect]))[0].values['normals.invertX'];
    await edit(...setParameters(effect, { 'normals.invertX': true }));
    await create(BUILT_IN_RIGS.split);
    expect(await inverted()).toBe(true);
    await updatePasses(bridge, { layers: [ball] });
    expect(await inverted()).toBe(false);
  });
});

describe('swapping', () => {
  test("keeps the controller's animation, and the user's own light under it", async () => {
    const { layer, edit, addLight, create, names } = await openRigged();
    const { id } = await layer('Rig 1');
    const own = await addLight('Mine');
    await edit(
      { op: 'setLayer', layer: own, parent: id },
      keyed(id, 'zRotation', [0, 10], [1, 50]),
      driven(id, 'yRotation', 'time'),
    );
    await create(BUILT_IN_RIGS.orbit);
    expect(await names()).toEqual([
      'Mine',
      'Rig 1',
      'Rig 1 Key',
      'Rig 1 Counter',
      'Rig 1 Ambient',
      'ball.png',
    ]);
    expect((await layer('Rig 1')).properties).toMatchObject({
      zRotation: { keyCount: 2 },
      yRotation: { expression: 'time' },
    });
  });

  test('finds the rig from one of its lights, and after the effect is set to All', async () => {
    const { layer, edit, effect, create, names } = await openRigged();
    await edit(...setParameters(effect, { 'lights.render': 'all' }));
    await create(DEFAULT_RIG, [(await layer('Rig 1 Fill')).id]);
    expect(await names()).toEqual([...THREE_POINT, 'ball.png']);
  });

  test.each(HOSTILE_NAMES)('follows a controller renamed to %j', async (name) => {
    const { layer, edit, create, rows } = await openRigged();
    await edit({ op: 'setLayer', layer: (await layer('Rig 1')).id, name });
    await create();
    await create(BUILT_IN_RIGS.split);
    expect((await rows()).map((row) => [row.layer.name, row.reaches.length])).toEqual(
      ['Key', 'Fill', 'Ambient'].map((role) => [`${name} ${role}`, 1]),
    );
  });

  test('a duplicated layer gets a rig of its own, and the original keeps the old one', async () => {
    const { addPass, addEffect, create, rows } = await openRigged();
    const twin = addPass('twin.png', NORMALS);
    await addEffect(twin, { 'lights.render': 'custom', 'lights.pattern': 'Rig 1 *' });
    await create(DEFAULT_RIG, [twin]);
    const reach = (await rows()).map(
      ({ layer, reaches }) => `${layer.name}: ${reaches.map((one) => one.layer.name).join()}`,
    );
    expect(reach.filter((line) => line.includes('Key'))).toEqual([
      'Rig 2 Key: twin.png',
      'Rig 1 Key: ball.png',
    ]);
  });

  test('effects that share a rig and are swapped together still share it', async () => {
    const { addPass, addEffect, effect, scan, edit, rows } = await openRigged();
    const twin = await addEffect(addPass('twin.png', NORMALS), {
      'lights.render': 'custom',
      'lights.pattern': 'Rig 1 *',
    });
    await edit(...planRig(await scan(), [effect, twin], BUILT_IN_RIGS.split));
    expect((await rows()).map(({ reaches }) => reaches.length)).toEqual([2, 2, 2]);
  });

  test("a new rig's name brings in none of the user's lights", async () => {
    const { addPass, addLight, bridge, rows } = await openStage();
    await addLight('rig 1 practical');
    await createRig(bridge, { rig: DEFAULT_RIG, layers: [addPass('ball.png', NORMALS)] });
    expect((await rows()).filter(({ reaches }) => reaches.length > 0).map(({ layer }) => layer.name)).toEqual(
      ['Rig 2 Key', 'Rig 2 Fill', 'Rig 2 Back'],
    );
  });
});

test("two rigs: one's lights leave the other's pixels alone", async () => {
  const { addPass, create, ball, render, edit, layer } = await openRigged();
  const alone = await render(ball);
  const second = addPass('second.png', NORMALS);
  await create(BUILT_IN_RIGS.sunset, [second]);
  const before = await render(second);
  expect((await render(ball)).data).toEqual(alone.data);
  await edit(...set((await layer('Rig 1 Key')).id, { intensity: 400 }));
  expect((await render(second)).data).toEqual(before.data);
  expect((await render(ball)).data).not.toEqual(alone.data);
});

describe('capturing', () => {
  test.each(['rembrandt', 'orbit'] as const)(
    'gives back %s under a turned camera, part way through',
    async (id) => {
      const { addPass, addEffect, edit, comp, bridge, host, compOf } = await openStage();
      await edit(
        { op: 'addCamera', ref: 'camera', comp, name: 'Camera' },
        ...set('camera', { position: [400, -200, -300], zRotation: 20 }),
      );
      const ball = addPass('ball.png', NORMALS);
      const rig = BUILT_IN_RIGS[id];
      await addEffect(ball, SET_BY_HAND);
      await createRig(bridge, { rig, layers: [ball] });
      host.setTime(comp, 0.6);
      const captured = captureRig(await compOf(), { layer: ball, effect: 1 })!;
      expect([captured.name, captured.orbitSeconds]).toEqual([rig.name, rig.orbitSeconds]);
      expect(captured.lights).toMatchObject(
        rig.lights.map(({ position, color, ...rest }) => ({
          ...rest,
          color: near(color!),
          ...(position && { position: near(position) }),
        })),
      );
    },
  );

  test('measures loose lights from the middle, in comp widths', async () => {
    const { addPass, addEffect, addLight, compOf } = await openStage();
    const effect = await addEffect(addPass('ball.png', NORMALS), {
      'lights.render': 'custom',
      'lights.pattern': 'Lamp',
    });
    expect(captureRig(await compOf(), effect)).toBeUndefined();
    await addLight('Lamp', 'point', { position: [0, 25, -400] });
    await addLight('Other');
    expect(captureRig(await compOf(), effect)!.lights).toMatchObject([
      { name: 'Lamp', position: [-0.5, -0.25, -2] },
    ]);
  });
});
