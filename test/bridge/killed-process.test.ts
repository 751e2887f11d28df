import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { PROJECT_ROOT } from '../../src/engine/project-root';
import { serializeLook } from '../../src/model/looks';
import { Library } from '../../src/panel/looks/library/library';
import { scratchFolder } from '../engine/support';
import { lookOf } from '../looks/support';
import { REAL_HOSTS, realFiles } from './real-files';

/** Bundled, since it starts many times, and inside the project, where its packages are found. */
const WRITER = join(PROJECT_ROOT, 'build', `killed-writer-${process.pid}.mjs`);

beforeAll(async () => {
  const entryPoints = [join(PROJECT_ROOT, 'test/bridge/killed-writer.ts')];
  await build({
    entryPoints,
    outfile: WRITER,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
});
afterAll(() => rmSync(WRITER));

async function replaceInChild(host: string, changes: number, prelude = '') {
  const folder = scratchFolder();
  const looks = join(folder, 'user', 'Looks');
  mkdirSync(looks, { recursive: true });
  writeFileSync(join(looks, 'Gold.json'), serializeLook(lookOf({}, { name: 'Gold', description: 'old' })));
  const command = [process.execPath, WRITER, host, folder, String(changes)];
  const run = spawnSync('sh', ['-c', `${prelude} exec "$@"`, 'sh', ...command], { encoding: 'utf8' });
  const left = readdirSync(looks);
  const { entries, problems } = await new Library(realFiles(host, folder)).read();
  expect(problems.filter(({ path }) => path.includes('/Looks'))).toEqual([]);
  return { ...run, left, shown: entries.map(({ look }) => look.description).join() };
}

describe.skipIf(process.platform === 'win32').each(REAL_HOSTS)(
  'a process that saves a look as %s does',
  (host) => {
    it('leaves the old or the new look in the library, wherever it is killed', async () => {
      const runs = [];
      do runs.push(await replaceInChild(host, runs.length));
      while (runs.at(-1).signal === 'SIGKILL');
      expect(runs.map(({ shown }) => shown).join(' ')).toMatch(/^(old ){4,}(new )*new$/);
      expect(runs.at(-1)).toMatchObject({ status: 0, left: ['Deleted', 'Gold.json'] });
      // Only CEP has a moment at which the file is missing, and a kill must have hit it.
      expect(runs.filter(({ left }) => !left.includes('Gold.json'))).toHaveLength(host === 'CEP' ? 1 : 0);
    });

    it('leaves the old look, and no litter, when space runs out', async () => {
      const run = await replaceInChild(host, Infinity, "trap '' XFSZ; ulimit -f 64;");
      expect(run.stderr).toMatch(/Gold\.json: .*file too large/i);
      expect(run).toMatchObject({ shown: 'old', left: ['Deleted', 'Gold.json'] });
    });
  },
);
