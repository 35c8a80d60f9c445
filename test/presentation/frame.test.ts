import assert from 'node:assert/strict';
import { ALGORITHM_NAMES, isStepped, type SteppedAlgorithm } from '../../src/network/algorithms';
import { frameAt } from '../../src/presentation/frame';
import { EXPLANATIONS } from '../../src/presentation/sentences/explanations';
import { Replay, solve } from '../../src/solver';
import { writeWorkedSolution } from '../../src/tasks/render';
import { modelText, richModels } from '../models';
import { forAll, FOUR_NODES, networkOf, optimal, SIX_NODES, texts } from '../support';

function frame(text: string, algorithm: SteppedAlgorithm, position: number) {
  const network = networkOf(text);
  return frameAt(new Replay(network, optimal(network, { algorithm, recordSteps: true }).trace!), position);
}

describe('a step’s frame', () => {
  it('works the bottleneck with net flows, and marks the edge that is pushed back', () => {
    const { sentence, arithmetic, path } = frame(FOUR_NODES, 'worst-case', 2);
    assert.equal(arithmetic, 'min(c_f(A,C), c_f(C,B), c_f(B,D)) = min(1000 − 0, 0 − (−1), 1000 − 0) = 1');
    assert.equal(
      sentence,
      'The adversary picks A → C → B → D. Its bottleneck is 1, at C → B. It pushes flow back from C to B.',
    );
    assert.deepEqual(path!.get(2), { isForward: false, isPushBack: true, isBottleneck: true });
  });

  it('speaks of a node’s own limit by its name', () => {
    const { sentence, arithmetic } = frame('s -> a inf; a -> t 9; node a 4; node s 6', 'edmonds-karp', 1);
    assert.match(sentence, /s → a → t\. Its bottleneck is 4, at the capacity of a\./);
    assert.equal(arithmetic, 'min(c_f(s), c_f(s,a), c_f(a), c_f(a,t)) = min(6 − 0, ∞ − 0, 4 − 0, 9 − 0) = 4');
  });

  it('shows Δ, levels, and heights with excesses', () => {
    assert.match(frame(SIX_NODES, 'capacity-scaling', 1).sentence, /^Δ = 8: /);
    assert.deepEqual(
      [...frame(SIX_NODES, 'dinic', 3).notes!.values()],
      ['level 0', 'level 1', 'level 1', 'level 3', 'level 2', 'level 4'],
    );
    assert.deepEqual([...frame(SIX_NODES, 'push-relabel', 3).notes!.values()].slice(0, 3), [
      'h 6',
      'h 1  e 16',
      'h 0  e 13',
    ]);
  });

  for (const algorithm of ALGORITHM_NAMES.filter(isStepped)) {
    it(`of ${algorithm} marks the edges that change, names only real nodes, and has its lines of pseudocode`, () => {
      forAll(richModels(6, 10, 9), 60, (model) => {
        const network = networkOf(modelText(model));
        const solution = solve(network, { algorithm, recordSteps: true });
        if (solution.status !== 'optimal') return;
        const replay = new Replay(network, solution.trace!);
        for (let position = 1; position <= replay.length; position++) {
          const [before, { flow, path, sentence, arithmetic, actions }] = [
            frameAt(replay, position - 1),
            frameAt(replay, position),
          ];
          const changed = texts(flow!).flatMap((amount, edge) => (amount === texts(before.flow!)[edge] ? [] : [edge]));
          assert.deepEqual(
            changed.filter((edge) => !path?.has(edge)),
            [],
          );
          assert.doesNotMatch(sentence + arithmetic, /undefined|NaN/);
          assert.ok(EXPLANATIONS[algorithm].code.some(([, action]) => action && actions!.includes(action)));
        }
      });
    });
  }
});

it('a worked solution has every step, and keeps names as text', () => {
  const network = networkOf('s -> "<b>|*x*" 3; "<b>|*x*" -> t 2; s -> t 1');
  const text = [
    ...writeWorkedSolution({
      name: 'a.flow',
      network,
      solution: optimal(network, { recordSteps: true }),
      diagnostics: [],
      readMs: 0,
    }).lines,
  ].join('\n');
  assert.deepEqual(text.match(/^#+ .*/gm), [
    '# Maximum flow: a.flow',
    '## Steps',
    '### Step 1',
    '### Step 2',
    '## Result',
  ]);
  assert.ok(text.includes('| s → \\<b\\>\\|\\*x\\* | 2 of 3 |') && text.includes('The maximum flow is **3**.'));
});
