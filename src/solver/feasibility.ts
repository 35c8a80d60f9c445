import { isStepped, type Algorithm } from '../network/algorithms';
import { equal, negative, toExact, type Vector } from '../network/arithmetic';
import { add, subtract, ZERO, type Exact } from '../network/exact';
import { DRAWN_EDGES } from '../network/limits';
import { maximiseFast } from './fast/maximise';
import { addFlow, excesses, ExtraEdges, residualProblem, reverseCapacityOf, type Maximiser } from './problem';
import { HELPER, type Reduction } from './reduction';
import { maximiseByDinic } from './stepped/dinic';
import { problemRanks } from './stepped/run';

/** Hoffman's proof that no flow exists: a set of nodes that must send out more than it can take in, or the reverse. */
export interface Infeasibility {
  /** Set when the lower bounds can be met, but not with the amount that is to be sent. */
  readonly about?: 'too-much' | 'too-little';
  readonly nodes: readonly number[];
  readonly direction: 'leave' | 'enter';
  readonly required: Exact;
  readonly available: Exact;
  /** The edges whose lower bounds make up `required`. */
  readonly edges: readonly number[];
  /** The nodes whose own limits count toward `available`. */
  readonly limitedNodes: readonly number[];
}

function proof<A>(reduction: Reduction<A>, inside: Uint8Array, direction: Infeasibility['direction']): Infeasibility {
  const { math, problem } = reduction;
  const limitOwners = new Map([...reduction.limitEdges].map(([node, edge]) => [edge, node]));
  let required = ZERO;
  let available = ZERO;
  const edges: number[] = [];
  const limitedNodes: number[] = [];
  for (let edge = 0; edge < problem.tail.length; edge++) {
    const leaves = inside[problem.tail[edge]];
    if (leaves === inside[problem.head[edge]]) continue;
    const isForcedWay = (leaves === 1) === (direction === 'leave');
    const room = isForcedWay ? reverseCapacityOf(problem, edge) : problem.capacity[edge];
    if (math.less(room, math.zero)) {
      required = subtract(required, toExact(math, room));
      edges.push(edge);
    } else {
      available = add(available, toExact(math, room));
      const node = limitOwners.get(edge);
      if (node !== undefined && !isForcedWay) limitedNodes.push(node);
    }
  }
  const owners = new Set<number>();
  for (let node = 0; node < problem.nodeCount; node++) if (inside[node]) owners.add(reduction.owner(node));
  owners.delete(HELPER);
  if (!math.less(math.fromAmount(available), math.fromAmount(required)))
    throw new Error('The proof of infeasibility fails.');
  return { nodes: [...owners], direction, required, available, edges, limitedNodes };
}

/**
 * A stepped run's starting flow must not depend on the order of the file's lines. Only Dinic's algorithm with ranked
 * nodes guarantees that.
 */
function maximiserFor<A>(reduction: Reduction<A>, algorithm: Algorithm): Maximiser {
  if (!isStepped(algorithm) || reduction.network.tail.length > DRAWN_EDGES) return maximiseFast;
  return (problem) => maximiseByDinic(problem, problemRanks(reduction));
}

export type Start<A> =
  | { readonly status: 'feasible'; readonly flow: Vector<A> }
  | { readonly status: 'infeasible'; readonly proof: Infeasibility };

/** A legal flow to start from: the author's own, or one that meets the lower bounds. */
export function startingFlow<A>(reduction: Reduction<A>, algorithm: Algorithm): Start<A> {
  const { math, network, problem } = reduction;
  const flow = math.vector(network.start.size > 0 ? network.tail.length : problem.tail.length);
  for (const amounts of [network.lower, network.start]) {
    for (const [edge, amount] of amounts) flow[edge] = math.fromAmount(amount);
  }
  if (network.start.size > 0) return { status: 'feasible', flow: reduction.problemFlow(flow) };

  // With every edge at its lower bound, send each node's surplus to the nodes that fall short.
  const excess = excesses(problem, flow);
  const surplus = problem.nodeCount;
  const shortfall = problem.nodeCount + 1;
  const extra = new ExtraEdges(residualProblem(problem, flow));
  extra.add(problem.sink, problem.source, math.infinity);
  const supplies: [edge: number, amount: A][] = [];
  for (let node = 0; node < problem.nodeCount; node++) {
    if (math.isPositive(excess[node])) supplies.push([extra.add(surplus, node, excess[node]), excess[node]]);
    else if (math.less(excess[node], math.zero)) extra.add(node, shortfall, negative(math, excess[node]));
  }
  const maximise = maximiserFor(reduction, algorithm);
  const sent = maximise(extra.build(problem.nodeCount + 2, surplus, shortfall));
  if (supplies.every(([edge, amount]) => equal(math, sent.flow[edge], amount))) {
    addFlow(math, flow, sent.flow);
    return { status: 'feasible', flow };
  }
  // Each side of the cut is a proof, provided that the added edge from sink to source does not cross it. At least one
  // side qualifies.
  const proofs = [
    ...(sent.toSink[problem.source] ? [] : [proof(reduction, sent.toSink, 'leave')]),
    ...(sent.fromSource[problem.sink] ? [] : [proof(reduction, sent.fromSource, 'enter')]),
  ];
  const [shortest] = proofs.sort((a, b) => a.nodes.length - b.nodes.length);
  return { status: 'infeasible', proof: shortest };
}
