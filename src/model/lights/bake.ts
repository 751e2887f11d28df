import type { CompSummary, Edit, HostKeyframe, HostValue, PropertyRef } from '../project';
import { componentsOf, isSame } from './light-plan';

/** The part of the bridge that reads properties over time. */
export interface PropertySource {
  sampleProperties(
    requests: readonly { property: PropertyRef; times: readonly number[] }[],
  ): Promise<HostValue[][]>;
}

/** After Effects evaluates each on its main thread; this many take about a minute. */
const MAX_SAMPLES = 500_000;

function frameTimes({ duration, frameRate }: CompSummary): number[] {
  return Array.from(
    { length: Math.max(1, Math.round(duration * frameRate)) },
    (_, frame) => frame / frameRate,
  );
}

const TOLERANCE = 1e-4;

/** Linear keys through every sample, less those on a straight run. A value that never changes gives one. */
export function keysThrough(times: readonly number[], values: readonly HostValue[]): HostKeyframe[] {
  const keyAt = (at: number): HostKeyframe => ({
    time: times[at],
    value: values[at],
    inType: 'linear',
    outType: 'linear',
  });
  if (values.every((value) => isSame(value, values[0]))) return [keyAt(0)];
  const keys = [keyAt(0)];
  // A run is followed along its first step, so that errors cannot add up along a slow curve.
  for (let start = 0, at = 2; at < values.length; at++) {
    const [first, second, actual] = [start, start + 1, at].map((index) => componentsOf(values[index]));
    const steps = (times[at] - times[start]) / (times[start + 1] - times[start]);
    if (
      actual.every(
        (part, axis) => Math.abs(first[axis] + (second[axis] - first[axis]) * steps - part) <= TOLERANCE,
      )
    )
      continue;
    start = at - 1;
    keys.push(keyAt(start));
  }
  return [...keys, keyAt(values.length - 1)];
}

/** Each property's value at every frame of its comp, as keys. */
export async function bakeProperties(
  source: PropertySource,
  properties: readonly { readonly property: PropertyRef; readonly comp: CompSummary }[],
): Promise<HostKeyframe[][]> {
  const requests = properties.map(({ property, comp }) => ({ property, times: frameTimes(comp) }));
  const count = requests.reduce((sum, { times }) => sum + times.length, 0);
  if (count > MAX_SAMPLES) {
    throw new Error(
      `That means baking ${count} values, and the limit is ${MAX_SAMPLES}. Choose fewer lights at a time.`,
    );
  }
  const answers = count === 0 ? [] : await source.sampleProperties(requests);
  return answers.map((values, index) => keysThrough(requests[index].times, values));
}

/** A path through baked points runs straight between them, rather than swinging past. */
function straightened(key: HostKeyframe): HostKeyframe {
  const none = componentsOf(key.value).map(() => 0);
  return { ...key, inTangent: none, outTangent: none, spatialAutoBezier: false };
}

const SPATIAL = ['position', 'pointOfInterest', 'anchorPoint'];

/** Replaces a property's keys and expression with baked keys, or with its value if there is but one. */
export function bakedEdit(property: PropertyRef, keys: readonly HostKeyframe[]): Edit {
  if (keys.length === 1)
    return { op: 'setValue', property, value: keys[0].value, ifKeyed: 'replace', ifDriven: 'replace' };
  const isSpatial = 'name' in property && SPATIAL.includes(property.name);
  return {
    op: 'setKeys',
    property,
    keys: isSpatial ? keys.map(straightened) : keys,
    replace: true,
    ifDriven: 'replace',
  };
}
