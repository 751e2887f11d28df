import { compilePattern, effectivePattern, escapePattern } from '../light-pattern';
import { addressOf, type Target, type TargetAddress, targetsIn } from '../looks/targets';
import { PATTERN_MAX_BYTES } from '../parameters';
import { type CompInfo, type Edit, type EffectAddress, setParameters } from '../project';
import { Skip } from './light-plan';

/** A Normality effect of a scan, and the lights that it takes. */
export interface CompEffect extends Target {
  readonly address: TargetAddress;
  /** What its Lights > Render stands for. */
  readonly pattern: string;
  readonly takes: (lightName: string) => boolean;
}

export function effectsOf(comp: CompInfo): CompEffect[] {
  return targetsIn(comp).map((target) => {
    const pattern = effectivePattern(target.effect.render, target.effect.pattern);
    return { ...target, address: addressOf(target), pattern, takes: compilePattern(pattern) };
  });
}

export function fitsPattern(pattern: string): boolean {
  return new TextEncoder().encode(pattern).length <= PATTERN_MAX_BYTES;
}

export function patternEdits(effect: EffectAddress, pattern: string): Edit[] {
  return setParameters(effect, { 'lights.render': 'custom', 'lights.pattern': pattern }, { ifKeyed: 'key' });
}

/** The pattern, widened to take these names too. Undefined if it excludes one, or would grow too long. */
export function patternWith(pattern: string, names: readonly string[]): string | undefined {
  const takes = compilePattern(pattern);
  const missing = [...new Set(names)].filter((name) => !takes(name)).map(escapePattern);
  if (missing.length === 0) return pattern;
  const widened = [...missing, ...(pattern === '!*' ? [] : [pattern])].join(', ');
  return fitsPattern(widened) && names.every(compilePattern(widened)) ? widened : undefined;
}

/** For `planEach`: makes the effect take these names too. */
export function joinEdits({ layer, address, pattern }: CompEffect, names: readonly string[]): Edit[] {
  if (layer.locked) throw new Skip('is locked');
  const widened = patternWith(pattern, names);
  if (widened === undefined)
    throw new Skip('has a pattern that excludes this light, or no room for its name');
  return widened === pattern ? [] : patternEdits(address, widened);
}
