import type { Files } from '../../../bridge';
import { folderOf, nameOf } from '../../../bridge/paths';
import {
  checkLook,
  fileStem,
  foldName,
  type Look,
  mapFileName,
  MAX_LOOK_BYTES,
  NewerLookError,
  parseLook,
  serializeLook,
  unusedName,
} from '../../../model/looks';
import type { LayerKey } from '../../../model/parameters';
import { quote } from '../../../model/suggest';
import { messageOf } from '../../state/session';

export const MAX_LOOKS_IN_FOLDER = 5000;
/** A file reaches the panel as one Base64 string, which can hold no more than 384 MiB. */
export const MAX_MAP_BYTES = 256 * 1024 * 1024;
const EXTENSION = '.json';
const MAPS = 'maps';
const DELETED = 'Deleted';

export type MapFiles = Partial<Record<LayerKey, string>>;

export interface LookFile {
  readonly path: string;
  readonly look: Look;
}

export interface Problem {
  readonly path: string;
  readonly message: string;
  /** Nothing is wrong with the file: it needs a later Normality. */
  readonly newer?: boolean;
}

export { folderOf, nameOf };

export function mapFilesOf({ path, look }: LookFile): MapFiles {
  return Object.fromEntries(
    Object.entries(look.maps ?? {}).map(([key, { file }]) => [key, `${folderOf(path)}/${file}`]),
  );
}

/** A folder of look files, with their images in `maps` and those that were deleted in `Deleted`. */
export class LookFolder {
  private readonly cache = new Map<string, { modified: number; content: LookFile | Problem }>();

  constructor(
    private readonly files: Files,
    readonly path: string,
  ) {}

  /** Reads only what has changed, and each file on its own. Undefined if the folder does not exist. */
  async list(): Promise<(LookFile | Problem)[] | undefined> {
    // macOS leaves "._name.json" beside each file on a shared drive.
    const entries = (await this.files.list(this.path))?.filter(
      ({ kind, name }) => kind === 'file' && /^[^.].*\.json$/is.test(name),
    );
    if (!entries) return undefined;
    if (entries.length > MAX_LOOKS_IN_FOLDER) {
      throw new Error(`The folder has ${entries.length} looks; the limit is ${MAX_LOOKS_IN_FOLDER}.`);
    }
    return Promise.all(entries.map(({ name, modified }) => this.load(`${this.path}/${name}`, modified)));
  }

  /** Stores a look under a file name that is not taken, with copies of its images, and returns the path. */
  async add(look: Look, mapFiles: MapFiles): Promise<string> {
    const stored = await this.withOwnMaps(look, mapFiles);
    // Only now, since a colleague may take a name while images are copied.
    const path = await this.freePath(this.path, look.name);
    await this.put(path, stored);
    return path;
  }

  async write(path: string, look: Look, mapFiles: MapFiles): Promise<void> {
    await this.put(path, await this.withOwnMaps(look, mapFiles));
  }

  /** Starts from the file as it is now, which a colleague may have changed. Returns the path after any rename. */
  async update(path: string, changes: Partial<Look>): Promise<string> {
    const old = parseLook(await this.files.read(path, MAX_LOOK_BYTES));
    const look = { ...old, ...changes };
    await this.put(path, look);
    if (foldName(fileStem(look.name)) === foldName(fileStem(old.name))) return path;
    return this.move(path, await this.freePath(this.path, look.name));
  }

  /** Images stay, since projects use them. Returns where the look went. */
  async discard({ path, look }: LookFile): Promise<string> {
    return this.move(path, await this.freePath(`${this.path}/${DELETED}`, look.name));
  }

  /** Throws if the file is no longer a look of this version, which must then not be written over. */
  async keepCopy({ path }: LookFile): Promise<void> {
    const content = await this.files.read(path, MAX_LOOK_BYTES);
    await this.files.write(await this.freePath(`${this.path}/${DELETED}`, parseLook(content).name), content);
  }

  async restore(discarded: string, name: string): Promise<string> {
    return this.move(discarded, await this.freePath(this.path, name));
  }

  /** Returns the copy's path within this folder. */
  async copyMap(source: string): Promise<string> {
    const content = await this.files.read(source, MAX_MAP_BYTES).catch((error: unknown) => {
      throw new Error(`The map ${quote(nameOf(source))} cannot be read. ${messageOf(error)}`);
    });
    const name = mapFileName(source, content);
    const folder = `${this.path}/${MAPS}`;
    if (!(await this.namesIn(folder)).includes(name)) await this.files.write(`${folder}/${name}`, content);
    return `${MAPS}/${name}`;
  }

  /** Images are copied before the look is written, so it never names one that is not there. */
  private async withOwnMaps(look: Look, mapFiles: MapFiles): Promise<Look> {
    checkLook(look);
    const maps: Record<string, { file: string }> = {};
    for (const [key, source] of Object.entries(mapFiles)) maps[key] = { file: await this.copyMap(source) };
    return { ...look, maps: Object.keys(maps).length > 0 ? maps : undefined };
  }

  private async load(path: string, modified: number): Promise<LookFile | Problem> {
    const known = this.cache.get(path);
    if (known?.modified === modified) return known.content;
    let bytes: Uint8Array | undefined;
    let content: LookFile | Problem;
    try {
      bytes = await this.files.read(path, MAX_LOOK_BYTES);
      content = { path, look: parseLook(bytes) };
    } catch (error) {
      content = { path, message: messageOf(error), newer: error instanceof NewerLookError };
    }
    // A file that could not be read may be readable next time.
    if (bytes) this.cache.set(path, { modified, content });
    return content;
  }

  private async put(path: string, look: Look): Promise<void> {
    await this.files.write(path, serializeLook(look));
    this.cache.delete(path);
  }

  private async move(from: string, to: string): Promise<string> {
    await this.files.move(from, to);
    this.cache.delete(to);
    return to;
  }

  private async namesIn(folder: string): Promise<string[]> {
    return ((await this.files.list(folder)) ?? []).map(({ name }) => name);
  }

  private async freePath(folder: string, name: string): Promise<string> {
    return `${folder}/${unusedName(fileStem(name), await this.namesIn(folder), EXTENSION)}`;
  }
}
