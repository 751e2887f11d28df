import { expect } from 'vitest';
import { renderScene } from '../../src/engine';
import { sampleImage } from '../../src/model/detection';
import type { Image } from '../../src/model/image';
import { lightRows } from '../../src/model/lights';
import { EFFECT, LAYER_KEYS, type ParameterValues } from '../../src/model/parameters';
import {
  type Edit,
  type HostValue,
  type LayerPropertyName,
  type LightKind,
  sceneLight,
  setParameters,
} from '../../src/model/project';
import { paint } from '../engine/support';
import { openProject } from '../host/support';

export const [WIDTH, HEIGHT] = [200, 150];
/** Of the default camera, a 50 mm lens on 36 mm film. */
export const ZOOM = (WIDTH * 50) / 36;
const [CENTRE, RADIUS] = [5, 1];

/** Ray-traces a unit ball that lies 5 units in front of the default camera. Its vectors are x right, y up, z near. */
export function ballPass(
  pixel: (hit: { normal: number[]; point: number[] }) => number[],
  background = [0, 0, 0, 0],
) {
  return paint(WIDTH, HEIGHT, (column, row) => {
    const ray = [(column + 0.5 - WIDTH / 2) / ZOOM, (HEIGHT / 2 - row - 0.5) / ZOOM, -1];
    const square = ray[0] ** 2 + ray[1] ** 2 + 1;
    const depth = (CENTRE - Math.sqrt(CENTRE ** 2 - square * (CENTRE ** 2 - RADIUS ** 2))) / square;
    if (Number.isNaN(depth)) return background;
    const point = ray.map((part) => part * depth);
    return [...pixel({ point, normal: [point[0], point[1], point[2] + CENTRE] }), 1];
  });
}

export const grey = (value: number) => [value, value, value];
export const NORMALS = ballPass(({ normal }) => normal.map((part) => part / 2 + 0.5));
export const DEPTH = ballPass(({ point }) => grey(-point[2]), [1e10, 1e10, 1e10, 1]);
export const WHITE = ballPass(() => grey(1));

/** A pass setting that changes no picture. An effect that has it is not sampled, which saves time. */
export const SET_BY_HAND = { 'depth.scale': 50 };

export const ref = (layer: number | string, name: LayerPropertyName) => ({ layer, name });

export const set = (layer: number | string, values: { [Name in LayerPropertyName]?: HostValue }): Edit[] =>
  Object.entries(values).map(([name, value]) => ({
    op: 'setValue',
    property: ref(layer, name as LayerPropertyName),
    value,
  }));

export const keyed = (layer: number, name: LayerPropertyName, ...pairs: [number, HostValue][]): Edit => ({
  op: 'setKeys',
  property: ref(layer, name),
  keys: pairs.map(([time, value]) => ({ time, value })),
});

export const driven = (layer: number, name: LayerPropertyName, expression: string): Edit => ({
  op: 'setExpression',
  property: ref(layer, name),
  expression,
});

/** A stand-in project with one comp, whose footage can be sampled and rendered. */
export async function openStage(name = 'Shot') {
  const images = new Map<number, Image>();
  const project = await openProject({
    media: {
      sampleImage: ({ source, point, radius }) => {
        const image = images.get(source.id)!;
        return sampleImage(image, image, { pass: 'normal', radius: radius[0], points: [point] })[0];
      },
    },
  });
  const { host, bridge } = project;
  host.app.project.bitsPerChannel = 32;
  const comp = host.addComp({ name, width: WIDTH, height: HEIGHT, duration: 2 });
  const edit = (...edits: Edit[]) => bridge.apply({ label: 'Test', edits });
  const scan = () => bridge.scan('project');
  const compOf = async (id = comp) => (await scan()).comps.find((one) => one.id === id)!;
  const layer = async (layerName: string, id = comp) =>
    (await compOf(id)).layers.find((one) => one.name === layerName)!;
  const addPass = (file: string, image: Image, id = comp) => {
    const item = host.addFootage({
      name: file,
      file: `/passes/${file}`,
      width: image.width,
      height: image.height,
    });
    images.set(item, image);
    return host.addLayer(id, item);
  };
  return {
    ...project,
    comp,
    edit,
    scan,
    compOf,
    layer,
    addPass,
    names: async (id = comp) => (await compOf(id)).layers.map((one) => one.name),
    rows: async (id = comp) => lightRows(await scan()).filter((row) => row.comp.id === id),
    /** In comp space. */
    light: async (layerName: string, id = comp) => sceneLight(await compOf(id), await layer(layerName, id)),
    async addLight(
      lightName: string,
      lightType: LightKind = 'point',
      values: Parameters<typeof set>[1] = {},
      id = comp,
    ) {
      return (
        await edit(
          { op: 'addLight', ref: 'new', comp: id, name: lightName, lightType },
          ...set('new', values),
        )
      ).layers.new;
    },
    async addNull(nullName: string, values: Parameters<typeof set>[1]) {
      return (
        await edit({ op: 'addNull', ref: 'new', comp, name: nullName, threeD: true }, ...set('new', values))
      ).layers.new;
    },
    async addEffect(to: number, values: Partial<ParameterValues> = {}) {
      await edit(
        { op: 'addEffect', ref: 'new', layer: to, matchName: EFFECT.matchName },
        ...setParameters({ layer: to, effect: 'new' }, values),
      );
      return { layer: to, effect: 1 };
    },
    /** The layer, by the native engine. */
    async render(id: number) {
      const scene = host.sceneAt(comp, { layer: id })!;
      const maps = LAYER_KEYS.flatMap((key) =>
        scene.params[key] ? [[key, images.get(scene.params[key].id)]] : [],
      );
      const params = { ...scene.params, ...Object.fromEntries(maps) };
      return (await renderScene({ ...scene, source: images.get(scene.source.id)!, params })).image;
    },
  };
}

export const near = (expected: readonly number[], digits = 3) =>
  expected.map((value) => expect.closeTo(value, digits));

export const pixelAt = ({ data, width }: Image, x: number, y: number) => [
  ...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1)),
];
