import type { VNode } from 'preact';
import { ALGORITHMS, comparableAlgorithms, type SteppedAlgorithm } from '../../network/algorithms';
import type { StateProps } from '../controls';
import { post } from '../store';
import type { Column } from './columns';
import { Table } from './table';

const NAME = 'Step counts';

export function CompareSection({ state }: StateProps): VNode {
  const { view } = state.run;
  const algorithms = comparableAlgorithms(view.isPriced === true);
  const columns: Column<SteppedAlgorithm>[] = [
    { title: 'Algorithm', text: (algorithm) => `${algorithm} · ${ALGORITHMS[algorithm].summary}` },
    { title: 'Steps', kind: 'number', text: (algorithm) => state.stepCounts[algorithm] ?? '…' },
  ];
  const tableState = state.tables[NAME] ?? { selected: algorithms.findIndex((name) => name === view.algorithm) };
  const solve = (algorithm: SteppedAlgorithm): void => post({ type: 'solve', algorithm });
  return (
    <div class="stack">
      <Table name={NAME} columns={columns} rows={algorithms} tableState={tableState} onSelect={solve} />
      <p class="quiet">Select an algorithm to run it. The counts ignore any path lines in the file.</p>
    </div>
  );
}
