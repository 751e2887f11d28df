import { dirname, join, resolve } from 'node:path';
import type { Command } from 'commander';
import { namingFile, readFileUpTo } from '../engine';
import { builtInLookFile, builtInLookIds, readBuiltInLook } from '../engine/looks/built-in';
import { checkKind } from '../model/file-kind';
import { MAX_JSON_BYTES, parseJsonFile } from '../model/json-file';
import { type Look, MAX_LOOK_BYTES, parseLook } from '../model/looks';
import { BUILT_IN_RIGS, parseRig, type Rig, type RigId } from '../model/rigs';
import { RIG_VERSION } from '../model/rigs/rig';
import { unknownName } from '../model/suggest';
import type { FileParams } from './overrides';

export interface OpenLook {
  readonly look: Look;
  /** With absolute file names. */
  readonly maps: FileParams;
}

const isPath = (text: string): boolean => /[./\\]/.test(text);

/** "Golden Hour", as the panel shows it, serves for golden-hour. */
function builtInId(noun: string, name: string, ids: readonly string[]): string {
  const id = name
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, '-');
  if (!ids.includes(id)) throw new Error(unknownName(noun, name, ids));
  return id;
}

export async function openLook(nameOrPath: string): Promise<OpenLook> {
  const path = isPath(nameOrPath)
    ? resolve(nameOrPath)
    : await builtInLookFile(builtInId('look', nameOrPath, builtInLookIds()));
  const look = await namingFile(path, async () => parseLook(await readFileUpTo(path, MAX_LOOK_BYTES)));
  const maps = Object.entries(look.maps ?? {}).map(
    ([key, { file }]) => [key, { file: join(dirname(path), file) }] as const,
  );
  return { look, maps: Object.fromEntries(maps) };
}

export async function openRig(nameOrPath: string): Promise<Rig> {
  if (!isPath(nameOrPath))
    return BUILT_IN_RIGS[builtInId('rig', nameOrPath, Object.keys(BUILT_IN_RIGS)) as RigId];
  return namingFile(nameOrPath, async () => {
    const json = parseJsonFile(await readFileUpTo(nameOrPath, MAX_JSON_BYTES));
    checkKind(json, 'rig', RIG_VERSION);
    return parseRig(json);
  });
}

function printList(rows: readonly (readonly [id: string, preset: Look | Rig])[]): void {
  const width = Math.max(...rows.map(([id]) => id.length));
  for (const [id, { name, description = name }] of rows) console.log(`${id.padEnd(width)}  ${description}`);
}

export function addPresetCommands(program: Command): void {
  program
    .command('looks')
    .description('list the built-in looks')
    .action(async () => {
      printList(
        await Promise.all(builtInLookIds().map(async (id) => [id, await readBuiltInLook(id)] as const)),
      );
    });
  program
    .command('rigs')
    .description('list the built-in rigs')
    .action(() => printList(Object.entries(BUILT_IN_RIGS)));
}
