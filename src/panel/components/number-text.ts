/** Takes a decimal comma and a trailing unit. */
export function parseNumber(text: string): number | undefined {
  const match = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?) ?[a-z%°]*$/i.exec(
    text.trim().replace(',', '.').replace('−', '-'),
  );
  return match && Number.isFinite(Number(match[1])) ? Number(match[1]) : undefined;
}

/** A small value gets more decimals rather than pass for 0. */
export function formatNumber(value: number, digits: number): string {
  const rounded = Number(value.toFixed(digits));
  const finer = Number(value.toFixed(digits + 3));
  return rounded === 0 && finer !== 0 ? String(finer) : rounded.toFixed(digits);
}
