import { SAME_TIME } from '../keyframes';
import { type LayerKey, parameter } from '../parameters';
import { type Edit, parameterRef, type ProjectInfo, type PropertyState, toHostValue } from '../project';
import { effectsOf } from '../lights/reach';
import { planRig, type Rig, rigOf } from '../rigs';
import { quote } from '../suggest';
import { type Blend, type Change, GroupChange, LOOK_GROUPS } from './changes';
import { controlName } from './labels';
import { type Look, MAP_KEYS } from './look';
import { holdsFile, isLookMap, MapLayers, mapLayerOf } from './map-layers';
import { addressOf, type DetailedTarget, isAnimatedLayer, isAt, type Target, targetName } from './targets';
import { lookRig, sameValue } from './values';

export interface ApplyOptions extends Blend {
  /** Keys of the groups to apply; by default all. */
  readonly groups?: readonly string[];
  readonly rig: boolean;
  /** Whether the user has agreed to lose the keys and expressions that are in the way. */
  readonly overwrite: boolean;
  /** The full path of each of the look's maps. */
  readonly mapFiles?: Partial<Record<LayerKey, string>>;
}

export interface LookPlan {
  readonly edits: readonly Edit[];
  /** How many effects take the look. */
  readonly applied: number;
  /** The animation in the way, which the edits drop if `overwrite` was set and otherwise leave alone. */
  readonly conflicts: readonly string[];
  /** What else was skipped or displaced, and why. */
  readonly notes: readonly string[];
}

class LookPlanner {
  readonly conflicts: string[] = [];
  readonly notes: string[] = [];

  constructor(
    private readonly look: Look,
    private readonly project: ProjectInfo,
    private readonly options: ApplyOptions,
    private readonly describe: (target: Target, text: string) => string,
  ) {}

  effectEdits(target: DetailedTarget, maps: MapLayers): Edit[] {
    const { look, options } = this;
    const comp = { ...target.comp, linear: this.project.linear };
    return LOOK_GROUPS.filter(({ key }) => options.groups?.includes(key) ?? true).flatMap((group) => {
      const change = new GroupChange(group, look, target.detail, comp, options);
      for (const key of MAP_KEYS)
        if (parameter(key).groupKey === group.key) this.assignMap(target, key, change, maps);
      return change.changes().flatMap((one) => this.controlEdits(target, one));
    });
  }

  /** A swap removes the old rig's lights, and their animation with them. */
  rigEdits(targets: readonly Target[], rig: Rig): Edit[] {
    const free = targets.filter((target) => {
      const effects = effectsOf(target.comp);
      const effect = effects.find((one) => isAt(target, one.address));
      const lights = (effect && rigOf(effect, effects))?.lights ?? [];
      const animated = lights.filter(isAnimatedLayer);
      for (const { name } of animated)
        this.conflicts.push(this.describe(target, `The rig's light ${quote(name)} is animated.`));
      return animated.length === 0 || this.options.overwrite;
    });
    return planRig(this.project, free.map(addressOf), rig);
  }

  private assignMap(target: Target, key: LayerKey, change: GroupChange, maps: MapLayers): void {
    const file = change.isOn ? this.options.mapFiles?.[key] : undefined;
    const old = mapLayerOf(target, key);
    const name = controlName(parameter(key));
    const isUsers = old !== undefined && !isLookMap(old);
    if (file === undefined ? isUsers || !old : holdsFile(old, file)) return;

    const { strength, transition } = this.options;
    const shows = change.hasPast && (old !== undefined || change.wasOn);
    const keepsOld = !change.isOn || (shows && (transition !== undefined || strength < 0.5));
    if (!change.replaces && keepsOld) {
      if (change.isOn)
        this.notes.push(this.describe(target, `${name} stays as it is, since a map cannot fade.`));
      return;
    }
    if (isUsers)
      this.notes.push(
        this.describe(target, `${name} is now the look's own, in place of ${quote(old.name)}.`),
      );
    maps.assign(target, key, file);
  }

  private controlEdits(target: DetailedTarget, change: Change): Edit[] {
    const { row } = change;
    const state = target.detail.properties[row.key];
    const isNoChange = 'value' in change && sameValue(change.value, target.detail.values[row.key]);
    if (!state) {
      if (!isNoChange)
        this.notes.push(
          this.describe(target, `The installed effect is too old to have ${controlName(row)}.`),
        );
      return [];
    }
    const obstacle = this.obstacle(state, change);
    if (obstacle) this.conflicts.push(this.describe(target, `${controlName(row)} has ${obstacle}.`));
    if (obstacle ? !this.options.overwrite : isNoChange) return [];

    const property = parameterRef(addressOf(target), row.key);
    const ifDriven = obstacle ? 'replace' : 'refuse';
    if ('value' in change) {
      return [
        { op: 'setValue', property, value: toHostValue(row, change.value), ifKeyed: ifDriven, ifDriven },
      ];
    }
    const keys = change.keys.map((key) => ({ ...key, value: toHostValue(row, key.value) }));
    if (this.options.transition === undefined)
      return [{ op: 'setKeys', property, keys, replace: true, ifDriven }];

    // A transition carries on from the keys up to the playhead.
    const start = target.comp.time;
    const startsOnKey = state.keys?.some(({ time }) => Math.abs(time - start) <= SAME_TIME);
    const clear: Edit[] =
      obstacle && state.keyCount ? [{ op: 'removeKeys', property, from: start + SAME_TIME }] : [];
    return [...clear, { op: 'setKeys', property, keys: startsOnKey ? keys.slice(1) : keys, ifDriven }];
  }

  private obstacle({ expression, keys = [] }: PropertyState, change: Change): string | undefined {
    if (expression !== undefined) return 'an expression';
    if (this.options.transition === undefined || 'value' in change)
      return keys.length > 0 ? 'keyframes' : undefined;
    return keys.some(({ time }) => time > change.keys[0].time + SAME_TIME)
      ? 'keyframes after the playhead'
      : undefined;
  }
}

/** Plans a look for any number of effects in any comps of the scan. It throws if a rig cannot be swapped. */
export function planLook(
  look: Look,
  project: ProjectInfo,
  targets: readonly DetailedTarget[],
  options: ApplyOptions,
): LookPlan {
  const comps = [...new Set(targets.map(({ comp }) => comp))];
  const placeOf = (target: Target): string =>
    (comps.length > 1 ? `${target.comp.name} › ` : '') + targetName(target);
  const describe = (target: Target, text: string): string =>
    targets.length > 1 ? `${placeOf(target)}: ${text}` : text;
  const planner = new LookPlanner(look, project, options, describe);

  for (const target of targets) if (target.layer.locked) planner.notes.push(`${placeOf(target)} is locked.`);
  const unlocked = options.strength > 0 ? targets.filter(({ layer }) => !layer.locked) : [];
  const edits = comps.flatMap((comp) => {
    const maps = new MapLayers(comp);
    const controls = unlocked
      .filter((target) => target.comp === comp)
      .flatMap((target) => planner.effectEdits(target, maps));
    return [...controls, ...maps.edits()];
  });
  // Lights cannot be swapped gradually.
  const rig = options.rig && options.transition === undefined ? lookRig(look, project) : undefined;
  const rigEdits = rig ? planner.rigEdits(unlocked, rig) : [];
  return {
    edits: [...rigEdits, ...edits],
    applied: unlocked.length,
    conflicts: planner.conflicts,
    notes: planner.notes,
  };
}
