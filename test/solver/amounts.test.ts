import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readFlowText } from '../../src/language/read-flow';
import { amountText, toNumber } from '../../src/network/amount-text';
import { ONE } from '../../src/network/exact';
import { ANY_AMOUNT } from '../../src/network/send';
import { resultText } from '../../src/presentation/sentences/result';
import { costsFrom, solve } from '../../src/solver';
import { certifyAmount } from '../../src/solver/cheapest/best-amount';
import { cheapestFast } from '../../src/solver/cheapest/engine';
import { reduce } from '../../src/solver/stepped/run';
import { check } from '../../src/tasks/solve';
import { forAll, lines, networkOf, optimal } from '../support';
import { COST_ALGORITHMS, leastCosts, outcome, pricedModels, pricedText, type PricedModel } from './priced-models';

const PROFIT = 's -> m 10 cost 2; m -> t 4 cost -5; m -> t 2 cost -2; m -> t 9 cost -1';

/** Small networks in which what leaves a source is cheaper, so that some amounts earn and others do not. */
const models = pricedModels(5, 8, 3, ['terminals', 'limits', 'undirected', 'lower']).map((model): PricedModel => ({
  ...model,
  send: undefined,
  costs: model.edges.map(
    ({ from, undirected }, edge) => model.costs[edge] - (model.sources.includes(from) && !undirected ? 4 : 0),
  ),
}));

/** The entry with the least cost, and of those the smallest amount. */
const bestOf = (costs: Iterable<[number, number]>) => [...costs].sort((a, b) => a[1] - b[1] || a[0] - b[0]).at(0);

describe('the amount to send', () => {
  for (const algorithm of COST_ALGORITHMS) {
    it(`by ${algorithm} is the smallest of the cheapest that trying every flow finds`, () => {
      const kinds = { infeasible: 0, inside: 0, tied: 0 };
      const ranges = fc.tuple(fc.constantFrom(0, 0, 0, 1, 2), fc.constantFrom(1, 2, Infinity, Infinity));
      forAll(fc.tuple(models, fc.noBias(ranges)), 500, ([model, [least, width]]) => {
        const allowed = [...leastCosts(model)].filter(([value]) => least <= value && value <= least + width);
        const best = bestOf(allowed);
        const text = `${pricedText(model)}send ${least}..${width === Infinity ? 'inf' : least + width}`;
        assert.equal(outcome(text, algorithm), best ? `${best[0]} for ${best[1]}` : 'infeasible');
        if (!best) return kinds.infeasible++;
        kinds.inside += Number(best[0] > least && allowed.some(([value]) => value > best[0]));
        kinds.tied += Number(allowed.filter(([, cost]) => cost === best[1]).length > 1);
      });
      assert.ok(Math.min(...Object.values(kinds)) > 15, JSON.stringify(kinds));
    });
  }

  it('is the same by all three on larger networks, also with huge and irrational costs', () => {
    const statuses = new Set<string>();
    forAll(pricedModels(12, 26, 30), 150, (model) => {
      const text = (unit?: string) => `${pricedText({ ...model, send: undefined }, unit)}send any`;
      const outcomes = COST_ALGORITHMS.map((algorithm) => outcome(text(), algorithm));
      assert.equal(new Set(outcomes).size, 1, String(outcomes));
      for (const unit of ['1e30', 'sqrt(2)'])
        assert.equal(outcome(text(unit), 'fast').split(' ')[0], outcomes[0].split(' ')[0]);
      statuses.add(outcomes[0]);
    });
    assert.ok(statuses.has('unbounded') && statuses.has('infeasible') && statuses.size > 30);
  });

  it('is offered exactly when less than the maximum is cheaper', () => {
    let offered = 0;
    forAll(models, 400, (model) => {
      const costs = leastCosts(model);
      const best = bestOf(costs);
      const hasNegative = [...model.costs, ...model.nodeCosts].some((cost) => cost < 0);
      const isCheaper = best !== undefined && hasNegative && best[1] < costs.get(Math.max(...costs.keys()))!;
      const warning = check(readFlowText(pricedText(model))).find(({ code }) => code === 'cheaper-to-send-less');
      assert.equal(warning !== undefined, isCheaper);
      if (warning) assert.match(warning.message.replaceAll('−', '-'), RegExp(`of ${best![0]} costs ${best![1]},`));
      offered += Number(isCheaper);
    });
    assert.ok(offered > 40, `only ${offered} networks had the offer`);
  });

  it('can be a fraction, a root or huge', () => {
    assert.equal(outcome(`${PROFIT}; send 1/3..2/3`, 'fast'), '2/3 for -2');
    assert.equal(outcome(`${PROFIT}; send 0..sqrt(2)`, 'fast'), 'sqrt(2) for -3 * sqrt(2)');
    assert.equal(outcome('s -> t inf cost -1; send 1..1e30', 'fast'), `1${'0'.repeat(30)} for -1${'0'.repeat(30)}`);
  });

  it('is unbounded along an unlimited route that earns, and only then', () => {
    const network = networkOf('s -> a inf cost 1; a -> t inf cost -3; send any');
    assert.match(resultText(network, solve(network)), /each unit sent along s → a → t costs .2, and nothing limits/);
    assert.equal(outcome('s -> t inf cost 0; s -> t 2 cost -1; send any', 'fast'), '2 for -2');
  });

  it('gives the least flow that meets the lower bounds, and the heaviest matching of any size', () => {
    assert.equal(outcome('s -> a 9; s -> b 1..9; a -> b 2..9; a -> t 1..9; b -> t 9; send any', 'fast'), '4 for 0');
    const people = 'source a, b; sink x, y; node a 1; node b 1; node x 1; node y 1; send any';
    assert.equal(outcome(`${people}; a -> x 1 cost -9; a -> y 1 cost -2; b -> x 1 cost -3`, 'fast'), '1 for -9');
  });

  it('is settled before the shares', () => {
    const text = 'sink a, b; s -> m 9; m -> a 4 cost -2; m -> b 4 cost 1; send any; share equal';
    assert.equal(outcome(text, 'fast'), '4 for -2');
  });

  it('has a certificate that rejects any other amount', () => {
    const reduction = reduce(networkOf(PROFIT), 'fast');
    const certify = (amount: number) =>
      certifyAmount(reduction.problem, cheapestFast(reduction, amount)!, { ...ONE, a: BigInt(amount) }, ANY_AMOUNT);
    certify(4);
    assert.throws(() => certify(3), /sending more is cheaper/);
    assert.throws(() => certify(5), /sending less is as cheap/);
  });

  it('comes with the least cost of each larger amount', () => {
    forAll(models, 150, (model) => {
      const costs = leastCosts(model);
      if (costs.size === 0) return;
      const network = networkOf(`${pricedText(model)}send any`);
      const curve = costsFrom(network, optimal(network).value);
      for (const { value, cost } of curve) assert.equal(toNumber(cost), costs.get(toNumber(value)));
      assert.equal(toNumber(curve.at(-1)!.value), Math.max(...costs.keys()));
    });
    const endless = networkOf(lines('s -> t 3 cost -1; s -> t inf cost 2; send any'));
    assert.deepEqual(
      costsFrom(endless, optimal(endless).value).map(({ value, cost }) => [value, cost].map(amountText).join(' ')),
      ['3 -3', '6 3'],
    );
  });
});
