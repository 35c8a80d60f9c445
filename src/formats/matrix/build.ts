// Builds a network from matrices, wherever in the file they were found. A row is a tail and a column is a head.
import { INF, ONE, type Amount } from '../../network/exact';
import { FieldRefusal } from '../../network/refusal';
import type { Terminal } from '../../network/terminals';
import { quoted } from '../../text/wording';
import { isStandIn } from '../cells/capacity';
import { asAmount, NumberReader, magnitudeIfNegative } from '../cells/numbers';
import type { NetworkBuilder } from '../reading/builder';
import type { ReaderOptions, ReadingFacts } from '../reading/source';
import type { UnusedNumber } from '../reading/unused';
import { isNoEdge, isNoRoute, type Entry } from './entries';

export interface Matrix {
  entry(row: number, column: number): Entry;
  /** The line of the file that holds the entry. */
  line(row: number, column: number): number;
}

export interface PlacedText {
  readonly text: string;
  readonly line: number;
}

export interface Matrices {
  readonly tails: readonly string[];
  readonly heads: readonly string[];
  readonly capacity?: Matrix;
  readonly lower?: Matrix;
  readonly cost?: Matrix;
  /**
   * Present for a tableau, whose rows are sources and whose columns are sinks. An assignment has 1 for every amount.
   * A transportation problem that lacks amounts takes them from the tables of nodes.
   */
  readonly tableau?: {
    readonly format: 'transport' | 'assignment';
    readonly supplies?: readonly PlacedText[];
    readonly demands?: readonly PlacedText[];
  };
}

/** A tableau's rows and columns are different nodes, even if they have the same names. */
export function distinctHeads(tails: readonly string[], heads: readonly string[]): string[] {
  const taken = new Set(tails);
  return heads.map((name) => (taken.has(name) ? `${name} (to)` : name));
}

/** The names that textbooks give to the rows or the columns of a tableau that has none. */
export function tableauNames(format: 'transport' | 'assignment', terminal: Terminal, count: number): string[] {
  const prefixes = format === 'transport' ? { source: 'S', sink: 'D' } : { source: 'Row ', sink: 'Column ' };
  return Array.from({ length: count }, (_, index) => `${prefixes[terminal]}${index + 1}`);
}

class MatrixReader {
  readonly unused: UnusedNumber[] = [];
  readonly limits: NumberReader;
  private readonly costs: NumberReader;
  /**
   * The placeholder, such as 9999, that the cost matrix has where there is no edge. Only one is accepted per file,
   * besides 0.
   */
  private filler?: Entry;
  private readonly noRoute: readonly string[];

  constructor(
    private readonly builder: NetworkBuilder,
    private readonly data: Matrices,
    private readonly options: ReaderOptions,
    hasSemicolons: boolean,
  ) {
    const { tails, heads, capacity, lower, cost, tableau } = data;
    function* entries(...matrices: (Matrix | undefined)[]): Generator<string> {
      for (const matrix of matrices.filter((other) => other !== undefined))
        for (const row of tails.keys()) for (const column of heads.keys()) yield String(matrix.entry(row, column));
    }
    const margins = [...(tableau?.supplies ?? []), ...(tableau?.demands ?? [])].map(({ text }) => text);
    const unitCells = (): string[] => [...margins, ...entries(capacity, lower)];
    const cells = (): string[] => [...unitCells(), ...entries(cost)];
    this.limits = new NumberReader(options, builder.diagnostics, { cells, unitCells, hasSemicolons });
    this.costs = this.limits.withOwnUnit(() => entries(cost));
    this.noRoute = options.noRoute?.length ? options.noRoute : this.assumedNoRoute();
  }

  addMargin(terminal: Terminal, names: readonly string[], amounts: readonly PlacedText[] | undefined): void {
    const { builder, data, options } = this;
    const isAssignment = data.tableau?.format === 'assignment';
    if (!amounts && !isAssignment && options.nodeTables.length > 0) return;
    const seen = new Set<string>();
    names.forEach((name, index) => {
      const { text = '', line = data.cost?.line(0, 0) ?? 0 } = amounts?.[index] ?? {};
      builder.diagnostics.attempt(line, () => {
        if (seen.has(name))
          throw new FieldRefusal(
            [name],
            'duplicate',
            `The tableau has two ${terminal}s called ${quoted(name)}. Rename one.`,
          );
        seen.add(name);
        builder.declare(terminal, name, line);
        if (amounts && text === '')
          throw new FieldRefusal(
            [name],
            'missing-capacity',
            `The ${terminal} ${quoted(name)} has no amount. Write a number, or inf for no limit.`,
          );
        if (amounts) builder.limit(name, asAmount(this.limits.unsigned(text, line)));
        else if (isAssignment) builder.limit(name, ONE);
      });
    });
  }

  addEdges(): void {
    const { builder, data } = this;
    const { tails, heads } = data;
    const main = (data.capacity ?? data.cost) as Matrix;
    // A node is made when its first edge is, so that a row and a column without edges make none.
    const [tailNodes, headNodes] = [tails, heads].map((names) => new Int32Array(names.length).fill(-1));
    const nodeOf = (nodes: Int32Array, names: readonly string[], index: number): number =>
      nodes[index] >= 0 ? nodes[index] : (nodes[index] = builder.node(names[index]));
    for (let row = 0; row < tails.length && !builder.hasEnough; row++) {
      builder.diagnostics.attempt(main.line(row, 0), () => {
        for (let column = 0; column < heads.length; column++) {
          const capacity = this.capacityAt(row, column);
          if (capacity === undefined) {
            this.noteUnusedCost(row, column);
            continue;
          }
          const line = main.line(row, column);
          builder.join(
            nodeOf(tailNodes, tails, row),
            nodeOf(headNodes, heads, column),
            capacity,
            line,
            this.options.undirected === true,
          );
          this.addBoundAndCost(row, column, capacity);
        }
      });
    }
  }

  /**
   * In a cost matrix without capacities, programs often write -1 for a missing route. This is assumed if -1 is the only
   * negative entry.
   */
  private assumedNoRoute(): string[] {
    const { tails, heads, capacity, cost } = this.data;
    if (capacity || !cost) return [];
    let line: number | undefined;
    let hasPositive = false;
    for (let row = 0; row < tails.length; row++)
      for (let column = 0; column < heads.length; column++) {
        const entry = cost.entry(row, column);
        if (typeof entry === 'number' ? entry >= 0 : magnitudeIfNegative(entry) === undefined)
          hasPositive ||= !isNoEdge(entry);
        else if (entry === -1 || isStandIn(String(entry), ['-1'])) line ??= cost.line(row, column);
        else return [];
      }
    if (line === undefined || !hasPositive) return [];
    const message = 'In this matrix of costs, “-1” was read as no route.';
    this.builder.diagnostics.warn(line, 'assumed-no-route', message, { about: 'noRoute', text: '-1' });
    return ['-1'];
  }

  /** Undefined where there is no edge. */
  private capacityAt(row: number, column: number): Amount | number | undefined {
    const { capacity, cost, tableau } = this.data;
    if (cost && this.noRoute.length > 0 && isStandIn(String(cost.entry(row, column)), this.noRoute)) return undefined;
    if (!capacity) {
      const entry = cost?.entry(row, column);
      return isNoRoute(entry) || (!tableau && isNoEdge(entry)) ? undefined : this.builder.defaultCapacity;
    }
    const entry = capacity.entry(row, column);
    if (this.options.unlimited && isStandIn(String(entry), this.options.unlimited)) return INF;
    if (isNoEdge(entry)) return undefined;
    return typeof entry === 'number' && entry > 0 ? entry : this.limits.read(String(entry), capacity.line(row, column));
  }

  private addBoundAndCost(row: number, column: number, capacity: Amount | number): void {
    const { lower, cost } = this.data;
    const bound = lower?.entry(row, column);
    if (lower && !isNoEdge(bound))
      this.builder.setLowerBound(asAmount(this.limits.unsigned(String(bound), lower.line(row, column))), capacity);
    if (!cost) return;
    const entry = cost.entry(row, column);
    this.builder.setCost(typeof entry === 'number' ? entry : this.costs.signed(entry, cost.line(row, column)));
  }

  private noteUnusedCost(row: number, column: number): void {
    const { cost, lower } = this.data;
    for (const matrix of this.unused.length === 0 ? [cost, lower] : []) {
      const entry = matrix?.entry(row, column);
      if (!matrix || isNoEdge(entry) || isNoRoute(entry) || isStandIn(String(entry), this.noRoute)) continue;
      const isFiller =
        /^(-1|9{2,}|10{3,}|1e\+?\d+|2147483647)$/.test(String(entry)) && (this.filler ??= entry) === entry;
      if (!isFiller) this.unused.push({ line: matrix.line(row, column), text: String(entry) });
    }
  }
}

/** Adds the edges, and a tableau's terminals, to `builder`. Returns what `NetworkBuilder.finish` needs. */
export function addMatrices(
  builder: NetworkBuilder,
  data: Matrices,
  options: ReaderOptions,
  hasSemicolons = false,
): { unused: UnusedNumber[]; facts: ReadingFacts; numberReader: NumberReader } {
  const reader = new MatrixReader(builder, data, options, hasSemicolons);
  const { tableau, tails, heads } = data;
  if (tableau) {
    reader.addMargin('source', tails, tableau.supplies);
    reader.addMargin('sink', heads, tableau.demands);
  }
  reader.addEdges();
  const facts = {
    format: tableau?.format ?? 'matrix',
    unit: reader.limits.unit,
    hasCostMatrix: data.cost !== undefined,
  } as const;
  return { unused: reader.unused, facts, numberReader: reader.limits };
}
