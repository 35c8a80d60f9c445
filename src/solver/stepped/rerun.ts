// Repeats the search behind one step of a recorded run, with the solver's own path finder.
import type { Move } from './moves';
import type { Playback } from './playback';
import { PATH_FINDERS, problemRanks } from './run';
import { phaseAt } from './trace';

function scriptedSteps({ trace, length }: Playback): number {
  let count = 0;
  while (count < length && phaseAt(trace, count)?.kind === 'scripted') count++;
  return count;
}

/**
 * The steps from which to try repeating the run, nearest first. Some path finders keep state between steps, so a new
 * finder may have to start before step `index` to rebuild that state. `first` is the first step after the file's `path`
 * lines.
 */
function startsFor(playback: Playback, index: number, first: number): number[] {
  const { algorithm } = playback.trace;
  if (algorithm === 'capacity-scaling') return [first];
  if (algorithm === 'dinic') return [index === first ? first : playback.phaseStart(index - 1)];
  // The worst-case finder remembers whether an exhaustive search has ever exceeded its budget.
  return algorithm === 'worst-case' ? [index, first] : [index];
}

/**
 * The moves that found step `index`; for the index after the last step, those of the search that failed. There are none
 * for a path that the file gives, for a cycle, or for push-relabel. It leaves the playback just before the step.
 */
export function movesFor(playback: Playback, index: number): Move<unknown>[] {
  const { graph, reduction, trace, length } = playback;
  const first = scriptedSteps(playback);
  if (trace.algorithm === 'push-relabel' || index < first) return [];
  const step = index < length ? playback.step(index) : undefined;
  if (step ? step.kind === 'cancel' : trace.algorithm === 'cycle-cancelling') return [];
  const taken = step && 'arcs' in step ? step.arcs.join() : undefined;
  for (const start of startsFor(playback, index, first)) {
    const moves: Move<unknown>[] = [];
    playback.seek(start);
    const findPath = PATH_FINDERS[trace.algorithm](graph, (move) => moves.push(move), problemRanks(reduction));
    for (let earlier = start; earlier < index; playback.seek(++earlier)) {
      findPath();
      moves.length = 0;
    }
    if (findPath()?.arcs.join() === taken) return moves;
  }
  throw new Error('The search did not repeat itself, so it is not shown.');
}
