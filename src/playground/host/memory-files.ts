import { type Files, type FolderEntry, HostError, type HostFolders } from '../../bridge';
import { checkFileSize } from '../../model/json-file';

const FOLDERS: HostFolders = { userData: '/user/Normality', extension: '/extension' };

/** Files that live only in memory. Each dialog answers with the next of `choices`, or is cancelled. */
export class MemoryFiles implements Files {
  readonly contents = new Map<string, { readonly bytes: Uint8Array; readonly modified: number }>();
  readonly choices: (string | string[])[] = [];
  private clock = 0;

  folders(): Promise<HostFolders> {
    return Promise.resolve(FOLDERS);
  }

  list(folder: string): Promise<FolderEntry[] | undefined> {
    const entries = new Map<string, FolderEntry>();
    for (const [path, { modified }] of this.contents) {
      if (!path.startsWith(`${folder}/`)) continue;
      const [name, ...below] = path.slice(folder.length + 1).split('/');
      entries.set(name, { name, kind: below.length > 0 ? 'folder' : 'file', modified });
    }
    return Promise.resolve(entries.size > 0 ? [...entries.values()] : undefined);
  }

  read(path: string, maxBytes = Infinity): Promise<Uint8Array> {
    return new Promise((resolve) => {
      const file = this.contents.get(path);
      if (!file) throw new HostError('file', `There is no file ${path}.`);
      checkFileSize(file.bytes.length, maxBytes);
      resolve(file.bytes.slice());
    });
  }

  write(path: string, content: Uint8Array | string): Promise<void> {
    const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : Uint8Array.from(content);
    this.clock = Math.max(this.clock + 1, Date.now());
    this.contents.set(path, { bytes, modified: this.clock });
    return Promise.resolve();
  }

  async move(from: string, to: string): Promise<void> {
    if (this.contents.has(to)) throw new HostError('file', `There is already a file ${to}.`);
    await this.write(to, await this.read(from));
    this.contents.delete(from);
  }

  async remove(path: string): Promise<void> {
    await this.read(path);
    this.contents.delete(path);
  }

  chooseFolder(): Promise<string | undefined> {
    return this.chooseSavePath();
  }

  chooseFiles(): Promise<string[]> {
    return Promise.resolve([this.choices.shift() ?? []].flat());
  }

  async chooseSavePath(): Promise<string | undefined> {
    return (await this.chooseFiles()).at(0);
  }
}
