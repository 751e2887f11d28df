import { hasPath, newKey } from '../animation';
import { PropertyValueType } from '../enums';
import { runExpression } from '../expressions/run';
import { plainStream, type Project, type Slot, streamOf } from '../project';
import { ANCHOR, AXES, isAimed, POSITION } from '../specs';
import type { Key, Value } from '../state';
import { layerSlot, valueAt } from '../values';
import { checkBoolean, checkString, checkTime, checkUnlocked } from './arguments';
import { KeyedProperty } from './keyed-property';
import type { ScriptValue } from './property-base';

/** Keys keep their times, values and types across the switch; eases and expressions are lost. */
function separate(project: Project, leader: Slot, separated: boolean): void {
  const axes = AXES.map((axis) => layerSlot(leader.layer, axis));
  const keys = (separated ? [leader] : axes)
    .flatMap((slot) => streamOf(slot).keys)
    .filter((key, index, all) => all.findIndex(({ time }) => time === key.time) === index)
    .sort((a, b) => a.time - b.time);
  const streamFor = (slot: Slot, part: (value: readonly number[]) => Value) => {
    const at = (time: number): Value => part(valueAt(project, leader, time, true) as number[]);
    const moved = keys.map(({ time, inType, outType }): Key => ({
      ...newKey(slot.spec, time, at(time)),
      inType,
      outType,
    }));
    return { slot, stream: { ...plainStream(at(0)), keys: moved } };
  };
  const updates = separated
    ? [
        ...axes.map((slot, axis) => streamFor(slot, (value) => value[axis])),
        { slot: leader, stream: plainStream([0, 0, 0]) },
      ]
    : [streamFor(leader, (value) => value), ...axes.map((slot) => ({ slot, stream: plainStream(0) }))];
  for (const { slot, stream } of updates) project.update(slot, stream);
  project.journal.set(leader.layer, 'separated', separated);
}

function limit(value: number | undefined): number {
  if (value === undefined) throw new Error('This property has no such limit.');
  return value;
}

export class Property extends KeyedProperty {
  get matchName(): string {
    return this.access.slot.spec.matchName;
  }

  get name(): string {
    const { layer, spec } = this.access.slot;
    if (spec.attribute === 'zRotation' && !layer.threeD) return this.model.localised(['Rotation', 'Drehung']);
    const aims = spec.matchName === ANCHOR && isAimed(layer);
    return this.model.localised(aims ? ['Point of Interest', 'Zielpunkt'] : spec.names);
  }

  get propertyValueType(): number {
    return this.access.slot.spec.type;
  }

  get isSpatial(): boolean {
    return hasPath(this.access.slot.spec) || this.propertyValueType === PropertyValueType.COLOR;
  }

  get canVaryOverTime(): boolean {
    return !this.access.slot.spec.fixed;
  }

  get canSetExpression(): boolean {
    return this.canVaryOverTime && this.access.isShown;
  }

  get hasMin(): boolean {
    return this.access.slot.spec.min !== undefined;
  }

  get hasMax(): boolean {
    return this.access.slot.spec.max !== undefined;
  }

  get minValue(): number {
    return limit(this.access.slot.spec.min);
  }

  get maxValue(): number {
    return limit(this.access.slot.spec.max);
  }

  get value(): ScriptValue {
    const { slot } = this.access;
    return this.access.toScript(valueAt(this.model, slot, this.model.comp(slot.layer.comp).time));
  }

  /** Source Text alone takes the layer's time, as the guide says under `Project.usedFonts`. */
  valueAtTime(time: number, preExpression: boolean): ScriptValue {
    const { slot } = this.access;
    const start = typeof slot.spec.initial === 'string' ? slot.layer.startTime : 0;
    return this.access.toScript(
      valueAt(this.model, slot, start + checkTime(time), checkBoolean(preExpression)),
    );
  }

  setValue(value: unknown): void {
    if (this.numKeys > 0) throw new Error('Can not call setValue() on a property with keyframes.');
    this.access.write({ value: this.access.fromScript(value) });
  }

  get expression(): string {
    return this.access.stream.expression;
  }

  /** A faulty expression raises nothing: it is switched off, and `expressionError` says why. */
  set expression(code: string) {
    if (!this.canSetExpression) throw new Error('Can not set an expression on this property.');
    this.access.write({ expression: checkString(code), expressionEnabled: code !== '', rejection: '' });
    const rejection = this.expressionError;
    if (rejection) this.access.write({ expressionEnabled: false, rejection });
  }

  get expressionEnabled(): boolean {
    return this.access.stream.expressionEnabled;
  }

  set expressionEnabled(enabled: boolean) {
    this.access.write({ expressionEnabled: checkBoolean(enabled) && this.expression !== '', rejection: '' });
  }

  get expressionError(): string {
    const { slot, stream } = this.access;
    if (!stream.expressionEnabled) return stream.rejection;
    return (
      runExpression(this.model, slot, stream.expression, this.model.comp(slot.layer.comp).time).error ?? ''
    );
  }

  get isSeparationLeader(): boolean {
    return this.matchName === POSITION;
  }

  get dimensionsSeparated(): boolean {
    return this.isSeparationLeader && this.access.slot.layer.separated;
  }

  set dimensionsSeparated(separated: boolean) {
    if (!this.isSeparationLeader) throw new Error('This property can not be separated.');
    checkUnlocked(this.access.slot.layer);
    if (checkBoolean(separated) !== this.dimensionsSeparated)
      separate(this.model, this.access.slot, separated);
  }
}
