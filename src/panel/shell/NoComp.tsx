import type { ReactNode } from 'react';
import { Empty } from '../components';

/** After Effects also reports no comp while footage is selected in the Project panel, though one is open. */
export function NoComp(): ReactNode {
  return (
    <Empty icon="comp" title="No comp is active">
      Open a comp or click in its timeline, then click here.
    </Empty>
  );
}
