// Writes a file so that a kill at any step loses nothing, also where a rename cannot replace a file, as in CEP:
//
// 1. Write a hidden draft, and read it back.
// 2. Rename the draft to the file. If that works, the write is done.
// 3. Rename the old file aside, to a hidden name that holds the draft's id and the file's own name.
// 4. Rename the draft to the file.
// 5. Remove the old file.
//
// Only between 3 and 4 is the file missing, and only then do the draft and the old file both exist. Whoever finds
// that pair takes step 4, which is safe whether the writer is dead or still at work on another machine. An old
// file without its draft is just litter, so it never brings back a look that has since been deleted.
import type { Disk } from './disk';
import { folderOf, nameOf } from './paths';

/** Far longer than any write takes, and than the clocks of a team's machines differ by. */
const STALE_MS = 24 * 60 * 60 * 1000;
const LEFTOVER = /^(\.normality-([\da-z]+)-[\da-z]*)\.(?:draft|(.+)\.old)$/s;

/** Starts with the time. */
export function uniqueSuffix(): string {
  return `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
}

const draftOf = (stem: string): string => `${stem}.draft`;

export async function succeeds(step: () => unknown): Promise<boolean> {
  try {
    await step();
    return true;
  } catch {
    return false;
  }
}

/** What was never made, or has to stay as litter, must not hide the real outcome. */
export async function discard(disk: Disk, ...paths: string[]): Promise<void> {
  for (const path of paths) await succeeds(() => disk.remove(path));
}

async function holds(disk: Disk, path: string, content: Uint8Array): Promise<boolean> {
  try {
    const found = await disk.read(path);
    return found.length === content.length && found.every((byte, at) => byte === content[at]);
  } catch {
    return false;
  }
}

/** Steps 3 to 5. */
async function swap(disk: Disk, stem: string, path: string, content: Uint8Array): Promise<void> {
  const [draft, aside] = [draftOf(stem), `${stem}.${nameOf(path)}.old`];
  try {
    await disk.rename(path, aside);
    await disk.rename(draft, path);
  } catch (error) {
    // Another machine may have taken step 4.
    if (!(await holds(disk, path, content))) {
      const isThere = (await disk.stat(path)) ?? (await succeeds(() => disk.rename(aside, path)));
      // Otherwise the pair stays, for whoever next reaches the folder.
      if (isThere) await discard(disk, draft, aside);
      throw error;
    }
    await discard(disk, draft);
  }
  await discard(disk, aside);
}

/** The folder must exist. */
export async function writeWhole(disk: Disk, path: string, content: Uint8Array): Promise<void> {
  const stem = `${folderOf(path)}/.normality-${uniqueSuffix()}`;
  const draft = draftOf(stem);
  let isWhole = false;
  try {
    await disk.write(draft, content);
    // On macOS the shell that CEP derives from ignores a failed last flush, so a full disk can pass for success.
    isWhole = await holds(disk, draft, content);
    if (!isWhole) throw new Error('it was cut short; the disk may be full.');
    await disk.rename(draft, path);
  } catch (error) {
    if (isWhole && (await disk.stat(path))?.kind === 'file') return swap(disk, stem, path, content);
    await discard(disk, draft);
    throw error;
  }
}

/**
 * Finishes a folder's interrupted writes and clears its stale leftovers, as far as it may be written to.
 * Gives the path of each of its files by name: a draft stands in for a file that could not be put back.
 */
export async function recover(disk: Disk, folder: string): Promise<Map<string, string>> {
  const names = await disk.names(folder);
  const paths = new Map<string, string>();
  for (const name of names) if (!LEFTOVER.test(name)) paths.set(name, `${folder}/${name}`);
  const leftovers = names.flatMap((name) => {
    const match = LEFTOVER.exec(name);
    if (!match) return [];
    const [, stem, time, original] = match;
    const isStale = Date.now() - parseInt(time, 36) > STALE_MS;
    return { path: `${folder}/${name}`, stem: `${folder}/${stem}`, original, isStale };
  });
  for (const { path, stem, original, isStale } of leftovers) {
    const isPaired = leftovers.some((other) => other.stem === stem && other.path !== path);
    if (!isPaired && isStale) await discard(disk, path);
    if (!isPaired || !original) continue;
    const [draft, file] = [draftOf(stem), `${folder}/${original}`];
    // If the file is there, a later write has overtaken this one.
    const isThere = (await disk.stat(file)) ?? (await succeeds(() => disk.rename(draft, file)));
    if (isThere) await discard(disk, draft, path);
    paths.set(original, isThere ? file : draft);
  }
  return paths;
}
