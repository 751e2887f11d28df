import { PropertyValueType } from '../enums';
import { type Project, type Slot, streamOf } from '../project';
import type { PropertySpec } from '../specs';
import type { Value } from '../state';
import { compileExpression } from './compile';
import { MATHS, plain } from './maths';
import { compNamed, compObject, layerObject, type Moment, propertyObject, valueFor } from './objects';

type Outcome = { value: Value; error?: undefined } | { value?: undefined; error: string };

const MOST_NESTED = 32;
let depth = 0;

function loopOut(moment: Moment, type = 'cycle'): Value {
  const { slot, time } = moment;
  const { keys } = streamOf(slot);
  if (type !== 'cycle' && type !== 'pingpong') throw new Error(`The stand-in has no "${type}" loop.`);
  if (keys.length < 2 || time <= keys[keys.length - 1].time) return valueFor(moment, slot, time);
  const [start, span] = [keys[0].time, keys[keys.length - 1].time - keys[0].time];
  const back = type === 'pingpong' && Math.floor((time - start) / span) % 2 === 1;
  const into = (time - start) % span;
  return valueFor(moment, slot, start + (back ? span - into : into));
}

/** Smooth and repeatable, but not After Effects' own noise. */
function wiggle(moment: Moment, frequency: number, amount: number): Value {
  const value = valueFor(moment, moment.slot, moment.time);
  const shift = (axis: number): number =>
    amount * Math.sin(Math.PI * frequency * moment.time + moment.slot.layer.id + 2 * axis);
  return typeof value === 'object' ? value.map((part, axis) => part + shift(axis)) : Number(value) + shift(0);
}

/** The layer's own members need no prefix. */
function scopeOf(moment: Moment): object {
  const { project, slot, time } = moment;
  const thisLayer = layerObject(moment, slot.layer);
  const globals = {
    ...MATHS,
    time,
    value: valueFor(moment, slot, time),
    thisLayer,
    thisProperty: propertyObject(moment, slot),
    thisComp: compObject(moment, project.comp(slot.layer.comp)),
    comp: (name: string) => compNamed(moment, name),
    valueAtTime: (at: number) => valueFor(moment, slot, at),
    loopOut: (type?: string) => loopOut(moment, type),
    wiggle: (frequency: number, amount: number) => wiggle(moment, frequency, amount),
  };
  return Object.create(thisLayer, Object.getOwnPropertyDescriptors(globals)) as object;
}

function fitted(
  { type, initial, min = -Infinity, max = Infinity, discrete }: PropertySpec,
  result: unknown,
): Value {
  if (result === undefined) throw new Error('Undefined value used in expression.');
  if (typeof initial === 'string') return ([result].flat() as Value[]).join();
  const numbers = [result]
    .flat()
    .map((part) => (typeof part === 'boolean' ? Number(part) : part)) as number[];
  if (!numbers.every(Number.isFinite)) throw new Error('The expression gave an invalid numeric result.');
  const least = typeof initial === 'number' ? 1 : type === PropertyValueType.COLOR ? 4 : 2;
  if (numbers.length < least || (least === 1 && numbers.length > 1)) {
    throw new Error(`The expression's result must be of dimension ${least}, not ${numbers.length}.`);
  }
  if (typeof initial === 'object') return initial.map((part, axis) => numbers[axis] ?? part);
  return Math.min(max, Math.max(min, discrete ? Math.round(numbers[0]) : numbers[0]));
}

export function runExpression(project: Project, slot: Slot, code: string, time: number): Outcome {
  if (depth >= MOST_NESTED) throw new RangeError('The expressions refer to each other in a circle.');
  depth++;
  try {
    return { value: fitted(slot.spec, plain(compileExpression(code)(scopeOf({ project, slot, time })))) };
  } catch (error) {
    if (error instanceof RangeError && depth > 1) throw error;
    return { error: (error as Error).message };
  } finally {
    depth--;
  }
}
