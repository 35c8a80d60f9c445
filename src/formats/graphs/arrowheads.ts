// yEd saves every edge as directed, starting at the node where the user began to drag. The user sees only the
// arrowheads, which may show a different direction.
import type { DiagnosticList } from '../../network/diagnostic';
import { plural } from '../../text/wording';
import type { ReaderOptions } from '../reading/source';
import type { GraphEdge } from './attribute-graph';

/** Which ends of an edge are drawn with an arrowhead. */
export interface Arrowheads {
  readonly atSource: boolean;
  readonly atTarget: boolean;
}

export interface DrawnEdge extends GraphEdge {
  arrowheads?: Arrowheads;
}

/** Gives each edge the direction that it is drawn with, unless the user has said which edges are two-way. */
export function asDrawn(
  edges: readonly DrawnEdge[],
  { twoWay, undirected }: ReaderOptions,
  diagnostics: DiagnosticList,
): readonly GraphEdge[] {
  if (twoWay || undirected === true) return edges;
  const changed: GraphEdge[] = [];
  const drawn = edges.map((edge) => {
    const { arrowheads, from, to, isTwoWay } = edge;
    if (!arrowheads || isTwoWay || (arrowheads.atTarget && !arrowheads.atSource)) return edge;
    changed.push(edge);
    return arrowheads.atSource === arrowheads.atTarget ? { ...edge, isTwoWay: true } : { ...edge, from: to, to: from };
  });
  if (changed.length > 0)
    diagnostics.warn(
      changed[0].line,
      'assumed-direction',
      `The direction of ${plural(changed.length, 'edge')}, starting with this one, was taken from the drawing. An edge points to its arrowhead, and is two-way if it has none or two.`,
    );
  return drawn;
}
