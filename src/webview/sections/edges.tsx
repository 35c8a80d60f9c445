import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { amountAt } from '../../network/amount-column';
import { costOf } from '../../network/costs';
import { magnitude, minus, type Amount, type Exact } from '../../network/exact';
import { edgeName, edgeNameAlongFlow } from '../../network/naming';
import { flowOn } from '../../presentation/picture/painter';
import { costWords, shownCost } from '../../presentation/sentences/costs';
import type { Row } from '../../presentation/view';
import type { StateProps } from '../controls';
import { currentFrame } from '../state/selectors';
import { currentTableau } from '../state/tableau';
import { amountColumn, nameColumn, type Column } from './columns';
import { PartsTable } from './table';
import { TableauSection } from './tableau';

/** Lists every edge with its flow at the current step. */
function EdgeList({ state }: StateProps): VNode {
  const { network } = state.run.view;
  const toRow = (line: number, edge: number): Row => ({
    name: edgeName(network, edge),
    edges: [edge],
    nodes: [],
    line,
  });
  const rows = useMemo(() => Array.from(network.edgeLine, toRow), [network]);
  const flow = ({ edges }: Row): Exact => flowOn(currentFrame(state), edges[0]);
  const capacity = ({ edges }: Row): Amount => amountAt(network.capacity, edges[0]);
  const columns: Column<Row>[] = [
    { ...nameColumn('Edge'), text: (row) => edgeNameAlongFlow(network, row.edges[0], flow(row)) },
    amountColumn('Flow', (row) => magnitude(flow(row))),
    amountColumn('Capacity', capacity),
    network.cost
      ? amountColumn(costWords(network).unitTitle, ({ edges }) => shownCost(network, costOf(network, edges[0])))
      : amountColumn('Spare', (row) => minus(capacity(row), magnitude(flow(row)))),
  ];
  return (
    <div class="stack">
      <PartsTable state={state} name="Edges" columns={columns} rows={rows} />
    </div>
  );
}

export function EdgesSection({ state }: StateProps): VNode {
  const tableau = currentTableau(state);
  return tableau ? <TableauSection state={state} tableau={tableau} /> : <EdgeList state={state} />;
}
