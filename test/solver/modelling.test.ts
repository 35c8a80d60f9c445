import assert from 'node:assert/strict';
import fc from 'fast-check';
import { ALGORITHM_NAMES } from '../../src/network/algorithms';
import { amountText } from '../../src/network/amount-text';
import { arithmeticFor } from '../../src/network/arithmetic';
import { compare } from '../../src/network/exact';
import { problemText } from '../../src/presentation/sentences/result';
import { solve } from '../../src/solver';
import { certifyCut, certifyFlow } from '../../src/solver/certificate';
import { bruteForce, FEATURES, modelText, richModels } from '../models';
import { answer, forAll, networkOf, optimal, SIX_NODES, texts } from '../support';

function whyNot(text: string) {
  const network = networkOf(text);
  const solution = solve(network);
  assert.notEqual(solution.status, 'optimal');
  return problemText(network, solution as never);
}

describe('reductions', () => {
  for (const features of [...FEATURES.map((feature) => [feature]), FEATURES]) {
    it(`agree with brute force under every algorithm: ${features.join(', ')}`, () => {
      forAll(richModels(5, 6, 2, features), features.length > 1 ? 600 : 120, (model) => {
        fc.pre(model.edges.filter(({ capacity }) => capacity === Infinity).length <= 2);
        const [network, expected] = [networkOf(modelText(model)), bruteForce(model)];
        for (const algorithm of ALGORITHM_NAMES) {
          const solution = solve(network, { algorithm });
          assert.equal(
            solution.status === 'optimal' ? amountText(solution.value) : solution.status,
            expected,
            algorithm,
          );
          if (solution.status === 'infeasible')
            assert.ok(
              solution.proof.nodes.length > 0 && compare(solution.proof.required, solution.proof.available) > 0,
            );
        }
      });
    });
  }

  it('reach the same maximum from any legal starting flow', () => {
    forAll(fc.tuple(richModels(7, 14, 9), fc.nat(3)), 200, ([model, maxSteps]) => {
      const network = networkOf(modelText(model));
      const part = solve(network, { algorithm: 'worst-case', maxSteps, keepCycles: true });
      fc.pre('flow' in part);
      const flows = texts(part.flow);
      const started = modelText(model).replace(/^(\S+ -[->] \S+) /gm, (_, edge) => `${edge} ${flows.shift()}/`);
      for (const algorithm of ALGORITHM_NAMES)
        assert.deepEqual(answer(networkOf(started), { algorithm }), answer(network));
    });
  });

  it('give each written edge its own flow, signed if undirected', () => {
    assert.deepEqual(texts(optimal(networkOf('s->a 2; s->a 3; a->s 4; a->a 9; a->t 7')).flow), [
      '2',
      '3',
      '0',
      '0',
      '5',
    ]);
    assert.deepEqual(texts(optimal(networkOf('a -- s 4; a -- t 3')).flow), ['-3', '3']);
  });

  it('put a node’s capacity, a supply or a demand in the cut', () => {
    const { value, cutNodes, sourceSide } = answer(
      networkOf('source p, q; sink t, u; node p 2; node a 3; node u 1; p->t 9; q->a 9; a->t 9; q->u 9'),
    );
    assert.deepEqual(
      { value, cutNodes, sourceSide },
      { value: '6', cutNodes: ['p', 'a', 'u'], sourceSide: ['a', 'p', 'q'] },
    );
  });

  it('name the unlimited route', () =>
    assert.match(whyNot('source s, r; s->a inf; t -- a ∞; r->t 1'), /route s → a → t\./));

  it('prove infeasibility with a set and its numbers', () => {
    assert.match(whyNot('s->a 1; a->t 2..5'), /at least 2 must leave \{a\}, at most 1 can enter\./);
    assert.match(whyNot('s->a 4..5; a->t 1'), /at least 4 must enter \{a\}, at most 1 can leave\./);
    assert.match(
      whyNot('s->a 4..5; a->t 9; node a 3'),
      /at least 4 must enter \{a\}, at most 3 can leave\. That includes the capacity of a\./,
    );
  });

  it('take pointless cycles out of a flow, and keep those that a lower bound needs', () => {
    assert.deepEqual(texts(optimal(networkOf('s->t 1; a->b 2/5; b->c 2/5; c->a 2/5')).flow), ['1', '0', '0', '0']);
    assert.deepEqual(texts(optimal(networkOf('s->t 1; a->b 3/1..5; b->c 3/5; c->a 3/5')).flow), ['1', '1', '1', '1']);
  });
});

describe('the certificate', () => {
  const network = networkOf(`${SIX_NODES}node v4 12; s->t 1..1`);
  const math = arithmeticFor(network);
  const { flow, cut } = optimal(network);
  const changed = (changes: Record<number, number>) => Object.assign(flow.units.slice(), changes);

  it('accepts the answer', () => assert.equal(certifyFlow(network, math, flow.units), 24));
  it('rejects an overflow', () => assert.throws(() => certifyFlow(network, math, changed({ 2: 13 })), /overflows/));
  it('rejects a negative flow', () => assert.throws(() => certifyFlow(network, math, changed({ 3: -1 })), /backward/));
  it('rejects a leak', () => assert.throws(() => certifyFlow(network, math, changed({ 0: 11 })), /conserve/));
  it('rejects a missed lower bound', () =>
    assert.throws(() => certifyFlow(network, math, changed({ 9: 0 })), /lower bound/));
  it('rejects an overfull node', () =>
    assert.throws(
      () => certifyFlow(networkOf(`${SIX_NODES}node v4 10; s->t 1`), math, flow.units),
      /node \d overflows/,
    ));
  it('rejects a flow short of the cut', () => assert.throws(() => certifyCut(network, math, cut, 23), /differ/));
  it('rejects a cut that separates nothing', () =>
    assert.throws(() => certifyCut(network, math, { ...cut, reached: cut.reached.map(() => 0) }, 0), /differ/));
});
