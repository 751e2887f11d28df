import type { Bridge } from '../../bridge';
import { messageOf } from '../../model/errors';
import { describeSkipped, type LightPlan } from '../../model/lights';
import type { CompInfo, Edit, ProjectInfo } from '../../model/project';
import type { FrameFormat, History, ShotReport } from '../api';
import { announceChange } from './bridge';
import { bytesOf, download } from './browser-files';
import { call } from './client';
import { latestOnly } from './latest-only';

interface WorkspaceState {
  readonly project?: ProjectInfo;
  readonly history: History;
  /** What is taking a while. */
  readonly busy?: string;
  /** What went wrong with the last action. */
  readonly problem?: string;
  /** What detection made of the last files dropped. */
  readonly report?: ShotReport;
  /** Whether the playhead is playing or being dragged. */
  readonly moving?: boolean;
}

/** The part of After Effects that the page plays: its state, and what the user can do to it. */
export class Workspace {
  private state: WorkspaceState = { history: {} };
  private scansStarted = 0;
  private scanShown = 0;
  private readonly listeners = new Set<() => void>();

  constructor(readonly bridge: Bridge) {
    bridge.watchProject(() => this.refresh(undefined));
    this.refresh(undefined);
  }

  readonly getState = (): WorkspaceState => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  update(changes: Partial<WorkspaceState>): void {
    this.state = { ...this.state, ...changes };
    for (const listener of this.listeners) listener();
  }

  private async scan(): Promise<void> {
    const turn = ++this.scansStarted;
    const [project, history] = await Promise.all([
      this.bridge.scan('active', this.state.project),
      call('history', undefined),
    ]);
    if (turn < this.scanShown) return;
    this.scanShown = turn;
    this.update({ project, history: history.value });
  }

  private readonly refresh = latestOnly<undefined>(() =>
    this.scan().catch((error: unknown) => this.update({ problem: messageOf(error) })),
  );

  /** Settles once the state shows the outcome. A failure is shown, not thrown. */
  async run(action: () => Promise<unknown>, busy?: string): Promise<void> {
    this.update({ problem: undefined, ...(busy && { busy }) });
    try {
      await action();
      announceChange();
      await this.scan();
    } catch (error) {
      this.update({ problem: messageOf(error) });
    }
    if (busy) this.update({ busy: undefined });
  }

  edit(label: string, ...edits: Edit[]): Promise<void> {
    return this.run(() => this.bridge.apply({ label, edits }));
  }

  moveLights(planning: LightPlan | Promise<LightPlan>): Promise<void> {
    return this.run(async () => {
      const { skipped, ...plan } = await planning;
      if (plan.edits.length > 0) await this.bridge.apply(plan);
      if (skipped.length > 0) this.update({ problem: describeSkipped(skipped) });
    });
  }

  select(comp: number, layers: readonly number[]): Promise<void> {
    return this.edit('Select', { op: 'select', comp, layers });
  }

  open(comp: number): Promise<void> {
    return this.run(() => call('openComp', comp));
  }

  readonly seek = latestOnly<{ comp: number; time: number }>((place) =>
    this.edit('Set Time', { op: 'setTime', ...place }),
  );

  step(direction: 'undo' | 'redo'): Promise<void> {
    return this.run(() => call(direction, undefined));
  }

  saveFrame({ id, name }: CompInfo, format: FrameFormat): Promise<void> {
    return this.run(async () => {
      download(`${name}.${format}`, (await call('saveFrame', { comp: id, format })).bytes);
    }, 'Saving the frame…');
  }

  async addPasses(files: readonly File[]): Promise<void> {
    if (files.length === 0) return;
    await this.run(async () => {
      const paths: string[] = [];
      for (const file of files)
        paths.push(...(await call('addFootage', file.name, await bytesOf(file))).value);
      const name = files[0].name.replace(/\.\w+$/, '');
      this.update({ report: (await call('addShot', { name, paths })).value });
    }, 'Reading the passes…');
  }

  chooseCandidate(report: ShotReport, candidate: number): Promise<void> {
    return this.run(async () => {
      await call('chooseCandidate', { comp: report.comp, candidate });
      this.update({ report: { ...report, chosen: candidate } });
    });
  }
}
