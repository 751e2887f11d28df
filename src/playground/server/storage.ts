import { lstat, readdir, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { FolderEntry } from '../../bridge';
import { makeFolder, MAX_IMAGE_FILE_BYTES, namingFile, readFileUpTo, writeFileAtomic } from '../../engine';
import { MAX_LOOK_BYTES } from '../../model/looks';
import { FOLDERS } from '../api';

/** Windows reads these as separators, drives or streams, and ignores dots and spaces at the end. */
const UNSAFE_NAME = /[\\:\0]|^[. ]+$/;

/** The page's requests carry no limit, and the only JSON that it reads is looks and settings. */
const limitFor = (path: string): number => (/\.json$/i.test(path) ? MAX_LOOK_BYTES : MAX_IMAGE_FILE_BYTES);

/** The only files that the page can reach: one folder of the playground's own, and the built-in looks. */
export class Storage {
  constructor(
    private readonly root: string,
    private readonly looks: string,
  ) {}

  /** Where a path of the page's lies on this machine. */
  locate(path: string, access: 'read' | 'write' = 'read'): string {
    const [start, ...names] = path.split('/');
    if (start !== '' || names.length === 0 || names.some((name) => UNSAFE_NAME.test(name))) {
      throw new Error(`${path}: This path leads out of the playground's folder.`);
    }
    const [first, second, ...rest] = names.filter(Boolean);
    if (`/${first}/${second}` !== `${FOLDERS.extension}/looks`) return join(this.root, ...names);
    if (access === 'write') throw new Error(`${path}: The built-in looks are read-only.`);
    return join(this.looks, ...rest);
  }

  async list(path: string): Promise<FolderEntry[] | undefined> {
    const folder = this.locate(path);
    const names = await readdir(folder).catch(() => undefined);
    const entry = async (name: string): Promise<FolderEntry> => {
      const status = await lstat(join(folder, name));
      return { name, kind: status.isDirectory() ? 'folder' : 'file', modified: status.mtimeMs };
    };
    // A file may go between the listing and the look at it.
    const entries = names && (await Promise.allSettled(names.map(entry)));
    return entries?.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
  }

  async read(path: string, maxBytes = limitFor(path)): Promise<Uint8Array> {
    const file = this.locate(path);
    return namingFile(path, () => readFileUpTo(file, maxBytes));
  }

  async write(path: string, content: Uint8Array | string): Promise<void> {
    await writeFileAtomic(this.locate(path, 'write'), content);
  }

  async move(from: string, to: string): Promise<void> {
    const [source, target] = [from, to].map((path) => this.locate(path, 'write'));
    if (await lstat(target).catch(() => undefined)) throw new Error(`${to}: The file already exists.`);
    await namingFile(from, async () => {
      await makeFolder(dirname(target));
      await rename(source, target);
    });
  }

  async remove(path: string): Promise<void> {
    const file = this.locate(path, 'write');
    await namingFile(path, () => rm(file));
  }
}
