// Position passes. Read the right way, every point lies on its own pixel's ray from one place: the camera.
import type { Image } from '../image';
import { vectorTo } from '../placement';
import type { SceneCamera, Vector3 } from '../scene';
import { add, distance, dot, length, normalize, ORIGIN, scale, subtract } from '../vector';
import { BACKGROUND_DEPTH, chordsOf } from './depth';
import { chordCost, tidyScale, unitScale } from './depth-fit';
import { sampleImages } from './sampling';
import { cheapest, clamp, mean, median, minimise, misfit, share, thin } from './statistics';
import type { DetectionContext, PassSamples, Place, Rgba, Settings } from './types';
import {
  centred,
  diagonal,
  FACING,
  type Matrix,
  POSE_STEPS,
  posedCamera,
  rarityOf,
  rayThrough,
  type Space,
  spaceToView,
  STARTING_POSES,
  transform,
  transpose,
  WORLD_TO_COMP,
} from './view';

interface Point {
  readonly place: Place;
  readonly stored: Vector3;
}

interface PositionFit {
  /** `z-away` is camera space with Z reversed, whose blue channel is simply planar depth. */
  readonly space: Space | 'z-away';
  readonly camera: SceneCamera;
  readonly toView: Matrix;
  /** The camera's place, along the view's axes and in the pass's units. */
  readonly eye: Vector3;
  /** The median distance of the points from it. */
  readonly distance: number;
  /** By how much they miss their pixels, as a share of the picture's width. */
  readonly error: number;
  readonly cost: number;
}

const vectorOf = ([x, y, z]: Rgba): Vector3 => [x, y, z];
const isPoint = (pixel: Rgba): boolean => {
  const size = length(vectorOf(pixel));
  return size > 0 && size < BACKGROUND_DEPTH;
};

function shareInColor(pixels: readonly Rgba[]): number {
  const differs = ([x, y, z]: Rgba): boolean =>
    Math.abs(x - y) + Math.abs(y - z) > 0.02 * Math.abs(x + y + z);
  return share(pixels.filter(isPoint), differs);
}

/** Whether the channels differ, as a depth pass's do not. */
export const isColored = (pixels: readonly Rgba[]): boolean => shareInColor(pixels) > 0.5;

/** Whether an image is grey or red all over, as a depth pass is. */
export function isGreyImage(image: Image): boolean {
  const { depth = [] } = sampleImages({ depth: image }).grid;
  return depth.some(isPoint) && (shareInColor(depth) < 0.01 || depth.every(([, y, z]) => y === 0 && z === 0));
}

/** The place nearest to every line, by least squares. */
function meetingPoint(lines: readonly { point: Vector3; ray: Vector3 }[]): Vector3 {
  const across = (vector: Vector3, ray: Vector3): Vector3 => subtract(vector, scale(ray, dot(vector, ray)));
  const total = (of: (point: Vector3) => Vector3): Vector3 =>
    lines.reduce((result, { point, ray }) => add(result, across(of(point), ray)), ORIGIN);
  const [x, y, z] = diagonal(1, 1, 1).map((axis) => total(() => axis));
  return vectorTo(
    { origin: ORIGIN, x, y, z },
    total((point) => point),
  );
}

function fitCamera(
  points: readonly Point[],
  width: number,
  space: PositionFit['space'],
  camera: SceneCamera,
): PositionFit {
  const toView = space === 'z-away' ? diagonal(1, 1, -1) : spaceToView(space, camera);
  const lines = points.map(({ place, stored }) => ({
    point: transform(toView, stored),
    ray: rayThrough(place, camera.zoom),
  }));
  const errorsFrom = (eye: Vector3): number[] =>
    lines.map(
      ({ point, ray }) => (distance(normalize(subtract(point, eye), FACING), ray) * camera.zoom) / width,
    );
  let eye = ORIGIN;
  if (space !== 'camera' && space !== 'z-away') {
    // Anti-aliasing puts points of the outline in mid-air, so the worst are left out of a second fit.
    const rough = errorsFrom(meetingPoint(lines));
    const limit = 2 * median(rough);
    eye = meetingPoint(lines.filter((_, index) => rough[index] <= limit));
  }
  const errors = errorsFrom(eye);
  return {
    space,
    camera,
    toView,
    eye,
    distance: median(lines.map(({ point }) => eye[2] - point[2])),
    error: median(errors),
    cost: 6 * mean(errors, (error) => misfit(error, 0.003)) + (eye === ORIGIN ? 0 : 2),
  };
}

/** The space in which the pass agrees best with the camera, or with any camera if there is none. */
export function fitPosition(samples: PassSamples, { camera, known = {} }: DetectionContext): PositionFit {
  const { places, depth = [] } = samples.grid;
  const points = thin(
    depth.flatMap((pixel, index) =>
      isPoint(pixel) ? [{ place: centred(places[index], samples), stored: vectorOf(pixel) }] : [],
    ),
    120,
  );
  const all = ['camera', 'world-z-up', 'world-y-up', ...(known['depth.mode'] ? [] : ['z-away'])];
  const spaces = (known['depth.space'] ? [known['depth.space']] : all) as PositionFit['space'][];
  const fits = spaces.map((space) => {
    if (camera) return fitCamera(points, samples.width, space, camera);
    const fitPose = (pose: readonly number[]): PositionFit =>
      fitCamera(points, samples.width, space, posedCamera(pose, samples));
    const costOf = (pose: readonly number[]): number => fitPose(pose).cost + rarityOf(pose);
    const turns = space in WORLD_TO_COMP;
    const starts = turns ? STARTING_POSES : [[0, 0, 0, 0]];
    const start = cheapest(starts.map((pose) => ({ pose, cost: costOf(pose) }))).pose;
    const pose = minimise(costOf, start, turns ? POSE_STEPS : [0, 0, 0, POSE_STEPS[3]]);
    return { ...fitPose(pose), cost: costOf(pose) };
  });
  return cheapest(fits);
}

/** Gives the cost of the normals against the pass, if `toView` gives their axes. */
export function positionCost(
  samples: PassSamples,
  fit: PositionFit,
  normals: readonly (Vector3 | undefined)[],
): (toView: Matrix) => number {
  const { depth = [], columns } = samples.grid;
  const chords = chordsOf(samples, normals, (index) => isPoint(depth[index]), columns / 70).map(
    ({ from, to, normal }) => {
      const line = transform(fit.toView, subtract(vectorOf(depth[to]), vectorOf(depth[from])));
      return { normal, line: normalize(line, FACING) };
    },
  );
  return (toView) => chordCost(chords.map(({ normal, line }) => dot(transform(toView, normal), line)));
}

/** The values that bring the pass's camera onto the comp's. */
export function positionParams(samples: PassSamples, fit: PositionFit, context: DetectionContext): Settings {
  const { camera, eye, toView } = fit;
  const space = fit.space === 'z-away' ? 'camera' : fit.space;
  const unit = context.known?.['depth.scale'] ?? tidyScale(unitScale(fit.distance, camera, !!context.camera));
  const params: Settings = { 'depth.mode': 'position', 'depth.space': space, 'depth.scale': unit };
  if (space === 'camera') return params;
  const eyeInComp = transform(WORLD_TO_COMP[space], transform(transpose(toView), eye));
  const origin = subtract(subtract(camera.position, scale(eyeInComp, unit)), [
    samples.width / 2,
    samples.height / 2,
    0,
  ]);
  const [x, y, z] = origin.map((value) => clamp(Math.round(value * 10) / 10 || 0, -1e6, 1e6));
  return { ...params, 'depth.originX': x, 'depth.originY': y, 'depth.originZ': z };
}
