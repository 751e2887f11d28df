import { dirname, relative, resolve, sep } from 'node:path';
import { z } from 'zod';
import { checkKind } from '../model/file-kind';
import { formatJson, MAX_JSON_BYTES, parseJsonFile } from '../model/json-file';
import { PARAMETERS } from '../model/parameters';
import { valueSchema } from '../model/parameters/schema';
import { rigSchema } from '../model/rigs/rig';
import type { Scene } from '../model/scene';
import { knownKeys, validate } from '../model/validate';
import { namingFile, readFileUpTo, writeFileAtomic } from './files';
import type { Encoding, ImageReference } from './images/types';
import { MAX_LIGHTS, withImages } from './scene-images';

const SCENE_VERSION = 1;
const MAX_TEXT_LENGTH = 4096;
const MAX_DISTANCE = 1e9;

export interface SceneFile extends Scene<ImageReference> {
  /** What the shading works in, like a project's colour setting. By default, the output's own encoding. */
  readonly workingSpace?: Encoding;
}

const text = z.string().max(MAX_TEXT_LENGTH);
const coordinate = z.number().min(-MAX_DISTANCE).max(MAX_DISTANCE);
const vector = z.tuple([coordinate, coordinate, coordinate]);
const distance = z.number().min(0).max(MAX_DISTANCE);
const channel = z.number().min(0).max(1e6);

// In JSON, the backslash of "passes\normal.exr" makes a line break.
const fileName = text.min(1).regex(/^\P{Cc}*$/u, { error: 'Write a backslash as \\\\, or use / in a path.' });
const image = knownKeys({ file: fileName, layer: text.optional() });

// Whatever a rig may hold, so that any rig can be saved in a scene; lengths here are in pixels.
const light = knownKeys({
  ...rigSchema.shape.lights.element.shape,
  name: text.optional(),
  type: z.enum(['parallel', 'spot', 'point', 'ambient', 'environment']),
  position: vector.optional(),
  pointOfInterest: vector.optional(),
  color: z.tuple([channel, channel, channel]).optional(),
  intensity: z.number().min(-1e9).max(1e9).optional(),
  radius: distance.optional(),
  falloffDistance: distance.optional(),
  shadowDiffusion: distance.optional(),
  inRange: z.boolean().optional(),
}).refine(({ type, position }) => position !== undefined || type === 'ambient' || type === 'environment', {
  path: ['position'],
  error: 'This is required for parallel, spot and point lights.',
});

const params = knownKeys(
  Object.fromEntries(
    PARAMETERS.map((row) => [
      row.key,
      (row.kind === 'layer' ? image.nullable() : valueSchema(row)).optional(),
    ]),
  ),
);

const camera = knownKeys({
  position: vector,
  pointOfInterest: vector,
  zoom: distance.positive(),
  roll: coordinate.optional(),
});

const sceneFile = knownKeys({
  version: z.literal(SCENE_VERSION),
  workingSpace: z.enum(['linear', 'srgb']).optional(),
  source: image,
  camera: camera.nullish(),
  lights: z.array(light).default([]),
  params: params.default({}),
});

/** File names are left as they are written. */
export function parseScene(content: Uint8Array | string): SceneFile {
  const json = parseJsonFile(content);
  checkKind(json, 'scene', SCENE_VERSION);
  if ('lights' in json && Array.isArray(json.lights) && json.lights.length > MAX_LIGHTS) {
    throw new Error(`The scene has ${json.lights.length} lights; the limit is ${MAX_LIGHTS}.`);
  }
  const scene = validate(sceneFile, json);
  return {
    ...(scene.workingSpace && { workingSpace: scene.workingSpace }),
    source: scene.source,
    ...(scene.camera && { camera: scene.camera }),
    lights: scene.lights.map((one, index) => ({ ...one, name: one.name ?? `Light ${index + 1}` })),
    params: Object.fromEntries(Object.entries(scene.params).filter(([, value]) => value !== null)),
  };
}

/** File names come back absolute. */
export function readSceneFile(path: string): Promise<SceneFile> {
  return namingFile(path, async () =>
    withImages(parseScene(await readFileUpTo(path, MAX_JSON_BYTES)), (reference) => ({
      ...reference,
      // A scene written on Windows should render on a Linux farm.
      file: resolve(dirname(path), reference.file.replaceAll('\\', '/')),
    })),
  );
}

/** File names are written relative to the scene file, so that the two can move together. */
export function writeSceneFile(path: string, scene: SceneFile): Promise<void> {
  const { source, camera, lights, params } = withImages(scene, (reference) => ({
    ...reference,
    file: relative(dirname(path), reference.file).replaceAll(sep, '/'),
  }));
  const { workingSpace } = scene;
  return writeFileAtomic(
    path,
    formatJson({ version: SCENE_VERSION, workingSpace, source, camera, lights, params }),
  );
}
