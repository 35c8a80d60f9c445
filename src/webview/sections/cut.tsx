import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { cutPlaceText, steppedCuts, treeRows, wholeOf, type TreeRow } from '../../presentation/cuts-view';
import { sizeText } from '../../presentation/sentences/cuts';
import type { MatchingView, Row, Target, View } from '../../presentation/view';
import { cutSize } from '../../solver';
import { grouped } from '../../text/wording';
import { ARROW_ICONS, icon, Segments, type StateProps } from '../controls';
import { dispatch, post } from '../store';
import { amountColumn, nameColumn, type Column } from './columns';
import { PairPicker } from './pair-picker';
import { PartsTable, Table } from './table';

const TREE_HELP = 'The minimum cut between two nodes is the smallest link on their path. Choose a link to see its cut.';
const PAIR_COLUMNS: Column<Row>[] = [nameColumn('Matched pair')];
const TREE_COLUMNS: Column<TreeRow>[] = [
  { title: 'Link of the Gomory-Hu tree', text: ({ name }) => name, compare: (a, b) => a.index - b.index },
  amountColumn('Minimum cut', ({ value }) => value),
];

function CutTable({ state }: StateProps): VNode | null {
  const { view } = state.run;
  const rows = state.chosenCut?.rows ?? view.cutRows;
  const total = state.chosenCut ? cutSize(state.chosenCut.whole) : view.cutRowCount;
  const columns: Column<View['cutRows'][number]>[] = [
    nameColumn(view.cuts?.weakest ? 'In the weakest cut' : 'In the minimum cut'),
    amountColumn('Capacity', ({ capacity }) => capacity),
  ];
  return rows.length > 0 ? (
    <PartsTable state={state} name="Minimum cut" columns={columns} rows={rows} total={total} />
  ) : null;
}

/**
 * The arrows that step through the minimum cuts. If there is no list to step through, a note or a button replaces them.
 */
function CutStepper({ state }: StateProps): VNode | null {
  const { view } = state.run;
  const { list, onRequest } = view.cuts ?? {};
  if (onRequest === 'list')
    return (
      <div class="row">
        <button onClick={() => post({ type: 'findCuts' })}>Find the other cuts</button>
      </div>
    );
  if (!list)
    return view.cut?.unique === false ? (
      <p class="quiet">This network is too large to step through its cuts here. The command maxflow cuts lists them.</p>
    ) : null;
  const cuts = steppedCuts(view);
  if (cuts.length === 1) return <p class="quiet">This is the only minimum cut.</p>;
  const index = state.chosenCut?.index ?? 0;
  const sizes = cuts.map(cutSize);
  const fewest = Math.min(...sizes);
  const arrow = (label: string, path: string, offset: number): VNode => (
    <button
      class="icon"
      aria-label={label}
      title={label}
      data-repeats
      onClick={() => dispatch('showCut', index + offset)}
    >
      {icon(path)}
    </button>
  );
  return (
    <>
      <div class="row stepper" role="group" aria-label="Minimum cuts">
        {arrow('Previous cut', ARROW_ICONS.previous, -1)}
        <span id="cut-place">{cutPlaceText(view, index)}</span>
        {arrow('Next cut', ARROW_ICONS.next, 1)}
        <span>{sizeText(cuts[index])}</span>
        {sizes.some((size) => size > fewest) && (
          <button aria-pressed={sizes[index] === fewest} onClick={() => dispatch('showCut', sizes.indexOf(fewest))}>
            {sizes[index] === fewest ? '✓ Fewest edges' : 'Fewest edges'}
          </button>
        )}
      </div>
      {!list.isComplete && (
        <p class="quiet">The list stops at {grouped(list.cuts.length)}. For more, use maxflow cuts --limit.</p>
      )}
    </>
  );
}

function MatchingPage({ state, matching }: StateProps & { matching: MatchingView }): VNode {
  const show = (label: string, target: Target): VNode | false =>
    state.run.view.leftOut === undefined &&
    target.nodes.length > 0 && (
      <button class="link" aria-label={label} onClick={() => dispatch('showRow', target)}>
        Show
      </button>
    );
  return (
    <>
      <p class="advice">
        {matching.text.leftOut ?? 'Everyone is matched.'} {show('Show the set with too few neighbours', matching.hall)}
      </p>
      <p>
        Minimum vertex cover: {matching.text.cover} {show('Show the vertex cover', matching.cover)}
      </p>
      <PartsTable
        state={state}
        name="Matched pairs"
        columns={PAIR_COLUMNS}
        rows={matching.pairs}
        total={matching.pairCount}
      />
    </>
  );
}

function TreePage({ state }: StateProps): VNode {
  const { view } = state.run;
  const [tree, whole] = [view.cuts?.tree, wholeOf(view)];
  const rows = useMemo(() => tree && whole && treeRows(whole.network, tree), [view]);
  if (!rows)
    return (
      <div class="row">
        <button onClick={() => post({ type: 'findCuts' })}>Work out the tree</button>
      </div>
    );
  return (
    <>
      <p class="tree-caption">{state.chosenCut?.sentence ?? `${TREE_HELP} ${view.cuts?.weakest?.note ?? ''}`}</p>
      <Table
        name="Tree of cuts"
        columns={TREE_COLUMNS}
        rows={rows}
        tableState={state.tables['Tree of cuts']}
        onSelect={({ index }) => dispatch('showTreeLink', index)}
      />
    </>
  );
}

function WithoutTerminals({ state }: StateProps): VNode {
  const { weakest, tree, onRequest } = state.run.view.cuts ?? {};
  const hasTree = tree !== undefined || onRequest === 'tree';
  const page = hasTree && state.cutPage === 'tree' ? 'tree' : 'cut';
  return (
    <div class="stack cuts">
      <PairPicker state={state} />
      {hasTree && (
        <div class="row">
          <Segments
            titles={{ cut: 'Weakest cut', tree: 'All pairs' }}
            value={page}
            onChange={(chosen) => dispatch('setCutPage', chosen)}
          />
        </div>
      )}
      {page === 'cut' && <p class="advice">{weakest?.sentence}</p>}
      {page === 'cut' && weakest?.note && <p class="quiet">{weakest.note}</p>}
      {page === 'cut' ? <CutTable state={state} /> : <TreePage state={state} />}
    </div>
  );
}

export function CutSection({ state }: StateProps): VNode {
  const { cuts, matching, pair, cutRows, sentence } = state.run.view;
  if (cuts?.weakest) return <WithoutTerminals state={state} />;
  const page = matching && state.cutPage !== 'cut' ? 'matching' : 'cut';
  return (
    <div class="stack cuts">
      {pair && <PairPicker state={state} />}
      {matching && (
        <div class="row">
          <Segments
            titles={{ matching: 'Matching', cut: 'Minimum cuts' }}
            value={page}
            onChange={(chosen) => dispatch('setCutPage', chosen)}
          />
        </div>
      )}
      {matching && page === 'matching' && <MatchingPage state={state} matching={matching} />}
      {page === 'cut' && (cutRows.length > 0 ? <CutStepper state={state} /> : <p>{sentence}</p>)}
      {page === 'cut' && <CutTable state={state} />}
    </div>
  );
}
