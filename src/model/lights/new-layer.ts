import type { Size } from '../placement';
import type { Edit, HostValue, LayerPropertyName, LayerRef } from '../project';
import { isLinkable, linkExpression, type Master } from './link';
import { rescaleOf, rescaleValue } from './rescale';

export type LayerValues = { readonly [Name in LayerPropertyName]?: HostValue };

/** In an order that is safe to write. After Effects locks the radius and distance that a falloff does not use. */
export function settableNames(values: LayerValues): LayerPropertyName[] {
  const falloff = values.falloff ?? 1;
  const unused = { radius: falloff === 1, falloffDistance: falloff !== 2 } as Partial<
    Record<string, boolean>
  >;
  const names = (Object.keys(values) as LayerPropertyName[]).filter(
    (name) => values[name] !== undefined && !unused[name],
  );
  return names.sort((a, b) => Number(b === 'falloff') - Number(a === 'falloff'));
}

export function valueEdits(layer: LayerRef, values: LayerValues): Edit[] {
  return settableNames(values).map((name) => ({
    op: 'setValue',
    property: { layer, name },
    value: values[name] as HostValue,
  }));
}

interface Original {
  readonly comp: Size & { readonly name: string };
  readonly name: string;
  readonly parented: boolean;
  readonly threeD: boolean;
  readonly values: LayerValues;
}

/** Makes a new layer follow its original. The values beneath the links remain if the master is deleted. */
export function followEdits(layer: LayerRef, original: Original, to: Size): Edit[] {
  const master: Master = { comp: original.comp.name, layer: original.name };
  return settableNames(original.values).flatMap((name): Edit[] => {
    const rescale = rescaleOf(name, original.parented, original.comp, to);
    const value = rescaleValue(original.values[name] as HostValue, rescale);
    const dimensions = typeof value === 'number' ? 1 : original.threeD ? 3 : 2;
    const property = { layer, name };
    const set: Edit = { op: 'setValue', property, value };
    if (!isLinkable(name)) return [set];
    return [
      set,
      { op: 'setExpression', property, expression: linkExpression(master, name, rescale, dimensions) },
    ];
  });
}
