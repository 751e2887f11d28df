import { createHash } from 'node:crypto';
import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { mkdir, readFile, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { availableParallelism, homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { PROJECT_ROOT } from '../project-root';
import { findProgram, runProgram } from './programs';
import { ADDON_PACKAGES, ensureSystemPackages, TEST_PACKAGES } from './system-packages';

const SOURCE_FOLDER = join(PROJECT_ROOT, 'native-effect');
const ADDON_FILE = 'node/normality.node';
const OWN_FOLDER = join(PROJECT_ROOT, 'build', 'native');

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Named after this installation and its date, so that an update starts afresh. */
function userFolder(): string {
  const installation = `${PROJECT_ROOT} ${statSync(join(PROJECT_ROOT, 'package.json')).ctimeMs}`;
  const name = createHash('sha256').update(installation).digest('hex').slice(0, 12);
  return join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'normality', name);
}

/** For what is made on demand. An installation that the user may not write to, such as a global one, uses theirs. */
export const CACHE_FOLDER = isWritable(existsSync(OWN_FOLDER) ? OWN_FOLDER : PROJECT_ROOT)
  ? OWN_FOLDER
  : userFolder();

/** What an administrator has built serves every user. */
export const BUILD_FOLDER = existsSync(join(OWN_FOLDER, ADDON_FILE)) ? OWN_FOLDER : CACHE_FOLDER;
export const ADDON_PATH = join(BUILD_FOLDER, ADDON_FILE);

/** `addon` is all that the CLI and the playground need; `everything` adds the effect and the C++ tests. */
export type BuildGoal = 'addon' | 'everything';

function packageFolder(name: string): string {
  return dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
}

/** Choices that CMake takes only once. */
function firstOptions(): string[] {
  const { CMAKE_GENERATOR, CXX, VCPKG_ROOT } = process.env;
  const options = ['-DNORMALITY_TESTS=OFF'];
  if (process.platform === 'win32' && !CXX && !CMAKE_GENERATOR) options.push('-T', 'ClangCL');
  else if (!CMAKE_GENERATOR && findProgram('ninja')) options.push('-G', 'Ninja');
  if (VCPKG_ROOT) options.push(`-DCMAKE_TOOLCHAIN_FILE=${VCPKG_ROOT}/scripts/buildsystems/vcpkg.cmake`);
  if (findProgram('ccache')) options.push('-DCMAKE_CXX_COMPILER_LAUNCHER=ccache');
  return options;
}

async function isConfiguredHere(): Promise<boolean> {
  const cache = await readFile(join(BUILD_FOLDER, 'CMakeCache.txt'), 'utf8').catch(() => '');
  const source = /^CMAKE_HOME_DIRECTORY:INTERNAL=(.*)$/m.exec(cache)?.[1];
  return source !== undefined && resolve(source) === SOURCE_FOLDER;
}

async function configure(goal: BuildGoal): Promise<void> {
  const configured = await isConfiguredHere();
  // CMake refuses the cache of a checkout that has since moved.
  if (!configured) await rm(BUILD_FOLDER, { recursive: true, force: true });
  await runProgram('cmake', [
    ...['-S', SOURCE_FOLDER, '-B', BUILD_FOLDER, '--log-level=NOTICE', '-DNORMALITY_ADDON=ON'],
    `-DNODE_ADDON_API_DIR=${packageFolder('node-addon-api')}`,
    `-DNODE_API_HEADERS_DIR=${packageFolder('node-api-headers')}`,
    ...(configured ? [] : firstOptions()),
    ...(goal === 'everything' ? ['-DNORMALITY_TESTS=ON'] : []),
  ]);
}

/** Brings the native build up to date, or only `targets` of it. Processes that ask at once take turns. */
export async function buildNative(goal: BuildGoal, targets: readonly string[] = []): Promise<void> {
  // Loading it makes SIGXFSZ fatal, which would turn a write past a file size limit from an error into a kill.
  const { default: lockfile } = await import('proper-lockfile');
  await mkdir(dirname(BUILD_FOLDER), { recursive: true });
  const release = await lockfile.lock(BUILD_FOLDER, {
    realpath: false,
    stale: 30_000,
    retries: { retries: 3600, factor: 1, minTimeout: 1000 },
    // A machine that slept looks as if it had lost the lock; the build may as well finish.
    onCompromised: () => undefined,
  });
  try {
    await ensureSystemPackages(goal === 'addon' ? ADDON_PACKAGES : [...ADDON_PACKAGES, ...TEST_PACKAGES]);
    await configure(goal);
    const wanted = goal === 'addon' ? ['normality_addon', ...targets] : targets;
    await runProgram(
      'cmake',
      ['--build', BUILD_FOLDER, '--config', 'Release', ...wanted.flatMap((name) => ['--target', name])],
      {
        CMAKE_BUILD_PARALLEL_LEVEL: process.env.CMAKE_BUILD_PARALLEL_LEVEL ?? String(availableParallelism()),
        CCACHE_BASEDIR: PROJECT_ROOT,
      },
    );
  } finally {
    await release().catch(() => undefined);
  }
}
