import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { labelText } from '../../network/amount-text';
import { ZERO } from '../../network/exact';
import { stepTitle } from '../../presentation/sentences/steps';
import type { StateProps } from '../controls';
import { playerPosition } from '../state/selectors';
import { dispatch } from '../store';
import { Chart } from './chart';
import type { Column } from './columns';
import { Table } from './table';

export function StepsSection({ state }: StateProps): VNode | undefined {
  const { replay, view } = state.run;
  const steps = useMemo(() => Array.from({ length: replay?.length ?? 0 }, (_, index) => index + 1), [replay]);
  if (!replay) return undefined;
  const position = playerPosition(state);
  const columns: Column<number>[] = [
    { title: 'Step', kind: 'word', text: String },
    { title: 'What it does', text: (step) => stepTitle(replay, step - 1) },
    { title: 'Flow', kind: 'number', text: (step) => labelText(replay.valueAt(step), 7) },
  ];
  const tableState = { selected: position > replay.length ? undefined : position - 1 };
  return (
    <div class="steps">
      <Chart replay={replay} maximum={view.maximum ?? ZERO} position={position} costCurve={view.costCurve} />
      <Table
        name="Steps"
        columns={columns}
        rows={steps}
        tableState={tableState}
        onSelect={(step) => dispatch('seek', step)}
      />
    </div>
  );
}
