import { existsSync } from 'node:fs';
import { basename } from 'node:path/posix';
import { type Bridge, createBridge, type Files, HostError } from '../../bridge';
import { describeError, encodePng } from '../../engine';
import { FOLDERS } from '../api';
import { StandIn, type StandInOptions } from '../host';
import { Footage } from './footage';
import { Storage } from './storage';
import { Viewer } from './viewer';

export interface SessionOptions extends Omit<StandInOptions, 'media'> {
  /** Where the playground keeps what the panel saves. */
  readonly folder: string;
  /** The built-in looks. */
  readonly looks: string;
}

/** A script cannot wait for a file to be decoded. What scripts import are maps, which are stretched to fit. */
const UNREAD_SIZE = { width: 512, height: 512 };

function noDialogs(): Promise<never> {
  return Promise.reject(new HostError('file', 'Only the page can show a dialog.'));
}

function filesOf(storage: Storage): Files {
  return {
    folders: () => Promise.resolve(FOLDERS),
    list: (folder) => storage.list(folder),
    read: (path, maxBytes) => storage.read(path, maxBytes),
    write: (path, content) => storage.write(path, content),
    move: (from, to) => storage.move(from, to),
    remove: (path) => storage.remove(path),
    chooseFolder: noDialogs,
    chooseFiles: noDialogs,
    chooseSavePath: noDialogs,
  };
}

/** One stand-in After Effects, with real pixels behind its footage and the native engine as its renderer. */
export class Session {
  readonly storage: Storage;
  readonly footage: Footage;
  readonly host: StandIn;
  readonly bridge: Bridge;
  readonly viewer: Viewer;

  constructor({ folder, looks, ...options }: SessionOptions) {
    const storage = new Storage(folder, looks);
    const footage = new Footage(storage);
    this.storage = storage;
    this.footage = footage;
    this.host = new StandIn({
      ...options,
      media: {
        footageSize(path) {
          const image = footage.loaded(path);
          if (image) return { width: image.width, height: image.height };
          return existsSync(storage.locate(path)) ? UNREAD_SIZE : undefined;
        },
        sampleImage: ({ source, point, radius }) => footage.sample(source.file, point, radius),
        saveFrame: (comp, _time, path) => {
          // As in After Effects, the script returns before the file is there.
          setImmediate(() => {
            this.saveFrame(comp, path).catch((error: unknown) => console.error(describeError(error)));
          });
        },
      },
    });
    // Signed passes need it.
    this.host.app.project.bitsPerChannel = 32;
    this.bridge = createBridge({
      kind: 'playground',
      evalScript: (script) => Promise.resolve(this.host.evalScript(script)),
      files: filesOf(storage),
      watchTheme: () => () => undefined,
    });
    this.viewer = new Viewer(this.bridge, footage);
  }

  private async saveFrame(comp: number, path: string): Promise<void> {
    await this.storage.write(path, await encodePng((await this.viewer.render({ comp })).image));
  }

  /** Opens a new comp the size of the first footage, with a selected layer for each, the first on top. */
  async addComp(name: string, paths: readonly string[]): Promise<{ comp: number; layers: number[] }> {
    if (paths.length === 0) throw new Error('A comp needs at least one pass.');
    const images = await Promise.all(paths.map((path) => this.footage.load(path)));
    const [{ width, height }] = images;
    const { host } = this;
    host.app.beginUndoGroup('Import Passes');
    const comp = host.addComp({ name, width, height, frameRate: 24, duration: 8 });
    const items = images.map(({ width, height }, index) => {
      const file = paths[index];
      return host.addFootage({ name: basename(file), file, width, height });
    });
    const layers = items
      .reverse()
      .map((item) => host.addLayer(comp, item))
      .reverse();
    host.app.endUndoGroup();
    host.open(comp);
    host.select(comp, layers);
    return { comp, layers };
  }
}
