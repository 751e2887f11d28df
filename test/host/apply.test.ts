import { describe, expect, it } from 'vitest';
import { EFFECT } from '../../src/model/parameters';
import { type Edit, parameterRef, setParameters } from '../../src/model/project';
import { openShot, ref } from './shot';
import { HOSTILE_NAMES } from './support';

type Shot = Awaited<ReturnType<typeof openShot>>;

function rigPlan({ comp, normals, depth, key }: Shot): Edit[] {
  const effect = { layer: normals, effect: 'second' };
  return [
    { op: 'addEffect', ref: 'second', layer: normals, matchName: EFFECT.matchName, name: 'Second' },
    { op: 'setLayerParameter', property: parameterRef(effect, 'depth.map'), target: depth },
    ...setParameters(effect, { 'lights.render': 'custom', 'lights.exposure': 2 }),
    { op: 'removeEffect', layer: normals, effect: 1 },
    { op: 'addNull', ref: 'null', comp, name: 'Controller', threeD: true, place: { above: normals } },
    { op: 'addLight', ref: 'fill', comp, name: 'Fill', lightType: 'point', parent: 'null', place: 'bottom' },
    { op: 'setValue', property: ref('fill', 'position'), value: [1, 2, 3] },
    { op: 'setKeys', property: ref('fill', 'intensity'), keys: [{ time: 0, value: 5, outType: 'hold' }] },
    { op: 'setExpression', property: ref('null', 'yRotation'), expression: 'time * 36' },
    { op: 'setLayer', layer: depth, enabled: false, locked: true },
    { op: 'removeLayer', layer: key },
  ];
}

describe('a plan', () => {
  it('makes every edit, as one undo step', async () => {
    const shot = await openShot();
    const { host, bridge, normals, depth } = shot;
    const before = host.snapshot();
    const result = await bridge.apply({ label: 'Create Rig', edits: rigPlan(shot) });
    const { layers } = (await bridge.scan('active')).comps[0];
    expect(layers.map(({ name }) => name)).toEqual(['Rig', 'Controller', 'normals.exr', 'depth.exr', 'Fill']);
    expect(result).toEqual({ layers: { null: layers[1].id, fill: layers[4].id }, effects: { second: 1 } });
    expect(layers[4]).toMatchObject({
      lightType: 'point',
      parent: layers[1].id,
      properties: { position: { value: [1, 2, 3] }, intensity: { value: 5, keyCount: 1 } },
    });
    expect(layers[3]).toMatchObject({ enabled: false, locked: true });
    const [effect] = await bridge.readEffects([{ layer: normals, effect: 1 }]);
    expect(effect).toMatchObject({ name: 'Second', render: 'custom', layers: { 'depth.map': depth } });
    expect(effect.values['lights.exposure']).toBe(2);
    expect(host.undoLabels()).toEqual(['Create Rig']);
    host.undo();
    expect(host.snapshot()).toEqual(before);
  });

  it('leaves the project and its history as they were, whichever write fails', async () => {
    const shot = await openShot();
    const { host, apply, key } = shot;
    await apply({ op: 'setLayer', layer: key, comment: "the user's own last action" });
    const before = host.snapshot();
    for (let failing = 1; ; failing++) {
      let writes = 0;
      host.onAccess = (member, isWrite) => {
        if (isWrite && ++writes === failing) throw new Error(`${member} broke.`);
      };
      const error = await apply(...rigPlan(shot)).then(
        () => undefined,
        (reason) => reason,
      );
      if (writes < failing) {
        expect(failing).toBeGreaterThan(20);
        break;
      }
      expect(error).toMatchObject({ code: 'failed', message: expect.stringMatching(/broke\. Nothing was/) });
      expect(host.snapshot()).toEqual(before);
      expect(host.undoLabels()).toEqual(['Test']);
      expect(host.app.project.activeItem.selectedLayers.map(({ id }) => id)).toEqual([shot.normals]);
    }
  });

  it('says so when a failure cannot be undone', async () => {
    const { host, apply, key } = await openShot();
    host.onAccess = (member) => {
      if (member === 'executeCommand' || member === 'comment') throw new Error('No.');
    };
    await expect(apply({ op: 'setLayer', layer: key, name: 'New', comment: 'x' })).rejects.toMatchObject({
      code: 'unknown',
      message: expect.stringContaining('Edit > Undo'),
    });
    expect(host.app.project.item(host.app.project.numItems).name).not.toBe('Normality');
  });

  const REFUSALS: [string, (shot: Shot) => Edit[]][] = [
    ['no longer in the project', () => [{ op: 'removeLayer', layer: 999 }]],
    ['comp is no longer', () => [{ op: 'addNull', ref: 'a', comp: 999, name: 'A' }]],
    ['No earlier edit adds', () => [{ op: 'removeLayer', layer: 'constructor' }]],
    ['Two edits add', ({ comp }) => Array(2).fill({ op: 'addNull', ref: 'a', comp, name: 'A' })],
    ['removed by an earlier edit', ({ key }) => Array(2).fill({ op: 'removeLayer', layer: key })],
    [
      '"Key" is locked',
      ({ key }) => [
        { op: 'setLayer', layer: key, locked: true },
        { op: 'setValue', property: ref(key, 'intensity'), value: 1 },
      ],
    ],
    [
      'has no Cone Angle',
      ({ key }) => [
        { op: 'setLayer', layer: key, lightType: 'point' },
        { op: 'setValue', property: ref(key, 'coneAngle'), value: 10 },
      ],
    ],
    [
      'has no Point of Interest',
      ({ key }) => [
        { op: 'setLayer', layer: key, autoOrient: 'off' },
        { op: 'setValue', property: ref(key, 'pointOfInterest'), value: [0, 0, 0] },
      ],
    ],
    ['has no X Position', ({ key }) => [{ op: 'setValue', property: ref(key, 'xPosition'), value: 1 }]],
    ['has no X Rotation', ({ depth }) => [{ op: 'setValue', property: ref(depth, 'xRotation'), value: 1 }]],
    ['more than 180', ({ key }) => [{ op: 'setValue', property: ref(key, 'coneAngle'), value: 181 }]],
    ['only finite', ({ key }) => [{ op: 'setValue', property: ref(key, 'intensity'), value: NaN }]],
    ['takes a color', ({ key }) => [{ op: 'setValue', property: ref(key, 'color'), value: 1 }]],
    [
      'has keyframes',
      ({ key }) => [
        { op: 'setKeys', property: ref(key, 'intensity'), keys: [{ time: 0, value: 1 }] },
        { op: 'setValue', property: ref(key, 'intensity'), value: 1 },
      ],
    ],
    [
      'driven by an expression',
      ({ key }) => [
        { op: 'setExpression', property: ref(key, 'intensity'), expression: '5' },
        { op: 'setValue', property: ref(key, 'intensity'), value: 1 },
      ],
    ],
    [
      'its own parent',
      ({ key, rig }) => [
        { op: 'setLayer', layer: key, parent: rig },
        { op: 'setLayer', layer: rig, parent: key },
      ],
    ],
    ['is not a light', ({ rig }) => [{ op: 'setLayer', layer: rig, lightType: 'spot' }]],
    ['cannot be soloed', ({ key }) => [{ op: 'setLayer', layer: key, enabled: false, solo: true }]],
    ['empty name', ({ key }) => [{ op: 'setLayer', layer: key, name: '' }]],
    ['end before it starts', ({ key }) => [{ op: 'setLayer', layer: key, inPoint: 11 }]],
    ['takes no effects', ({ key }) => [{ op: 'addEffect', ref: 'a', layer: key, matchName: 'ADBE Invert' }]],
    ['is not installed', ({ rig }) => [{ op: 'addEffect', ref: 'a', layer: rig, matchName: 'Nothing' }]],
    ['effect is no longer on', ({ normals }) => [{ op: 'removeEffect', layer: normals, effect: 2 }]],
    ['There is no file', ({ comp }) => [{ op: 'addFootage', ref: 'a', comp, name: 'A', file: '/gone.png' }]],
    [
      'Exposure must be from 0 to 1000',
      ({ depth }) => [
        { op: 'addEffect', ref: 'a', layer: depth, matchName: EFFECT.matchName },
        ...setParameters({ layer: depth, effect: 'a' }, { 'lights.exposure': -1 }),
      ],
    ],
    [
      'does not take a layer',
      ({ effect, depth }) => [
        { op: 'setLayerParameter', property: parameterRef(effect, 'lights.exposure'), target: depth },
      ],
    ],
    [
      'cannot be animated',
      ({ effect }) => [
        { op: 'setExpression', property: parameterRef(effect, 'lights.pattern'), expression: '1' },
      ],
    ],
    ['There is no edit', () => [{ op: 'explode' }]],
  ];

  it.each(REFUSALS)('is refused before any write: %s', async (message, edits) => {
    const shot = await openShot();
    const { host, apply, normals } = shot;
    const { revision } = host.app.project;
    await expect(
      apply({ op: 'setLayer', layer: normals, comment: 'first' }, ...edits(shot)),
    ).rejects.toMatchObject({
      code: 'refused',
      message: expect.stringContaining(message),
    });
    expect(host.app.project.revision).toBe(revision);
  });

  it('fails whole on an expression that After Effects rejects', async () => {
    const { host, apply, key } = await openShot();
    const before = host.snapshot();
    const expression = 'thisComp.layer("Rig")("Transform")("Opacity")';
    await expect(
      apply(
        { op: 'setLayer', layer: key, name: 'New' },
        { op: 'setExpression', property: ref(key, 'intensity'), expression },
      ),
    ).rejects.toMatchObject({ code: 'failed', message: expect.stringContaining('"Transform" is missing') });
    expect(host.snapshot()).toEqual(before);
  });

  it('adds layers that span the comp wherever the playhead is, and keeps the selection', async () => {
    const { host, apply, comp, normals, read } = await openShot();
    host.setTime(comp, 4);
    const { layers } = await apply(
      { op: 'addCamera', ref: 'whole', comp, name: 'Camera' },
      { op: 'addNull', ref: 'late', comp, name: 'Late', inPoint: 2 },
    );
    expect(await read(layers.whole)).toMatchObject({ inPoint: 0, outPoint: 10, selected: false });
    expect(await read(layers.late)).toMatchObject({ inPoint: 2, outPoint: 10, selected: false });
    expect((await read(normals)).selected).toBe(true);
  });

  it('edits a locked layer that it unlocks, and can lock it again', async () => {
    const { apply, key, read } = await openShot();
    await apply({ op: 'setLayer', layer: key, locked: true });
    await apply(
      { op: 'setLayer', layer: key, locked: false, name: 'Open' },
      { op: 'setValue', property: ref(key, 'intensity'), value: -20 },
      { op: 'setLayer', layer: key, locked: true },
    );
    expect(await read(key)).toMatchObject({
      name: 'Open',
      locked: true,
      properties: { intensity: { value: -20 } },
    });
  });

  it('parents without changing the numbers of the transform', async () => {
    const { apply, key, rig, read } = await openShot();
    await apply({ op: 'setLayer', layer: key, parent: rig });
    expect(await read(key)).toMatchObject({
      parent: rig,
      properties: { position: { value: [100, 200, -300] } },
    });
    await apply({ op: 'setLayer', layer: key, parent: null });
    expect((await read(key)).parent).toBeUndefined();
  });

  it("imports a file once, and removes a null's footage with it", async () => {
    const { host, files, apply, comp, rig, read } = await openShot();
    const file = '/looks/100%25 空 sky.hdr';
    await files.write(file, 'pixels');
    const items = host.app.project.numItems;
    const { layers } = await apply(
      { op: 'addFootage', ref: 'a', comp, name: 'A', file },
      { op: 'addFootage', ref: 'b', comp, name: 'B', file },
    );
    expect(host.app.project.numItems).toBe(items + 1);
    expect((await read(layers.b)).source).toMatchObject({ kind: 'file', file });
    await apply({ op: 'removeLayer', layer: rig });
    expect(host.app.project.numItems).toBe(items);
  });

  it('moves the playhead, selects and reveals with no undo step', async () => {
    const { host, bridge, apply, comp, key } = await openShot();
    host.open(host.addComp({ name: 'Other' }));
    host.clearHistory();
    await apply({ op: 'setTime', comp, time: 2 }, { op: 'select', comp, layers: [key], reveal: true });
    const [scanned] = (await bridge.scan('active')).comps;
    expect(scanned).toMatchObject({ id: comp, time: 2 });
    expect(scanned.layers.filter(({ selected }) => selected).map(({ id }) => id)).toEqual([key]);
    expect(host.undoLabels()).toEqual([]);
  });

  it('refuses an environment light where After Effects has none', async () => {
    const { apply, key } = await openShot({ version: '23.6x62' });
    await expect(apply({ op: 'setLayer', layer: key, lightType: 'environment' })).rejects.toThrow(
      'This version of After Effects has no environment lights.',
    );
  });

  it.each(HOSTILE_NAMES)(
    'keeps the name %j in layers, effects, patterns, labels and expressions',
    async (name) => {
      const { host, bridge, comp, key, effect, read } = await openShot();
      host.app.project.itemByID(comp).name = name;
      host.clearHistory();
      const quoted = JSON.stringify(name).replace(
        /[\u2028\u2029]/g,
        (c) => `\\u${c.charCodeAt(0).toString(16)}`,
      );
      const expression = `comp(${quoted}).layer(${quoted}).lightOption.intensity * 2`;
      const { layers } = await bridge.apply({
        label: name,
        edits: [
          { op: 'addLight', ref: `ref ${name}`, comp, name, comment: name, lightType: 'point' },
          { op: 'setEffect', ...effect, name },
          ...setParameters(effect, { 'lights.pattern': name }),
          { op: 'setExpression', property: ref(key, 'intensity'), expression },
        ],
      });
      expect(await read(layers[`ref ${name}`])).toMatchObject({ name, comment: name });
      expect((await read(key)).properties.intensity).toEqual({ value: 200, baseValue: 100, expression });
      expect((await read(effect.layer)).effects[0]).toMatchObject({ name, pattern: name });
      expect((await bridge.scan('active')).comps[0].name).toBe(name);
      expect(host.undoLabels()).toEqual([name]);
    },
  );
});
