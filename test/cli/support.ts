import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readImage, writeImage } from '../../src/engine';
import { flatPass, scratchFolder } from '../engine/support';

/** It runs the bundle, which `npm test` builds. */
export const COMMAND = fileURLToPath(new URL('../../bin/normality.js', import.meta.url));

/** A folder with `flat.exr`, a 4×4 pass that faces the camera, and a way to run the command in it. */
export async function openDesk() {
  const folder = scratchFolder();
  const path = (name: string) => join(folder, name);
  const start = (...args: string[]) => spawn(process.execPath, [COMMAND, ...args], { cwd: folder });
  await writeImage(path('flat.exr'), flatPass());
  return {
    folder,
    path,
    start,
    save: (name: string, json: object) => writeFileSync(path(name), JSON.stringify({ version: 1, ...json })),
    /** The colour of the first pixel, as stored. */
    colorOf: async (name: string) => [...(await readImage({ file: path(name) })).data.subarray(0, 3)],
    /** Words are split at spaces. */
    async run(line: string) {
      const child = start(...line.split(' '));
      const text = async (stream: AsyncIterable<Buffer>) => {
        const chunks = [];
        for await (const chunk of stream) chunks.push(chunk);
        return Buffer.concat(chunks).toString();
      };
      const closed = new Promise((resolve) => child.on('close', resolve));
      const [stdout, stderr, status] = await Promise.all([text(child.stdout), text(child.stderr), closed]);
      return { stdout, stderr, status };
    },
  };
}

export const ambientScene = (intensity: number, file = 'flat.exr') => ({
  source: { file },
  lights: [{ name: 'Sky', type: 'ambient', intensity }],
});
