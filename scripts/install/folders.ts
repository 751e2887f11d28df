import { join } from 'node:path';
import cepConfig from '../../cep.config';
import { EFFECT } from '../../src/model/parameters';
import { RELEASE_FILES } from '../release/names';

export interface Machine {
  readonly platform: NodeJS.Platform;
  readonly env: NodeJS.ProcessEnv;
  readonly home: string;
  /** The root of the start-up disk on macOS. */
  readonly root: string;
}

interface InstallFolders {
  /** Which file of a release is this system's effect. */
  readonly effectFile: string;
  readonly effect: string;
  readonly panel: { readonly allUsers: string; readonly thisUser: string };
}

/** The effect has a folder of its own, because the original Normality's file may have the same name. */
const EFFECT_FOLDER = join('Adobe', 'Common', 'Plug-ins', '7.0', 'MediaCore', EFFECT.matchName);
const PANEL_FOLDER = join('Adobe', 'CEP', 'extensions', cepConfig.id);

/** The folders that every version of After Effects searches, from Adobe's plug-in guide and CEP cookbook. */
export function installFolders({ platform, env, home, root }: Machine): InstallFolders {
  if (platform === 'darwin') {
    const support = join('Library', 'Application Support');
    return {
      effectFile: RELEASE_FILES.macEffect,
      effect: join(root, support, EFFECT_FOLDER),
      panel: { allUsers: join(root, support, PANEL_FOLDER), thisUser: join(home, support, PANEL_FOLDER) },
    };
  }
  if (platform !== 'win32') {
    throw new Error(
      'After Effects runs on Windows and macOS only. Copy the release there and run this again.',
    );
  }
  // To a 32-bit Node, ProgramFiles is the 32-bit folder.
  const programs = env.ProgramW6432 ?? env.ProgramFiles ?? 'C:\\Program Files';
  const common = env['CommonProgramFiles(x86)'] ?? join(programs, 'Common Files');
  const roaming = env.APPDATA ?? join(home, 'AppData', 'Roaming');
  return {
    effectFile: RELEASE_FILES.windowsEffect,
    effect: join(programs, EFFECT_FOLDER),
    panel: { allUsers: join(common, PANEL_FOLDER), thisUser: join(roaming, PANEL_FOLDER) },
  };
}
