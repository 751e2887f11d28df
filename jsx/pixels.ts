import type { HostCommands } from '../src/model/project/protocol';
import type { PixelRequest } from '../src/model/project/snapshot';
import { fail, refuse } from './failure';
import type { Host } from './host';
import { compById, layerById, selectedIds, selectOnly } from './items';
import { toJson } from './json';
import { shapeOf, takesEffects } from './layer-shape';
import { map } from './lists';
import { withoutTrace } from './undo';

const POINTS_PER_EXPRESSION = 250;

/** Only numbers go into it, and it reads the same in both of After Effects' expression engines. */
function samplingExpression(layer: Layer, request: PixelRequest): string {
  const radius = typeof request.radius === 'number' ? [request.radius, request.radius] : request.radius;
  return [
    `var target = thisComp.layer(${layer.index}), points = ${toJson(request.points)}, found = [];`,
    'for (var i = 0; i < points.length; i++) {',
    `  var c = target.sampleImage(points[i], ${toJson(radius)}, false, time);`,
    '  found.push(c[0], c[1], c[2], c[3]);',
    '}',
    'found.join(" ");',
  ].join('\n');
}

function evaluate(text: Property, expression: string, time: number, count: number): number[] {
  text.expression = expression;
  const values = (text.valueAtTime(time, false) as TextDocument).text.split(' ');
  if (text.expressionError || values.length !== count) {
    fail('failed', `After Effects could not sample the layer. ${text.expressionError}`);
  }
  return map(values, (value) => parseFloat(value));
}

/** Scripts cannot read pixels, but an expression can: a hidden text layer spells them out, and is removed. */
function sampleLayer(host: Host, layer: Layer, request: PixelRequest): number[] {
  const comp = layer.containingComp;
  const selection = selectedIds(comp);
  const probe = comp.layers.addText('');
  try {
    probe.enabled = false;
    // Source Text counts time from the layer's start, which a preference may put at the playhead.
    probe.startTime = 0;
    const text = probe.property('ADBE Text Properties').property('ADBE Text Document') as Property;
    let values: number[] = [];
    for (let start = 0; start < request.points.length; start += POINTS_PER_EXPRESSION) {
      const points = request.points.slice(start, start + POINTS_PER_EXPRESSION);
      const part = { layer: request.layer, radius: request.radius, points };
      const expression = samplingExpression(layer, part);
      values = values.concat(evaluate(text, expression, request.time ?? comp.time, points.length * 4));
    }
    return values;
  } finally {
    probe.remove();
    selectOnly(host, comp, selection);
  }
}

export function samplePixels(host: Host, { requests }: HostCommands['samplePixels']['args']): number[][] {
  const layers = map(requests, (request) => {
    const layer = layerById(host, request.layer);
    if (!takesEffects(shapeOf(host, layer))) refuse(`"${layer.name}" has no pixels.`);
    return layer;
  });
  if (layers.length === 0) return [];
  return withoutTrace(host, 'Sample Pixels', () =>
    map(layers, (layer, index) => sampleLayer(host, layer, requests[index])),
  );
}

export function saveFrame(host: Host, { comp: id, path }: HostCommands['saveFrame']['args']): null {
  const comp = compById(host, id);
  // It is undocumented, so it may go.
  if (!(comp as { saveFrameToPng?: unknown }).saveFrameToPng) {
    refuse('This version of After Effects cannot save a frame for a script.');
  }
  comp.saveFrameToPng(comp.time, host.file(path));
  return null;
}
