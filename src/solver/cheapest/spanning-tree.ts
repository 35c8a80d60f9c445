/*
 * The spanning tree of the network simplex method. Its nodes are threaded in preorder on a circular list, the ring. A
 * subtree is then one stretch of the ring, from its root to `last`, so it can be traversed without a stack and moved by
 * changing only the links at its ends. Every array is indexed by node.
 */
import type { Arithmetic, Vector } from '../../network/arithmetic';

/** Stands for the artificial arc between a node and the root. */
export const ARTIFICIAL = -1;

export class SpanningTree<A> {
  readonly parent: Int32Array;
  /** The arc between each node and its parent. */
  readonly arc: Int32Array;
  /** 1 if a node's arc points toward its parent, and 0 if it points away. */
  readonly pointsUp: Int32Array;
  /**
   * The residual capacity of that arc toward the parent, and from it. Storing these by node, not by arc, halves a
   * pivot's cache misses.
   */
  readonly roomUp: Vector<A>;
  readonly roomDown: Vector<A>;
  readonly next: Int32Array;
  /** The number of nodes in each node's subtree. */
  readonly size: Int32Array;
  private readonly previous: Int32Array;
  /** The last node of each node's subtree, in preorder. */
  readonly last: Int32Array;
  private readonly numbers: Int32Array;
  private readonly spare: Int32Array;

  /** Creates a tree in which the nodes 0 to `root` − 1 are all children of `root`. */
  constructor(root: number, math: Arithmetic<A>) {
    this.roomUp = math.vector(root + 1);
    this.roomDown = math.vector(root + 1);
    const byNode = (value: (node: number) => number): Int32Array =>
      new Int32Array(root + 1).map((_, node) => value(node));
    this.parent = byNode((node) => (node === root ? -1 : root));
    this.arc = new Int32Array(root + 1).fill(ARTIFICIAL);
    this.pointsUp = new Int32Array(root + 1);
    this.numbers = new Int32Array(root + 1);
    this.spare = new Int32Array(root + 1);
    this.next = byNode((node) => (node === root ? 0 : node + 1));
    this.previous = byNode((node) => (node === 0 ? root : node - 1));
    this.size = byNode((node) => (node === root ? root + 1 : 1));
    this.last = byNode((node) => (node === root ? root - 1 : node));
  }

  /**
   * Hangs the tail of each arc below its head, in a tree whose nodes are all still children of the root. An arc must
   * come after the arc out of its head. The caller must set `roomUp` of each tail.
   */
  hangForest(arcs: readonly number[], tail: Int32Array, head: Int32Array): void {
    const { parent, size, next, previous, last } = this;
    for (const arc of arcs) {
      const node = tail[arc];
      this.link(previous[node], next[node]);
      this.link(node, next[head[arc]]);
      this.link(head[arc], node);
      parent[node] = head[arc];
      this.arc[node] = arc;
    }
    // Each child went in front of its older siblings, so a subtree ends where that of its oldest child does.
    for (const arc of arcs.toReversed()) {
      size[head[arc]] += size[tail[arc]];
      last[head[arc]] = last[tail[arc]];
    }
    last[last.length - 1] = previous[last.length - 1];
  }

  /** The flow on the arc between the node and its parent. */
  flow(node: number): A {
    return this.pointsUp[node] ? this.roomDown[node] : this.roomUp[node];
  }

  /**
   * Detaches the subtree of `top`, makes `inner` its root, and attaches that to `outer` through `arc`. `join` is the
   * lowest common ancestor of `inner` and `outer`. The caller must set `roomUp` and `roomDown` of `inner`.
   */
  rehang(top: number, inner: number, outer: number, join: number, arc: number, pointsUp: number): void {
    const { parent, size, next, previous, last } = this;
    const count = size[top];
    const end = last[top];
    const before = previous[top];
    this.link(before, next[end]);
    for (let node = parent[top]; node !== join; node = parent[node]) size[node] -= count;
    for (let node = parent[top]; node >= 0 && last[node] === end; node = parent[node]) last[node] = before;

    const newEnd = this.reroot(top, inner, outer, arc, pointsUp);
    this.link(newEnd, next[outer]);
    this.link(outer, inner);
    for (let node = outer; node !== join; node = parent[node]) size[node] += count;
    for (let node = outer; node >= 0 && last[node] === outer; node = parent[node]) last[node] = newEnd;
  }

  /** Numbers the nodes in the order of the ring, with the root still last. Returns the new number of each. */
  renumber(): Int32Array {
    const { parent, next, previous, last, numbers, spare } = this;
    const root = next.length - 1;
    for (let node = next[root], place = 0; place <= root; node = next[node]) numbers[node] = place++;
    for (let node = 0; node < root; node++) parent[node] = numbers[parent[node]];
    for (let node = 0; node <= root; node++) last[node] = numbers[last[node]];
    for (const values of [parent, last, this.arc, this.pointsUp, this.size]) {
      spare.set(values);
      for (let node = 0; node <= root; node++) values[numbers[node]] = spare[node];
    }
    for (const values of [this.roomUp, this.roomDown]) permute(values, numbers);
    for (let node = 0; node <= root; node++) {
      next[node] = node === root ? 0 : node + 1;
      previous[node] = node === 0 ? root : node - 1;
    }
    return numbers;
  }

  private link(first: number, second: number): void {
    this.next[first] = second;
    this.previous[second] = first;
  }

  /**
   * Reverses the path from `inner` up to `top`. In the new preorder, each node on the path comes after its former
   * child's subtree. It is followed by the rest of its own subtree: the stretch that came before that child, and the
   * stretch that came after. Returns the last node of the new order.
   */
  private reroot(top: number, inner: number, outer: number, newArc: number, newPointsUp: number): number {
    const { parent, arc, pointsUp, roomUp, roomDown, size, next, previous, last } = this;
    const count = size[top];
    let end = last[inner];
    let beforeChild = previous[inner];
    let afterChild = next[end];
    for (let child = inner; child !== top; child = parent[child]) {
      const node = parent[child];
      const hasRest = last[node] !== last[child];
      const beforeNode = previous[node];
      const afterNode = hasRest ? next[last[node]] : afterChild;
      this.link(end, node);
      end = beforeChild;
      if (hasRest) {
        this.link(end, afterChild);
        end = last[node];
      }
      beforeChild = beforeNode;
      afterChild = afterNode;
    }
    let newSize = count;
    let newUp = roomUp[inner];
    let newDown = roomDown[inner];
    for (let node = inner, newParent = outer; ;) {
      const above = parent[node];
      const oldArc = arc[node];
      const oldPointsUp = pointsUp[node];
      const oldSize = size[node];
      const oldUp = roomUp[node];
      const oldDown = roomDown[node];
      roomUp[node] = newUp;
      roomDown[node] = newDown;
      parent[node] = newParent;
      arc[node] = newArc;
      pointsUp[node] = newPointsUp;
      size[node] = newSize;
      last[node] = end;
      if (node === top) return end;
      newParent = node;
      newArc = oldArc;
      newPointsUp = 1 - oldPointsUp;
      newSize = count - oldSize;
      newUp = oldDown;
      newDown = oldUp;
      node = above;
    }
  }
}

/** Moves the value at each index i to the index `numbers[i]`. */
export function permute<T>(values: Vector<T>, numbers: Int32Array): void {
  const old = values.slice();
  for (let node = 0; node < numbers.length; node++) values[numbers[node]] = old[node];
}
