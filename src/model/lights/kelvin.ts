import type { Color } from '../parameters';

export const KELVIN_RANGE = [1000, 15000] as const;

/** The temperature that is shown as pure white, as on a daylight-balanced camera. */
const WHITE_KELVIN = 6500;

/** A black body in linear sRGB, by Krystek's 1985 fit of its CIE 1960 chromaticity. */
function blackBody(t: number): number[] {
  const u =
    (0.860117757 + 1.54118254e-4 * t + 1.28641212e-7 * t * t) /
    (1 + 8.42420235e-4 * t + 7.08145163e-7 * t * t);
  const v =
    (0.317398726 + 4.22806245e-5 * t + 4.20481691e-8 * t * t) /
    (1 - 2.89741816e-5 * t + 1.61456053e-7 * t * t);
  const [x, y, z] = [3 * u, 2 * v, 4 - u - 10 * v];
  return [
    3.2406 * x - 1.5372 * y - 0.4986 * z,
    -0.9689 * x + 1.8758 * y + 0.0415 * z,
    0.0557 * x - 0.204 * y + 1.057 * z,
  ];
}

const WHITE = blackBody(WHITE_KELVIN);

const srgbFromLinear = (value: number): number =>
  value <= 0.0031308 ? 12.92 * value : 1.055 * value ** (1 / 2.4) - 0.055;

/** Its brightest channel is 1. `linear` is whether the project's colours are in linear light rather than sRGB. */
export function colorOfKelvin(kelvin: number, linear: boolean): Color {
  const within = Math.min(Math.max(kelvin, KELVIN_RANGE[0]), KELVIN_RANGE[1]);
  const balanced = blackBody(within).map((channel, index) => Math.max(channel / WHITE[index], 0));
  const [red, green, blue] = balanced.map((channel) => {
    const share = channel / Math.max(...balanced);
    return linear || share === 1 ? share : srgbFromLinear(share);
  });
  return [red, green, blue];
}

/** How far any channel may lie from a black body's, as a share of the brightest. */
const TOLERANCE = 0.04;

/** To the nearest 10 K. Undefined for a colour that no black body has. */
export function kelvinOfColor(color: Color, linear: boolean): number | undefined {
  const [red, green, blue] = color.map((channel) => channel / Math.max(...color));
  let [low, high]: number[] = [...KELVIN_RANGE];
  while (high - low > 1) {
    const middle = (low + high) / 2;
    const [r, g, b] = colorOfKelvin(middle, linear);
    if ((g + b) * red < (green + blue) * r) low = middle;
    else high = middle;
  }
  const nearest = colorOfKelvin(low, linear);
  const fits = [red, green, blue].every((channel, index) => Math.abs(channel - nearest[index]) <= TOLERANCE);
  return fits ? Math.round(low / 10) * 10 : undefined;
}
