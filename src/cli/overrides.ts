import { resolve } from 'node:path';
import { describeError, type ImageReference } from '../engine';
import { isParameterKey, type Parameter, parameter, PARAMETERS } from '../model/parameters';
import { valueSchema } from '../model/parameters/schema';
import type { Scene } from '../model/scene';
import { quote, unknownName } from '../model/suggest';
import { validate } from '../model/validate';

export type FileParams = Scene<ImageReference>['params'];

const LAYER_SEPARATOR = '::';

/** FILE, or FILE::LAYER for one layer of an EXR file. */
export function parseImageArgument(text: string): ImageReference {
  const at = text.lastIndexOf(LAYER_SEPARATOR);
  const file = at < 0 ? text : text.slice(0, at);
  if (file === '') throw new Error('A file name is missing.');
  return { file: resolve(file), ...(at >= 0 && { layer: text.slice(at + LAYER_SEPARATOR.length) }) };
}

const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const HEX_COLOR = /^#([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i;

const parseNumber = (text: string): unknown => (NUMBER.test(text.trim()) ? Number(text) : text);

/** Brackets are optional, since shells take them for wildcards. */
function parseNumbers(text: string, count: number, examples: string): unknown {
  const numbers = text
    .replace(/^\[(.*)\]$/s, '$1')
    .split(',')
    .map(parseNumber);
  if (numbers.length === count) return numbers;
  throw new Error(`Write ${examples}, not ${quote(text)}.`);
}

/** What cannot be read is left as text, for the schema to explain. */
function parseValue(kind: Parameter['kind'], text: string): unknown {
  switch (kind) {
    case 'slider':
    case 'angle':
      return parseNumber(text);
    case 'checkbox':
      return /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : text;
    case 'color':
      return (
        HEX_COLOR.exec(text)
          ?.slice(1)
          .map((digits) => parseInt(digits, 16) / 255) ??
        parseNumbers(text, 3, 'a colour as 1,0.5,0 or #ff8000')
      );
    case 'point':
      return parseNumbers(text, 2, 'a point as 10,20');
    default:
      return text;
  }
}

/** One --set KEY=VALUE. */
function parseOverride(assignment: string): FileParams {
  const at = assignment.indexOf('=');
  if (at < 0) throw new Error(`--set takes KEY=VALUE, not ${quote(assignment)}.`);
  const [key, text] = [assignment.slice(0, at).trim(), assignment.slice(at + 1)];
  if (!isParameterKey(key))
    throw new Error(
      unknownName(
        'key',
        key,
        PARAMETERS.map((row) => row.key),
      ),
    );
  const row = parameter(key);
  try {
    if (row.kind === 'layer') return { [key]: text === 'null' ? undefined : parseImageArgument(text) };
    return { [key]: validate(valueSchema(row), parseValue(row.kind, text)) };
  } catch (error) {
    throw new Error(`${key}: ${describeError(error)}`, { cause: error });
  }
}

/** Gathers an option that may be repeated. */
export const collect = (one: string, earlier: string[] = []): string[] => [...earlier, one];

/** Every --set; of two for one key, the last counts. */
export function parseOverrides(assignments: readonly string[] = []): FileParams {
  return assignments.reduce<FileParams>((all, one) => ({ ...all, ...parseOverride(one) }), {});
}
