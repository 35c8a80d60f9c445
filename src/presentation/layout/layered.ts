import { isDenseTwoSided, columnsWithCrossings, type Columns } from './layouts';
import { columnsOf, levels, neighbourLists, type LayoutRequest } from './levels';

const SWEEPS = 4;

/**
 * The barycentre heuristic, a nearly linear fallback for dagre. It orders each column by the mean height of its nodes'
 * neighbours.
 */
export function layeredLayout(request: LayoutRequest): Columns {
  const level = levels(request);
  const columns = columnsOf(level);
  if (isDenseTwoSided(request)) return columnsWithCrossings(request, columns);
  const neighbours = neighbourLists(request, () => true);
  const heights = level.map(() => 0);
  const stack = (column: number[]): void =>
    column.forEach((node, row) => (heights[node] = row - (column.length - 1) / 2));
  columns.forEach(stack);
  for (let sweep = 0; sweep <= SWEEPS; sweep++) {
    const direction = sweep % 2 === 0 ? 1 : -1;
    for (const column of direction > 0 ? columns : columns.toReversed()) {
      const mean = (node: number): number => {
        const settled = neighbours[node].filter((other) => (level[node] - level[other]) * direction > 0);
        return settled.length === 0
          ? heights[node]
          : settled.reduce((total, other) => total + heights[other], 0) / settled.length;
      };
      const means = new Map(column.map((node) => [node, mean(node)]));
      stack(column.sort((a, b) => (means.get(a) ?? 0) - (means.get(b) ?? 0)));
    }
  }
  return columnsWithCrossings(request, columns);
}
