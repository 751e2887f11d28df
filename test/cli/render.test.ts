import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { instructionSets, readImage, writeImage } from '../../src/engine';
import { PARAMETERS } from '../../src/model/parameters';
import { fixture, flatPass, linearOf, paint } from '../engine/support';
import { ambientScene, COMMAND, openDesk } from './support';

const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 2));
const grey = (value: number) => near(value, value, value);

describe('a still', () => {
  it('is rendered from a scene on the vector path, with --set winning', async () => {
    const { save, run, colorOf } = await openDesk();
    save('s.json', { ...ambientScene(50), params: { 'diffuse.color': [0, 0, 0] } });
    const result = await run('render s.json -o new/lit.exr --set diffuse.color=1,.5,0');
    expect(result).toMatchObject({ status: 0, stderr: '' });
    expect(result.stdout).toContain(`(${(await instructionSets()).pop()}, `);
    expect(await colorOf('new/lit.exr')).toEqual(near(0.5, 0.25, 0));
  });

  it('is shaded in the space of its output, unless told otherwise', async () => {
    const { path, save, run, colorOf } = await openDesk();
    await writeImage(
      path('albedo.png'),
      paint(1, 1, () => [0.6, 0.6, 0.6, 1]),
    );
    const scene = { ...ambientScene(50), params: { 'material.albedoMap': { file: 'albedo.png' } } };
    save('s.json', scene);
    save('srgb.json', { ...scene, workingSpace: 'srgb' });
    await Promise.all(
      [
        's.json -o a.png',
        's.json -o a.exr',
        'srgb.json -o b.exr',
        'srgb.json -o c.exr --working-space linear',
      ].map((line) => run(`render ${line}`)),
    );
    expect(await colorOf('a.png')).toEqual(grey(0.3));
    expect(await colorOf('a.exr')).toEqual(grey(0.5 * linearOf(0.6)));
    expect(await colorOf('b.exr')).toEqual(grey(linearOf(0.3)));
    expect(await colorOf('c.exr')).toEqual(await colorOf('a.exr'));
  });

  it('of a bare pass can be saved as a scene that gives the same picture from elsewhere', async () => {
    const { path, run } = await openDesk();
    copyFileSync(fixture('blender.exr'), path('passes.exr'));
    await run('render passes.exr -o a.png --look gold --save-scene scenes/s.json');
    expect(await run('render scenes/s.json -o b.png')).toMatchObject({ status: 0, stderr: '' });
    expect(JSON.parse(readFileSync(path('scenes/s.json'), 'utf8')).source.file).toBe('../passes.exr');
    expect(readFileSync(path('b.png'))).toEqual(readFileSync(path('a.png')));
  });
});

describe('a look', () => {
  const rig = { name: 'Dim', lights: [{ name: 'Fill', type: 'ambient', intensity: 20 }] };

  it("replaces the scene's look and lights, but not with --keep-lights", async () => {
    const { save, run, colorOf } = await openDesk();
    save('s.json', { ...ambientScene(50), params: { 'lights.exposure': 9, 'lights.pattern': 'Sky' } });
    save('l.json', { name: 'Red', params: { 'diffuse.color': [1, 0, 0] }, rig });
    save('r.json', { ...rig, lights: [{ name: 'Fill', type: 'ambient', intensity: 80 }] });
    await Promise.all(
      ['a.png', 'b.png --keep-lights', 'c.png --rig r.json'].map((rest) =>
        run(`render s.json --look l.json -o ${rest}`),
      ),
    );
    expect(await colorOf('a.png')).toEqual(near(0.2, 0, 0));
    expect(await colorOf('b.png')).toEqual(near(0.5, 0, 0));
    expect(await colorOf('c.png')).toEqual(near(0.8, 0, 0));
  });

  it('of a material names the pass that tints it, and the cure', async () => {
    const { path, save, run, colorOf } = await openDesk();
    await writeImage(
      path('albedo.exr'),
      paint(1, 1, () => [0, 0.5, 1, 1]),
    );
    save('s.json', { ...ambientScene(100), params: { 'material.albedoMap': { file: 'albedo.exr' } } });
    save('l.json', {
      name: 'Lemon',
      tags: ['Material'],
      linear: true,
      params: { 'material.albedo': [1, 1, 0] },
    });
    const { stderr } = await run('render s.json --look l.json -o tinted.exr');
    expect(await colorOf('tinted.exr')).toEqual(near(0, 0.5, 0));
    const [cure] = /--set \S+=null/.exec(stderr);
    expect((await run(`render s.json --look l.json -o alone.exr ${cure}`)).stderr).toBe('');
    expect(await colorOf('alone.exr')).toEqual(near(1, 1, 0));
  });

  it('brings the maps beside it', async () => {
    const { path, save, run, colorOf } = await openDesk();
    await writeImage(
      path('looks/maps/m.png'),
      paint(8, 8, () => [0.2, 0.4, 0.6, 1]),
    );
    const params = { 'diffuse.enable': false, 'matcap.enable': true };
    save('looks/l.json', { name: 'Cap', params, maps: { 'matcap.map': { file: 'maps/m.png' } } });
    save('s.json', ambientScene(50));
    await run('render s.json --look looks/l.json -o a.png');
    expect(await colorOf('a.png')).toEqual(near(0.2, 0.4, 0.6));
  });

  it('made for a display gives the same light in a linear file', async () => {
    const { save, run, colorOf } = await openDesk();
    save('s.json', ambientScene(50));
    const params = { 'lights.gamma': 2.2, 'material.albedo': [0.5, 0.5, 0.5] };
    const lights = [{ name: 'Warm', type: 'ambient', color: [1, 0.5, 0] }];
    save('l.json', { name: 'Grey', params, rig: { name: 'Warm', lights } });
    expect(await run('render s.json --look l.json -o a.exr')).toMatchObject({ stderr: '' });
    expect(await colorOf('a.exr')).toEqual(near(0.5 ** 2.2, 0.25 ** 2.2, 0));
  });

  it("is animated from the sequence's first frame, whichever range is rendered", async () => {
    const { path, save, run, colorOf } = await openDesk();
    for (const frame of [101, 102, 103]) copyFileSync(path('flat.exr'), path(`n.${frame}.exr`));
    save('s.json', ambientScene(100, 'n.###.exr'));
    const keyframes = {
      'diffuse.intensity': [
        { time: 0, value: 0 },
        { time: 1, value: 1 },
      ],
    };
    save('l.json', { name: 'Rise', linear: true, params: {}, frameRate: 10, keyframes });
    await Promise.all(
      ['a.exr', 'b.exr --fps 5', 'c.exr --start-frame 100'].map((rest) =>
        run(`render s.json --look l.json --frames 103 -o ${rest}`),
      ),
    );
    expect(await colorOf('a.exr')).toEqual(grey(0.2));
    expect(await colorOf('b.exr')).toEqual(grey(0.4));
    expect(await colorOf('c.exr')).toEqual(grey(0.3));
  });

  it('may turn its rig round a still', async () => {
    const { save, run, colorOf } = await openDesk();
    save('s.json', { source: { file: 'flat.exr' } });
    const turning = { name: 'Turn', orbitSeconds: 6, lights: [{ name: 'Sun', type: 'parallel' }] };
    save('l.json', { name: 'Turn', linear: true, params: {}, rig: turning });
    expect(await run('render s.json --look l.json --frames 0-1 --fps 1 -o a.#.exr')).toMatchObject({
      stderr: '',
    });
    expect([await colorOf('a.0.exr'), await colorOf('a.1.exr')]).toEqual([
      grey(1),
      grey(Math.cos(Math.PI / 3)),
    ]);
  });
});

describe('a sequence', () => {
  it('goes past a bad frame, and is finished by a second run that leaves the rest alone', async () => {
    const { path, save, run, colorOf } = await openDesk();
    for (const frame of [1, 2, 3])
      save(`s.${frame}.json`, ambientScene(10 * frame, frame === 2 ? 'late.exr' : 'flat.exr'));
    const first = await run('render s.#.json -o lit.%04d.exr');
    expect(first.status).toBe(1);
    expect(first.stderr).toMatch(
      /^error: Frame 2: .*late\.exr: No such file.*\nerror: 1 frame failed \(2\), and 2 rendered\.\n$/,
    );
    expect(first.stdout).toContain('Progress: 100%');
    expect(await colorOf('lit.0003.exr')).toEqual(grey(0.3));

    copyFileSync(path('flat.exr'), path('late.exr'));
    writeFileSync(path('lit.0001.exr'), 'finished');
    writeFileSync(path('lit.0002.exr'), '');
    const second = await run('render s.#.json -o lit.%04d.exr --skip-existing');
    expect(second).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Skipped 2 finished frames.'),
    });
    expect(readFileSync(path('lit.0001.exr'), 'utf8')).toBe('finished');
    expect(await colorOf('lit.0002.exr')).toEqual(grey(0.2));
  });

  it('of bare passes loses only its truncated frame, even if that is the first', async () => {
    const { folder, path, run } = await openDesk();
    writeFileSync(path('n.1.exr'), readFileSync(path('flat.exr')).subarray(0, 100));
    for (const frame of [2, 3]) copyFileSync(path('flat.exr'), path(`n.${frame}.exr`));
    const [task, whole] = await Promise.all([
      run('render n.#.exr --look clay --frames 3 -o task.#.png'),
      run('render n.#.exr --look clay -o whole.#.png'),
    ]);
    expect(task.status).toBe(0);
    expect(whole.stderr).toMatch(/Frame 1: .*truncated.*\nerror: 1 frame failed \(1\), and 2 rendered\.\n$/);
    const written = readdirSync(folder).filter((name) => name.endsWith('.png'));
    expect(written).toEqual(['task.3.png', 'whole.2.png', 'whole.3.png']);
  });

  it("gives the same frames when a farm splits it, with the rig set for the first frame's size", async () => {
    const { path, save, run } = await openDesk();
    for (const frame of [1, 2, 3, 4]) await writeImage(path(`n.${frame}.exr`), flatPass(4 * frame, 4));
    save('s.json', { source: { file: 'n.#.exr' } });
    save('r.json', {
      name: 'Lamp',
      orbitSeconds: 1,
      lights: [{ name: 'Lamp', type: 'point', position: [1, 0, -1] }],
    });
    const ranges = ['whole/#.exr', 'split/#.exr --frames 1-3x2', 'split/#.exr --frames 4,2'];
    await Promise.all(ranges.map((rest) => run(`render s.json --rig r.json -o ${rest}`)));
    for (const frame of [1, 2, 3, 4])
      expect(readFileSync(path(`split/${frame}.exr`)), `frame ${frame}`).toEqual(
        readFileSync(path(`whole/${frame}.exr`)),
      );
  });

  it.skipIf(process.platform === 'win32')('keeps its old frames when space runs out', async () => {
    const { folder, path, save } = await openDesk();
    // Noise, so that a frame does not compress to fit.
    await writeImage(
      path('noise.exr'),
      paint(128, 128, (x, y) => [Math.sin(x * y), Math.sin(x + y * y), 1, 1]),
    );
    save('s.json', { source: { file: 'noise.exr' } });
    for (const frame of [1, 2]) writeFileSync(path(`lit.${frame}.exr`), 'old');
    const before = readdirSync(folder);
    const command = [process.execPath, COMMAND, ...'render s.json --frames 1-2 -o lit.#.exr'.split(' ')];
    const { status, stderr } = spawnSync('sh', ['-c', 'ulimit -f 16; exec "$@"', 'sh', ...command], {
      cwd: folder,
      encoding: 'utf8',
    });
    expect([status, stderr]).toEqual([1, expect.stringContaining('Frame 2: lit.2.exr: File too large.')]);
    expect([readdirSync(folder), readFileSync(path('lit.2.exr'), 'utf8')]).toEqual([before, 'old']);
  });

  it.skipIf(process.platform === 'win32')('leaves only whole frames when it is stopped', async () => {
    const { path, save, start } = await openDesk();
    await writeImage(path('large.exr'), flatPass(256, 256));
    save('s.json', ambientScene(50, 'large.exr'));
    const child = start('render', 's.json', '--frames', '1-100000', '-o', 'lit/######.exr');
    await once(child.stdout, 'data');
    child.kill('SIGTERM');
    expect(await once(child, 'close')).toEqual([null, 'SIGTERM']);
    const frames = readdirSync(path('lit')).filter((name) => name.endsWith('.exr'));
    expect(frames.length).toBeGreaterThan(0);
    for (const name of frames)
      expect((await readImage({ file: path(`lit/${name}`) })).data.at(-2)).toBeCloseTo(0.5);
  });
});

describe('a mistake', () => {
  it.each([
    ['flat.exr -o a.jpg', 'must end in .exr or .png'],
    ['flat.exr -o a.png --bit-depth 32', 'A PNG file has 8 or 16 bits.'],
    ['flat.exr s.json -o a.png', 'Write a sequence as normal.####.exr'],
    ['s.json -o flat.exr', 'flat.exr is one of the inputs'],
    ['s.json -o a.####.png', "Write the input's number as ####, or give --frames."],
    ['s.json -o a.png --frames 1-2', 'The output needs a frame number'],
    ['n.##.exr -o a.##.png --frames 1-2', 'No file matches'],
    ['flat.exr::N -o a.png', 'There is no layer "N". The file has "RGBA".'],
    ['s.json -o a.png --look glod', 'Unknown look "glod"; did you mean "gold"?'],
    ['s.json -o a.png --rig rembrant', 'did you mean "rembrandt"?'],
    ['s.json -o a.png --look new.json', 'This look is version 2; update Normality'],
    ['s.json -o a.png --rig new.json', 'This rig is version 2; update Normality'],
    ['l.json -o a.png', 'give it with --look or --rig'],
    ['s.json -o a.png --rig l.json', 'l.json: This is a look, not a rig.'],
    ['s.json -o a.png --look r.json', 'r.json: This is a rig, not a look.'],
    ['s.json -o a.png --look l.json --save-scene ./l.json', 'l.json is one of the inputs'],
    ['s.json -o a.png --rig r.json --save-scene r.json', 'r.json is one of the inputs'],
    ['s.json -o a.png --save-scene flat.exr', 'It must end in .json.'],
    ['s.json -o a.png --threads 1.5', 'a whole number from 1 to 1024'],
  ])('gets one line and writes nothing: %s', async (line, message) => {
    const { folder, path, save, run } = await openDesk();
    save('s.json', ambientScene(50));
    save('l.json', { name: 'Plain', params: {} });
    save('r.json', { name: 'Sky', lights: ambientScene(50).lights });
    save('new.json', { version: 2, future: true });
    const contents = () => readdirSync(folder).map((name) => [name, readFileSync(path(name))]);
    const before = contents();
    const { status, stderr } = await run(`render ${line}`);
    expect(stderr).toMatch(/^error: [^\n]+\n$/);
    expect(stderr).toContain(message);
    expect(status).toBe(1);
    expect(contents()).toEqual(before);
  });

  it('in the folder for previews is named', async () => {
    const { stderr } = await (await openDesk()).run('inspect flat.exr --previews flat.exr');
    expect(stderr).toMatch(/^error: flat\.exr.candidate-1\.png: [^\n]+\n$/);
  });

  it('that still makes a picture gets a warning', async () => {
    const { path, save, run } = await openDesk();
    save('s.json', { ...ambientScene(50), params: { 'lights.gamma': 2.2, 'matcap.enable': true } });
    const { status, stderr } = await run(
      'render s.json -q -o a.#.exr --frames 1-2 --set rim.intensity=2 --set lights.pattern=Key*',
    );
    expect(stderr.trimEnd().split('\n')).toEqual(
      [
        'Every frame will be the same',
        'without --set rim.enable=true',
        'without an image in matcap.map',
        'none of the lights, such as "Sky"',
        'washed out',
      ].map((words) => expect.stringContaining(words)),
    );
    expect([status, existsSync(path('a.2.exr'))]).toEqual([0, true]);
  });
});

describe('the lists', () => {
  it('give the parameter table as JSON', async () => {
    const table = JSON.parse((await (await openDesk()).run('params --json')).stdout);
    expect(table).toHaveLength(PARAMETERS.length);
    expect(table).toContainEqual(
      expect.objectContaining({
        key: 'lights.exposure',
        id: 405,
        group: 'Lights',
        label: 'Exposure',
        kind: 'slider',
        default: 1,
      }),
    );
  });

  it('name a group, the looks and the rigs as the options take them', async () => {
    const { run } = await openDesk();
    const [params, looks, rigs] = await Promise.all(['params depth', 'looks', 'rigs'].map(run));
    expect(params.stdout).toContain('depth.mode = "relief"  (relief | planar');
    expect(looks.stdout).toMatch(/^golden-hour +\w/m);
    expect(rigs.stdout).toMatch(/^three-point +\w/m);
  });
});
