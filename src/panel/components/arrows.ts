import type { Point } from '../../model/parameters';

/** The way that each arrow key points on the screen. */
export const ARROWS: Readonly<Partial<Record<string, Point>>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
