import type {
  CompInfo,
  Edit,
  HostValue,
  LayerInfo,
  LayerPropertyName,
  Plan,
  PropertyState,
} from '../project';
import { POSITION_AXES, propertyLabel } from '../project';
import { quote } from '../suggest';
import { masterOf } from './link';

/** A layer of a scan, with the comp that holds it. */
export interface CompLayer {
  readonly comp: CompInfo;
  readonly layer: LayerInfo;
}

export interface Skipped {
  readonly name: string;
  /** Completes a sentence that starts with the name. */
  readonly reason: string;
}

/** What can be done, and what cannot. A light is changed in full or not at all. */
export interface LightPlan extends Plan {
  readonly skipped: readonly Skipped[];
}

/** Thrown while planning for one light, to leave it out. */
export class Skip extends Error {}

export function planEach<Item>(
  label: string,
  items: readonly Item[],
  nameOf: (item: Item) => string,
  editsFor: (item: Item) => readonly Edit[],
): LightPlan {
  const skipped: Skipped[] = [];
  const edits = items.flatMap((item) => {
    try {
      return editsFor(item);
    } catch (error) {
      if (!(error instanceof Skip)) throw error;
      skipped.push({ name: nameOf(item), reason: error.message });
      return [];
    }
  });
  return { label, edits, skipped };
}

export function planLights<Light extends CompLayer>(
  label: string,
  lights: readonly Light[],
  editsFor: (light: Light) => readonly Edit[],
): LightPlan {
  return planEach(
    label,
    lights,
    ({ layer }) => layer.name,
    (light) => {
      if (light.layer.locked) throw new Skip('is locked');
      return editsFor(light);
    },
  );
}

/** For an action that is done whole or refused. */
export function requireUnlocked(comp: CompInfo, layers: readonly LayerInfo[]): void {
  const locked = layers.find((layer) => layer.locked);
  if (locked)
    throw new Error(`${quote(locked.name)} in ${quote(comp.name)} is locked. Unlock it and try again.`);
}

const NAMED_SKIPS = 3;

export function describeSkipped(skipped: readonly Skipped[]): string {
  const named = skipped.slice(0, NAMED_SKIPS).map(({ name, reason }) => `${quote(name)} ${reason}`);
  const more = skipped.length > NAMED_SKIPS ? `; and ${skipped.length - NAMED_SKIPS} more` : '';
  return `Skipped ${skipped.length}: ${named.join('; ')}${more}.`;
}

/** The properties that hold the keys and expression of this one: itself, or a separated position's axes. */
export function carriersOf(layer: LayerInfo, name: LayerPropertyName): readonly LayerPropertyName[] {
  return layer.properties[name]?.separated ? POSITION_AXES.filter((axis) => layer.properties[axis]) : [name];
}

export function isAnimated(state: PropertyState | undefined): boolean {
  return !!state?.keyCount || state?.expression !== undefined;
}

/** The state of a property that may be written. */
export function writable(layer: LayerInfo, name: LayerPropertyName): PropertyState {
  const state = layer.properties[name];
  if (!state) throw new Skip(`has no ${propertyLabel(name)}`);
  if (state.expression === undefined) return state;
  const master = masterOf(state.expression);
  throw new Skip(
    master ? `follows its master in ${quote(master.comp)}` : `has an expression on ${propertyLabel(name)}`,
  );
}

export function componentsOf(value: HostValue): readonly number[] {
  return typeof value === 'number' ? [value] : value;
}

export function isSame(a: HostValue, b: HostValue): boolean {
  const other = componentsOf(b);
  return componentsOf(a).every((part, index) => Math.abs(part - (other[index] ?? 0)) < 1e-6);
}

/** Sets a value as typing it in the timeline would: an animated property gets a key at the playhead. */
export function write(layer: LayerInfo, name: LayerPropertyName, value: HostValue): Edit[] {
  return carriersOf(layer, name).flatMap((carrier): Edit[] => {
    const part = carrier === name ? value : componentsOf(value)[POSITION_AXES.indexOf(carrier)];
    const state = layer.properties[carrier];
    if (state && isSame(state.value, part)) return [];
    writable(layer, carrier);
    return [{ op: 'setValue', property: { layer: layer.id, name: carrier }, value: part, ifKeyed: 'key' }];
  });
}
