import { BLEND_MODES, type BlendMode, TILE_MODES, type TileMode } from './options';
import type {
  AngleControl,
  CheckboxControl,
  Color,
  ColorControl,
  Control,
  LayerControl,
  Option,
  PointControl,
  PopupControl,
  Row,
  Scope,
  SliderControl,
} from './types';

type Range = SliderControl['range'];

const WHITE: Color = [1, 1, 1];
export const BLACK: Color = [0, 0, 0];

export function row<Key extends string, C extends Control>(
  id: number,
  key: Key,
  label: string,
  control: C,
  help: string,
  scope?: Scope,
): Row<Key> & C {
  const common: Row<Key> = { key, id, label, help, scope };
  return { ...common, ...control };
}

export const checkbox = (value = false): CheckboxControl => ({ kind: 'checkbox', default: value });
export const angle = (value = 0): AngleControl => ({ kind: 'angle', default: value });
export const color = (value: Color = WHITE): ColorControl => ({ kind: 'color', default: value });
export const offset = (): PointControl => ({ kind: 'point', default: [0, 0] });
export const layer = (content: LayerControl['content']): LayerControl => ({
  kind: 'layer',
  default: null,
  content,
});

export function slider(
  value: number,
  range: Range,
  sliderRange = range,
  unit?: SliderControl['unit'],
): SliderControl {
  return { kind: 'slider', default: value, range, sliderRange, unit };
}

export function popup<Value extends string>(
  options: readonly Option<Value>[],
  value: NoInfer<Value>,
): PopupControl<Value> {
  return { kind: 'popup', default: value, options };
}

export const intensity = (): SliderControl => slider(1, [0, 100], [0, 2]);
export const fraction = (value: number): SliderControl => slider(value, [0, 1]);
export const gamma = (): SliderControl => slider(1, [0.1, 10], [0.2, 3]);
export const scale = (): SliderControl => slider(1, [0.01, 100], [0.1, 4]);
export const blurPixels = (): SliderControl => slider(0, [0, 1000], [0, 100], 'px');
export const blurDegrees = (): SliderControl => slider(0, [0, 90], [0, 45], 'degrees');
export const blend = (value: BlendMode): PopupControl<BlendMode> => popup(BLEND_MODES, value);
export const tileMode = (value: TileMode): PopupControl<TileMode> => popup(TILE_MODES, value);
