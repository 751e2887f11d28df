import { type ReactNode, useState } from 'react';
import type { CompInfo } from '../../model/project';
import {
  BUILT_IN_RIGS,
  cautionsFor,
  correctedPasses,
  type Corrections,
  DEFAULT_RIG_ID,
  hostOf,
  needsRewiring,
  type PassSelection,
  type RigId,
  rigOf,
} from '../../model/rigs';
import { Button } from '../components';
import { NoComp } from '../shell/NoComp';
import { activeComp, useObserved, useProject, useSession, useStored } from '../state';
import { Findings } from './Findings';
import { Cautions, PassList } from './PassList';
import { RigActions } from './rig-actions';
import { RigGallery } from './RigGallery';
import './rigs.css';

function nextStep(selection: PassSelection): string | undefined {
  if (selection.passes.length === 0) {
    return 'Select a normal pass in the timeline, with any beauty, depth, albedo or alpha pass of the same shot. They are listed when you click here.';
  }
  return hostOf(selection) ? undefined : 'Mark one of these layers as Normal or Depth.';
}

function RigSetUp({ comp }: { readonly comp: CompInfo }): ReactNode {
  const actions = RigActions.of(useSession());
  const finding = useObserved(actions.finding);
  const [stored, choose] = useStored<string>('rigs.chosen', DEFAULT_RIG_ID);
  const [corrections, setCorrections] = useState<Corrections>([]);
  const chosen = Object.keys(BUILT_IN_RIGS).includes(stored) ? (stored as RigId) : DEFAULT_RIG_ID;
  const selection = correctedPasses(comp, { corrections });
  const { effect } = selection;
  const current = effect && rigOf(effect);
  const hint = nextStep(selection);
  const settle = (outcome: Promise<unknown>): void => void outcome.then((done) => done && setCorrections([]));
  const apply = (id: RigId): void => settle(actions.create(BUILT_IN_RIGS[id], corrections));
  const update = (): void =>
    settle(actions.update({ layers: selection.passes.map(({ layer }) => layer.id), corrections }));
  return (
    <>
      <div className="nm-scroll nm-rigs-tab">
        <div className="nm-rigs-heading">
          <h3>Passes</h3>
          {effect && (
            <Button
              variant="quiet"
              title="Set the effect up for these passes, and keep its lights"
              onClick={update}
            >
              {needsRewiring(selection) ? 'Update passes' : 'Detect again'}
            </Button>
          )}
        </div>
        <PassList
          selection={selection}
          onCorrect={(layer, role) => setCorrections([...corrections, [layer, role]])}
        />
        {hint ? <p className="nm-rigs-hint">{hint}</p> : <Cautions lines={cautionsFor(selection)} />}
        {finding && finding.layer === effect?.layer.id && (
          <Findings {...finding} onChoose={(index) => void actions.choose(finding, index)} />
        )}
        <div className="nm-rigs-heading">
          <h3>Rig</h3>
        </div>
        <RigGallery chosen={chosen} inUse={current?.name} onChoose={choose} onApply={apply} />
      </div>
      <div className="nm-footer nm-rigs-footer">
        <p className="nm-muted">{BUILT_IN_RIGS[chosen].description}</p>
        {/* Never disabled: the selection may have changed in the timeline since the panel last looked. */}
        <Button variant="primary" onClick={() => apply(chosen)}>
          {current ? 'Swap rig' : 'Create rig'}
        </Button>
      </div>
    </>
  );
}

export function RigsTab(): ReactNode {
  const project = useProject();
  const comp = activeComp(project);
  if (!project) return null;
  return comp ? <RigSetUp key={comp.id} comp={comp} /> : <NoComp />;
}
