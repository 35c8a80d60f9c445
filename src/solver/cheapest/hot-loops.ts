// The two loops in which the network simplex method spends its time, for prices that are doubles.

/**
 * Adds `rise` to the prices of `count` nodes, following `next` from `start`. The inner loop handles consecutively
 * numbered nodes, so that the processor need not wait for each read of `next`.
 */
export function raiseInDoubles(
  prices: Float64Array,
  next: Int32Array,
  start: number,
  count: number,
  rise: number,
): void {
  for (let node = start; count > 0; node = next[node]) {
    prices[node] += rise;
    while (--count > 0 && next[node] === node + 1) prices[++node] += rise;
  }
}

/** Of the arcs from `start` up to `end`, the one that saves the most per unit of flow, or −1 if none saves anything. */
export function bestInDoubles(
  start: number,
  end: number,
  state: Int8Array,
  tail: Int32Array,
  head: Int32Array,
  cost: Float64Array,
  prices: Float64Array,
): number {
  let best = -1;
  let lowest = 0;
  for (let arc = start; arc < end; arc++) {
    const gain = state[arc] * (cost[arc] + prices[tail[arc]] - prices[head[arc]]);
    if (gain < lowest) {
      lowest = gain;
      best = arc;
    }
  }
  return best;
}
