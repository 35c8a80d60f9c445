import fc from 'fast-check';

export interface ModelEdge {
  from: number;
  to: number;
  capacity: number | string;
  lower?: number;
  undirected?: boolean;
}

/** A network as plain numbers, which an oracle can read without any of the product's code. */
export interface Model {
  nodeCount: number;
  edges: ModelEdge[];
  sources: number[];
  sinks: number[];
  limits: [node: number, limit: number][];
}

export function modelText({ edges, sources, sinks, limits }: Model, name = (node: number) => `n${node}`) {
  const amount = ({ capacity, lower }: ModelEdge) =>
    `${lower ? `${lower}..` : ''}${capacity === Infinity ? 'inf' : capacity}`;
  return [
    `source ${sources.map(name).join(', ')}`,
    `sink ${sinks.map(name).join(', ')}`,
    ...edges.map((edge) => `${name(edge.from)} ${edge.undirected ? '--' : '->'} ${name(edge.to)} ${amount(edge)}`),
    ...limits.map(([node, limit]) => `node ${name(node)} ${limit === Infinity ? 'inf' : limit}`),
    '',
  ].join('\n');
}

/** Only edges create nodes, so a node that none touches gets an empty one. */
function touchingAll(model: Model): Model {
  const edges = [...model.edges];
  for (let node = 0; node < model.nodeCount; node++) {
    if (!edges.some(({ from, to }) => from === node || to === node))
      edges.push({ from: node, to: (node + 1) % model.nodeCount, capacity: 0 });
  }
  return { ...model, edges };
}

/** One source, one sink and directed edges. */
export function plainModels(
  maxNodes: number,
  maxEdges: number,
  capacity: fc.Arbitrary<number | string> = fc.integer({ min: 0, max: 12 }),
) {
  return fc.integer({ min: 2, max: maxNodes }).chain((nodeCount) => {
    const node = fc.noBias(fc.nat(nodeCount - 1));
    return fc
      .array(fc.record({ from: node, to: node, capacity }), { minLength: 1, maxLength: maxEdges, size: 'max' })
      .map((edges) => touchingAll({ nodeCount, edges, sources: [0], sinks: [nodeCount - 1], limits: [] }));
  });
}

export const FEATURES = ['terminals', 'limits', 'undirected', 'inf', 'lower'] as const;
export type Feature = (typeof FEATURES)[number];

export function richModels(
  maxNodes: number,
  maxEdges: number,
  largest: number,
  features: readonly Feature[] = FEATURES,
) {
  const sometimes = (feature: Feature, oneIn: number) =>
    fc.noBias(fc.nat(oneIn - 1)).map((roll) => features.includes(feature) && roll === 1);
  const amount = fc.noBias(fc.integer({ min: 0, max: 4 * largest })).map((roll) => Math.ceil(roll / 4));
  return fc.noBias(fc.integer({ min: 3, max: maxNodes })).chain((nodeCount) => {
    const node = fc.noBias(fc.nat(nodeCount - 1));
    const edge = fc
      .tuple(
        node,
        node,
        amount,
        sometimes('inf', 7),
        sometimes('undirected', 4),
        sometimes('lower', 6),
        fc.noBias(fc.nat(2)),
      )
      .map(([a, b, finite, isUnlimited, undirected, isBounded, roll]): ModelEdge => {
        // Most edges lead toward the sink, or few networks would carry anything.
        const [from, to] = roll > 0 ? [Math.min(a, b), Math.max(a, b)] : [a, b];
        return {
          from,
          to,
          undirected,
          capacity: isUnlimited ? Infinity : finite,
          lower: isBounded && !undirected ? Math.ceil(finite / 3) : 0,
        };
      });
    const limits = fc.array(fc.tuple(sometimes('limits', 3), amount), { minLength: nodeCount, maxLength: nodeCount });
    return fc
      .tuple(
        fc.array(edge, { minLength: Math.ceil(maxEdges / 2), maxLength: maxEdges, size: 'max' }),
        limits,
        sometimes('terminals', 3),
        sometimes('terminals', 3),
      )
      .map(([edges, rolls, twoSources, twoSinks]) =>
        touchingAll({
          nodeCount,
          edges,
          sources: twoSources ? [0, 1] : [0],
          sinks: twoSinks && nodeCount > 3 ? [nodeCount - 2, nodeCount - 1] : [nodeCount - 1],
          limits: rolls.flatMap(([isLimited, limit], id): [number, number][] => (isLimited ? [[id, limit]] : [])),
        }),
      );
  });
}

/** Visits every feasible whole-number flow that has at most `ceiling` on an edge. `used` is what a node's limit counts. */
export function eachFlow(
  { nodeCount, edges, sources, sinks, limits }: Model,
  ceiling: number,
  visit: (value: number, flows: number[], used: (node: number) => number) => void,
) {
  const [inflow, outflow] = [new Array(nodeCount).fill(0), new Array(nodeCount).fill(0)];
  const used = (node: number) => {
    if (sources.includes(node)) return outflow[node] - inflow[node];
    return sinks.includes(node) ? inflow[node] - outflow[node] : inflow[node];
  };
  const limitOf = new Map(limits);
  const isLegal = (node: number) =>
    (sources.includes(node) || sinks.includes(node) ? used(node) >= 0 : inflow[node] === outflow[node]) &&
    used(node) <= (limitOf.get(node) ?? Infinity);
  const isLast = (node: number, index: number) =>
    edges.findLastIndex(({ from, to }) => from === node || to === node) === index;
  const settled = edges.map(({ from, to }, index) => [from, to].filter((node) => isLast(node, index)));
  const flows = edges.map(() => 0);
  const assign = (index: number) => {
    if (index === edges.length)
      return visit(
        sources.reduce((total, node) => total + used(node), 0),
        flows,
        used,
      );
    const { from, to, capacity, lower = 0, undirected } = edges[index];
    const most = Math.min(Number(capacity), ceiling);
    for (let flow = undirected ? -most : lower; flow <= most; flow++) {
      const [tail, head] = flow < 0 ? [to, from] : [from, to];
      flows[index] = flow;
      outflow[tail] += Math.abs(flow);
      inflow[head] += Math.abs(flow);
      if (settled[index].every(isLegal)) assign(index + 1);
      outflow[tail] -= Math.abs(flow);
      inflow[head] -= Math.abs(flow);
    }
  };
  assign(0);
}

function bestWithin(model: Model, ceiling: number) {
  let best = -Infinity;
  eachFlow(model, ceiling, (value) => (best = Math.max(best, value)));
  return best;
}

/** The maximum flow by trying every whole-number flow. */
export function bruteForce(model: Model) {
  const amounts = [
    ...model.edges.map(({ capacity, lower = 0 }) => (capacity === Infinity ? lower : Number(capacity))),
    ...model.limits.map(([, limit]) => limit),
  ];
  const ceiling = amounts.reduce((total, amount) => total + amount, 0);
  const best = bestWithin(model, ceiling);
  if (best === -Infinity) return 'infeasible';
  return model.edges.some(({ capacity }) => capacity === Infinity) && bestWithin(model, ceiling + 1) > best
    ? 'unbounded'
    : String(best);
}

/** The source sides of all the minimum cuts of a network with one source, one sink and no node limits, by trying every set. */
export function minimumSides({ nodeCount, edges }: Model) {
  const sides = Array.from(
    { length: 2 ** (nodeCount - 2) },
    (_, bits) => (node: number) => node === 0 || (node < nodeCount - 1 && ((bits >> (node - 1)) & 1) === 1),
  );
  const capacities = sides.map((has) =>
    edges.reduce((total, { from, to, capacity, lower = 0, undirected }) => {
      if (has(from) === has(to)) return total;
      return total + (has(from) || undirected ? Number(capacity) : -lower);
    }, 0),
  );
  return sides.filter((_, i) => capacities[i] === Math.min(...capacities));
}
