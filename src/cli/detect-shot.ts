import {
  type ImageReference,
  openImageFile,
  type SceneLoader,
  type StoredImage,
  withImages,
} from '../engine';
import { openBarePass } from '../engine/bare-pass';
import { detectScene } from '../engine/detect';
import { type Detection, withReading } from '../model/detection';
import { LAYER_KEYS } from '../model/parameters';
import type { Scene } from '../model/scene';
import { atFirstGoodFrame, filesAtFrame, type Shot } from './shot';

type Files = Scene<ImageReference>;

export interface DetectedShot {
  readonly detection: Detection;
  /** The frame that was examined, if the shot is a sequence. */
  readonly frame: number | undefined;
  /** The same shot with the findings filled in; for a bare pass, also its other layers and a rig. */
  readonly shot: Shot;
}

/** No other map bears on detection. */
function onlyPasses(scene: Files): Files {
  const params = { ...scene.params };
  for (const key of LAYER_KEYS) if (key !== 'normals.map' && key !== 'depth.map') delete params[key];
  return { ...scene, params };
}

const namesOf = ({ source, params }: Files): { normal: string; depth: string } => ({
  normal: (params['normals.map'] ?? source).file,
  depth: (params['depth.map'] ?? source).file,
});

async function detectBarePass(
  given: Files,
  files: Files,
  loader: SceneLoader,
): Promise<{ scene: Files; detection: Detection }> {
  const passes = onlyPasses(files);
  const { 'normals.map': normal, 'depth.map': depth } = passes.params;
  // The loader would refuse a source of several layers, among which `openBarePass` chooses.
  const own = normal ?? depth;
  const params = own
    ? (await loader.load({ ...passes, source: own })).params
    : (passes.params as Scene<StoredImage>['params']);
  const { scene, detection } = await openBarePass(
    await openImageFile(files.source.file),
    files.source.layer,
    {
      params,
      names: namesOf(files),
    },
  );
  const found = withImages(scene, ({ layer }) => ({ file: given.source.file, ...(layer && { layer }) }));
  return { scene: { ...found, params: { ...found.params, ...given.params } }, detection };
}

async function detectFrame(
  shot: Shot,
  frame: number | undefined,
  loader: SceneLoader,
): Promise<DetectedShot> {
  const given = await shot.sceneAt(frame);
  const files = filesAtFrame(given, frame);
  if (shot.isBare) {
    const { scene, detection } = await detectBarePass(given, files, loader);
    return { detection, frame, shot: { ...shot, sceneAt: () => Promise.resolve(scene) } };
  }
  const { detection } = detectScene(await loader.load(onlyPasses(files)), { names: namesOf(files) });
  const sceneAt: Shot['sceneAt'] = async (at) => withReading(await shot.sceneAt(at), detection);
  return { detection, frame, shot: { ...shot, sceneAt } };
}

const showsNothing = ({ warnings }: Detection): boolean =>
  warnings.some(({ code }) => code === 'empty' || code === 'flat-depth');

/** Looks at the first frame, or a later one if that is blank, and holds the findings for all, so nothing flickers. */
export async function detectShot(shot: Shot, loader: SceneLoader): Promise<DetectedShot> {
  const { frames } = shot;
  const first = await atFirstGoodFrame(shot, (frame) => detectFrame(shot, frame, loader));
  if (!showsNothing(first.detection) || frames.length < 2) return first;
  for (const frame of new Set([frames[frames.length >> 1], frames[frames.length - 1]])) {
    const later = await detectFrame(shot, frame, loader).catch(() => first);
    if (!showsNothing(later.detection)) return later;
  }
  return first;
}
