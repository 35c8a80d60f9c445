/*
 * The minimum cuts between the terminals, after Picard and Queyranne (1980).
 *
 * Given a maximum flow, a set of nodes is the source side of a minimum cut exactly when it holds the source, lacks the
 * sink, and no open residual arc leaves it. Each strongly connected component therefore lies wholly on one side, and an
 * open arc from one component to another is an implication: if the first is on the source side, so is the second.
 *
 * Many such sets can have the same edges leaving them, since nodes that carry nothing may lie on either side. So the
 * search here decides for each saturated edge, and not for each component, whether it is in the cut.
 */
import { equal, negative, WHOLE_DOUBLES, type Vector } from '../../network/arithmetic';
import { strongComponents } from '../analysis/components';
import { maximiseFast } from '../fast/maximise';
import { reverseCapacityOf } from '../problem';
import { residualSides } from '../reach';
import type { ResidualGraph } from '../residual-graph';

// All that the source reaches is merged into component 0, and all that reaches the sink into component 1. The same two
// numbers name the sides.
const SOURCE = 0;
const SINK = 1;
const UNDECIDED = 2;

/** A saturated edge of positive capacity between two components, in the direction of its flow. */
interface Candidate {
  readonly tail: number;
  readonly head: number;
}

interface Decision {
  /** The index of the candidate. */
  readonly index: number;
  readonly isInCut: boolean;
  /** Whether the opposite decision has been explored already. */
  readonly isSecond: boolean;
  /** How many components had a side before this decision. */
  readonly placedBefore: number;
}

/** By node: its component, numbered from 0 without gaps. */
function mergedComponents<A>(graph: ResidualGraph<A>): { component: Int32Array; count: number } {
  const { fromSource, toSink } = residualSides(graph);
  const numbers = new Int32Array(graph.nodeCount);
  let count = 2;
  const component = strongComponents(graph).map((root, node) => {
    if (fromSource[node]) return SOURCE;
    return toSink[node] ? SINK : (numbers[root] ||= count++);
  });
  return { component, count };
}

export class ClosedSets<A> {
  private readonly component: Int32Array;
  /** By side and then by component: the other components that must be on that side if this one is. */
  private readonly implied: readonly [number[][], number[][]];
  private readonly candidates: Candidate[] = [];
  /** By component: SOURCE, SINK or UNDECIDED. */
  private readonly side: Uint8Array;
  /** The components that decisions have given a side, oldest first. */
  private readonly placed: number[] = [];
  private readonly decisions: Decision[] = [];

  /** `graph` is the residual graph of `flow`, which is a maximum flow. */
  constructor(graph: ResidualGraph<A>, flow: Vector<A>) {
    const { component, count } = mergedComponents(graph);
    const lists = (): number[][] => Array.from({ length: count }, () => []);
    this.component = component;
    this.implied = [lists(), lists()];
    this.side = new Uint8Array(count).fill(UNDECIDED);
    this.side.set([SOURCE, SINK]);
    const mayCross = (tail: number, head: number): boolean => tail !== head && tail !== SINK && head !== SOURCE;
    for (let arc = 0; arc < graph.head.length; arc++) {
      const tail = component[graph.tail(arc)];
      const head = component[graph.head[arc]];
      if (mayCross(tail, head) && graph.isOpen(arc)) this.imply(tail, head);
    }
    const { math, problem } = graph;
    for (let edge = 0; edge < flow.length; edge++) {
      const isForward = math.isPositive(flow[edge]);
      const tail = component[(isForward ? problem.tail : problem.head)[edge]];
      const head = component[(isForward ? problem.head : problem.tail)[edge]];
      const amount = isForward ? flow[edge] : negative(math, flow[edge]);
      const capacity = isForward ? problem.capacity[edge] : reverseCapacityOf(problem, edge);
      if (mayCross(tail, head) && math.isPositive(amount) && equal(math, amount, capacity))
        this.candidates.push({ tail, head });
    }
    const depth = this.depths();
    this.candidates.sort((a, b) => depth[a.tail] - depth[b.tail]);
  }

  /**
   * Yields the smallest source side of each minimum cut, as a 1 for each of its nodes. The cut nearest the source comes
   * first, and the order does not depend on which maximum flow was found.
   *
   * Any set of decisions without a conflict can be completed to a cut, so the search has no dead ends. Without lower
   * bounds there are no conflicts either, and the time from one cut to the next is linear.
   */
  *all(): Generator<Uint8Array, void, void> {
    const { candidates, side } = this;
    for (let next: number | undefined = 0; next !== undefined; next = this.backtrack()) {
      for (let index = next; index < candidates.length; index++) {
        const { tail, head } = candidates[index];
        const isSettled =
          side[tail] === SINK || side[head] === SOURCE || (side[tail] === SOURCE && side[head] === SINK);
        // This decision leaves the source side as it is, so it cannot conflict.
        if (!isSettled) this.decide(index, side[tail] === SOURCE, false);
      }
      yield this.sourceSide();
    }
  }

  /**
   * The source side of a minimum cut with the fewest edges. That is a minimum cut of the graph of components, in which
   * a candidate has a capacity of 1 and an implication is too wide to be cut.
   */
  fewest(): Uint8Array {
    const { candidates } = this;
    this.undoAll();
    const implications = this.implied[SOURCE].flatMap((heads, tail) => heads.map((head) => ({ tail, head })));
    const edges = [...candidates, ...implications];
    const { fromSource } = maximiseFast({
      math: WHOLE_DOUBLES,
      nodeCount: this.side.length,
      source: SOURCE,
      sink: SINK,
      tail: Int32Array.from(edges, ({ tail }) => tail),
      head: Int32Array.from(edges, ({ head }) => head),
      capacity: Float64Array.from(edges, (_, edge) => (edge < candidates.length ? 1 : Infinity)),
    });
    // Go through `decide`, as `all` does, so that the nodes without flow end up on the same side as they do there.
    candidates.forEach(({ tail, head }, index) => this.decide(index, fromSource[tail] > fromSource[head], false));
    const side = this.sourceSide();
    this.undoAll();
    return side;
  }

  /** By component: the length of the longest chain of implications that starts at it. It grows along the flow. */
  private depths(): Int32Array {
    const depth = new Int32Array(this.side.length);
    const waiting = this.implied[SOURCE].map((heads) => heads.length);
    const ready = [...waiting.keys()].filter((component) => waiting[component] === 0);
    for (const component of ready) {
      if (component !== SOURCE) depth[component]++;
      for (const later of this.implied[SINK][component]) {
        depth[later] = Math.max(depth[later], depth[component]);
        if (--waiting[later] === 0) ready.push(later);
      }
    }
    return depth;
  }

  private imply(tail: number, head: number): void {
    this.implied[SOURCE][tail].push(head);
    this.implied[SINK][head].push(tail);
  }

  /** Puts a component on a side, with all that this implies. Returns false if one of them is on the other side. */
  private place(start: number, wanted: typeof SOURCE | typeof SINK): boolean {
    const { side, placed } = this;
    const claim = (component: number): boolean => {
      if (side[component] !== UNDECIDED) return side[component] === wanted;
      side[component] = wanted;
      placed.push(component);
      return true;
    };
    let next = placed.length;
    if (!claim(start)) return false;
    while (next < placed.length) if (!this.implied[wanted][placed[next++]].every(claim)) return false;
    return true;
  }

  /**
   * Puts a candidate in the cut or keeps it out, and returns false on a conflict. Keeping it out adds an implication:
   * if its tail is on the source side, so is its head.
   */
  private decide(index: number, isInCut: boolean, isSecond: boolean): boolean {
    const { tail, head } = this.candidates[index];
    this.decisions.push({ index, isInCut, isSecond, placedBefore: this.placed.length });
    if (isInCut) return this.place(head, SINK) && this.place(tail, SOURCE);
    this.imply(tail, head);
    if (this.side[tail] === SOURCE) return this.place(head, SOURCE);
    return this.side[head] !== SINK || this.place(tail, SINK);
  }

  /** Takes back the latest decision, and returns it. */
  private undo(): Decision | undefined {
    const decision = this.decisions.pop();
    if (!decision) return undefined;
    for (const component of this.placed.splice(decision.placedBefore)) this.side[component] = UNDECIDED;
    if (!decision.isInCut) {
      const { tail, head } = this.candidates[decision.index];
      this.implied[SOURCE][tail].pop();
      this.implied[SINK][head].pop();
    }
    return decision;
  }

  private undoAll(): void {
    while (this.decisions.length > 0) this.undo();
  }

  /**
   * Reverses the latest decision that can be reversed. Returns the index of the candidate after it, if there is one.
   */
  private backtrack(): number | undefined {
    for (let last = this.undo(); last; last = this.undo()) {
      if (!last.isSecond && this.decide(last.index, !last.isInCut, true)) return last.index + 1;
    }
    return undefined;
  }

  private sourceSide(): Uint8Array {
    const { component, side } = this;
    return new Uint8Array(component.length).map((_, node) => Number(side[component[node]] === SOURCE));
  }
}
