import { printParseErrorCode, visit } from 'jsonc-parser';
import { quote } from './suggest';
import { decodeText, normalizeText } from './text-file';

export const MAX_JSON_BYTES = 16 * 1024 * 1024;
export const MAX_JSON_DEPTH = 32;
/** In one list or object. Millions would fit in a file, and take seconds and a gigabyte to refuse. */
export const MAX_JSON_ITEMS = 100_000;

export function checkFileSize(bytes: number, maxBytes: number): void {
  if (bytes <= maxBytes) return;
  const mebibytes = (count: number): number => Math.ceil(count / 2 ** 20);
  throw new Error(`The file is ${mebibytes(bytes)} MiB; the limit is ${mebibytes(maxBytes)} MiB.`);
}

type Fault = ReturnType<typeof printParseErrorCode>;

const BACKSLASH = 'write a backslash as \\\\, or use / in a path';
const CAUSES: Partial<Record<Fault, string>> = {
  CommaExpected: 'a comma is missing',
  ColonExpected: 'a colon is missing',
  ValueExpected: 'a value is missing',
  PropertyNameExpected: 'a key in double quotes is missing',
  InvalidCommentToken: 'comments are not allowed',
  UnexpectedEndOfComment: 'comments are not allowed',
  InvalidEscapeCharacter: BACKSLASH,
  InvalidUnicode: BACKSLASH,
  InvalidCharacter: 'text holds a tab or another control character',
  UnexpectedEndOfString: 'a closing quote is missing',
  EndOfFileExpected: 'more follows the end',
};

function describeFault(fault: Fault, text: string, at: number, length: number): string {
  const token = text.slice(at, at + length);
  if (token === '') return 'the file ends too early';
  if (/^[\]}]$/.test(token) && text.slice(0, at).trimEnd().endsWith(',')) {
    return `remove the comma before ${token}`;
  }
  if (/^['‘’“”„«]/.test(token)) return 'use straight double quotes';
  if (/^\s/.test(token)) return 'it has a no-break or other special space';
  return CAUSES[fault] ?? `${quote(token)} is not expected`;
}

/** JSON.parse gives no line for most faults, has no limit on nesting, and drops a repeated key in silence. */
function checkSyntax(text: string): void {
  const levels: { readonly keys: Set<string>; items: number }[] = [];
  const open = (_offset: number, _length: number, line: number): void => {
    if (levels.push({ keys: new Set(), items: 1 }) <= MAX_JSON_DEPTH) return;
    throw new Error(`Line ${line + 1} is nested more than ${MAX_JSON_DEPTH} levels deep.`);
  };
  const close = (): void => void levels.pop();
  visit(
    text,
    {
      onObjectBegin: open,
      onArrayBegin: open,
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty(key, _offset, _length, line) {
        const { keys } = levels[levels.length - 1];
        if (keys.has(key)) throw new Error(`Line ${line + 1} repeats the key ${quote(key)}.`);
        keys.add(key);
      },
      onSeparator(character, _offset, _length, line) {
        if (character !== ',' || ++levels[levels.length - 1].items <= MAX_JSON_ITEMS) return;
        throw new Error(`Line ${line + 1} is in a list or object of more than ${MAX_JSON_ITEMS} items.`);
      },
      onError(code, offset, length, line) {
        const cause = describeFault(printParseErrorCode(code), text, offset, length);
        throw new Error(`Not valid JSON at line ${line + 1}: ${cause}.`);
      },
    },
    { disallowComments: true },
  );
}

/** Parses a JSON file however an editor saved it. Size and nesting are checked first; errors are one line. */
export function parseJsonFile(content: Uint8Array | string, maxBytes = MAX_JSON_BYTES): unknown {
  checkFileSize(content.length, maxBytes);
  const text = typeof content === 'string' ? normalizeText(content) : decodeText(content);
  if (text.trim() === '') throw new Error('The file is empty.');
  checkSyntax(text);
  return JSON.parse(text);
}

/** Indented, but with each colour or point on one line. */
export function formatJson(value: unknown): string {
  // A raw line break is never inside a string.
  const text = JSON.stringify(value, undefined, 2).replace(/\[\n[-+.\de,\s]+\]/g, (list) =>
    list.replace(/\s+/g, '').replaceAll(',', ', '),
  );
  return `${text}\n`;
}
