import { isTwoSided } from '../tableau';
import { crossingsOf } from './crossings';
import { levels, positionColumns, type LayoutRequest } from './levels';
import type { Mesh } from './stress';

/** A layered layout: one column for each distance from the sources, with its nodes in order from the top. */
export interface Columns {
  readonly order: readonly (readonly number[])[];
  readonly crossings: number;
}

/** The candidate layouts of a network. They do not depend on the size of the picture. */
export interface Layouts {
  readonly columns: Columns;
  readonly mesh?: Mesh;
}

/**
 * `across` and `down` are the layered layout, with the flow running to the right or downward. `mesh` is the stress
 * layout, and `map` uses the positions that the file gives.
 */
export const LAYOUT_KINDS = ['across', 'down', 'mesh', 'map'] as const;
export type LayoutKind = (typeof LAYOUT_KINDS)[number];

/** Networks of up to this many nodes are drawn in columns, as in textbooks, even at the price of a few crossings. */
export const TEXTBOOK_NODES = 12;
/** With more edges than this, dagre seldom finishes before its deadline. */
const DAGRE_EDGES = 600;

export function columnsWithCrossings(request: LayoutRequest, order: Columns['order']): Columns {
  return { order, crossings: crossingsOf(request, positionColumns(request, order)) };
}

/** Whether nearly every edge leads one way, from a column to the next, as in a matching or a schedule. */
export function isLayered(request: LayoutRequest): boolean {
  const { tail, head, undirected } = request;
  const level = levels(request);
  const onward = tail.filter((from, edge) => !undirected?.[edge] && level[head[edge]] === level[from] + 1);
  return onward.length >= 0.85 * tail.length;
}

/**
 * Whether most sources have an edge straight to most sinks, and there are no other edges. No order of the two columns
 * then avoids many crossings, so they keep the order in which they were written.
 */
export function isDenseTwoSided(request: LayoutRequest): boolean {
  return 2 * request.tail.length > request.sources.length * request.sinks.length && isTwoSided(request);
}

/**
 * Whether to run dagre, which is slow. It is worth waiting for only if the layout in columns is likely to be chosen.
 */
export function deservesDagre(request: LayoutRequest): boolean {
  if (isDenseTwoSided(request)) return false;
  return request.tail.length <= DAGRE_EDGES && (request.widths.length <= 2 * TEXTBOOK_NODES || isLayered(request));
}
