import { type Placement, pointFrom, pointTo, vectorFrom, vectorTo } from '../../../model/placement';
import type { Vector3 } from '../../../model/scene';
import { PropertyValueType } from '../enums';
import { type Project, type Slot, streamOf } from '../project';
import {
  ANCHOR,
  EFFECTS_MATCH_NAME,
  EFFECTS_NAMES,
  type GroupSpec,
  groupsOf,
  isAimed,
  type Names,
  TRANSFORM,
} from '../specs';
import type { CompState, EffectState, LayerState, Value } from '../state';
import { worldPlacement } from '../transforms';
import { layerSlot, valueAt } from '../values';
import { plain, vector } from './maths';

/** The property whose expression is running, and when. */
export interface Moment {
  readonly project: Project;
  readonly slot: Slot;
  readonly time: number;
}

type Getters = Record<string, () => unknown>;
type Key = string | number;

function withGetters<Target extends object>(target: Target, getters: Getters): Target {
  for (const [name, get] of Object.entries(getters))
    Object.defineProperty(target, name, { get, configurable: true });
  return target;
}

/** By index from 1, by match name, or by display name in the application's language alone. */
function pick<Item>(what: string, items: readonly Item[], key: Key, names: (item: Item) => string[]): Item {
  const wanted = plain(key);
  const found =
    typeof wanted === 'number'
      ? items[wanted - 1]
      : items.find((item) => names(item).includes(String(wanted)));
  if (!found) throw new Error(`The ${what} "${key}" is missing or does not exist.`);
  return found;
}

function namesIn({ project }: Moment) {
  return ({ matchName, names }: { matchName: string; names: Names }): string[] => [
    matchName,
    project.localised(names),
  ];
}

/** A property that reads itself gets the value beneath its expression. A 2D layer's vectors have two parts. */
export function valueFor(moment: Moment, slot: Slot, time: number): Value {
  const own = moment.slot;
  const isOwn = own.layer === slot.layer && own.effect === slot.effect && own.spec === slot.spec;
  const value = valueAt(moment.project, slot, time, isOwn);
  const flat = !slot.effect && !slot.layer.threeD && typeof value === 'object';
  return flat ? value.slice(0, 2) : value;
}

export function propertyObject(moment: Moment, slot: Slot): object {
  const value = valueFor(moment, slot, moment.time);
  if (slot.spec.type === PropertyValueType.LAYER_INDEX) {
    const layer = moment.project.layer(Number(value));
    if (!layer) throw new Error('The layer control is set to None.');
    return layerObject(moment, layer);
  }
  const { keys } = streamOf(slot);
  return Object.assign(typeof value === 'object' ? [...value] : (Object(value) as object), {
    value,
    numKeys: keys.length,
    valueAtTime: (time: unknown) => valueFor(moment, slot, Number(time)),
    key: (index: number) => ({ ...pick('key', keys, index, () => []), index }),
  });
}

function groupGetters(moment: Moment, layer: LayerState, { properties }: GroupSpec): Getters {
  const getters: Getters = {};
  for (const spec of properties) {
    const name = spec.matchName === ANCHOR && isAimed(layer) ? 'pointOfInterest' : spec.attribute;
    if (name) getters[name] = () => propertyObject(moment, { layer, spec });
  }
  if (properties === TRANSFORM.properties) {
    getters.rotation = () => propertyObject(moment, layerSlot(layer, 'ADBE Rotate Z'));
  }
  return getters;
}

function groupObject(moment: Moment, layer: LayerState, group: GroupSpec): object {
  const find = (key: Key): object =>
    propertyObject(moment, { layer, spec: pick('property', group.properties, key, namesIn(moment)) });
  return withGetters(find, groupGetters(moment, layer, group));
}

function effectObject(moment: Moment, layer: LayerState, effect: EffectState): object {
  const { parameters } = moment.project.effectSpec(effect);
  const param = (key: Key): object =>
    propertyObject(moment, { layer, effect, spec: pick('property', parameters, key, namesIn(moment)) });
  return withGetters(param, { param: () => param, name: () => effect.name, active: () => effect.enabled });
}

const WHITE_AT_DEPTH: Partial<Record<number, number>> = { 8: 255, 16: 32768 };

/** An 8 or 16-bit project holds whole numbers from black to white. A mean of several pixels may lie between two. */
function atDepth(color: readonly number[], bits: number, isOnePixel: boolean): number[] {
  const white = WHITE_AT_DEPTH[bits];
  if (!white) return [...color];
  const clipped = color.map((part) => Math.min(Math.max(part, 0), 1));
  return isOnePixel ? clipped.map((part) => Math.round(part * white) / white) : clipped;
}

function sampler({ project, time: now }: Moment, layer: LayerState) {
  return (point: unknown, radius: unknown = [0.5, 0.5], after = true, time = now): number[] => {
    const source = project.sourceInfo(layer);
    if (!source) throw new Error('The stand-in can sample only footage and comps.');
    const [[x, y], [across, down]] = [vector(point), vector(radius)];
    if (!(across > 0 && down > 0)) throw new Error('The radius of sampleImage must be more than 0.');
    const postEffect = after && layer.effects.some((effect) => effect.enabled);
    const item = project.sourceOf(layer);
    const solid = item?.type === 'footage' && item.color && !postEffect ? [...item.color, 1] : undefined;
    const area = { point: [x, y], radius: [across, down] } as const;
    const query = { comp: layer.comp, layer: layer.id, source, ...area, time, postEffect };
    const color = solid ?? project.installation.media.sampleImage(query);
    return atDepth(color, project.state.bitsPerChannel, Math.max(across, down) <= 0.5);
  };
}

export function layerObject(moment: Moment, layer: LayerState): object {
  const { project } = moment;
  const effect = (key: Key): object =>
    effectObject(
      moment,
      layer,
      pick('effect', layer.effects, key, ({ name, matchName }) => [name, matchName]),
    );
  const find = (key: Key): object =>
    key === EFFECTS_MATCH_NAME || key === project.localised(EFFECTS_NAMES)
      ? effect
      : groupObject(moment, layer, pick('property', groupsOf(layer), key, namesIn(moment)));
  const space =
    (convert: (placement: Placement, value: Vector3) => Vector3) =>
    () =>
    (value: unknown, time = moment.time): Vector3 =>
      convert(worldPlacement(project, layer, time), vector(value));
  const getters: Getters = {
    name: () => project.nameOf(layer),
    index: () => project.indexOf(layer),
    enabled: () => layer.enabled,
    active: () => layer.enabled && moment.time >= layer.inPoint && moment.time < layer.outPoint,
    inPoint: () => layer.inPoint,
    outPoint: () => layer.outPoint,
    startTime: () => layer.startTime,
    hasParent: () => project.layer(layer.parent) !== undefined,
    parent: () =>
      layerObject(moment, pick('parent', [project.layer(layer.parent)], 1, () => []) as LayerState),
    ...(!isAimed(layer) && {
      width: () => project.sizeOf(layer).width,
      height: () => project.sizeOf(layer).height,
      effect: () => effect,
      sampleImage: () => sampler(moment, layer),
    }),
    toWorld: space(pointFrom),
    fromWorld: space(pointTo),
    toWorldVec: space(vectorFrom),
    fromWorldVec: space(vectorTo),
  };
  for (const group of groupsOf(layer)) {
    Object.assign(getters, groupGetters(moment, layer, group));
    getters[group.attribute] = () => groupObject(moment, layer, group);
  }
  return withGetters(find, getters);
}

/** Of several layers or comps with one name, an expression gets the first. */
export function compObject(moment: Moment, comp: CompState): object {
  const { project } = moment;
  const { name, width, height, duration, pixelAspect, frameRate, layers } = comp;
  const layer = (key: Key): object =>
    layerObject(
      moment,
      pick('layer', layers, key, (each) => [project.nameOf(each)]),
    );
  return {
    name,
    width,
    height,
    duration,
    pixelAspect,
    frameDuration: 1 / frameRate,
    numLayers: layers.length,
    layer,
  };
}

export function compNamed(moment: Moment, name: string): object {
  return compObject(
    moment,
    pick('comp', moment.project.comps, name, (comp) => [comp.name]),
  );
}
