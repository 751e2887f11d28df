import { compilePattern } from '../light-pattern';
import { type CompLayer, requireUnlocked, write } from '../lights/light-plan';
import { indexFollowers, linksOf } from '../lights/link';
import { followEdits, type LayerValues, valueEdits } from '../lights/new-layer';
import { type CompEffect, effectsOf, fitsPattern, patternEdits, patternWith } from '../lights/reach';
import { isAt } from '../looks/targets';
import { orientationOf, type Placement, pointTo } from '../placement';
import {
  type CompInfo,
  type Edit,
  type EffectRef,
  type LayerInfo,
  type LayerPropertyName,
  type LayerRef,
  pixelPlacement,
  type ProjectInfo,
} from '../project';
import type { SceneCamera, Vector3 } from '../scene';
import { quote } from '../suggest';
import { length, ORIGIN } from '../vector';
import {
  type CompRig,
  controllerComment,
  isDirected,
  LIGHT_MARK,
  orbitExpression,
  orbitOf,
  ownersOf,
  rigOf,
  rigPattern,
  rigsOf,
} from './controller';
import { lightValues } from './light-values';
import type { Rig, RigLight } from './rig';
import { stageOf } from './stage-of';

export interface RigTarget {
  /** An id. */
  readonly layer: number;
  readonly effect: EffectRef;
  /** What to set the rig round, in comp space. By default where its controller is, or the layer's middle. */
  readonly subject?: Vector3;
  /** One that the same plan adds or moves. */
  readonly camera?: SceneCamera;
  /** The names of lights outside the rig that the effect is to take as well. */
  readonly alsoTakes?: readonly string[];
}

/** Effects that get one rig between them, since they share the one that it replaces. */
interface Job extends CompLayer {
  readonly targets: readonly RigTarget[];
  readonly old?: CompRig;
}

interface NewLight {
  readonly name: string;
  readonly light: RigLight;
  readonly values: LayerValues;
}

/** After Effects' own limit on a layer's name, less room for a number. */
const LONGEST_NAME = 240;

function jobsIn(comp: CompInfo, effects: CompEffect[], targets: readonly RigTarget[]): Job[] {
  const jobs: Job[] = [];
  for (const layer of comp.layers) {
    for (const target of targets.filter((one) => one.layer === layer.id)) {
      if (jobs.some((job) => job.targets.includes(target))) continue;
      const effect = effects.find((one) => isAt(one, target));
      const old = effect && rigOf(effect, effects);
      const owners = old
        ? ownersOf(old, effects).map((owner) => targets.find((one) => isAt(owner, one)))
        : [];
      const isFree = old && !jobs.some((job) => job.old?.controller === old.controller);
      // A rig that also lights another layer stays as it is for that one.
      jobs.push(
        isFree && owners.every((owner) => owner !== undefined)
          ? { comp, layer, targets: owners, old }
          : { comp, layer, targets: [target] },
      );
    }
  }
  return jobs;
}

/** A name for the lights to start with, which brings in no other layer and leads to no other effect. */
function choosePrefix(
  { comp, old, targets }: Job,
  effects: readonly CompEffect[],
  taken: readonly string[],
): string {
  const others = comp.layers.filter((layer) => layer !== old?.controller && !old?.lights.includes(layer));
  const isFree = (prefix: string): boolean => {
    const takes = compilePattern(rigPattern(prefix));
    return !taken.includes(prefix) && !others.some(({ name }) => takes(`${name} `));
  };
  const oldName = old?.controller.name;
  if (oldName?.trim() && fitsPattern(rigPattern(oldName)) && isFree(oldName)) return oldName;
  const strangers = effects.filter((effect) => !targets.some((target) => isAt(effect, target)));
  for (let number = 1; ; number++) {
    const prefix = `Rig ${number}`;
    if (isFree(prefix) && !strangers.some(({ pattern }) => pattern.includes(rigPattern(prefix))))
      return prefix;
  }
}

function newLights(rig: Rig, prefix: string, unit: number): NewLight[] {
  const names = new Set<string>();
  return rig.lights.map((light) => {
    const wanted = `${prefix} ${light.name}`.slice(0, LONGEST_NAME);
    let name = wanted;
    for (let number = 2; names.has(name); number++) name = `${wanted} ${number}`;
    names.add(name);
    return { name, light, values: lightValues(light, unit) };
  });
}

function addLights(
  comp: CompInfo,
  controller: LayerRef,
  lights: readonly NewLight[],
  fill: (ref: string, light: NewLight) => Edit[],
): Edit[] {
  return lights.flatMap((one, index) => {
    const refOf = (at: number): string => `${controller} light ${at}`;
    const added: Edit = {
      op: 'addLight',
      ref: refOf(index),
      comp: comp.id,
      name: one.name,
      comment: LIGHT_MARK,
      lightType: one.light.type,
      parent: controller,
      place: { below: index === 0 ? controller : refOf(index - 1) },
      ...(one.light.enabled === false && { enabled: false }),
    };
    return [added, ...fill(refOf(index), one)];
  });
}

function controllerValues(comp: CompInfo, stage: Placement): LayerValues {
  return {
    anchorPoint: ORIGIN,
    position: pointTo(pixelPlacement(comp), stage.origin),
    scale: [100, 100, 100],
    orientation: orientationOf(stage),
    xRotation: 0,
    yRotation: 0,
    zRotation: 0,
  };
}

function orbitEdits(layer: LayerRef, seconds: number | undefined): Edit[] {
  const expression = seconds === undefined ? '' : orbitExpression(seconds);
  return [{ op: 'setExpression', property: { layer, name: 'yRotation' }, expression }];
}

/** Starts, changes or ends an orbit. An expression of the user's own stays. */
function reorbitEdits(controller: LayerInfo, rig: Rig): Edit[] {
  const { yRotation } = controller.properties;
  const isFree = yRotation && !yRotation.expression && !yRotation.disabledExpression;
  const changes = orbitOf(controller) !== undefined || (isFree && rig.orbitSeconds);
  return changes ? orbitEdits(controller.id, rig.orbitSeconds) : [];
}

/** Sets a controller round its subject again, unless the user has taken charge of it. */
export function restageEdits(comp: CompInfo, controller: LayerInfo, stage: Placement): Edit[] {
  if (isDirected(controller)) return [];
  return Object.entries(controllerValues(comp, stage))
    .filter(([name]) => name !== 'yRotation' || orbitOf(controller) === undefined)
    .flatMap(([name, value]) => write(controller, name as LayerPropertyName, value));
}

function clearEdits(comp: CompInfo, { controller, lights }: CompRig, rig: Rig): Edit[] {
  requireUnlocked(comp, [controller, ...lights]);
  return [
    ...lights.map(({ id }): Edit => ({ op: 'removeLayer', layer: id })),
    { op: 'setLayer', layer: controller.id, comment: controllerComment(rig.name) },
  ];
}

/** Gives each linked copy of a controller lights that follow its new ones. */
function followerEdits(
  followersOf: (master: CompLayer) => readonly CompLayer[],
  master: CompLayer,
  rig: Rig,
  lights: readonly NewLight[],
): Edit[] {
  return followersOf(master).flatMap(({ comp, layer }) => {
    const copy = rigsOf(comp).find(({ controller }) => controller === layer);
    if (!copy) return [];
    return [
      ...clearEdits(comp, copy, rig),
      ...addLights(comp, layer.id, lights, (ref, { name, values }) =>
        followEdits(ref, { comp: master.comp, name, values, parented: true, threeD: true }, comp),
      ),
    ];
  });
}

/** A pattern that already takes the new lights is the user's to keep. */
function takeEdits(
  job: Job,
  target: RigTarget,
  current: CompEffect | undefined,
  prefix: string,
  names: readonly string[],
): Edit[] {
  const keeps = job.old && current?.effect.render === 'custom' && names.every(current.takes);
  const skies = job.comp.layers.filter(
    ({ lightType, name }) => lightType === 'environment' && current?.takes(name),
  );
  const base = keeps ? current.pattern : rigPattern(prefix);
  const pattern = patternWith(base, [...skies.map(({ name }) => name), ...(target.alsoTakes ?? [])]) ?? base;
  if (keeps && pattern === base) return [];
  requireUnlocked(
    job.comp,
    job.comp.layers.filter(({ id }) => id === target.layer),
  );
  return patternEdits(target, pattern);
}

/**
 * Gives each effect the rig, in place of the one that it has. Linked copies in the scanned comps follow.
 * Throws if a locked layer is in the way.
 */
export function planRig(project: ProjectInfo, targets: readonly RigTarget[], rig: Rig): Edit[] {
  const followersOf = indexFollowers(project);
  const plans = project.comps.map((comp) => {
    const effects = effectsOf(comp);
    return { comp, effects, jobs: jobsIn(comp, effects, targets) };
  });
  const followers = plans.flatMap(({ comp, jobs }) =>
    jobs.flatMap(({ old }) =>
      old ? followersOf({ comp, layer: old.controller }).map(({ layer }) => layer) : [],
    ),
  );
  return plans.flatMap(({ comp, effects, jobs }) => {
    const prefixes: string[] = [];
    return jobs.flatMap((job) => {
      const { layer, old } = job;
      if (old && followers.includes(old.controller)) return [];
      const link = old && linksOf(old.controller)[0];
      if (link) {
        throw new Error(
          `This rig follows its master in ${quote(link.master.comp)}. Swap it there, or unlink it.`,
        );
      }
      const prefix = choosePrefix(job, effects, prefixes);
      prefixes.push(prefix);
      const stage = stageOf(comp, layer, old?.controller, job.targets[0]);
      const lights = newLights(rig, prefix, length(stage.x));
      const ref = `comp ${comp.id} ${prefix}`;
      const controller: Edit[] = old
        ? [
            ...clearEdits(comp, old, rig),
            ...restageEdits(comp, old.controller, stage),
            ...reorbitEdits(old.controller, rig),
          ]
        : [
            {
              op: 'addNull',
              ref,
              comp: comp.id,
              name: prefix,
              comment: controllerComment(rig.name),
              threeD: true,
            },
            ...valueEdits(ref, controllerValues(comp, stage)),
            ...(rig.orbitSeconds ? orbitEdits(ref, rig.orbitSeconds) : []),
          ];
      const names = lights.map(({ name }) => name);
      return [
        ...controller,
        ...addLights(comp, old?.controller.id ?? ref, lights, (light, { values }) =>
          valueEdits(light, values),
        ),
        ...job.targets.flatMap((target) =>
          takeEdits(
            job,
            target,
            effects.find((effect) => isAt(effect, target)),
            prefix,
            names,
          ),
        ),
        ...(old ? followerEdits(followersOf, { comp, layer: old.controller }, rig, lights) : []),
      ];
    });
  });
}
