import type { Point } from '../parameters';
import type { Edit, LayerInfo, Plan } from '../project';
import { type CompLayer, requireUnlocked } from './light-plan';
import { sizeOf } from './pass-pixels';

// A panel is told of no clicks in the viewer, so the user picks with an effect's crosshair instead.
const CONTROL = 'ADBE Point Control';
const POINT = `${CONTROL}-0001`;
export const PICKER_NAME = 'Normality Highlight';

interface Picker {
  /** Among the layer's effects. */
  readonly index: number;
  /** In the layer's pixels. */
  readonly point: Point;
}

export function pickerOf(layer: LayerInfo): Picker | undefined {
  const control = layer.otherEffects.find(
    ({ matchName, name }) => matchName === CONTROL && name === PICKER_NAME,
  );
  const value = control?.parameters[POINT]?.value;
  return control && typeof value === 'object'
    ? { index: control.index, point: [value[0], value[1]] }
    : undefined;
}

/** Adds the point control to the middle of a layer, and shows that layer. */
export function planAddPicker({ comp, layer }: CompLayer): Plan {
  requireUnlocked(comp, [layer]);
  const { width, height } = sizeOf(layer, comp);
  const added: Edit[] = [
    { op: 'addEffect', ref: 'picker', layer: layer.id, matchName: CONTROL, name: PICKER_NAME },
    {
      op: 'setValue',
      property: { layer: layer.id, effect: 'picker', matchName: POINT },
      value: [width / 2, height / 2],
    },
  ];
  return {
    label: 'Add Highlight Point',
    edits: [
      ...(pickerOf(layer) ? [] : added),
      { op: 'select', comp: comp.id, layers: [layer.id], reveal: true },
    ],
  };
}

export function planRemovePicker({ comp, layer }: CompLayer): Plan {
  requireUnlocked(comp, [layer]);
  const picker = pickerOf(layer);
  return {
    label: 'Remove Highlight Point',
    edits: picker ? [{ op: 'removeEffect', layer: layer.id, effect: picker.index }] : [],
  };
}
