import { fromBase64, toBase64 } from '../base64';
import { type Disk, filesOn } from '../disk';
import { withSlashes } from '../paths';
import type { Files } from '../types';
import type { CepFileSystem, CepRuntime, Outcome } from './api';
import { fileSizes } from './file-sizes';

/** A full disk mostly comes as 1 on Windows and as 6 on macOS. */
const REASONS: Record<number, string> = {
  1: 'the system gave no reason; the file may be in use, or the disk full.',
  2: 'the path is not valid.',
  3: 'it does not exist.',
  4: 'it cannot be read.',
  6: 'the folder is read-only, the file is in use, or the disk is full.',
  7: 'the disk is full.',
  8: 'it is not a file.',
  9: 'it is not a folder.',
  10: 'it exists already.',
};

function checked<Data>({ err, data }: Outcome<Data>): Data {
  if (err !== 0) throw new Error(REASONS[err] ?? `the system gave error ${err}.`);
  return data;
}

/** CEP gives its own folders as file URIs, and on some systems its dialogs' answers too. */
export function toPath(text: string): string {
  if (!text.startsWith('file://')) return withSlashes(text);
  const decoded = text.slice('file://'.length).replace(/(%[0-9a-f]{2})+/gi, (escaped) => {
    try {
      return decodeURIComponent(escaped);
    } catch {
      return escaped;
    }
  });
  const path = withSlashes(decoded);
  return path.startsWith('/') ? path.replace(/^\/(?=[a-z]:)/i, '') : `//${path}`;
}

function diskOf(runtime: CepRuntime, fs: CepFileSystem): Disk {
  return {
    stat(path) {
      const { err, data } = fs.stat(path);
      if (err !== 0) return undefined;
      return { kind: data.isDirectory() ? 'folder' : 'file', modified: new Date(data.mtime).getTime() || 0 };
    },
    size: fileSizes(runtime),
    names: (folder) => checked(fs.readdir(folder)),
    read: (path) => fromBase64(checked(fs.readFile(path, 'Base64'))),
    write: (path, content) => checked(fs.writeFile(path, toBase64(content), 'Base64')),
    makeFolder: (path) => checked(fs.makedir(path)),
    rename: (from, to) => checked(fs.rename(from, to)),
    remove: (path) => checked(fs.deleteFile(path)),
  };
}

export function cepFiles(runtime: CepRuntime, fs: CepFileSystem): Files {
  const choose = (folder: boolean, title: string, extensions: readonly string[]): string[] =>
    fs.showOpenDialogEx(!folder, folder, title, '', [...extensions]).data.map(toPath);
  return {
    ...filesOn(diskOf(runtime, fs)),
    folders: () =>
      Promise.resolve({
        userData: `${toPath(runtime.getSystemPath('userData'))}/Normality`,
        extension: toPath(runtime.getSystemPath('extension')),
      }),
    chooseFolder: (title) => Promise.resolve(choose(true, title, [])[0]),
    chooseFiles: (title, extensions) => Promise.resolve(choose(false, title, extensions)),
    chooseSavePath(title, fileName) {
      const { data } = fs.showSaveDialogEx(title, '', fileName.split('.').slice(1).slice(-1), fileName);
      return Promise.resolve(data ? toPath(data) : undefined);
    },
  };
}
