import type { Point } from '../parameters';
import type { Size } from '../placement';
import type { LayerInfo, PixelRequest } from '../project';
import type { Pixel } from './surface';

/** The part of the bridge that reads pixels. */
export interface PixelSource {
  samplePixels(requests: readonly PixelRequest[]): Promise<number[][]>;
}

/** Text and shape layers have no size of their own, and take the comp's. */
export function sizeOf(layer: LayerInfo, comp: Size): Size {
  return { width: layer.width ?? comp.width, height: layer.height ?? comp.height };
}

/** Asks for points of a frame over which the pass is stretched. Each is a pixel's centre, so that none is a blend. */
export function passRequest(
  pass: LayerInfo,
  frame: Size,
  points: readonly Point[],
  radius = 0.5,
): PixelRequest {
  const { width, height } = sizeOf(pass, frame);
  const centre = (share: number, side: number): number =>
    Math.min(side - 1, Math.max(0, Math.floor(share * side))) + 0.5;
  return {
    layer: pass.id,
    points: points.map(([x, y]) => [centre(x / frame.width, width), centre(y / frame.height, height)]),
    radius: Math.floor((Math.max(radius - 0.5, 0) * width) / frame.width) + 0.5,
  };
}

interface PassPixels {
  readonly normal?: readonly Pixel[];
  readonly depth?: readonly Pixel[];
}

/** Reads the same points of both passes in one host call. */
export async function readPassPixels(
  source: PixelSource,
  passes: { readonly normal?: LayerInfo; readonly depth?: LayerInfo },
  frame: Size,
  points: readonly Point[],
): Promise<PassPixels> {
  const present = Object.entries(passes).filter(([, layer]) => layer);
  const answers = await source.samplePixels(present.map(([, layer]) => passRequest(layer, frame, points)));
  return Object.fromEntries(
    present.map(([pass], index) => [pass, points.map((_, at) => answers[index].slice(4 * at, 4 * at + 4))]),
  );
}
