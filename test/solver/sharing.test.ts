import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { ALGORITHM_NAMES } from '../../src/network/algorithms';
import { amountText, toNumber } from '../../src/network/amount-text';
import { arithmeticFor } from '../../src/network/arithmetic';
import { ZERO } from '../../src/network/exact';
import { demandsOf, shortageText } from '../../src/presentation/demands';
import { analyze, sinkGroups, sinkRanges, solve, terminalShares } from '../../src/solver';
import { Reduction } from '../../src/solver/reduction';
import { certifyFair } from '../../src/solver/sharing/certificate';
import { eachFlow, modelText, richModels, type Model } from '../models';
import { forAll, names, networkOf, optimal } from '../support';

const TOWNS = 'sink a, b, c; node a 10; node b 6; node c 4; s -> m 12; m -> a 10; m -> b 3; m -> c 9';

function received(text: string, algorithm = 'auto') {
  const network = networkOf(text);
  const { flow } = optimal(network, { algorithm });
  return terminalShares(network, flow, network.sinks).map(({ amount }) => amountText(amount));
}

/** Networks with three sinks, most of which have a demand, and perhaps an amount to send. */
const models = fc
  .tuple(
    richModels(6, 8, 3, ['limits', 'undirected', 'lower']).filter(({ nodeCount }) => nodeCount > 3),
    fc.array(fc.noBias(fc.constantFrom(0, 1, 2, 2, 3, 4, Infinity)), { minLength: 3, maxLength: 3 }),
    fc.option(fc.noBias(fc.nat(3)), { nil: undefined, freq: 2 }),
  )
  .map(([model, demands, send]) => {
    const sinks = [3, 2, 1].map((back) => model.nodeCount - back);
    const limits = [
      ...model.limits.filter(([node]) => !sinks.includes(node)),
      ...sinks.map((sink, i) => [sink, demands[i]]),
    ];
    const text = modelText({ ...model, sinks, limits } as Model) + (send === undefined ? '' : `send ${send}\n`);
    return { model: { ...model, sinks, limits } as Model, demands, send, text };
  });

/** What the sinks get in each whole-number flow of the given value, or of the largest. */
function divisions(model: Model, send?: number) {
  const all: [number, number[]][] = [];
  eachFlow(model, Infinity, (value, _, used) => all.push([value, model.sinks.map(used)]));
  const wanted = send ?? all.reduce((most, [value]) => Math.max(most, value), 0);
  return all.filter(([value]) => value === wanted).map(([, amounts]) => amounts);
}

const SUBSETS = [[0], [1], [2], [0, 1], [0, 2], [1, 2], [0, 1, 2]];
const totalOf = (amounts: number[], subset: number[]) => subset.reduce((total, i) => total + amounts[i], 0);

describe('who goes short', () => {
  it('has the groups and the ranges that trying every flow gives', () => {
    let shared = 0;
    forAll(models, 400, ({ model, demands, send, text }) => {
      const all = divisions(model, send);
      if (all.length === 0) return assert.equal(solve(networkOf(text)).status, 'infeasible');
      const network = networkOf(text);
      const { flow } = optimal(network);
      const ranges = sinkRanges(network, flow);
      const amountsOf = (i: number) => all.map((amounts) => amounts[i]);
      assert.deepEqual(
        ranges.map(({ least, most }) => [least, most].map(toNumber)),
        [0, 1, 2].map((i) => [Math.min(...new Set(amountsOf(i))), Math.max(...new Set(amountsOf(i)))]),
      );
      // A sink's group is the smallest set around it whose total never changes.
      const fixed = SUBSETS.filter((subset) => new Set(all.map((amounts) => totalOf(amounts, subset))).size === 1);
      const atRisk = [0, 1, 2].filter((i) => amountsOf(i).some((amount) => amount < demands[i]));
      const expected = new Set(atRisk.map((i) => fixed.find((subset) => subset.includes(i))!.join()));
      const groups = sinkGroups(network, flow, ranges);
      assert.deepEqual(
        new Set(groups.map(({ sinks }) => sinks.map((sink) => network.sinks.indexOf(sink)).join())),
        expected,
      );
      shared += Number(groups.some(({ sinks }) => sinks.length > 1));
    });
    assert.ok(shared > 40, `only ${shared} networks had a shared shortfall`);
  });

  it('is the same in the valley under every algorithm', () => {
    const network = networkOf(readFileSync('examples/valley-water.flow', 'utf8'));
    for (const algorithm of ALGORITHM_NAMES) {
      assert.equal(
        shortageText(network, demandsOf(network, optimal(network, { algorithm }))!),
        'Ferry, Holt, Ivel, Kirk, Lynn and Marsh share a shortfall of 115: together they get 330 of 445. Ashby, Brook, Carrow, Dunn, Elmley and Garth are always fully served.',
      );
    }
  });
});

describe('fair shares', () => {
  it('lie among the possible divisions, and no whole-number flow leads to a fairer one', () => {
    let fractional = 0;
    forAll(
      fc.tuple(models, fc.constantFrom('equal', 'proportional')),
      500,
      ([{ model, demands, send, text }, rule]) => {
        const all = divisions(model, send);
        if (all.length === 0 || (rule === 'proportional' && demands.includes(Infinity))) return;
        const network = networkOf(`${text}share ${rule}`);
        const shares = terminalShares(network, optimal(network).flow, network.sinks).map(({ amount }) =>
          toNumber(amount),
        );
        // The divisions are the convex hull of the whole-number ones, and the fair one is the point of it that minimises
        // Σ share² / weight. So it obeys each subset's bound, and no direction from it lowers that sum.
        for (const subset of SUBSETS)
          assert.ok(all.some((amounts) => totalOf(amounts, subset) >= totalOf(shares, subset) - 1e-9));
        const levels = shares.map((share, i) => (rule === 'equal' ? share : share / (demands[i] || 1)));
        for (const amounts of all)
          assert.ok(amounts.reduce((slope, amount, i) => slope + levels[i] * (amount - shares[i]), 0) > -1e-9);
        fractional += Number(shares.some((share) => !Number.isInteger(share)));
      },
    );
    assert.ok(fractional > 20, `only ${fractional} networks had fractional shares`);
  });

  it('pass their certificate on larger networks with many sinks, costs and unlimited edges', () => {
    forAll(
      fc.tuple(richModels(30, 90, 50, ['limits', 'undirected', 'inf', 'terminals']), fc.nat(3)),
      60,
      ([model, kind]) => {
        const sinks = Array.from({ length: model.nodeCount >> 1 }, (_, i) => model.nodeCount - 1 - i);
        const limits = [
          ...model.limits.filter(([node]) => !sinks.includes(node)),
          ...sinks.map((sink) => [sink, 7 + 3 * sink]),
        ];
        const text = `${modelText({ ...model, sinks, limits } as Model)}share ${kind & 1 ? 'equal' : 'proportional'}`;
        const priced = text.replace(/^n\d+ -.*/gm, (line) => `${line} cost ${line.length % 4}`);
        assert.deepEqual(received(kind & 2 ? priced : text, 'fast'), received(text, 'dinic'));
      },
    );
  });

  it('are the same under every algorithm', () => {
    for (const algorithm of ALGORITHM_NAMES) {
      assert.deepEqual(received(`${TOWNS}; share equal`, algorithm), ['5', '3', '4']);
      assert.deepEqual(received(`${TOWNS}; share proportional`, algorithm), ['45/7', '3', '18/7']);
    }
  });

  it('are exact with huge amounts and with roots', () => {
    const thirds = (supply: string) =>
      received(`sink a, b, c; share equal; s -> m ${supply}; m -> a inf; m -> b inf; m -> c 0.5`);
    assert.deepEqual(thirds('1e30'), [`4${'9'.repeat(29)}.75`, `4${'9'.repeat(29)}.75`, '0.5']);
    assert.deepEqual(thirds('(sqrt(2))'), Array(3).fill('sqrt(2) / 3'));
    assert.deepEqual(thirds('2e14'), ['99999999999999.75', '99999999999999.75', '0.5']);
  });

  it('are settled before costs', () => {
    const text =
      'sink a, b; node a 6; node b 6; share equal; s -> m 7; m -> a 6 cost 1; m -> b 3 cost 2; m -> b 6 cost 5';
    assert.deepEqual([received(text), amountText(optimal(networkOf(text)).cost!)], [['3.5', '3.5'], '12']);
  });

  it('are in the analysis, beside the ranges and the flow that was asked for', () => {
    const network = networkOf(`${TOWNS}; share equal`);
    const { sinks } = analyze(network, optimal(network));
    assert.deepEqual(
      sinks.map(({ node, amount, least, most, fair }) =>
        [...names(network, [node]), ...[amount, least, most, fair].map(amountText)].join(' '),
      ),
      ['a 5 5 10 45/7', 'b 3 0 3 3', 'c 4 0 4 18/7'],
    );
  });

  it('have a certificate that rejects an unfair flow', () => {
    const network = networkOf('sink a, b; s -> m 4; m -> a 9; m -> b 9');
    const reduction = new Reduction(network, arithmeticFor(network));
    const levels = { levels: [{ ...ZERO, a: 2n }], levelIndex: new Int32Array(reduction.problem.nodeCount) };
    certifyFair(reduction, [4, 2, 2], 'equal', levels);
    assert.throws(() => certifyFair(reduction, [4, 3, 1], 'equal', levels), /a fairer flow exists/);
  });
});
