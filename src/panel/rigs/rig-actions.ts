import {
  applyReading,
  type Corrections,
  createRig,
  type PassChoice,
  updatePasses,
  type Rig,
  type SetUp,
  type Survey,
} from '../../model/rigs';
import type { Notice } from '../state';
import { Observable } from '../state/observable';
import type { Session } from '../state/session';

/** The last detection, and the reading of it that was applied. */
interface Finding {
  readonly layer: number;
  readonly survey: Survey;
  readonly chosen: number;
}

function announce(done: string, { survey, unsampled }: SetUp): Notice {
  if (unsampled) {
    const text = `${done} The passes could not be sampled, so check Normals and Depth in the Controls tab.`;
    return { tone: 'warning', text, details: [unsampled] };
  }
  const { warnings = [], candidates = [], camera } = survey?.detection ?? {};
  const text = camera ? `${done} The passes need a camera, so one was fitted to them.` : done;
  if (candidates.length > 1)
    return { tone: 'warning', text: `${text} Check how the passes are read, above.` };
  return warnings.length > 0 ? { tone: 'warning', text: `${text} See the warning above.` } : { text };
}

const bySession = new WeakMap<Session, RigActions>();

export class RigActions {
  readonly finding = new Observable<Finding | undefined>(undefined);

  private constructor(private readonly session: Session) {}

  /** One for a session, so that a finding outlasts a visit to another tab. */
  static of(session: Session): RigActions {
    const actions = bySession.get(session) ?? new RigActions(session);
    bySession.set(session, actions);
    return actions;
  }

  create(rig: Rig, corrections: Corrections): Promise<SetUp | undefined> {
    return this.setUp(`${rig.name} is set up.`, () => createRig(this.session.bridge, { rig, corrections }));
  }

  update(choice: PassChoice): Promise<SetUp | undefined> {
    return this.setUp('The passes are set up.', () => updatePasses(this.session.bridge, choice));
  }

  choose(finding: Finding, chosen: number): Promise<unknown> {
    const { samples, detection } = finding.survey;
    return this.session.run(async () => {
      await applyReading(this.session.bridge, finding.layer, {
        samples,
        candidate: detection.candidates[chosen],
      });
      this.finding.set({ ...finding, chosen });
    });
  }

  private setUp(done: string, action: () => Promise<SetUp>): Promise<SetUp | undefined> {
    return this.session.run(async () => {
      const outcome = await action();
      const { layer, survey, unsampled } = outcome;
      if (survey || unsampled) this.finding.set(survey && { layer, survey, chosen: 0 });
      this.session.notify(announce(done, outcome));
      return outcome;
    });
  }
}
