/** Each key's virtual code on Windows, then on macOS. */
const KEYS = {
  tab: [9, 48],
  return: [13, 36],
  enter: [13, 76],
  escape: [27, 53],
  space: [32, 49],
  pageUp: [33, 116],
  pageDown: [34, 121],
  end: [35, 119],
  home: [36, 115],
  f2: [113, 120],
  backspace: [8, 51],
  delete: [46, 117],
  s: [83, 1],
};
const SELECT_ALL = { a: [65, 0] };
const ARROWS = { left: [37, 123], up: [38, 126], right: [39, 124], down: [40, 125] };

/**
 * Outside text fields CEP hands every key to After Effects, where Delete removes layers and the arrows
 * nudge them. The panel claims these, and leaves the rest, Undo included.
 */
export function panelKeys(userAgent: string): string {
  const isMac = userAgent.includes('Macintosh');
  const claim = (keys: Record<string, number[]>, modifiers: readonly object[]): object[] =>
    Object.values(keys).flatMap((codes) =>
      modifiers.map((held) => ({ keyCode: codes[isMac ? 1 : 0], ...held })),
    );
  const plain = [{}, { shiftKey: true }];
  const command = isMac ? { metaKey: true } : { ctrlKey: true };
  return JSON.stringify([
    ...claim(KEYS, plain),
    ...claim(ARROWS, [...plain, command, { altKey: true }]),
    ...claim(SELECT_ALL, [command]),
  ]);
}
