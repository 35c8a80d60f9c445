import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { brief } from '../../text/wording';
import type { StateProps } from '../controls';
import { NodeSearch } from '../node-search';
import { nodeList } from '../state/node-list';
import { dispatch, post } from '../store';

/** With more nodes than this, a search box takes the place of each drop-down list. */
const MOST_LISTED = 200;

/** Chooses two nodes of a network that has no terminals, to see the flow between them. */
export function PairPicker({ state }: StateProps): VNode {
  const { view } = state.run;
  const [from, to] = view.pair ?? [];
  const pair = { from, to, ...state.pair };
  const nodes = nodeList(state);
  const options = useMemo(() => {
    const isShort = nodes.isComplete && nodes.names.length <= MOST_LISTED;
    return isShort ? nodes.names.toSorted(new Intl.Collator('en', { numeric: true }).compare) : undefined;
  }, [nodes.names]);
  const list = (end: 'from' | 'to', label: string): VNode => {
    const pick = (name: string): void => dispatch('setPairEnd', end, name);
    if (!options) return <NodeSearch label={label} placeholder="node…" nodes={nodes} value={pair[end]} onPick={pick} />;
    return (
      <select aria-label={label} value={pair[end] ?? ''} onChange={({ currentTarget }) => pick(currentTarget.value)}>
        <option value="" disabled>
          node…
        </option>
        {options.map((name) => (
          <option value={name} disabled={name === (end === 'from' ? pair.to : pair.from)}>
            {brief(name)}
          </option>
        ))}
      </select>
    );
  };
  const prompt = pair.from === undefined ? 'Click the first node' : 'Click the second node';
  return (
    <div class="row pair">
      Flow from {list('from', 'Flow from')} to {list('to', 'Flow to')}
      <button aria-pressed={pair.isPicking === true} onClick={() => dispatch('togglePairPicking')}>
        {pair.isPicking ? prompt : 'Pick in the picture'}
      </button>
      {view.pair && (
        <button class="link" onClick={() => post({ type: 'pair' })}>
          Back to the weakest cut
        </button>
      )}
    </div>
  );
}
