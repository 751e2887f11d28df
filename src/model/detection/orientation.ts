// Searches the conventions, and for world normals the cameras, for the axes that explain a pass best.
import { defaultCamera, type Size } from '../placement';
import type { SceneCamera, Vector3 } from '../scene';
import { cross, degrees, dot } from '../vector';
import type { Convention } from './axes';
import { cheapest, clamp, mean, minimise } from './statistics';
import type { Surface } from './surface';
import {
  LENSES,
  type Matrix,
  multiply,
  type Pose,
  POSE_STEPS,
  posedCamera,
  rarityOf,
  spaceToView,
  STARTING_POSES,
  transform,
  WORLD_TO_COMP,
} from './view';

export interface Orientation {
  readonly convention: Convention;
  readonly camera: SceneCamera;
  /** Whether the camera had to be turned from the comp's to fit. */
  readonly turned: boolean;
  readonly toView: Matrix;
  readonly cost: number;
}

/** `up` is the world's, in view space, where a camera gives it. */
export type Judge = (toView: Matrix, zoom: number, up?: Vector3) => number;

interface Search {
  readonly size: Size;
  readonly camera?: SceneCamera;
  readonly conventions: readonly Convention[];
  readonly judge: Judge;
  /** The same on fewer samples. */
  readonly roughJudge: Judge;
}

/** The mean angle, in degrees, between the normals that two orientations make of the pass. */
export function angleBetween(a: Orientation, b: Orientation, { facets }: Surface): number {
  return mean(facets, ({ normal }) =>
    degrees(Math.acos(clamp(dot(transform(a.toView, normal), transform(b.toView, normal)), -1, 1))),
  );
}

function orient(search: Search, convention: Convention, camera: SceneCamera, judge: Judge): Orientation {
  const toView = multiply(spaceToView(convention.space, camera), convention.matrix);
  const up = search.camera && transform(spaceToView('world-y-up', camera), [0, 1, 0]);
  const cost = convention.rarity + judge(toView, camera.zoom, up);
  return { convention, camera, turned: false, toView, cost };
}

function posed(
  search: Search,
  convention: Convention,
  pose: Pose,
  judge: Judge,
): Orientation & { pose: Pose } {
  const orientation = orient(search, convention, posedCamera(pose, search.size), judge);
  return { ...orientation, pose, cost: orientation.cost + rarityOf(pose) };
}

/** The first convention of each kind. */
function distinct(all: readonly Convention[], kindOf: (convention: Convention) => unknown): Convention[] {
  const kinds = all.map((convention) => JSON.stringify(kindOf(convention)));
  return all.filter((_, index) => kinds.indexOf(kinds[index]) === index);
}

const byCost = (a: Orientation, b: Orientation): number => a.cost - b.cost;

/** Refines the few best of some rough guesses. */
function refined(search: Search, guesses: (Orientation & { pose: Pose })[], steps: Pose): Orientation[] {
  const { judge, roughJudge } = search;
  const descend = ({ convention, pose }: (typeof guesses)[number], by: Judge, first: Pose) =>
    posed(
      search,
      convention,
      minimise((next) => posed(search, convention, next, by).cost, pose, first),
      judge,
    );
  const promising = guesses
    .sort(byCost)
    .slice(0, 8)
    .map((guess) => descend(guess, roughJudge, steps))
    .sort(byCost);
  const fineSteps = steps.map((step) => step / 3);
  return [descend(promising[0], judge, fineSteps), ...promising.slice(1)];
}

/** Every convention under the comp's camera. Without one, the lens is sought as well. Best first. */
export function orientUnderCamera(search: Search): Orientation[] {
  const { size, camera, judge, roughJudge } = search;
  const conventions = distinct(search.conventions, ({ space, matrix }) =>
    multiply(spaceToView(space, camera ?? defaultCamera(size)), matrix).map((row) =>
      row.map((value) => Math.round(value * 1e3)),
    ),
  );
  if (camera) return conventions.map((convention) => orient(search, convention, camera, judge)).sort(byCost);
  const guesses = conventions.map((convention) =>
    cheapest(LENSES.map((lens) => posed(search, convention, [0, 0, 0, lens], roughJudge))),
  );
  const best = refined(search, guesses, [0, 0, 0, POSE_STEPS[3]]);
  const others = guesses.filter((guess) => !best.some(({ convention }) => convention === guess.convention));
  return [...best, ...others.map(({ convention, pose }) => posed(search, convention, pose, judge))].sort(
    byCost,
  );
}

/** What it costs to doubt a camera that was given, and to fit one where none was. */
const TURNING_COST = { given: 6, none: 2.5 };

/** World normals under whichever camera suits them. Best first. */
export function orientFreely(search: Search): Orientation[] {
  const world = search.conventions.filter(({ space }) => space !== 'camera');
  // Conventions with the same up and handedness differ only by a quarter turn of the camera.
  const conventions = distinct(world, ({ space, matrix }) => {
    const [x, y, z] = multiply(WORLD_TO_COMP[space as keyof typeof WORLD_TO_COMP], matrix);
    return [y, dot(x, cross(y, z))];
  });
  if (conventions.length === 0) return [];
  const guesses = conventions.flatMap((convention) =>
    STARTING_POSES.map((pose) => posed(search, convention, pose, search.roughJudge))
      .sort(byCost)
      .slice(0, 3),
  );
  const extra = TURNING_COST[search.camera ? 'given' : 'none'];
  return refined(search, guesses, POSE_STEPS)
    .map((orientation) => ({ ...orientation, turned: true, cost: orientation.cost + extra }))
    .sort(byCost);
}
