import type { Call } from './caller';
import { uniqueSuffix } from './drafts';
import { HostError } from './host-error';
import type { Files } from './types';

const POLL_MS = 100;
/** The IEND chunk's type and checksum, with which every PNG file ends. */
const PNG_END = [0x49, 0x45, 0x4e, 0x44, 0xae, 0x42, 0x60, 0x82];

function isWholePng(bytes: Uint8Array): boolean {
  return PNG_END.every((byte, index) => bytes[bytes.length - PNG_END.length + index] === byte);
}

/** After Effects says neither when the file is complete nor that it could not write it, so it is watched. */
export async function captureFrame(
  call: Call,
  files: Files,
  comp: number,
  timeoutMs: number,
): Promise<Uint8Array> {
  const path = `${(await files.folders()).userData}/frame-${uniqueSuffix()}.png`;
  // This makes the folder, which After Effects would not.
  await files.write(path, ' ');
  await files.remove(path);
  try {
    await call('saveFrame', { comp, path });
    for (let waited = 0; waited <= timeoutMs; waited += POLL_MS) {
      const bytes = await files.read(path).catch(() => undefined);
      if (bytes && isWholePng(bytes)) return bytes;
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
    throw new HostError(
      'file',
      'After Effects did not save the frame. Check that scripts may write files, in Preferences > Scripting & Expressions.',
    );
  } finally {
    await files.remove(path).catch(() => undefined);
  }
}
