import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { serializeLook } from '../../src/model/looks';
import { Library } from '../../src/panel/looks/library/library';
import { MAX_LOOKS_IN_FOLDER } from '../../src/panel/looks/library/look-folder';
import { MemoryFiles } from '../../src/playground/host';
import { HOSTILE_NAMES } from '../host/support';
import { lookOf } from './support';

const MINE = '/user/Normality/Looks';
const named = (name, extra = {}) => lookOf({}, { name, ...extra });
const about = (name) => ({ name, tags: [] });

async function open(contents = {}) {
  const files = new MemoryFiles();
  const builtIn = named('Chrome', { maps: { 'matcap.map': { file: 'maps/ball.png' } } });
  const all = {
    '/extension/looks/chrome.json': serializeLook(builtIn),
    '/extension/looks/maps/ball.png': 'foobar',
    ...contents,
  };
  for (const [path, content] of Object.entries(all)) await files.write(path, content);
  const library = new Library(files);
  const entries = async () => (await library.read()).entries;
  return {
    files,
    library,
    names: async () => (await entries()).map(({ look }) => look.name),
    entry: async (name) => (await entries()).find(({ look }) => look.name === name),
    text: async (path) => Buffer.from(await files.read(path)).toString(),
    paths: () => [...files.contents.keys()].filter((path) => !path.startsWith('/extension')).sort(),
  };
}

test('bad and newer files are explained one by one, and hide nothing', async () => {
  const { library, names } = await open({
    [`${MINE}/cut.json`]: '{"version": 1, "na',
    [`${MINE}/future.json`]: '{"version": 9}',
    [`${MINE}/good.JSON`]: serializeLook(named('Good')),
    [`${MINE}/._good.json`]: '\0\0',
    [`${MINE}/notes.txt`]: 'Not a look.',
    '/user/Normality/settings.json': '{',
  });
  expect(await names()).toEqual(['Good', 'Chrome']);
  expect((await library.read()).problems).toMatchObject([
    { path: '/user/Normality/settings.json' },
    { path: `${MINE}/cut.json`, message: expect.stringContaining('Not valid JSON') },
    { path: `${MINE}/future.json`, message: expect.stringContaining('update Normality'), newer: true },
  ]);
});

test('a folder past the limit is refused before any of it is read', async () => {
  const paths = Array.from({ length: MAX_LOOKS_IN_FOLDER + 1 }, (_, index) => [`${MINE}/${index}.json`, '']);
  const { files, library } = await open(Object.fromEntries(paths));
  const read = vi.spyOn(files, 'read');
  expect((await library.read()).problems).toEqual([
    { path: MINE, message: 'The folder has 5001 looks; the limit is 5000.' },
  ]);
  expect(read.mock.calls.map(([path]) => path)).toEqual(['/extension/looks/chrome.json']);
});

test('only files that changed are read again', async () => {
  const { files, library, names } = await open({ [`${MINE}/a.json`]: serializeLook(named('A')) });
  await library.read();
  await files.write(`${MINE}/a.json`, serializeLook(named('B')));
  const read = vi.spyOn(files, 'read');
  expect(await names()).toEqual(['B', 'Chrome']);
  expect(read.mock.calls.map(([path]) => path)).toEqual([`${MINE}/a.json`]);
});

test('a newer look is never written over, even if it appears after the library was read', async () => {
  const newer = '{"version": 2, "name": "Gold"}';
  const { files, library, entry, text } = await open({ [`${MINE}/Gold.json`]: newer });
  const path = await library.save('mine', named('Gold'), {});
  expect([path, await text(`${MINE}/Gold.json`)]).toEqual([`${MINE}/Gold 2.json`, newer]);

  const stale = await entry('Gold');
  await files.write(path, newer);
  await expect(library.edit(stale, about('Other'))).rejects.toThrow('update Normality');
  await expect(library.save('mine', named('Gold'), {}, stale)).rejects.toThrow('update Normality');
  expect(await text(path)).toBe(newer);
});

test('any name is kept exactly, in a file of its own inside the folder', async () => {
  const { library, names, paths } = await open();
  const all = [...HOSTILE_NAMES, '../../escape', '..\\..\\escape', '/escape', '..', 'CON', 'a/b', 'a:b'];
  for (const name of all) await library.save('mine', named(name), {});
  expect((await names()).sort()).toEqual([...all, 'Chrome'].sort());
  expect(paths().map((path) => path.replace(/\/[^/\\]+\.json$/, ''))).toEqual(all.map(() => MINE));
});

test('a rename moves the file, keeps the rest of the look, and refuses a name in use', async () => {
  const { library, entry, paths } = await open();
  await library.save('mine', lookOf({ 'rim.size': 0.1 }, { name: 'old' }), {});
  await library.save('mine', named('Taken'), {});
  await expect(library.edit(await entry('old'), about('TAKEN'))).rejects.toThrow(
    'already a look called "Taken"',
  );
  await library.edit(await entry('old'), about('Old'));
  expect(paths()).toEqual([`${MINE}/Taken.json`, `${MINE}/old.json`]);
  await library.edit(await entry('Old'), { name: 'New', tags: ['a'] });
  expect((await entry('New')).look).toMatchObject({ tags: ['a'], params: { 'rim.size': 0.1 } });
  expect(paths()).toEqual([`${MINE}/New.json`, `${MINE}/Taken.json`]);
});

test('a deleted look comes back byte for byte, beside any that took its file name', async () => {
  const original = '\uFEFF{"version":1,"name":"Gold","params":{}}\r\n';
  const { library, entry, names, text } = await open({ [`${MINE}/Gold.json`]: original });
  const restore = await library.delete(await entry('Gold'));
  expect(await names()).toEqual(['Chrome']);
  await library.save('mine', named('Gold'), {});
  expect(await text(await restore())).toBe(original);
  expect(await names()).toEqual(['Gold', 'Gold', 'Chrome']);
});

test('a replaced look is kept among the deleted, and a failed replacement changes nothing', async () => {
  const first = serializeLook(named('Gold', { tags: ['first'] }));
  const { library, entry, text } = await open({ [`${MINE}/Gold.json`]: first });
  await expect(
    library.save('mine', named('Gold'), { 'matcap.map': '/gone.png' }, await entry('Gold')),
  ).rejects.toThrow('"gone.png" cannot be read');
  expect(await text(`${MINE}/Gold.json`)).toBe(first);
  await library.save('mine', named('Gold', { tags: ['second'] }), {}, await entry('Gold'));
  expect((await entry('Gold')).look.tags).toEqual(['second']);
  expect(await text(`${MINE}/Deleted/Gold.json`)).toBe(first);
});

test('built-in looks cannot be changed, and projects get copies of their maps', async () => {
  const { library, entry, text } = await open();
  const chrome = await entry('Chrome');
  await expect(library.delete(chrome)).rejects.toThrow('built-in look cannot be changed');
  const copy = `${MINE}/maps/ball-bf9cf968.png`;
  expect(await library.mapFilesForProject(chrome)).toEqual({ 'matcap.map': copy });
  expect(await text(copy)).toBe('foobar');
});

test('maps travel with an export and an import, and a missing one is named', async () => {
  const { files, library, entry, names, paths } = await open();
  await library.export(await entry('Chrome'), '/out/Shiny.json');
  await library.import('/out/Shiny.json');
  await library.import('/out/Shiny.json');
  expect(await names()).toEqual(['Chrome', 'Chrome 2', 'Chrome']);
  expect(paths().filter((path) => path.endsWith('.png'))).toEqual([
    '/out/maps/ball-bf9cf968.png',
    `${MINE}/maps/ball-bf9cf968.png`,
  ]);
  await files.remove(`${MINE}/maps/ball-bf9cf968.png`);
  await expect(library.mapFilesForProject(await entry('Chrome 2'))).rejects.toThrow('map is missing');
});

test('a team folder is remembered, and nothing is saved to it while it is away', async () => {
  const { files, library, paths } = await open({ '/share/Noir.json': serializeLook(named('Noir')) });
  await expect(library.setTeamFolder(`${MINE}/`)).rejects.toThrow('in the library already');
  await library.setTeamFolder('/share/');
  expect((await new Library(files).read()).entries[0]).toMatchObject({
    shelf: 'team',
    path: '/share/Noir.json',
  });

  await files.remove('/share/Noir.json');
  expect((await library.read()).problems).toMatchObject([
    { path: '/share', message: expect.stringContaining('cannot be found') },
  ]);
  await expect(library.save('team', named('New'), {})).rejects.toThrow('cannot be found');
  expect(paths()).toEqual(['/user/Normality/settings.json']);
});

test("a name that a colleague takes while maps are copied stays the colleague's", async () => {
  const { files, library, text } = await open({ '/ball.png': 'pixels' });
  const read = files.read.bind(files);
  vi.spyOn(files, 'read').mockImplementationOnce(async (path) => {
    await files.write(`${MINE}/Gold.json`, 'theirs');
    return read(path);
  });
  expect(await library.save('mine', named('Gold'), { 'matcap.map': '/ball.png' })).toBe(
    `${MINE}/Gold 2.json`,
  );
  expect(await text(`${MINE}/Gold.json`)).toBe('theirs');
});

test('no settings file hides the library, or stops a team folder from being chosen', async () => {
  const fields = { version: fc.jsonValue(), teamFolder: fc.jsonValue() };
  const settings = fc.record(fields, { requiredKeys: [] }).map((value) => JSON.stringify(value));
  const property = fc.asyncProperty(fc.oneof(settings, fc.json(), fc.uint8Array()), async (content) => {
    const { library, names } = await open({ '/user/Normality/settings.json': content });
    expect(await names()).toEqual(['Chrome']);
    await library.setTeamFolder('/share');
    expect((await library.read()).teamFolder).toBe('/share');
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});
