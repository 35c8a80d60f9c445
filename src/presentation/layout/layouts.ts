import { crossingsOf } from './crossings';
import { levels, positionColumns, type LayoutRequest } from './levels';
import type { Mesh } from './stress';

/** Nodes by distance from the sources, each column in order from the top. */
export interface Columns {
  readonly order: readonly (readonly number[])[];
  readonly crossings: number;
}

/** What a worker finds out about a network's shape. It holds for a picture of any size. */
export interface Layouts {
  readonly columns: Columns;
  readonly mesh?: Mesh;
}

export const LAYOUT_KINDS = ['across', 'down', 'mesh', 'map'] as const;
export type LayoutKind = (typeof LAYOUT_KINDS)[number];

/** Up to this many nodes, columns are what a reader knows from textbooks, even with a few crossings. */
export const TEXTBOOK_NODES = 12;
/** With more edges dagre seldom meets its deadline. */
const DAGRE_EDGES = 600;

export function measuredColumns(request: LayoutRequest, order: Columns['order']): Columns {
  return { order, crossings: crossingsOf(request, positionColumns(request, order)) };
}

/** Whether nearly every edge leads one way, from a column to the next, as in a matching or a schedule. */
export function isLayered(request: LayoutRequest): boolean {
  const { tail, head, undirected } = request;
  const level = levels(request);
  const onward = tail.filter((from, edge) => !undirected?.[edge] && level[head[edge]] === level[from] + 1);
  return onward.length >= 0.85 * tail.length;
}

/** Whether columns are likely enough to be chosen for dagre's slower ordering to be worth the wait. */
export function deservesDagre(request: LayoutRequest): boolean {
  return request.tail.length <= DAGRE_EDGES && (request.widths.length <= 2 * TEXTBOOK_NODES || isLayered(request));
}
