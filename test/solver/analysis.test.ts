import assert from 'node:assert/strict';
import fc from 'fast-check';
import { FAMILIES } from '../../scripts/bench/families.mjs';
import { amountText, toNumber } from '../../src/network/amount-text';
import { adviceText, impactText, terminalLines, withoutDemands } from '../../src/presentation/sentences/impact';
import { analyze, ranked, solve, sourceSide, worstLosses, type Impact } from '../../src/solver';
import { readInput } from '../../src/tasks/read';
import { minimumSides, modelText, plainModels, richModels, type Model } from '../models';
import { forAll, FOUR_NODES, names, networkOf, optimal, SIX_NODES, texts } from '../support';

function analysed(text: string) {
  const network = networkOf(text);
  const solution = solve(network, { algorithm: 'fast' });
  fc.pre(solution.status === 'optimal');
  return { network, solution, ...analyze(network, solution) };
}

function afresh(model: Model) {
  const solution = solve(networkOf(modelText(model)));
  if (solution.status === 'optimal') return toNumber(solution.value);
  return solution.status === 'unbounded' ? Infinity : NaN;
}

function figures({ gain, loss }: Impact) {
  return [toNumber(gain), loss === 'infeasible' ? NaN : toNumber(loss)];
}

describe('analysis', () => {
  it('finds by bounds the same best upgrades and worst losses as by working out every edge', () => {
    forAll(
      fc.tuple(fc.oneof(plainModels(12, 36), richModels(8, 18, 9)), fc.integer({ min: 1, max: 4 })),
      1000,
      ([model, top]) => {
        const { network, solution, ...all } = analysed(modelText(model));
        const whole = withoutDemands(network, all);
        const part = analyze(network, solution as never, { top });
        for (const order of [ranked, worstLosses])
          assert.deepEqual(order(part).slice(0, top), order(whole).slice(0, top));
        assert.equal(ranked(part).length + part.leftOut, ranked(whole).length);
        assert.ok(ranked(part).length <= 2 * top);
      },
    );
  });

  for (const family of ['random-levels', 'rmf-wide', 'image-grid', 'dense-acyclic'] as const) {
    it(`finds the same leaders, and the largest routes, where a node’s surroundings are a small part: ${family}`, async () => {
      const { network } = await readInput({ name: 'a.max', content: [...FAMILIES[family](3500, 1).dimacs()].join('') });
      const solution = optimal(network);
      const [whole, part] = [undefined, 8].map((top) => analyze(network, solution, { top }));
      for (const order of [ranked, worstLosses]) assert.deepEqual(order(part).slice(0, 8), order(whole).slice(0, 8));
      assert.deepEqual(part.routes, whole.routes.slice(0, 300));
      assert.equal(part.routeCount, whole.routes.length);
    });
  }

  it('gives the six-node network’s gains and losses', () => {
    const { edges } = analysed(SIX_NODES);
    assert.deepEqual(
      edges.map(({ gain }) => amountText(gain)),
      ['0', '0', '1', '0', '0', '0', '0', '1', '2'],
    );
    assert.deepEqual(
      edges.map((edge) => figures(edge)[1]),
      [10, 11, 12, 0, 11, 0, 19, 7, 4],
    );
  });

  for (const [title, models] of [
    ['plain networks', plainModels(12, 36)],
    ['every modelling feature', richModels(8, 18, 9)],
    ['chains', richModels(12, 12, 9)],
  ] as const) {
    it(`agrees with solving afresh for every edge and node: ${title}`, () => {
      forAll(models, 250, (model) => {
        const { network, edges, nodes } = analysed(modelText(model));
        const value = afresh(model);
        edges.forEach((impact, i) => {
          const changed = (change: object) =>
            afresh({ ...model, edges: model.edges.with(i, { ...model.edges[i], ...change }) });
          assert.deepEqual(
            figures(impact),
            [changed({ capacity: Infinity }) - value, value - changed({ capacity: 0, lower: 0 })],
            `edge ${i}`,
          );
        });
        assert.equal(nodes.length, model.limits.length);
        for (const impact of nodes) {
          const [name] = names(network, [impact.id]);
          const changed = (limit: number) =>
            afresh({ ...model, limits: model.limits.map(([node, old]) => [node, `n${node}` === name ? limit : old]) });
          assert.deepEqual(figures(impact), [changed(Infinity) - value, value - changed(0)], name);
        }
      });
    });
  }

  it('says whether an edge is in every minimum cut, some or none, and finds the cut nearest the sink', () => {
    forAll(richModels(7, 12, 3, ['undirected', 'lower', 'inf']), 500, (model) => {
      const { network, edges, nearSink } = analysed(modelText(model));
      const sides = minimumSides(model);
      model.edges.forEach(({ from, to, undirected }, i) => {
        const count = sides.filter((has) => has(from) !== has(to) && (has(from) || undirected)).length;
        const ifInAny = count === sides.length ? 'every' : 'some';
        assert.equal(edges[i].inCut, count === 0 ? 'none' : ifInAny, `edge ${i}`);
      });
      const largest = [...Array(model.nodeCount).keys()].filter((node) => sides.some((has) => has(node)));
      assert.deepEqual(
        names(network, sourceSide(network, nearSink)).sort(),
        largest.map((node) => `n${node}`),
      );
    });
  });

  it('splits the flow into routes that add up, edge by edge', () => {
    forAll(richModels(9, 22, 9), 400, (model) => {
      const { network, solution, routes, cycles, sources, sinks } = analysed(modelText(model));
      const total = (parts: readonly { amount: never }[]) =>
        parts.reduce((sum, { amount }) => sum + toNumber(amount), 0);
      for (const parts of [routes, sources, sinks]) assert.equal(total(parts as never), toNumber(solution.value));
      for (const { nodes } of routes) {
        assert.ok(network.sources.includes(nodes[0]) && network.sinks.includes(nodes.at(-1)!));
        assert.equal(new Set(nodes).size, nodes.length);
      }
      for (const { edges } of cycles) assert.ok(edges.some((edge) => network.lower.has(edge)));
      texts(solution.flow).forEach((flow, edge) =>
        assert.equal(
          total([...routes, ...cycles].filter(({ edges }) => edges.includes(edge)) as never),
          Math.abs(Number(flow)),
        ),
      );
    });
  });

  it('agrees with solving afresh where single paths are too slow and the fast engine takes over', async () => {
    const { network } = await readInput({ name: 'a.max', content: [...FAMILIES.ak(300, 1).dimacs()].join('') });
    const solution = optimal(network);
    const valueWith = (edge: number, units: number) =>
      toNumber(
        optimal({ ...network, capacity: { ...network.capacity, units: network.capacity.units.with(edge, units) } })
          .value,
      );
    const value = toNumber(solution.value);
    analyze(network, solution).edges.forEach((impact, edge) =>
      assert.deepEqual(figures(impact), [valueWith(edge, Infinity) - value, value - valueWith(edge, 0)]),
    );
  });

  it('gives a negative loss to an edge whose lower bound turns flow back', () => {
    assert.deepEqual(analysed('s->a 1..2; a->s 2..4; a->t 1').edges.map(figures)[1], [0, -1]);
  });

  it('stays exact past doubles', () => {
    const { edges } = analysed('s->a 1e30; a->t (1e30 + 1/3); s->t sqrt(2)');
    assert.deepEqual(
      edges.map(({ gain }) => amountText(gain)),
      ['1/3', '0', 'inf'],
    );
  });

  it('puts the best upgrade first, and says why when there is none', () => {
    const six = analysed(SIX_NODES);
    assert.equal(adviceText(six.network, six), 'Best upgrade: widening v4 → t raises the maximum by up to 2.');
    assert.equal(
      impactText(ranked(six)[1]),
      'Widening it raises the maximum by up to 1. Losing it lowers the maximum by 12.',
    );
    const four = analysed(FOUR_NODES);
    assert.match(adviceText(four.network, four), /^No single upgrade helps: no capacity lies in every minimum cut/);
  });

  it('sets what each terminal ships against its supply', () => {
    const network = networkOf('source p, q; node p 2; p->t 9; q->t 3');
    assert.deepEqual(terminalLines(network, analyze(network, optimal(network)), 9), [
      'p ships 2 of its supply of 2.',
      'q ships 3.',
      'Another maximum flow may split the total differently among the sources.',
      't receives 5.',
    ]);
    assert.equal(terminalLines(network, analyze(network, optimal(network)), 1)[1], '1 more is not listed.');
  });
});
