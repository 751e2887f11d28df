import { HOST_GLOBAL } from '../model/project';
import { bridgeOver, type Transport } from './bridge';
import type { Send } from './caller';
import { HostError } from './host-error';
import type { Bridge } from './types';

/** A host that runs ExtendScript: CEP, or the playground's stand-in. */
export interface ScriptHost extends Omit<Transport, 'send'> {
  readonly evalScript: (script: string) => Promise<string>;
  /** The bundle's file, to be loaded if the engine turns out not to have it. */
  readonly bundlePath?: string;
}

const NOT_LOADED = 'not loaded';

/** Data as an ExtendScript literal, in ASCII alone. That also escapes U+2028, which would end a line there. */
export function toLiteral(value: unknown): string {
  return JSON.stringify(value).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** ExtendScript's File, which reads a percent sign as the start of an escape. */
export const fileLiteral = (path: string): string => `new File(${toLiteral(path.replaceAll('%', '%25'))})`;

export function createBridge({ evalScript, bundlePath, ...transport }: ScriptHost): Bridge {
  const send: Send = async (name, args) => {
    const call = `${HOST_GLOBAL}.call(${toLiteral(name)}, ${toLiteral(args)})`;
    const script = `typeof ${HOST_GLOBAL} === "undefined" ? "${NOT_LOADED}" : ${call}`;
    let reply = await evalScript(script);
    // Nothing has run, so even a write may be sent again.
    if (reply === NOT_LOADED && bundlePath !== undefined) {
      await evalScript(`$.evalFile(${fileLiteral(bundlePath)})`);
      reply = await evalScript(script);
    }
    if (reply !== NOT_LOADED) return reply;
    throw new HostError('refused', "Normality's script did not load. Reopen the panel, or install it again.");
  };
  return bridgeOver({ ...transport, send });
}
