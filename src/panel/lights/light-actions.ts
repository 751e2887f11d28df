import {
  type CompLayer,
  type CopyMode,
  effectsOf,
  type KeySet,
  type LightPlan,
  pickerOf,
  planAddPicker,
  planAim,
  planCopy,
  planHighlight,
  planJoin,
  planKey,
  planLink,
  planPattern,
  planRemovePicker,
  planRename,
  planRestore,
  planReveal,
  planSky,
  planSolo,
  planStops,
  planSwitch,
  planUnlink,
  planValue,
  previewRename,
  type RenameRule,
  stopsOf,
  type CompEffect,
  byStops,
} from '../../model/lights';
import { counted, isAt, targetName } from '../../model/looks';
import type { CompInfo, HostValue, LayerPropertyName, Plan, ProjectInfo } from '../../model/project';
import type { Vector3 } from '../../model/scene';
import { quote } from '../../model/suggest';
import type { Notice } from '../state';
import type { Session } from '../state/session';

type Planner = (
  lights: CompLayer[],
  project: ProjectInfo,
) => MaybePromise<Plan & Partial<LightPlan> & { done?: Notice | string }>;
type MaybePromise<Value> = Value | Promise<Value>;

/** The same layers in another scan. */
export function layersIn(project: ProjectInfo, wanted: readonly CompLayer[]): CompLayer[] {
  const ids = new Set(wanted.map(({ layer }) => layer.id));
  return project.comps.flatMap((comp) =>
    comp.layers.filter(({ id }) => ids.has(id)).map((layer) => ({ comp, layer })),
  );
}

/** The same effect in another scan of its comp, if it is still there. */
function effectIn(comp: CompInfo, { address }: CompEffect): CompEffect[] {
  return effectsOf(comp).filter((one) => isAt(one, address));
}

/** What the Lights tab does. Each action plans from a fresh scan, since the table may be stale. */
export class LightActions {
  constructor(private readonly session: Session) {}

  switch(lights: readonly CompLayer[], enabled: boolean): Promise<unknown> {
    return this.act(lights, (fresh) => planSwitch(fresh, enabled));
  }

  solo(lights: readonly CompLayer[]): Promise<unknown> {
    return this.act(lights, (fresh) => {
      const effects = [...new Set(fresh.map(({ comp }) => comp))].flatMap(effectsOf);
      const details = effects.filter(({ effect }) => effect.invisible).map(targetName);
      const text = 'Solo does not change effects that have Enable Invisible Lights on:';
      return {
        ...planSolo(fresh),
        done: details.length > 0 ? { tone: 'warning', text, details } : undefined,
      };
    });
  }

  /** Ends the solo in these lights' comps. */
  restore(lights: readonly CompLayer[]): Promise<unknown> {
    return this.act(lights, (fresh) => planRestore(fresh.map(({ comp }) => comp)));
  }

  set(lights: readonly CompLayer[], name: LayerPropertyName, value: HostValue): Promise<unknown> {
    return this.act(lights, (fresh) => planValue(fresh, name, value));
  }

  /** Takes `lead` to this many stops from 100 %, and changes the others in proportion. */
  setStops(lights: readonly CompLayer[], lead: CompLayer, stops: number, allKeys: boolean): Promise<unknown> {
    return this.act(lights, async (fresh, project) => {
      const now = stopsOf(Number(layersIn(project, [lead])[0]?.layer.properties.intensity?.value ?? 0));
      if (now === undefined) return planValue(layersIn(project, [lead]), 'intensity', byStops(100, stops));
      return planStops(allKeys ? await this.withKeys(fresh) : fresh, stops - now);
    });
  }

  addStops(lights: readonly CompLayer[], stops: number, allKeys: boolean): Promise<unknown> {
    return this.act(lights, async (fresh) => planStops(allKeys ? await this.withKeys(fresh) : fresh, stops));
  }

  aim(lights: readonly CompLayer[], from: Vector3, to: Vector3): Promise<unknown> {
    return this.act(lights, (fresh) => planAim(fresh, from, to));
  }

  key(lights: readonly CompLayer[], set: KeySet): Promise<unknown> {
    return this.act(lights, (fresh) => ({ ...planKey(fresh, set), done: 'Keyed at the playhead.' }));
  }

  reveal(lights: readonly CompLayer[]): Promise<unknown> {
    return this.act(lights, planReveal);
  }

  setPattern(effect: CompEffect, pattern: string): Promise<unknown> {
    return this.act([effect], ([{ comp }]) => ({
      ...planPattern(effectIn(comp, effect), pattern),
      done: `${quote(targetName(effect))} now takes ${pattern}`,
    }));
  }

  /** The lights and the effect are of one comp. */
  join(lights: readonly CompLayer[], effect: CompEffect): Promise<unknown> {
    return this.act(lights, (fresh) => ({
      ...planJoin(fresh, effectIn(fresh[0].comp, effect)),
      done: `${quote(targetName(effect))} now takes ${counted(fresh.length, 'more light')}.`,
    }));
  }

  shareSky(light: CompLayer): Promise<unknown> {
    return this.act([light], ([{ comp, layer }]) => ({
      ...planSky(layer, effectsOf(comp)),
      done: `${quote(layer.name)} now lights this comp’s effects.`,
    }));
  }

  rename(lights: readonly CompLayer[], rule: RenameRule, keepReach: boolean): Promise<unknown> {
    return this.act(
      lights,
      (fresh, project) => {
        const renamings = previewRename(project, fresh, rule);
        const count = renamings.filter(({ reason }) => !reason).length;
        return { ...planRename(renamings, keepReach), done: `Renamed ${counted(count, 'light')}.` };
      },
      'project',
    );
  }

  copy(lights: readonly CompLayer[], comps: ReadonlySet<number>, mode: CopyMode): Promise<unknown> {
    return this.act(
      lights,
      async (fresh, project) => {
        const targets = project.comps.filter(({ id }) => comps.has(id));
        const plan =
          mode === 'link'
            ? planLink(project, fresh, targets)
            : await planCopy(this.session.bridge, project, fresh, targets);
        const reached = new Set(plan.edits.flatMap((edit) => (edit.op === 'addLight' ? [edit.comp] : [])));
        return {
          ...plan,
          done: `${mode === 'link' ? 'Linked' : 'Copied'} to ${counted(reached.size, 'comp')}.`,
        };
      },
      'project',
    );
  }

  unlink(lights: readonly CompLayer[]): Promise<unknown> {
    return this.act(
      lights,
      async (fresh, project) => ({
        ...(await planUnlink(this.session.bridge, project, fresh)),
        done: 'Unlinked, with the values baked.',
      }),
      'project',
    );
  }

  addPicker(effect: CompEffect): Promise<unknown> {
    return this.act([effect], ([host]) => planAddPicker(host));
  }

  removePicker(effect: CompEffect): Promise<unknown> {
    return this.act([effect], ([host]) => planRemovePicker(host));
  }

  placeHighlight(lights: readonly CompLayer[], effect: CompEffect): Promise<unknown> {
    return this.act(lights, (fresh, project) => {
      const [host] = layersIn(project, [effect]);
      const picker = host && pickerOf(host.layer);
      if (!picker) throw new Error('The point control is gone. Click Place highlight to add it again.');
      const layers = fresh.filter(({ comp }) => comp === host.comp).map(({ layer }) => layer);
      return planHighlight(this.session.bridge, host.comp, effect.address, layers, picker.point);
    });
  }

  private async withKeys(lights: readonly CompLayer[]): Promise<CompLayer[]> {
    const keyed = lights.filter(({ layer }) => layer.properties.intensity?.keyCount);
    const read = await this.session.bridge.readLayers(keyed.map(({ layer }) => layer.id));
    const byId = new Map(read.map((layer) => [layer.id, layer]));
    return lights.map(({ comp, layer }) => ({ comp, layer: byId.get(layer.id) ?? layer }));
  }

  private act(lights: readonly CompLayer[], planner: Planner, scope?: 'project'): Promise<unknown> {
    const comps = [...new Set(lights.map(({ comp }) => comp.id))];
    return this.session.apply(async (project) => {
      const fresh = layersIn(project, lights);
      if (fresh.length === 0) throw new Error('That layer is no longer in the project.');
      const { label, edits, skipped = [], done } = await planner(fresh, project);
      if (skipped.length === 0) return { label, edits, notice: done };
      const outcome = edits.length === 0 ? 'Nothing was changed.' : typeof done === 'string' ? done : '';
      const details = skipped.map(({ name, reason }) => `${quote(name)} ${reason}.`);
      return {
        label,
        edits,
        notice: { tone: 'warning', text: `${outcome} Skipped ${skipped.length}:`.trim(), details },
      };
    }, scope ?? comps);
  }
}
