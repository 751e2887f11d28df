import { fromBase64, toBase64 } from '../base64';
import { bridgeOver, watchWindowFocus } from '../bridge';
import { HostError } from '../host-error';
import type { Bridge, Files, HostTheme } from '../types';
import { type Notice, listen, type PlugInService, type Peer, type Request, type Response } from './messages';

type Ask = <Method extends keyof PlugInService>(
  method: Method,
  ...args: Parameters<PlugInService[Method]>
) => ReturnType<PlugInService[Method]>;

function connect(view: Window, onNotice: (notice: Notice) => void): Ask {
  const { uxpHost: plugIn } = view as Window & { uxpHost: Peer };
  const waiting = new Map<number, (response: Response) => void>();
  // A reloaded page must not take the answers meant for the one before it.
  let lastId = Date.now() * 1000;
  listen(view, plugIn, (heard) => {
    const message = heard as Response | Notice;
    if ('event' in message) onNotice(message);
    else waiting.get(message.id)?.(message);
  });
  return (method, ...args) =>
    new Promise((resolve, reject) => {
      const request: Request = { id: ++lastId, method, args };
      waiting.set(request.id, (response) => {
        waiting.delete(request.id);
        if (response.error) reject(new HostError(response.error.code, response.error.message));
        else resolve(response.result);
      });
      plugIn.postMessage(JSON.stringify(request));
    }) as never;
}

function filesThrough(ask: Ask): Files {
  return {
    folders: () => ask('folders'),
    list: (folder) => ask('list', folder),
    read: async (path, maxBytes) => fromBase64(await ask('read', path, maxBytes ?? null)),
    write: (path, content) => ask('write', path, toBase64(content)),
    move: (from, to) => ask('move', from, to),
    remove: (path) => ask('remove', path),
    chooseFolder: (title) => ask('chooseFolder', title),
    chooseFiles: (title, extensions) => ask('chooseFiles', title, extensions),
    chooseSavePath: (title, fileName) => ask('chooseSavePath', title, fileName),
  };
}

/** The bridge of a panel in the UXP plug-in's webview. Experimental, like UXP in After Effects. */
export function createUxpBridge(view: Window = window): Bridge {
  const themeListeners = new Set<(theme: HostTheme) => void>();
  const ask = connect(view, ({ theme }) => {
    for (const listener of themeListeners) listener(theme);
  });
  return bridgeOver({
    kind: 'uxp',
    files: filesThrough(ask),
    send: (name, args) => ask('command', name, args),
    watchFocus: (listener) => watchWindowFocus(view, listener),
    watchTheme(listener) {
      themeListeners.add(listener);
      void ask('theme').then((theme) => themeListeners.has(listener) && listener(theme));
      return () => void themeListeners.delete(listener);
    },
  });
}
