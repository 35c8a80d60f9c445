/** The sets of nodes that some edges join, numbered from 0 in the order of their first nodes. */
export interface Groups {
  readonly count: number;
  /** By node: its group. */
  readonly group: Int32Array;
}

/** Union-find over the nodes. */
export class NodeSets {
  private readonly leader: Int32Array;

  constructor(nodeCount: number) {
    this.leader = new Int32Array(nodeCount);
    for (let node = 0; node < nodeCount; node++) this.leader[node] = node;
  }

  join(one: number, other: number): void {
    const a = this.find(one);
    const b = this.find(other);
    this.leader[Math.max(a, b)] = Math.min(a, b);
  }

  groups(): Groups {
    const { leader } = this;
    const group = new Int32Array(leader.length);
    let count = 0;
    // A node's leader is an earlier node, so it has its group already.
    for (let node = 0; node < group.length; node++) group[node] = leader[node] === node ? count++ : group[leader[node]];
    return { count, group };
  }

  private find(node: number): number {
    const { leader } = this;
    while (leader[node] !== node) node = leader[node] = leader[leader[node]];
    return node;
  }
}
