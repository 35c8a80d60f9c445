// Recognises an assignment problem in a network, whether it was written as a matrix or edge by edge.
import type { DoubleCostProblem } from '../../problem';

/** The nodes next to one terminal, and in the same order the edges that join them to it. */
export interface Side {
  readonly terminal: number;
  readonly nodes: readonly number[];
  readonly edges: readonly number[];
}

/** The cells of a cost matrix, grouped by row. Rows and columns keep their node numbers. */
export interface Cells {
  /** By row: its cells are those from `first` up to `end`. */
  readonly first: Int32Array;
  readonly end: Int32Array;
  /** By cell: its column and its cost. */
  readonly column: Int32Array;
  readonly cost: Float64Array;
  /** By cell: its edge. Absent when each cell has the number of its edge. */
  readonly edge?: Int32Array;
}

/**
 * Each row must get a column of its own. The rows are the smaller side, and a cell is an edge between the two sides.
 */
export interface Assignment {
  readonly rows: Side;
  readonly columns: Side;
  readonly cells: Cells;
  /** The flow that one pair carries. */
  readonly unit: number;
}

const ROW = 1;
const COLUMN = 2;
const TERMINAL = 3;

/**
 * The terminal's neighbours and its edges to them. For a source, `near` is the edges' tails and `far` their heads. For
 * a sink, it is the reverse.
 */
export function sideOf(terminal: number, near: Int32Array, far: Int32Array): Side {
  const nodes: number[] = [];
  const edges: number[] = [];
  for (let edge = near.indexOf(terminal); edge >= 0; edge = near.indexOf(terminal, edge + 1)) {
    nodes.push(far[edge]);
    edges.push(edge);
  }
  return { terminal, nodes, edges };
}

/** Gives the side's nodes their role. Returns false if one already has a role, or its edge does not carry one unit. */
function markSide(
  { nodes, edges }: Side,
  role: number,
  roles: Uint8Array,
  capacity: Float64Array,
  unit: number,
): boolean {
  for (let i = 0; i < nodes.length; i++) {
    if (roles[nodes[i]] !== 0 || capacity[edges[i]] !== unit) return false;
    roles[nodes[i]] = role;
  }
  return true;
}

/** The first edge from `start` on that is not a valid cell in the same row as `start`. */
function endOfStretch(
  start: number,
  rowOf: Int32Array,
  columnOf: Int32Array,
  roles: Uint8Array,
  capacity: Float64Array,
  unit: number,
): number {
  const row = rowOf[start];
  let edge = start;
  while (edge < rowOf.length && rowOf[edge] === row && roles[columnOf[edge]] === COLUMN && capacity[edge] >= unit)
    edge++;
  return edge;
}

/** Copies the cells so that those of each row are together. In `scattered`, `end` − `first` is only a row's size. */
function groupByRow(scattered: Cells, rowOf: Int32Array, roles: Uint8Array): Cells {
  const { first, end } = scattered;
  let count = 0;
  for (let row = 0; row < first.length; row++) {
    const size = end[row] - first[row];
    first[row] = end[row] = count;
    count += size;
  }
  const [column, edge, cost] = [new Int32Array(count), new Int32Array(count), new Float64Array(count)];
  for (let id = 0; id < rowOf.length; id++) {
    if (roles[rowOf[id]] !== ROW) continue;
    const cell = end[rowOf[id]]++;
    column[cell] = scattered.column[id];
    cost[cell] = scattered.cost[id];
    edge[cell] = id;
  }
  return { first, end, column, cost, edge };
}

/**
 * Returns undefined unless the terminals' edges all have the same capacity, and every other edge leads from the
 * source's side to the sink's with at least that capacity.
 */
export function recogniseAssignment(problem: DoubleCostProblem): Assignment | undefined {
  const { nodeCount, source, sink, tail, head, capacity } = problem;
  if (problem.reverseCapacity) return undefined;
  const roles = new Uint8Array(nodeCount);
  roles[source] = roles[sink] = TERMINAL;
  const senders = sideOf(source, tail, head);
  const unit = capacity[senders.edges[0]];
  if (!(unit > 0 && unit < Infinity) || senders.edges.some((edge) => capacity[edge] !== unit)) return undefined;
  const receivers = sideOf(sink, head, tail);
  const [rows, columns, rowOf, columnOf] =
    senders.nodes.length <= receivers.nodes.length
      ? [senders, receivers, tail, head]
      : [receivers, senders, head, tail];
  if (!markSide(rows, ROW, roles, capacity, unit) || !markSide(columns, COLUMN, roles, capacity, unit))
    return undefined;

  const first = new Int32Array(nodeCount);
  const end = new Int32Array(nodeCount);
  let isGrouped = true;
  for (let edge = 0; edge < rowOf.length;) {
    const row = rowOf[edge];
    if (row === rows.terminal || columnOf[edge] === columns.terminal) {
      edge++;
      continue;
    }
    const stop = endOfStretch(edge, rowOf, columnOf, roles, capacity, unit);
    if (roles[row] !== ROW || stop === edge) return undefined;
    if (end[row] === 0) first[row] = end[row] = edge;
    else isGrouped = false;
    end[row] += stop - edge;
    edge = stop;
  }
  const cells = { first, end, column: columnOf, cost: problem.costs.cost };
  return { rows, columns, unit, cells: isGrouped ? cells : groupByRow(cells, rowOf, roles) };
}
