import type { Scratch } from '../support/scratch';
import { equal, type Arithmetic, type Vector } from './arithmetic';
import { nodeRoles, Role, type Network } from './network';

/** The total flow into and out of each node. */
export class Throughput<A> {
  readonly inflow: Vector<A>;
  readonly outflow: Vector<A>;
  readonly roles: Uint8Array;

  /** `flow` is by edge, and negative where it runs against an undirected edge. */
  constructor(
    network: Network,
    private readonly math: Arithmetic<A>,
    flow: Vector<A>,
    scratch?: Scratch,
  ) {
    const { tail, head, names } = network;
    const inflow = math.vector(names.length, scratch);
    const outflow = math.vector(names.length, scratch);
    for (let edge = 0; edge < tail.length; edge++) {
      if (math.isPositive(flow[edge])) {
        inflow[head[edge]] = math.add(inflow[head[edge]], flow[edge]);
        outflow[tail[edge]] = math.add(outflow[tail[edge]], flow[edge]);
      } else if (math.less(flow[edge], math.zero)) {
        inflow[tail[edge]] = math.subtract(inflow[tail[edge]], flow[edge]);
        outflow[head[edge]] = math.subtract(outflow[head[edge]], flow[edge]);
      }
    }
    this.inflow = inflow;
    this.outflow = outflow;
    this.roles = nodeRoles(network);
  }

  /**
   * The amount that counts against the node's own limit: what a source ships, what a sink receives, or what passes
   * through any other node.
   */
  used(node: number): A {
    const { math, inflow, outflow, roles } = this;
    if (roles[node] === Role.Source) return math.subtract(outflow[node], inflow[node]);
    if (roles[node] === Role.Sink) return math.subtract(inflow[node], outflow[node]);
    return outflow[node];
  }

  /**
   * Flow is conserved at an inner node. A source may not take in more than it sends, nor a sink send more than it
   * takes.
   */
  isBalanced(node: number): boolean {
    const { math, inflow, outflow, roles } = this;
    return roles[node] === Role.Inner
      ? equal(math, inflow[node], outflow[node])
      : !math.less(this.used(node), math.zero);
  }
}
