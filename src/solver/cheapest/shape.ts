// Quick tests of a network's shape, by which the engine chooses its method.
import type { FlowProblem } from '../problem';

type Graph = Pick<FlowProblem<unknown>, 'nodeCount' | 'tail' | 'head'>;

const DENSE_EDGES_PER_NODE = 40;
const FEW_HOPS = 10;

export function isDense({ nodeCount, tail }: Graph): boolean {
  return tail.length >= DENSE_EDGES_PER_NODE * nodeCount;
}

/** Marks the unmarked neighbours of the nodes marked with `level`, and returns how many there were. */
function markNextLevel({ tail, head }: Graph, isLeftOut: Uint8Array, levels: Uint8Array, level: number): number {
  let count = 0;
  for (let edge = 0; edge < tail.length; edge++) {
    const atTail = levels[tail[edge]];
    const atHead = levels[head[edge]];
    if (atTail + atHead !== level || atTail * atHead !== 0 || isLeftOut[edge] === 1) continue;
    levels[atTail === 0 ? tail[edge] : head[edge]] = level + 1;
    count++;
  }
  return count;
}

/**
 * Whether a few hops lead from one node to a quarter of all nodes, ignoring direction. That holds in a random network,
 * and not in a large grid or road map. Each hop is a pass over the edges, which is quicker than building adjacency
 * lists.
 */
export function hasShortPaths(graph: Graph, isLeftOut: Uint8Array): boolean {
  const levels = new Uint8Array(graph.nodeCount);
  levels[graph.tail[Math.max(0, isLeftOut.indexOf(0, graph.tail.length >> 1))]] = 1;
  for (let level = 1, reached = 1; level <= FEW_HOPS; level++) {
    reached += markNextLevel(graph, isLeftOut, levels, level);
    if (4 * reached >= graph.nodeCount) return true;
  }
  return false;
}
