// Repeats the search behind one step of a recorded run, with the solver's own path finder.
import { findsPaths } from '../../network/algorithms';
import { PATH_METHODS, type Restart } from './methods';
import type { Move } from './moves';
import type { Playback } from './playback';
import { problemRanks } from './run';
import { phaseAt } from './trace';

function scriptedSteps({ trace, length }: Playback): number {
  let count = 0;
  while (count < length && phaseAt(trace, count)?.kind === 'scripted') count++;
  return count;
}

/** The step at which a new finder starts. `first` is the first step after the file's `path` lines. */
function startOf(restart: Restart, playback: Playback, index: number, first: number): number {
  if (restart === 'step') return index;
  // The search for a phase's first path begins by exhausting the phase before it.
  return restart === 'phase' && index > first ? playback.phaseStart(index - 1) : first;
}

/**
 * The moves that found step `index`; for the index after the last step, those of the search that failed. There are none
 * for a path that the file gives, for a cycle, or for a preflow. It leaves the playback just before the step.
 */
export function movesFor(playback: Playback, index: number): Move<unknown>[] {
  const { graph, reduction, trace, length } = playback;
  const first = scriptedSteps(playback);
  if (!findsPaths(trace.algorithm) || index < first) return [];
  const { finder, restarts = ['step'], after } = PATH_METHODS[trace.algorithm];
  const step = index < length ? playback.step(index) : undefined;
  // If another stage follows the paths, the run does not end with a failed search.
  if (step ? step.kind === 'cancel' : after) return [];
  const taken = step && 'arcs' in step ? step.arcs.join() : undefined;
  for (const restart of restarts) {
    const start = startOf(restart, playback, index, first);
    const moves: Move<unknown>[] = [];
    playback.seek(start);
    const findPath = finder(graph, (move) => moves.push(move), problemRanks(reduction));
    for (let earlier = start; earlier < index; playback.seek(++earlier)) {
      findPath();
      moves.length = 0;
    }
    if (findPath()?.arcs.join() === taken) return moves;
  }
  throw new Error('The search did not repeat itself, so it is not shown.');
}
