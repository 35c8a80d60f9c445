import assert from 'node:assert/strict';
import { comparableAlgorithms, findsPaths, type SteppedAlgorithm } from '../../src/network/algorithms';
import { frameAt } from '../../src/presentation/frame';
import { SearchFrames } from '../../src/presentation/search-frames';
import { EXPLANATIONS } from '../../src/presentation/sentences/explanations';
import { ruleLines } from '../../src/presentation/sentences/rules';
import { Replay, solve } from '../../src/solver';
import { modelText, richModels } from '../models';
import { forAll, FOUR_NODES, networkOf, optimal } from '../support';

const FINDERS = comparableAlgorithms(false).filter(findsPaths);

function framesOf(replay: Replay, index: number) {
  const search = new SearchFrames(replay, index);
  return Array.from({ length: search.length }, (_, place) => search.at(place));
}

function replayOf(text: string, algorithm: SteppedAlgorithm) {
  const network = networkOf(text);
  return new Replay(network, optimal(network, { algorithm, recordSteps: true }).trace!);
}

describe('the search behind a step', () => {
  for (const algorithm of FINDERS) {
    it(`of ${algorithm} ends in the solver’s path, and the last one in the cut`, () => {
      let steps = 0;
      forAll(richModels(7, 14, 9), 120, (model) => {
        const network = networkOf(modelText(model));
        const solution = solve(network, { algorithm, recordSteps: true });
        if (solution.status !== 'optimal') return;
        const replay = new Replay(network, solution.trace!);
        // Backward, so that no search can lean on the one before.
        for (let index = replay.length; index >= 0; index--) {
          const search = new SearchFrames(replay, index);
          const state = search.stateAfter(search.length);
          for (const { sentence, actions } of framesOf(replay, index)) {
            assert.doesNotMatch(sentence, /undefined|NaN/);
            assert.equal(
              EXPLANATIONS[algorithm].searchCode.filter(([, action]) => actions!.includes(action!)).length,
              1,
              sentence,
            );
          }
          if (index === replay.length) {
            assert.deepEqual(
              state.reached,
              new Set([...solution.cut.reached.keys()].filter((node) => solution.cut.reached[node])),
            );
            continue;
          }
          const worst = replay.search(index).findLast((move) => move.kind === 'weigh' && move.isWorst);
          const walked = [...new Set(state.pathTo().flatMap(({ hop }) => [hop.from, hop.to]))];
          assert.deepEqual(worst?.kind === 'weigh' ? worst.nodes : walked, replay.summary(index).nodes);
          steps++;
        }
      });
      assert.ok(steps > 100);
    });
  }

  it('tells depth first from breadth first on the four-node example', () => {
    const told = (algorithm: SteppedAlgorithm, index: number) =>
      framesOf(replayOf(FOUR_NODES, algorithm), index)
        .slice(1)
        .map(({ sentence, arithmetic }) => `${sentence} ${arithmetic}`.trim());
    assert.deepEqual(told('edmonds-karp', 0).slice(0, 7), [
      'A is the oldest in the queue, so its edges are tried next. Queue, oldest first: empty',
      'A → B has room for 1000. That reaches B, which joins the queue. Queue, oldest first: B',
      'A → C has room for 1000. That reaches C, which joins the queue. Queue, oldest first: B, C',
      'B is the oldest in the queue, so its edges are tried next. Queue, oldest first: C',
      'B → C has room, but C is already reached. Queue, oldest first: C',
      'B → D has room for 1000. That reaches the sink. Queue, oldest first: C',
      'Each node remembers where it was reached from. Following that back from the sink gives A → B → D.',
    ]);
    assert.deepEqual(told('ford-fulkerson', 2).slice(0, 4), [
      'A → B is full, so it is passed over. Stack, newest last: A',
      'A → C has room for 1000. The search goes on to C. Stack, newest last: A, C',
      'Flow can be pushed back along C → B, which has room for 1. The search goes on to B. Stack, newest last: A, C, B',
      'B → A has room, but A is already reached. Stack, newest last: A, C, B',
    ]);
  });

  it('backs out of a dead end, and has no moves for a path that the file gives', () => {
    const sentences = framesOf(replayOf('s -> a 1; s -> t 1', 'ford-fulkerson'), 0).map(({ sentence }) => sentence);
    assert.equal(sentences[2], 'a is a dead end, so the search backs out to s.');
    assert.deepEqual(framesOf(replayOf('s -> t 1; path s t', 'dinic'), 0), []);
  });
});

describe('the three rules', () => {
  const replay = replayOf('s -> a 1..5; a -> t 2; t -- a 1', 'edmonds-karp');
  const rules = (kind: 'edge' | 'node', id: number) =>
    ruleLines(replay.network, frameAt(replay, replay.length), { kind, id });

  it('are given with an edge’s own numbers', () => {
    assert.deepEqual(rules('edge', 0), [
      'Capacity: 1 ≤ f(s,a) = 3 ≤ c(s,a) = 5',
      'Skew symmetry: f(a,s) = −f(s,a) = −3',
      'c_f(s,a) = 5 − 3 = 2',
      'c_f(a,s) = (−1) − (−3) = 2',
    ]);
    assert.deepEqual(rules('edge', 2).slice(2), ['c_f(a,t) = 1 − 1 = 0', 'c_f(t,a) = 1 − (−1) = 2']);
  });

  it('are given with a node’s', () =>
    assert.deepEqual(rules('node', 1), ['In: 3', 'Out: 2 + 1 = 3', 'Conservation: as much leaves as enters.']));
});
