interface Timed {
  readonly time: number;
}

/** After Effects reports times as rounded fractions; this is well under a frame at any rate. */
export const SAME_TIME = 1e-4;

interface KeysAround {
  readonly previous?: number;
  /** The exact time of the key under the playhead. */
  readonly current?: number;
  readonly next?: number;
}

export function keysAround(keys: readonly Timed[], playhead: number): KeysAround {
  const times = keys.map(({ time }) => time);
  return {
    previous: times.filter((time) => time < playhead - SAME_TIME).pop(),
    current: times.find((time) => Math.abs(time - playhead) <= SAME_TIME),
    next: times.find((time) => time > playhead + SAME_TIME),
  };
}

export function nearestFrame(time: number, frameRate: number): number {
  return Math.round(time * frameRate) / frameRate;
}
