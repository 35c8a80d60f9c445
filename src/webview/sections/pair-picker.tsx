import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { allNames } from '../../network/network';
import { wholeOf } from '../../presentation/cuts-view';
import { brief } from '../../text/wording';
import type { StateProps } from '../controls';
import { dispatch, post } from '../store';

/** Each drop-down list has at most this many nodes, in addition to the nodes in the picture. */
const MOST_NAMES = 5000;

/** Chooses two nodes of a network that has no terminals, to see the flow between them. */
export function PairPicker({ state }: StateProps): VNode {
  const { view } = state.run;
  const [from, to] = view.pair ?? [];
  const pair = { from, to, ...state.pair };
  const options = useMemo(() => {
    const whole = allNames(wholeOf(view)?.network ?? view.network).slice(0, MOST_NAMES);
    const names = [...new Set([...whole, ...allNames(view.network), ...(view.pair ?? [])])];
    return names.sort(new Intl.Collator('en', { numeric: true }).compare);
  }, [view]);
  const list = (end: 'from' | 'to', label: string): VNode => (
    <select
      aria-label={label}
      value={pair[end] ?? ''}
      onChange={({ currentTarget }) => dispatch('setPairEnd', end, currentTarget.value)}
    >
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
