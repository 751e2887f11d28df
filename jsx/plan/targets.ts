import type { PropertyRef } from '../../src/model/project/edits';
import { type LayerPropertyName, POSITION_AXES, propertyLabel } from '../../src/model/project/properties';
import type { HostValue } from '../../src/model/project/snapshot';
import { fail, refuse } from '../failure';
import { keyTimes } from '../keyframes';
import { effectAt, layerProperty, positionAxes, shownProperties } from '../layer-shape';
import { includes, indexOf, type Table } from '../lists';
import {
  type Draft,
  editableLayer,
  effectsIn,
  findEffect,
  type LayerDraft,
  live,
  type PropertyDraft,
} from './draft';
import { checkValue, ruleForName, ruleOf, type ValueRule } from './values';

/** A property that an edit may write. */
export interface Target {
  readonly layer: LayerDraft;
  /** For messages. */
  readonly label: string;
  readonly state: PropertyDraft;
  /** Unknown on an effect that the plan adds. */
  readonly rule?: ValueRule;
  readonly animates: boolean;
  /** For use in a step. */
  find(): Property;
  /** For use in a step: the value, held to limits that could not be seen during the check. */
  fit(property: Property, value: HostValue): HostValue;
}

function stateOf(table: Table<PropertyDraft>, key: string, existing?: Property | null): PropertyDraft {
  const known = table.get(key);
  if (known) return known;
  if (!existing) return table.set(key, { keyTimes: [], driven: false });
  const driven = existing.expression !== '' && existing.expressionEnabled;
  return table.set(key, { keyTimes: keyTimes(existing), driven });
}

export function isSeparated(layer: LayerDraft): boolean {
  layer.separated ??= layerProperty(live(layer), 'position')?.dimensionsSeparated === true;
  return layer.separated;
}

export function layerTarget(draft: Draft, layer: LayerDraft, name: LayerPropertyName): Target {
  const shown = shownProperties(layer);
  const isAxis = includes(POSITION_AXES, name);
  const offered = isAxis
    ? includes(shown, 'position') && isSeparated(layer) && includes(positionAxes(layer), name)
    : includes(shown, name);
  if (!offered) refuse(`"${layer.name}" has no ${propertyLabel(name)} to set.`);
  const existing = layer.live && layerProperty(layer.live, name);
  return {
    layer,
    label: `${propertyLabel(name)} of "${layer.name}"`,
    state: stateOf(layer.properties, name, existing),
    rule: existing ? ruleOf(draft.host, existing) : ruleForName(name),
    animates: name !== 'castsShadows',
    find: () => layerProperty(live(layer), name) as Property,
    fit: (_, value) => value,
  };
}

export function findTarget(draft: Draft, ref: PropertyRef): Target {
  const layer = editableLayer(draft, ref.layer);
  if ('name' in ref) return layerTarget(draft, layer, ref.name);
  const effect = findEffect(draft, layer, ref.effect);
  const index = indexOf(effectsIn(layer).now, effect) + 1;
  const lacking = `The effect on "${layer.name}" has no parameter "${ref.matchName}"; it may need updating.`;
  const existing = effect.existing && (effect.existing.property(ref.matchName) as Property | null);
  if (existing === null) refuse(lacking);
  const label = `${existing ? existing.name : ref.matchName} of "${layer.name}"`;
  return {
    layer,
    label,
    fit: (property, value) => (existing ? value : checkValue(label, ruleOf(draft.host, property), value)),
    state: stateOf(effect.properties, ref.matchName, existing),
    rule: existing && ruleOf(draft.host, existing),
    animates: !existing || existing.canVaryOverTime,
    find: () => {
      const found = effectAt(live(layer), index)?.property(ref.matchName) as Property | null | undefined;
      return found ?? fail('failed', lacking);
    },
  };
}
