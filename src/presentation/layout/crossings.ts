import type { Network, Point } from '../../network/network';

/** Positive if `c` lies to one side of the line from `a` to `b`, and negative on the other. */
function side(a: Point, b: Point, c: Point): number {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

function cross(a: Point, b: Point, c: Point, d: Point): boolean {
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

/** How many pairs of edges would cross as straight lines. Edges between the same two nodes count as one. */
export function crossingsOf({ tail, head }: Pick<Network, 'tail' | 'head'>, points: readonly Point[]): number {
  const pairs = new Map(
    Array.from(tail, (from, edge) => [Math.min(from, head[edge]) * points.length + Math.max(from, head[edge]), edge]),
  );
  const lines = Array.from(pairs.values(), (edge) =>
    [points[tail[edge]], points[head[edge]]].sort((a, b) => a.x - b.x),
  );
  lines.sort(([a], [b]) => a.x - b.x);
  let count = 0;
  lines.forEach(([a, b], index) => {
    for (let later = index + 1; later < lines.length && lines[later][0].x <= b.x; later++) {
      if (cross(a, b, lines[later][0], lines[later][1])) count++;
    }
  });
  return count;
}
