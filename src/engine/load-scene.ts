import type { Scene } from '../model/scene';
import { openImageFile } from './images/read';
import type { ImageReference, LayerRequest, LayerRole, StoredImage } from './images/types';
import { type ImageSlot, imagesOf, sourceIsNormals, withImagesAsync } from './scene-images';

const ROLES: Partial<Record<ImageSlot, LayerRole>> = {
  'normals.map': 'normal',
  'normals.alphaMap': 'alpha',
  'depth.map': 'depth',
  'material.albedoMap': 'albedo',
  'specular.roughnessMap': 'roughness',
  'specular.metalnessMap': 'metalness',
};

function requestFor(scene: Scene<ImageReference>, slot: ImageSlot, { layer }: ImageReference): LayerRequest {
  if (slot === 'source')
    return { layer, role: sourceIsNormals(scene) ? 'normal' : 'color', borrowAlpha: true };
  const isPosition = slot === 'depth.map' && scene.params['depth.mode'] === 'position';
  return { layer, role: isPosition ? 'position' : ROLES[slot] };
}

/** Loads a series of scenes, and reads again only what differs from the one before. */
export class SceneLoader {
  private previous = new Map<string, Promise<StoredImage>>();

  load(scene: Scene<ImageReference>): Promise<Scene<StoredImage>> {
    const keyOf = (slot: ImageSlot, reference: ImageReference): string =>
      JSON.stringify([reference.file, requestFor(scene, slot, reference)]);
    const images = new Map<string, Promise<StoredImage>>();
    const unread = new Map<string, Map<string, LayerRequest>>();
    for (const [slot, reference] of imagesOf(scene)) {
      const key = keyOf(slot, reference);
      const known = this.previous.get(key);
      const requests = unread.get(reference.file) ?? new Map<string, LayerRequest>();
      if (known) images.set(key, known);
      else unread.set(reference.file, requests.set(key, requestFor(scene, slot, reference)));
    }
    for (const [path, requests] of unread) {
      const layers = openImageFile(path).then((file) => file.read([...requests.values()]));
      [...requests.keys()].forEach((key, index) =>
        images.set(
          key,
          layers.then((all) => all[index]),
        ),
      );
    }
    this.previous = images;
    // A map that a busy drive failed to give once must not fail every later frame.
    for (const [key, image] of images) image.catch(() => images.delete(key));
    return withImagesAsync(
      scene,
      (reference, slot) => images.get(keyOf(slot, reference)) as Promise<StoredImage>,
    );
  }
}

/** Reads every image of a scene as it is stored, opening each file once. */
export function loadScene(scene: Scene<ImageReference>): Promise<Scene<StoredImage>> {
  return new SceneLoader().load(scene);
}
