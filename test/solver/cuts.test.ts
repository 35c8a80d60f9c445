import assert from 'node:assert/strict';
import fc from 'fast-check';
import { amountText } from '../../src/network/amount-text';
import { LIMITS } from '../../src/network/limits';
import type { Network } from '../../src/network/network';
import { cutSize, cutTree, globalCut, isMaximum, linkCut, matchingOf, minimumCuts, solve } from '../../src/solver';
import type { Cut, CutTree, SolveOptions } from '../../src/solver';
import { modelText, plainModels, richModels, type Model } from '../models';
import { forAll, names, networkOf, optimal } from '../support';

/** The oracles count in whole numbers. The product reads the same numbers as tenths, or as multiples of these units. */
const UNITS = ['0.1', '1e20', 'sqrt(2)'];
const unit = fc.constantFrom('0.1', ...UNITS);
const scaled = (amount: number | string, by: string) => (amount === Infinity ? 'inf' : `(${amount} * ${by})`);
const valueOf = (amount: number, by: string) =>
  amount === Infinity ? 'inf' : amountText(optimal(networkOf(`s -> t ${scaled(amount, by)}`)).value);

function networkIn(model: Model, by: string) {
  const text = modelText(model).replace(/(?<= |\.\.)\d+(?=\.\.|$)/gm, (amount) => scaled(amount, by));
  return networkOf(text);
}

const idOf = (network: Network, node: number) => Number(String(network.names[node]).slice(1));
const keyOf = (network: Network, cut: Cut) => [...cut.edges, ...names(network, cut.nodes).sort()].join(' ');

/** Tries every side for every node. A limited inner node has two halves, each with a side of its own. */
function everyMinimumCut({ nodeCount, edges, sources, sinks, limits }: Model) {
  const limitOf = new Map(limits);
  const split = [...limitOf.keys()].filter((node) => !sources.includes(node) && !sinks.includes(node));
  const found = new Map<number, Set<string>>();
  for (let bits = 0; bits < 2 ** (nodeCount + split.length); bits++) {
    const entry = (node: number) => ((bits >> node) & 1) === 1;
    const exit = (node: number) => entry(split.includes(node) ? nodeCount + split.indexOf(node) : node);
    if (split.some((node) => exit(node) && !entry(node))) continue;
    let total = 0;
    const parts: (number | string)[] = [];
    const take = (part: number | string, capacity: number) => {
      total += capacity;
      if (capacity > 0) parts.push(part);
    };
    edges.forEach(({ from, to, capacity, lower = 0, undirected }, edge) => {
      if (exit(from) && !entry(to)) take(edge, Number(capacity));
      if (undirected && exit(to) && !entry(from)) take(edge, Number(capacity));
      if (!exit(from) && entry(to)) total -= lower;
    });
    for (let node = 0; node < nodeCount; node++) {
      const isCut = sources.includes(node) ? !entry(node) : entry(node) && (sinks.includes(node) || !exit(node));
      if (isCut) take(`n${node}`, limitOf.get(node) ?? Infinity);
    }
    found.set(total, (found.get(total) ?? new Set<string>()).add(parts.join(' ')));
  }
  return [...found.get(Math.min(...found.keys()))!].sort();
}

function cutsOf(network: Network, limit = 10_000, options: SolveOptions = {}) {
  const solution = solve(network, options);
  return isMaximum(solution) ? { solution, ...minimumCuts(network, solution, limit) } : undefined;
}

/** The capacity of the edges that leave a set of nodes. */
function leaving({ edges }: Model, has: (node: number) => boolean) {
  return edges.reduce((total, { from, to, capacity, undirected }) => {
    const crosses = has(from) !== has(to) && (has(from) || undirected);
    return total + (crosses ? Number(capacity) : 0);
  }, 0);
}

const properSubsets = ({ nodeCount }: Model) =>
  Array.from({ length: 2 ** nodeCount - 2 }, (_, i) => (node: number) => (((i + 1) >> node) & 1) === 1);
const sideOf = (network: Network, { reached }: Cut) => {
  const nodes = new Set([...reached.keys()].filter((node) => reached[node]).map((node) => idOf(network, node)));
  return (node: number) => nodes.has(node);
};
const twoWay = (model: Model) => ({ ...model, edges: model.edges.map((edge) => ({ ...edge, undirected: true })) });

describe('every minimum cut', () => {
  /** Fixed edges, whose lower bound is their capacity, leave no residual arc either way. */
  const withFixedEdges = richModels(6, 12, 1, ['terminals']).map((model) => ({
    ...model,
    edges: model.edges.map((edge, i) => ({ ...edge, lower: i % 3 === 0 ? Number(edge.capacity) : 0 })),
  }));
  const families = {
    plain: plainModels(8, 16, fc.integer({ min: 0, max: 2 })),
    'with small capacities': richModels(8, 14, 1, ['undirected']),
    'with every feature': richModels(6, 11, 2),
    'with fixed edges': withFixedEdges,
  };
  for (const [title, models] of Object.entries(families)) {
    it(`agrees with trying every subset: ${title}`, () => {
      let withSeveral = 0;
      forAll(fc.tuple(models, unit), 300, ([model, by]) => {
        const network = networkIn(model, by);
        const found = cutsOf(network);
        if (!found) return;
        const expected = everyMinimumCut(model);
        const keys = found.cuts.map((cut) => keyOf(network, cut));
        assert.deepEqual([keys.toSorted(), found.isComplete], [expected, true]);
        assert.deepEqual(found.cuts[0].reached, found.solution.cut.reached);
        const other = cutsOf(network, 10_000, { algorithm: 'push-relabel' })!;
        assert.deepEqual(
          other.cuts.map((cut) => keyOf(network, cut)),
          keys,
        );
        const { fewest, isComplete } = cutsOf(network, 1)!;
        assert.ok(expected.includes(keyOf(network, fewest)));
        assert.deepEqual([cutSize(fewest), isComplete], [Math.min(...found.cuts.map(cutSize)), keys.length === 1]);
        if (keys.length > 1) withSeveral++;
      });
      assert.ok(withSeveral >= 5, `only ${withSeveral} networks had several cuts`);
    });
  }

  it('does not count a node on a forced way back as a second cut', () => {
    assert.equal(cutsOf(networkOf('s -> t 5; t -> x 1..1; x -> s 1..1'))!.cuts.length, 1);
  });

  it('stops at the limit among 2^40 cuts, and still finds the one with the fewest edges', () => {
    const routes = Array.from({ length: 40 }, (_, i) => `s -> m${i} 1; s -> m${i} 1; m${i} -> t 2`);
    const { cuts, isComplete, fewest } = cutsOf(networkOf(routes.join('; ')), 100)!;
    assert.deepEqual([cuts.length, isComplete, cutSize(fewest), cuts.includes(fewest)], [100, false, 40, false]);
  });

  it('walks a long chain from the source, whatever the order of the lines', () => {
    const chain = Array.from({ length: 20_000 }, (_, i) => `n${i} -> n${i + 1} 1`).reverse();
    const { cuts } = cutsOf(networkOf(`source n0; sink n20000; ${chain.join('; ')}`), 3)!;
    assert.deepEqual(
      cuts.map(({ edges }) => [...edges]),
      [[19_999], [19_998], [19_997]],
    );
  });
});

describe('the global cut', () => {
  const mixed = richModels(8, 26, 5, ['undirected', 'inf']);
  for (const [title, models] of Object.entries({
    'one-way': plainModels(6, 30),
    mixed,
    'two-way': mixed.map(twoWay),
  })) {
    it(`agrees with trying every subset: ${title}`, () => {
      forAll(fc.tuple(models, unit), 250, ([model, by]) => {
        const network = networkIn(model, by);
        const least = Math.min(...properSubsets(model).map((has) => leaving(model, has)));
        const { value, cut } = globalCut(network);
        assert.deepEqual([amountText(value), leaving(model, sideOf(network, cut))], [valueOf(least, by), least]);
      });
    });
  }

  it('agrees with the least of the flows from one node, in dense clusters that take several contractions', () => {
    const edge = fc.tuple(fc.nat(11), fc.nat(11), fc.integer({ min: 1, max: 9 }));
    const cluster = fc.array(edge, { minLength: 70, maxLength: 90 });
    forAll(fc.tuple(cluster, cluster, cluster, fc.array(edge, { minLength: 4, maxLength: 12 })), 40, (lists) => {
      const ends = ['aa', 'bb', 'cc', 'ab', 'bc'];
      const lines = [...lists, lists[3].slice(1)].flatMap((edges, i) =>
        edges.map(([from, to, capacity]) => `${ends[i][0]}${from} -- ${ends[i][1]}${to} ${capacity}`),
      );
      const network = networkOf(['s -- a0 99', 't -- c0 99', ...lines].join('\n'));
      const flows = Array.from({ length: network.names.length - 1 }, (_, node) =>
        Number(amountText(optimal({ ...network, sources: [0], sinks: [node + 1] }, { algorithm: 'fast' }).value)),
      );
      assert.equal(Number(amountText(globalCut(network).value)), Math.min(...flows));
    });
  });

  it('reports progress, and refuses a network above its limit before any', () => {
    const progressOf = (network: Network, messages: string[] = []) => {
      globalCut(network, (message) => messages.push(message));
      return messages;
    };
    const network = networkOf('s -> t 1; t -> s 2');
    const early: string[] = [];
    const large = { ...network, tail: new Int32Array(LIMITS.globalCutEdges + 1) };
    assert.throws(() => progressOf(large, early), /the limit is 10,000,000 edges/);
    assert.deepEqual(
      [early, progressOf(network), progressOf(networkOf('s -- t 1'))],
      [[], ['flow 1 of 4', 'flow 3 of 4'], ['contracting 1 edge']],
    );
  });

  it('names the parts of a network that is already apart, and an edge of capacity 0 joins nothing', () => {
    const network = networkOf('s -- a 4; a -> t 1; t -- b 0; b -> c 2');
    assert.deepEqual(
      globalCut(network).parts?.map((part) => names(network, part).join('')),
      ['bc', 'sat'],
    );
    assert.equal(globalCut(networkOf('s -> t 1')).parts, undefined);
  });
});

describe('the Gomory-Hu tree', () => {
  /** The least value on the tree's path between two nodes. */
  function between(network: Network, tree: CutTree, a: number, b: number) {
    const onPath = tree.filter((_, index) => {
      const { reached } = linkCut(network, tree, index);
      return reached[a] !== reached[b];
    });
    return Math.min(...onPath.map(({ value }) => Number(amountText(value))));
  }

  it('has links whose sides are minimum cuts between their ends, by trying every subset', () => {
    forAll(fc.tuple(richModels(8, 14, 5, ['inf']).map(twoWay), unit), 250, ([model, by]) => {
      const network = networkIn(model, by);
      const tree = cutTree(network);
      assert.equal(tree.length, model.nodeCount - 1);
      tree.forEach(({ node, parent, value }, index) => {
        const [a, b] = [idOf(network, node), idOf(network, parent)];
        const separating = properSubsets(model).filter((has) => has(a) && !has(b));
        const least = Math.min(...separating.map((has) => leaving(model, has)));
        const has = sideOf(network, linkCut(network, tree, index));
        assert.deepEqual([amountText(value), leaving(model, has), has(a)], [valueOf(least, by), least, !has(b)]);
      });
    });
  });

  it('gives the maximum flow between any two nodes of a larger network', () => {
    forAll(richModels(40, 70, 9, []).map(twoWay), 40, (model) => {
      const network = networkOf(modelText(model));
      const tree = cutTree(network);
      const pairs = tree.flatMap(({ node, parent }) => [[node, parent], ...(node > 0 ? [[node, 0]] : [])]);
      for (const [a, b] of pairs) {
        const { value } = optimal({ ...network, sources: [a], sinks: [b] }, { algorithm: 'fast' });
        assert.equal(between(network, tree, a, b), Number(amountText(value)));
      }
    });
  });

  it('reports progress, and refuses a network above its limit before any', () => {
    const network = networkOf('s -- a 1; a -- t 2');
    const messages: string[] = [];
    const large = { ...network, names: new Int32Array(LIMITS.cutTreeNodes + 1) };
    assert.throws(() => cutTree(large, (message) => messages.push(message)), /the limit is 200,000 nodes/);
    cutTree(network, (message) => messages.push(message));
    assert.deepEqual(messages, ['flow 1 of 2']);
  });
});

describe('a matching', () => {
  const matchingIn = (network: Network) => matchingOf(network, optimal(network).flow);
  const pairings = fc.array(fc.tuple(fc.nat(3), fc.nat(3)), { minLength: 1, maxLength: 9 });

  it('has a smallest vertex cover and a set with too few neighbours, by trying every subset', () => {
    forAll(fc.tuple(pairings, fc.constantFrom('1', 'inf')), 200, ([edges, capacity]) => {
      const ends = [0, 1, 2, 3].map((i) => `s -> l${i} 1; r${i} -> t 1`);
      const network = networkOf([...ends, ...edges.map(([l, r]) => `l${l} -> r${r} ${capacity}`)].join('; '));
      const { pairs, cover, hall } = matchingIn(network)!;
      const covers = [...Array(256).keys()].filter((set) => edges.every(([l, r]) => set & ((1 << l) | (16 << r))));
      const least = Math.min(...covers.map((set) => set.toString(2).replaceAll('0', '').length));
      const covering = names(network, cover);
      assert.deepEqual([pairs.length, cover.length], [least, least]);
      assert.ok(edges.every(([l, r]) => covering.includes(`l${l}`) || covering.includes(`r${r}`)));
      const crowded = names(network, hall?.nodes ?? []);
      const neighbours = new Set(edges.filter(([l]) => crowded.includes(`l${l}`)).map(([, r]) => `r${r}`));
      assert.deepEqual(new Set(names(network, hall?.neighbours ?? [])), neighbours);
      assert.equal(crowded.length - neighbours.size, 4 - least);
    });
  });

  it('is not seen in a network that only resembles one', () => {
    const base = 's -> a 1; s -> b 1; a -> x 1; b -> x 1; x -> t 1';
    assert.equal(matchingIn(networkOf(base))?.pairs.length, 1);
    for (const extra of ['s -> a 1', 's -> c 2; c -> x 1', 'a -> b 1', 's -> t 1', 'a -> t 1', 'x -> a 1', 'node a 0'])
      assert.equal(matchingIn(networkOf(`${base}; ${extra}`)), undefined, extra);
    for (const text of [base.replace('a -> x 1', 'a -> x 0.5'), base.replace('a ->', 'a --'), 's -> a 1; a -> t 1'])
      assert.equal(matchingIn(networkOf(text)), undefined, text);
  });
});
