import type { ResidualGraph } from '../residual-graph';

/** Numbers the strongly connected components of the residual network (Tarjan, without recursion). */
export function strongComponents(
  graph: Pick<ResidualGraph<unknown>, 'nodeCount' | 'first' | 'head' | 'isOpen'>,
): Int32Array {
  const { nodeCount, first, head } = graph;
  const component = new Int32Array(nodeCount).fill(-1);
  /** By node: its number in the order of discovery, counted from 1. */
  const index = new Int32Array(nodeCount);
  /** By node: the least index that its subtree reaches among the nodes not yet in a component. */
  const low = new Int32Array(nodeCount);
  const current = first.slice();
  const unassigned: number[] = [];
  const path: number[] = [];
  let count = 0;
  const discover = (node: number): void => {
    index[node] = low[node] = ++count;
    unassigned.push(node);
    path.push(node);
  };
  for (let root = 0; root < nodeCount; root++) {
    if (index[root] === 0) discover(root);
    while (path.length > 0) {
      const node = path[path.length - 1];
      if (current[node] < first[node + 1]) {
        const arc = current[node]++;
        if (!graph.isOpen(arc)) continue;
        if (index[head[arc]] === 0) discover(head[arc]);
        else if (component[head[arc]] < 0) low[node] = Math.min(low[node], index[head[arc]]);
        continue;
      }
      path.pop();
      if (low[node] < index[node]) low[path[path.length - 1]] = Math.min(low[path[path.length - 1]], low[node]);
      else while (component[node] < 0) component[unassigned.pop() as number] = node;
    }
  }
  return component;
}
