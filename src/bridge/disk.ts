import { checkFileSize } from '../model/json-file';
import { discard, recover, succeeds, writeWhole } from './drafts';
import { HostError } from './host-error';
import { folderOf, nameOf } from './paths';
import type { Files, FolderEntry } from './types';

type Maybe<Result> = Result | Promise<Result>;

/** The plain operations of a host's file system. Each throws an Error whose message is the reason. */
export interface Disk {
  /** Undefined if nothing is there. */
  stat(path: string): Maybe<Omit<FolderEntry, 'name'> | undefined>;
  /** In bytes. Undefined if the host cannot tell. */
  size(path: string): Maybe<number | undefined>;
  names(folder: string): Maybe<string[]>;
  read(path: string): Maybe<Uint8Array>;
  write(path: string, content: Uint8Array): Maybe<void>;
  /** Its parent must exist. */
  makeFolder(path: string): Maybe<void>;
  /** CEP refuses to replace a file. UXP, being built on libuv, replaces it. */
  rename(from: string, to: string): Maybe<void>;
  remove(path: string): Maybe<void>;
}

async function attempt<Result>(what: string, work: () => Maybe<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw new HostError('file', `Could not ${what}: ${(error as Error).message}`);
  }
}

async function makeParents(disk: Disk, path: string): Promise<void> {
  const parent = folderOf(path);
  // A drive or a server's name cannot be made, and may not answer to stat.
  if (/^(\/*|[a-z]:|\/\/[^/]+)$/i.test(parent) || (await disk.stat(parent))) return;
  await makeParents(disk, parent);
  try {
    await disk.makeFolder(parent);
  } catch (error) {
    // Another machine may have been quicker.
    if (!(await disk.stat(parent))) throw error;
  }
}

/** Where the file's content lies, once any interrupted write in its folder is finished. */
async function locate(disk: Disk, path: string): Promise<string> {
  const paths = await recover(disk, folderOf(path)).catch(() => undefined);
  return paths?.get(nameOf(path)) ?? path;
}

/** Another machine may be replacing the file, which can then be elsewhere by the time that it is used. */
async function following<Result>(
  disk: Disk,
  path: string,
  use: (place: string) => Promise<Result>,
): Promise<Result> {
  return use(path)
    .catch(async () => use(await locate(disk, path)))
    .catch(async () => use(await locate(disk, path)));
}

async function list(disk: Disk, folder: string): Promise<FolderEntry[] | undefined> {
  if ((await disk.stat(folder))?.kind !== 'folder') return undefined;
  const entries: FolderEntry[] = [];
  for (const name of (await recover(disk, folder)).keys()) {
    const add = async (place: string): Promise<void> => {
      const found = await disk.stat(place);
      if (!found) throw new Error('it does not exist.');
      entries.push({ name, ...found });
    };
    // A file may go between the listing and the look at it.
    await succeeds(() => following(disk, `${folder}/${name}`, add));
  }
  return entries;
}

async function read(disk: Disk, path: string, maxBytes = Infinity): Promise<Uint8Array> {
  if (maxBytes < Infinity) checkFileSize((await disk.size(path)) ?? 0, maxBytes);
  const content = await following(disk, path, async (place) => disk.read(place));
  checkFileSize(content.length, maxBytes);
  return content;
}

async function write(disk: Disk, path: string, content: Uint8Array | string): Promise<void> {
  await makeParents(disk, path);
  await locate(disk, path);
  await writeWhole(disk, path, typeof content === 'string' ? new TextEncoder().encode(content) : content);
}

async function checkFree(disk: Disk, path: string): Promise<void> {
  if (await disk.stat(await locate(disk, path))) throw new Error('a file of that name is there already.');
}

async function move(disk: Disk, from: string, to: string): Promise<void> {
  await makeParents(disk, to);
  await locate(disk, from);
  await checkFree(disk, to);
  if (await succeeds(() => disk.rename(from, to))) return;
  // A rename may not cross drives. The copy is whole before the original goes.
  const content = await disk.read(from);
  await checkFree(disk, to);
  await writeWhole(disk, to, content);
  try {
    await disk.remove(from);
  } catch (error) {
    if (await disk.stat(from)) await discard(disk, to);
    throw error;
  }
}

async function remove(disk: Disk, path: string): Promise<void> {
  await disk.remove(await locate(disk, path));
}

export function filesOn(disk: Disk): Pick<Files, 'list' | 'read' | 'write' | 'move' | 'remove'> {
  return {
    list: (folder) => attempt(`list ${folder}`, () => list(disk, folder)),
    read: (path, maxBytes) => attempt(`read ${path}`, () => read(disk, path, maxBytes)),
    write: (path, content) => attempt(`write ${path}`, () => write(disk, path, content)),
    move: (from, to) => attempt(`move ${from} to ${to}`, () => move(disk, from, to)),
    remove: (path) => attempt(`remove ${path}`, () => remove(disk, path)),
  };
}
