// Applies a layout: fits it to the file, and builds the network from the fields of each role.
import { ReadError } from '../../network/diagnostic';
import { INF, isZero, magnitude, sign, type Amount, type Exact } from '../../network/exact';
import { FieldRefusal, Refusal } from '../../network/refusal';
import { TERMINALS } from '../../network/terminals';
import { grouped, plural, quoted } from '../../text/wording';
import { asAmount, NumberReader } from '../cells/numbers';
import { nameIn } from '../cells/rows';
import { addMatrices, distinctHeads, tableauNames, type Matrices, type Matrix, type PlacedText } from '../matrix/build';
import { NetworkBuilder } from '../reading/builder';
import type { FormatReading, ReaderOptions, ReadingFacts } from '../reading/source';
import type { UnusedNumber } from '../reading/unused';
import { isSameValue } from '../table/direction';
import type { Fields } from './fields';
import { isMatch, matchLayout, type ListName, type Match, type Mismatch } from './match';
import { scopeOf } from './scope';
import { EDGE_AMOUNTS, parseLayout } from './syntax';

export interface LayoutPlan {
  readonly kind: 'layout';
  readonly layout: string;
  /** The index of the splitting (see splittings.ts) that the layout applies to. If absent, the best fit is used. */
  readonly splitting?: number;
  /** The numbers that a guessed layout skips. What the user's own layout skips is not reported. */
  readonly unused: readonly UnusedNumber[];
}

/**
 * Matches the layout against each splitting. Returns the first match in which every field suits its role, or else the
 * first match of any kind, or else the mismatch that got furthest into the file.
 */
export function bestFit(
  { layout, splitting }: LayoutPlan,
  splittings: readonly Fields[],
  options: ReaderOptions,
): Match | { fields: Fields; mismatch: Mismatch } {
  const items = parseLayout(layout);
  let misfit: Match | undefined;
  let failure: { fields: Fields; mismatch: Mismatch } | undefined;
  for (const fields of splitting === undefined ? splittings : [splittings[splitting]]) {
    const result = matchLayout(items, fields, { unlimited: options.unlimited });
    if (isMatch(result) && result.misfits === 0) return result;
    if (isMatch(result)) misfit ??= result;
    else if (!failure || fields.lineNumber(result.field) > failure.fields.lineNumber(failure.mismatch.field))
      failure = { fields, mismatch: result };
  }
  return misfit ?? (failure as NonNullable<typeof failure>);
}

/** Throws a ReadError if the layout fits no splitting. */
function fitLayout(plan: LayoutPlan, splittings: readonly Fields[], options: ReaderOptions): Match {
  const fit = bestFit(plan, splittings, options);
  if ('items' in fit) return fit;
  throw new ReadError(fit.fields.lineNumber(fit.mismatch.field), 'layout-mismatch', fit.mismatch.describe());
}

/** Whether the layout's matrix is a tableau, whose rows and columns are different nodes. */
export function isTableau(match: Match): boolean {
  const { fields, matrixWidth } = match;
  const [supplies, demands] = [match.list('supply'), match.list('demand')];
  if (matrixWidth === undefined || match.list('source').length + match.list('sink').length > 0) return false;
  const isSquare = match.list('rows').length === matrixWidth;
  if (match.list('capacity').length > 0) return !isSquare && supplies.length > 0 && demands.length > 0;
  // A column of signed balances beside a square matrix is a transshipment problem.
  return !(isSquare && demands.length === 0 && supplies.some((field) => fields.number(field) < 0));
}

const NODE_LISTS = ['tails', 'heads', 'source', 'sink', 'rows', 'supplyNodes', 'demandNodes'] as const;

/**
 * Finds the lowest and highest node numbers written in the file. `positions` counts the nodes that are identified only
 * by their position, such as the rows of a matrix, and `areNamed` says whether any node has a non-numeric name.
 */
export function nodeNumbers(match: Match): { lowest: number; highest: number; positions: number; areNamed: boolean } {
  const { fields } = match;
  const numbers = { lowest: Infinity, highest: -Infinity, positions: match.matrixWidth ?? 0, areNamed: false };
  for (const name of [...NODE_LISTS, 'node'] as const) {
    for (const node of match.list(name)) {
      if (node < 0) numbers.positions = Math.max(numbers.positions, ~node + 1);
      else if (fields.isWhole(node)) {
        numbers.lowest = Math.min(numbers.lowest, fields.number(node));
        numbers.highest = Math.max(numbers.highest, fields.number(node));
      } else numbers.areNamed = true;
    }
  }
  return numbers;
}

/** `n` counts the nodes by convention, unless the layout uses it to count the edges. */
export function nodeCount({ items, counts }: Match): number | undefined {
  const countsEdges = items.some(
    (item) => item.kind === 'repeat' && item.times === 'n' && scopeOf(item.items).roles.includes('to'),
  );
  return countsEdges ? undefined : counts.get('n');
}

/** Unnamed nodes count from 0, unless the file shows that they count from 1: it has no node 0, and its last is n. */
export function firstNodeOf(match: Match, numbers: ReturnType<typeof nodeNumbers>, options: ReaderOptions): number {
  const { lowest, highest, positions } = numbers;
  if (options.firstNode !== undefined) return options.firstNode;
  if (positions === 0) return lowest <= 0 ? 0 : 1;
  return lowest > 0 && highest >= Math.max(positions, nodeCount(match) ?? 0) ? 1 : 0;
}

class LayoutReader {
  private readonly builder: NetworkBuilder;
  private readonly fields: Fields;
  private readonly numbers: ReturnType<typeof nodeNumbers>;
  private readonly firstNode: number;
  private limits: NumberReader;
  /**
   * Caches the builder's node, plus one, for each node number. This avoids creating a string for each end of each edge.
   */
  private readonly numberedNodes: Int32Array;
  private readonly namedNode: NetworkBuilder['node'] = (text, start, end) => this.builder.node(text, start, end);

  constructor(
    private readonly match: Match,
    private readonly options: ReaderOptions,
  ) {
    this.builder = new NetworkBuilder(
      options,
      Math.max(match.list('heads').length, match.list('capacity').length, match.list('cost').length),
    );
    this.fields = match.fields;
    this.numbers = nodeNumbers(match);
    this.firstNode = firstNodeOf(match, this.numbers, options);
    const limits = ['capacity', 'lower', 'supply', 'demand', 'send'] as const;
    this.limits = new NumberReader(options, this.builder.diagnostics, {
      cells: () => this.texts([...limits, 'cost']),
      unitCells: () => this.texts(limits),
    });
    this.numberedNodes = new Int32Array(Math.max(0, Math.min(this.numbers.highest, this.fields.count)) + 1);
  }

  read(plan: LayoutPlan): FormatReading {
    const { match, builder, fields } = this;
    const { unused = [], facts } =
      match.matrixWidth === undefined ? this.addEdges() : this.addMatrices(match.matrixWidth);
    if (!isTableau(match)) this.addNodeAmounts();
    for (const terminal of TERMINALS)
      for (const field of match.list(terminal)) builder.declare(terminal, this.nameOf(field), fields.lineNumber(field));
    const send = this.amountToSend();
    // A guessed layout already includes the user's column choices. `columns: []` below marks them as having been used.
    const hasColumns = match.matrixWidth === undefined;
    const allFacts = {
      ...facts,
      unit: this.limits.unit,
      layout: plan.layout,
      isGuess: false,
      ...(plan.splitting !== undefined && hasColumns && { columns: [] }),
    };
    return builder.finish({ unused: [...plan.unused, ...unused], facts: allFacts, numbering: this.numbering(), send });
  }

  private *texts(names: readonly ListName[]): Generator<string> {
    for (const name of names) for (const field of this.match.list(name)) yield this.fields.text(field);
  }

  /**
   * `node` is a field index, or the bitwise complement of a position. A position takes its name from the layout's list
   * of nodes, or else from its number.
   */
  private nameOf(node: number): string {
    const field = node < 0 ? this.match.list('node').at(~node) : node;
    // The colon of `a: b 3` ends the name, and is not part of it.
    return field === undefined
      ? String(~node + this.firstNode)
      : nameIn(this.fields.text(field).replace(/(?<=.):$/, ''));
  }

  private nodeOf(node: number): number {
    const { numberedNodes, builder, fields } = this;
    if (node >= 0 && fields.isWord(node)) return fields.inPlace(node, this.namedNode);
    const value = node < 0 ? '' : fields.value(node);
    if (typeof value === 'string' || value < 0 || value >= numberedNodes.length) return builder.node(this.nameOf(node));
    return (numberedNodes[value] ||= builder.node(String(value)) + 1) - 1;
  }

  /** The lowest and the highest node, which serve as terminals if the file names none. */
  private numbering(): [number, number] | undefined {
    const { lowest, highest, positions, areNamed } = this.numbers;
    if (areNamed || isTableau(this.match)) return undefined;
    const count = nodeCount(this.match) ?? positions;
    if (count === 0 || lowest < 0) return [lowest, highest];
    return [Math.min(lowest, this.firstNode), Math.max(highest, count - 1 + this.firstNode)];
  }

  private requireLength(name: ListName, length: number, owners: string): Int32Array {
    const list = this.match.list(name);
    if (list.length === 0 || list.length === length) return list;
    const role = name === 'tails' ? 'from' : name;
    throw new Refusal(
      'layout-mismatch',
      `The layout gives ${plural(length, owners)}, but ${grouped(list.length)} fields for ${quoted(role)}.`,
    );
  }

  private addEdges(): { unused?: UnusedNumber[]; facts: ReadingFacts } {
    const { match, builder, fields, options, limits } = this;
    const heads = match.list('heads');
    const [tails, lower, capacity, cost] = (['tails', ...EDGE_AMOUNTS] as const).map((name) =>
      this.requireLength(name, heads.length, 'edge'),
    );
    if (heads.length > 0 && capacity.length + cost.length === 0 && options.defaultCapacity === undefined)
      throw new ReadError(fields.lineNumber(heads[0]), 'missing-capacity', 'The edges have no capacities.', {
        about: 'defaultCapacity',
      });
    if (tails.length < heads.length)
      throw new Refusal('layout-mismatch', 'The layout does not say which node each edge comes from.');
    const costs = limits.withOwnUnit(() => this.texts(['cost']));
    const capacityOf = (field: number, line: number): Amount | number => {
      const value = fields.value(field);
      return typeof value === 'number' && value >= 0 && !options.unlimited ? value : limits.read(String(value), line);
    };
    const isTwoWay = this.twoWayTest();
    let edge = 0;
    let line = 0;
    const addEdge = (): void => {
      const limit = capacity.length > 0 ? capacityOf(capacity[edge], line) : builder.defaultCapacity;
      const price = cost.length > 0 ? fields.value(cost[edge]) : undefined;
      const unitCost = typeof price === 'string' ? costs.signed(price, line) : price;
      builder.join(this.nodeOf(tails[edge]), this.nodeOf(heads[edge]), limit, line, isTwoWay(edge));
      if (unitCost !== undefined) builder.setCost(unitCost);
      if (lower.length > 0) builder.setLowerBound(asAmount(limits.unsigned(fields.text(lower[edge]), line)), limit);
    };
    for (; edge < heads.length && !builder.hasEnough; edge++) {
      line = fields.lineNumber(Math.max(tails[edge], heads[edge]));
      builder.diagnostics.attempt(line, addEdge);
    }
    const isAdjacency = match.items.some((item) => item.kind === 'repeat' && scopeOf(item.items).hasInnerEdges);
    return { facts: { format: isAdjacency ? 'adjacency' : 'counted' } };
  }

  /** The options can mark two-way edges by the value of a field, which they give by its place on the edge's line. */
  private twoWayTest(): (edge: number) => boolean {
    const { twoWay = [], undirected } = this.options;
    if (undirected || twoWay.length === 0) return () => Boolean(undirected);
    const { fields } = this;
    const heads = this.match.list('heads');
    const fieldAt = (edge: number, column: string): number =>
      fields.lineStart(fields.lineOf(heads[edge])) + Number(column) - 1;
    return (edge) => twoWay.some(({ column, value }) => isSameValue(fields.text(fieldAt(edge, column)), value));
  }

  private addMatrices(width: number): { unused: UnusedNumber[]; facts: ReadingFacts } {
    const { match, fields } = this;
    const height = match.list('rows').length;
    const matrixOf = (role: ListName): Matrix | undefined => {
      const list = this.requireLength(role, height * width, 'cell');
      const entry: Matrix['entry'] = (row, column) => fields.value(list[row * width + column]);
      return list.length > 0
        ? { entry, line: (row, column) => fields.lineNumber(list[row * width + column]) }
        : undefined;
    };
    const [lower, capacity, cost] = EDGE_AMOUNTS.map(matrixOf);
    if (!capacity && !cost)
      throw new Refusal('layout-mismatch', 'The layout gives an empty matrix, or one without capacities and costs.');
    const names = isTableau(match) ? this.tableau(height, width) : this.squareNames(height, width);
    const { numberReader, ...result } = addMatrices(this.builder, { ...names, lower, capacity, cost }, this.options);
    if (numberReader.unit !== undefined) this.limits = numberReader;
    return result;
  }

  private squareNames(height: number, width: number): Pick<Matrices, 'tails' | 'heads'> {
    const rows = this.match.list('rows');
    const tails = Array.from(rows, (node) => this.nameOf(node));
    return {
      tails,
      heads: height === width ? tails : Array.from({ length: width }, (_, column) => this.nameOf(~column)),
    };
  }

  private tableau(height: number, width: number): Pick<Matrices, 'tails' | 'heads' | 'tableau'> {
    const { match, fields, options } = this;
    const placed = (list: Int32Array): PlacedText[] | undefined =>
      list.length > 0
        ? Array.from(list, (field) => ({ text: fields.text(field), line: fields.lineNumber(field) }))
        : undefined;
    const supplies = placed(this.requireLength('supply', height, 'row'));
    const demands = placed(this.requireLength('demand', width, 'column'));
    const format = supplies || demands || options.nodeTables.length > 0 ? 'transport' : 'assignment';
    // The rows use the names written beside them, or else the first names in the list of nodes. The columns use the
    // rest.
    const own = match.list('rows').filter((node) => node >= 0);
    const isOwn = new Set(own);
    const listed = [...own, ...match.list('node').filter((field) => !isOwn.has(field))].map((field) =>
      this.nameOf(field),
    );
    const tails = listed.length >= height ? listed.splice(0, height) : tableauNames(format, 'source', height);
    const heads = listed.length === width ? listed : tableauNames(format, 'sink', width);
    return { tails, heads: distinctHeads(tails, heads), tableau: { format, supplies, demands } };
  }

  private signedAmount(field: number): Amount {
    const text = this.fields.text(field);
    const line = this.fields.lineNumber(field);
    return asAmount(/^[-−]/.test(text) ? this.limits.signed(text, line) : this.limits.unsigned(text, line));
  }

  /** A negative supply is a demand, and the reverse. */
  private addNodeAmounts(): void {
    const { match, builder, fields } = this;
    const seen = new Set<string>();
    for (const [role, usual, opposite] of [
      ['supply', 'source', 'sink'],
      ['demand', 'sink', 'source'],
    ] as const) {
      const nodes = match.list(`${role}Nodes`);
      match.list(role).forEach((field, index) => {
        const line = fields.lineNumber(field);
        builder.diagnostics.attempt(line, () => {
          const amount = this.signedAmount(field);
          const name = this.nameOf(nodes[index]);
          if (isZero(amount)) return;
          if (seen.has(name))
            throw new FieldRefusal(
              [name],
              'duplicate',
              `${quoted(name)} already has a supply or a demand. Give it only one.`,
            );
          seen.add(name);
          builder.declare(sign(amount) > 0 ? usual : opposite, name, line);
          builder.limit(name, amount === INF ? amount : magnitude(amount));
        });
      });
    }
  }

  private amountToSend(): Exact | undefined {
    const [field, second] = this.match.list('send') as Int32Array & (number | undefined)[];
    if (field === undefined) return undefined;
    const line = this.fields.lineNumber(second ?? field);
    if (second !== undefined) throw new ReadError(line, 'duplicate', 'The layout gives a second amount to send here.');
    const amount =
      /^[+\d.]/.test(this.fields.text(field)) && this.fields.isAmount(field) ? this.signedAmount(field) : INF;
    if (amount !== INF) return amount;
    throw new ReadError(
      line,
      'bad-send',
      `${quoted(this.fields.text(field))} is not an amount to send. Give a finite number, 0 or more.`,
    );
  }
}

export function applyLayout(plan: LayoutPlan, splittings: readonly Fields[], options: ReaderOptions): FormatReading {
  return new LayoutReader(fitLayout(plan, splittings, options), options).read(plan);
}
