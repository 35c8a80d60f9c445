import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { EXPLANATIONS } from '../presentation/sentences/explanations';
import { grouped } from '../text/wording';
import { ARROW_ICONS, icon, type StateProps } from './controls';
import { hasPlayer, isAtResult, playerPosition, positionText, resultPosition } from './state/selectors';
import type { PageState } from './state/state';
import type { Action } from './state/update';
import { dispatch } from './store';

/** Playback shows a move of a search for this fraction of a step's time, because there is less to read. */
const MOVE_DURATION = 0.8;

const BUTTONS = {
  'First step': { key: 'Home', action: ['seek', 0], path: 'M3 3h2v10H3zM13 3v10L6 8z' },
  'Previous step': { key: '←', action: ['stepBack'], path: ARROW_ICONS.previous },
  Play: { key: 'Space', action: ['togglePlayback'], path: 'M4 2.5v11L13.5 8z' },
  Pause: { key: 'Space', action: ['togglePlayback'], path: 'M4 3h3v10H4zM9 3h3v10H9z' },
  'Next step': { key: '→', action: ['stepForward'], path: ARROW_ICONS.next },
  'Last step': { key: 'End', action: ['seek', Infinity], path: 'M11 3h2v10h-2zM3 3v10l7-5z' },
} satisfies Record<string, { key: string; action: Action; path: string }>;

/** A button that has nothing to do is dimmed and not disabled, because disabling it would drop the keyboard focus. */
function PlayerButton({ name, isDimmed }: { name: keyof typeof BUTTONS; isDimmed?: boolean }): VNode {
  const { key, action, path } = BUTTONS[name];
  const onClick = (): void => dispatch(...(action as Action));
  return (
    <button
      class={isDimmed ? 'icon dimmed' : 'icon'}
      aria-label={name}
      title={`${name} (${key})`}
      data-repeats={action[0] !== 'togglePlayback'}
      onClick={onClick}
    >
      {icon(path)}
    </button>
  );
}

/**
 * Whether to show the "Show the search" switch. It is hidden until the user steps through the run, or opens the Steps
 * or the Pseudocode section.
 */
function offersSearch(state: PageState): boolean {
  const { replay } = state.run;
  const { showsSearch, tab } = state.saved;
  if (!replay || !EXPLANATIONS[replay.algorithm].searchCode) return false;
  return !isAtResult(state) || showsSearch === true || tab === 'steps' || tab === 'method';
}

export function Player({ state }: StateProps): VNode {
  const { step, move, showsSearch } = state.saved;
  useLayoutEffect(() => {
    if (!state.isPlaying) return undefined;
    const duration = state.run.stepDuration * (move === undefined ? 1 : MOVE_DURATION);
    const timer = setTimeout(() => dispatch('playNextFrame'), duration);
    return () => clearTimeout(timer);
  }, [state.isPlaying, step, move]);
  // The label is as wide as its longest text, so that the slider does not change length while it is dragged.
  const labelWidth = Math.max(11, 2 * grouped(resultPosition(state) - 1).length + 7);
  return (
    <div class="player" role="group" aria-label="Player" hidden={!hasPlayer(state)}>
      <PlayerButton name="First step" isDimmed={step === 0} />
      <PlayerButton name="Previous step" isDimmed={step === 0} />
      <PlayerButton name={state.isPlaying ? 'Pause' : 'Play'} />
      <PlayerButton name="Next step" isDimmed={isAtResult(state)} />
      <PlayerButton name="Last step" isDimmed={isAtResult(state)} />
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={positionText(state)}
        min={0}
        max={resultPosition(state)}
        value={playerPosition(state)}
        onInput={({ currentTarget }) => dispatch('seek', currentTarget.valueAsNumber)}
      />
      <span class="place" style={{ minWidth: `${labelWidth}ch` }}>
        {positionText(state)}
      </span>
      <label class="switch" hidden={!offersSearch(state)}>
        <input
          type="checkbox"
          role="switch"
          checked={showsSearch}
          onChange={() => dispatch('setShowsSearch', !showsSearch)}
        />
        Show the search
      </label>
    </div>
  );
}
