import type {
  EffectDetail,
  HostValue,
  LayerInfo,
  PixelRequest,
  Plan,
  PlanResult,
  ProjectInfo,
  PropertyRef,
  ScanScope,
} from '../model/project';

export interface HostStatus {
  /** After Effects' own, such as "25.2x131". */
  readonly hostVersion: string;
  readonly effect: 'current' | 'older' | 'missing';
  readonly effectVersion?: string;
  /** Why the panel cannot do all its work here, and what to do about it. */
  readonly problem?: string;
}

export interface HostTheme {
  /** Red, green and blue, from 0 to 255. */
  readonly background: readonly [number, number, number];
  readonly accent?: readonly [number, number, number];
  readonly dark: boolean;
}

export interface FolderEntry {
  readonly name: string;
  readonly kind: 'file' | 'folder';
  /** Milliseconds since 1970. */
  readonly modified: number;
}

export interface HostFolders {
  /** Normality's own folder in the user's application data. It may not exist yet. */
  readonly userData: string;
  /** Where the panel is installed. */
  readonly extension: string;
}

/** Paths are absolute, with forward slashes on every system. A cancelled dialog gives nothing. */
export interface Files {
  folders(): Promise<HostFolders>;
  /** Undefined if there is no such folder. */
  list(folder: string): Promise<FolderEntry[] | undefined>;
  /** Refuses a file over `maxBytes`, without reading it if the host can tell its size. */
  read(path: string, maxBytes?: number): Promise<Uint8Array>;
  /** Makes missing folders. A failure or a kill leaves the old file or the new one whole. Text is written as UTF-8. */
  write(path: string, content: Uint8Array | string): Promise<void>;
  /** Makes missing folders, and refuses to replace a file. */
  move(from: string, to: string): Promise<void>;
  remove(path: string): Promise<void>;
  chooseFolder(title: string): Promise<string | undefined>;
  /** Extensions have no dot. */
  chooseFiles(title: string, extensions: readonly string[]): Promise<string[]>;
  chooseSavePath(title: string, fileName: string): Promise<string | undefined>;
}

/** All that the panel knows of After Effects. Calls run in order, and reject with a `HostError`. */
export interface Bridge {
  readonly kind: 'cep' | 'uxp' | 'playground';
  readonly files: Files;
  status(): Promise<HostStatus>;
  /** One host call. If `previous` is of the same scope and still true, it is itself the result. */
  scan(scope: ScanScope, previous?: ProjectInfo): Promise<ProjectInfo>;
  /** These layers, by id, with every key of every property. */
  readLayers(ids: readonly number[]): Promise<LayerInfo[]>;
  readEffects(effects: readonly { layer: number; effect: number }[]): Promise<EffectDetail[]>;
  /** For each request, the property's value at each time, after any expression. */
  sampleProperties(
    requests: readonly { property: PropertyRef; times: readonly number[] }[],
  ): Promise<HostValue[][]>;
  /** For each request, red, green, blue and alpha at each point in turn. Leaves nothing behind. */
  samplePixels(requests: readonly PixelRequest[]): Promise<number[][]>;
  /** The comp at its playhead, as a PNG file. */
  captureFrame(comp: number): Promise<Uint8Array>;
  apply(plan: Plan): Promise<PlanResult>;
  /** Calls `listener` now and on each change. Returns a function that stops it. */
  watchTheme(listener: (theme: HostTheme) => void): () => void;
  /** Calls `listener` when it is worth scanning again: after each `apply`, and on focus. */
  watchProject(listener: () => void): () => void;
}
