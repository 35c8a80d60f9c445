import type { FlowProblem, Sides } from '../problem';

/**
 * How many iterations of a hot loop run in one function call. V8 treats a closure's arrays as constants if the closure
 * is called often, but not if it must optimise one long-running call. The difference is up to a quarter of the time.
 */
export const BATCH = 32;

/**
 * A problem that doubles can solve exactly: its capacities are whole, and those at the terminals add up to less than
 * 2^53.
 */
export interface DoubleProblem extends FlowProblem<number> {
  readonly capacity: Float64Array;
  readonly reverseCapacity?: Float64Array;
}

/**
 * The residual network without its source and sink. Their edges are filled at the start, which leaves an excess at each
 * neighbour of the source and a deficit at each neighbour of the sink. A method then moves excess to the deficits.
 */
export interface ArcGraph {
  readonly nodeCount: number;
  /** Node u's arcs are first[u] up to first[u + 1]. */
  readonly first: Int32Array;
  readonly head: Int32Array;
  readonly reverse: Int32Array;
  readonly residual: Int32Array | Float64Array;
  /** Inflow minus outflow by node; a deficit is negative. */
  readonly excess: Float64Array;
  /**
   * A spare array with one entry per node, left over from building the graph. An algorithm may use it instead of
   * allocating one.
   */
  readonly spare: Int32Array;
  /** How many edges touch a terminal or are self-loops. */
  readonly terminalEdges: number;
  /**
   * Two 32-bit entries per edge. Once the graph is built, the first holds the edge's forward arc, or NO_ARC.
   * `flowFromArcs` overwrites each pair with the edge's flow as one double, which saves allocating the result.
   */
  readonly slots: Int32Array;
}

// What an edge's first slot holds while the arcs are counted.
/** The edge is a self-loop or touches a terminal, and gets no arcs. */
const NO_ARC = -1;
/** The edge gets two arcs of its own, which no opposite edge shares yet. */
const SINGLE = 0;
/** The edge gets two arcs, and an opposite edge shares them. */
const PAIRED = 1;
/** If an edge shares the arcs of the opposite edge e, its slot holds SHARES - e. */
const SHARES = -2;
/**
 * How many earlier edges are searched for an opposite edge. Searching further takes more time than sharing arcs saves.
 */
const PAIRING_REACH = 8;

interface Counts extends Pick<ArcGraph, 'first' | 'excess' | 'slots' | 'spare'> {
  terminalEdges: number;
}

/**
 * Pairs up opposite edges, and counts node u's arcs in first[u + 2]. After prefix sums, `placeArcs` can then advance
 * first[u + 1] from the start of u's arcs to their end. Returns a bound on any residual capacity.
 */
function countArcs(problem: DoubleProblem, counts: Counts): number {
  const { first, excess, slots } = counts;
  const { source, sink, tail, head, capacity, reverseCapacity } = problem;
  /**
   * By node: the newest of its edges, as the head of a linked list that continues in each edge's second slot. Ids count
   * from 1.
   */
  const latest = counts.spare;
  const reach = reverseCapacity ? 0 : PAIRING_REACH;
  let widest = 0;
  for (let edge = 0; edge < tail.length; edge++) {
    const u = tail[edge];
    const v = head[edge];
    const back = reverseCapacity ? reverseCapacity[edge] : 0;
    if (u === source || v === sink || v === source || u === sink || u === v) {
      const amount = u === source || v === sink ? capacity[edge] : -back;
      excess[v] += amount;
      excess[u] -= amount;
      slots[2 * edge] = NO_ARC;
      counts.terminalEdges++;
      continue;
    }
    widest = Math.max(widest, capacity[edge], back);
    let other = latest[v] - 1;
    let steps = 0;
    for (; other >= 0 && steps < reach && (head[other] !== u || slots[2 * other] !== SINGLE); steps++)
      other = slots[2 * other + 1] - 1;
    if (other >= 0 && steps < reach) {
      slots[2 * other] = PAIRED;
      slots[2 * edge] = SHARES - other;
    } else {
      slots[2 * edge + 1] = latest[u];
      latest[u] = edge + 1;
      first[u + 2]++;
      first[v + 2]++;
    }
  }
  return 2 * widest;
}

function placeArcs(
  { tail, head: to, capacity, reverseCapacity }: DoubleProblem,
  { first, head, reverse, residual, slots }: ArcGraph,
): void {
  for (let edge = 0; edge < tail.length; edge++) {
    const slot = slots[2 * edge];
    if (slot === NO_ARC) continue;
    let forward: number;
    if (slot <= SHARES) {
      forward = reverse[slots[2 * (SHARES - slot)]];
    } else {
      forward = first[tail[edge] + 1]++;
      const backward = first[to[edge] + 1]++;
      head[forward] = to[edge];
      head[backward] = tail[edge];
      reverse[forward] = backward;
      reverse[backward] = forward;
      if (reverseCapacity) residual[backward] = reverseCapacity[edge];
    }
    residual[forward] = capacity[edge];
    slots[2 * edge] = forward;
  }
}

export function buildArcGraph(problem: DoubleProblem): ArcGraph {
  const { nodeCount, source, sink, tail } = problem;
  // Filling new arrays with zeros is not redundant: a fresh page that is read before it is written costs two page
  // faults.
  const counts = {
    first: new Int32Array(nodeCount + 2).fill(0),
    excess: new Float64Array(nodeCount).fill(0),
    slots: new Int32Array(2 * tail.length).fill(SINGLE),
    spare: new Int32Array(nodeCount).fill(0),
    terminalEdges: 0,
  };
  const span = countArcs(problem, counts);
  const { first, excess } = counts;
  excess[source] = excess[sink] = 0;
  for (let node = 2; node < first.length; node++) first[node] += first[node - 1];
  const arcs = first[nodeCount + 1];
  const residual = span < 2 ** 31 ? new Int32Array(arcs) : new Float64Array(arcs);
  const graph = { ...counts, nodeCount, head: new Int32Array(arcs), reverse: new Int32Array(arcs), residual };
  placeArcs(problem, graph);
  return graph;
}

/** Marks the nodes that excess can reach (`sign` 1), or that can reach a deficit (−1). */
function reachFromImbalance(
  { nodeCount, first, head, reverse, residual, excess }: ArcGraph,
  sign: number,
  queue: Int32Array,
): Uint8Array {
  const seen = new Uint8Array(nodeCount);
  let back = 0;
  for (let node = 0; node < nodeCount; node++) {
    if (excess[node] * sign <= 0) continue;
    seen[node] = 1;
    queue[back++] = node;
  }
  for (let front = 0; front < back; front++) {
    const node = queue[front];
    for (let arc = first[node], end = first[node + 1]; arc < end; arc++) {
      const next = head[arc];
      const opposite = reverse[arc];
      if (seen[next] || residual[sign > 0 ? arc : opposite] <= 0) continue;
      seen[next] = 1;
      queue[back++] = next;
    }
  }
  return seen;
}

/**
 * The minimum cuts nearest the source and the sink, once no excess can reach a deficit. The caller adds the two
 * terminals.
 */
export function sidesOf(graph: ArcGraph, queue: Int32Array): Sides {
  return { fromSource: reachFromImbalance(graph, 1, queue), toSink: reachFromImbalance(graph, -1, queue) };
}

/**
 * The flow on an edge at a terminal. The edge was filled at the start, so it carries its capacity less whatever excess
 * or deficit is still left at its other end. That part is taken out of `excess`, so that no parallel edge counts it
 * again.
 */
export function takeTerminalFlow(problem: DoubleProblem, edge: number, excess: Float64Array): number {
  const { source, sink, capacity, reverseCapacity } = problem;
  const u = problem.tail[edge];
  const v = problem.head[edge];
  const isForward = u === source || v === sink;
  const from = isForward ? u : v;
  const to = isForward ? v : u;
  const room = isForward ? capacity[edge] : (reverseCapacity?.[edge] ?? 0);
  const full = u === v ? 0 : room;
  const node = from === source ? to : from;
  const sign = from === source ? 1 : -1;
  const unused = Math.min(full, Math.max(0, sign * excess[node]));
  excess[node] -= sign * unused;
  return isForward ? full - unused : unused - full;
}

/** The flow by edge, in the memory of `slots`. Excess that did not come straight from the source stays in `excess`. */
export function flowFromArcs(problem: DoubleProblem, { residual, excess, slots }: ArcGraph): Float64Array {
  const { capacity, reverseCapacity } = problem;
  const flow = new Float64Array(slots.buffer);
  // Of two edges that share their arcs, one carries the net flow and the other nothing.
  const lowest = reverseCapacity ? -Infinity : 0;
  for (let edge = 0; edge < flow.length; edge++) {
    const arc = slots[2 * edge];
    flow[edge] =
      arc === NO_ARC ? takeTerminalFlow(problem, edge, excess) : Math.max(capacity[edge] - residual[arc], lowest);
  }
  return flow;
}
