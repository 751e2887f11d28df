import { type ReactNode, useMemo, useState } from 'react';
import { type CompLayer, previewRename, type Renaming } from '../../model/lights';
import { counted, targetName } from '../../model/looks';
import { Checkbox, Dialog, Field, TextField } from '../components';
import { useProject } from '../state';
import { layersIn, type LightActions } from './light-actions';

const MOST_LINES = 100;

function consequence({ reason, leaves, joins }: Renaming, keepReach: boolean): string {
  if (reason) return `Skipped: it ${reason}.`;
  return [
    leaves.length > 0 && !keepReach && `Stops lighting ${leaves.map(targetName).join(', ')}.`,
    joins.length > 0 && `Starts lighting ${joins.map(targetName).join(', ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

interface RenameDialogProps {
  readonly lights: readonly CompLayer[];
  readonly actions: LightActions;
  readonly onClose: () => void;
}

export function RenameDialog({ lights, actions, onClose }: RenameDialogProps): ReactNode {
  // The whole project, since a light may be the master of others anywhere in it.
  const project = useProject('project');
  const [find, setFind] = useState('');
  const [replace, setReplace] = useState('*');
  const [keepReach, setKeepReach] = useState(true);
  const renamings = useMemo(
    () => (project ? previewRename(project, layersIn(project, lights), { find, replace }) : []),
    [project, lights, find, replace],
  );
  const possible = renamings.filter(({ reason }) => !reason);
  return (
    <Dialog
      title={`Rename ${counted(lights.length, 'light')}`}
      confirm="Rename"
      canConfirm={possible.length > 0}
      onClose={onClose}
      onConfirm={() => {
        void actions.rename(lights, { find, replace }, keepReach);
        onClose();
      }}
    >
      <Field label="Find">
        <TextField label="Find" placeholder="The whole name" value={find} onChange={setFind} />
      </Field>
      <Field label="Replace">
        <TextField label="Replace" data-autofocus value={replace} onChange={setReplace} />
      </Field>
      <p className="nm-muted">* is what was found, and # counts.</p>
      <ul className="nm-dialog-list" aria-label="Preview">
        {renamings.slice(0, MOST_LINES).map((renaming) => (
          <li key={renaming.layer.id} className="nm-renaming">
            <span className="nm-muted nm-ellipsis">{renaming.layer.name}</span>
            <span className="nm-muted">→</span>
            <span className="nm-ellipsis">{renaming.name}</span>
            <small>{consequence(renaming, keepReach)}</small>
          </li>
        ))}
        {renamings.length > MOST_LINES && (
          <li className="nm-muted">and {renamings.length - MOST_LINES} more</li>
        )}
        {renamings.length === 0 && <li className="nm-muted">No name changes yet.</li>}
      </ul>
      {possible.some(({ leaves }) => leaves.length > 0) && (
        <Checkbox
          label="Add the new names to the effects’ patterns"
          checked={keepReach}
          onChange={setKeepReach}
        />
      )}
    </Dialog>
  );
}
