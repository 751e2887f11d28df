// Replaces the look "Gold" in a real folder, and is killed at a given change to the disk.
// Arguments: the host, the folder, and how many changes to make first.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { Library } from '../../src/panel/looks/library/library';
import { realFiles } from './real-files';

const [host, folder, changes] = process.argv.slice(2);
let left = Number(changes);

function beforeChange(lastAct?: () => void) {
  if (left-- > 0) return;
  lastAct?.();
  process.kill(process.pid, 'SIGKILL');
}

function watch(owner: object, name: string, writeHalf?: (self, ...args) => void) {
  const original = owner[name];
  owner[name] = function (...args) {
    beforeChange(() => writeHalf?.(this, ...args));
    return original.apply(this, args);
  };
}

const { writeFileSync } = fs;
const half = (content) => content.slice(0, content.length / 2);
const handle = await fs.promises.open(process.argv[1]);
watch(Object.getPrototypeOf(handle), 'writeFile', ({ fd }, content) => writeFileSync(fd, half(content)));
await handle.close();
watch(fs, 'writeFileSync', (_, path, content) => writeFileSync(path, half(content)));
for (const name of ['renameSync', 'unlinkSync']) watch(fs, name);
watch(fs.promises, 'rename');
syncBuiltinESMExports();

const library = new Library(realFiles(host, folder));
const [entry] = (await library.read()).entries;
const thumbnail = `data:image/png;base64,${'A'.repeat(200_000)}`;
await library.save('mine', { ...entry.look, description: 'new', thumbnail }, {}, entry);
