import type { CommandName, HostCommands, Reply } from '../model/project';
import { HostError } from './host-error';

/** Runs one host command and gives its reply as text. */
export type Send = (name: CommandName, args: unknown) => Promise<string>;

export type Call = <Name extends CommandName>(
  name: Name,
  args: HostCommands[Name]['args'],
) => Promise<HostCommands[Name]['result']>;

/** Long, because After Effects runs a script only when it is idle, and a big project takes a while. */
export const DEFAULT_TIMEOUT_MS = 120_000;

function noReply(name: CommandName, what: string): HostError {
  const advice =
    name === 'apply'
      ? 'The change may or may not have been made: look at the project before you try again.'
      : 'Close any dialog that is open in it, and try again.';
  return new HostError('unknown', `After Effects ${what}. ${advice}`);
}

function parseReply(text: string): Reply<unknown> | undefined {
  try {
    const reply = JSON.parse(text) as { ok?: unknown; message?: unknown } | null;
    const isWhole = reply?.ok === true || (reply?.ok === false && typeof reply.message === 'string');
    return isWhole ? (reply as Reply<unknown>) : undefined;
  } catch {
    return undefined;
  }
}

async function exchange(send: Send, timeoutMs: number, name: CommandName, args: unknown): Promise<unknown> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(noReply(name, 'did not answer')), timeoutMs);
  });
  const text = await Promise.race([send(name, args), late])
    .catch((error: unknown) => {
      throw error instanceof HostError ? error : noReply(name, `could not be reached (${String(error)})`);
    })
    .finally(() => clearTimeout(timer));
  const reply = parseReply(text);
  if (!reply) throw noReply(name, 'gave no proper answer');
  if (!reply.ok) throw new HostError(reply.code, reply.message);
  return reply.result;
}

/** Calls go one at a time, in order. None is ever sent twice: a write that seems lost may have happened. */
export function createCaller(send: Send, timeoutMs = DEFAULT_TIMEOUT_MS): Call {
  let queue: Promise<unknown> = Promise.resolve();
  return (name, args) => {
    const result = queue.then(() => exchange(send, timeoutMs, name, args));
    queue = result.catch(() => undefined);
    return result as Promise<never>;
  };
}
