import { effectsOf } from '../lights/reach';
import { isAt } from '../looks/targets';
import { pointTo, scaled } from '../placement';
import { type CompInfo, type EffectAddress, layerPlacement, sceneLight } from '../project';
import type { SceneLight, Vector3 } from '../scene';
import { length } from '../vector';
import { isDirected, orbitOf, rigOf } from './controller';
import { MAX_RIG_LIGHTS, parseRig, type Rig } from './rig';
import { stageOf } from './stage-of';

const rounded = (value: number): number => Math.round(value * 1e5) / 1e5 || 0;
const LONGEST_NAME = 200;

/** The lights that reach an effect at the playhead, environment lights aside. Undefined if there are none. */
export function captureRig(comp: CompInfo, address: EffectAddress): Rig | undefined {
  const effects = effectsOf(comp);
  const effect = effects.find((one) => isAt(one, address));
  if (!effect) return undefined;
  const rig = rigOf(effect, effects);
  const stage = stageOf(comp, effect.layer, rig?.controller);
  const orbitSeconds = rig && orbitOf(rig.controller);
  // A swap keeps the motion of a controller that moves, so the lights must not include it too.
  const moves = rig && (orbitSeconds !== undefined || isDirected(rig.controller));
  const space = moves ? scaled(layerPlacement(comp, rig.controller), length(stage.x)) : stage;
  const place = (point?: Vector3): number[] | undefined => point && pointTo(space, point).map(rounded);
  const size = (pixels?: number): number | undefined => pixels && rounded(pixels / length(stage.x));
  const prefix = rig ? `${rig.controller.name} ` : '';
  const capture = ({ name, inRange, enabled, color, ...light }: SceneLight): object => ({
    ...light,
    name: (name.startsWith(prefix) ? name.slice(prefix.length) : name).slice(0, LONGEST_NAME) || 'Light',
    position: place(light.position),
    pointOfInterest: place(light.pointOfInterest),
    color: color?.map((channel) => rounded(Math.max(channel, 0))),
    radius: size(light.radius),
    falloffDistance: size(light.falloffDistance),
    shadowDiffusion: size(light.shadowDiffusion),
    enabled: enabled || effect.effect.invisible ? undefined : false,
  });
  const lights = comp.layers
    .filter(
      ({ kind, lightType, name }) => kind === 'light' && lightType !== 'environment' && effect.takes(name),
    )
    .map((layer) => sceneLight(comp, layer))
    .filter(({ inRange }) => inRange);
  if (lights.length === 0) return undefined;
  if (lights.length > MAX_RIG_LIGHTS) {
    throw new Error(`${lights.length} lights reach this effect, and a rig holds at most ${MAX_RIG_LIGHTS}.`);
  }
  const name = rig?.name.slice(0, LONGEST_NAME) || 'Custom';
  return parseRig(JSON.parse(JSON.stringify({ name, orbitSeconds, lights: lights.map(capture) })));
}
