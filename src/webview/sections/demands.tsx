import type { VNode } from 'preact';
import type { DemandsView } from '../../presentation/view';
import type { StateProps } from '../controls';
import { amountColumn, nameColumn, type Column } from './columns';
import { PartsTable } from './table';

const COLUMNS: Column<DemandsView['rows'][number]>[] = [
  nameColumn('Sink'),
  amountColumn('Demand', ({ wanted }) => wanted),
  amountColumn('Gets', ({ received }) => received),
  amountColumn('Short by', ({ shortfall }) => shortfall),
];

export function DemandsSection({ state }: StateProps): VNode {
  const { note, rows = [] } = state.run.view.demands ?? {};
  return (
    <div class="stack">
      <p class="quiet">{note}</p>
      <PartsTable state={state} name="Demands" columns={COLUMNS} rows={rows} />
    </div>
  );
}
