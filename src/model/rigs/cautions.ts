import { targetName } from '../looks/targets';
import { effectsOf } from '../lights/reach';
import { quote } from '../suggest';
import { hostOf, layerFor, type PassSelection } from './passes';

const isControl = (matchName: string): boolean => /^ADBE .* Control$/.test(matchName);

/** What may surprise the user about a set-up, from the comp alone. */
export function cautionsFor(selection: PassSelection): string[] {
  const { comp, passes, effect } = selection;
  const host = hostOf(selection);
  const used = passes.filter(({ role }) => role && role !== 'color').map(({ layer }) => layer);
  const missing = used.filter(({ source }) => source?.missing);
  const treated = used.filter(({ otherEffects }) =>
    otherEffects.some(({ enabled, matchName }) => enabled && !isControl(matchName)),
  );
  const stuck = used.filter((layer) => layer !== host && layer.locked && layer.enabled);
  const beauty = layerFor(passes, 'albedo') ? undefined : layerFor(passes, 'color');
  const open = effect ? [] : effectsOf(comp).filter((other) => other.effect.render === 'all');
  const unlit = !comp.layers.some(({ kind }) => kind === 'light');
  const solid = comp.layers.filter(({ kind, threeD, enabled }) => kind === 'visual' && threeD && enabled);
  return [
    ...missing.map(({ name }) => `The file of ${quote(name)} is missing.`),
    ...treated.map(
      ({ name }) =>
        `${quote(name)} is read before its effects. If it needs them (EXtractoR does), precompose it.`,
    ),
    ...stuck.map(({ name }) => `${quote(name)} is locked, so it stays visible.`),
    ...(beauty
      ? [
          `With no albedo pass, the light replaces the colors of ${quote(beauty.name)}. To keep them, mark it as Albedo.`,
        ]
      : []),
    ...open.map(
      (other) => `The effect on ${quote(targetName(other))} takes all lights, so it will take these too.`,
    ),
    ...(unlit && solid.length > 0
      ? [
          'After Effects also shines a rig on 3D layers. Turn off Accepts Lights on any that it should not reach.',
        ]
      : []),
  ];
}
