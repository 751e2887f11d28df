import { messageOf } from '../errors';
import type { SurfaceSource } from '../lights/highlight';
import { requireUnlocked } from '../lights/light-plan';
import { PARAMETERS, type ValueKey } from '../parameters';
import type { CompInfo, Plan, ProjectInfo, ScanScope } from '../project';
import { rigOf } from './controller';
import type { PassRole } from '../detection';
import { hasNewGeometry, type PassSelection, selectPasses, withRole } from './passes';
import { restageEdits } from './plan-rig';
import type { Rig } from './rig';
import { planSetUp, type Reading, readingPlan, requireHost, wiringEdits } from './set-up';
import { stageOf } from './stage-of';
import { type Survey, surveyPasses } from './survey';

/** The part of the bridge that set-up uses. */
interface RigHost extends SurfaceSource {
  scan(scope: ScanScope): Promise<ProjectInfo>;
  apply(plan: Plan): Promise<unknown>;
}

/** A user's corrections to the guesses, oldest first. */
export type Corrections = readonly (readonly [layer: number, role: PassRole | undefined])[];

export interface PassChoice {
  /** Ids, in any one comp. By default the selected layers of the active comp. */
  readonly layers?: readonly number[];
  readonly corrections?: Corrections;
}

export interface SetUp {
  /** The id of the layer with the effect. */
  readonly layer: number;
  /** Absent where the passes were already set up, or could not be sampled. */
  readonly survey?: Survey;
  /** Why they could not be sampled. */
  readonly unsampled?: string;
}

export function correctedPasses(comp: CompInfo, { layers, corrections = [] }: PassChoice): PassSelection {
  const selection = selectPasses(comp, layers);
  const passes = corrections
    .filter(([layer]) => selection.passes.some((pass) => pass.layer.id === layer))
    .reduce((all, [layer, role]) => withRole(all, layer, role), selection.passes);
  return { ...selection, passes };
}

/** A scan of a whole project can take seconds, so the active comp is tried first. */
async function choose(
  host: RigHost,
  choice: PassChoice,
  scope: ScanScope = 'active',
): Promise<[ProjectInfo, PassSelection]> {
  const project = await host.scan(scope);
  const comp = project.comps.find(({ id, layers }) =>
    choice.layers ? layers.some((layer) => choice.layers?.includes(layer.id)) : id === project.activeComp,
  );
  if (!comp && choice.layers && scope === 'active') return choose(host, choice, 'project');
  if (!comp) throw new Error('Open a comp, and select its passes in the timeline.');
  return [project, correctedPasses(comp, choice)];
}

const bestReading = ({ samples, detection }: Survey): Reading => ({
  samples,
  candidate: detection.candidates[0],
});

/** Passes that are new to the effect need detecting, and so do those of one that was added by hand and left as it came. */
async function needsDetection(host: RigHost, selection: PassSelection): Promise<boolean> {
  const { effect } = selection;
  if (!effect || hasNewGeometry(selection)) return true;
  if (rigOf(effect)) return false;
  const [{ values }] = await host.readEffects([effect.address]);
  const settings = PARAMETERS.filter(
    ({ groupKey, kind }) => ['normals', 'depth'].includes(groupKey) && kind !== 'layer',
  );
  return settings.every((row) => values[row.key as ValueKey] === row.default);
}

/** One click and one undo step: detects new passes, wires the effect, and creates or swaps its rig. */
export async function createRig(
  host: RigHost,
  { rig, ...choice }: PassChoice & { readonly rig: Rig },
): Promise<SetUp> {
  const chosen = await choose(host, choice);
  const { effect } = chosen[1];
  // Linked copies of a rig, in any comp, follow its swap.
  const [project, selection] = effect && rigOf(effect) ? await choose(host, choice, 'project') : chosen;
  const layer = requireHost(selection);
  // Planned first as well, so that a refusal comes before any sampling.
  const undetected = planSetUp(project, selection, rig);
  const sampled: Omit<SetUp, 'layer'> = (await needsDetection(host, selection))
    ? await surveyPasses(host, project, selection, layer).then(
        (survey) => ({ survey }),
        (error: unknown) => ({ unsampled: messageOf(error) }),
      )
    : {};
  await host.apply(
    sampled.survey ? planSetUp(project, selection, rig, bestReading(sampled.survey)) : undetected,
  );
  return { layer: layer.id, ...sampled };
}

/** Changes how the effect takes its passes. The lights keep their settings, and follow the subject. */
function planPasses(selection: PassSelection, reading?: Reading): Plan {
  const { comp, effect } = selection;
  if (!effect) throw new Error('That layer no longer has the effect. Create a rig for it first.');
  requireUnlocked(comp, [effect.layer]);
  const { edits = [], ...stage } = reading ? readingPlan(selection, effect.address, reading) : {};
  const controller = reading && rigOf(effect)?.controller;
  const restaged =
    controller && !controller.locked
      ? restageEdits(comp, controller, stageOf(comp, effect.layer, controller, stage))
      : [];
  return {
    label: 'Set Passes',
    edits: [...wiringEdits(selection, requireHost(selection), effect.address), ...edits, ...restaged],
  };
}

/** Gives a layer's effect another reading of its passes. */
export async function applyReading(host: RigHost, layer: number, reading: Reading): Promise<void> {
  const [, selection] = await choose(host, { layers: [layer] });
  await host.apply(planPasses(selection, reading));
}

/** Whether the passes differ from those that their effect takes now. */
export function needsRewiring(selection: PassSelection): boolean {
  const { effect } = selection;
  return (
    !!effect && (hasNewGeometry(selection) || wiringEdits(selection, effect.layer, effect.address).length > 0)
  );
}

/** Rewires an effect and detects any new normals or depth; with nothing to rewire, it detects again. */
export async function updatePasses(host: RigHost, choice: PassChoice): Promise<SetUp> {
  const [project, selection] = await choose(host, choice);
  const layer = requireHost(selection);
  const detects = hasNewGeometry(selection) || !needsRewiring(selection);
  const survey = detects ? await surveyPasses(host, project, selection, layer) : undefined;
  await host.apply(planPasses(selection, survey && bestReading(survey)));
  return { layer: layer.id, survey };
}
