import { MinHeap } from '../../support/min-heap';

/**
 * A forest of shortest paths to the nodes with a demand, by Dijkstra's algorithm. Starting from it spares the simplex
 * method about half of its pivots. Returns one arc out of each node that has such a path and no supply of its own, with
 * nearer nodes first. A negative cost counts as 0, since any forest is a valid start.
 */
export function pathsToDemands(tail: Int32Array, head: Int32Array, cost: Float64Array, supply: Float64Array): number[] {
  const firstIn = new Int32Array(supply.length).fill(-1);
  const nextIn = new Int32Array(tail.length);
  for (let arc = 0; arc < tail.length; arc++) {
    nextIn[arc] = firstIn[head[arc]];
    firstIn[head[arc]] = arc;
  }
  const distance = supply.map((amount) => (amount < 0 ? 0 : Infinity));
  const arcOut = new Int32Array(supply.length);
  const queue = new MinHeap();
  supply.forEach((amount, node) => amount < 0 && queue.push(node, 0));
  const arcs: number[] = [];
  while (queue.size > 0) {
    const reached = queue.topKey();
    const node = queue.pop();
    if (reached > distance[node]) continue;
    if (supply[node] === 0) arcs.push(arcOut[node]);
    for (let arc = firstIn[node]; arc >= 0; arc = nextIn[arc]) {
      const offer = reached + Math.max(cost[arc], 0);
      if (offer >= distance[tail[arc]] || supply[tail[arc]] > 0) continue;
      distance[tail[arc]] = offer;
      arcOut[tail[arc]] = arc;
      queue.push(tail[arc], offer);
    }
  }
  return arcs;
}
