import type { Point } from '../../network/network';

/** What a layout needs to know of a network. */
export interface LayoutRequest {
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly undirected?: Uint8Array;
  readonly sources: readonly number[];
  readonly sinks: readonly number[];
  /** The width of each node, in pixels. */
  readonly widths: readonly number[];
  /** The width of each edge's label, in pixels. */
  readonly labelWidths: readonly number[];
}

const ROW_GAP = 90;

export function neighbourLists(
  { tail, head, widths }: LayoutRequest,
  isUsed: (edge: number, isForward: boolean) => boolean,
): number[][] {
  const lists = widths.map((): number[] => []);
  tail.forEach((from, edge) => {
    if (isUsed(edge, true)) lists[from].push(head[edge]);
    if (isUsed(edge, false)) lists[head[edge]].push(from);
  });
  return lists;
}

/** Each node's column, as textbooks draw it: its distance from the sources, with the sinks last. */
export function levels(request: LayoutRequest): number[] {
  const { sources, widths, undirected } = request;
  const sinks = new Set(request.sinks);
  const level = widths.map(() => -1);
  const queue = [...sources];
  for (const node of sources) level[node] = 0;
  const spread = (from: number, lists: number[][]): void => {
    for (let i = from; i < queue.length; i++) {
      for (const next of lists[queue[i]]) {
        if (level[next] >= 0 || sinks.has(next)) continue;
        level[next] = level[queue[i]] + 1;
        queue.push(next);
      }
    }
  };
  const forward = neighbourLists(request, (edge, isForward) => isForward || undirected?.[edge] === 1);
  spread(0, forward);
  // Next come the nodes that no source reaches, starting from those with no incoming edge.
  const entered = new Set(request.head);
  for (const node of [...level.keys()].sort((a, b) => Number(entered.has(a)) - Number(entered.has(b)))) {
    if (level[node] >= 0 || sinks.has(node)) continue;
    level[node] = sources.length > 0 ? 1 : 0;
    spread(queue.push(node) - 1, forward);
  }
  const last = Math.max(0, ...level) + 1;
  return level.map((value, node) => (sinks.has(node) ? last : value));
}

export function columnsOf(level: readonly number[]): number[][] {
  const columns = Array.from({ length: Math.max(0, ...level) + 1 }, (): number[] => []);
  level.forEach((column, node) => columns[column].push(node));
  return columns;
}

/** Centres each column, in the order given, and spaces the columns for their labels. */
export function positionColumns(request: LayoutRequest, columns: readonly (readonly number[])[]): Point[] {
  const tallest = Math.max(...columns.map((column) => column.length));
  const level: number[] = [];
  columns.forEach((column, index) => column.forEach((node) => (level[node] = index)));
  // A tall picture gets wider gaps between columns, so that its edges are not all nearly vertical. A wide one gets
  // taller rows.
  const gaps = columns.map(() => Math.min((1.4 * tallest * ROW_GAP) / columns.length, 12 * ROW_GAP) - 60);
  const rowGap = ROW_GAP * Math.min(5, Math.max(tallest <= 3 ? 1.6 : 1, (0.8 * columns.length) / tallest));
  request.labelWidths.forEach((width, edge) => {
    const before = Math.max(level[request.tail[edge]], level[request.head[edge]]);
    gaps[before] = Math.max(gaps[before], width + 64);
  });
  const points: Point[] = [];
  let right = 0;
  columns.forEach((column, index) => {
    const width = Math.max(0, ...column.map((node) => request.widths[node]));
    const x = index === 0 ? 0 : right + Math.max(gaps[index], ROW_GAP) + width / 2;
    right = x + width / 2;
    column.forEach((node, row) => (points[node] = { x, y: (row - (column.length - 1) / 2) * rowGap }));
  });
  return points;
}
