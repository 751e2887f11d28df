import { type LayerKey, parameter } from '../parameters';
import type { Look } from './look';
import { foldName } from './names';
import { addressOf, type Target, type TargetAddress } from './targets';

/** A map control that holds one of the shot's passes. */
export interface WiredPass {
  readonly effect: TargetAddress;
  readonly key: LayerKey;
}

/**
 * The maps that would keep a look tagged "material" from being that material, as an albedo pass turns gold green on
 * a blue object. Any other look is meant to light the shot's own surfaces.
 */
export function mapsOverMaterial({ params, tags }: Look): LayerKey[] {
  if (!tags.some((tag) => foldName(tag) === 'material')) return [];
  const isGgx = params['specular.enable'] === true && params['specular.model'] === 'ggx';
  return [
    ...(params['material.albedo'] ? (['material.albedoMap'] as const) : []),
    ...(isGgx ? (['specular.roughnessMap', 'specular.metalnessMap'] as const) : []),
  ];
}

/** Those of them that are wired. `groups` are those applied; by default all. */
export function passesOverMaterial(
  look: Look,
  targets: readonly Target[],
  groups?: readonly string[],
): WiredPass[] {
  const keys = mapsOverMaterial(look).filter((key) => groups?.includes(parameter(key).groupKey) ?? true);
  return targets
    .filter(({ layer }) => !layer.locked)
    .flatMap((target) =>
      keys.filter((key) => key in target.effect.layers).map((key) => ({ effect: addressOf(target), key })),
    );
}
