// The few calls of CEP's own that the panel makes, as CSInterface.js and CEPEngine_extensions.js declare them.

export interface CepRuntime {
  evalScript(script: string, callback: (reply: string) => void): void;
  /** JSON. */
  getHostEnvironment(): string;
  /** A file URI. */
  getSystemPath(type: 'userData' | 'extension'): string;
  /** JSON. */
  registerKeyEventsInterest(keys: string): void;
  addEventListener(type: string, listener: () => void): void;
  removeEventListener(type: string, listener: () => void): void;
}

export interface Outcome<Data = undefined> {
  /** 0 if it worked. */
  readonly err: number;
  readonly data: Data;
}

export interface CepFileSystem {
  stat(path: string): Outcome<{ isDirectory(): boolean; mtime: Date | string | number }>;
  readdir(path: string): Outcome<string[]>;
  readFile(path: string, encoding: 'Base64'): Outcome<string>;
  writeFile(path: string, data: string, encoding: 'Base64'): Outcome;
  makedir(path: string): Outcome;
  /** Refuses to replace a file. */
  rename(from: string, to: string): Outcome;
  deleteFile(path: string): Outcome;
  showOpenDialogEx(
    multiple: boolean,
    folder: boolean,
    title: string,
    initialPath: string,
    extensions: string[],
  ): Outcome<string[]>;
  showSaveDialogEx(
    title: string,
    initialPath: string,
    extensions: string[],
    fileName: string,
  ): Outcome<string>;
}

export interface CepWindow extends Window {
  readonly __adobe_cep__: CepRuntime;
  readonly cep: { readonly fs: CepFileSystem };
}
