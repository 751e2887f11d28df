import type { LayerPropertyName, LightKind } from './properties';

/**
 * As After Effects holds it: a checkbox is 0 or 1, a popup counts from 1, a colour is [r, g, b] (a fourth
 * number is accepted and never returned), and a layer parameter reads as the layer's id, or 0 for none.
 */
export type HostValue = number | readonly number[];

export type Interpolation = 'linear' | 'bezier' | 'hold';

export interface Ease {
  /** Units per second. */
  readonly speed: number;
  /** Percent. */
  readonly influence: number;
}

/** What is left out is After Effects' default for a new key. Ease lists are fitted to the property. */
export interface HostKeyframe {
  /** Seconds in the comp. */
  readonly time: number;
  readonly value: HostValue;
  readonly inType?: Interpolation;
  readonly outType?: Interpolation;
  readonly inEase?: readonly Ease[];
  readonly outEase?: readonly Ease[];
  readonly continuous?: boolean;
  readonly autoBezier?: boolean;
  readonly inTangent?: readonly number[];
  readonly outTangent?: readonly number[];
  readonly spatialContinuous?: boolean;
  readonly spatialAutoBezier?: boolean;
  readonly roving?: boolean;
}

export interface PropertyState {
  /** At the playhead, after any expression. */
  readonly value: HostValue;
  /** Absent without keys. */
  readonly keyCount?: number;
  /** Only from `readLayers` and `readEffects`, and only with keys. */
  readonly keys?: readonly HostKeyframe[];
  /** Only while it is switched on. */
  readonly expression?: string;
  /** With an expression: the value beneath it. */
  readonly baseValue?: HostValue;
  /** The text of an expression that is switched off. */
  readonly disabledExpression?: string;
  /** On position. Keys and expressions are then those of xPosition, yPosition and zPosition. */
  readonly separated?: boolean;
}

export type LayerProperties = { readonly [Name in LayerPropertyName]?: PropertyState };

export type AutoOrient = 'off' | 'point-of-interest' | 'path' | 'characters';

export interface SourceInfo {
  /** The project item. */
  readonly id: number;
  readonly name: string;
  readonly kind: 'file' | 'comp' | 'solid' | 'placeholder';
  /** The full path. */
  readonly file?: string;
  readonly missing?: boolean;
}

export interface EffectStack {
  /** From 1, among all the layer's effects. */
  readonly index: number;
  readonly matchName: string;
  readonly name: string;
  readonly enabled: boolean;
  readonly selected: boolean;
}

/** An effect as the host sends it, with the values that were asked for by match name. */
export interface RawEffect extends EffectStack {
  readonly parameters: { readonly [matchName: string]: PropertyState };
}

export interface LayerSnapshot<Relight> {
  /** Unique in the project. */
  readonly id: number;
  /** From 1 at the top. */
  readonly index: number;
  readonly name: string;
  /** `visual` is any other layer: footage, a comp, a solid, text or shapes. */
  readonly kind: 'light' | 'camera' | 'null' | 'visual';
  readonly enabled: boolean;
  readonly locked: boolean;
  readonly solo: boolean;
  readonly selected: boolean;
  readonly comment: string;
  readonly label: number;
  readonly inPoint: number;
  readonly outPoint: number;
  /** An id. */
  readonly parent?: number;
  readonly threeD: boolean;
  readonly autoOrient: AutoOrient;
  readonly lightType?: LightKind;
  /** The id of an environment light's source layer. */
  readonly lightSource?: number;
  readonly source?: SourceInfo;
  readonly width?: number;
  readonly height?: number;
  /** Of its own pixels. Lights and cameras have none. */
  readonly pixelAspect?: number;
  /**
   * Those that the layer shows. A scan fills them in for lights, cameras, nulls, selected layers, layers
   * with Normality and the parents of all these.
   */
  readonly properties: LayerProperties;
  /** The layer's Normality effects. */
  readonly effects: readonly Relight[];
  /** Its other effects, with the value of each expression control (Point Control and the like). */
  readonly otherEffects: readonly RawEffect[];
}

export interface CompSummary {
  readonly id: number;
  readonly name: string;
  readonly width: number;
  readonly height: number;
  readonly pixelAspect: number;
  readonly frameRate: number;
  readonly duration: number;
  /** The playhead, in seconds. */
  readonly time: number;
  /** In the Project panel. */
  readonly selected: boolean;
}

export interface CompSnapshot<Relight> extends CompSummary {
  /** The id of the camera layer in use at the playhead. */
  readonly activeCamera?: number;
  readonly layers: readonly LayerSnapshot<Relight>[];
}

export interface ProjectSnapshot<Relight> {
  /** Changes with the project, the active comp, its playhead and its selection. */
  readonly stamp: string;
  readonly bitsPerChannel: number;
  readonly workingSpace: string;
  /** Whether pixels are in linear light: the working space is linearized, or is linear by its name. */
  readonly linear: boolean;
  /** Absent when no comp is open. */
  readonly activeComp?: number;
  /** Every comp in the project. */
  readonly allComps: readonly CompSummary[];
  /** Those in the scope that was asked for. */
  readonly comps: readonly CompSnapshot<Relight>[];
}

/** The active comp, every comp, or those with these ids. */
export type ScanScope = 'active' | 'project' | readonly number[];

export interface PixelRequest {
  /** An id. */
  readonly layer: number;
  /** In the layer's pixels, as `sampleImage` takes them. The layer is read before its effects. */
  readonly points: readonly (readonly [x: number, y: number])[];
  readonly radius: number | readonly [x: number, y: number];
  /** By default the playhead. */
  readonly time?: number;
}
