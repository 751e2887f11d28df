import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, dirname } from 'node:path';

/** A file name with a place for the frame number. */
export interface FramePattern {
  readonly before: string;
  readonly after: string;
  readonly digits: number;
}

/** After Effects' [####], the usual ####, printf's %04d and Houdini's $F4. */
const PLACEHOLDER = /\[(#+)\]|(#+)|%(0\d\d|0?\d)?d|\$F(\d)?/g;

/** Only the last placeholder of the file's own name counts: a folder may be called "Shot #2". */
export function parsePattern(path: string): FramePattern | undefined {
  const name = basename(path);
  const match = [...name.matchAll(PLACEHOLDER)].at(-1);
  if (!match) return undefined;
  const start = path.lastIndexOf(name) + match.index;
  return {
    before: path.slice(0, start),
    after: path.slice(start + match[0].length),
    digits: (match[1] ?? match[2])?.length ?? Number(match[3] ?? match[4] ?? 1),
  };
}

/** An input that exists under its very name, such as "take #2.png", is no pattern. */
export function inputPattern(path: string): FramePattern | undefined {
  return existsSync(path) ? undefined : parsePattern(path);
}

/** As with printf, a minus sign takes the place of a digit. */
export function fillPattern({ before, after, digits }: FramePattern, frame: number): string {
  const sign = frame < 0 ? '-' : '';
  return before + sign + String(Math.abs(frame)).padStart(digits - sign.length, '0') + after;
}

export function inputAtFrame(path: string, frame: number | undefined): string {
  const pattern = inputPattern(path);
  return pattern && frame !== undefined ? fillPattern(pattern, frame) : path;
}

/** The frames that exist, in order. */
export async function framesOnDisk(pattern: FramePattern): Promise<number[]> {
  const sample = `${pattern.before}0`;
  const local = { ...pattern, before: basename(sample).slice(0, -1) };
  const names = await readdir(dirname(sample)).catch(() => []);
  return names
    .map((name) => ({
      name,
      frame: Number(name.slice(local.before.length, name.length - local.after.length)),
    }))
    .filter(({ name, frame }) => Number.isInteger(frame) && name === fillPattern(local, frame))
    .map(({ frame }) => frame)
    .sort((a, b) => a - b);
}
