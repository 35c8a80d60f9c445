import type { VNode } from 'preact';
import type { View } from '../../presentation/view';
import type { StateProps } from '../controls';
import { amountColumn, nameColumn, type Column } from './columns';
import { PartsTable } from './table';

const COLUMNS: Column<View['cutRows'][number]>[] = [
  nameColumn('In the minimum cut'),
  amountColumn('Capacity', ({ capacity }) => capacity),
];

export function CutSection({ state }: StateProps): VNode {
  return (
    <div class="stack">
      <PartsTable state={state} name="Minimum cut" columns={COLUMNS} rows={state.run.view.cutRows} />
    </div>
  );
}
