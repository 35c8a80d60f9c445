import type { Arithmetic, Vector } from '../../network/arithmetic';

/** A binary heap of nodes, with the least key on top. The keys belong to the caller. */
export class NodeHeap<C> {
  size = 0;
  private readonly nodes: Int32Array;
  /** By node: its index in `nodes`. */
  private readonly place: Int32Array;

  constructor(
    private readonly math: Arithmetic<C>,
    private readonly key: Vector<C>,
  ) {
    this.nodes = new Int32Array(key.length);
    this.place = new Int32Array(key.length);
  }

  clear(): void {
    this.size = 0;
  }

  add(node: number): void {
    this.place[node] = this.size++;
    this.raise(node);
  }

  /** Restores the order after the node's key has fallen. */
  raise(node: number): void {
    const { math, key, nodes } = this;
    let index = this.place[node];
    for (; index > 0 && math.less(key[node], key[nodes[(index - 1) >> 1]]); index = (index - 1) >> 1)
      this.put(nodes[(index - 1) >> 1], index);
    this.put(node, index);
  }

  takeLeast(): number {
    const { math, key, nodes } = this;
    const least = nodes[0];
    const last = nodes[--this.size];
    let index = 0;
    for (let child = 1; child < this.size; child = 2 * index + 1) {
      if (child + 1 < this.size && math.less(key[nodes[child + 1]], key[nodes[child]])) child++;
      if (!math.less(key[nodes[child]], key[last])) break;
      this.put(nodes[child], index);
      index = child;
    }
    this.put(last, index);
    return least;
  }

  private put(node: number, index: number): void {
    this.nodes[index] = node;
    this.place[node] = index;
  }
}
