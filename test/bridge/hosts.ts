// Stand-ins for CEP and UXP, with only what Adobe documents of each.
import { runInNewContext } from 'node:vm';
import { buildUxpHost } from '../../scripts/jsx/build';
import { createCepBridge, createUxpBridge } from '../../src/bridge';
import { StandIn } from '../../src/playground/host';
import { shippedBundle, TINY_PNG } from '../host/support';
import { FakeDisk } from './fake-disk';

export const USER = 'C:/Users/Zoë 100%';
const MODIFIED = new Date(1e12);
const backslashed = (path: string) => path.replaceAll('/', '\\');

function machine(disk: FakeDisk, bundle?: string) {
  const media = {
    footageSize: (path: string) => (disk.files.has(path) ? { width: 8, height: 8 } : undefined),
    saveFrame: (_comp, _time, path: string) => disk.write(path, TINY_PNG),
  };
  /** What the user picks in the next dialog; nothing cancels it. */
  const picks: string[] = [];
  return { disk, host: new StandIn({ bundle, media }), picks, pick: () => picks.splice(0).map(backslashed) };
}

function cepFileSystem({ disk, pick }: ReturnType<typeof machine>) {
  const codes = { missing: 3, 'read-only': 6, 'full disk': 7, exists: 10 };
  const outcome =
    (work) =>
    (...args) => {
      try {
        return { err: 0, data: work(...args) };
      } catch (error) {
        return { err: codes[error.message] ?? 1 };
      }
    };
  const encoding = (name: string) => (name === 'Base64' ? 'base64' : 'utf8');
  return {
    stat: outcome((path) => {
      const isFolder = disk.isFolder(path);
      return { isDirectory: () => isFolder, mtime: MODIFIED };
    }),
    readdir: outcome((path) => disk.names(path)),
    readFile: outcome((path, name) => Buffer.from(disk.read(path)).toString(encoding(name))),
    writeFile: outcome((path, data, name) => disk.write(path, Buffer.from(data, encoding(name)))),
    makedir: outcome((path) => disk.makeFolder(path)),
    rename: outcome((from, to) => disk.rename(from, to)),
    deleteFile: outcome((path) => disk.remove(path)),
    showOpenDialogEx: outcome(pick),
    showSaveDialogEx: outcome(() => pick()[0] ?? ''),
  };
}

export async function openCep({ platform = 'Windows NT 10.0', preloaded = true } = {}) {
  const bundle = await shippedBundle();
  const parts = machine(new FakeDisk(), preloaded ? bundle : undefined);
  const { host } = parts;
  host.engine.global.$.evalFile = ({ fsName }) =>
    fsName === `${USER}/extension/jsx/index.js` && host.evalScript(bundle);
  Object.defineProperty(host.engine.global.File.prototype, 'length', {
    get() {
      return parts.disk.files.get(this.fsName)?.length ?? -1;
    },
  });
  const events = new EventTarget();
  const keys = [];
  let level = 35;
  const runtime = {
    evalScript: (script: string, callback) => void setImmediate(() => callback(host.evalScript(script))),
    getHostEnvironment: () =>
      JSON.stringify({
        appSkinInfo: { panelBackgroundColor: { color: { red: level, green: level, blue: level } } },
      }),
    getSystemPath: (type: string) => encodeURI(`file:///${USER}/${type}`),
    registerKeyEventsInterest: (json: string) => keys.push(...JSON.parse(json)),
    addEventListener: events.addEventListener.bind(events),
    removeEventListener: events.removeEventListener.bind(events),
  };
  const view = Object.assign(new EventTarget(), {
    __adobe_cep__: runtime,
    cep: { fs: cepFileSystem(parts) },
    navigator: { userAgent: `Mozilla/5.0 (${platform}) Chrome/88.0` },
  });
  const lighten = () => {
    level = 240;
    events.dispatchEvent(new Event('com.adobe.csxs.events.ThemeColorChanged'));
  };
  return { ...parts, view, keys, lighten, bridge: createCepBridge(view) };
}

function uxpModules({ disk, host, pick }: ReturnType<typeof machine>) {
  const local = (url: string) => /^file:\/([A-Z]:.*)$/.exec(url)[1];
  const entries = () => pick().map((nativePath) => ({ nativePath }));
  const folder = (name: string) => async () => ({ nativePath: backslashed(`${USER}/${name}/`) });
  return {
    aftereffects: host.uxpModule(),
    fs: {
      async lstat(url) {
        const isFolder = disk.isFolder(local(url));
        return { isDirectory: () => isFolder, mtime: MODIFIED, size: disk.files.get(local(url))?.length };
      },
      readdir: async (url) => disk.names(local(url)),
      readFile: async (url) => Uint8Array.from(disk.read(local(url))).buffer,
      writeFile: async (url, data) => disk.write(local(url), Uint8Array.from(data)),
      mkdir: async (url) => disk.makeFolder(local(url)),
      rename: async (from, to) => disk.rename(local(from), local(to)),
      unlink: async (url) => disk.remove(local(url)),
    },
    uxp: {
      storage: {
        localFileSystem: {
          getDataFolder: folder('userData'),
          getPluginFolder: folder('extension'),
          getFolder: async () => entries()[0] ?? null,
          getFileForOpening: async () => entries(),
          getFileForSaving: async () => entries()[0] ?? null,
        },
      },
    },
  };
}

/** `arrivesOn` says where a message is heard: Adobe's pages name both the window and the peer. */
export async function openUxp({ arrivesOn = ['window'] } = {}) {
  const parts = machine(new FakeDisk(true));
  const [view, plugInWindow, webview, uxpHost] = Array.from({ length: 4 }, () => new EventTarget());
  const poster = (targets: { window: EventTarget; peer: EventTarget }) => (message) => {
    const fields = { data: JSON.parse(JSON.stringify(message)), source: targets.peer };
    setImmediate(() =>
      arrivesOn.forEach((name) => targets[name].dispatchEvent(Object.assign(new Event('message'), fields))),
    );
  };
  webview.postMessage = poster({ window: view, peer: uxpHost });
  uxpHost.postMessage = poster({ window: plugInWindow, peer: webview });
  const themeListeners = [];
  let theme = 'darkest';
  const modules = uxpModules(parts);
  runInNewContext(await buildUxpHost(), {
    require: (name: string) => modules[name],
    window: plugInWindow,
    document: {
      querySelector: (selector: string) => (selector === 'webview' ? webview : null),
      theme: {
        getCurrent: () => theme,
        onUpdated: { addListener: (listener) => themeListeners.push(listener) },
      },
    },
    atob,
    btoa,
    Date,
  });
  const lighten = () => {
    theme = 'light';
    for (const listener of themeListeners) listener();
  };
  return { ...parts, view, lighten, bridge: createUxpBridge(Object.assign(view, { uxpHost })) };
}
