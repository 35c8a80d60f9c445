import { Scratch } from '../../support/scratch';
import { makeAcyclic } from '../acyclic';
import type { MaximumFlow } from '../problem';
import { buildArcGraph, flowFromArcs, type DoubleProblem } from './arc-graph';
import { maximiseOnMatrix } from './dense';
import { pushWave } from './greedy';
import { pseudoflow } from './pseudoflow';
import { searchTrees } from './search-trees';
import { maximiseBySeries } from './series';

/** Use the matrix when it has at most this many entries per edge, since it is then no larger than the arc lists. */
const ENTRIES_PER_EDGE = 6;
/**
 * Search trees are faster when at least one node in this many has an edge at a terminal, since paths are then short.
 */
const TERMINAL_SHARE = 4;
/** Give up on search trees after this many visits per arc. Pseudoflow then carries on from the flow that they leave. */
const TREE_BUDGET = 8;
/**
 * With at most this many edges per node, excess has few ways to go, so a greedy first pass seldom sends it the wrong
 * way.
 */
const THIN_EDGES_PER_NODE = 2;

/** With a `treeBudget` of −1, search trees are not tried. */
export function maximiseOnLists(problem: DoubleProblem, treeBudget = TREE_BUDGET): MaximumFlow<number> {
  const graph = buildArcGraph(problem);
  const suitsTrees = treeBudget >= 0 && graph.terminalEdges * TERMINAL_SHARE >= graph.nodeCount;
  const treeSides = suitsTrees ? searchTrees(graph, treeBudget * graph.head.length) : undefined;
  const isThin = problem.tail.length <= THIN_EDGES_PER_NODE * problem.nodeCount;
  if (isThin && !treeSides) pushWave(graph);
  const sides = treeSides ?? pseudoflow(graph);
  sides.fromSource[problem.source] = sides.toSink[problem.sink] = 1;
  const flow = flowFromArcs(problem, graph);
  const scratch = new Scratch(graph.head, graph.reverse, graph.residual, graph.first);
  // Pseudoflow leaves excess at inner nodes, which must be sent back to the source. Search trees only move excess all
  // the way to a deficit, so they leave none there.
  if (!treeSides) makeAcyclic(problem, flow, scratch, graph.excess);
  return { ...sides, flow, scratch, isAcyclic: !treeSides };
}

function maximiseByDensity(problem: DoubleProblem): MaximumFlow<number> {
  const isDense = problem.nodeCount ** 2 <= ENTRIES_PER_EDGE * problem.tail.length;
  return (isDense ? maximiseOnMatrix(problem) : undefined) ?? maximiseOnLists(problem);
}

/** Picks a method from the network's shape. */
export function maximiseInDoubles(problem: DoubleProblem): MaximumFlow<number> {
  return maximiseBySeries(problem, maximiseByDensity) ?? maximiseByDensity(problem);
}
