import type { Color } from '../../model/parameters';
import type { Vector3 } from '../../model/scene';
import { add, dot, normalize } from '../../model/vector';
import type { Bitmap } from './Picture';

interface BallLight {
  /** Toward the light, in the camera's axes. An ambient light has none. */
  readonly direction?: Vector3;
  readonly color: Color;
  /** Percent. */
  readonly intensity: number;
}

const TO_CAMERA: Vector3 = [0, 0, -1];
const GAMMA = 2.2;
const ALBEDO = 0.7;
const GLOSS = 0.3;
const SHININESS = 60;

/** A sketch of a satin ball under distant lights. The panel has no renderer, and needs only the gist. */
export function litBall(size: number, lights: readonly BallLight[]): Bitmap {
  const lamps = lights.map(({ direction, color, intensity }) => ({
    direction,
    halfway: direction && normalize(add(direction, TO_CAMERA), direction),
    energy: color.map((channel) => (Math.max(channel, 0) ** GAMMA * intensity) / 100),
  }));
  const data = new Uint8ClampedArray(4 * size * size);
  const radius = size / 2;
  for (let at = 0; at < size * size; at++) {
    const x = ((at % size) + 0.5) / radius - 1;
    const y = (Math.floor(at / size) + 0.5) / radius - 1;
    const coverage = (1 - Math.hypot(x, y)) * radius;
    if (coverage <= 0) continue;
    const normal: Vector3 = [x, y, -Math.sqrt(1 - x * x - y * y)];
    const sum = [0, 0, 0];
    for (const { direction, halfway, energy } of lamps) {
      const facing = direction ? Math.max(dot(normal, direction), 0) : 1;
      const shine = halfway ? GLOSS * Math.max(dot(normal, halfway), 0) ** SHININESS : 0;
      for (let channel = 0; channel < 3; channel++)
        sum[channel] += energy[channel] * facing * (ALBEDO + shine);
    }
    data.set([...sum.map((level) => 255 * Math.max(level, 0) ** (1 / GAMMA)), 255 * coverage], 4 * at);
  }
  return { width: size, height: size, data };
}
