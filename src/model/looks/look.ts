import { z } from 'zod';
import { checkKind, newerMessage } from '../file-kind';
import { formatJson, parseJsonFile } from '../json-file';
import { type SavedKey, trackSchema } from '../keyframes';
import {
  type LayerKey,
  type Parameter,
  PARAMETERS,
  type ParameterValue,
  type ParameterValues,
  type ValueKey,
} from '../parameters';
import { valueSchema } from '../parameters/schema';
import { BUILT_IN_RIGS, type Rig, type RigId, rigSchema } from '../rigs';
import { unknownName } from '../suggest';
import { knownKeys, validate } from '../validate';

export const LOOK_VERSION = 1;
export const MAX_LOOK_BYTES = 8 * 1024 * 1024;
export const MAX_NAME_LENGTH = 120;
export const MAX_TAGS = 32;
export const MAX_TAG_LENGTH = 40;
const MAX_THUMBNAIL_LENGTH = 1024 * 1024;
const DEFAULT_COMP_SIZE = 1920;

export type LookParameter = Exclude<Parameter, { kind: 'layer' }> & { readonly key: ValueKey };

/** The controls that a look sets. */
export const LOOK_PARAMETERS = PARAMETERS.filter(
  (row): row is LookParameter => row.scope === 'look' && row.kind !== 'layer',
);

/** The layer controls for which a look may supply an image. */
export const MAP_KEYS = PARAMETERS.filter(({ scope, kind }) => scope === 'look' && kind === 'layer').map(
  ({ key }) => key as LayerKey,
);

export type Track = readonly SavedKey<ParameterValue>[];

export interface Look {
  readonly version: typeof LOOK_VERSION;
  readonly name: string;
  readonly description?: string;
  readonly tags: readonly string[];
  /** The longer side of the comp for which lengths in pixels are given. */
  readonly compSize: number;
  /** Whether its colours and gamma are given for a project in linear light. */
  readonly linear?: boolean;
  /** A control that is left out has its default. */
  readonly params: Partial<ParameterValues>;
  /** Each file is in or below the look's own folder, with forward slashes. */
  readonly maps?: Partial<Record<LayerKey, { readonly file: string }>>;
  /** The rate at which the keyframes were set. */
  readonly frameRate?: number;
  readonly keyframes?: Partial<Record<ValueKey, Track>>;
  readonly rig?: Rig;
  /** A PNG or JPEG `data:` URL. */
  readonly thumbnail?: string;
}

/** A look that this version must neither read nor rewrite. */
export class NewerLookError extends Error {
  override readonly name = 'NewerLookError';

  constructor(version: number) {
    super(newerMessage('look', version, LOOK_VERSION));
  }
}

function staysInFolder(path: string): boolean {
  // Windows drops trailing dots and spaces, so ".. " climbs as well, and ExtendScript reads % as an escape.
  return !/[:%\p{Cc}]/u.test(path) && path.split('/').every((step) => !/^[. ]*$/.test(step));
}

const mapSchema = knownKeys({
  file: z
    .string()
    .max(255)
    .transform((path) => path.replaceAll('\\', '/').replace(/^\.\//, ''))
    .refine(staysInFolder, { error: "A map must be in or below the look's own folder." }),
});

function byParameter(schemaOf: (row: LookParameter) => z.ZodType): z.ZodType {
  const ofTheShot = z.never({ error: 'This belongs to a shot, so a look cannot hold it.' });
  const aLayer = z.never({ error: 'A look names its images under "maps".' });
  const entries = PARAMETERS.map((row): [string, z.ZodType] => {
    if (row.scope === 'shot') return [row.key, ofTheShot.optional()];
    return [row.key, (row.kind === 'layer' ? aLayer : schemaOf(row as LookParameter)).optional()];
  });
  return knownKeys(Object.fromEntries(entries));
}

function resolveRig(rig: unknown, context: z.RefinementCtx): unknown {
  if (typeof rig !== 'string') return rig;
  const ids = Object.keys(BUILT_IN_RIGS);
  if (ids.includes(rig)) return BUILT_IN_RIGS[rig as RigId];
  context.addIssue({ code: 'custom', message: unknownName('rig', rig, ids) });
  return z.NEVER;
}

const lookSchema = knownKeys({
  version: z.literal(LOOK_VERSION),
  name: z
    .string()
    .trim()
    .min(1, { error: 'A look needs a name.' })
    .max(MAX_NAME_LENGTH, { error: `A name may be at most ${MAX_NAME_LENGTH} characters long.` }),
  description: z.string().max(1000).optional(),
  tags: z
    .array(
      z
        .string()
        .trim()
        .min(1)
        .max(MAX_TAG_LENGTH, { error: `A tag may be at most ${MAX_TAG_LENGTH} characters long.` }),
    )
    .max(MAX_TAGS, { error: `A look may have at most ${MAX_TAGS} tags.` })
    .default([]),
  compSize: z.number().min(1).max(30_000).default(DEFAULT_COMP_SIZE),
  linear: z.boolean().optional(),
  params: byParameter(valueSchema),
  maps: knownKeys(Object.fromEntries(MAP_KEYS.map((key) => [key, mapSchema.optional()]))).optional(),
  frameRate: z.number().min(1).max(999).optional(),
  keyframes: byParameter((row) => trackSchema(valueSchema(row))).optional(),
  rig: z.preprocess(resolveRig, rigSchema).optional(),
  thumbnail: z
    .string()
    .max(MAX_THUMBNAIL_LENGTH)
    .regex(/^data:image\/(png|jpeg);base64,[\w+/]*={0,2}$/, {
      error: 'A thumbnail is a PNG or JPEG data URL.',
    })
    .optional(),
}) as z.ZodType<Look>;

/** Checks parsed JSON. `rig` may be the id of a built-in rig. */
export function checkLook(json: unknown): Look {
  checkKind(json, 'look', LOOK_VERSION, (version) => new NewerLookError(version));
  return validate(lookSchema, json);
}

export function parseLook(content: Uint8Array | string): Look {
  return checkLook(parseJsonFile(content, MAX_LOOK_BYTES));
}

/** The text of a look file. It refuses whatever could not be read back. */
export function serializeLook(look: Look): string {
  const text = formatJson(checkLook(look));
  if (new TextEncoder().encode(text).length > MAX_LOOK_BYTES) {
    throw new Error(`This look would be over ${MAX_LOOK_BYTES / 2 ** 20} MiB; save it without keyframes.`);
  }
  return text;
}
