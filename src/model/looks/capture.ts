import { GROUPS, type LayerKey, type ParameterValue } from '../parameters';
import { fromHostValue } from '../project';
import { captureRig } from '../rigs';
import { type Look, LOOK_PARAMETERS, LOOK_VERSION, type LookParameter, MAP_KEYS } from './look';
import { mapLayerOf } from './map-layers';
import { addressOf, type DetailedTarget } from './targets';
import { inRange, sameValue } from './values';

interface CaptureOptions extends Pick<Look, 'name' | 'description' | 'tags' | 'thumbnail'> {
  readonly rig: boolean;
  readonly keyframes: boolean;
  /** Whether the project works in linear light. */
  readonly linear: boolean;
}

const STILL_IMAGE = /\.(png|jpe?g|tiff?|exr|hdr|tga|psd)$/i;

/** Drops the noise of 32-bit floats, which would make a file hard to read and edit. */
function tidy(row: LookParameter, value: ParameterValue): ParameterValue {
  const round = (part: number): number => Number(part.toPrecision(6));
  if (typeof value === 'object') return inRange(row, value.map(round) as unknown as ParameterValue);
  return typeof value === 'number' ? inRange(row, round(value)) : value;
}

/** The controls whose keys a look can hold. Keys beneath an expression do not say what is seen. */
export function keyedRows({ detail }: DetailedTarget): LookParameter[] {
  return LOOK_PARAMETERS.filter(
    ({ key }) => detail.properties[key]?.keys?.length && !detail.properties[key].expression,
  );
}

function captureKeys(target: DetailedTarget): Pick<Look, 'frameRate' | 'keyframes'> {
  const tracks = keyedRows(target).map((row) => ({
    row,
    keys: target.detail.properties[row.key]?.keys ?? [],
  }));
  if (tracks.length === 0) return {};
  const start = Math.min(...tracks.map(({ keys }) => keys[0].time));
  const entries = tracks.map(({ row, keys }): [string, unknown] => [
    row.key,
    keys.map((key) => ({ ...key, time: key.time - start, value: tidy(row, fromHostValue(row, key.value)) })),
  ]);
  return { frameRate: target.comp.frameRate, keyframes: Object.fromEntries(entries) };
}

/** The effect at the playhead as a look, without its maps: see `mapsInUse`. */
export function captureLook(target: DetailedTarget, options: CaptureOptions): Look {
  const { rig, keyframes, linear, ...about } = options;
  const { comp, detail } = target;
  // A length that is left out would not follow the comp's size.
  const isWorthStoring = (row: LookParameter): boolean =>
    !sameValue(detail.values[row.key], row.default) ||
    (row.kind === 'slider' && row.unit === 'px' && row.default !== 0);
  return {
    version: LOOK_VERSION,
    ...about,
    compSize: Math.max(comp.width, comp.height),
    ...(linear && { linear }),
    params: Object.fromEntries(
      LOOK_PARAMETERS.filter(isWorthStoring).map((row) => [row.key, tidy(row, detail.values[row.key])]),
    ),
    ...(keyframes && captureKeys(target)),
    ...(rig && { rig: captureRig(comp, addressOf(target)) }),
  };
}

interface MapInUse {
  readonly key: LayerKey;
  /** Undefined if the layer is not an image file, and so cannot travel with a look. */
  readonly file?: string;
}

/** The maps of the groups that are on, or are keyed to come on. */
export function mapsInUse(target: DetailedTarget): MapInUse[] {
  const { values, properties } = target.detail;
  const groups = GROUPS.filter(
    ({ enableKey }) => !enableKey || values[enableKey] || properties[enableKey]?.keyCount,
  );
  return MAP_KEYS.flatMap((key) => {
    const source = mapLayerOf(target, key)?.source;
    const isUsed = groups.some(({ parameters }) => parameters.some((row) => row.key === key));
    if (!isUsed || target.effect.layers[key] === undefined) return [];
    const isImage = source?.file !== undefined && !source.missing && STILL_IMAGE.test(source.file);
    return { key, file: isImage ? source.file.replaceAll('\\', '/') : undefined };
  });
}
