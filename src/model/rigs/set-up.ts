import type { Candidate, PassRole, PassSamples } from '../detection';
import { skySource } from '../lights/environment';
import { requireUnlocked, write } from '../lights/light-plan';
import { type LayerValues, valueEdits } from '../lights/new-layer';
import { EFFECT, type LayerKey, type ParameterValues } from '../parameters';
import { defaultCamera, pointTo } from '../placement';
import {
  type CompInfo,
  type Edit,
  type EffectAddress,
  type LayerInfo,
  type LayerPropertyName,
  parameterRef,
  pixelPlacement,
  type Plan,
  type ProjectInfo,
  setParameters,
  squareSize,
} from '../project';
import type { SceneCamera } from '../scene';
import { ORIGIN } from '../vector';
import { hostOf, layerFor, type Pass, PASS_ROLES, type PassSelection, wiredPasses } from './passes';
import { planRig, type RigTarget } from './plan-rig';
import type { Rig } from './rig';
import { startingLook } from './starting-look';
import { CAMERA_MARK, fittedCamera, mayFitCamera, subjectOf } from './survey';

/** One way to read the passes, and the samples that it came from. */
export interface Reading {
  readonly samples: PassSamples;
  readonly candidate: Candidate;
}

/** The terms that must be on for a pass to show. */
const SHOWN_BY: Partial<Record<PassRole, Partial<ParameterValues>>> = {
  roughness: { 'specular.enable': true, 'specular.model': 'ggx' },
  metalness: { 'specular.enable': true, 'specular.model': 'ggx' },
  specular: { 'specular.enable': true },
  bump: { 'bump.enable': true },
  environment: { 'environment.enable': true },
};

export function requireHost(selection: PassSelection): LayerInfo {
  const host = hostOf(selection);
  if (!host || !layerFor(selection.passes, 'normal', 'depth', 'position')) {
    throw new Error('Select a normal or depth pass, or mark one of the selected layers as such.');
  }
  return host;
}

/** By parameter. The effect's own layer is its normal pass unless another is named. */
function mapsOf(passes: readonly Pass[], host: LayerInfo): Map<LayerKey, LayerInfo> {
  return new Map(
    passes.flatMap(({ layer, role }): [LayerKey, LayerInfo][] => {
      const key = role && PASS_ROLES[role].key;
      return key && !(role === 'normal' && layer === host) ? [[key, layer]] : [];
    }),
  );
}

/** A first set-up also takes the panorama of the comp's environment light. */
function withSky({ comp, passes, effect }: PassSelection): readonly Pass[] {
  const sky = comp.layers.map((layer) => skySource(comp, layer)).find(Boolean);
  return sky && !effect && !layerFor(passes, 'environment')
    ? [...passes, { layer: sky, role: 'environment' }]
    : passes;
}

/** Points the effect at each pass that is new to it, switches on what shows that pass, and hides the layer. */
export function wiringEdits(selection: PassSelection, host: LayerInfo, address: EffectAddress): Edit[] {
  const passes = withSky(selection);
  const before = mapsOf(selection.effect ? wiredPasses(selection.effect) : [], host);
  const after = mapsOf(passes, host);
  const changed = [...new Set([...before.keys(), ...after.keys()])].filter(
    (key) => before.get(key) !== after.get(key),
  );
  const added = passes.filter(({ role }) => role && changed.some((key) => key === PASS_ROLES[role].key));
  return [
    ...changed.map((key): Edit => ({
      op: 'setLayerParameter',
      property: parameterRef(address, key),
      target: after.get(key)?.id ?? null,
    })),
    ...added.flatMap(({ role }) =>
      setParameters(address, (role && SHOWN_BY[role]) ?? {}, { ifKeyed: 'key', ifDriven: 'keep' }),
    ),
    ...added
      .filter(({ layer }) => layer !== host && layer.enabled && !layer.locked)
      .map(({ layer }): Edit => ({ op: 'setLayer', layer: layer.id, enabled: false })),
  ];
}

function cameraValues(
  comp: CompInfo,
  { position, pointOfInterest, zoom, roll = 0 }: SceneCamera,
): LayerValues {
  return {
    position: pointTo(pixelPlacement(comp), position),
    pointOfInterest: pointTo(pixelPlacement(comp), pointOfInterest),
    zoom,
    orientation: ORIGIN,
    xRotation: 0,
    yRotation: 0,
    zRotation: roll,
  };
}

/** Adds, moves or removes the camera that the reading needs. */
function cameraEdits({ comp }: PassSelection, camera: SceneCamera | undefined): Edit[] {
  const fitted = fittedCamera(comp);
  if (!camera) return fitted ? [{ op: 'removeLayer', layer: fitted.id }] : [];
  const values = cameraValues(comp, camera);
  if (fitted)
    return Object.entries(values).flatMap(([name, value]) => write(fitted, name as LayerPropertyName, value));
  return [
    {
      op: 'addCamera',
      ref: 'camera',
      comp: comp.id,
      name: 'Pass Camera',
      comment: CAMERA_MARK,
      autoOrient: 'point-of-interest',
    },
    ...valueEdits('camera', values),
  ];
}

interface ReadingPlan extends Pick<RigTarget, 'camera' | 'subject'> {
  readonly edits: Edit[];
}

/** Writes a reading's settings and camera, and says where that puts the subject. */
export function readingPlan(
  selection: PassSelection,
  address: EffectAddress,
  { samples, candidate }: Reading,
): ReadingPlan {
  const host = requireHost(selection);
  const fits = mayFitCamera(selection, host);
  const camera = fits ? (candidate.camera ?? defaultCamera(squareSize(selection.comp))) : undefined;
  return {
    camera,
    subject: subjectOf(selection.comp, host, samples, { ...candidate, camera }),
    edits: [
      ...setParameters(address, candidate.params),
      ...(fits ? cameraEdits(selection, candidate.camera) : []),
    ],
  };
}

/** Applies and wires the effect, hides its other passes, and creates or swaps its rig. */
export function planSetUp(project: ProjectInfo, selection: PassSelection, rig: Rig, reading?: Reading): Plan {
  const { comp, effect, passes } = selection;
  const host = requireHost(selection);
  const address = effect?.address ?? { layer: host.id, effect: 'effect' };
  const look = startingLook({ linear: project.linear, hasAlbedo: !!layerFor(passes, 'albedo') });
  const added: Edit[] = effect
    ? []
    : [
        { op: 'addEffect', ref: 'effect', layer: host.id, matchName: EFFECT.matchName },
        ...setParameters(address, look),
        ...(host.enabled ? [] : [{ op: 'setLayer', layer: host.id, enabled: true } as const]),
      ];
  const { edits: read = [], ...stage } = reading ? readingPlan(selection, address, reading) : {};
  const wired = [...added, ...wiringEdits(selection, host, address), ...read];
  if (wired.length > 0) requireUnlocked(comp, [host]);
  const skies = effect ? [] : comp.layers.filter(({ lightType }) => lightType === 'environment');
  const rigged = planRig(project, [{ ...address, ...stage, alsoTakes: skies.map(({ name }) => name) }], rig);
  return {
    label: rigged.some(({ op }) => op === 'addNull') ? 'Create Rig' : 'Swap Rig',
    edits: [...wired, ...rigged, { op: 'select', comp: comp.id, layers: host.locked ? [] : [host.id] }],
  };
}
