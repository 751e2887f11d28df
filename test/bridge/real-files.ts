import fs from 'node:fs';
import type { Files } from '../../src/bridge';
import { filesOn } from '../../src/bridge/disk';
import { Storage } from '../../src/playground/server/storage';

export const REAL_HOSTS = ['CEP', 'UXP', 'the playground'];

function onDisk(renameReplaces: boolean) {
  return filesOn({
    stat(path) {
      const found = fs.statSync(path, { throwIfNoEntry: false });
      return found && { kind: found.isDirectory() ? 'folder' : 'file', modified: found.mtimeMs };
    },
    size: (path) => fs.statSync(path, { throwIfNoEntry: false })?.size,
    names: (folder) => fs.readdirSync(folder),
    read: (path) => fs.readFileSync(path),
    write: (path, content) => fs.writeFileSync(path, content),
    makeFolder: (path) => fs.mkdirSync(path),
    rename(from, to) {
      if (!renameReplaces && fs.existsSync(to)) throw new Error('it exists already.');
      fs.renameSync(from, to);
    },
    remove: (path) => fs.unlinkSync(path),
  });
}

/** A host's files in a real folder, whose `user/Looks` is My looks. */
export function realFiles(host: string, folder: string) {
  const isPlayground = host === 'the playground';
  const root = isPlayground ? '' : folder;
  const files = isPlayground ? new Storage(folder, `${folder}/looks`) : onDisk(host === 'UXP');
  const folders = async () => ({ userData: `${root}/user`, extension: `${root}/extension` });
  return Object.assign(files, { folders }) as Files;
}
