import type { Ease } from '../project';
import type { SavedKey } from './keyframe';
import { nearestFrame } from './navigate';

function faster(eases: readonly Ease[] | undefined, factor: number): Ease[] | undefined {
  return eases?.map(({ speed, influence }) => ({ speed: speed * factor, influence }));
}

/** Ease speeds are in units per second, so they follow any change of a key's units or spacing. */
function scaleSpeeds<Key extends SavedKey<unknown>>(key: Key, incoming: number, outgoing = incoming): Key {
  return {
    ...key,
    ...(key.inEase && { inEase: faster(key.inEase, incoming) }),
    ...(key.outEase && { outEase: faster(key.outEase, outgoing) }),
  };
}

interface Timing {
  /** Where time 0 of the saved keys goes. */
  readonly start: number;
  readonly frameRate: number;
  /** The rate at which the keys were set, if known. */
  readonly savedFrameRate?: number;
}

/**
 * Puts saved keys into a comp. At another frame rate each moves to the nearest frame, and its speeds change
 * so that every curve keeps its shape. Keys too close for that keep their exact times.
 */
export function placeKeys<Key extends SavedKey<unknown>>(keys: readonly Key[], timing: Timing): Key[] {
  const exact = keys.map((key) => ({ ...key, time: key.time + timing.start }));
  if (Math.abs((timing.savedFrameRate ?? 0) - timing.frameRate) < 1e-3) return exact;
  const times = exact.map(({ time }) => nearestFrame(time, timing.frameRate));
  if (new Set(times).size < times.length) return exact;

  const squeeze = (from: number, to: number): number => {
    const [first, last] = [Math.max(from, 0), Math.min(to, keys.length - 1)];
    return first === last ? 1 : (keys[last].time - keys[first].time) / (times[last] - times[first]);
  };
  return keys.map((key, at) => {
    const moved = { ...key, time: times[at] };
    // A continuous key has one speed for both sides.
    return key.continuous
      ? scaleSpeeds(moved, squeeze(at - 1, at + 1))
      : scaleSpeeds(moved, squeeze(at - 1, at), squeeze(at, at + 1));
  });
}

function distance(from: unknown, to: unknown): number {
  const [start, end] = [[from].flat(), [to].flat()];
  return Math.hypot(...start.map((part, axis) => Number(end[axis]) - Number(part)));
}

/**
 * Gives keys other values, and each curve between them its old shape. `slope` is how fast the new value
 * changes with the old, for the tangents and speeds that two different values do not settle.
 */
export function mapKeys<Value>(
  keys: readonly SavedKey<Value>[],
  map: (value: Value) => Value,
  slope: number,
): SavedKey<Value>[] {
  const values = keys.map(({ value }) => map(value));
  const gain = (from: number, to: number): number => {
    const before = from < 0 || to >= keys.length ? 0 : distance(keys[from].value, keys[to].value);
    return before > 0 ? distance(values[from], values[to]) / before : slope;
  };
  const scaled = (tangent: readonly number[]): number[] => tangent.map((part) => part * slope);
  return keys.map((key, at) => ({
    ...scaleSpeeds(key, gain(at - 1, at), gain(at, at + 1)),
    value: values[at],
    ...(key.inTangent && { inTangent: scaled(key.inTangent) }),
    ...(key.outTangent && { outTangent: scaled(key.outTangent) }),
  }));
}
