import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { mkdir, open, readFile, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { checkFileSize } from '../model/json-file';

/** One line, with a system error in words rather than as a code and a call. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as NodeJS.ErrnoException;
  const words = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
  if (words) return `${words[0].toUpperCase()}${words.slice(1)}.`;
  return error.message.trim().replace(/\s*\n\s*/g, ' ');
}

/** Runs `work`, and puts the file's name in front of any error. */
export async function namingFile<Result>(
  path: string,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw new Error(`${path}: ${describeError(error)}`, { cause: error });
  }
}

/** Refuses a file over the limit without reading it. */
export async function readFileUpTo(path: string, maxBytes: number): Promise<Buffer> {
  const status = await stat(path);
  if (!status.isFile()) throw new Error(status.isDirectory() ? 'This is a folder.' : 'This is not a file.');
  checkFileSize(status.size, maxBytes);
  return readFile(path);
}

/** Node's own recursive mkdir never returns where a folder that exists can hold no new one, as once it is deleted. */
export async function makeFolder(path: string): Promise<void> {
  if (await stat(path).catch(() => undefined)) return;
  if (dirname(path) !== path) await makeFolder(dirname(path));
  await mkdir(path).catch((error: unknown) => {
    // Another frame or another machine was quicker.
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  });
}

const partialFiles = new Set<string>();

/** For a process that is told to stop while it writes. */
export function removePartialFiles(): void {
  for (const path of partialFiles) rmSync(path, { force: true });
}

/**
 * Writes beside `path` and renames, so that a kill or a full disk leaves the old file whole.
 * Makes missing folders, and writes through a symbolic link.
 */
export function writeFileAtomic(path: string, content: Uint8Array | string): Promise<void> {
  return namingFile(path, async () => {
    const target = await realpath(path).catch(() => path);
    const old = await stat(target).catch(() => undefined);
    if (old && !old.isFile()) throw new Error('Something other than a file has this name.');
    await makeFolder(dirname(target));
    const unique = randomBytes(6).toString('hex');
    const partial = join(dirname(target), `.${basename(target).slice(0, 40)}.${unique}.partial`);
    partialFiles.add(partial);
    try {
      const file = await open(partial, 'wx');
      try {
        // Some network shares have no permissions to copy.
        if (old) await file.chmod(old.mode).catch(() => undefined);
        await file.writeFile(content);
        await file.sync();
      } finally {
        await file.close();
      }
      await rename(partial, target);
    } catch (error) {
      await rm(partial, { force: true }).catch(() => undefined);
      throw error;
    } finally {
      partialFiles.delete(partial);
    }
  });
}
