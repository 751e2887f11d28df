import { createContext } from 'react';
import type { Bridge } from '../../bridge';
import { messageOf } from '../../model/errors';
import type { Plan, PlanResult, ProjectInfo, ScanScope } from '../../model/project';
import { EffectFocus } from './effect-focus';
import { LiveQuery, type Load } from './live-query';
import { Observable } from './observable';

export { messageOf };

export interface Notice {
  readonly text: string;
  /** By default `done`. */
  readonly tone?: 'done' | 'warning' | 'error';
  /** One line for each thing that was skipped, with the reason. */
  readonly details?: readonly string[];
  readonly action?: { readonly label: string; readonly run: () => void };
}

/** A plan, and what to tell the user once it is applied. */
export type AnnouncedPlan = Plan & { readonly notice?: Notice | string };
type Planner = (project: ProjectInfo) => AnnouncedPlan | Promise<AnnouncedPlan>;

/** What the tabs share: the host, what has been read from it, and the line of actions waiting for it. */
export class Session {
  readonly notice = new Observable<Notice | undefined>(undefined);
  readonly pendingActions = new Observable(0);
  readonly effectFocus = new EffectFocus();
  private readonly queries = new Map<string, LiveQuery<unknown>>();
  private lastAction: Promise<unknown> = Promise.resolve();

  constructor(readonly bridge: Bridge) {}

  readonly notify = (notice: Notice | string | undefined): void => {
    this.notice.set(typeof notice === 'string' ? { text: notice } : notice);
  };

  /** The one query with this key, which keeps the first `load` that it is given. */
  query<Value>(key: string, load: Load<Value>): LiveQuery<Value> {
    const query = this.queries.get(key) ?? new LiveQuery(load as Load<unknown>, this.report);
    this.queries.set(key, query);
    return query as LiveQuery<Value>;
  }

  /** Reads again whatever is on show. */
  readonly refresh = async (): Promise<void> => {
    const watched = [...this.queries.values()].filter(({ watchers }) => watchers > 0);
    await Promise.all(watched.map((query) => query.refresh()));
  };

  /**
   * Runs one user action after those before it. An error is shown, and gives undefined. The promise
   * settles once the panel shows the outcome.
   */
  readonly run = <Result>(action: () => Promise<Result>): Promise<Result | undefined> => {
    this.pendingActions.set(this.pendingActions.get() + 1);
    const outcome = this.lastAction.then(async () => {
      this.notify(undefined);
      try {
        return await action();
      } catch (error) {
        this.report(error);
        return undefined;
      } finally {
        await this.refresh();
        this.pendingActions.set(this.pendingActions.get() - 1);
      }
    });
    this.lastAction = outcome;
    return outcome;
  };

  /**
   * Applies a plan as one action. After Effects reports no changes, so what the panel shows may be stale:
   * a planner is given a fresh scan, and refuses by throwing. Never call this inside `run`.
   */
  readonly apply = (
    source: AnnouncedPlan | Planner,
    scope: ScanScope = 'active',
  ): Promise<PlanResult | undefined> =>
    this.run(async () => {
      const { notice, ...plan } =
        typeof source === 'function' ? await source(await this.bridge.scan(scope)) : source;
      const result = plan.edits.length > 0 ? await this.bridge.apply(plan) : { layers: {}, effects: {} };
      this.notify(notice);
      return result;
    });

  private readonly report = (error: unknown): void => {
    this.notify({ tone: 'error', text: messageOf(error) });
  };
}

export const SessionContext = createContext<Session | undefined>(undefined);
