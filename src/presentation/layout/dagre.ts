import { graphlib, layout } from '@dagrejs/dagre';
import type { Point } from '../../network/network';
import { columnsWithCrossings, type Columns } from './layouts';
import { columnsOf, levels, type LayoutRequest } from './levels';

/** Orders each column to avoid crossings. It can be slow, so its caller sets a deadline. */
export function dagreLayout(request: LayoutRequest): Columns {
  const level = levels(request);
  const graph = new graphlib.Graph().setGraph({ rankdir: 'LR' });
  level.forEach((_, node) => graph.setNode(`n${node}`, { width: 1, height: 1 }));
  // The columns are already chosen. So dagre gets each edge pointing right, with its length in columns, and no edge
  // within a column.
  request.tail.forEach((tail, edge) => {
    const [left, right] = [tail, request.head[edge]].sort((a, b) => level[a] - level[b]);
    if (level[left] < level[right]) graph.setEdge(`n${left}`, `n${right}`, { minlen: level[right] - level[left] });
  });
  layout(graph);
  const heights = level.map((_, node) => (graph.node(`n${node}`) as Point).y);
  // Dagre's own spacing leaves large holes, so only its order is kept.
  const columns = columnsOf(level).map((column) => column.sort((a, b) => heights[a] - heights[b]));
  // Dagre tends to put the nodes that come first in the file at the bottom. If it has, the layout is flipped.
  const first = columns.find((column) => column.length > 1);
  const isUpsideDown = first !== undefined && first[0] > first[first.length - 1];
  return columnsWithCrossings(request, isUpsideDown ? columns.map((column) => column.reverse()) : columns);
}
