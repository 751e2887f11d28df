import type { CompInfo, EffectAddress, EffectDetail, EffectInfo, LayerInfo } from '../project';

/** A Normality effect, and where it is. */
export interface Target {
  readonly comp: CompInfo;
  readonly layer: LayerInfo;
  readonly effect: EffectInfo;
}

export type DetailedTarget = Target & { readonly detail: EffectDetail };

export interface TargetAddress {
  readonly layer: number;
  readonly effect: number;
}

export function addressOf({ layer, effect }: Target): TargetAddress {
  return { layer: layer.id, effect: effect.index };
}

export function isAt(target: Target, address: EffectAddress): boolean {
  return target.layer.id === address.layer && target.effect.index === address.effect;
}

export function targetsIn(comp: CompInfo): Target[] {
  return comp.layers.flatMap((layer) => layer.effects.map((effect) => ({ comp, layer, effect })));
}

/** On each selected layer: its selected effects, or all of them if none is. */
export function selectedTargets(comp: CompInfo): Target[] {
  return targetsIn(comp).filter(
    ({ layer, effect }) =>
      layer.selected && (effect.selected || !layer.effects.some(({ selected }) => selected)),
  );
}

export function targetName({ layer, effect }: Target): string {
  return layer.effects.length > 1 ? `${layer.name} › ${effect.name}` : layer.name;
}

export function isAnimatedLayer({ properties }: LayerInfo): boolean {
  return Object.values(properties).some(({ keyCount, expression }) => keyCount ?? expression);
}
