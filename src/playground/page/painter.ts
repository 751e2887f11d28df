import { messageOf } from '../../model/errors';
import type { FrameInfo, FrameRequest } from '../api';
import { call } from './client';
import { latestOnly } from './latest-only';

/** How long a draft may take to arrive, and how many pixels it may send, to keep up with a hand. */
const DRAFT_MILLISECONDS = 25;
const DRAFT_PIXELS = 1000 * 600;
/** Any coarser, and a draft no longer shows what the light is doing. */
const LEAST_DRAFT_PIXELS = 240 * 135;
/** A pause of this long in a drag brings the full picture. */
const REFINE_AFTER_MILLISECONDS = 250;

export interface PaintRequest extends Omit<FrameRequest, 'downsample'> {
  /** Whether more will follow at once, so that speed matters more than resolution. */
  readonly draft: boolean;
}

export type PaintResult = (FrameInfo & { readonly downsample: number }) | { readonly error: string };

/** The least downsampling that makes a draft quick enough, judging by a frame that was rendered at `downsample`. */
export function draftDownsample({ width, height, milliseconds }: FrameInfo, downsample = 1): number {
  const excess = Math.max(milliseconds / DRAFT_MILLISECONDS, (width * height) / DRAFT_PIXELS);
  const coarsest = Math.floor(downsample * Math.sqrt((width * height) / LEAST_DRAFT_PIXELS));
  return Math.max(1, Math.min(Math.ceil(downsample * Math.sqrt(excess)), coarsest));
}

/** Keeps a canvas showing the latest frame asked for. It is marked busy until that is there in full. */
export function createPainter(
  canvas: HTMLCanvasElement,
  report: (result: PaintResult) => void,
): (request: PaintRequest) => void {
  let forDrafts = 1;
  let refinement: ReturnType<typeof setTimeout> | undefined;

  const paint = latestOnly<PaintRequest>(async ({ draft, ...request }, isStale) => {
    const downsample = draft ? forDrafts : 1;
    try {
      const asked = performance.now();
      const { value: frame, bytes } = await call('frame', { ...request, downsample });
      const { width, height } = frame;
      if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
      const pixels = new Uint8ClampedArray(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.length);
      canvas.getContext('2d')?.putImageData(new ImageData(pixels, width, height), 0, 0);
      // On a slow machine, sending the pixels costs more than rendering them.
      const milliseconds = performance.now() - asked;
      // Within a drag the resolution only rises, so that it does not flicker.
      forDrafts = Math.min(
        draftDownsample({ width, height, milliseconds }, downsample),
        downsample === 1 ? Infinity : forDrafts,
      );
      report({ ...frame, downsample });
    } catch (error) {
      report({ error: messageOf(error) });
    }
    if (isStale()) return;
    if (downsample === 1) canvas.setAttribute('aria-busy', 'false');
    else refinement = setTimeout(() => paint({ ...request, draft: false }), REFINE_AFTER_MILLISECONDS);
  });

  return (request) => {
    clearTimeout(refinement);
    canvas.setAttribute('aria-busy', 'true');
    paint(request);
  };
}
