// What is allowed but seldom meant, and would leave the user wondering why the picture is black or unchanged.
import type { SceneFile } from '../engine';
import { compilePattern, effectivePattern } from '../model/light-pattern';
import { type Look, mapsOverMaterial } from '../model/looks';
import { GROUPS } from '../model/parameters';
import { quote } from '../model/suggest';
import type { FileParams } from './overrides';

/** From here on, `lights.gamma` is taken to encode for a display rather than to adjust contrast. */
const DISPLAY_GAMMA = 1.8;
const MOST_NAMES_LISTED = 10;

const TERMS_OF_A_MAP = ['matcap', 'reflection', 'refraction', 'bump'] as const;

function idleSettings({ params }: SceneFile, overrides: FileParams): string[] {
  return GROUPS.flatMap(({ enableKey, parameters }) => {
    const enable = parameters.find(({ key }) => key === enableKey);
    if (!enable || (params[enable.key] ?? enable.default) || enable.key in overrides) return [];
    const idle = parameters.find(({ key }) => overrides[key] !== undefined);
    return idle ? [`${idle.key} does nothing without --set ${enable.key}=true.`] : [];
  });
}

function missingMaps({ params }: SceneFile): string[] {
  return TERMS_OF_A_MAP.filter((term) => params[`${term}.enable`] && !params[`${term}.map`]).map(
    (term) => `${term}.enable does nothing without an image in ${term}.map.`,
  );
}

function unmatchedPattern({ params, lights }: SceneFile): string[] {
  const { 'lights.pattern': custom = '', 'lights.render': render = custom ? 'custom' : 'all' } = params;
  const pattern = effectivePattern(render, custom);
  const names = lights.map(({ name }) => name);
  if (render === 'none' || names.length === 0 || names.some(compilePattern(pattern))) return [];
  const list = names.slice(0, MOST_NAMES_LISTED).map(quote).join(', ');
  return [`The pattern ${quote(pattern)} matches none of the lights, such as ${list}.`];
}

export function adviceOn(scene: SceneFile, overrides: FileParams): string[] {
  return [...idleSettings(scene, overrides), ...missingMaps(scene), ...unmatchedPattern(scene)];
}

/** A pass that --set gave is taken to be meant. */
export function adviceOnLook(look: Look, { params }: SceneFile, overrides: FileParams): string[] {
  return mapsOverMaterial(look)
    .filter((key) => params[key] && !(key in overrides))
    .map(
      (key) =>
        `The pass in ${key} shows through ${quote(look.name)}. For the material alone, add --set ${key}=null.`,
    );
}

/** For a scene that is linear only because its output is. */
export function adviceOnGamma({ params }: SceneFile): string[] {
  if ((params['lights.gamma'] ?? 1) < DISPLAY_GAMMA) return [];
  return [
    'This lights.gamma will look washed out in a linear EXR. Add --working-space srgb, or set it to 1.',
  ];
}
