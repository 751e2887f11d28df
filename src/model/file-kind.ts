const KINDS = {
  scene: { name: 'a scene file', keys: '"version" and "source"' },
  look: { name: 'a look', keys: '"version", "name" and "params"' },
  rig: { name: 'a rig', keys: '"name" and "lights"' },
} as const;

type FileKind = keyof typeof KINDS;

export const newerMessage = (kind: FileKind, found: number, known: number): string =>
  `This ${kind} is version ${found}; update Normality, which reads version ${known}.`;

function kindOf(json: object): FileKind | undefined {
  if ('source' in json) return 'scene';
  if (!('name' in json)) return undefined;
  if ('params' in json) return 'look';
  return 'lights' in json ? 'rig' : undefined;
}

/** What must hold of a file before its keys are worth checking. `newer` makes the error for a later version. */
export function checkKind(
  json: unknown,
  kind: FileKind,
  version: number,
  newer = (found: number): Error => new Error(newerMessage(kind, found, version)),
): asserts json is object {
  if (typeof json !== 'object' || json === null || Array.isArray(json)) {
    throw new Error(`A ${kind} file holds one object, with ${KINDS[kind].keys}.`);
  }
  if ('version' in json && typeof json.version === 'number' && json.version > version)
    throw newer(json.version);
  const found = kindOf(json) ?? kind;
  if (found === kind) return;
  // Only the command line reads scenes.
  const advice = kind === 'scene' ? '; give it with --look or --rig' : '';
  throw new Error(`This is ${KINDS[found].name}, not ${KINDS[kind].name}${advice}.`);
}
