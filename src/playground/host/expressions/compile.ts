import { createContext, runInContext } from 'node:vm';
import { parse } from 'acorn';
import { simple } from 'acorn-walk';

type Compiled = (scope: object) => unknown;

const OPERATORS = ['+', '-', '*', '/'];
const MOST_CACHED = 2000;

/** Expressions do arithmetic on arrays, so each operator becomes a call to `__operate`. */
function withArrayMaths(code: string): string {
  const units = code.split('');
  // A project may be set to the legacy engine, which is ES3.
  const program = parse(code, { ecmaVersion: 3, preserveParens: true });
  simple(program, {
    BinaryExpression({ operator, start, end, left, right }) {
      if (!OPERATORS.includes(operator)) return;
      units.fill('', left.end, right.start)[left.end] = ',';
      units[start] = ` __operate("${operator}",${units[start]}`;
      units[end - 1] += ')';
    },
    UnaryExpression({ operator, start, end }) {
      if (operator !== '-') return;
      units[start] = ' __operate("*",-1,';
      units[end - 1] += ')';
    },
  });
  return units.join('');
}

const compileIn = runInContext(
  '(function (__code) { return function (__scope) { with (__scope) { return eval(__code); } }; })',
  createContext(),
) as (code: string) => Compiled;
const cache = new Map<string, Compiled>();

/** The result is that of the last statement. */
export function compileExpression(code: string): Compiled {
  if (cache.size > MOST_CACHED) cache.clear();
  const compiled = cache.get(code) ?? compileIn(withArrayMaths(code));
  cache.set(code, compiled);
  return compiled;
}
