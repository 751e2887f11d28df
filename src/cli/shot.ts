import { extname, resolve } from 'node:path';
import { type ImageReference, imagesOf, readSceneFile, type SceneFile, withImages } from '../engine';
import type { Scene } from '../model/scene';
import { type FramePattern, framesOnDisk, inputAtFrame, inputPattern } from './frame-pattern';
import { type FileParams, parseImageArgument } from './overrides';

export const INPUT_HELP = 'a scene (.json) or a pass (FILE or FILE::LAYER); #### stands for the frame number';

/** What the user asked to have lit: a scene file or a bare pass, either of which may be a sequence. */
export interface Shot {
  readonly isBare: boolean;
  /** The first of its file names that has a frame number, if any has. */
  readonly pattern: FramePattern | undefined;
  /** The frames that exist of that file. */
  readonly frames: readonly number[];
  /** Frame numbers in file names are still to be filled in. */
  sceneAt(frame: number | undefined): Promise<SceneFile>;
}

export function filesAtFrame(scene: Scene<ImageReference>, frame: number | undefined): Scene<ImageReference> {
  return withImages(scene, (image) => ({ ...image, file: inputAtFrame(image.file, frame) }));
}

/** More bad frames than this at the start point to the settings, not to the files. */
const MOST_FRAMES_TRIED = 10;

/**
 * What `examine` makes of the first frame that can be read. That is the same frame whichever are to be rendered, so
 * that the machines of a farm agree. A bad frame is reported when it is rendered, and must not stop the others.
 */
export async function atFirstGoodFrame<Result>(
  { frames }: Shot,
  examine: (frame: number | undefined) => Promise<Result>,
): Promise<Result> {
  const first = examine(frames.at(0));
  return frames
    .slice(1, MOST_FRAMES_TRIED)
    .reduce((tried, frame) => tried.catch(() => examine(frame)), first)
    .catch(() => first);
}

async function existingFrames(pattern: FramePattern): Promise<number[]> {
  const frames = await framesOnDisk(pattern);
  if (frames.length > 0) return frames;
  const name = `${pattern.before}${'#'.repeat(pattern.digits)}${pattern.after}`;
  throw new Error(`No file matches ${name}, where each # is one digit.`);
}

export async function openShot(input: string, overrides: FileParams): Promise<Shot> {
  const isBare = extname(input).toLowerCase() !== '.json';
  const read = async (frame: number | undefined): Promise<SceneFile> => {
    const scene = isBare
      ? { source: parseImageArgument(input), lights: [], params: {} }
      : await readSceneFile(inputAtFrame(input, frame));
    return { ...scene, params: { ...scene.params, ...overrides } };
  };
  const scenePattern = isBare ? undefined : inputPattern(resolve(input));
  if (scenePattern)
    return { isBare, pattern: scenePattern, frames: await existingFrames(scenePattern), sceneAt: read };

  const scene = await read(undefined);
  const pattern = imagesOf(scene)
    .map(([, { file }]) => inputPattern(file))
    .find(Boolean);
  return {
    isBare,
    pattern,
    frames: pattern ? await existingFrames(pattern) : [],
    sceneAt: () => Promise.resolve(scene),
  };
}
