import type { Metadata, Sharp } from 'sharp';
import { checkImageSize, createImage, type Image } from '../../model/image';
import { loadAddon } from '../addon';
import { describeError } from '../files';
import { singleLayerFile } from './single-layer';
import type { Decoder } from './types';

const SAMPLES = {
  uchar: { type: 'uint8', View: Uint8Array },
  ushort: { type: 'uint16', View: Uint16Array },
  float: { type: 'float', View: Float32Array },
} as const;
type Depth = keyof typeof SAMPLES;

/** Loaded on demand, which spares work on EXR files its start-up time. */
export async function loadSharp(): Promise<(typeof import('sharp'))['default']> {
  const { default: sharp } = await import('sharp');
  // Its cache would only keep finished frames alive.
  sharp.cache(false);
  return sharp;
}

const UNSUPPORTED =
  'Only RGB and grey images are supported, with 8 or 16-bit unsigned or 16 or 32-bit float samples.';

function explain(error: unknown): never {
  // As libvips refuses a TIFF of 10, 12 or 64 bits.
  if (/not a whole number of bytes|samples out of range/.test(describeError(error)))
    throw new Error(UNSUPPORTED, { cause: error });
  // libvips adds a line for each attempt that it made.
  const [firstLine] = (error as Error).message.trim().split('\n');
  const reason = firstLine.replace(/^Input buffer (has|contains) /, '').replace(/[:.]?\s*$/, '.');
  throw new Error(`The image is truncated or damaged: ${reason}`, { cause: error });
}

/** sharp converts to 8-bit sRGB unless each step is told to stay in the file's own space. */
function asStored(pipeline: Sharp, { space, channels }: Metadata, bytes: Uint8Array): Sharp {
  // Grey would lose its alpha, or be rounded if half float. Joining is the one step that relabels the samples.
  if (channels < 3)
    return pipeline.joinChannel(Buffer.from(bytes), { limitInputPixels: false }).toColourspace('multiband');
  return pipeline.pipelineColourspace(space).toColourspace(space);
}

async function decodePixels(pipeline: Sharp, metadata: Metadata, depth: Depth): Promise<Image> {
  const { data, info } = await pipeline.raw({ depth }).toBuffer({ resolveWithObject: true }).catch(explain);
  const { View } = SAMPLES[depth];
  const samples = new View(data.buffer, data.byteOffset, data.length / View.BYTES_PER_ELEMENT);
  const image = createImage(info.width, info.height);
  await (await loadAddon()).expand(samples, metadata.channels < 3, metadata.hasAlpha, image);
  return image;
}

/** PNG, TIFF and JPEG, at full precision and with any colour profile ignored. */
export const decodeRaster: Decoder = async (bytes) => {
  const sharp = await loadSharp();
  const open = (): Sharp => sharp(bytes, { ignoreIcc: true, limitInputPixels: false, failOn: 'error' });
  const metadata = await open().metadata().catch(explain);
  const { width, height, hasAlpha, space } = metadata;
  checkImageSize(width, height);
  if (!Object.hasOwn(SAMPLES, metadata.depth) || /cmyk|lab/.test(space) || metadata.channels > 8) {
    throw new Error(UNSUPPORTED);
  }
  const depth = metadata.depth as Depth;
  const channels = [...(metadata.channels < 3 ? ['Y'] : ['R', 'G', 'B']), ...(hasAlpha ? ['A'] : [])];
  const encoding = depth === 'float' ? 'linear' : 'srgb';
  return singleLayerFile(
    { width, height, channels, hasAlpha, encoding, sampleType: SAMPLES[depth].type },
    () => decodePixels(asStored(open(), metadata, bytes), metadata, depth),
  );
};
