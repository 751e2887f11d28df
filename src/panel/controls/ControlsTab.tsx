import { type ReactNode, useState } from 'react';
import { controlName, LOOK_PARAMETERS } from '../../model/looks';
import { GROUPS, type Parameter } from '../../model/parameters';
import { Empty, Icon, Menu, SearchField, Segmented } from '../components';
import { EffectPicker } from '../shell/EffectPicker';
import { NoComp } from '../shell/NoComp';
import { type FocusedEffect, useFocusedEffect, useSession, useStored } from '../state';
import { ControlActions, isAnimated, isChanged } from './control-actions';
import { ControlGroup } from './ControlGroup';
import './controls.css';

const FILTERS = [
  { value: 'all', label: 'All' },
  { value: 'changed', label: 'Changed' },
  { value: 'animated', label: 'Keyed' },
] as const;
type Filter = (typeof FILTERS)[number]['value'];

function EffectControls({ focused }: { readonly focused: FocusedEffect }): ReactNode {
  const actions = new ControlActions(useSession(), focused);
  const [search, setSearch] = useState('');
  const [filter, setFilter] = useState<Filter>('all');
  const [openGroups, setOpenGroups] = useStored('controls.open', ['lights', 'diffuse']);
  const { detail, layer, effect } = focused;

  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const filtering = words.length > 0 || filter !== 'all';
  const passes = (row: Parameter): boolean => {
    const text = `${controlName(row)} ${row.key}`.toLowerCase();
    if (!words.every((word) => text.includes(word))) return false;
    return filter === 'all' || isAnimated(detail, row) || (filter === 'changed' && isChanged(detail, row));
  };
  const twirl = (key: string, open: boolean): void =>
    setOpenGroups(open ? [...openGroups, key] : openGroups.filter((other) => other !== key));
  const shown = GROUPS.map((group) => ({ group, rows: group.parameters.filter(passes) })).filter(
    ({ rows }) => rows.length > 0,
  );

  return (
    <>
      <div className="nm-toolbar">
        <EffectPicker focused={focused} />
        <Menu
          label="Controls menu"
          items={[
            { label: 'Expand all', onSelect: () => setOpenGroups(GROUPS.map(({ key }) => key)) },
            { label: 'Collapse all', onSelect: () => setOpenGroups([]) },
            {
              label: 'Reset all but the pass settings',
              separated: true,
              disabled: layer.locked,
              onSelect: () => void actions.resetAll(LOOK_PARAMETERS, 'Look'),
            },
          ]}
        />
      </div>
      <div className="nm-toolbar">
        <SearchField label="Find a control" placeholder="Find" value={search} onChange={setSearch} />
        <Segmented label="Show" value={filter} options={FILTERS} onChange={setFilter} />
      </div>
      {(layer.locked || !effect.enabled) && (
        <p className="nm-toolbar nm-muted">
          <Icon name={layer.locked ? 'lock' : 'eyeOff'} />
          {layer.locked ? 'Unlock this layer to edit it.' : 'This effect is switched off.'}
        </p>
      )}
      <div className="nm-scroll nm-controls" key={`${layer.id} ${effect.index}`}>
        {shown.map(({ group, rows }) => (
          <ControlGroup
            key={group.key}
            {...{ group, rows, focused, actions }}
            open={filtering || openGroups.includes(group.key)}
            onToggle={(open) => {
              if (!filtering) twirl(group.key, open);
            }}
          />
        ))}
        {shown.length === 0 && (
          <Empty icon="search" title="No control matches">
            Clear the search, or show All.
          </Empty>
        )}
      </div>
    </>
  );
}

export function ControlsTab(): ReactNode {
  const focus = useFocusedEffect();
  if (!focus) return null;
  if (focus.focused) return <EffectControls focused={focus.focused} />;
  return focus.comp ? (
    <Empty title="Nothing is relit in this comp">
      Select a normal pass and create a rig in the Rigs tab. The effect’s controls then appear here.
    </Empty>
  ) : (
    <NoComp />
  );
}
