import { stat } from 'node:fs/promises';
import { counted } from '../model/looks';
import { fillPattern, parsePattern } from './frame-pattern';
import { parseFrames } from './frame-range';
import type { Reporter } from './reporter';
import type { Shot } from './shot';

export interface PlanOptions {
  readonly output: string;
  readonly frames?: string;
  readonly skipExisting?: boolean;
}

export interface FramePlan {
  /** All that were asked for. A still is one frame without a number. */
  readonly frames: readonly (number | undefined)[];
  /** Those still to be rendered. */
  readonly wanted: readonly (number | undefined)[];
  readonly outputAt: (frame: number | undefined) => string;
}

/** A file is either whole or absent, since it is written atomically. Farm managers may leave empty placeholders. */
async function isFinished(path: string): Promise<boolean> {
  const status = await stat(path).catch(() => undefined);
  return status !== undefined && status.isFile() && status.size > 0;
}

/** Nothing for a still. */
function framesAskedFor(shot: Shot, options: PlanOptions, reporter: Reporter): readonly number[] | undefined {
  if (options.frames !== undefined) return parseFrames(options.frames);
  if (!shot.pattern) {
    // One # may well be part of a name, as in "take #2.png".
    if ((parsePattern(options.output)?.digits ?? 1) === 1) return undefined;
    throw new Error(
      "The output has a frame number but no input has. Write the input's number as ####, or give --frames.",
    );
  }
  const { frames } = shot;
  const [first, last] = [frames[0], frames[frames.length - 1]];
  const missing = last - first + 1 - frames.length;
  if (missing > 0)
    reporter.warn(`The sequence lacks ${counted(missing, 'frame')} between ${first} and ${last}.`);
  return frames;
}

export async function planFrames(shot: Shot, options: PlanOptions, reporter: Reporter): Promise<FramePlan> {
  const { output, skipExisting } = options;
  const numbers = framesAskedFor(shot, options, reporter);
  const pattern = numbers && parsePattern(output);
  if (!pattern && numbers && numbers.length > 1) {
    throw new Error(`The output needs a frame number for ${numbers.length} frames, as in lit.####.exr.`);
  }
  const outputAt: FramePlan['outputAt'] = (frame) =>
    pattern && frame !== undefined ? fillPattern(pattern, frame) : output;
  const frames = numbers ?? [undefined];
  const wanted: (number | undefined)[] = [];
  for (const frame of frames) if (!skipExisting || !(await isFinished(outputAt(frame)))) wanted.push(frame);
  if (wanted.length < frames.length)
    reporter.info(`Skipped ${counted(frames.length - wanted.length, 'finished frame')}.`);
  return { frames, wanted, outputAt };
}
