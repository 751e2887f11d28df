import {
  type Edit,
  LAYER_PROPERTIES,
  type LayerInfo,
  type LayerPropertyName,
  type ProjectInfo,
} from '../project';
import type { CompLayer } from './light-plan';
import { changesNothing, type Rescale } from './rescale';

/** Expressions can find another comp's layer only by name. */
export interface Master {
  readonly comp: string;
  readonly layer: string;
}

/** Saved projects hold this line and the one after it, so they must always be recognised. */
const MARK = '// Linked by Normality';
const TEXT = String.raw`("(?:[^"\\\r\n]|\\["\\bfnrt]|\\u[0-9a-f]{4})*")`;
const HEAD = new RegExp(String.raw`^${MARK}[\r\n]+var master = comp\(${TEXT}\)\.layer\(${TEXT}\);`);

/** JSON leaves line separators bare, which ends a string in the legacy expression engine. */
function literal(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`);
}

function head({ comp, layer }: Master): string {
  return `${MARK}\nvar master = comp(${literal(comp)}).layer(${literal(layer)});`;
}

function result(name: LayerPropertyName, rescale: Rescale, dimensions: number): string {
  if (name === 'intensity') return 'master.enabled ? v : 0';
  if (changesNothing(rescale)) return 'v';
  const term = (part: string, offset = 0): string =>
    `${part} * ${rescale.factor}${offset === 0 ? '' : ` ${offset < 0 ? '-' : '+'} ${Math.abs(offset)}`}`;
  if (dimensions === 1) return term('v', rescale.offsets[0]);
  return `[${Array.from({ length: dimensions }, (_, at) => term(`v[${at}]`, rescale.offsets[at])).join(', ')}]`;
}

/** It uses match names, so it works in every language, and syntax that both expression engines take. */
export function linkExpression(
  master: Master,
  name: LayerPropertyName,
  rescale: Rescale,
  dimensions: number,
): string {
  const path = LAYER_PROPERTIES[name].map((matchName) => `("${matchName}")`).join('');
  return `${head(master)}\nvar v = master${path}.value;\n${result(name, rescale, dimensions)};`;
}

export function masterOf(expression: string | undefined): Master | undefined {
  const found = HEAD.exec(expression ?? '');
  if (!found) return undefined;
  try {
    return { comp: JSON.parse(found[1]) as string, layer: JSON.parse(found[2]) as string };
  } catch {
    return undefined;
  }
}

interface Link {
  readonly name: LayerPropertyName;
  readonly master: Master;
  readonly expression: string;
}

export function linksOf(layer: LayerInfo): Link[] {
  return Object.entries(layer.properties).flatMap(([name, { expression }]) => {
    const master = masterOf(expression);
    return master && expression ? [{ name: name as LayerPropertyName, master, expression }] : [];
  });
}

const keyOf = ({ comp, layer }: Master): string => JSON.stringify([comp, layer]);

/** Looks up the scanned layers that follow a layer. */
export function indexFollowers(project: ProjectInfo): (master: CompLayer) => readonly CompLayer[] {
  const followers = new Map<string, CompLayer[]>();
  for (const comp of project.comps) {
    for (const layer of comp.layers) {
      for (const key of new Set(linksOf(layer).map(({ master }) => keyOf(master)))) {
        followers.set(key, [...(followers.get(key) ?? []), { comp, layer }]);
      }
    }
  }
  return ({ comp, layer }) => followers.get(keyOf({ comp: comp.name, layer: layer.name })) ?? [];
}

/** After Effects mends expressions when a user renames a layer, but not when a script does. */
export function relinkEdits(follower: LayerInfo, from: Master, to: Master): Edit[] {
  return linksOf(follower)
    .filter(({ master }) => keyOf(master) === keyOf(from))
    .map(({ name, expression }) => ({
      op: 'setExpression',
      property: { layer: follower.id, name },
      expression: expression.replace(HEAD, () => head(to)),
    }));
}

/** The popup and the checkbox are copied once; the rest can follow a master. */
export function isLinkable(name: LayerPropertyName): boolean {
  return name !== 'falloff' && name !== 'castsShadows';
}
