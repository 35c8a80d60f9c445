/** A double-ended queue in a ring buffer, large enough to hold every node once. */
export class NodeQueue {
  private readonly ring: Int32Array;
  private front = 0;
  private back = 0;

  constructor(private readonly nodeCount: number) {
    this.ring = new Int32Array(nodeCount + 1);
  }

  get isEmpty(): boolean {
    return this.front === this.back;
  }

  push(node: number): void {
    this.ring[this.back] = node;
    this.back = this.back === this.nodeCount ? 0 : this.back + 1;
  }

  unshift(node: number): void {
    this.front = this.front === 0 ? this.nodeCount : this.front - 1;
    this.ring[this.front] = node;
  }

  shift(): number {
    const node = this.ring[this.front];
    this.front = this.front === this.nodeCount ? 0 : this.front + 1;
    return node;
  }
}
