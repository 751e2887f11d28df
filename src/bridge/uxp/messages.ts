import type { HostErrorCode } from '../host-error';
import type { Files, HostTheme } from '../types';

/** What the plug-in does for its webview. Messages are JSON, so a file's bytes travel as Base64. */
export interface PlugInService extends Omit<Files, 'read' | 'write'> {
  command(name: string, args: unknown): Promise<string>;
  theme(): Promise<HostTheme>;
  read(path: string, maxBytes: number | null): Promise<string>;
  write(path: string, base64: string): Promise<void>;
}

export interface Request {
  readonly id: number;
  readonly method: keyof PlugInService;
  readonly args: readonly unknown[];
}

export type Response =
  | { readonly id: number; readonly result?: unknown; readonly error?: undefined }
  | { readonly id: number; readonly error: { readonly code: HostErrorCode; readonly message: string } };

export type Notice = { readonly event: 'theme'; readonly theme: HostTheme };

interface Messages {
  addEventListener(type: 'message', listener: (event: { data?: unknown; source?: unknown }) => void): void;
}

/** The other side: the webview element in the plug-in, and `uxpHost` in the webview. */
export interface Peer extends Partial<Messages> {
  postMessage(message: string): void;
}

function parse(data: unknown): object | undefined {
  try {
    const message: unknown = typeof data === 'string' ? JSON.parse(data) : data;
    return typeof message === 'object' && message !== null ? message : undefined;
  } catch {
    return undefined;
  }
}

/** Adobe's pages have messages arrive on the window in one place and on the peer in another, so both are heard. */
export function listen(view: Messages, peer: Peer, listener: (message: object) => void): void {
  const hear = (data: unknown): void => {
    const message = parse(data);
    if (message) listener(message);
  };
  peer.addEventListener?.('message', ({ data }) => hear(data));
  view.addEventListener('message', ({ data, source }) => source === peer && hear(data));
}
