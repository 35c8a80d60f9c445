import assert from 'node:assert/strict';
import fc from 'fast-check';
import { COST_FAMILIES, dimacsMin } from '../../scripts/bench/cost-families';
import { amountText } from '../../src/network/amount-text';
import { WHOLE_DOUBLES } from '../../src/network/arithmetic';
import { solve } from '../../src/solver';
import { recogniseAssignment } from '../../src/solver/cheapest/assignment/recognise';
import { cheapestAssignment } from '../../src/solver/cheapest/assignment/solve';
import { dualSimplex } from '../../src/solver/cheapest/dual-simplex';
import { networkSimplex } from '../../src/solver/cheapest/network-simplex';
import { hasShortPaths } from '../../src/solver/cheapest/shape';
import { transshipmentOf, type DoubleTransshipment, type PricedFlow } from '../../src/solver/cheapest/transshipment';
import type { DoubleCostProblem } from '../../src/solver/problem';
import { Reduction } from '../../src/solver/reduction';
import { seededRandom, shuffle } from '../../src/support/random';
import { readInput } from '../../src/tasks/read';
import { forAll, networkOf, optimal } from '../support';

const seeds = fc.noBias(fc.nat());

function drawFrom(seed: number) {
  const random = seededRandom(seed);
  const below = (limit: number) => Math.floor(random() * limit);
  return { random, below, pick: <T>(...items: T[]) => items[below(items.length)] };
}

const problemOf = (text: string) => new Reduction(networkOf(text), WHOLE_DOUBLES, true).problem as DoubleCostProblem;
const toSend = (problem: DoubleCostProblem, value: number) =>
  transshipmentOf(problem, value, []) as DoubleTransshipment;

/** Checks the flow and its prices against the conditions for a cheapest flow, and returns its cost. */
function provenCost(problem: DoubleTransshipment, { flow, prices }: PricedFlow<number, unknown>) {
  const left = problem.supply.slice();
  let total = 0;
  problem.costs.cost.forEach((cost, edge) => {
    const [tail, head, capacity] = [problem.tail[edge], problem.head[edge], problem.capacity[edge]];
    const reduced = cost + Number(prices[tail]) - Number(prices[head]);
    assert.ok(Number.isInteger(reduced) && flow[edge] >= 0 && flow[edge] <= capacity);
    if (reduced !== 0) assert.equal(flow[edge] + 0, reduced < 0 ? capacity : 0);
    left[tail] -= flow[edge];
    left[head] += flow[edge];
    total += cost * flow[edge];
  });
  assert.ok(left.every((amount) => amount === 0));
  return total;
}

function randomTransshipment(seed: number, lowestCost: number) {
  const { below, pick } = drawFrom(seed);
  const nodeCount = 2 + below(40);
  const length = below(pick(3, 8, 60) * nodeCount);
  const [costRange, amounts] = [pick(1, 3, 1000), pick(2, 10, 1000)];
  const supply = new Float64Array(nodeCount);
  for (let pairs = below(nodeCount); pairs > 0; pairs--) {
    const amount = below(amounts);
    supply[below(nodeCount)] += amount;
    supply[below(nodeCount)] -= amount;
  }
  const cost = Float64Array.from({ length }, () => lowestCost + below(costRange));
  return {
    math: WHOLE_DOUBLES,
    nodeCount,
    supply,
    tail: Int32Array.from({ length }, () => below(nodeCount)),
    head: Int32Array.from({ length }, () => below(nodeCount)),
    capacity: cost.map(() => (lowestCost >= 0 && below(6) === 0 ? Infinity : below(amounts))),
    costs: { math: WHOLE_DOUBLES, cost },
    isFixed: new Uint8Array(length),
  };
}

/** An assignment as people write one: with supplies or with explicit terminals, and with its edges in any order. */
function randomAssignment(seed: number) {
  const { random, below, pick } = drawFrom(seed);
  const workers = 2 + below(45);
  const jobs = pick(workers, 2 + below(45));
  const [unit, range, lowest, share] = [pick(1, 1, 5), pick(1, 4, 1000, 1e9), pick(0, -500), pick(1, 1, 0.5, 0.12)];
  const hasSupplies = pick(true, false);
  const toll = pick(0, 30);
  const lines = hasSupplies ? [] : ['source s', 'sink t'];
  for (let i = 0; i < workers; i++)
    lines.push(hasSupplies ? `source w${i}; node w${i} ${unit}` : `s -> w${i} ${unit} cost ${below(toll)}`);
  for (let j = 0; j < jobs; j++)
    lines.push(hasSupplies ? `sink j${j}; node j${j} ${unit}` : `j${j} -> t ${unit} cost ${below(toll)}`);
  const cells = [];
  for (let i = 0; i < workers; i++) {
    for (let j = 0; j < jobs; j++) {
      if (random() < share || i === j % workers || (j === i % jobs && below(4) > 0))
        cells.push(`w${i} -> j${j} ${pick('inf', `${unit}`)} cost ${lowest + below(range)}`);
    }
  }
  for (let i = 0; i < workers; i++) cells.push(`w${i} -> j${below(jobs)} ${unit} cost ${range}`);
  return {
    text: [...lines, ...pick(cells, shuffle([...cells], random))].join('\n'),
    value: unit * Math.min(workers, jobs),
  };
}

describe('the methods for large cheapest flows', () => {
  it('dual simplex proves its flow cheapest, and calls infeasible what the primal method does', () => {
    const outcomes = new Set<string>();
    forAll(seeds, 600, (seed) => {
      const problem = randomTransshipment(seed, 0);
      const [dual, primal] = [dualSimplex(problem, 1e6), networkSimplex(problem)];
      assert.equal(
        typeof dual === 'string' ? dual : provenCost(problem, dual),
        primal ? provenCost(problem, primal) : 'infeasible',
      );
      outcomes.add(typeof dual);
    });
    assert.equal(outcomes.size, 2);
  });

  it('dual simplex gives up when its budget is used', () => {
    assert.equal(dualSimplex(toSend(problemOf('s -> a 2 cost 1; a -> b 2 cost 1; b -> t 2 cost 1'), 2), 10), 'gave up');
  });

  it('primal simplex finds the same cost from a tree of shortest paths', () =>
    forAll(seeds, 400, (seed) => {
      const problem = randomTransshipment(seed, seed % 2 === 0 ? 0 : -2);
      const [plain, fromPaths] = [false, true].map((start) => networkSimplex(problem, start));
      assert.equal(fromPaths && provenCost(problem, fromPaths), plain && provenCost(problem, plain));
    }));

  it('the auction proves its assignment cheapest, and gives up only when there is none', () => {
    forAll(seeds, 100, (seed) => {
      const { text, value } = randomAssignment(seed);
      const problem = problemOf(text);
      const plain = toSend(problem, value);
      const [auction, primal] = [cheapestAssignment(problem, recogniseAssignment(problem)!), networkSimplex(plain)];
      assert.equal(auction && provenCost(plain, auction), primal && provenCost(plain, primal));
    });
    const crowded = problemOf('s -> a 1; s -> b 1; x -> t 1; y -> t 1; a -> x 1 cost 1; b -> x 1 cost 2');
    assert.equal(cheapestAssignment(crowded, recogniseAssignment(crowded)!), undefined);
  });

  it('takes no other problem for an assignment', () => {
    const pairs = 'source s; sink t; s -> a 2; s -> b 2; x -> t 2; y -> t 2; a -> x 2 cost 1; b -> y 2 cost 1';
    assert.ok(recogniseAssignment(problemOf(pairs)));
    const others = [
      'a -> y 1',
      'a -> b 2',
      'x -> a 2',
      'x -> y 2',
      's -> t 2',
      's -> a 2',
      'a -> t 2',
      's -> x 2',
      't -> a 2',
      'x -> s 2',
      'a -> z 2',
      'z -> x 2',
      'z -> t 3',
      'a -> y 1..2',
      'a -- y 2',
    ];
    for (const edge of others) assert.equal(recogniseAssignment(problemOf(`${pairs}; ${edge}`)), undefined, edge);
  });

  it('tells a random network from a grid', async () => {
    for (const [family, expected] of [
      ['sparse', true],
      ['grid', false],
    ] as const) {
      const { network } = await readInput({ name: 'a.min', content: dimacsMin(family, 12_000, 1).join('') });
      const graph = { ...network, nodeCount: network.names.length };
      assert.equal(hasShortPaths(graph, new Uint8Array(network.tail.length)), expected);
    }
  });

  it('give the least cost that the primal method finds with big integers', async () => {
    for (const family of Object.keys(COST_FAMILIES) as (keyof typeof COST_FAMILIES)[]) {
      const text = dimacsMin(family, 7000, 1).join('');
      const costs = [];
      for (const content of [text, text.replace(/^a .*/gm, `$&${'0'.repeat(20)}`)])
        costs.push(amountText(optimal((await readInput({ name: 'a.min', content })).network).cost!));
      assert.equal(BigInt(costs[0]) * 10n ** 20n, BigInt(costs[1]), family);
    }
  });

  it('solve a large matrix whose rows cannot all be assigned, or whose costs are too large for the auction', () => {
    const size = 90;
    const matrix = (cost: (i: number, j: number) => number | undefined) => {
      const nodes = [...Array(size).keys()];
      const cells = nodes.flatMap((i) =>
        nodes.flatMap((j) => (cost(i, j) ? `w${i} -> j${j} inf cost ${cost(i, j)}` : [])),
      );
      const solution = solve(
        networkOf([...nodes.map((i) => `source w${i}; node w${i} 1; sink j${i}; node j${i} 1`), ...cells].join('\n')),
      );
      return solution.status === 'optimal' && `${amountText(solution.value)} for ${amountText(solution.cost!)}`;
    };
    assert.equal(
      matrix((i, j) => (i < 3 && j > 0 ? undefined : 7)),
      '88 for 616',
    );
    assert.equal(
      matrix((i, j) => 2e12 + Math.abs(i + j - size + 1)),
      '90 for 180000000000000',
    );
  });
});
