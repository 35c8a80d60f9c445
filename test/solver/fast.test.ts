import assert from 'node:assert/strict';
import fc from 'fast-check';
import { FAMILIES } from '../../scripts/bench/families.mjs';
import { WHOLE_DOUBLES } from '../../src/network/arithmetic';
import type { Network } from '../../src/network/network';
import { solve } from '../../src/solver';
import type { DoubleProblem } from '../../src/solver/fast/arc-graph';
import { maximiseOnMatrix } from '../../src/solver/fast/dense';
import { maximiseOnLists } from '../../src/solver/fast/engine';
import { maximiseBySeries } from '../../src/solver/fast/series';
import { excesses, type MaximumFlow } from '../../src/solver/problem';
import { Reduction } from '../../src/solver/reduction';
import { maximiseByDinic } from '../../src/solver/stepped/dinic';
import { readInput } from '../../src/tasks/read';
import { modelText, plainModels, richModels } from '../models';
import { answer, forAll, networkOf, optimal } from '../support';

/** Peels off the nodes that no flow enters; a cycle is what would be left. */
function hasCycle({ tail, head }: Network, flow: Float64Array) {
  let edges = [...tail.keys()]
    .filter((edge) => flow[edge] !== 0)
    .map((edge) => (flow[edge] < 0 ? [head[edge], tail[edge]] : [tail[edge], head[edge]]));
  for (let before = -1; before !== edges.length;) {
    before = edges.length;
    const entered = new Set(edges.map(([, to]) => to));
    edges = edges.filter(([from]) => entered.has(from));
  }
  return edges.length > 0;
}

function agrees(network: Network) {
  const reference = solve(network, { algorithm: 'edmonds-karp' });
  if (reference.status !== 'optimal')
    return assert.equal(solve(network, { algorithm: 'fast' }).status, reference.status);
  assert.deepEqual(answer(network, { algorithm: 'fast' }), answer(network, { algorithm: 'edmonds-karp' }));
  if (network.lower.size === 0) assert.ok(!hasCycle(network, optimal(network, { algorithm: 'fast' }).flow.units));
}

const problemOf = (text: string) => new Reduction(networkOf(text), WHOLE_DOUBLES).problem as DoubleProblem;

function summary(problem: DoubleProblem, { flow, fromSource, toSink }: MaximumFlow<number>) {
  return [Array.from(excesses(problem, flow)).map(Math.abs), fromSource, toSink];
}

const near = (power: number) =>
  fc
    .tuple(fc.nat(3), fc.bigInt({ min: -3n, max: 3n }))
    .map(([shift, offset]) => String(2n ** BigInt(power - shift) + offset));
const small = fc.integer({ min: 0, max: 9 });
/** Each node has an edge to the next, and some have one more to a node close by, mostly ahead. */
const narrowModels = fc
  .array(fc.tuple(small, small, fc.constantFrom(0, 0, 0, 2, 2, 3, 3, 5, 5, 8, -2)), {
    minLength: 2,
    maxLength: 40,
    size: 'max',
  })
  .map((links) => {
    const edges = links.flatMap(([along, capacity, jump], from) => [
      { from, to: from + 1, capacity: along + 3 },
      ...(jump === 0 ? [] : [{ from, to: Math.max(0, Math.min(links.length, from + jump)), capacity }]),
    ]);
    return { nodeCount: links.length + 1, edges, sources: [0], sinks: [links.length], limits: [] };
  });

describe('fast', () => {
  const cases = {
    'small networks': [plainModels(8, 20), 1500],
    'larger networks': [plainModels(60, 300, fc.nat(100)), 300],
    'narrow networks with few cycles': [narrowModels, 500],
    'unit capacities': [plainModels(40, 150, fc.constant(1)), 400],
    'sums either side of 2^31': [plainModels(7, 16, fc.oneof(near(31), small)), 400],
    'sums either side of 2^53': [plainModels(7, 16, fc.oneof(near(54), near(50), small)), 400],
    'amounts of up to 120 digits': [
      plainModels(8, 24, fc.oneof(fc.bigInt({ min: 0n, max: 10n ** 120n }).map(String), small)),
      150,
    ],
    'decimals, fractions and inf': [
      plainModels(8, 24, fc.constantFrom('0.1', '2.5', '(1/3)', '(22/7)', '1e-20', 'inf', '4e14')),
      300,
    ],
    'square roots': [plainModels(7, 16, fc.constantFrom('sqrt(2)', '(sqrt(8) - 1)', '1', '(1/3)', 'inf')), 100],
    'every modelling feature': [richModels(12, 30, 9), 1000],
  } as const;
  for (const [title, [models, runs]] of Object.entries(cases)) {
    it(`agrees with edmonds-karp, and is acyclic, on ${title}`, () =>
      forAll(models, runs, (model) => agrees(networkOf(modelText(model)))));
  }

  it('gets the same flow value and cuts from each of its methods, and across a hand-over', () => {
    forAll(plainModels(14, 70), 1000, (model) => {
      const problem = problemOf(modelText(model));
      const expected = summary(problem, maximiseByDinic(problem));
      assert.deepEqual(summary(problem, maximiseOnMatrix(problem)!), expected);
      for (const budget of [-1, 0, 0.2, 1, Infinity])
        assert.deepEqual(summary(problem, maximiseOnLists(problem, budget)), expected, `budget ${budget}`);
    });
  });

  it('gets them too with edges in series taken as one, whichever way each runs', () => {
    const link = fc.tuple(fc.constantFrom('->', '->', '->', '->', '->', '--', '--', '<-'), fc.nat(4));
    const run = fc.tuple(fc.nat(4), fc.nat(4), fc.array(link, { minLength: 1, maxLength: 5 }));
    // The ring has no junction, and makes sure that most nodes lie inside runs.
    const ring = Array.from({ length: 20 }, (_, i) => `r${i} -> r${(i + 1) % 20} 1`);
    forAll(fc.tuple(fc.array(run, { maxLength: 10 }), fc.boolean()), 1500, ([runs, hasTwoWay]) => {
      const lines = runs.flatMap(([from, to, links], id) =>
        links.map(([arrow, capacity], i) => {
          const [u, v] = [i, i + 1].map((at) => ({ [links.length]: to, 0: from })[at] ?? `x${id}.${at}`);
          return arrow === '<-' ? `${v} -> ${u} ${capacity}` : `${u} ${hasTwoWay ? arrow : '->'} ${v} ${capacity}`;
        }),
      );
      const problem = problemOf(['source 0', 'sink 1', '0 -> 1 0', ...lines, ...ring].join('\n'));
      const found = maximiseBySeries(problem, maximiseOnLists)!;
      assert.deepEqual(summary(problem, found), summary(problem, maximiseByDinic(problem)));
      for (const [edge, flow] of (found.flow as Float64Array).entries())
        assert.ok(-(problem.reverseCapacity?.[edge] ?? 0) <= flow && flow <= problem.capacity[edge]);
    });
  });

  for (const [family, generate] of Object.entries(FAMILIES)) {
    it(`agrees with dinic on the benchmark’s ${family}`, async () => {
      for (const seed of [1, 2]) {
        const { network } = await readInput({ name: 'a.max', content: [...generate(9000, seed).dimacs()].join('') });
        assert.deepEqual(answer(network), answer(network, { algorithm: 'dinic' }));
      }
    });
  }

  it('is what auto takes just above the size that is drawn whole', () => {
    const parallel = (count: number) => networkOf('s -> t 1\n'.repeat(count));
    assert.deepEqual(
      [2000, 2001].map((count) => solve(parallel(count)).algorithm),
      ['edmonds-karp', 'fast'],
    );
  });
});
