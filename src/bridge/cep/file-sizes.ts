import { fileLiteral } from '../script-bridge';
import type { CepRuntime } from './api';

/** After Effects runs a script only when it is idle, and reading a file should not wait for a render. */
export const SIZE_PATIENCE_MS = 2000;

function askSizes(runtime: CepRuntime, paths: readonly string[]): Promise<number[]> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve([]), SIZE_PATIENCE_MS);
    const lengths = paths.map((path) => `${fileLiteral(path)}.length`);
    runtime.evalScript(`[${lengths.join(',')}].join(",")`, (reply) => {
      clearTimeout(timer);
      resolve(reply.split(',').map(Number));
    });
  });
}

/** `cep.fs.stat` gives no size, so ExtendScript is asked: once for all the files that are wanted together. */
export function fileSizes(runtime: CepRuntime): (path: string) => Promise<number | undefined> {
  let batch: { readonly paths: string[]; readonly sizes: Promise<number[]> } | undefined;
  return async (path) => {
    if (!batch) {
      const paths: string[] = [];
      const sizes = Promise.resolve().then(() => {
        batch = undefined;
        return askSizes(runtime, paths);
      });
      batch = { paths, sizes };
    }
    const index = batch.paths.push(path) - 1;
    const size = (await batch.sizes)[index];
    return size > 0 ? size : undefined;
  };
}
