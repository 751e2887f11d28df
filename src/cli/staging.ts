import { type Encoding, openImageFile, type SceneFile, SceneLoader } from '../engine';
import { lookRig, lookValues } from '../model/looks';
import type { Size } from '../model/placement';
import { type Rig, rigLights, startingLook } from '../model/rigs';
import { adviceOn, adviceOnGamma, adviceOnLook } from './advice';
import { detectShot } from './detect-shot';
import { detectionNotes } from './detection-report';
import { inputAtFrame } from './frame-pattern';
import type { FileParams } from './overrides';
import { openLook, openRig } from './presets';
import type { Reporter } from './reporter';
import { atFirstGoodFrame, type Shot } from './shot';

const DEFAULT_FRAME_RATE = 24;

export interface StagingOptions {
  readonly detect?: boolean;
  readonly look?: string;
  readonly rig?: string;
  readonly keepLights?: boolean;
  readonly fps?: number;
  readonly startFrame?: number;
  readonly workingSpace?: Encoding;
}

interface StagingContext extends StagingOptions {
  readonly overrides: FileParams;
  readonly outputSpace: Encoding;
}

/** A shot with everything that the command line adds to it. */
export interface Staging {
  readonly loader: SceneLoader;
  readonly isAnimated: boolean;
  /** Frame numbers in file names are still to be filled in. */
  sceneAt(frame: number | undefined): Promise<SceneFile & { readonly workingSpace: Encoding }>;
}

/** With true depth the subject is not on the image plane, but where the camera aims. */
function withRig(scene: SceneFile, rig: Rig, { width, height }: Size, seconds: number): SceneFile {
  const { camera } = scene;
  const { 'lights.pattern': _pattern, 'lights.render': _render, ...params } = scene.params;
  const hasTrueDepth = params['depth.map'] && (params['depth.mode'] ?? 'relief') !== 'relief';
  const subject = hasTrueDepth ? camera?.pointOfInterest : undefined;
  return { ...scene, params, lights: rigLights(rig, { width, height, camera, subject }, seconds) };
}

async function sizeAt(shot: Shot, frame: number | undefined): Promise<Size> {
  const { source } = await shot.sceneAt(frame);
  const { width, height } = await openImageFile(inputAtFrame(source.file, frame));
  return { width, height };
}

async function detected(shot: Shot, loader: SceneLoader, reporter: Reporter): Promise<Shot> {
  const { detection, shot: filledIn } = await detectShot(shot, loader);
  for (const note of detectionNotes(detection)) reporter.warn(note);
  return filledIn;
}

/** Each wins over those before it: detection, the scene, the look, the rig, --set. */
export async function stage(given: Shot, context: StagingContext, reporter: Reporter): Promise<Staging> {
  const opened = context.look === undefined ? undefined : await openLook(context.look);
  const look = opened?.look;
  const chosenRig = context.rig === undefined ? undefined : await openRig(context.rig);
  const rigFor = (linear: boolean): Rig | undefined =>
    chosenRig ?? (look && !context.keepLights ? lookRig(look, { linear }) : undefined);
  const loader = new SceneLoader();
  const shot = given.isBare || context.detect ? await detected(given, loader, reporter) : given;
  // The same for every range, so that the machines of a farm agree.
  const { startFrame = given.frames.at(0) ?? 0, fps = look?.frameRate ?? DEFAULT_FRAME_RATE } = context;
  let firstSize: Promise<Size> | undefined;
  let hasAdvised = false;

  /** A sequence has one size, as a comp has. Where its start is yet to be rendered, a frame gives its own. */
  function sizeFor(frame: number | undefined): Promise<Size> {
    firstSize ??= atFirstGoodFrame(shot, (first) => sizeAt(shot, first));
    return firstSize.catch(() => sizeAt(shot, frame));
  }

  const sceneAt: Staging['sceneAt'] = async (frame) => {
    let scene = await shot.sceneAt(frame);
    const seconds = ((frame ?? startFrame) - startFrame) / fps;
    const chosenSpace = context.workingSpace ?? scene.workingSpace;
    const workingSpace = chosenSpace ?? context.outputSpace;
    const linear = workingSpace === 'linear';
    const rig = rigFor(linear);
    if (rig) scene = withRig(scene, rig, await sizeFor(frame), seconds);
    const params = {
      ...(given.isBare && startingLook({ linear, hasAlbedo: 'material.albedoMap' in scene.params })),
      ...scene.params,
      ...(look && lookValues(look, { ...(await sizeFor(frame)), linear }, seconds)),
      ...opened?.maps,
      ...context.overrides,
    };
    const staged = { ...scene, params, workingSpace };
    if (!hasAdvised) {
      hasAdvised = true;
      const advice = [
        ...adviceOn(staged, context.overrides),
        ...(look ? adviceOnLook(look, staged, context.overrides) : []),
        ...(linear && !chosenSpace ? adviceOnGamma(staged) : []),
      ];
      for (const line of advice) reporter.warn(line);
    }
    return staged;
  };
  return {
    loader,
    sceneAt,
    isAnimated: Boolean(rigFor(false)?.orbitSeconds) || Object.keys(look?.keyframes ?? {}).length > 0,
  };
}
