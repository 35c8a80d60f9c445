import type { VNode } from 'preact';
import { ALGORITHM_NAMES, isCostAlgorithm, type Algorithm } from '../network/algorithms';
import type { View } from '../presentation/view';
import { icon, type StateProps } from './controls';
import { headline } from './state/headline';
import { isPreviewOpen } from './state/selectors';
import type { AnyState } from './state/state';
import { dispatch, post } from './store';

const CORNERS_ICON = 'M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4';

function AlgorithmList({ view }: { view: View }): VNode {
  const isOffered = (name: Algorithm): boolean => view.isPriced || !isCostAlgorithm(name) || name === view.algorithm;
  return (
    <select
      aria-label="Algorithm"
      hidden={view.status === 'invalid'}
      value={view.algorithm}
      onChange={({ currentTarget }) => post({ type: 'solve', algorithm: currentTarget.value as Algorithm })}
    >
      {ALGORITHM_NAMES.map((name) => name !== 'auto' && isOffered(name) && <option value={name}>{name}</option>)}
    </select>
  );
}

export function StaleBanner({ state }: { state: AnyState }): VNode {
  // An open preview already explains why the file is refused.
  const isExplained = isPreviewOpen(state) && state.reading?.preview.verdict === 'refused';
  const note = state.run && { reason: 'This is the last reading that worked.', line: undefined };
  const stale = state.stale && (isExplained ? note : state.stale);
  const line = stale?.line;
  return (
    <div class="banner" role="alert" hidden={!stale}>
      {stale && [<strong>Out of date. </strong>, `${stale.reason} `]}
      {line !== undefined && (
        <button class="link" onClick={() => post({ type: 'reveal', line, takesFocus: true })}>
          Go to error
        </button>
      )}
    </div>
  );
}

/** One line that says how the file was read, with a link that opens the preview. */
function ReadingLine({ state }: StateProps): VNode {
  const { readAs } = state.run.view;
  const isOpen = isPreviewOpen(state);
  const lacksTerminals = !isOpen && state.reading?.preview.lacksTerminals;
  const shortcut = isOpen ? undefined : state.reading?.preview.shortcut;
  return (
    <p id="reading" class="quiet" hidden={readAs === undefined && !state.reading}>
      <span>{readAs ? `${readAs}. ` : lacksTerminals && 'A source or a sink is missing. '}</span>
      <button class="link" title="Change how this file is read" hidden={isOpen} onClick={() => dispatch('openPreview')}>
        Change
      </button>
      {shortcut && (
        <button class="link" onClick={() => dispatch('takeOffer', shortcut.choices)}>
          {shortcut.description}
        </button>
      )}
    </p>
  );
}

/** The value of the flow in large type, the choice of algorithm, and any notices about the result. */
export function Header({ state }: StateProps): VNode {
  const { view } = state.run;
  const { isFinal, flow, note, cost } = headline(state);
  // An open preview already lists the assumptions, so they are not repeated here.
  const notices = isPreviewOpen(state) ? [] : view.notices;
  return (
    <header>
      <div class="headline">
        <div>
          <div class="label">{flow.label}</div>
          <h1 id="value" title={flow.exact}>
            {flow.text}
          </h1>
          <span class="quiet">{note}</span>
        </div>
        <div hidden={!cost}>
          <div class="label">{cost?.label}</div>
          <div id="cost" title={cost?.exact}>
            {cost?.text}
          </div>
        </div>
        <AlgorithmList view={view} />
        <button
          class="icon"
          aria-label="Whole window"
          title="Expand the panel to the whole window, or restore its size"
          onClick={() => post({ type: 'fillWindow' })}
        >
          {icon(CORNERS_ICON)}
        </button>
      </div>
      {/* During the steps this sentence is invisible but keeps its space, so that the picture does not move. */}
      <p id="demands" hidden={!view.demands?.sentence} style={{ visibility: isFinal ? '' : 'hidden' }}>
        {view.demands?.sentence}
      </p>
      <p id="cheaper" hidden={!view.cheaper} style={{ visibility: isFinal ? '' : 'hidden' }}>
        {view.cheaper}{' '}
        <button class="link" title="The same as the line “send any”" onClick={() => dispatch('sendAnyAmount')}>
          Send the best amount
        </button>
      </p>
      <ReadingLine state={state} />
      <StaleBanner state={state} />
      <div class="notices">{[view.leftOut, ...notices].map((text) => text && <p class="banner">{text}</p>)}</div>
    </header>
  );
}
