import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { fromBase64, toBase64 } from '../../src/bridge/base64';
import { toPath } from '../../src/bridge/cep/files';
import { uxpHost } from '../../src/bridge/uxp/after-effects';
import { EFFECT } from '../../src/model/parameters';
import { ENUMS } from '../../src/playground/host/enums';
import { HOSTILE_NAMES, TINY_PNG } from '../host/support';
import { openCep, openUxp, USER } from './hosts';

const text = (bytes: Uint8Array) => new TextDecoder().decode(bytes);

describe.each([
  ['CEP', openCep],
  ['UXP', openUxp],
])('the %s bridge', (_, open) => {
  it('applies a plan as one undo step, and reads it back with every name intact', async () => {
    const { host, bridge } = await open();
    const comp = host.addComp({ name: 'Shot' });
    host.clearHistory();
    const file = `${USER}/maps/空%20.hdr`;
    await bridge.files.write(file, 'pixels');
    const outEase = [{ speed: 3, influence: 60 }];
    const { layers } = await bridge.apply({
      label: 'Create Rig',
      edits: [
        { op: 'addFootage', ref: 'map', comp, name: 'Map', file },
        { op: 'addEffect', ref: 'effect', layer: 'map', matchName: EFFECT.matchName },
        ...HOSTILE_NAMES.map((name, index) => ({
          op: 'addLight',
          ref: `light ${index}`,
          comp,
          name,
          lightType: 'point',
          place: 'bottom',
        })),
        {
          op: 'setKeys',
          property: { layer: 'light 0', name: 'intensity' },
          keys: [{ time: 1, value: 5, outEase }],
        },
      ],
    });
    const [map, ...lights] = (await bridge.scan('active')).comps[0].layers;
    expect(map).toMatchObject({ source: { file }, effects: [{ render: 'all' }] });
    expect(lights.map(({ name }) => name)).toEqual(HOSTILE_NAMES);
    expect((await bridge.readLayers([layers['light 0']]))[0].properties.intensity.keys).toMatchObject([
      { outEase },
    ]);
    expect(host.undoLabels()).toEqual(['Create Rig']);
    expect((await bridge.status()).effect).toBe('current');
    await expect(bridge.readLayers([999])).rejects.toMatchObject({ name: 'HostError', code: 'refused' });
    expect(Buffer.from(await bridge.captureFrame(comp))).toEqual(TINY_PNG);
  });

  it('writes, lists, moves and removes files, making folders and replacing nothing unasked', async () => {
    const {
      bridge: { files },
      disk,
    } = await open();
    expect(await files.folders()).toEqual({
      userData: `${USER}/userData/Normality`,
      extension: `${USER}/extension`,
    });
    expect(await files.list('C:/looks')).toBeUndefined();
    const bytes = Uint8Array.from({ length: 70_000 }, (_, index) => index % 256);
    await files.write('C:/looks/maps/a.bin', bytes);
    await files.write('C:/looks/鍵.json', 'old');
    await files.write('C:/looks/鍵.json', '💡');
    expect(Buffer.compare(await files.read('C:/looks/maps/a.bin'), bytes)).toBe(0);
    expect(await files.list('C:/looks')).toEqual([
      { name: 'maps', kind: 'folder', modified: 1e12 },
      { name: '鍵.json', kind: 'file', modified: 1e12 },
    ]);
    await expect(files.move('C:/looks/鍵.json', 'C:/looks/maps/a.bin')).rejects.toThrow('there already');
    await files.move('C:/looks/鍵.json', 'D:/team/key.json');
    await files.remove('C:/looks/maps/a.bin');
    expect([...disk.files].map(([path, content]) => [path, text(content)])).toEqual([
      ['D:/team/key.json', '💡'],
    ]);
    await expect(files.read('C:/gone')).rejects.toMatchObject({
      code: 'file',
      message: expect.stringContaining('read C:/gone'),
    });
  });

  it('gives what dialogs pick with forward slashes, and nothing when they are cancelled', async () => {
    const {
      bridge: { files },
      picks,
    } = await open();
    const ask = [
      () => files.chooseFolder('A'),
      () => files.chooseFiles('A', ['json']),
      () => files.chooseSavePath('A', 'a.json'),
    ];
    const answers = [];
    for (const dialog of ask) {
      answers.push(await dialog());
      picks.push('D:/a b');
      answers.push(await dialog());
    }
    expect(answers).toEqual([undefined, 'D:/a b', [], ['D:/a b'], undefined, 'D:/a b']);
  });

  it('follows the theme and the focus until told to stop', async () => {
    const { bridge, view, lighten } = await open();
    const [darks, onFocus] = [[], vi.fn()];
    const stops = [bridge.watchTheme(({ dark }) => darks.push(dark)), bridge.watchProject(onFocus)];
    for (let round = 0; round < 2; round++) {
      await bridge.status();
      lighten();
      view.dispatchEvent(new Event('focus'));
      await bridge.status();
      for (const stop of stops) stop();
    }
    expect([darks, onFocus.mock.calls.length]).toEqual([[true, false], 1]);
  });

  it('looks again at the first press after the mouse was away, with no focus event', async () => {
    const { bridge, view } = await open();
    const onReturn = vi.fn();
    bridge.watchProject(onReturn);
    const after = (type, relatedTarget?) => {
      view.dispatchEvent(Object.assign(new Event(type), { relatedTarget }));
      view.dispatchEvent(new Event('mousedown'));
      return onReturn.mock.calls.length;
    };
    const counts = [after('mousemove'), after('mouseout', {}), after('mouseout', null), after('focus')];
    expect(counts).toEqual([1, 1, 2, 3]);
  });
});

describe('CEP', () => {
  it('loads the bundle if the engine lacks it, and then writes once', async () => {
    const { host, bridge } = await openCep({ preloaded: false });
    const comp = host.addComp({ name: 'Shot' });
    await bridge.apply({ label: 'Add', edits: [{ op: 'addNull', ref: 'a', comp, name: 'A' }] });
    expect(host.app.project.itemByID(comp).numLayers).toBe(1);
  });

  it.each([
    ['Windows NT 10.0', { remove: 46, left: 37, z: 90 }],
    ['Macintosh', { remove: 117, left: 123, z: 6 }],
  ])('claims Delete and the arrows on %s, but not Undo', async (platform, { remove, left, z }) => {
    const { keys } = await openCep({ platform });
    expect(keys).toEqual(expect.arrayContaining([{ keyCode: remove }, { keyCode: left, shiftKey: true }]));
    expect(keys.filter(({ keyCode }) => keyCode === z)).toEqual([]);
  });

  it.each([
    ['Windows NT 10.0', [{ keyCode: 0x53 }, { keyCode: 0x41, ctrlKey: true }]],
    ['Macintosh', [{ keyCode: 0x01 }, { keyCode: 0x00, metaKey: true }]],
  ])("claims the light table's Solo and Select All on %s", async (platform, wanted) => {
    expect((await openCep({ platform })).keys).toEqual(expect.arrayContaining(wanted));
  });

  it.each([
    ['file:///Users/zo%C3%AB/Application%20Support', '/Users/zoë/Application Support'],
    ['file:///C:/100%/a', 'C:/100%/a'],
    ['file://server/share', '//server/share'],
    ['\\\\server\\50%20', '//server/50%20'],
  ])('reads %s as %s', (given, path) => expect(toPath(given)).toBe(path));

  it('reads back any path from its URI, and survives broken escapes', () => {
    const name = fc.string({
      unit: fc.oneof(fc.constantFrom(...'%%2eE0/ '), fc.constantFrom('é', '鍵', '💡')),
    });
    fc.assert(
      fc.property(name, (any) => {
        expect(toPath(`file:///C:/${encodeURI(any)}`)).toBe(`C:/${any}`);
        expect(toPath(`file:///C:/${any}`)).toMatch(/^C:\//);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

it("Base64 agrees with Node's, both ways", () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      const encoded = Buffer.from(bytes).toString('base64');
      expect([toBase64(bytes), fromBase64(encoded)]).toEqual([encoded, bytes]);
    }),
    { seed: 2 },
  );
});

describe('UXP', () => {
  // Two lists on purpose: the stand-in's is checked against dumps from After Effects, and ours against it.
  it("falls back on After Effects' own numbers where its module has no enumerations", () => {
    const fallbacks = Object.entries(uxpHost({}, {})).filter(([name]) => name.endsWith('Type'));
    expect(fallbacks).toHaveLength(4);
    expect(ENUMS).toMatchObject(Object.fromEntries(fallbacks));
  });

  it('carries on after any message, on either side', async () => {
    const { bridge, view } = await openUxp();
    const { uxpHost: plugIn } = view;
    const fields = { id: fc.nat(), method: fc.constantFrom('list', 'constructor', 7), args: fc.jsonValue() };
    const request = fc.record(fields, { requiredKeys: [] }).map((message) => JSON.stringify(message));
    for (const data of fc.sample(fc.oneof(request, fc.json(), fc.string()), { seed: 3, numRuns: 300 })) {
      plugIn.postMessage(data);
      plugIn.dispatchEvent(Object.assign(new Event('message'), { data }));
    }
    expect((await bridge.status()).effect).toBe('current');
  });

  it.each([[['peer']], [['window', 'peer']]])('writes once when messages arrive on %j', async (arrivesOn) => {
    const { host, bridge } = await openUxp({ arrivesOn });
    const comp = host.addComp({ name: 'Shot' });
    await bridge.apply({ label: 'Add', edits: [{ op: 'addNull', ref: 'a', comp, name: 'A' }] });
    expect((await bridge.scan('active')).comps[0].layers).toHaveLength(1);
  });
});
