import type { ReactNode } from 'react';
import {
  canAim,
  type CompEffect,
  effectsOf,
  type KeySet,
  type LightRow,
  PICKER_NAME,
  pickerOf,
} from '../../model/lights';
import { counted, targetName } from '../../model/looks';
import { Button, IconButton, Menu } from '../components';
import { AimSphere } from './AimSphere';
import { LightFields } from './LightFields';
import type { Editing } from './LightLine';

export type LightDialog = 'rename' | 'copy' | 'link';

const KEY_LABELS: Record<KeySet, string> = {
  all: 'Key everything',
  aim: 'Key position and aim',
  intensity: 'Key intensity',
  color: 'Key color',
  cone: 'Key cone',
};

/** The effect that a light is most likely meant for. */
function effectFor({ comp, reaches }: LightRow): CompEffect | undefined {
  const effects = reaches.length > 0 ? reaches : effectsOf(comp);
  return (
    effects.find(({ layer }) => pickerOf(layer)) ?? effects.find(({ layer }) => layer.selected) ?? effects[0]
  );
}

interface InspectorProps extends Editing {
  readonly lights: readonly LightRow[];
  readonly onAllKeys: (allKeys: boolean) => void;
  readonly onDialog: (dialog: LightDialog) => void;
}

/** All that can be done to the selected lights. */
export function Inspector({ onDialog, ...fields }: InspectorProps): ReactNode {
  const { lights, actions } = fields;
  const [first] = lights;
  const inOneComp = lights.every(({ comp }) => comp === first.comp);
  const surface = inOneComp && lights.some(({ layer }) => canAim(layer)) ? effectFor(first) : undefined;
  const picking = surface && pickerOf(surface.layer) ? surface : undefined;
  const [allOn, allSolo] = [
    lights.every(({ layer }) => layer.enabled),
    lights.every(({ layer }) => layer.solo),
  ];
  const reached = [...new Set(lights.flatMap(({ reaches }) => reaches))].map(targetName).join(', ');
  // An environment light has its own button, which also wires its source.
  const canJoin = inOneComp && !reached && lights.every(({ layer }) => layer.lightType !== 'environment');
  const joinable = canJoin ? effectFor(first) : undefined;
  const linked = lights.filter(({ master }) => master);
  const copying = { disabled: !inOneComp, title: inOneComp ? undefined : 'Select the lights of one comp' };
  return (
    <section className="nm-footer nm-inspector" aria-label="Selected lights">
      <div className="nm-inspector-head">
        <h3 className="nm-grow nm-ellipsis">
          {lights.length === 1 ? first.layer.name : counted(lights.length, 'light')}
        </h3>
        <IconButton
          icon={allOn ? 'eye' : 'eyeOff'}
          label={allOn ? 'Switch off' : 'Switch on'}
          onClick={() => void actions.switch(lights, !allOn)}
        />
        <IconButton
          icon={allSolo ? 'soloOn' : 'solo'}
          label="Solo"
          className="nm-solo"
          pressed={allSolo}
          onClick={() => void (allSolo ? actions.restore(lights) : actions.solo(lights))}
        />
        <Menu
          icon="key"
          label="Set a key"
          items={Object.entries(KEY_LABELS).map(([set, label]) => ({
            label,
            onSelect: () => void actions.key(lights, set as KeySet),
          }))}
        />
        <IconButton
          icon="target"
          label="Place highlight"
          pressed={!!picking}
          disabled={!surface}
          onClick={() =>
            surface && void (picking ? actions.removePicker(surface) : actions.addPicker(surface))
          }
        />
        <IconButton icon="comp" label="Reveal in timeline" onClick={() => void actions.reveal(lights)} />
      </div>
      <div className="nm-row">
        <p className="nm-muted nm-ellipsis" title={reached}>
          {reached ? `Reaches ${reached}` : 'Reaches no effect'}
        </p>
        {joinable && (
          <Button
            variant="quiet"
            title={`Add to the light pattern of ${targetName(joinable)}`}
            onClick={() => void actions.join(lights, joinable)}
          >
            Add to layer {joinable.layer.index}
          </Button>
        )}
      </div>
      {picking && (
        <div className="nm-picker">
          <p>In Effect Controls, click the crosshair of {PICKER_NAME}, then a point on the picture.</p>
          <Button variant="primary" onClick={() => void actions.placeHighlight(lights, picking)}>
            Move light
          </Button>
          <Button onClick={() => void actions.removePicker(picking)}>Done</Button>
        </div>
      )}
      <div className="nm-inspector-body">
        <AimSphere
          lights={lights}
          onAim={(from, to) =>
            actions.aim(
              lights.filter(({ layer }) => canAim(layer)),
              from,
              to,
            )
          }
        />
        <LightFields {...fields} />
      </div>
      <div className="nm-inspector-buttons">
        <Button onClick={() => onDialog('rename')}>Rename…</Button>
        <Button {...copying} onClick={() => onDialog('copy')}>
          Copy to…
        </Button>
        {linked.length > 0 ? (
          <Button onClick={() => void actions.unlink(linked)}>Unlink</Button>
        ) : (
          <Button {...copying} onClick={() => onDialog('link')}>
            Link to…
          </Button>
        )}
      </div>
    </section>
  );
}
