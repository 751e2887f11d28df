export type { InstructionSet, RenderReport } from './addon';
export { convertEncoding, toWorkingSpace } from './color';
export { limitFileThreads } from './file-threads';
export {
  describeError,
  makeFolder,
  namingFile,
  readFileUpTo,
  removePartialFiles,
  writeFileAtomic,
} from './files';
export { decodeImageFile, MAX_IMAGE_FILE_BYTES, openImageFile, readImage } from './images/read';
export type * from './images/types';
export {
  type BitDepth,
  encodeExr,
  encodePng,
  type OutputFormat,
  outputFormat,
  toBytes,
  writeImage,
} from './images/write';
export { loadScene, SceneLoader } from './load-scene';
export {
  instructionSets,
  type Rendering,
  type RenderOptions,
  renderScene,
  withoutUnusedLayers,
} from './render';
export { parseScene, readSceneFile, type SceneFile, writeSceneFile } from './scene-file';
export { type ImageSlot, imagesOf, sourceIsNormals, withImages } from './scene-images';
