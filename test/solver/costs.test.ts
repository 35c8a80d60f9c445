import assert from 'node:assert/strict';
import { evaluateText } from '../../src/language/values';
import { WHOLE_DOUBLES } from '../../src/network/arithmetic';
import { withoutCosts } from '../../src/network/costs';
import { finite, INF, multiply } from '../../src/network/exact';
import { frameAt } from '../../src/presentation/frame';
import { SearchFrames } from '../../src/presentation/search-frames';
import { resultText } from '../../src/presentation/sentences/result';
import { Replay, solve } from '../../src/solver';
import { certifyCheapest } from '../../src/solver/cheapest/certificate';
import { forAll, networkOf, optimal, texts } from '../support';
import { cheapestByBruteForce, COST_ALGORITHMS, outcome, pricedModels, pricedText } from './priced-models';

describe('the cheapest flow', () => {
  for (const algorithm of COST_ALGORITHMS) {
    it(`by ${algorithm} is what trying every flow finds`, () => {
      const seen = new Set<string>();
      forAll(pricedModels(5, 8, 3, ['terminals', 'limits', 'undirected', 'lower']), 500, (model) => {
        const expected = cheapestByBruteForce(model);
        assert.equal(outcome(pricedText(model), algorithm), expected);
        seen.add(expected);
      });
      assert.ok(seen.size > 60 && seen.has('infeasible'));
    });

    it(`by ${algorithm} is exact with huge, fractional and irrational costs`, () =>
      forAll(pricedModels(7, 14, 9), 60, (model) => {
        const plain = solve(networkOf(pricedText(model)), { algorithm });
        for (const unit of ['1e30', '(1/7)', 'sqrt(2)']) {
          const scaled = solve(networkOf(pricedText(model, unit)), { algorithm });
          assert.equal(scaled.status, plain.status);
          if (plain.status === 'optimal' && scaled.status === 'optimal')
            assert.deepEqual(scaled.cost, multiply(plain.cost!, finite(evaluateText(unit)!)));
        }
      }));
  }

  it('is the same by all three, unbounded networks too', () => {
    const statuses = new Set<string>();
    forAll(pricedModels(14, 40, 30), 400, (model) => {
      const outcomes = COST_ALGORITHMS.map((algorithm) => outcome(pricedText(model), algorithm));
      assert.equal(new Set(outcomes).size, 1, String(outcomes));
      statuses.add(outcomes[0]);
    });
    assert.ok(statuses.has('unbounded') && statuses.has('infeasible'));
  });

  it('has steps that add up to it, can all be told, and whose searches repeat', () =>
    forAll(pricedModels(7, 14, 9), 150, (model) => {
      const network = networkOf(pricedText(model));
      for (const algorithm of ['cheapest-path', 'cycle-cancelling'] as const) {
        const solution = solve(network, { algorithm, recordSteps: true });
        if (solution.status !== 'optimal') return;
        const replay = new Replay(network, solution.trace!);
        assert.deepEqual(
          [replay.valueAt(replay.length), replay.costAt(replay.length)],
          [solution.value, solution.cost],
        );
        for (let index = 0; index < replay.length; index++) {
          assert.doesNotMatch(frameAt(replay, index + 1).sentence, /undefined/);
          const search = new SearchFrames(replay, index);
          const walked = search
            .stateAfter(search.length)
            .pathTo()
            .flatMap(({ hop }) => [hop.from, hop.to]);
          const { kind, nodes } = replay.summary(index);
          assert.deepEqual(
            walked.filter((node, i) => node !== walked[i - 1]),
            kind === 'cancel' ? [] : nodes,
          );
        }
      }
    }));

  it('reports the maximum flow when it is stopped, whatever was to be sent', () => {
    let stoppedWithSend = 0;
    forAll(pricedModels(7, 14, 9), 300, (model) => {
      const network = networkOf(pricedText(model));
      const stopped = solve(network, { algorithm: 'cycle-cancelling', maxSteps: 0 });
      if (stopped.status !== 'stopped') return;
      const whole = solve(withoutCosts(network), { algorithm: 'fast' });
      assert.deepEqual(stopped.maximum, whole.status === 'optimal' ? whole.value : INF);
      if (network.send) stoppedWithSend++;
    });
    assert.ok(stoppedWithSend > 10);
  });

  it('drops a cycle that is free, and keeps one with a negative cost', () => {
    const flows = (cost: number) =>
      texts(
        optimal(networkOf(`s -> t 1 cost 1; a -> b 2/2 cost 3; b -> a 2/2 cost ${cost}`), {
          algorithm: 'cheapest-path',
        }).flow,
      );
    assert.deepEqual(
      [flows(-3), flows(-4)],
      [
        ['1', '0', '0'],
        ['1', '2', '2'],
      ],
    );
  });

  it('has a cut only when it is a maximum flow', () =>
    assert.deepEqual(
      [3, 4].map((send) => optimal(networkOf(`send ${send}; s -> t 4 cost 1`)).cut !== undefined),
      [false, true],
    ));

  it('says why an amount cannot be sent, before it says that the cost is unbounded', () => {
    const why = (text: string) => resultText(networkOf(text), solve(networkOf(text)));
    const cycle = 'a -> b inf cost 1; b -> a inf cost -3';
    assert.equal(
      why(`send 5; s -> t 4; ${cycle}`),
      'A flow of 5 cannot be sent: at most 4 can get from {s} to a sink.',
    );
    assert.equal(why('send 1; s -> t 2..4'), 'A flow of 1 cannot be sent: the lower bounds force at least 2 into {t}.');
    assert.match(why(`send 0; ${cycle}`), /round (a → b → a|b → a → b) costs −2, and nothing limits/);
  });

  it('is refused by its certificate if it is not the cheapest', () => {
    const network = networkOf('send 1; s -> t 1 cost 1; s -> t 1 cost 2');
    const check = (flow: number[], price: number) => () =>
      certifyCheapest(network, WHOLE_DOUBLES, flow, WHOLE_DOUBLES, {
        entry: [0, price],
        exit: [0, price],
        source: 0,
        sink: price,
      });
    check([1, 0], 1)();
    for (const price of [0, 1, 2, 3]) assert.throws(check([0, 1], price), /a cheaper flow exists/);
  });
});
