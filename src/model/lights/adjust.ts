import { targetName } from '../looks/targets';
import {
  type CompInfo,
  type Edit,
  type HostValue,
  type LayerInfo,
  type LayerPropertyName,
  type Plan,
  propertyLabel,
} from '../project';
import {
  carriersOf,
  type CompLayer,
  type LightPlan,
  planEach,
  planLights,
  Skip,
  writable,
  write,
} from './light-plan';
import { type CompEffect, joinEdits, patternEdits } from './reach';
import { rescaleKey } from './rescale';
import { byStops } from './stops';

export function planSwitch(lights: readonly CompLayer[], enabled: boolean): LightPlan {
  return planLights(
    enabled ? 'Switch Lights On' : 'Switch Lights Off',
    lights.filter(({ layer }) => layer.enabled !== enabled),
    // A layer that is off cannot be soloed.
    ({ layer }) => [
      ...(layer.solo ? [soloEdit(layer, false)] : []),
      { op: 'setLayer', layer: layer.id, enabled },
    ],
  );
}

const soloEdit = (layer: LayerInfo, solo: boolean): Edit => ({ op: 'setLayer', layer: layer.id, solo });

function soloedIn(comps: readonly CompInfo[]): CompLayer[] {
  return [...new Set(comps)].flatMap((comp) =>
    comp.layers.filter(({ kind, solo }) => kind === 'light' && solo).map((layer) => ({ comp, layer })),
  );
}

/** Solo switches silence the comp's other lights and change nothing else, so restoring them needs no memory. */
export function planSolo(lights: readonly CompLayer[]): LightPlan {
  const chosen = new Set(lights.map(({ layer }) => layer));
  const lit = lights.filter(({ layer }) => layer.enabled && (layer.solo || !layer.locked));
  const others = soloedIn(lit.map(({ comp }) => comp)).filter(({ layer }) => !chosen.has(layer));
  return planLights('Solo Lights', [...lights.filter(({ layer }) => !layer.solo), ...others], ({ layer }) => {
    if (!layer.enabled) throw new Skip('is switched off');
    return [soloEdit(layer, chosen.has(layer))];
  });
}

export function planRestore(comps: readonly CompInfo[]): LightPlan {
  return planLights('Restore Lights', soloedIn(comps), ({ layer }) => [soloEdit(layer, false)]);
}

/** Gives every light the same value. */
export function planValue(
  lights: readonly CompLayer[],
  name: LayerPropertyName,
  value: HostValue,
): LightPlan {
  return planLights(`Set Light ${propertyLabel(name)}`, lights, ({ layer }) => write(layer, name, value));
}

/** Brightens each light by the same ratio. Where a light's keys are given, its whole animation is scaled. */
export function planStops(lights: readonly CompLayer[], stops: number): LightPlan {
  return planLights('Set Light Intensity', lights, ({ layer }) => {
    const { value, keys } = writable(layer, 'intensity');
    if (!keys) {
      if (value === 0) throw new Skip('is at 0 %, which no number of stops changes');
      return write(layer, 'intensity', byStops(Number(value), stops));
    }
    const scaled = keys.map((key) => rescaleKey(key, { factor: 2 ** stops, offsets: [] }));
    return [{ op: 'setKeys', property: { layer: layer.id, name: 'intensity' }, keys: scaled, replace: true }];
  });
}

export const KEY_SETS = {
  all: ['position', 'pointOfInterest', 'intensity', 'color', 'coneAngle', 'coneFeather'],
  aim: ['position', 'pointOfInterest'],
  intensity: ['intensity'],
  color: ['color'],
  cone: ['coneAngle', 'coneFeather'],
} as const satisfies Record<string, readonly LayerPropertyName[]>;

export type KeySet = keyof typeof KEY_SETS;

/** What turns a light that has no point of interest. */
function aimedBy(layer: LayerInfo, name: LayerPropertyName): LayerPropertyName {
  if (name !== 'pointOfInterest') return name;
  if (layer.lightType === 'environment') return 'yRotation';
  return layer.autoOrient === 'point-of-interest' ? name : 'orientation';
}

/** Keys the lights as they are, each at its own comp's playhead. */
export function planKey(lights: readonly CompLayer[], set: KeySet): LightPlan {
  return planLights('Set Light Keys', lights, ({ comp, layer }) => {
    const names = KEY_SETS[set].map((name) => aimedBy(layer, name)).filter((name) => layer.properties[name]);
    if (names.length === 0) throw new Skip(`has no ${propertyLabel(KEY_SETS[set][0])}`);
    return names
      .flatMap((name) => carriersOf(layer, name))
      .map((name): Edit => {
        const { value, keyCount } = writable(layer, name);
        const property = { layer: layer.id, name };
        // Setting the value leaves the ease of a key that is already there.
        return keyCount
          ? { op: 'setValue', property, value, ifKeyed: 'key' }
          : { op: 'setKeys', property, keys: [{ time: comp.time, value }] };
      });
  });
}

/** Opens the first light's comp, with those of the lights that it holds selected. */
export function planReveal(lights: readonly CompLayer[]): Plan {
  const { comp } = lights[0];
  const layers = lights
    .filter((light) => light.comp === comp && !light.layer.locked)
    .map(({ layer }) => layer.id);
  return { label: 'Reveal Lights', edits: [{ op: 'select', comp: comp.id, layers, reveal: true }] };
}

export function planPattern(effects: readonly CompEffect[], pattern: string): LightPlan {
  return planEach('Set Light Pattern', effects, targetName, ({ layer, address }) => {
    if (layer.locked) throw new Skip('is locked');
    return patternEdits(address, pattern);
  });
}

/** Widens the effects' patterns to take these lights too. */
export function planJoin(lights: readonly CompLayer[], effects: readonly CompEffect[]): LightPlan {
  const names = lights.map(({ layer }) => layer.name);
  return planEach('Add Lights to Effect', effects, targetName, (effect) => joinEdits(effect, names));
}
