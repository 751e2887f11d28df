import { type Files, HostError } from '../../bridge';
import { messageOf } from '../../model/errors';
import { FOLDERS } from '../api';
import { bytesOf, download, pickFiles } from './browser-files';
import { call } from './client';

function asFileError(error: unknown): never {
  throw new HostError('file', messageOf(error));
}

async function write(path: string, content: Uint8Array | string): Promise<void> {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  await call('writeFile', path, bytes).catch(asFileError);
  if (path.startsWith(`${FOLDERS.downloads}/`)) download(path.slice(path.lastIndexOf('/') + 1), bytes);
}

/** A page has no dialogs for paths, so Open copies files to the playground's disk and Save downloads. */
export const files: Files = {
  folders: () => Promise.resolve({ userData: FOLDERS.userData, extension: FOLDERS.extension }),
  list: async (folder) => (await call('listFolder', folder).catch(asFileError)).value,
  read: async (path) => (await call('readFile', path).catch(asFileError)).bytes,
  write,
  async move(from, to) {
    await call('moveFile', { from, to }).catch(asFileError);
  },
  async remove(path) {
    await call('removeFile', path).catch(asFileError);
  },
  chooseFolder(title) {
    const name = prompt(`${title}\nName a folder on the playground's own disk.`, 'Team')?.trim();
    return Promise.resolve(name ? `/${name.replace(/^\/+/, '')}` : undefined);
  },
  async chooseFiles(_title, extensions) {
    const folder = `${FOLDERS.imports}/${crypto.randomUUID()}`;
    const copy = async (file: File): Promise<string> => {
      await write(`${folder}/${file.name}`, await bytesOf(file));
      return `${folder}/${file.name}`;
    };
    return Promise.all((await pickFiles(extensions)).map(copy));
  },
  chooseSavePath: (_title, fileName) =>
    Promise.resolve(`${FOLDERS.downloads}/${crypto.randomUUID()}/${fileName}`),
};
