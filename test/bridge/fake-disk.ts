export const parentOf = (path: string) => path.slice(0, path.lastIndexOf('/'));

/** A Windows machine's drives: no operation makes a parent, or renames across drives. */
export class FakeDisk {
  files = new Map<string, Uint8Array>();
  folders = new Set(['C:', 'D:']);
  /** Returns a reason to make an operation fail. A write that fails leaves half a file. */
  fault = (_operation: string, _path: string): string | undefined => undefined;
  /** A write keeps half of its bytes, and reports success. */
  losesWrites = false;
  readOnly = false;

  /** CEP's rename refuses a name that is taken; UXP's replaces the file. */
  constructor(private readonly renameReplaces = false) {}

  /** Gives a function that puts the disk back as it is now. */
  snapshot() {
    const [files, folders] = [[...this.files], [...this.folders]];
    return () => {
      this.files = new Map(files);
      this.folders = new Set(folders);
    };
  }

  private check(operation: string, path: string, reason: string | false) {
    const failure = reason || this.fault(operation, path);
    if (failure) throw new Error(failure);
  }

  private checkWritable() {
    if (this.readOnly) throw new Error('read-only');
  }

  isFolder(path: string) {
    this.check('stat', path, !this.files.has(path) && !this.folders.has(path) && 'missing');
    return this.folders.has(path);
  }

  names(folder: string) {
    this.check('names', folder, !this.folders.has(folder) && 'missing');
    return [...this.folders, ...this.files.keys()]
      .filter((path) => parentOf(path) === folder)
      .map((path) => path.slice(folder.length + 1));
  }

  read(path: string) {
    this.check('read', path, !this.files.has(path) && 'missing');
    return this.files.get(path);
  }

  write(path: string, bytes: Uint8Array) {
    this.checkWritable();
    if (!this.folders.has(parentOf(path))) throw new Error('missing');
    this.files.set(path, bytes.slice(0, bytes.length / 2));
    this.check('write', path, false);
    if (!this.losesWrites) this.files.set(path, bytes);
  }

  makeFolder(path: string) {
    this.checkWritable();
    const exists = this.folders.has(path) && 'exists';
    this.check('makeFolder', path, exists || (!this.folders.has(parentOf(path)) && 'missing'));
    this.folders.add(path);
  }

  rename(from: string, to: string) {
    this.checkWritable();
    const bytes = this.files.get(from);
    const exists = this.files.has(to) && !this.renameReplaces && 'exists';
    this.check('rename', from, (!bytes && 'missing') || exists || (from[0] !== to[0] && 'other drive'));
    this.files.delete(from);
    this.files.set(to, bytes);
  }

  remove(path: string) {
    this.checkWritable();
    this.check('remove', path, !this.files.has(path) && 'missing');
    this.files.delete(path);
  }
}
