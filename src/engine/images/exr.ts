import { checkImageSize, createImage } from '../../model/image';
import { loadAddon } from '../addon';
import { describeError } from '../files';
import { channelsOf, chooseLayer, type ExrLayer, groupLayers } from './exr-layers';
import type { Decoder, LayerInfo, StoredImage } from './types';

const MAX_EXR_CHANNELS = 4096;

function explain(error: unknown): never {
  // OpenEXR opens with the file's name, which a file in memory lacks.
  const reason = describeError(error).replace(/^.*?file ""\. /, '');
  if (reason.includes('over the limit')) throw error;
  throw new Error(`The EXR file is truncated or damaged: ${reason}`, { cause: error });
}

function infoOf(layer: ExrLayer): LayerInfo {
  const channels = [...new Set(channelsOf(layer))];
  return {
    name: layer.name,
    channels: channels.map(({ name }) => name),
    sampleType: channels[0].sampleType,
    hasAlpha: layer.alpha !== undefined,
  };
}

function slotsOf({ colors, alpha }: ExrLayer): (number | undefined)[] {
  const [red, green, blue] = colors.length === 1 ? [colors[0], colors[0], colors[0]] : colors;
  return [red, green, blue, alpha].map((channel) => channel?.index);
}

export const decodeExr: Decoder = async (bytes) => {
  const addon = await loadAddon();
  const { width, height, channels } = await Promise.resolve()
    .then(() => addon.describeExr(bytes))
    .catch(explain);
  checkImageSize(width, height);
  if (channels.length === 0) {
    throw new Error('Deep and luminance/chroma EXR files are not supported; save this one as flat RGB.');
  }
  if (channels.length > MAX_EXR_CHANNELS) {
    throw new Error(`The file has ${channels.length} channels; the limit is ${MAX_EXR_CHANNELS}.`);
  }
  const layers = groupLayers(channels);
  return {
    width,
    height,
    layers: layers.map(infoOf),
    async read(requests) {
      const chosen = requests.map((request) => chooseLayer(layers, request));
      const images = chosen.map((layer): StoredImage => {
        const { name, ...info } = infoOf(layer);
        return { ...createImage(width, height), ...info, layer: name, encoding: 'linear' };
      });
      const wanted = chosen.map((layer, index) => ({ channels: slotsOf(layer), output: images[index] }));
      await addon.decodeExr(bytes, wanted).catch(explain);
      return images;
    },
  };
};
