// This file, protocol.ts, snapshot.ts and edits.ts are part of the ExtendScript bundle, so they keep to ES3.

const TRANSFORM_GROUP = 'ADBE Transform Group';
const LIGHT_GROUP = 'ADBE Light Options Group';
const CAMERA_GROUP = 'ADBE Camera Options Group';
export const EFFECTS_GROUP = 'ADBE Effect Parade';

/** The match names of each layer property that Normality uses: its group's, then its own. */
export const LAYER_PROPERTIES = {
  anchorPoint: [TRANSFORM_GROUP, 'ADBE Anchor Point'],
  pointOfInterest: [TRANSFORM_GROUP, 'ADBE Anchor Point'],
  position: [TRANSFORM_GROUP, 'ADBE Position'],
  xPosition: [TRANSFORM_GROUP, 'ADBE Position_0'],
  yPosition: [TRANSFORM_GROUP, 'ADBE Position_1'],
  zPosition: [TRANSFORM_GROUP, 'ADBE Position_2'],
  scale: [TRANSFORM_GROUP, 'ADBE Scale'],
  orientation: [TRANSFORM_GROUP, 'ADBE Orientation'],
  xRotation: [TRANSFORM_GROUP, 'ADBE Rotate X'],
  yRotation: [TRANSFORM_GROUP, 'ADBE Rotate Y'],
  zRotation: [TRANSFORM_GROUP, 'ADBE Rotate Z'],
  intensity: [LIGHT_GROUP, 'ADBE Light Intensity'],
  color: [LIGHT_GROUP, 'ADBE Light Color'],
  coneAngle: [LIGHT_GROUP, 'ADBE Light Cone Angle'],
  coneFeather: [LIGHT_GROUP, 'ADBE Light Cone Feather 2'],
  falloff: [LIGHT_GROUP, 'ADBE Light Falloff Type'],
  radius: [LIGHT_GROUP, 'ADBE Light Falloff Start'],
  falloffDistance: [LIGHT_GROUP, 'ADBE Light Falloff Distance'],
  castsShadows: [LIGHT_GROUP, 'ADBE Casts Shadows'],
  shadowDarkness: [LIGHT_GROUP, 'ADBE Light Shadow Darkness'],
  shadowDiffusion: [LIGHT_GROUP, 'ADBE Light Shadow Diffusion'],
  zoom: [CAMERA_GROUP, 'ADBE Camera Zoom'],
} as const;

export type LayerPropertyName = keyof typeof LAYER_PROPERTIES;

/** "coneAngle" as "Cone Angle". */
export function propertyLabel(name: LayerPropertyName): string {
  return (
    name.charAt(0).toUpperCase() +
    name
      .slice(1)
      .replace(/([A-Z])/g, ' $1')
      .replace(' Of ', ' of ')
  );
}

export type LightKind = 'parallel' | 'spot' | 'point' | 'ambient' | 'environment';

/** The Falloff popup counts these from 1. */
export const FALLOFF_TYPES = ['none', 'smooth', 'inverse-square-clamped'] as const;

/** What each type of light shows in the timeline. A script cannot set the rest. */
export const LIGHT_PROPERTIES: { readonly [Kind in LightKind]: readonly LayerPropertyName[] } = {
  parallel: [
    'pointOfInterest',
    'position',
    'intensity',
    'color',
    'falloff',
    'radius',
    'falloffDistance',
    'castsShadows',
    'shadowDarkness',
  ],
  spot: [
    'pointOfInterest',
    'position',
    'orientation',
    'xRotation',
    'yRotation',
    'zRotation',
    'intensity',
    'color',
    'coneAngle',
    'coneFeather',
    'falloff',
    'radius',
    'falloffDistance',
    'castsShadows',
    'shadowDarkness',
    'shadowDiffusion',
  ],
  point: [
    'position',
    'intensity',
    'color',
    'falloff',
    'radius',
    'falloffDistance',
    'castsShadows',
    'shadowDarkness',
    'shadowDiffusion',
  ],
  ambient: ['intensity', 'color'],
  environment: ['xRotation', 'yRotation', 'zRotation', 'intensity', 'castsShadows', 'shadowDarkness'],
};

export const CAMERA_PROPERTIES: readonly LayerPropertyName[] = [
  'pointOfInterest',
  'position',
  'orientation',
  'xRotation',
  'yRotation',
  'zRotation',
  'zoom',
];
export const FLAT_PROPERTIES: readonly LayerPropertyName[] = [
  'anchorPoint',
  'position',
  'scale',
  'zRotation',
];
export const THREE_D_PROPERTIES: readonly LayerPropertyName[] = [
  'anchorPoint',
  'position',
  'scale',
  'orientation',
  'xRotation',
  'yRotation',
  'zRotation',
];
export const POSITION_AXES: readonly LayerPropertyName[] = ['xPosition', 'yPosition', 'zPosition'];
