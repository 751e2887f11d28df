import { type ReactNode, useState } from 'react';
import {
  addressOf,
  counted,
  isAt,
  type Look,
  LOOK_GROUPS,
  selectedTargets,
  targetName,
  targetsIn,
} from '../../model/looks';
import { DEFAULT_VALUES } from '../../model/parameters';
import { Button, Checkbox, Field, IconButton, NumberField, Section, Select, Slider } from '../components';
import { type Focus, useSession, useStored } from '../state';
import { type ApplySettings, groupsLabel, summaryOf } from './apply-settings';
import { ChecklistDialog } from './dialogs/ChecklistDialog';
import { CompsDialog } from './dialogs/CompsDialog';

interface SettingsProps {
  readonly settings: ApplySettings;
  readonly onChange: (changes: Partial<ApplySettings>) => void;
}

interface ApplyBarProps extends SettingsProps {
  readonly look?: Look;
  readonly focus?: Focus;
  readonly onApply: () => void;
}

function ReachPicker({
  focus,
  settings: { reach },
  onChange,
}: SettingsProps & Pick<ApplyBarProps, 'focus'>): ReactNode {
  const session = useSession();
  const [choosing, setChoosing] = useState(false);
  const { comp, focused } = focus ?? {};
  const targets = comp ? targetsIn(comp) : [];
  const comps = typeof reach === 'string' ? undefined : reach;
  const effectIndex = focused ? targets.findIndex((target) => isAt(target, addressOf(focused))) : 0;
  const effects = targets.map((target, value) => ({
    value,
    label: `${target.layer.index}. ${targetName(target)}`,
  }));
  const choose = (value: number | string): unknown => {
    if (value === 'comps') setChoosing(true);
    else onChange({ reach: value === 'selection' ? value : 'effect' });
    if (typeof value === 'string' || !targets[value]) return undefined;
    session.effectFocus.pick(addressOf(targets[value]));
    return session.refresh();
  };
  const other = comps ? 'comps' : 'selection';
  return (
    <>
      <Select<number | string>
        label="Apply to"
        value={reach === 'effect' ? effectIndex : other}
        options={[
          ...(effects.length > 0
            ? effects
            : [{ value: 0, label: comp ? 'No effect in this comp' : 'No comp is active' }]),
          {
            value: 'selection',
            label: `Selection (${counted(comp ? selectedTargets(comp).length : 0, 'effect')})`,
          },
          { value: 'comps', label: comps ? counted(comps.length, 'comp') : 'Comps…' },
        ]}
        onChange={choose}
      />
      {comps && <IconButton icon="edit" label="Choose comps" onClick={() => setChoosing(true)} />}
      {choosing && (
        <CompsDialog
          initial={comps}
          onChoose={(ids) => onChange({ reach: ids })}
          onClose={() => setChoosing(false)}
        />
      )}
    </>
  );
}

function Options({ look, settings, onChange }: SettingsProps & Pick<ApplyBarProps, 'look'>): ReactNode {
  const [choosing, setChoosing] = useState(false);
  const { percent, transitions, seconds } = settings;
  const strength = {
    min: 0,
    max: 100,
    step: 1,
    value: percent,
    onChange: (value: number) => onChange({ percent: value }),
  };
  const canBringKeys = look?.keyframes !== undefined && !transitions;
  return (
    <div className="nm-apply-options">
      <Field label="Strength">
        <Slider {...strength} label="Strength slider" tabIndex={-1} onScrub={strength.onChange} />
        <NumberField {...strength} label="Strength" unit="%" />
      </Field>
      <Field label="Groups">
        <Button variant="quiet" aria-label="Choose groups" onClick={() => setChoosing(true)}>
          {groupsLabel(settings)}…
        </Button>
      </Field>
      <Field label="Animate">
        <Checkbox
          label="Transition"
          title="Keys the change, from the playhead"
          checked={transitions}
          onChange={(on) => onChange({ transitions: on })}
        />
        <NumberField
          label="Duration"
          value={seconds}
          min={0.01}
          max={3600}
          step={0.05}
          digits={2}
          unit="s"
          disabled={!transitions}
          onChange={(value) => onChange({ seconds: value })}
        />
      </Field>
      <Field label="">
        <Checkbox
          label="The look’s keyframes"
          title="They start at the playhead"
          checked={settings.keyframes && canBringKeys}
          disabled={!canBringKeys}
          onChange={(on) => onChange({ keyframes: on })}
        />
      </Field>
      {choosing && (
        <ChecklistDialog
          title="Groups to apply"
          items={LOOK_GROUPS.map(({ key, label, enableKey }) => ({
            value: key,
            label,
            note:
              look && enableKey && !(look.params[enableKey] ?? DEFAULT_VALUES[enableKey])
                ? 'off in this look'
                : undefined,
          }))}
          initial={settings.groups}
          onChoose={(groups) => onChange({ groups })}
          onClose={() => setChoosing(false)}
        />
      )}
    </div>
  );
}

/** Where and how the selected look is applied. */
export function ApplyBar({ look, focus, onApply, ...shared }: ApplyBarProps): ReactNode {
  const [open, setOpen] = useStored('looks.options', false);
  const { settings, onChange } = shared;
  const summary = open ? [] : summaryOf(settings);
  const canBringRig = look?.rig !== undefined && !settings.transitions;
  return (
    <>
      <Section
        title={summary.length > 0 ? `Options: ${summary.join(', ')}` : 'Options'}
        open={open}
        onToggle={setOpen}
        extras={
          <Checkbox
            label="With its rig"
            title="Swaps the effect's lights for the look's own"
            checked={settings.rig && canBringRig}
            disabled={!canBringRig}
            onChange={(rig) => onChange({ rig })}
          />
        }
      >
        <Options look={look} {...shared} />
      </Section>
      <div className="nm-toolbar nm-apply">
        <ReachPicker focus={focus} {...shared} />
        <Button variant="primary" disabled={!look} onClick={onApply}>
          Apply
        </Button>
      </div>
    </>
  );
}
