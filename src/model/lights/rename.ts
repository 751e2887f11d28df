import { targetName } from '../looks/targets';
import type { Edit, LayerInfo, ProjectInfo } from '../project';
import { quote } from '../suggest';
import type { CompLayer, LightPlan } from './light-plan';
import { indexFollowers, relinkEdits } from './link';
import { type CompEffect, effectsOf, patternEdits, patternWith } from './reach';
import { compileRename, type RenameRule } from './rename-rule';

/** After Effects' limit. */
const MAX_NAME_LENGTH = 255;

/** A line of the preview. */
export interface Renaming extends CompLayer {
  readonly name: string;
  /** Why it will keep its old name. */
  readonly reason?: string;
  /** The effects that would no longer take it, and those that newly would. */
  readonly leaves: readonly CompEffect[];
  readonly joins: readonly CompEffect[];
  readonly followers: readonly CompLayer[];
}

function obstacle(
  { comp, layer }: CompLayer,
  name: string,
  followers: readonly CompLayer[],
  finalName: (layer: LayerInfo) => string,
): string | undefined {
  if (layer.locked) return 'is locked';
  if (name.trim() === '') return 'would have no name';
  if (name.length > MAX_NAME_LENGTH) return `would have a name of over ${MAX_NAME_LENGTH} characters`;
  const locked = followers.find((follower) => follower.layer.locked);
  if (locked) return `drives a locked light in ${quote(locked.comp.name)}`;
  const isShared =
    followers.length > 0 &&
    comp.layers.some((other) => other !== layer && [other.name, finalName(other)].includes(name));
  return isShared ? 'drives linked lights, so it needs a name of its own' : undefined;
}

/** The lights whose names the rule changes. Those that it matches are numbered from 1 in each comp. */
export function previewRename(
  project: ProjectInfo,
  lights: readonly CompLayer[],
  rule: RenameRule,
): Renaming[] {
  const rename = compileRename(rule);
  const followersOf = indexFollowers(project);
  const effects = new Map(
    [...new Set(lights.map(({ comp }) => comp))].map((comp) => [comp, effectsOf(comp)]),
  );
  const counts = new Map<number, number>();
  const names = new Map<LayerInfo, string>();
  for (const { comp, layer } of lights) {
    const number = (counts.get(comp.id) ?? 0) + 1;
    const name = rename(layer.name, number);
    if (name === undefined) continue;
    counts.set(comp.id, number);
    names.set(layer, name);
  }
  const finalName = (layer: LayerInfo): string => names.get(layer) ?? layer.name;
  return lights
    .filter(({ layer }) => finalName(layer) !== layer.name)
    .map(({ comp, layer }) => {
      const name = finalName(layer);
      const followers = followersOf({ comp, layer });
      const changed = (effects.get(comp) ?? []).filter(({ takes }) => takes(name) !== takes(layer.name));
      return {
        comp,
        layer,
        name,
        followers,
        reason: obstacle({ comp, layer }, name, followers, finalName),
        leaves: changed.filter(({ takes }) => !takes(name)),
        joins: changed.filter(({ takes }) => takes(name)),
      };
    });
}

function keepReachEdits(renamings: readonly Renaming[]): Edit[] {
  const lost = new Map<CompEffect, string[]>();
  for (const { leaves, name } of renamings) {
    for (const effect of leaves) lost.set(effect, [...(lost.get(effect) ?? []), name]);
  }
  return [...lost].flatMap(([effect, names]) => {
    const pattern = patternWith(effect.pattern, names);
    const label = quote(targetName(effect));
    if (effect.layer.locked)
      throw new Error(`${label} is locked, so its pattern cannot follow the new names.`);
    if (pattern === undefined)
      throw new Error(`The pattern of ${label} excludes a new name, or has no room for them all.`);
    return patternEdits(effect.address, pattern);
  });
}

/** With `keepReach`, the new names are added to the patterns that would lose them. Links follow in any case. */
export function planRename(renamings: readonly Renaming[], keepReach: boolean): LightPlan {
  const possible = renamings.filter(({ reason }) => !reason);
  return {
    label: 'Rename Lights',
    edits: [
      ...possible.map(({ layer, name }): Edit => ({ op: 'setLayer', layer: layer.id, name })),
      ...possible.flatMap(({ comp, layer, name, followers }) =>
        followers.flatMap((follower) =>
          relinkEdits(
            follower.layer,
            { comp: comp.name, layer: layer.name },
            { comp: comp.name, layer: name },
          ),
        ),
      ),
      ...(keepReach ? keepReachEdits(possible) : []),
    ],
    skipped: renamings.flatMap(({ layer, reason }) => (reason ? [{ name: layer.name, reason }] : [])),
  };
}
