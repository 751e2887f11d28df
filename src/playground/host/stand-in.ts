import type { SourceInfo } from '../../model/project';
import type { Scene } from '../../model/scene';
import { type InstalledEffect, installedEffects } from './effects';
import { Engine } from './engine';
import { scriptGlobals, type ScriptOutput } from './globals';
import { type Media, NO_MEDIA } from './media';
import { Project } from './project';
import { sceneAt } from './read-out';
import { type Application, type ObjectModel, openObjectModel } from './scripting/application';
import type { CompItem } from './scripting/comp';
import { ImportOptions, KeyframeEase } from './scripting/data-objects';
import type { Item } from './scripting/items';
import type { SessionOptions } from './scripting/session';
import type { Language } from './specs';
import type { FootageState } from './state';

export interface StandInOptions {
  /** ExtendScript to run first, as CEP runs a panel's ScriptPath. */
  readonly bundle?: string;
  /** Of display names. By default German, so that code which leans on English names fails. */
  readonly language?: Language;
  readonly version?: string;
  readonly effect?: InstalledEffect;
  readonly media?: Partial<Media>;
}

interface NewComp {
  readonly name: string;
  readonly width?: number;
  readonly height?: number;
  readonly pixelAspect?: number;
  readonly frameRate?: number;
  readonly duration?: number;
  readonly hidesShadowOptions?: boolean;
}

type NewFootage = Pick<
  FootageState,
  'name' | 'width' | 'height' | 'pixelAspect' | 'file' | 'color' | 'missing'
>;

/** Stands in for After Effects: a project, its scripting object model and an ExtendScript engine. */
export class StandIn {
  /** The object model, for use from Node. */
  readonly app: Application;
  readonly enums: ObjectModel['enums'];
  readonly output: ScriptOutput = { alerts: [], files: new Map(), mayWriteFiles: true };
  readonly engine = new Engine();
  /** How many attributes have been read or written, and methods called. */
  accesses = 0;
  /** Runs before each of those. What it throws, After Effects is taken to have raised. */
  onAccess?: SessionOptions['onAccess'];
  /** While a modal dialog is open, a script only raises another. */
  modalDialog = false;
  private readonly project: Project;

  constructor({
    bundle,
    language = 'de',
    version = '25.2x131',
    effect = 'current',
    media,
  }: StandInOptions = {}) {
    const installation = {
      version,
      language,
      effects: installedEffects(effect),
      media: { ...NO_MEDIA, ...media },
    };
    this.project = new Project(installation);
    ({ app: this.app, enums: this.enums } = this.objectModel('extendscript'));
    const { global, toArray } = this.engine;
    const scripts = this.objectModel('extendscript', toArray);
    Object.assign(global, scriptGlobals(scripts, global, installation.media, this.output));
    if (bundle !== undefined) this.evalScript(bundle);
    if (this.engine.lastError) throw new Error('The bundle did not load.', { cause: this.engine.lastError });
  }

  evalScript(script: string): string {
    if (this.modalDialog) {
      this.output.alerts.push('Cannot run a script while a modal dialog is waiting for response.');
      return '';
    }
    const reply = this.engine.evalScript(script);
    this.project.journal.endAllGroups();
    return reply;
  }

  /** What `require('aftereffects')` gives a UXP plug-in: the application, here with the classes and enums on it. */
  uxpModule(): object {
    const { app, enums } = this.objectModel('uxp');
    const extras: Record<PropertyKey, unknown> = { ...enums, KeyframeEase, ImportOptions };
    return new Proxy({}, { get: (_, name): unknown => extras[name] ?? Reflect.get(app, name) });
  }

  /** Opens it if no comp is open. */
  addComp({
    name,
    width = 1920,
    height = 1080,
    pixelAspect = 1,
    frameRate = 25,
    duration = 10,
    hidesShadowOptions,
  }: NewComp): number {
    const { id } = this.app.project.items.addComp(name, width, height, pixelAspect, duration, frameRate);
    if (hidesShadowOptions) this.project.comp(id).hidesShadowOptions = true;
    this.project.activeItem ??= id;
    return id;
  }

  addFootage(footage: NewFootage): number {
    const { id } = this.project.addItem<FootageState>({ ...footage, type: 'footage' });
    this.project.journal.settle('Import File');
    return id;
  }

  /** Puts footage or a comp on top, from time 0, and selects it. */
  addLayer(comp: number, item: number): number {
    const { project } = this.app;
    this.app.beginUndoGroup('Add Footage');
    try {
      const layer = (project.itemByID(comp) as Item & Pick<CompItem, 'layers'>).layers.add(
        project.itemByID(item),
      );
      layer.startTime = 0;
      return layer.id;
    } finally {
      this.app.endUndoGroup();
    }
  }

  /** Makes a comp, some footage or nothing the active item. */
  open(item: number | undefined): void {
    this.project.activeItem = item;
  }

  select(comp: number, layers: readonly number[]): void {
    for (const layer of this.project.comp(comp).layers) layer.selected = layers.includes(layer.id);
  }

  setTime(comp: number, time: number): void {
    this.project.comp(comp).time = time;
  }

  /** False if there was nothing to undo. */
  undo(): boolean {
    return this.project.journal.undo();
  }

  redo(): boolean {
    return this.project.journal.redo();
  }

  /** The oldest first. */
  undoLabels(): string[] {
    return this.project.journal.labels;
  }

  /** The next to be redone is the last. */
  redoLabels(): string[] {
    return this.project.journal.redoLabels;
  }

  clearHistory(): void {
    this.project.journal.clear();
  }

  /** A copy of the whole project but for selections, which Undo does not follow. */
  snapshot(): unknown {
    return JSON.parse(
      JSON.stringify(this.project.state, (key, value: unknown) => (key === 'selected' ? undefined : value)),
    );
  }

  sceneAt(
    comp: number,
    { time, layer }: { time?: number; layer?: number } = {},
  ): Scene<SourceInfo> | undefined {
    const state = this.project.comp(comp);
    return sceneAt(this.project, state, time ?? state.time, layer);
  }

  private objectModel(flavor: SessionOptions['flavor'], toArray = (items: unknown[]) => items): ObjectModel {
    const onAccess = (member: string, writes: boolean): void => {
      this.accesses++;
      this.onAccess?.(member, writes);
    };
    return openObjectModel(this.project, { flavor, toArray, onAccess });
  }
}
