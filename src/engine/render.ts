import { availableParallelism } from 'node:os';
import { createImage, type Image } from '../model/image';
import { LAYER_KEYS, packPattern } from '../model/parameters';
import type { Scene } from '../model/scene';
import { type InstructionSet, loadAddon, type RenderJob, type RenderReport } from './addon';
import { imagesOf } from './scene-images';

export const MAX_THREADS = 1024;

export interface RenderOptions {
  /** By default, the fastest that this processor has. */
  readonly instructionSet?: InstructionSet;
  /** By default, one per core. */
  readonly threads?: number;
  /** 2 if every image is given at half resolution, and so on. Lengths in the scene stay those of full size. */
  readonly downsample?: number;
  /** An earlier rendering to write over, which saves fresh memory. One of another size is left alone. */
  readonly reuse?: Image;
}

export interface Rendering extends RenderReport {
  /** The size of the source. */
  readonly image: Image;
}

/** Those that this processor can run: scalar first, the fastest last. */
export async function instructionSets(): Promise<InstructionSet[]> {
  return (await loadAddon()).instructionSets();
}

function settingsOf({ params }: Scene<unknown>): Pick<RenderJob, 'values' | 'pattern'> {
  const { 'lights.pattern': pattern = '', ...rest } = params;
  // Refuses a pattern that the effect could not store.
  packPattern(pattern);
  const layerKeys: readonly string[] = LAYER_KEYS;
  const values = Object.entries(rest).filter(
    ([key, value]) => value !== undefined && !layerKeys.includes(key),
  );
  return {
    pattern,
    values: { ...(pattern && { 'lights.render': 'custom' }), ...Object.fromEntries(values) },
  };
}

/** Drops the layers of terms that are off, so that their files need not be read, or even exist. */
export async function withoutUnusedLayers<Reference>(scene: Scene<Reference>): Promise<Scene<Reference>> {
  const addon = await loadAddon();
  const { values } = settingsOf(scene);
  // Each question converts all the values, so only wired layers are asked about.
  const unused: readonly string[] = LAYER_KEYS.filter(
    (key) => scene.params[key] && !addon.usesLayer(values, key),
  );
  const params = Object.fromEntries(Object.entries(scene.params).filter(([key]) => !unused.includes(key)));
  return { ...scene, params };
}

/** Shades off the main thread, with no colour conversion. The images must not change until it settles. */
export async function renderScene(scene: Scene<Image>, options: RenderOptions = {}): Promise<Rendering> {
  const addon = await loadAddon();
  const available = addon.instructionSets();
  const {
    instructionSet = available[available.length - 1],
    threads = availableParallelism(),
    downsample = 1,
    reuse,
  } = options;
  if (!available.includes(instructionSet)) {
    throw new Error(`This processor cannot run "${instructionSet}"; it has ${available.join(', ')}.`);
  }
  if (!Number.isInteger(threads) || threads < 1 || threads > MAX_THREADS) {
    throw new Error(`The number of threads must be from 1 to ${MAX_THREADS}.`);
  }
  if (!(downsample >= 1 && Number.isFinite(downsample))) throw new Error('Downsampling must be 1 or more.');
  const { source, ...layers } = Object.fromEntries(imagesOf(scene));
  const fits = reuse?.width === source.width && reuse.height === source.height;
  const isInput = imagesOf(scene).some(([, { data }]) => data.buffer === reuse?.data.buffer);
  const output = fits && !isInput ? reuse : createImage(source.width, source.height);
  const { camera, lights } = scene;
  const job = {
    ...settingsOf(scene),
    source,
    layers,
    camera,
    lights,
    output,
    downsample,
    instructionSet,
    threads,
  };
  return { ...(await addon.render(job)), image: output };
}
