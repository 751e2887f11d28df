import type { ParameterValues, Point } from '../parameters';
import {
  cameraPlacement,
  defaultCamera,
  IDENTITY,
  type Placement,
  pointFrom,
  pointTo,
  type Size,
  vectorFrom,
} from '../placement';
import { type CompInfo, type LayerInfo, layerPlacement, sceneCamera, squareSize } from '../project';
import type { SceneCamera, Vector3 } from '../scene';
import { add, cross, dot, length, normalize, scale, subtract } from '../vector';

/** Red, green, blue and alpha. */
export type Pixel = readonly number[];

/** What turns an effect's passes into a surface. This file reads them as shading/passes.h does. */
interface Shot {
  readonly comp: Size;
  readonly camera: SceneCamera;
  /** The layer's pixels in comp space. */
  readonly layer: Placement;
  readonly values: ParameterValues;
}

/** A 2D layer lies on the camera's image plane. */
export function shotOf(comp: CompInfo, layer: LayerInfo, values: ParameterValues, own?: SceneCamera): Shot {
  const size = squareSize(comp);
  const camera = own ?? sceneCamera(comp) ?? defaultCamera(size);
  const placement = layerPlacement(comp, layer);
  if (layer.threeD) return { comp: size, camera, layer: placement, values };
  const view = cameraPlacement(camera);
  const flat = ([x, y]: Vector3): Vector3 => vectorFrom(view, [x, y, 0]);
  const [left, top] = placement.origin;
  const origin = pointFrom(view, [left - size.width / 2, top - size.height / 2, camera.zoom]);
  return {
    comp: size,
    camera,
    layer: { origin, x: flat(placement.x), y: flat(placement.y), z: view.z },
    values,
  };
}

/** A pass's X, Y and Z as a vector in comp space. */
function fromPassSpace(shot: Shot, space: ParameterValues['normals.space'], [x, y, z]: Vector3): Vector3 {
  if (space === 'world-z-up') return [x, -z, y];
  return vectorFrom(space === 'camera' ? cameraPlacement(shot.camera) : IDENTITY, [x, -y, -z]);
}

const CHANNELS = { red: 0, green: 1, blue: 2, alpha: 3 } as const;

const linearFromSrgb = (value: number): number =>
  value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;

/** Of unit length. Undefined where the pass is transparent, black or of zero length. */
export function normalOf(shot: Shot, pixel: Pixel): Vector3 | undefined {
  const { values } = shot;
  const signed = values['normals.range'] === 'signed';
  const sources = [values['normals.x'], values['normals.y'], values['normals.z']];
  const inverted = [values['normals.invertX'], values['normals.invertY'], values['normals.invertZ']];
  const [x, y, z] = sources.map((source, axis) => {
    const sign = inverted[axis] ? -1 : 1;
    if (source === 'full' || source === 'none') return source === 'full' ? sign : 0;
    const stored = pixel[CHANNELS[source]];
    const value = values['normals.curve'] === 'srgb' && source !== 'alpha' ? linearFromSrgb(stored) : stored;
    return sign * (signed ? value : 2 * value - 1);
  });
  const size = Math.hypot(x, y, z);
  const covered = (pixel[3] > 0 || sources.includes('alpha')) && Math.hypot(...pixel.slice(0, 3)) > 0;
  if (!covered || !Number.isFinite(size) || size ** 2 <= (signed ? 1e-6 : 1e-3)) return undefined;
  return fromPassSpace(shot, values['normals.space'], scale([x, y, z], 1 / size));
}

const isFarMarker = (value: number): boolean => !(Math.abs(value) < 1e7) || Math.abs(value - 65504) <= 32;

function storedPosition(shot: Shot, [x, y, z, alpha]: Pixel): Vector3 | undefined {
  const { values, comp, camera } = shot;
  const size = Math.abs(x) + Math.abs(y) + Math.abs(z);
  if (!(size > 0 && size < 1e7 && alpha > 0)) return undefined;
  const space = values['depth.space'];
  const origin: Vector3 =
    space === 'camera'
      ? camera.position
      : [
          comp.width / 2 + values['depth.originX'],
          comp.height / 2 + values['depth.originY'],
          values['depth.originZ'],
        ];
  return add(
    origin,
    scale(fromPassSpace(shot, space, [x, y, z]), values['depth.scale'] * values['depth.multiplier']),
  );
}

/** In comp space, for a point in the layer's pixels and the depth map's pixel there. Undefined on the background. */
export function positionOf(shot: Shot, [x, y]: Point, depth?: Pixel): Vector3 | undefined {
  const { values, layer, camera } = shot;
  const onLayer = pointFrom(layer, [x, y, 0]);
  if (!depth) return onLayer;
  const mode = values['depth.mode'];
  if (mode === 'position') return storedPosition(shot, depth);
  const channel = values['depth.channel'];
  const stored =
    channel === 'luminance'
      ? 0.2126 * depth[0] + 0.7152 * depth[1] + 0.0722 * depth[2]
      : depth[CHANNELS[channel]];
  if (isFarMarker(stored)) return undefined;
  const oriented = values['depth.invert'] ? 1 - stored : stored;
  const curved =
    values['depth.gamma'] === 1 ? oriented : Math.max(oriented, 0) ** (1 / values['depth.gamma']);
  const value = curved * values['depth.multiplier'];
  const ray = subtract(onLayer, camera.position);
  if (mode === 'relief') {
    const across = normalize(cross(layer.x, layer.y), IDENTITY.z);
    return add(onLayer, scale(across, (dot(across, ray) > 0 ? -1 : 1) * value * values['depth.scale']));
  }
  const toLayer = mode === 'radial' ? length(ray) : pointTo(cameraPlacement(camera), onLayer)[2];
  if (!(value > 0 && depth[3] > 0 && toLayer > 0)) return undefined;
  const units = mode === 'inverse' ? 1 / value : value;
  return add(camera.position, scale(ray, (units * values['depth.scale']) / toLayer));
}

/** Left, right, above and below. */
type Neighbours = readonly (Vector3 | undefined)[];

/** The normal that positions imply. Along each axis the nearer neighbour counts, so that edges do not. */
export function normalBetween(
  centre: Vector3,
  [left, right, above, below]: Neighbours,
  eye: Vector3,
): Vector3 {
  const tangent = (...ends: Neighbours): Vector3 =>
    ends.flatMap((end) => (end ? [subtract(end, centre)] : [])).sort((a, b) => length(a) - length(b))[0] ?? [
      0, 0, 0,
    ];
  const toEye = normalize(subtract(eye, centre), IDENTITY.z);
  const normal = normalize(cross(tangent(left, right), tangent(above, below)), toEye);
  return dot(normal, toEye) < 0 ? scale(normal, -1) : normal;
}
