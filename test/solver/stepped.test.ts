import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { ALGORITHM_NAMES, isStepped, type SteppedAlgorithm } from '../../src/network/algorithms';
import { amountAt } from '../../src/network/amount-column';
import { amountText, toNumber } from '../../src/network/amount-text';
import { solve } from '../../src/solver';
import { Playback } from '../../src/solver/stepped/playback';
import type { Step } from '../../src/solver/stepped/step';
import { WrittenGraph } from '../../src/solver/written-graph';
import { minimumSides, modelText, plainModels, richModels } from '../models';
import { answer, forAll, FOUR_NODES, names, networkOf, optimal, SIX_NODES, texts } from '../support';

function replayOf(text: string, algorithm: SteppedAlgorithm) {
  const network = networkOf(text);
  return new Playback(network, optimal(network, { algorithm, recordSteps: true }).trace!);
}

function nodesOf({ reduction, graph }: Playback, step: Step<unknown>) {
  return reduction.writtenNodes(step.kind === 'relabel' ? [step.node] : graph.nodesOf(step.arcs));
}

const currentFlow = ({ reduction, graph }: Playback) => new WrittenGraph(reduction, graph).flow();

function steps(text: string, algorithm: SteppedAlgorithm) {
  const replay = replayOf(text, algorithm);
  return texts(replay.trace.amounts).map(
    (amount, i) => `${names(replay.reduction.network, nodesOf(replay, replay.step(i))).join(' ')} +${amount}`,
  );
}

/** Every simple residual path, found without the solver's searches. */
function allPaths({ graph }: Playback, nodes = [graph.source], width = Infinity): { length: number; width: number }[] {
  const last = nodes.at(-1)!;
  if (last === graph.sink) return [{ length: nodes.length - 1, width }];
  return Array.from({ length: graph.nodeCount }, (_, next) => {
    const room = (graph.residual[graph.findArc(last, next)] as number) ?? 0;
    return room > 0 && !nodes.includes(next)
      ? allPaths({ graph } as Playback, [...nodes, next], Math.min(width, room))
      : [];
  }).flat();
}

describe('the four-node example', () => {
  it('takes edmonds-karp 2 steps', () =>
    assert.deepEqual(steps(FOUR_NODES, 'edmonds-karp'), ['A B D +1000', 'A C D +1000']));

  it('takes depth-first search 4', () => {
    assert.deepEqual(steps(FOUR_NODES, 'ford-fulkerson'), ['A B C D +1', 'A B D +999', 'A C B D +1', 'A C D +999']);
  });

  it('takes the adversary 2000, alternating', () => {
    assert.deepEqual(
      steps(FOUR_NODES, 'worst-case'),
      Array.from({ length: 2000 }, (_, i) => (i % 2 ? 'A C B D +1' : 'A B C D +1')),
    );
  });

  it('stops at the step limit only if a step is left', () => {
    const stopped = solve(networkOf(FOUR_NODES), { algorithm: 'worst-case', maxSteps: 1999 });
    assert.equal(stopped.status, 'stopped');
    assert.deepEqual([stopped.value, stopped.maximum].map(amountText), ['1999', '2000']);
    assert.equal(solve(networkOf(FOUR_NODES), { algorithm: 'worst-case', maxSteps: 2000 }).status, 'optimal');
  });
});

describe('stepped algorithms', () => {
  for (const algorithm of ALGORITHM_NAMES.filter(isStepped)) {
    it(`${algorithm} keeps capacity, skew symmetry and conservation after every step`, () => {
      forAll(plainModels(7, 16), 100, (model) => {
        const replay = replayOf(modelText(model), algorithm);
        const { graph, reduction } = replay;
        const { tail, head } = reduction.network;
        for (let position = 0; position <= replay.length; position++) {
          replay.seek(position);
          const flow = texts(currentFlow(replay)).map(Number);
          const excess = new Array(model.nodeCount).fill(0);
          flow.forEach((amount, edge) => {
            assert.ok(amount >= 0 && amount <= Number(model.edges[edge].capacity));
            excess[tail[edge]] -= amount;
            excess[head[edge]] += amount;
          });
          graph.head.forEach((to, arc) => {
            const between = (u: number, v: number) =>
              flow.reduce((total, amount, edge) => total + (tail[edge] === u && head[edge] === v ? amount : 0), 0);
            assert.equal(Number(graph.flow[arc]), between(graph.tail(arc), to) - between(to, graph.tail(arc)));
            assert.equal(Number(graph.flow[arc]) + Number(graph.flow[graph.reverse[arc]]), 0);
          });
          assert.equal(excess[graph.sink], toNumber(amountAt(replay.trace.totals, position)));
          const inner = excess.filter((_, node) => node !== graph.source && node !== graph.sink);
          const isPreflow = algorithm === 'push-relabel' && position < replay.length;
          assert.ok(inner.every((amount) => (isPreflow ? amount >= 0 : amount === 0)));
        }
        replay.seek(0);
        assert.ok(texts(currentFlow(replay)).every((amount) => amount === '0'));
      });
    });

    it(`${algorithm} does not depend on the order of the lines`, () => {
      const shuffled = richModels(7, 14, 9).chain((model) =>
        fc.tuple(fc.constant(model), fc.shuffledSubarray(model.edges, { minLength: model.edges.length })),
      );
      forAll(shuffled, 100, ([model, edges]) => {
        fc.pre(solve(networkOf(modelText(model))).status === 'optimal');
        const other = { ...model, edges, sources: model.sources.toReversed(), limits: model.limits.toReversed() };
        assert.deepEqual(steps(modelText(other), algorithm), steps(modelText(model), algorithm));
      });
    });

    it(`${algorithm} leaves a legal flow wherever it is stopped`, () => {
      forAll(fc.tuple(richModels(7, 14, 9), fc.nat(8)), 150, ([model, maxSteps]) => {
        const network = networkOf(modelText(model));
        const [whole, part] = [solve(network, { algorithm: 'fast' }), solve(network, { algorithm, maxSteps })];
        // Legality is the certificate's check, which throws.
        if (whole.status !== 'optimal') assert.equal(part.status, whole.status);
        else assert.deepEqual(part.status === 'stopped' ? part.maximum : 'value' in part && part.value, whole.value);
      });
    });
  }

  const choices = {
    'edmonds-karp': (a: { length: number }, b: typeof a) => a.length - b.length,
    dinic: (a: { length: number }, b: typeof a) => a.length - b.length,
    'widest-path': (a: { width: number }, b: typeof a) => b.width - a.width,
    'worst-case': (a: { length: number; width: number }, b: typeof a) => a.width - b.width || b.length - a.length,
  };
  for (const [algorithm, order] of Object.entries(choices)) {
    it(`${algorithm} takes the path that its rule names, out of all paths`, () => {
      forAll(plainModels(7, 22), 100, (model) => {
        const replay = replayOf(modelText(model), algorithm as SteppedAlgorithm);
        for (let index = 0; index < replay.length; index++) {
          replay.seek(index);
          const taken = {
            length: nodesOf(replay, replay.step(index)).length - 1,
            width: toNumber(amountAt(replay.trace.amounts, index)),
          };
          assert.equal(order(taken, allPaths(replay).sort(order)[0]), 0);
        }
      });
    });
  }

  it('capacity-scaling halves Δ from the widest edge, below 1 if it must', () => {
    const replay = replayOf('s->a 20; a->t 17; a->b 3; b->t 2.25; s->t 0.25', 'capacity-scaling');
    assert.deepEqual(
      [0, 1, 2].map((index) => amountText((replay.step(index) as { phase: { delta: never } }).phase.delta)),
      ['16', '2', '0.25'],
    );
  });

  it('push-relabel pushes only downhill by one', () => {
    const replay = replayOf(SIX_NODES, 'push-relabel');
    const drops = new Set<number>();
    for (let index = 2; index < replay.length; index++) {
      replay.seek(index);
      const [from, to] = nodesOf(replay, replay.step(index));
      if (to !== undefined) drops.add(replay.heights[from] - replay.heights[to]);
    }
    assert.deepEqual([...drops], [1]);
  });

  it('the adversary still finishes where it cannot try every path', () => {
    const complete = Array.from({ length: 144 }, (_, i) => `n${i % 12} -> n${Math.floor(i / 12)} ${1 + ((i * 7) % 5)}`);
    const network = networkOf(`source n0; sink n11; ${complete.join('\n')}`);
    assert.deepEqual(answer(network, { algorithm: 'worst-case' }), answer(network));
    assert.ok(optimal(network, { algorithm: 'worst-case' }).stepCount! > optimal(network).stepCount!);
  });

  it('give the smallest source side, and say whether it is the only one', () => {
    forAll(richModels(7, 14, 4, ['undirected', 'lower']), 400, (model) => {
      const network = networkOf(modelText(model));
      fc.pre(solve(network).status === 'optimal');
      const sides = minimumSides(model);
      const smallest = [...Array(model.nodeCount).keys()].filter((node) => sides.every((has) => has(node)));
      const { sourceSide, unique } = answer(network);
      assert.deepEqual(
        { sourceSide, unique },
        { sourceSide: smallest.map((node) => `n${node}`), unique: sides.length === 1 },
      );
    });
  });

  it('handle a path of 200,000 nodes without recursion', () => {
    const chain = Array.from({ length: 200_000 }, (_, i) => `${i}->${i + 1} ${i === 777 ? 2 : 3}`).join('\n');
    const network = networkOf(`source 0\nsink 200000\n${chain}`);
    for (const algorithm of ['ford-fulkerson', 'dinic', 'fast'] as const)
      assert.deepEqual([...optimal(network, { algorithm }).cut.edges], [777]);
  });
});

describe('path lines', () => {
  const zwick = readFileSync('examples/never-ends.flow', 'utf8');

  it('come first, and then the algorithm carries on', () => {
    assert.deepEqual(steps(`${FOUR_NODES}repeat 2 {; path A B C D; path A C B D; }`, 'edmonds-karp').slice(3), [
      'A C B D +1',
      'A B D +998',
      'A C D +998',
    ]);
  });

  it('push back through a node with a capacity', () => {
    const text = 's->a 1; a->b 1; b->c 1; c->t 1; s->c 1; a->t 1; node b 1; path s a b c t; path s c b a t';
    assert.deepEqual(steps(text, 'edmonds-karp'), ['s a b c t +1', 's c b a t +1']);
  });

  for (const [paths, kind] of [
    ['path B D', 'not-source'],
    ['path A B', 'not-sink'],
    ['path A D', 'no-edge'],
    ['path A C B D', 'nothing-to-return'],
    ['path A B C D; path A B C D', 'edge-full'],
    ['node B 1; path A B D; path A B D', 'node-full'],
    ['path A B D; path A C D B A C D', 'repeated'],
  ]) {
    it(`${paths} is refused as ${kind}, by fast too`, () => {
      for (const algorithm of ['edmonds-karp', 'fast'] as const) {
        const solution = solve(networkOf(FOUR_NODES + paths), { algorithm });
        assert.equal(solution.status === 'invalid' && solution.fault.kind, kind);
      }
    });
  }

  it('creep toward 2 + √5 on Zwick’s network, whose maximum is 21', () => {
    const solution = solve(networkOf(zwick), { maxSteps: 101 });
    assert.equal(solution.status, 'stopped');
    const gap = 2 + Math.sqrt(5) - toNumber(solution.value);
    assert.ok(gap > 0 && gap < 1e-9);
    assert.equal(amountText(solution.maximum), '21');
  });

  it('stop when the amounts outgrow the digit limit', () => {
    const solution = solve(networkOf(zwick.replace('repeat 25', 'repeat 1000000')));
    assert.equal(solution.status === 'stopped' && solution.stoppedBy, 'digits');
  });
});
