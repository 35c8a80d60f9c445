import type { VNode } from 'preact';
import { labelText } from '../../network/amount-text';
import type { Network } from '../../network/network';
import { costWords } from '../../presentation/sentences/costs';
import { IMPACT_KEY } from '../../presentation/sentences/impact';
import { savingTitle } from '../../presentation/sentences/prices';
import type { AnalysisView, PricesView } from '../../presentation/view';
import { lossRank } from '../../solver';
import { Segments, type StateProps } from '../controls';
import { shownAnalysisPage } from '../state/selectors';
import { dispatch, post } from '../store';
import { amountColumn, nameColumn, type Column } from './columns';
import { PartsTable } from './table';

const PAGES = { upgrades: 'Upgrades', routes: 'Routes', facts: 'Cuts and terminals' };
const PAGES_WITH_PRICES = { prices: 'Prices', ...PAGES, facts: 'Cuts' };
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

function priceColumns(network: Network): Column<PricesView['rows'][number]>[] {
  return [
    nameColumn('Edge'),
    amountColumn('Flow', ({ flow }) => flow),
    amountColumn('Capacity', ({ capacity }) => capacity),
    amountColumn(costWords(network).title, ({ unitCost }) => unitCost),
    amountColumn(savingTitle(network), ({ saving }) => saving),
  ];
}

function PricesPage({ state, prices }: StateProps & { prices: PricesView }): VNode {
  const columns = priceColumns(state.run.view.network);
  return <PartsTable state={state} name="Prices" columns={columns} rows={prices.rows} total={prices.rowCount} />;
}

function MaximumPage({
  state,
  analysis,
  page,
}: StateProps & { analysis: AnalysisView; page: keyof typeof PAGES }): VNode {
  const { partial, impacts, routes, facts } = analysis;
  const { network } = state.run.view;
  return (
    <>
      {network.send && <p class="quiet">These figures describe a maximum flow, and not the flow in the picture.</p>}
      {partial && (
        <div class="row">
          {partial}
          <button onClick={() => post({ type: 'analyze', isWhole: true })}>Work out the rest</button>
        </div>
      )}
      {page === 'upgrades' && (
        <PartsTable
          state={state}
          name="Bottlenecks"
          columns={IMPACT_COLUMNS}
          rows={impacts}
          total={analysis.impactCount}
        />
      )}
      {page === 'upgrades' && <p class="quiet table-key">{IMPACT_KEY}</p>}
      {page === 'routes' && (
        <PartsTable state={state} name="Routes" columns={ROUTE_COLUMNS} rows={routes} total={analysis.routeCount} />
      )}
      <div class="scrolls" hidden={page !== 'facts'}>
        {facts.map((fact) => (
          <p>{fact}</p>
        ))}
      </div>
    </>
  );
}

export function BottlenecksSection({ state }: StateProps): VNode {
  const { analysis, prices } = state.run.view;
  if (!analysis && !prices)
    return (
      <div class="stack">
        <p>The analysis shows what changes if an edge is widened or removed.</p>
        <div class="row">
          <button onClick={() => post({ type: 'analyze' })}>Analyze</button>
        </div>
      </div>
    );
  const page = shownAnalysisPage(state);
  const titles = (prices ? PAGES_WITH_PRICES : PAGES) as typeof PAGES_WITH_PRICES;
  return (
    <div class="stack">
      <p class="advice">{(page === 'prices' ? prices : analysis)?.advice}</p>
      <div class="row">
        {analysis && (
          <Segments titles={titles} value={page} onChange={(chosen) => dispatch('setAnalysisPage', chosen)} />
        )}
        <button onClick={() => post({ type: 'export', format: 'analysis' })}>Export CSV</button>
      </div>
      {page === 'prices'
        ? prices && <PricesPage state={state} prices={prices} />
        : analysis && <MaximumPage state={state} analysis={analysis} page={page} />}
    </div>
  );
}
