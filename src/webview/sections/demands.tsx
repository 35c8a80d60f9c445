import type { VNode } from 'preact';
import { approximateText, labelText, toNumber } from '../../network/amount-text';
import { compare, INF } from '../../network/exact';
import type { DemandRow } from '../../presentation/view';
import { Segments, type StateProps } from '../controls';
import { dispatch, post } from '../store';
import { amountColumn, nameColumn, type Column } from './columns';
import { PartsTable } from './table';

const RULES = { none: 'Any way', equal: 'Equal', proportional: 'Proportional' };
const RULES_WITHOUT_DEMANDS = { none: RULES.none, equal: RULES.equal };

function rangeText({ range }: DemandRow): string {
  if (!range) return '';
  const [least, most] = [range.least, range.most].map((amount) => labelText(amount));
  return compare(range.least, range.most) === 0 ? least : `${least}–${most}`;
}

/** The amount at which a sink's bar ends: its demand, or without one, the most that it can get. */
function barEnd({ limit, range, amount }: DemandRow): number {
  return toNumber(limit === INF ? (range?.most ?? amount) : limit);
}

/** `longest` is the amount that takes the whole width, so that all the bars have one scale. */
function bar(row: DemandRow, longest: number): VNode {
  const percent = (amount: number): string => `${(100 * amount) / longest}%`;
  const [least, most] = row.range ? [row.range.least, row.range.most].map(toNumber) : [0, 0];
  return (
    <div class="bar" role="img" aria-label={barText(row)}>
      {row.limit !== INF && <i class="demand" style={{ width: percent(barEnd(row)) }} />}
      <i class="certain" style={{ width: percent(least) }} />
      <i class="possible" style={{ left: percent(least), width: percent(most - least) }} />
      <i class="share" style={{ left: percent(toNumber(row.amount)) }} />
    </div>
  );
}

function barText(row: DemandRow): string {
  const gets =
    row.limit === INF ? `Gets ${labelText(row.amount)}.` : `Gets ${labelText(row.amount)} of ${labelText(row.limit)}.`;
  return row.range ? `${gets} Its range is ${rangeText(row)}.` : gets;
}

function columnsFor(rows: readonly DemandRow[]): Column<DemandRow>[] {
  const longest = rows.reduce((most, row) => Math.max(most, barEnd(row)), 0) || 1;
  return [
    nameColumn('Sink'),
    { title: '', kind: 'graphic', text: barText, render: (row) => bar(row, longest) },
    { title: 'Range', kind: 'number', text: rangeText },
    // A long fraction would be cut off, so the cell has a decimal and its tooltip the exact amount.
    {
      ...amountColumn('Gets', ({ amount }) => amount),
      render: ({ amount }) =>
        labelText(amount).length > 6 && amount.den > 1n ? `≈${approximateText(amount, 4)}` : labelText(amount),
    },
    amountColumn('Demand', ({ limit }) => limit),
  ];
}

function key(kind: string, text: string): VNode {
  return (
    <span>
      <span class="bar" aria-hidden="true">
        <i class={kind} />
      </span>
      {text}
    </span>
  );
}

export function DemandsSection({ state }: StateProps): VNode {
  const { network, demands } = state.run.view;
  const { rows = [], allHaveDemands = false } = demands ?? {};
  return (
    <div class="stack">
      <div class="row">
        Share
        <Segments
          label="Share"
          titles={(allHaveDemands ? RULES : RULES_WITHOUT_DEMANDS) as typeof RULES}
          value={network.share ?? 'none'}
          onChange={(rule) => dispatch('setShare', rule === 'none' ? undefined : rule)}
        />
        {!rows[0]?.range && state.run.view.cut && (
          <button onClick={() => post({ type: 'analyze', section: 'demands' })}>Work out the ranges</button>
        )}
      </div>
      <PartsTable state={state} name="Demands" columns={columnsFor(rows)} rows={rows} total={demands?.rowCount} />
      <div class="bar-key quiet">
        {key('certain', 'always gets')}
        {key('possible', 'may get')}
        {key('demand', 'demand')}
        {key('share', network.share ? 'fair share' : 'this flow')}
      </div>
    </div>
  );
}
