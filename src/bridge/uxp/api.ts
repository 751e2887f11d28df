// The few parts of UXP that the plug-in uses, as Adobe documents them.

/** Node's Stats, of which a platform may lack some members. */
interface UxpStats {
  isDirectory(): boolean;
  isSymbolicLink?(): boolean;
  readonly mtime: Date | number;
  readonly size?: number;
}

export interface UxpFileSystem {
  lstat(url: string): Promise<UxpStats>;
  readdir(url: string): Promise<string[]>;
  readFile(url: string, options: object): Promise<ArrayBuffer>;
  writeFile(url: string, content: Uint8Array, options: object): Promise<void>;
  mkdir(url: string, options: object): Promise<void>;
  rename(from: string, to: string): Promise<void>;
  unlink(url: string): Promise<void>;
}

export interface Entry {
  readonly nativePath: string;
}

/** `require('uxp').storage.localFileSystem`. Its dialogs take no title. */
export interface UxpStorage {
  getDataFolder(): Promise<Entry>;
  getPluginFolder(): Promise<Entry>;
  getFolder(options: object): Promise<Entry | null>;
  getFileForOpening(options: { allowMultiple: true; types: string[] }): Promise<Entry[] | null>;
  getFileForSaving(name: string, options: { types: string[] }): Promise<Entry | null>;
}

export interface UxpTheme {
  getCurrent(): string;
  readonly onUpdated: { addListener(listener: () => void): void };
}
