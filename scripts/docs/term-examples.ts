import type { LayerKey, ParameterValues } from '../../src/model/parameters';

/** A picture of the parameter reference: the sample shot in white, with these changes. */
interface TermExample {
  readonly name: string;
  readonly group: string;
  readonly caption: string;
  readonly values: Partial<ParameterValues>;
  /** A map of the built-in looks, `checks`, or `albedo` for the shot's own pass. */
  readonly maps?: Partial<Record<LayerKey, string>>;
}

function example(
  group: string,
  caption: string,
  values: TermExample['values'],
  maps?: TermExample['maps'],
): TermExample {
  return { name: `${group}-${caption.toLowerCase().replace(/\W+/g, '-')}`, group, caption, values, maps };
}

const DARK = { 'material.albedo': [0.2, 0.3, 0.5] } as const;
const UNLIT = { 'diffuse.enable': false } as const;
const GGX = { 'specular.enable': true, 'specular.model': 'ggx' } as const;
const METAL = { ...GGX, 'specular.metalness': 1, 'material.albedo': [1, 0.8, 0.5] } as const;
const SKY = { 'lights.render': 'none', 'environment.enable': true, 'environment.intensity': 6 } as const;
const MIRROR = { 'reflection.enable': true, 'reflection.intensity': 5 } as const;
const KEY = { 'lights.render': 'custom', 'lights.pattern': 'Key' } as const;

export const PICTURES: readonly TermExample[] = [
  example('display', 'Original Normals', { 'display.mode': 'original-normals' }),
  example('display', 'Adjusted Normals', { 'display.mode': 'adjusted-normals' }),
  example('display', 'Depth', { 'display.mode': 'depth' }),
  example('normals', 'Pre Blur 12', { 'normals.preBlur': 12 }),
  example('normals', 'From the depth map', { 'normals.from': 'depth' }),
  example('lights', 'Constant', KEY),
  example('lights', 'Cubic', { ...KEY, 'lights.falloff': 'cubic', 'lights.attenuation': 1150 }),
  example('material', 'Albedo map', {}, { 'material.albedoMap': 'albedo' }),
  example('diffuse', 'Default', {}),
  example('diffuse', 'Color and incandescence', {
    'diffuse.color': [0.3, 0.6, 0.9],
    'diffuse.incandescence': [0.4, 0.1, 0.1],
  }),
  example('specular', 'Classic', { ...DARK, 'specular.enable': true }),
  example(
    'specular',
    'With a map',
    { ...DARK, 'specular.enable': true, 'specular.spread': 0.55, 'specular.scale': 0.4 },
    { 'specular.map': 'hammered' },
  ),
  example('specular', 'GGX metal', { ...METAL, 'specular.roughness': 0.55 }),
  example('incidence', 'Over dark blue', { ...DARK, 'incidence.enable': true }),
  example('rim', 'Over dark blue', { ...DARK, 'rim.enable': true, 'rim.angle': 100, 'rim.size': 0.55 }),
  example('toon', 'Three bands', {
    ...KEY,
    'toon.enable': true,
    'toon.color': [0.9, 0.55, 0.3],
    'toon.shadowColor': [0.45, 0.2, 0.25],
    'toon.shadowWidth': 0.45,
    'lights.exposure': 1,
  }),
  example('gradient', 'Alone', {
    'gradient.enable': true,
    'display.mode': 'gradient',
    'lights.gamma': 1,
    'lights.exposure': 1,
  }),
  example('matcap', 'Jade', { 'matcap.enable': true }, { 'matcap.map': 'jade' }),
  example('reflection', 'Mirror', { ...UNLIT, ...MIRROR }, { 'reflection.map': 'desert' }),
  example(
    'reflection',
    'Blur 20',
    { ...UNLIT, ...MIRROR, 'reflection.blur': 20 },
    { 'reflection.map': 'desert' },
  ),
  example(
    'reflection',
    'Fresnel over dark blue',
    { ...DARK, ...MIRROR, 'reflection.fresnel': 0.9, 'reflection.fresnelDepth': 3 },
    { 'reflection.map': 'desert' },
  ),
  example('refraction', 'Clear', { ...UNLIT, 'refraction.enable': true }, { 'refraction.map': 'checks' }),
  example(
    'refraction',
    'Blur 20',
    { ...UNLIT, 'refraction.enable': true, 'refraction.blur': 20 },
    { 'refraction.map': 'checks' },
  ),
  example('bump', 'Height map', { 'bump.enable': true, 'bump.depth': 0.6 }, { 'bump.map': 'hammered' }),
  example('environment', 'Diffuse', SKY, { 'environment.map': 'desert' }),
  example(
    'environment',
    'Glossy',
    { ...SKY, ...METAL, 'specular.roughness': 0.3 },
    { 'environment.map': 'desert' },
  ),
  example('shadows', 'Hard', { 'shadows.enable': true, ...KEY }),
  example('shadows', 'Softness 8', { 'shadows.enable': true, 'shadows.softness': 8, ...KEY }),
  example('occlusion', 'Alone', {
    'occlusion.enable': true,
    'occlusion.radius': 200,
    'display.mode': 'occlusion',
  }),
];
