import type { Files } from '../../../bridge';
import { folderOf, nameOf, withSlashes } from '../../../bridge/paths';
import {
  fileStem,
  foldName,
  type Look,
  MAX_LOOK_BYTES,
  MAX_NAME_LENGTH,
  parseLook,
  unusedName,
} from '../../../model/looks';
import { quote } from '../../../model/suggest';
import { messageOf } from '../../state/session';
import { type LookFile, LookFolder, type MapFiles, mapFilesOf, type Problem } from './look-folder';
import { changeSettings, readSettings, SETTINGS_FILE } from './settings';

export const SHELVES = { mine: 'My looks', team: 'Team', 'built-in': 'Built in' } as const;
export type Shelf = keyof typeof SHELVES;

export interface Entry extends LookFile {
  readonly shelf: Shelf;
}

export interface Catalogue {
  /** By shelf, then by name. */
  readonly entries: readonly Entry[];
  readonly problems: readonly Problem[];
  readonly teamFolder?: string;
}

const MISSING: Partial<Record<Shelf, string>> = {
  team: 'The team folder cannot be found. Connect its drive, or choose it again.',
  'built-in': 'The built-in looks are missing. Install Normality again.',
};

const collator = new Intl.Collator(undefined, { numeric: true });
const normalizeFolder = (path: string): string => withSlashes(path).replace(/(?<=[^/])\/+$/, '');

export function findNamed(entries: readonly Entry[], shelf: Shelf, name: string): Entry | undefined {
  return entries.find(
    (entry) => entry.shelf === shelf && foldName(entry.look.name) === foldName(name.trim()),
  );
}

/** Every look that the user can reach. All of it is files, so other tools and people may change it at any time. */
export class Library {
  private readonly folders = new Map<string, LookFolder>();

  constructor(private readonly files: Files) {}

  async read(): Promise<Catalogue> {
    const problems: Problem[] = [];
    const entries: Entry[] = [];
    const teamFolder = await this.teamFolder().catch(async (error: unknown) => {
      problems.push({ path: `${await this.userData()}/${SETTINGS_FILE}`, message: messageOf(error) });
      return undefined;
    });
    for (const shelf of Object.keys(SHELVES) as Shelf[]) {
      if (shelf === 'team' && teamFolder === undefined) continue;
      const folder = await this.shelfFolder(shelf);
      const contents = await folder
        .list()
        .catch((error: unknown) => [{ path: folder.path, message: messageOf(error) }]);
      if (!contents && MISSING[shelf]) problems.push({ path: folder.path, message: MISSING[shelf] });
      const looks: Entry[] = [];
      for (const content of contents ?? []) {
        if ('look' in content) looks.push({ ...content, shelf });
        else problems.push(content);
      }
      entries.push(...looks.sort((a, b) => collator.compare(a.look.name, b.look.name)));
    }
    return { entries, problems, teamFolder };
  }

  async setTeamFolder(path: string | undefined): Promise<void> {
    const teamFolder = path && normalizeFolder(path);
    for (const shelf of ['mine', 'built-in'] as const) {
      if (teamFolder === (await this.shelfFolder(shelf)).path)
        throw new Error('Those looks are in the library already. Choose a shared folder.');
    }
    await changeSettings(this.files, await this.userData(), { teamFolder });
  }

  /** A look that it replaces can still be found among the deleted ones. Returns the path. */
  async save(shelf: Shelf, look: Look, mapFiles: MapFiles, replacing?: Entry): Promise<string> {
    const folder = await this.writableFolder(shelf);
    if (!replacing) return folder.add(look, mapFiles);
    await folder.keepCopy(replacing);
    await folder.write(replacing.path, look, mapFiles);
    return replacing.path;
  }

  /** Gives the copy a number if its name is taken. */
  async copy(file: LookFile, shelf: Shelf): Promise<LookFile> {
    const contents = (await (await this.writableFolder(shelf)).list()) ?? [];
    const taken = contents.flatMap((content) => ('look' in content ? content.look.name : []));
    let name = unusedName(file.look.name, taken);
    if (name.length > MAX_NAME_LENGTH) name = unusedName(fileStem(file.look.name), taken);
    const look = { ...file.look, name };
    return { look, path: await this.save(shelf, look, mapFilesOf(file)) };
  }

  async import(path: string): Promise<LookFile> {
    return this.copy({ path, look: parseLook(await this.files.read(path, MAX_LOOK_BYTES)) }, 'mine');
  }

  /** Its images go in a folder beside it. */
  export(file: LookFile, path: string): Promise<void> {
    return this.folderAt(folderOf(path)).write(path, file.look, mapFilesOf(file));
  }

  async edit(entry: Entry, changes: Pick<Look, 'name' | 'tags' | 'description'>): Promise<string> {
    const folder = await this.writableFolder(entry.shelf);
    const namesake = findNamed((await this.read()).entries, entry.shelf, changes.name);
    if (namesake && foldName(changes.name) !== foldName(entry.look.name)) {
      throw new Error(`There is already a look called ${quote(namesake.look.name)}.`);
    }
    return folder.update(entry.path, changes);
  }

  /** Returns a function that brings the look back and gives its path. */
  async delete(entry: Entry): Promise<() => Promise<string>> {
    const folder = await this.writableFolder(entry.shelf);
    const discarded = await folder.discard(entry);
    return () => folder.restore(discarded, entry.look.name);
  }

  /** Where a project should take the look's images from. Built-in ones are copied out, to outlive the panel. */
  async mapFilesForProject(entry: Entry): Promise<MapFiles> {
    const mine = await this.shelfFolder('mine');
    const files: Record<string, string> = {};
    for (const [key, path] of Object.entries(mapFilesOf(entry))) {
      if (entry.shelf === 'built-in') files[key] = `${mine.path}/${await mine.copyMap(path)}`;
      else if (await this.exists(path)) files[key] = path;
      else throw new Error(`This look's map is missing: ${path}`);
    }
    return files;
  }

  private async exists(path: string): Promise<boolean> {
    return (
      (await this.files.list(folderOf(path)))?.some(
        ({ name }) => foldName(name) === foldName(nameOf(path)),
      ) ?? false
    );
  }

  private async userData(): Promise<string> {
    return (await this.files.folders()).userData;
  }

  private async teamFolder(): Promise<string | undefined> {
    const { teamFolder } = await readSettings(this.files, await this.userData());
    return teamFolder && normalizeFolder(teamFolder);
  }

  private async shelfFolder(shelf: Shelf): Promise<LookFolder> {
    const { userData, extension } = await this.files.folders();
    if (shelf !== 'team') return this.folderAt(shelf === 'mine' ? `${userData}/Looks` : `${extension}/looks`);
    const path = await this.teamFolder();
    if (path === undefined) throw new Error('Choose a team folder first.');
    return this.folderAt(path);
  }

  private async writableFolder(shelf: Shelf): Promise<LookFolder> {
    if (shelf === 'built-in')
      throw new Error('A built-in look cannot be changed. Copy it to My looks first.');
    const folder = await this.shelfFolder(shelf);
    // Writing would make a local folder where the shared drive should be.
    if (shelf === 'team' && !(await this.files.list(folder.path))) throw new Error(MISSING.team);
    return folder;
  }

  private folderAt(path: string): LookFolder {
    const folder = this.folders.get(path) ?? new LookFolder(this.files, path);
    this.folders.set(path, folder);
    return folder;
  }
}
