import type { VNode } from 'preact';
import { labelText } from '../../network/amount-text';
import type { AnalysisView } from '../../presentation/view';
import { lossRank } from '../../solver';
import { Segments, type StateProps } from '../controls';
import { dispatch, post } from '../store';
import { amountColumn, nameColumn, type Column } from './columns';
import { PartsTable } from './table';

const PAGES = { upgrades: 'Upgrades', routes: 'Routes', facts: 'Cuts and terminals' };
const DEFINITIONS =
  'Gain is how much the maximum flow rises if that edge alone gets unlimited capacity. Loss is how much it falls if the edge is removed.';
const IN_CUT_ORDER = ['every', 'some', 'none'];

const IMPACT_COLUMNS: Column<AnalysisView['impacts'][number]>[] = [
  nameColumn('Edge'),
  amountColumn('Flow', ({ flow }) => flow),
  amountColumn('Capacity', ({ capacity }) => capacity),
  amountColumn('Gain', ({ gain }) => gain),
  { ...amountColumn('Loss', lossRank), text: ({ loss }) => (loss === 'infeasible' ? loss : labelText(loss)) },
  {
    title: 'In cuts',
    kind: 'word',
    text: ({ inCut }) => inCut,
    compare: (a, b) => IN_CUT_ORDER.indexOf(a.inCut) - IN_CUT_ORDER.indexOf(b.inCut),
  },
];
const ROUTE_COLUMNS: Column<AnalysisView['routes'][number]>[] = [
  nameColumn('Route'),
  amountColumn('Amount', ({ amount }) => amount),
];

export function BottlenecksSection({ state }: StateProps): VNode {
  const { analysis } = state.run.view;
  const page = state.analysisPage ?? 'upgrades';
  if (!analysis)
    return (
      <div class="stack">
        <p>The analysis shows how the maximum flow changes if an edge is widened or removed.</p>
        <div class="row">
          <button onClick={() => post({ type: 'analyze' })}>Analyze</button>
        </div>
      </div>
    );
  const { advice, partial, impacts, routes, facts } = analysis;
  return (
    <div class="stack">
      <p class="advice">{advice}</p>
      {partial && (
        <div class="row">
          {partial}
          <button onClick={() => post({ type: 'analyze', isWhole: true })}>Work out the rest</button>
        </div>
      )}
      <div class="row">
        <Segments titles={PAGES} value={page} onChange={(chosen) => dispatch('setAnalysisPage', chosen)} />
        <button onClick={() => post({ type: 'export', format: 'analysis' })}>Export CSV</button>
      </div>
      {page === 'upgrades' && <PartsTable state={state} name="Bottlenecks" columns={IMPACT_COLUMNS} rows={impacts} />}
      {page === 'routes' && <PartsTable state={state} name="Routes" columns={ROUTE_COLUMNS} rows={routes} />}
      <div class="scrolls" hidden={page !== 'facts'}>
        {[...facts, DEFINITIONS].map((fact) => (
          <p>{fact}</p>
        ))}
      </div>
    </div>
  );
}
