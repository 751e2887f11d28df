import { quote } from '../model/suggest';

const MAX_FRAMES = 1_000_000;

/** OpenCue gives a falling range a negative step. A colon is refused: a step in Deadline, an order in OpenCue. */
const RANGE = /^(-?\d{1,9})(?:-(-?\d{1,9})(?:x-?(\d{1,9}))?)?$/;

/** Reads frames as farm managers write them, such as 1-100, 1-100x2 or 1,5,10-20; each comes once. */
export function parseFrames(text: string): number[] {
  const ranges = text.split(',').map((part) => {
    const match = RANGE.exec(part.trim());
    const [first, last, step] = [match?.[1], match?.[2] ?? match?.[1], match?.[3] ?? 1].map(Number);
    if (!match || step === 0) {
      throw new Error(`${quote(part)} is not a frame range; write 12, 1-100, 1-100x2 or 1,5,10-20.`);
    }
    return {
      first,
      step: last < first ? -step : step,
      length: Math.floor(Math.abs(last - first) / step) + 1,
    };
  });
  const count = ranges.reduce((sum, { length }) => sum + length, 0);
  if (count > MAX_FRAMES) throw new Error(`That is ${count} frames; the limit is ${MAX_FRAMES}.`);
  const frames = ranges.flatMap(({ first, step, length }) =>
    Array.from({ length }, (_, at) => first + at * step),
  );
  return [...new Set(frames)];
}
