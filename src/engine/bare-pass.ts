import { assignPasses, classifyPass, isGreyImage, type PassRole } from '../model/detection';
import type { LayerKey } from '../model/parameters';
import { DEFAULT_RIG, rigLights } from '../model/rigs';
import type { Scene } from '../model/scene';
import { type DetectedScene, type DetectOptions, detectScene } from './detect';
import { listLayers } from './images/layer-list';
import type { ImageFile, LayerRequest, StoredImage } from './images/types';

type Params = Scene<StoredImage>['params'];

export interface BarePassOptions extends Pick<DetectOptions, 'names'> {
  /** The user's own values and maps, which win over any found or detected. */
  readonly params?: Params;
}

type LayersByRole = Partial<Record<PassRole, string>>;

const MAP_KEYS: Partial<Record<PassRole, LayerKey>> = {
  depth: 'depth.map',
  position: 'depth.map',
  albedo: 'material.albedoMap',
  roughness: 'specular.roughnessMap',
  metalness: 'specular.metalnessMap',
};

/** The layer for each role that a name gives away. Depth is preferred to positions, which need the camera. */
function layersByRole(file: ImageFile): LayersByRole {
  const named = file.layers.filter(({ name }) => classifyPass(name));
  const roles = assignPasses(named);
  const found = named.flatMap(({ name }, index): [PassRole, string][] => {
    const role = roles[index];
    return role && !(role === 'position' && roles.includes('depth')) ? [[role, name]] : [];
  });
  return Object.fromEntries(found);
}

/** What the effect is applied to: the layer asked for, the normals, or failing those the depth. */
function sourceRequest(file: ImageFile, found: LayersByRole, layer: string | undefined): LayerRequest {
  const mainIsNormals = classifyPass(file.name) === 'normal' && file.layers.some(({ name }) => name === '');
  const wanted = layer ?? found.normal ?? (mainIsNormals ? undefined : (found.depth ?? found.position));
  const hasCandidate = file.layers.length === 1 || file.layers.some(({ name }) => !classifyPass(name));
  if (wanted === undefined && !hasCandidate) {
    throw new Error(`${file.name}: There is no normal or depth pass among ${listLayers(file.layers)}.`);
  }
  return { layer: wanted, role: 'normal', borrowAlpha: true };
}

function sourceRole(file: ImageFile, source: StoredImage): PassRole {
  const named = classifyPass(source.layer) ?? classifyPass(file.name);
  if (named === 'depth' || named === 'position') return named;
  return named !== 'normal' && isGreyImage(source) ? 'depth' : 'normal';
}

/** Makes a whole scene of one image file: finds its passes, detects their settings and lights them. */
export async function openBarePass(
  file: ImageFile,
  layer?: string,
  { params: own = {}, names = { normal: file.name, depth: file.name } }: BarePassOptions = {},
): Promise<DetectedScene> {
  const found = layersByRole(file);
  const maps = (Object.entries(MAP_KEYS) as [PassRole, LayerKey][]).filter(
    ([role, key]) => found[role] && !own[key],
  );
  const [source, ...images] = await file.read([
    sourceRequest(file, found, layer),
    ...maps.map(([role]) => ({ layer: found[role] })),
  ]);
  const role = sourceRole(file, source);
  const params: Params = {
    ...Object.fromEntries(maps.map(([, key], index) => [key, images[index]])),
    ...(role !== 'normal' && { 'depth.map': source }),
    ...own,
  };
  const { scene, detection } = detectScene({ source, lights: [], params }, { names, mayAddCamera: true });
  const { width, height } = source;
  return {
    scene: {
      ...scene,
      lights: rigLights(DEFAULT_RIG, { width, height, camera: scene.camera }),
    },
    detection,
  };
}
