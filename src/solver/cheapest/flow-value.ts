// The checks that come before and after a search for the cheapest flow: whether the amount can be sent, whether the
// cost is bounded, and whether the flow is maximum.
import { equal, toExact, type Vector } from '../../network/arithmetic';
import type { Exact } from '../../network/exact';
import type { Parts } from '../../network/network';
import { certifyCut, failCheck } from '../certificate';
import { minimumCut, sourceSide } from '../cut';
import { sendUpTo } from '../fast/maximise';
import type { Start } from '../feasibility';
import { OpenHalves } from '../open-halves';
import { addFlow, excesses, requireCosts, residualProblem, type FlowProblem, type Sides } from '../problem';
import type { Reduction } from '../reduction';
import type { Unbounded } from '../solution';
import { pricesOrCycle } from './bellman-ford';
import { withReturnEdge } from './best-amount';

export function valueOf<A>(problem: FlowProblem<A>, flow: Vector<A>): A {
  return excesses(problem, flow)[problem.sink];
}

/** Changes a legal flow into one of value `goal`, or proves that there is none. */
export function withValue<A>(reduction: Reduction<A>, start: Vector<A>, goal: A): Start<A> {
  const { math, problem, network } = reduction;
  const { source, sink } = problem;
  const flow = start.slice();
  const value = valueOf(problem, flow);
  const isTooLow = math.less(value, goal);
  const gap = isTooLow ? math.subtract(goal, value) : math.subtract(value, goal);
  const [from, to] = isTooLow ? [source, sink] : [sink, source];
  const change =
    sendUpTo(residualProblem(problem, flow), problem.nodeCount, from, to, gap) ??
    failCheck('a finite amount was unbounded');
  const { sent, fromSource: inside } = change;
  addFlow(math, flow, change.flow);
  if (equal(math, sent, gap)) return { status: 'feasible', flow };
  const [asked, possible] = [goal, valueOf(problem, flow)].map((amount) => toExact(math, amount));
  const nodes = [...network.names.keys()].filter((node) => inside[node]);
  if (!isTooLow) {
    const edges = [...network.lower.keys()].filter((edge) => !inside[problem.tail[edge]] && inside[problem.head[edge]]);
    return {
      status: 'infeasible',
      proof: {
        about: 'too-little',
        nodes,
        direction: 'enter',
        required: possible,
        available: asked,
        edges,
        limitedNodes: [],
      },
    };
  }
  const cut = minimumCut(reduction, { fromSource: inside, toSink: inside });
  certifyCut(network, math, cut, valueOf(problem, flow));
  const proof = {
    about: 'too-much',
    nodes: [...sourceSide(network, cut)],
    direction: 'leave',
    required: asked,
    available: possible,
    edges: [...cut.edges],
    limitedNodes: cut.nodes,
  } as const;
  return { status: 'infeasible', proof };
}

/** The two sides of the minimum cut, if the flow is maximum. */
export function sidesIfMaximum<A>(problem: FlowProblem<A>, flow: Vector<A>): Sides | undefined {
  const halves = new OpenHalves(problem, flow);
  const fromSource = halves.reached([problem.source], 'from');
  return fromSource[problem.sink] ? undefined : { fromSource, toSink: halves.reached([problem.sink], 'to') };
}

/**
 * The unlimited edges whose tail is entered by an unlimited edge. Only these can be on an unlimited cycle. A
 * transportation problem has none, so its search for a cycle takes no time.
 */
function possibleCycleEdges<A>({ math: { infinity }, nodeCount, tail, head, capacity }: FlowProblem<A>): number[] {
  const edges: number[] = [];
  if (!capacity.includes(infinity)) return edges;
  const isEntered = new Uint8Array(nodeCount);
  for (let edge = 0; edge < tail.length; edge++) if (capacity[edge] === infinity) isEntered[head[edge]] = 1;
  for (let edge = 0; edge < tail.length; edge++)
    if (isEntered[tail[edge]] && capacity[edge] === infinity) edges.push(edge);
  return edges;
}

/** The edges of a cycle of negative cost on which nothing has a limit, and that cost. */
function negativeCycle<A>(problem: FlowProblem<A>): { cycle: number[]; unitCost: Exact } | undefined {
  const costs = requireCosts(problem);
  const { cycle } = pricesOrCycle({ ...problem, costs }, possibleCycleEdges(problem));
  const total = cycle?.reduce((subtotal, edge) => costs.math.add(subtotal, costs.cost[edge]), costs.math.zero);
  return cycle && { cycle, unitCost: toExact(costs.math, total) };
}

function writtenWalk<A>(reduction: Reduction<A>, edges: readonly number[]): Parts {
  const { tail, head } = reduction.problem;
  const nodes = reduction.writtenNodes([tail[edges[0]], ...edges.map((edge) => head[edge])]);
  return { nodes: nodes.length > 1 ? nodes : [nodes[0], nodes[0]], edges: reduction.writtenEdges(edges) };
}

/** A cycle of negative cost on which nothing has a limit. */
export function unlimitedCycle<A>(reduction: Reduction<A>): Unbounded['proof'] | undefined {
  const found = negativeCycle(reduction.problem);
  return found && { ...writtenWalk(reduction, found.cycle), unitCost: found.unitCost, isCycle: true };
}

/**
 * A path of negative cost from a source to a sink, on which nothing has a limit. The problem must have no unlimited
 * cycle of negative cost.
 */
export function unlimitedProfit<A>(reduction: Reduction<A>): Unbounded['proof'] | undefined {
  const { problem, math } = reduction;
  const found = negativeCycle(withReturnEdge(problem, math.infinity));
  if (!found) return undefined;
  const { cycle, unitCost } = found;
  const end = cycle.indexOf(problem.tail.length);
  return { ...writtenWalk(reduction, [...cycle.slice(end + 1), ...cycle.slice(0, end)]), unitCost };
}
