import { targetName } from '../looks/targets';
import { type CompInfo, type Edit, type LayerInfo, parameterRef, setParameters } from '../project';
import { type CompEffect, joinEdits } from './reach';
import { type LightPlan, planEach } from './light-plan';

/** The layer that an environment light shows. */
export function skySource(comp: CompInfo, light: LayerInfo): LayerInfo | undefined {
  return light.lightSource === undefined ? undefined : comp.layers.find(({ id }) => id === light.lightSource);
}

/** Lights effects by an environment light: its source becomes their panorama, and its name joins their patterns. */
export function planSky(light: LayerInfo, effects: readonly CompEffect[]): LightPlan {
  return planEach('Use Environment Light', effects, targetName, (effect): Edit[] => [
    {
      op: 'setLayerParameter',
      property: parameterRef(effect.address, 'environment.map'),
      target: light.lightSource ?? null,
    },
    ...setParameters(effect.address, { 'environment.enable': true }, { ifKeyed: 'key' }),
    ...joinEdits(effect, [light.name]),
  ]);
}
