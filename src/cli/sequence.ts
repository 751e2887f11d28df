import { describeError } from '../engine';
import type { Reporter } from './reporter';

/** One being read, one being shaded and one being written. */
const FRAMES_IN_FLIGHT = 3;
/** This many in a row point to the job or the disk, not to the frames. */
const MAX_FAILURES_IN_A_ROW = 10;

export interface SequenceResult {
  readonly rendered: number;
  readonly failed: readonly number[];
}

/** Overlaps frames, so that reading and writing go on during shading. One bad frame does not stop the rest. */
export async function renderSequence(
  frames: readonly number[],
  renderFrame: (frame: number) => Promise<unknown>,
  reporter: Reporter,
): Promise<SequenceResult> {
  const start = performance.now();
  const failed: number[] = [];
  let [next, rendered, failuresInARow] = [0, 0, 0];

  async function work(): Promise<void> {
    while (next < frames.length && failuresInARow < MAX_FAILURES_IN_A_ROW) {
      const frame = frames[next++];
      try {
        await renderFrame(frame);
        rendered++;
        failuresInARow = 0;
      } catch (error) {
        reporter.error(`Frame ${frame}: ${describeError(error)}`);
        failed.push(frame);
        failuresInARow++;
      }
      reporter.progress(rendered + failed.length, frames.length, frame, (performance.now() - start) / 1000);
    }
  }

  await Promise.all(Array.from({ length: FRAMES_IN_FLIGHT }, work));
  reporter.clearProgress();
  return { rendered, failed: failed.sort((a, b) => a - b) };
}
