import { type ReactNode, useMemo, useState } from 'react';
import { effectsOf, filterRows, type LightRow, lightRows } from '../../model/lights';
import { counted } from '../../model/looks';
import type { LightKind } from '../../model/project';
import { Button, Empty, Icon, SearchField, Segmented, Select } from '../components';
import { NoComp } from '../shell/NoComp';
import { activeComp, useProject, useSession, useStored } from '../state';
import { CopyDialog } from './CopyDialog';
import { Inspector, type LightDialog } from './Inspector';
import { LightActions } from './light-actions';
import { LIGHT_KINDS } from './light-kinds';
import './lights.css';
import { LightTable } from './LightTable';
import { PatternBar } from './PatternBar';
import { RenameDialog } from './RenameDialog';
import { useLightSelection } from './useLightSelection';

const SCOPES = [
  { value: 'active', label: 'Comp' },
  { value: 'project', label: 'Project' },
] as const;
const TYPES = [
  { value: 'all', label: 'All types' } as const,
  ...Object.entries(LIGHT_KINDS).map(([value, label]) => ({ value: value as LightKind, label })),
];

function NoLights({
  wholeProject,
  hasComp,
}: {
  readonly wholeProject: boolean;
  readonly hasComp: boolean;
}): ReactNode {
  return hasComp || wholeProject ? (
    <Empty icon="point" title={`This ${wholeProject ? 'project' : 'comp'} has no lights`}>
      Create a rig in the Rigs tab, or add a light with Layer › New › Light.
    </Empty>
  ) : (
    <NoComp />
  );
}

export function LightsTab(): ReactNode {
  const actions = new LightActions(useSession());
  const [wholeProject, setWholeProject] = useStored<boolean>('lights.wholeProject', false);
  const [allKeys, setAllKeys] = useStored<boolean>('lights.allKeys', false);
  const [filter, setFilter] = useState('');
  const [type, setType] = useState<LightKind | 'all'>('all');
  const [dialog, setDialog] = useState<{ kind: LightDialog; lights: readonly LightRow[] }>();
  const project = useProject(wholeProject ? 'project' : 'active');
  const comp = activeComp(project);
  const rows = useMemo(() => (project ? lightRows(project) : []), [project]);
  const shown = useMemo(
    () => filterRows(rows, filter, type === 'all' ? undefined : type),
    [rows, filter, type],
  );
  const inTimeline = rows
    .filter((row) => row.comp === comp && row.layer.selected)
    .map(({ layer }) => layer.id);
  const selection = useLightSelection(shown, inTimeline);
  const effects = comp ? effectsOf(comp) : [];
  const soloed = rows.filter(({ layer }) => layer.solo);
  const editing = { actions, allKeys, linear: project?.linear ?? false };
  const open = (kind: LightDialog): void => setDialog({ kind, lights: selection.rows });
  const close = (): void => setDialog(undefined);
  const showAll = (): void => {
    setFilter('');
    setType('all');
  };

  return (
    <>
      <div className="nm-toolbar nm-lights-filters">
        <Segmented
          label="Scope"
          value={wholeProject ? 'project' : 'active'}
          options={SCOPES}
          onChange={(scope) => setWholeProject(scope === 'project')}
        />
        <Select label="Type" value={type} options={TYPES} onChange={setType} />
        <SearchField
          label="Filter lights"
          placeholder="Name, or a pattern: Key*, !*Rim"
          value={filter}
          onChange={setFilter}
        />
      </div>
      {effects.length > 0 && <PatternBar {...{ effects, filter, actions }} onFilter={setFilter} />}
      {shown.length > 0 ? (
        <LightTable
          rows={shown}
          byComp={wholeProject}
          selection={selection}
          onRename={() => open('rename')}
          {...editing}
        />
      ) : (
        <div className="nm-scroll">
          {project && rows.length === 0 && <NoLights wholeProject={wholeProject} hasComp={!!comp} />}
          {rows.length > 0 && (
            <Empty
              icon="search"
              title="No light matches"
              action={<Button onClick={showAll}>Show all</Button>}
            />
          )}
        </div>
      )}
      {rows.length > 0 && (
        <div className="nm-lights-status">
          <span className="nm-grow nm-ellipsis">
            {shown.length < rows.length && `${shown.length} of `}
            {counted(rows.length, 'light')}
          </span>
          {soloed.length > 0 && (
            <Button
              variant="quiet"
              className="nm-solo"
              title={`${counted(soloed.length, 'light')} soloed`}
              onClick={() => void actions.restore(soloed)}
            >
              <Icon name="soloOn" />
              Restore
            </Button>
          )}
          <Button
            variant="quiet"
            disabled={selection.rows.length === shown.length}
            onClick={selection.selectAll}
          >
            Select all
          </Button>
        </div>
      )}
      {selection.rows.length > 0 && (
        <Inspector lights={selection.rows} onAllKeys={setAllKeys} onDialog={open} {...editing} />
      )}
      {dialog?.kind === 'rename' && <RenameDialog lights={dialog.lights} actions={actions} onClose={close} />}
      {dialog && dialog.kind !== 'rename' && (
        <CopyDialog lights={dialog.lights} mode={dialog.kind} actions={actions} onClose={close} />
      )}
    </>
  );
}
