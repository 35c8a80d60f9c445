import { DiagnosticList, wholeLine } from '../../network/diagnostic';
import { EdgeColumns } from '../../network/edge-columns';
import { commonRoot, compare, INF, isZero, type Amount, type Exact } from '../../network/exact';
import type { Send, ShareRule } from '../../network/network';
import { NameTable } from '../../network/name-table';
import { canonicalName } from '../../network/names';
import { Refusal } from '../../network/refusal';
import type { Declaration, Terminal } from '../../network/terminals';
import type { FormatReading, ReaderOptions } from './source';
import type { Draft } from './draft';
import { finishReading } from './finish';
import { parseDefaultCapacity } from '../cells/capacity';
import { asAmount } from '../cells/numbers';

/** Collects the edges and nodes of another program's file. Nodes are given by their ids in that file. */
export class NetworkBuilder {
  readonly diagnostics = new DiagnosticList();
  readonly edges: EdgeColumns;
  private readonly ids = new NameTable();
  private readonly labels = new Map<string, string>();
  private readonly lower = new Map<number, Exact>();
  private readonly nodeCapacity = new Map<number, Amount>();
  private readonly declared: Record<Terminal, Declaration[]> = { source: [], sink: [] };
  private root = 0n;

  /** The capacity of an edge that has none: the user's default, or else no limit. */
  readonly defaultCapacity: Amount;

  constructor(
    private readonly options: ReaderOptions,
    expectedEdges?: number,
  ) {
    this.edges = new EdgeColumns(expectedEdges);
    this.defaultCapacity = options.defaultCapacity === undefined ? INF : parseDefaultCapacity(options.defaultCapacity);
  }

  /** Whether a reader can stop, because it has too many errors or because it was asked for only the first edges. */
  get hasEnough(): boolean {
    return this.diagnostics.isFull || this.edges.count >= (this.options.edgeLimit ?? Infinity);
  }

  /** Whether no node is both the tail of one edge and the head of another. */
  isBipartite(): boolean {
    const { tail, head } = this.edges.build([]);
    const isTail = new Uint8Array(this.ids.names.length);
    for (const node of tail) isTail[node] = 1;
    return head.every((node) => !isTail[node]);
  }

  /** `capacity` is a number only if it is a safe integer. Returns the edge's id, or throws a Refusal and adds nothing. */
  addEdge(from: string, to: string, capacity: Amount | number, line: number, isTwoWay = false, lower?: Amount): number {
    if (from === '' || to === '') throw new Refusal('missing-node', 'This edge lacks one of its two nodes.');
    if (typeof capacity === 'object') this.root = commonRoot(this.root, capacity.root);
    const bound = lower && !isZero(lower) ? this.checkedBound(lower, asAmount(capacity), isTwoWay) : undefined;
    const edge = this.join(this.ids.intern(from), this.ids.intern(to), capacity, line, isTwoWay);
    if (bound) this.lower.set(edge, bound);
    return edge;
  }

  /** Returns the number of the node whose id is `text.slice(start, end)`, and creates the node if it is new. */
  node(text: string, start = 0, end = text.length): number {
    return this.ids.intern(text, start, end);
  }

  /** Adds an edge between two nodes' numbers, and checks nothing. */
  join(tail: number, head: number, capacity: Amount | number, line: number, isTwoWay: boolean): number {
    const edge = this.edges.add(tail, head, line);
    if (typeof capacity === 'number') this.edges.capacity.pushRatio(capacity, 1);
    else this.edges.capacity.push(capacity);
    if (isTwoWay) this.edges.markUndirected(edge);
    return edge;
  }

  /** Gives the last edge, whose capacity is `capacity`, a lower bound. Throws a Refusal. */
  setLowerBound(lower: Amount, capacity: Amount | number): void {
    if (!isZero(lower)) this.lower.set(this.edges.count - 1, this.checkedBound(lower, asAmount(capacity), false));
  }

  /** Gives the last edge its cost, which is a number only if it is a safe integer. */
  setCost(cost: Exact | number): void {
    if (typeof cost === 'object') this.root = commonRoot(this.root, cost.root);
    this.edges.setCost(cost);
  }

  /** Declares a node to be a source or a sink. The node is created if no edge has mentioned it. */
  declare(terminal: Terminal, id: string, line: number): void {
    this.declared[terminal].push({ node: this.ids.intern(id), span: wholeLine(line) });
  }

  label(id: string, text: string): void {
    if (text !== '') this.labels.set(id, canonicalName(text));
  }

  /** Sets a node's capacity. An id that no edge or declaration has mentioned is ignored. */
  limit(id: string, capacity: Amount): void {
    if (capacity !== INF) this.root = commonRoot(this.root, capacity.root);
    const node = this.ids.find(id);
    if (node !== undefined) this.nodeCapacity.set(node, capacity);
  }

  /**
   * Builds the network. Nodes are named by their labels if those are all distinct and `keepsIds` is not set, and
   * otherwise by their ids. The user can name a terminal by either.
   */
  finish({
    keepsIds = false,
    numbering,
    send,
    share,
    ...extras
  }: Partial<Draft> & Pick<Draft, 'unused'> & BuildOptions): FormatReading {
    const { ids, diagnostics, declared, lower, nodeCapacity } = this;
    const ends = numbering && this.numberedEnds(numbering);
    const labelled = this.labels.size === 0 ? ids.names : ids.names.map((id) => this.labels.get(id) ?? id);
    const byLabel = new Map<string, number | undefined>();
    if (this.labels.size > 0)
      labelled.forEach((label, node) => byLabel.set(label, byLabel.has(label) ? undefined : node));
    const usesLabels = !keepsIds && byLabel.size === labelled.length;
    const find = (name: string): number | undefined =>
      usesLabels ? (byLabel.get(name) ?? ids.find(name)) : (ids.find(name) ?? byLabel.get(name));
    const network = {
      ...this.edges.build(usesLabels ? labelled : ids.names),
      lower,
      nodeCapacity,
      send,
      share,
    };
    return finishReading(
      { network, diagnostics, declared, find, findId: (id) => ids.find(id), ends, ...extras },
      this.options,
    );
  }

  /**
   * Finds the lowest- and highest-numbered nodes, which are the fallback terminals. If one is needed as a terminal, it
   * is created even if no edge touches it.
   */
  private numberedEnds([lowest, highest]: readonly [number, number]): Draft['ends'] {
    const { sources, sinks, nodeTables } = this.options;
    const end = (number: number, terminal: Terminal, chosen: readonly string[] = []): number | undefined => {
      const isNamed = chosen.length > 0 || this.declared[terminal].length > 0 || nodeTables.length > 0;
      return isNamed && !chosen.includes(String(number))
        ? this.ids.find(String(number))
        : this.ids.intern(String(number));
    };
    return lowest < highest ? { source: end(lowest, 'source', sources), sink: end(highest, 'sink', sinks) } : undefined;
  }

  private checkedBound(lower: Amount, capacity: Amount, isTwoWay: boolean): Exact {
    if (lower !== INF) this.root = commonRoot(this.root, lower.root);
    if (lower !== INF && !isTwoWay && compare(lower, capacity) <= 0) return lower;
    throw new Refusal('bad-lower-bound', 'A lower bound needs a directed edge, and must be within its capacity.');
  }
}

interface BuildOptions {
  readonly keepsIds?: boolean;
  readonly send?: Send;
  readonly share?: ShareRule;
  /** The lowest and the highest node number, in a format where those serve as terminals if none is named. */
  readonly numbering?: readonly [number, number];
}
