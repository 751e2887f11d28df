import { fromBase64, toBase64 } from '../base64';
import { type Disk, filesOn } from '../disk';
import { HostError } from '../host-error';
import { withSlashes } from '../paths';
import type { HostTheme } from '../types';
import type { Entry, UxpFileSystem, UxpStorage } from './api';
import { listen, type Peer, type PlugInService, type Request, type Response } from './messages';

export interface PlugInParts {
  readonly fs: UxpFileSystem;
  readonly storage: UxpStorage;
  readonly command: (name: string, args: unknown) => string;
  readonly theme: () => HostTheme;
}

/** With its scheme, so that a drive letter is not taken for one. */
const url = (path: string): string => `file:${path.startsWith('/') ? '' : '/'}${path}`;

function diskOf(fs: UxpFileSystem): Disk {
  return {
    async stat(path) {
      const found = await fs.lstat(url(path)).catch(() => undefined);
      if (!found) return undefined;
      // UXP has no stat that follows links, and a team's folder is often one.
      const linked = found.isSymbolicLink?.() && (await fs.readdir(url(path)).catch(() => undefined));
      const kind = found.isDirectory() || linked ? 'folder' : 'file';
      return { kind, modified: new Date(found.mtime).getTime() || 0 };
    },
    size: async (path) => (await fs.lstat(url(path)).catch(() => undefined))?.size,
    names: (folder) => fs.readdir(url(folder)),
    read: async (path) => new Uint8Array(await fs.readFile(url(path), {})),
    write: (path, content) => fs.writeFile(url(path), content, {}),
    makeFolder: (path) => fs.mkdir(url(path), {}),
    rename: (from, to) => fs.rename(url(from), url(to)),
    remove: (path) => fs.unlink(url(path)),
  };
}

function pathOf({ nativePath }: Entry): string {
  return withSlashes(nativePath).replace(/\/$/, '');
}

export function createService({ fs, storage, command, theme }: PlugInParts): PlugInService {
  const files = filesOn(diskOf(fs));
  const chosen = (entry: Entry | null | undefined): string | undefined => (entry ? pathOf(entry) : undefined);
  return {
    ...files,
    command: (name, args) => Promise.resolve(command(name, args)),
    theme: () => Promise.resolve(theme()),
    read: async (path, maxBytes) => toBase64(await files.read(path, maxBytes ?? undefined)),
    write: (path, base64) => files.write(path, fromBase64(base64)),
    folders: async () => ({
      userData: `${pathOf(await storage.getDataFolder())}/Normality`,
      extension: pathOf(await storage.getPluginFolder()),
    }),
    chooseFolder: async () => chosen(await storage.getFolder({})),
    chooseFiles: async (_title, extensions) =>
      ((await storage.getFileForOpening({ allowMultiple: true, types: [...extensions] })) ?? []).map(pathOf),
    chooseSavePath: async (_title, fileName) =>
      chosen(await storage.getFileForSaving(fileName, { types: fileName.split('.').slice(1).slice(-1) })),
  };
}

async function answer(service: PlugInService, { id, method, args }: Request): Promise<Response> {
  try {
    if (!Object.keys(service).includes(method))
      throw new HostError('refused', `The plug-in has no "${method}".`);
    return {
      id,
      result: await (service[method] as (...given: readonly unknown[]) => Promise<unknown>)(...args),
    };
  } catch (error) {
    return {
      id,
      error: { code: error instanceof HostError ? error.code : 'unknown', message: (error as Error).message },
    };
  }
}

export function serve(view: Window, webview: Peer, service: PlugInService): void {
  const answered = new Set<number>();
  listen(view, webview, (message) => {
    const request = message as Request;
    // One message may be heard twice, and a write must not be made twice.
    if (!('method' in message) || answered.has(request.id)) return;
    answered.add(request.id);
    void answer(service, request).then((response) => webview.postMessage(JSON.stringify(response)));
  });
}
