import { truncateSync } from 'node:fs';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { SIZE_PATIENCE_MS } from '../../src/bridge/cep/file-sizes';
import { MAX_LOOK_BYTES, serializeLook } from '../../src/model/looks';
import { Library } from '../../src/panel/looks/library/library';
import { MAX_MAP_BYTES } from '../../src/panel/looks/library/look-folder';
import { Storage } from '../../src/playground/server/storage';
import { scratchFolder } from '../engine/support';
import { lookOf } from '../looks/support';
import { openCep, openUxp, USER } from './hosts';

const MINE = `${USER}/userData/Normality/Looks`;
const HUGE = `${MINE}/huge %41.json`;
const TOO_LARGE = 'The file is 9 MiB; the limit is 8 MiB.';

afterEach(() => vi.useRealTimers());

async function withHugeLook<Host extends Awaited<ReturnType<typeof openUxp>>>(host: Host) {
  const { disk, bridge } = host;
  await bridge.files.write(`${MINE}/Gold.json`, serializeLook(lookOf({}, { name: 'Gold' })));
  disk.files.set(HUGE, new Uint8Array(MAX_LOOK_BYTES + 1));
  const reads: string[] = [];
  disk.fault = (operation, path) => void (operation === 'read' && reads.push(path));
  return { ...host, reads, library: new Library(bridge.files) };
}

describe.each([
  ['CEP', openCep],
  ['UXP', openUxp],
])('under %s', (_, open) => {
  it('a look over the limit is refused unread, in the library and on import, and hides no other', async () => {
    const { library, reads } = await withHugeLook(await open());
    const { entries, problems } = await library.read();
    expect(entries.map(({ look }) => look.name)).toEqual(['Gold']);
    expect(problems[0]).toMatchObject({ path: HUGE, message: expect.stringContaining(TOO_LARGE) });
    await expect(library.import(HUGE)).rejects.toThrow(TOO_LARGE);
    expect(reads).toEqual([`${MINE}/Gold.json`]);
  });

  it('so is a map', async () => {
    const { disk, library, reads } = await withHugeLook(await open());
    disk.files.set('C:/sky.exr', new Uint8Array(MAX_MAP_BYTES + 1));
    await expect(library.save('mine', lookOf(), { 'environment.map': 'C:/sky.exr' })).rejects.toThrow(
      /"sky.exr" cannot be read.*the limit is 256 MiB/,
    );
    expect(reads).toEqual([]);
  });

  it('a file of exactly the limit is read', async () => {
    const { files } = (await open()).bridge;
    await files.write('C:/a', 'four');
    expect(await files.read('C:/a', 4)).toHaveLength(4);
    await expect(files.read('C:/a', 3)).rejects.toThrow('the limit is');
  });
});

describe('CEP, which has to ask After Effects for sizes,', () => {
  it('asks once for a folder, and not again for files that it knows', async () => {
    const { disk, view, library } = await withHugeLook(await openCep());
    const evalScript = vi.spyOn(view.__adobe_cep__, 'evalScript');
    await library.read();
    disk.files.delete(HUGE);
    await library.read();
    expect(evalScript).toHaveBeenCalledTimes(1);
  });

  it.each([
    ['fails', (_script, reply) => reply('EvalScript error.')],
    ['is busy', () => void setImmediate(() => vi.advanceTimersByTime(SIZE_PATIENCE_MS))],
  ])('still shows the library, and refuses the file, when After Effects %s', async (_, evalScript) => {
    const { view, library } = await withHugeLook(await openCep());
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    view.__adobe_cep__.evalScript = evalScript;
    const { entries, problems } = await library.read();
    expect([entries.length, problems[0].message]).toEqual([1, expect.stringContaining(TOO_LARGE)]);
  });
});

it('the playground refuses a look over the limit by its size on disk', async () => {
  const storage = new Storage(scratchFolder(), scratchFolder());
  await storage.write('/huge.json', '');
  // Node could not read this much in one piece.
  truncateSync(storage.locate('/huge.json'), 2 ** 32);
  await expect(storage.read('/huge.json')).rejects.toThrow('The file is 4096 MiB; the limit is 8 MiB.');
});
