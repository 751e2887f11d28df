import type { EffectQuery, HostCommands } from '../../src/model/project/protocol';
import type { CompSnapshot, CompSummary, RawEffect, ScanScope } from '../../src/model/project/snapshot';
import type { Host } from '../host';
import { allItems, isComp, selectedIds } from '../items';
import { collect, createTable, filter, includes, map } from '../lists';
import { type RawLayer, readLayer, readLayerProperties } from './layers';
import { startReading } from './properties';

/** `revision` follows edits, but not the opening of another project, the playhead or the selection. */
function stampOf(host: Host, scope: ScanScope, active: CompItem | undefined): string {
  const project = host.app.project;
  const file = project.file;
  const parts: unknown[] = [scope, project.revision, project.numItems, file ? host.path(file) : ''];
  parts.push(map(project.selection, (item) => item.id));
  if (active) {
    const effects = filter(active.selectedProperties, (property) => property.isEffect);
    parts.push(
      active.id,
      active.time,
      selectedIds(active),
      map(effects, (effect) => effect.propertyIndex),
    );
  }
  return parts.join('|');
}

/** Spaces that are linear with no switch: OCIO's, such as "ACES/ACEScg", and the ICC profiles of ACES. */
const LINEAR_SPACE = /ACEScg|2065-1|linear|\blin_/i;

function summarise(comp: CompItem): CompSummary {
  return {
    id: comp.id,
    name: comp.name,
    width: comp.width,
    height: comp.height,
    pixelAspect: comp.pixelAspect,
    frameRate: comp.frameRate,
    duration: comp.duration,
    time: comp.time,
    selected: comp.selected,
  };
}

function readComp(host: Host, comp: CompItem, query: EffectQuery): CompSnapshot<RawEffect> {
  const reading = startReading(host, comp, false);
  const entries = collect(comp.numLayers, (index) => {
    const layer = comp.layer(index);
    return { layer, raw: readLayer(reading, layer, query), placed: false };
  });
  const byId = createTable<{ layer: Layer; raw: RawLayer; placed: boolean }>();
  for (const entry of entries) byId.set(entry.raw.id, entry);
  for (const { raw } of entries) {
    const wanted = raw.kind !== 'visual' || raw.selected || raw.effects.length > 0;
    let entry = wanted ? byId.get(raw.id) : undefined;
    for (; entry && !entry.placed; entry = byId.get(entry.raw.parent ?? 0)) {
      entry.placed = true;
      entry.raw.properties = readLayerProperties(reading, entry.layer, entry.raw);
    }
  }
  const snapshot = summarise(comp) as Writable<CompSnapshot<RawEffect>>;
  snapshot.activeCamera = comp.activeCamera?.id;
  snapshot.layers = map(entries, (entry) => entry.raw);
  return snapshot;
}

export function scan(
  host: Host,
  { scope, query, knownStamp }: HostCommands['scan']['args'],
): HostCommands['scan']['result'] {
  const project = host.app.project;
  const activeItem = project.activeItem;
  const active = isComp(activeItem) ? activeItem : undefined;
  const stamp = stampOf(host, scope, active);
  if (stamp === knownStamp && project.revision !== undefined) return null;
  const comps = filter(allItems(host), isComp) as CompItem[];
  const activeComp = active?.id;
  const inScope = (comp: CompItem): boolean => {
    if (scope === 'project') return true;
    return scope === 'active' ? comp.id === activeComp : includes(scope, comp.id);
  };
  const workingSpace = project.workingSpace;
  return {
    stamp,
    bitsPerChannel: project.bitsPerChannel,
    workingSpace: workingSpace === 'None' ? '' : workingSpace,
    linear: project.linearizeWorkingSpace || LINEAR_SPACE.test(workingSpace),
    activeComp,
    allComps: map(comps, summarise),
    comps: map(filter(comps, inScope), (comp) => readComp(host, comp, query)),
  };
}
