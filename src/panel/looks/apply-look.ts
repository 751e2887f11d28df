import {
  addressOf,
  type ApplyOptions,
  counted,
  type LookPlan,
  passesOverMaterial,
  planLook,
  selectedTargets,
  type Target,
  targetsIn,
  type WiredPass,
} from '../../model/looks';
import { parameter } from '../../model/parameters';
import { parameterRef, type ProjectInfo } from '../../model/project';
import { quote } from '../../model/suggest';
import { activeComp, type Notice } from '../state';
import type { Session } from '../state/session';
import type { Entry, Library } from './library/library';

/** The effect that the panel shows, the selected layers, or every effect in some comps. */
export type Reach = 'effect' | 'selection' | readonly number[];

export interface ApplyRequest extends Omit<ApplyOptions, 'overwrite' | 'mapFiles'> {
  readonly entry: Entry;
  readonly reach: Reach;
  /** What to do with animation that is in the way. Without it, nothing is applied and the user is asked. */
  readonly animation?: 'keep' | 'replace';
}

const NO_EFFECT = 'Create a rig in the Rigs tab first.';

function findTargets(
  session: Session,
  project: ProjectInfo,
  reach: Reach,
): { targets: Target[]; skipped: string[] } {
  if (typeof reach !== 'string') {
    const targets = project.comps.filter(({ id }) => reach.includes(id)).flatMap(targetsIn);
    if (targets.length === 0) throw new Error(`The chosen comps have no Normality effect. ${NO_EFFECT}`);
    return { targets, skipped: [] };
  }
  const comp = activeComp(project);
  if (!comp) throw new Error('Open a comp, or click in its timeline.');
  if (reach === 'effect') {
    const target = session.effectFocus.follow(comp);
    if (!target) throw new Error(`This comp has no Normality effect. ${NO_EFFECT}`);
    return { targets: [target], skipped: [] };
  }
  const targets = selectedTargets(comp);
  if (targets.length === 0) throw new Error('Select a layer that has the Normality effect.');
  const plain = comp.layers.filter(
    ({ selected, kind, effects }) => selected && kind === 'visual' && effects.length === 0,
  );
  return { targets, skipped: plain.map(({ name }) => `${name} has no Normality effect.`) };
}

function noticeOf(request: ApplyRequest, plan: LookPlan, skipped: readonly string[]): Notice {
  const { entry, animation, transition } = request;
  const name = quote(entry.look.name);
  // At the playhead a transition has changed nothing yet.
  const fades = transition === undefined ? '' : ` It fades in over ${transition} s from the playhead.`;
  const kept = animation === 'keep' ? ' Your animation is as it was.' : '';
  const details = [...skipped, ...plan.notes];
  const text =
    plan.edits.length > 0
      ? `Applied ${name} to ${counted(plan.applied, 'effect')}.${fades}`
      : `${name} changed nothing.`;
  return { text: text + kept, details, tone: details.length > 0 ? 'warning' : 'done' };
}

/** No later look could bring a pass back, so only the user takes one away. */
function offerToDisconnect(session: Session, notice: Notice, passes: readonly WiredPass[]): Notice {
  if (passes.length === 0) return notice;
  const labels = [...new Set(passes.map(({ key }) => parameter(key).label))];
  const [list, isOne] = [labels.join(', ').replace(/, ([^,]+)$/, ' and $1'), labels.length === 1];
  const run = (): void =>
    void session.apply({
      label: 'Disconnect Passes',
      edits: passes.map(({ effect, key }) => ({
        op: 'setLayerParameter',
        property: parameterRef(effect, key),
        target: null,
      })),
      notice: `${list} ${isOne ? 'is' : 'are'} now None. The Controls tab can set ${isOne ? 'it' : 'them'} again.`,
    });
  return {
    ...notice,
    tone: 'warning',
    text: `${notice.text} The shot’s ${list} ${isOne ? 'shows' : 'show'} through it.`,
    action: { label: 'Disconnect', run },
  };
}

/** Applies a look as one undo step, or returns the animation that the user must first be asked about. */
export async function applyLook(
  session: Session,
  library: Library,
  request: ApplyRequest,
): Promise<readonly string[]> {
  const { entry, reach, animation, ...options } = request;
  const { bridge } = session;
  // Linked copies of a rig, in any comp, follow its swap.
  const wide = options.rig && entry.look.rig !== undefined;
  const project = await bridge.scan(wide || typeof reach !== 'string' ? 'project' : 'active');
  const { targets, skipped } = findTargets(session, project, reach);
  const details = await bridge.readEffects(targets.map(addressOf));
  const plan = planLook(
    entry.look,
    project,
    targets.map((target, at) => ({ ...target, detail: details[at] })),
    {
      ...options,
      overwrite: animation === 'replace',
      mapFiles: await library.mapFilesForProject(entry),
    },
  );
  if (animation === undefined && plan.conflicts.length > 0) return plan.conflicts;
  if (plan.edits.length > 0)
    await bridge.apply({
      label: `Apply Look ${entry.look.name.replace(/\p{Cc}+/gu, ' ')}`,
      edits: plan.edits,
    });
  const isWhole = options.strength === 1 && options.transition === undefined;
  const passes = isWhole ? passesOverMaterial(entry.look, targets, options.groups) : [];
  session.notify(offerToDisconnect(session, noticeOf(request, plan, skipped), passes));
  return [];
}
