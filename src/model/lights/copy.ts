import type { CompInfo, Edit, LayerInfo, ProjectInfo } from '../project';
import { rigPattern, rigsOf } from '../rigs/controller';
import { quote } from '../suggest';
import { bakeProperties, type PropertySource } from './bake';
import { addLikeness, type Baked, carriedNames, copyEdits, linkEdits, needsBaking } from './copy-layer';
import { lineOf, wholeRigs } from './family';
import { type CompLayer, type LightPlan, planEach, Skip, type Skipped } from './light-plan';
import { indexFollowers, linksOf } from './link';
import { effectsOf, fitsPattern, patternEdits, patternWith } from './reach';

/** The part of the bridge that reads layers with their animation. */
interface AnimationSource extends PropertySource {
  readLayers(ids: readonly number[]): Promise<LayerInfo[]>;
}

export type CopyMode = 'copy' | 'link';

/** The layers that travel together. */
interface Cargo {
  readonly comp: CompInfo;
  /** The lights and all their parents, each after its own. */
  readonly layers: readonly LayerInfo[];
  readonly skipped: readonly Skipped[];
}

function obstacle(comp: CompInfo, light: LayerInfo, mode: CopyMode): string | undefined {
  const line = lineOf(comp, light);
  if (light.lightType === 'environment') return 'is an environment light, whose panorama belongs to its comp';
  if (line.some(({ kind }) => kind === 'camera')) return 'is parented to a camera';
  if (line.some(({ lightType }) => lightType === 'environment')) return 'is parented to an environment light';
  if (mode === 'copy') return undefined;
  const master = line.flatMap(linksOf)[0]?.master;
  if (master) return `already follows a master; link from ${quote(master.comp)}`;
  const twin = line.find((layer) =>
    comp.layers.some((other) => other !== layer && other.name === layer.name),
  );
  return twin && `cannot be a master while two layers are called ${quote(twin.name)}`;
}

/** The lights of one comp, with the rest of their rigs and all that they hang from. */
export function cargoOf(lights: readonly CompLayer[], mode: CopyMode): Cargo {
  const { comp } = lights[0];
  if (lights.some((light) => light.comp !== comp)) throw new Error('Choose the lights of one comp to copy.');
  const judged = wholeRigs(lights).map(({ layer }) => ({ layer, reason: obstacle(comp, layer, mode) }));
  return {
    comp,
    layers: [...new Set(judged.flatMap(({ layer, reason }) => (reason ? [] : lineOf(comp, layer))))],
    skipped: judged.flatMap(({ layer, reason }) => (reason ? [{ name: layer.name, reason }] : [])),
  };
}

const kindOfCopy = ({ kind }: LayerInfo): LayerInfo['kind'] => (kind === 'light' ? 'light' : 'null');

/** What a copy takes the place of: lights and nulls of the same names, and the other lights of such a rig. */
export function replacedBy({ layers }: Cargo, target: CompInfo): LayerInfo[] {
  const same = target.layers.filter((old) =>
    layers.some((layer) => layer.name === old.name && kindOfCopy(layer) === old.kind),
  );
  const rigs = rigsOf(target).filter(({ controller }) => same.includes(controller));
  return [...new Set([...same, ...rigs.flatMap(({ lights }) => lights)])];
}

/** A comp's only effect is what the copy is meant for, so it takes lights that it would otherwise miss entirely. */
function adoptEdits({ comp, layers }: Cargo, target: CompInfo): Edit[] {
  const names = layers.filter(({ kind }) => kind === 'light').map(({ name }) => name);
  const [only, ...others] = effectsOf(target);
  if (!only || others.length > 0 || only.layer.locked || names.some(only.takes)) return [];
  const rigs = rigsOf(comp).filter(({ controller }) => layers.some(({ id }) => id === controller.id));
  const pattern = patternWith(
    [...rigs.map(({ controller }) => rigPattern(controller.name)), only.pattern].join(', '),
    names,
  );
  return pattern !== undefined && fitsPattern(pattern) ? patternEdits(only.address, pattern) : [];
}

function planCargo(
  label: string,
  project: ProjectInfo,
  cargo: Cargo,
  targets: readonly CompInfo[],
  fill: (ref: string, layer: LayerInfo, target: CompInfo) => Edit[],
): LightPlan {
  const followersOf = indexFollowers(project);
  const { edits, skipped } = planEach(
    label,
    cargo.layers.length > 0 ? targets : [],
    ({ name }) => name,
    (target) => {
      const replaced = replacedBy(cargo, target);
      for (const layer of replaced) {
        if (layer.locked) throw new Skip(`has a locked layer called ${quote(layer.name)}`);
        const stranded = followersOf({ comp: target, layer }).find(({ comp }) => !targets.includes(comp));
        if (stranded) throw new Skip(`is the master of lights in ${quote(stranded.comp.name)}`);
      }
      const refOf = (id: number): string => `comp ${target.id} copy of ${id}`;
      // The user's own layers that hung from a replaced null hang from its successor.
      const successorOf = (id: number | undefined): LayerInfo | undefined => {
        const old = replaced.find((layer) => layer.id === id);
        return old && cargo.layers.find(({ name }) => name === old.name);
      };
      const adopted = target.layers.flatMap((layer): Edit[] => {
        const parent = !replaced.includes(layer) && successorOf(layer.parent);
        if (!parent) return [];
        if (layer.locked)
          throw new Skip(`has a locked layer, ${quote(layer.name)}, parented to ${quote(parent.name)}`);
        return [{ op: 'setLayer', layer: layer.id, parent: refOf(parent.id) }];
      });
      return [
        ...cargo.layers.flatMap((layer, index) => [
          addLikeness(
            refOf(layer.id),
            layer,
            cargo.comp,
            target,
            layer.parent === undefined ? undefined : refOf(layer.parent),
            index === 0 ? undefined : refOf(cargo.layers[index - 1].id),
          ),
          ...fill(refOf(layer.id), layer, target),
        ]),
        ...adopted,
        ...replaced.map(({ id }): Edit => ({ op: 'removeLayer', layer: id })),
        ...adoptEdits(cargo, target),
      ];
    },
  );
  return { label, edits, skipped: [...cargo.skipped, ...skipped] };
}

/** Copies lights to other comps with their animation, scaled to each one's size. */
export async function planCopy(
  source: AnimationSource,
  project: ProjectInfo,
  lights: readonly CompLayer[],
  targets: readonly CompInfo[],
): Promise<LightPlan> {
  const scanned = cargoOf(lights, 'copy');
  const { comp } = scanned;
  const layers = await source.readLayers(scanned.layers.map(({ id }) => id));
  const tied = layers.flatMap((layer) =>
    carriedNames(layer)
      .filter((name) => targets.some((target) => needsBaking(layer, name, comp, target)))
      .map((name) => ({ comp, property: { layer: layer.id, name } })),
  );
  const keys = await bakeProperties(source, tied);
  const baked: Baked = (layer, name) =>
    keys[tied.findIndex(({ property }) => property.layer === layer.id && property.name === name)];
  return planCargo('Copy Rig', project, { ...scanned, layers }, targets, (ref, layer, target) =>
    copyEdits(ref, layer, comp, target, baked),
  );
}

/** Puts copies in other comps that follow these lights by expressions. */
export function planLink(
  project: ProjectInfo,
  lights: readonly CompLayer[],
  targets: readonly CompInfo[],
): LightPlan {
  const cargo = cargoOf(lights, 'link');
  const { comp } = cargo;
  if (project.allComps.some(({ id, name }) => id !== comp.id && name === comp.name)) {
    throw new Error(
      `Links find their master by name, and two comps are called ${quote(comp.name)}. Rename one.`,
    );
  }
  return planCargo('Link Rig', project, cargo, targets, (ref, layer, target) =>
    linkEdits(ref, layer, comp, target),
  );
}
