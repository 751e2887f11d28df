import { describe, expect, it } from 'vitest';
import { DEFAULT_VALUES, EFFECT, PATTERN_MAX_BYTES } from '../../src/model/parameters';
import { parameterRef, sceneLight, setParameters } from '../../src/model/project';
import { openShot, ref } from './shot';
import { openProject, TINY_PNG } from './support';

describe('a scan', () => {
  it.each([
    ['None', false, false],
    ['sRGB IEC61966-2.1', false, false],
    ['sRGB IEC61966-2.1', true, true],
    ['ACES/ACEScg', false, true],
    ['ACES/ACES2065-1', false, true],
    ['ACES/ACEScct', false, false],
    ['Utility/Linear Rec.709 (sRGB)', false, true],
    ['lin_rec2020', false, true],
  ])(
    'knows whether %s (linearized: %s) is linear light',
    async (workingSpace, linearizeWorkingSpace, linear) => {
      const { host, bridge } = await openProject();
      Object.assign(host.app.project, { workingSpace, linearizeWorkingSpace });
      expect((await bridge.scan('active')).linear).toBe(linear);
    },
  );

  it('places lights, cameras, relit layers and their parents, and no other layer', async () => {
    const { host, bridge, apply, comp, key, depth, normals } = await openShot();
    const spare = host.addLayer(
      comp,
      host.addFootage({ name: 'Solid', color: [1, 0, 0], width: 8, height: 8 }),
    );
    host.select(comp, []);
    const { layers: added } = await apply(
      { op: 'setLayer', layer: key, parent: depth },
      { op: 'addCamera', ref: 'camera', comp, name: 'Camera' },
      { op: 'addEffect', ref: 'point', layer: spare, matchName: 'ADBE Point Control' },
    );
    const [scanned] = (await bridge.scan('active')).comps;
    const layer = (id: number) => scanned.layers.find((each) => each.id === id);
    expect(scanned.activeCamera).toBe(added.camera);
    expect(layer(depth).properties.position).toEqual({ value: [960, 540, 0] });
    expect(layer(normals)).toMatchObject({
      source: { kind: 'file', file: '/passes/normals.exr' },
      effects: [{ render: 'all' }],
    });
    expect(layer(key).properties).toMatchObject({ color: { value: [1, 1, 1] }, coneAngle: { value: 90 } });
    expect(layer(spare).properties).toEqual({});
    expect(layer(spare)).toMatchObject({
      source: { kind: 'solid' },
      otherEffects: [{ parameters: { 'ADBE Point Control-0001': { value: [0, 0] } } }],
    });
  });

  it('copes with footage or nothing as the active item, and with missing files', async () => {
    const { host, bridge, comp } = await openShot();
    const lost = host.addFootage({ name: 'Lost', file: '/gone.exr', missing: true, width: 8, height: 8 });
    host.addLayer(comp, lost);
    for (const item of [lost, undefined]) {
      host.open(item);
      expect(await bridge.scan('active')).toMatchObject({ comps: [], allComps: [{ id: comp }] });
    }
    const [{ layers }] = (await bridge.scan([comp, 999])).comps;
    expect(layers[0].source).toMatchObject({ kind: 'file', file: '/gone.exr', missing: true });
  });

  it('is skipped until the project, the playhead, the selection or the scope changes', async () => {
    const { host, bridge, apply, comp, key, normals } = await openShot();
    let previous = await bridge.scan('active');
    for (const change of [
      () => apply({ op: 'setLayer', layer: key, name: 'New' }),
      () => host.undo(),
      () => host.setTime(comp, 1),
      () => host.select(comp, [key, normals]),
      () => (host.app.project.layerByID(normals).property('ADBE Effect Parade').property(1).selected = true),
      () => (host.app.project.itemByID(comp).selected = true),
    ]) {
      expect(await bridge.scan('active', previous)).toBe(previous);
      await change();
      const next = await bridge.scan('active', previous);
      expect(next).not.toBe(previous);
      previous = next;
    }
    expect(await bridge.scan('project', previous)).not.toBe(previous);
  });

  async function costOf(comps: number, lightsEach: number) {
    const { host, bridge, scripts } = await openProject();
    for (let index = 0; index < comps; index++) {
      const { layers } = host.app.project.itemByID(host.addComp({ name: `Comp ${index}` }));
      let parent = layers.addNull();
      for (let light = 0; light < lightsEach; light++) {
        const child = layers.addLight(`Light ${light}`, [0, 0]);
        child.setParentWithJump(parent);
        parent = child;
      }
    }
    host.accesses = 0;
    const project = await bridge.scan('project');
    expect(scripts).toHaveLength(1);
    expect(project.comps.flatMap(({ layers }) => layers.filter(({ kind }) => kind === 'light'))).toHaveLength(
      comps * lightsEach,
    );
    const accesses = host.accesses;
    await bridge.scan('project', project);
    expect(host.accesses - accesses).toBeLessThan(30);
    return accesses;
  }

  it('takes one call for 200 comps with 2,000 lights, and work linear in the layers', async () => {
    const [small, large, deep] = [await costOf(20, 10), await costOf(200, 10), await costOf(1, 200)];
    expect(large).toBeLessThanOrEqual(10 * small);
    expect(deep).toBeLessThanOrEqual(small);
    expect(large / 2200).toBeLessThan(110);
  });

  it('silences the other lights while one is soloed', async () => {
    const { bridge, apply, comp } = await openShot();
    await apply({ op: 'addLight', ref: 'solo', comp, name: 'Solo', lightType: 'point', solo: true });
    const [scanned] = (await bridge.scan('active')).comps;
    expect(scanned.layers.slice(0, 2).map((layer) => sceneLight(scanned, layer).enabled)).toEqual([
      true,
      false,
    ]);
  });
});

describe('an effect', () => {
  it("reads as the table's defaults, then as what was set", async () => {
    const { bridge, apply, effect, depth, comp } = await openShot();
    const near = (value) => (Array.isArray(value) ? value.map((part) => expect.closeTo(part, 6)) : value);
    const [fresh] = await bridge.readEffects([effect]);
    expect(fresh.values).toEqual(
      Object.fromEntries(Object.entries(DEFAULT_VALUES).map(([key, value]) => [key, near(value)])),
    );
    const values = {
      'diffuse.color': [0.5, 0.25, 1],
      'normals.invertY': true,
      'depth.mode': 'radial',
      'lights.pattern': '鍵'.repeat(PATTERN_MAX_BYTES / 3),
    };
    await apply(
      ...setParameters(effect, values),
      { op: 'setLayerParameter', property: parameterRef(effect, 'depth.map'), target: depth },
      { op: 'addNull', ref: 'renumbers', comp, name: 'On Top' },
    );
    expect((await bridge.readEffects([effect]))[0]).toMatchObject({ values, layers: { 'depth.map': depth } });
    await apply({ op: 'removeLayer', layer: depth });
    expect((await bridge.readEffects([effect]))[0].layers).toEqual({});
    await expect(bridge.readEffects([{ ...effect, effect: 2 }])).rejects.toThrow(
      'no longer on "normals.exr"',
    );
  });

  it('that is older reads with defaults, and refuses what it lacks', async () => {
    const { host, bridge, apply, effect, depth } = await openShot({
      effect: { version: '0.0.9', without: ['lights.gamma'] },
    });
    const [read] = await bridge.readEffects([effect]);
    expect([read.values['lights.gamma'], read.properties['lights.gamma']]).toEqual([1, undefined]);
    await expect(apply(...setParameters(effect, { 'lights.gamma': 2 }))).rejects.toMatchObject({
      code: 'refused',
    });
    const before = host.snapshot();
    await expect(
      apply(
        { op: 'addEffect', ref: 'new', layer: depth, matchName: EFFECT.matchName },
        ...setParameters({ layer: depth, effect: 'new' }, { 'lights.gamma': 2 }),
      ),
    ).rejects.toThrow('may need updating');
    expect(host.snapshot()).toEqual(before);
  });

  it('is sampled after its expression', async () => {
    const { bridge, apply, key } = await openShot();
    const property = ref(key, 'position');
    await apply({ op: 'setExpression', property, expression: 'value + [1, 0, -1] * time' });
    expect(await bridge.sampleProperties([{ property, times: [0, 2] }])).toEqual([
      [
        [100, 200, -300],
        [102, 200, -302],
      ],
    ]);
  });
});

describe('pixels', () => {
  const points = Array.from({ length: 600 }, (_, index) => [index + 0.5, 7.5] as const);

  it('are sampled before effects, at full range, leaving no layer, item, selection or undo step', async () => {
    const sampleImage = ({ point, radius, time, postEffect }) => [
      point[0],
      -radius[1] * 1e10,
      time,
      Number(postEffect),
    ];
    const { host, bridge, apply, normals, key } = await openShot({ media: { sampleImage } });
    host.app.project.bitsPerChannel = 32;
    host.clearHistory();
    await apply({ op: 'setLayer', layer: key, name: 'Last' });
    const before = [host.snapshot(), (await bridge.scan('active')).comps];
    const [values] = await bridge.samplePixels([{ layer: normals, points, radius: [1, 2], time: 3 }]);
    expect(values).toEqual(points.flatMap(([x]) => [x, -2e10, 3, 0]));
    expect([host.snapshot(), (await bridge.scan('active')).comps]).toEqual(before);
    expect(host.undoLabels()).toEqual(['Test']);
  });

  it('come from the frame at the playhead, though a new layer starts there', async () => {
    const sampleImage = ({ time }) => [time / 10, 0, 0, 1];
    const { host, bridge, comp, normals } = await openShot({ media: { sampleImage } });
    host.setTime(comp, 4);
    expect(await bridge.samplePixels([{ layer: normals, points: [[0.5, 0.5]], radius: 0.5 }])).toEqual([
      [0.4, 0, 0, 1],
    ]);
  });

  it.each([
    [8, 77 / 255],
    [16, 9896 / 32768],
  ])('are clipped and rounded by a project of %i bits', async (bits, level) => {
    const { host, bridge, normals } = await openShot({ media: { sampleImage: () => [-0.5, 0.302, 7, 1] } });
    host.app.project.bitsPerChannel = bits;
    expect(await bridge.samplePixels([{ layer: normals, points: [[0.5, 0.5]], radius: 0.5 }])).toEqual([
      [0, level, 1, 1],
    ]);
  });

  it('leave nothing behind when sampling fails', async () => {
    const { host, bridge, normals, key } = await openShot();
    const before = host.snapshot();
    await expect(bridge.samplePixels([{ layer: normals, points, radius: 1 }])).rejects.toThrow(
      'could not sample',
    );
    await expect(bridge.samplePixels([{ layer: key, points, radius: 1 }])).rejects.toThrow(
      '"Key" has no pixels.',
    );
    expect([host.snapshot(), host.undoLabels()]).toEqual([before, []]);
  });

  it('of a frame are returned only once the file is whole, and the file is removed', async () => {
    const saveFrame = (_comp, _time, path: string) => {
      void shot.files.write(path, TINY_PNG.subarray(0, 20));
      const read = shot.files.read.bind(shot.files);
      shot.files.read = (asked) =>
        read(asked).finally(() => shot.files.contents.has(path) && shot.files.write(path, TINY_PNG));
    };
    const shot = await openShot({ media: { saveFrame } });
    expect(Buffer.from(await shot.bridge.captureFrame(shot.comp))).toEqual(TINY_PNG);
    expect([...shot.files.contents.keys()]).toEqual([]);
  });
});
