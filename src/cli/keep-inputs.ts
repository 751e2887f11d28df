import { realpath, stat } from 'node:fs/promises';

/** The same for every name and link of one file. */
function identify(path: string): Promise<string | undefined> {
  return stat(path, { bigint: true }).then(
    // Some network drives number no files.
    ({ dev, ino }) => (ino === 0n ? realpath(path) : `${dev} ${ino}`),
    () => undefined,
  );
}

export async function refuseToOverwrite(inputs: readonly string[], output: string): Promise<void> {
  const target = await identify(output);
  if (target !== undefined && (await Promise.all(inputs.map(identify))).includes(target)) {
    throw new Error(`${output} is one of the inputs; choose another output.`);
  }
}
