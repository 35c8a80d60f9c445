import assert from 'node:assert/strict';
import * as library from '../../src';
import { dimacsMin } from '../../scripts/bench/cost-families';
import { amountText, toNumber } from '../../src/network/amount-text';
import { INF, subtract } from '../../src/network/exact';
import type { Network } from '../../src/network/network';
import { shadowPrices, solve } from '../../src/solver';
import { solveForChat } from '../../src/tasks/chat-tool';
import { readInput } from '../../src/tasks/read';
import { analysedOutcome, solveInput } from '../../src/tasks/solve';
import { writeResult } from '../../src/tasks/write';
import { forAll, lines, networkOf, optimal } from '../support';
import { COST_ALGORITHMS, leastCosts, pricedModels, pricedText } from './priced-models';

/** Widening either of the first two edges alone saves nothing, although an optimal dual may price one of them. */
const SERIES = lines('s -> a 2 cost 1; a -> t 2 cost 1; s -> t 3 cost 4; s -> t 5 cost 7; ');

/** The next unit's cost, and then the savings of the edges and of the nodes. */
function figures(network: Network, algorithm = 'fast') {
  const { nextUnit, edges, nodes } = shadowPrices(network, optimal(network, { algorithm }));
  return [nextUnit, ...[...edges, ...nodes].map(({ saving }) => saving)].map(amountText).join(' ');
}

describe('prices', () => {
  // With whole numbers the least cost is linear between one whole capacity or amount and the next.
  it('are what trying every flow finds with one more unit', () => {
    const seen = { edges: 0, nodes: 0, nextUnits: 0 };
    forAll(pricedModels(5, 7, 2, ['terminals', 'limits', 'undirected', 'lower']), 600, (model) => {
      const network = networkOf(pricedText(model));
      const solution = solve(network);
      if (solution.status !== 'optimal') return;
      const prices = shadowPrices(network, solution);
      const value = toNumber(prices.value);
      const costs = leastCosts(model);
      const savedBy = (change: Partial<typeof model>) =>
        costs.get(value)! - leastCosts({ ...model, ...change }).get(value)!;
      const savings = {
        edges: model.edges.map((edge, i) =>
          savedBy({ edges: model.edges.with(i, { ...edge, capacity: Number(edge.capacity) + 1 }) }),
        ),
        nodes: model.limits.map(([node, limit], i) => savedBy({ limits: model.limits.with(i, [node, limit + 1]) })),
      };
      for (const kind of ['edges', 'nodes'] as const) {
        assert.deepEqual(
          prices[kind].map(({ saving }) => toNumber(saving)),
          savings[kind],
        );
        seen[kind] += Number(savings[kind].some((saving) => saving > 0));
      }
      const { nextUnit } = prices;
      assert.equal(nextUnit === INF ? undefined : costs.get(value)! + toNumber(nextUnit), costs.get(value + 1));
      seen.nextUnits += Number(nextUnit !== INF);
    });
    assert.ok(Math.min(...Object.values(seen)) > 10, JSON.stringify(seen));
  });

  it('are what solving again finds in larger networks with many ties', async () => {
    for (const family of ['sparse', 'grid'] as const) {
      const content = dimacsMin(family, 300, 1).join('');
      const { network: read } = await readInput({ name: 'a.min', content });
      const small = read.capacity.units.map((units) => 1 + (units % 2));
      const whole = { ...read, send: undefined, capacity: { ...read.capacity, units: small } };
      const { value, cost } = optimal(whole, { algorithm: 'fast' });
      const network = { ...whole, send: value };
      const expected = Array.from(small, (units, edge) => {
        const capacity = { ...network.capacity, units: small.with(edge, units + 1) };
        return subtract(cost!, optimal({ ...network, capacity }, { algorithm: 'fast' }).cost!);
      });
      const { edges } = shadowPrices(network, optimal(network, { algorithm: 'fast' }));
      assert.deepEqual(
        edges.map(({ saving }) => saving),
        expected,
      );
      assert.ok(expected.filter(({ a }) => a > 0n).length > 5);
    }
  });

  it('are the same under every algorithm, and exact', () => {
    for (const algorithm of COST_ALGORITHMS)
      assert.equal(figures(networkOf(`${SERIES}send 6`), algorithm), '7 0 0 3 0');
    assert.equal(
      figures(networkOf('s -> t 1 cost (1/3); s -> t 2 cost (sqrt(4) + 1e20); send 1')),
      `1${'0'.repeat(19)}2 0 0`,
    );
    assert.equal(figures(networkOf('s -> t 1; s -> t 2 cost (sqrt(2)); send 2')), 'sqrt(2) sqrt(2) 0');
  });

  it('leave each sink its share', () => {
    const text = 'sink a, b; node a 4; s -> m 9; m -> a 9 cost 1; m -> b 2 cost 2; m -> b 9 cost 5; share equal';
    assert.equal(figures(networkOf(`${text}; send 7`)), '1 0 0 3 0 0');
    assert.equal(figures(networkOf(`${text}; send 8`)), '5 0 0 3 0 0');
  });

  it('are for the amount sent, beside the analysis of the maximum flow', async () => {
    const { value, edges, prices } = library.analyze(await library.read(`${SERIES}send 6`));
    assert.deepEqual([value, edges![2].gain, prices!.value, prices!.cost], ['10', 'inf', '6', '23']);
    assert.deepEqual(prices!.edges[2], { from: 's', to: 't', capacity: '3', flow: '3', saving: '3' });
    assert.equal(library.analyze(await library.read(`${SERIES}send 11`)).prices, undefined);
    assert.equal(library.analyze(await library.read('s -> t 1')).prices, undefined);
  });

  it('are there also when the status says that there is no maximum flow', async () => {
    for (const [text, expected] of [
      ['s -> t 1; s -> t inf cost 2; send 3', 'unbounded'],
      ['a -> b 1 cost -3; b -> a 5 cost 1; send 0', 'invalid'],
    ]) {
      const { status, routes, prices } = library.analyze(await library.read(lines(text)));
      assert.deepEqual([status, routes, prices!.edges[0].saving], [expected, undefined, '2']);
    }
  });

  it('are in the CSV of the analysis', async () => {
    const csv = async (content: string) => {
      const report = await solveInput({ name: 'a.flow', content: lines(content) }, { withAnalysis: true });
      return [...(await writeResult(analysedOutcome(report), 'analysis'))!.lines].slice(0, 2);
    };
    assert.deepEqual(await csv(`${SERIES}send 6`), [
      'kind,from,to,capacity,flow,gain,loss,in_minimum_cuts,flow_sent,saving',
      'edge,s,t,5,5,inf,5,every,1,0',
    ]);
    assert.deepEqual(await csv('source a, b; node a 1; a -> t inf; b -> t inf cost 2; send 3'), [
      'kind,from,to,capacity,flow_sent,saving',
      'node,a,,1,1,2',
    ]);
  });

  it('reach a language model', async () => {
    const { advice, prices } = JSON.parse(await solveForChat(`${SERIES}send 6`));
    assert.equal(
      advice,
      'Sending 6 costs 23. For that amount, widening s → t saves the most: 3 per added unit. One more unit would cost 7.',
    );
    assert.deepEqual([prices.nextUnit, prices.edges[2].saving], ['7', '3']);
  });
});
