import type { Picture, Rgb, Solid, Stage } from '../../jsx/self-test/suite';
import { EFFECT, type ParameterValues } from '../../src/model/parameters';
import {
  type Edit,
  type HostValue,
  type LayerPropertyName,
  type LightKind,
  setParameters,
} from '../../src/model/project';
import type { Vector3 } from '../../src/model/scene';

export const [WIDTH, HEIGHT] = [201, 101];
/** The middle of the middle pixel, which is also the middle of the comp. */
export const [X, Y] = [WIDTH / 2, HEIGHT / 2];
export const FACING: Vector3 = [0, 0, 1];
/** The effect, while the plan that adds it runs. */
export const NEW_EFFECT = { layer: 'pass', effect: 'effect' };

type Values = Partial<Record<LayerPropertyName, HostValue>>;

const grey = (level: number): Rgb => [level, level, level];

/** A solid is a normal pass with one normal: x right, y up, z toward the viewer. */
export function pass([x, y, z]: Vector3, ref = 'pass', width = WIDTH, height = HEIGHT): Solid {
  return { ref, color: [x / 2 + 0.5, y / 2 + 0.5, z / 2 + 0.5], width, height };
}

export function set(layer: string, values: Values): Edit[] {
  return (Object.entries(values) as [LayerPropertyName, HostValue][]).map(([name, value]) => ({
    op: 'setValue',
    property: { layer, name },
    value,
  }));
}

export function light(name: string, lightType: LightKind, values: Values): Edit[] {
  // A new light starts from the settings of the last one that the user made.
  const plain = {
    intensity: 100,
    color: grey(1),
    ...(lightType !== 'ambient' && { falloff: 1, castsShadows: 0 }),
  };
  return [{ op: 'addLight', ref: name, comp: 0, name, lightType }, ...set(name, { ...plain, ...values })];
}

/** A parallel light that travels this way in the comp. */
export function sun(name: string, [x, y, z]: Vector3): Edit[] {
  return light(name, 'parallel', {
    position: [X - 100 * x, Y - 100 * y, -100 * z],
    pointOfInterest: [X, Y, 0],
  });
}

export function effect(values: Partial<ParameterValues> = {}): Edit[] {
  return [
    { op: 'addEffect', ref: 'effect', layer: 'pass', matchName: EFFECT.matchName },
    ...setParameters(NEW_EFFECT, values),
  ];
}

/** After these edits, the middle pixel is this. */
export function middle(color: number | Rgb, ...edits: (Edit | Edit[])[]): Stage {
  return {
    edits: edits.flat(),
    pixels: [{ at: [X, Y], color: typeof color === 'number' ? grey(color) : color }],
  };
}

/** After these edits, pixels along the middle row follow `level`, a function of their offset from the middle. */
export function row(
  offsets: number[],
  level: (offset: number) => number,
  ...edits: (Edit | Edit[])[]
): Stage {
  return {
    edits: edits.flat(),
    pixels: offsets.map((offset) => ({ at: [X + offset, Y], color: grey(level(offset)) })),
  };
}

export function picture(title: string, stages: Stage[], details: Partial<Picture> = {}): Picture {
  return { title, bitsPerChannel: 32, tolerance: 0.004, solids: [pass(FACING)], stages, ...details };
}
