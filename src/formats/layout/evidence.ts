// Scores how well a layout that fits a file explains it. Points are added for what is unlikely to be chance, such as a
// count that agrees, and taken away for what people seldom write, such as a negative capacity. -Infinity rules it out.
import { isNoEdge, isNoRoute } from '../matrix/entries';
import type { ReaderOptions } from '../reading/source';
import { firstNodeOf, isTableau, nodeCount, nodeNumbers } from './build';
import type { ListName, Match } from './match';
import { scopeOf } from './scope';
import { hasRole, type Item, type Repeat } from './syntax';

function total(numbers: readonly number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0);
}

function repeatsOf(items: readonly Item[]): Repeat[] {
  return items.flatMap((item) => (item.kind === 'repeat' ? [item, ...repeatsOf(item.items)] : []));
}

/** Whether some repeat takes its number of times from this count. */
export function isCountUsed({ items }: Match, letter: string): boolean {
  return repeatsOf(items).some(({ times }) => times === letter);
}

export function isSerial(numbers: readonly number[]): boolean {
  return numbers.length > 1 && numbers[0] <= 1 && numbers.every((number, index) => number === numbers[0] + index);
}

export function numbersOf(match: Match, name: ListName): number[] {
  return Array.from(match.list(name), (field) => match.fields.number(field));
}

/** The first 200 lines, at most, that the top-level item at `index` matched. */
function linesOf({ fields, spans }: Match, index: number): number[] {
  const [first, end] = spans[index].map((field) => fields.lineOf(field));
  return Array.from({ length: Math.min(end - first, 200) }, (_, line) => first + line);
}

/** A row with more fields than this is unlikely to be an edge. */
const WIDEST_EDGE = 6;

function matrixLines({ items, spans, fields }: Match): number {
  const [start, end] = spans[items.findIndex((item) => hasRole([item], 'cost'))];
  return fields.lineOf(end) - fields.lineOf(start);
}

/**
 * Whether a tableau has a demand for each column and a supply for each row. A sample does not list them all, so this
 * goes by how many fields and lines each part of the layout took. A part with a count fits by construction.
 */
function hasFittingMargins(match: Match): boolean {
  const { items, spans, matrixWidth } = match;
  return items.every((item, index) => {
    if (item.kind !== 'repeat' || item.times !== undefined || hasRole([item], 'cost')) return true;
    const length = spans[index][1] - spans[index][0];
    if (hasRole([item], 'demand')) return length === matrixWidth;
    return !hasRole([item], 'supply') || length === matrixLines(match);
  });
}

/**
 * Rules out two kinds of fit that almost any file has. A matrix of capacities must be square. Rows of neighbours must
 * differ in length, be long or have colons, since they are otherwise better explained as a table.
 */
export function hasLikelyShape(match: Match): boolean {
  const { items, fields, spans, matrixWidth } = match;
  return items.every((item, index) => {
    if (item.kind !== 'repeat' || item.items.some(({ kind }) => kind === 'count')) return true;
    const { hasInnerEdges, isRow } = scopeOf(item.items);
    const [first, end] = spans[index].map((field) => fields.lineOf(field));
    if (!hasInnerEdges)
      return !isRow || item.times !== undefined || !hasRole([item], 'capacity') || end - first === matrixWidth;
    const widths = new Set(linesOf(match, index).map((line) => fields.width(line)));
    if (item.times === undefined) widths.delete(1);
    return (
      widths.size > 1 || (Math.max(...widths) > 4 && end - first > 1) || fields.text(spans[index][0]).endsWith(':')
    );
  });
}

class Evidence {
  private readonly numbers: ReturnType<typeof nodeNumbers>;
  private readonly firstNode: number;
  private readonly tails: string[];
  private readonly heads: string[];
  /** The nodes that the edges touch. */
  private readonly nodes: Set<string>;

  constructor(
    private readonly match: Match,
    private readonly options: ReaderOptions,
  ) {
    this.numbers = nodeNumbers(match);
    this.firstNode = firstNodeOf(match, this.numbers, options);
    [this.tails, this.heads] = [this.names('tails'), this.names('heads')];
    this.nodes = new Set([...this.tails, ...this.heads]);
  }

  score(): number {
    const { match } = this;
    if (match.misfits > Math.max(2, match.fields.lineCount / 3)) return -Infinity;
    const common =
      this.scoreCounts() + this.scoreBlankLines() - Math.min(6, (12 * match.misfits) / (1 + match.fields.lineCount));
    if (isTableau(match)) return common + this.scoreTableau();
    const edges =
      match.matrixWidth === undefined ? this.scoreEdges() + this.scoreAdjacency() : this.scoreMatrix(match.matrixWidth);
    return common + edges + this.scoreAmounts() + this.scoreTerminals() + this.scoreBalances();
  }

  private names(name: ListName): string[] {
    const { match, firstNode } = this;
    const listed = match.list('node');
    return Array.from(match.list(name), (node) => {
      const field = node < 0 ? listed.at(~node) : node;
      return field === undefined ? String(~node + firstNode) : match.fields.text(field).replace(/:$/, '');
    });
  }

  private numbersOf(name: ListName): number[] {
    return numbersOf(this.match, name);
  }

  /** A count that a repeat uses has been confirmed by the fit. One that none uses must agree in some other way. */
  private scoreCounts(): number {
    const { match } = this;
    const { counts, items } = match;
    const letters = items.flatMap((item) => (item.kind === 'count' ? item.letter : []));
    const used = letters.filter((letter) => isCountUsed(match, letter));
    // Small counts often fit by chance.
    const listLengthPoints = isTableau(match) ? 2.5 : 1.5;
    const points = used.map((letter) =>
      'abk'.includes(letter) ? listLengthPoints : Math.min(4, 2 + (counts.get(letter) ?? 0)),
    );
    return total(points) + ((counts.get('c') ?? 1) > 1 ? 2 : 0);
  }

  /** Penalises blank lines inside a part of the layout, since people put them between parts. */
  private scoreBlankLines(): number {
    const { fields, spans } = this.match;
    if (fields.lineCount > 500) return 0;
    const starts = Array.from({ length: Math.max(0, fields.lineCount - 1) }, (_, line) => fields.lineStart(line + 1));
    const afterBlank = starts.filter((field) => fields.lineNumber(field) > fields.lineNumber(field - 1) + 1);
    const inside = afterBlank.filter((field) => spans.some(([start, end]) => start < field && field < end));
    return afterBlank.length > 4 ? 0 : -Math.min(2, inside.length);
  }

  private scoreEdges(): number {
    const { match, tails, heads, nodes } = this;
    const { fields, counts, isSampled } = match;
    if (heads.length === 0 || tails.length !== heads.length) return -Infinity;
    const isOddName = (name: string): boolean => /^-?\d*\.\d*[1-9]/.test(name);
    let score = [...nodes].some(isOddName) ? -5 : 0;
    score -= (8 * tails.filter((tail, edge) => tail === heads[edge]).length) / heads.length;
    // A connected network has at most one node more than it has edges.
    if (!isSampled) score += nodes.size <= heads.length + 1 ? 1 : -2;
    if (this.numbers.lowest < 0 && !this.numbers.areNamed) score -= 1;
    if (counts.has('m') && !isCountUsed(match, 'm')) score += this.scoreEdgeCount(counts.get('m') ?? 0);
    const skipped = this.numbersOf('skip');
    // Numbers that count up are the edges' ids, unless they could be the tails along one long path.
    if (
      skipped.length === heads.length &&
      isSerial(skipped) &&
      skipped.length >= nodes.size &&
      !(match.isSampled && this.numbers.highest > skipped.length)
    )
      score += 2.5;
    else if (skipped.length === heads.length && match.list('skip').every((field) => !fields.isAmount(field)))
      score += 1.5;
    return score + this.scoreNodeCount() + this.scoreEdgeLikeLines();
  }

  /** A count of edges can be a little off, as when a line was added by hand. */
  private scoreEdgeCount(count: number): number {
    const found = this.heads.length;
    if (count === found) return 3.5;
    return this.match.isSampled || Math.abs(count - found) <= Math.max(1, found / 2) ? -1.5 : -4;
  }

  /**
   * Penalises a line that is read as counts or terminals but has as many fields as an edge, since it is more likely an
   * edge.
   */
  private scoreEdgeLikeLines(): number {
    const { fields, items, spans } = this.match;
    const edges = items.find(
      (item): item is Repeat => item.kind === 'repeat' && scopeOf(item.items).roles.includes('to'),
    );
    const width = edges && scopeOf(edges.items).width;
    const lines = new Set(
      spans
        .filter((_, index) => items[index].kind === 'role' || items[index].kind === 'count')
        .map(([field]) => fields.lineOf(field)),
    );
    return -[...lines].filter((line) => line > 0 && fields.width(line) === width).length * 2;
  }

  private scoreNodeCount(): number {
    const { match, nodes, firstNode } = this;
    const { lowest, highest, areNamed, positions } = this.numbers;
    const count = nodeCount(match) ?? (positions || undefined);
    if (count === undefined) return 0;
    const last = count - 1 + firstNode;
    const all = new Set([...nodes, ...this.names('source'), ...this.names('sink'), ...this.names('node')]);
    const isNumbered = !areNamed && lowest >= 0;
    if (isNumbered && highest === last) return 3;
    if (all.size === count && (positions === 0 || !isNumbered || highest < last)) return isNumbered ? 2.5 : 3;
    // Some files count from 0 up to n itself, or leave their two terminals out of the count.
    if (isNumbered && positions === 0 && highest > last && highest <= count + 1) return highest === count ? 0.5 : -1.5;
    if (isNumbered ? highest > last : all.size > count + 2) return -7;
    if (match.isSampled) return 1;
    // Some of the counted nodes have no edges. That is unlikely in a file that names no terminals, since its last node
    // is then the sink, which should have edges.
    return count <= 2 * all.size && hasRole(match.items, 'sink', 'supply') ? 1 : -0.5;
  }

  /** Scores an adjacency list, and rules it out if two rows start with the same node. */
  private scoreAdjacency(): number {
    const { match } = this;
    const index = match.items.findIndex((item) => item.kind === 'repeat' && scopeOf(item.items).hasInnerEdges);
    const rows = match.items[index] as Repeat | undefined;
    if (!rows || rows.times !== undefined || scopeOf(rows.items).nodeRole !== 'from') return 0;
    const names = linesOf(match, index).map((line) => match.fields.text(match.fields.lineStart(line)));
    return new Set(names).size < names.length ? -Infinity : 1 + Number(isSerial(names.map((name) => parseInt(name))));
  }

  private scoreMatrix(width: number): number {
    const { match } = this;
    const { fields, counts } = match;
    const height = match.list('rows').length;
    if (width < 2 || (height !== width && !match.isSampled)) return -Infinity;
    if (counts.has('n') && counts.get('n') !== width) return -Infinity;
    const filled = (name: ListName): boolean[] =>
      Array.from(match.list(name), (field) => !isNoEdge(fields.value(field)));
    const [edges, costs] = [filled('capacity'), filled('cost')];
    const hasEmptyDiagonal = Array.from({ length: height }, (_, row) => edges[row * (width + 1)]).every(
      (isEdge) => !isEdge,
    );
    // An empty diagonal is the sign of a capacity matrix. Without one, rows of up to five numbers are more likely
    // edges.
    let score = (isCountUsed(match, 'n') ? 0 : 2) + (hasEmptyDiagonal ? 3.5 : -3 + Number(width > 5));
    if (counts.has('n') && !isCountUsed(match, 'n')) score -= 1;
    if (counts.has('m')) score += [width, edges.filter(Boolean).length].includes(counts.get('m') ?? 0) ? 1 : -1;
    // Some edges can cost 0, but if many do, the two matrices are probably not capacities and costs in this order.
    if (costs.filter(Boolean).length < 0.7 * edges.filter(Boolean).length && costs.length > 0) score -= 2;
    if (this.options.sources?.length && !hasEmptyDiagonal && width > 5) score += 4;
    return (
      score + (hasRole(match.items, 'node') && !this.numbers.areNamed && !isSerial(this.numbersOf('node')) ? -4 : 0)
    );
  }

  private scoreAmounts(): number {
    const { match, options } = this;
    const [lower, capacity, cost] = (['lower', 'capacity', 'cost'] as const).map((name) => this.numbersOf(name));
    const [send] = this.numbersOf('send') as (number | undefined)[];
    const isLimited =
      (send ?? options.send ?? options.defaultCapacity) !== undefined || match.list('supply').length > 0;
    if (capacity.length === 0 && cost.length > 0 && !isLimited) return -Infinity;
    let score = 0;
    const negatives = new Set(capacity.filter((amount) => amount < 0));
    // -1 often stands for no limit, and the error for it says what to do.
    if (negatives.size > 0 && !options.unlimited) score -= negatives.size === 1 && negatives.has(-1) ? 1.5 : 4;
    if (match.matrixWidth === undefined && capacity.length > 0)
      score -= (4 * capacity.filter((amount) => amount === 0).length) / capacity.length;
    if (lower.some((bound, edge) => bound < 0 || (bound > capacity[edge] && capacity[edge] >= 0))) score -= 8;
    else if (lower.length > 0) score += Number(lower.includes(0));
    if (capacity.length === 0 && cost.length > 0)
      score += match.list('supply').length > 0 || options.defaultCapacity ? 2 : -0.5;
    if (send === undefined) return score;
    if (!(send > 0) || cost.length === 0) score -= 3;
    return score + (capacity.length > 0 && !match.isSampled && send > total(capacity) / 2 ? -2 : 0);
  }

  private scoreTerminals(): number {
    const { match, options, tails, heads, nodes, firstNode } = this;
    const [sources, sinks] = [this.names('source'), this.names('sink')];
    const all = [...sources, ...sinks];
    if (all.length === 0) return hasRole(match.items, 'source') ? -Infinity : 0;
    const isMatrix = match.matrixWidth !== undefined;
    const count = nodeCount(match) ?? match.matrixWidth ?? 0;
    const isNumbered = (name: string): boolean => /^\d+$/.test(name) && Number(name) < count + firstNode;
    const isNode = (name: string): boolean =>
      nodes.has(name) ||
      (isMatrix ? this.names('rows').includes(name) : match.isSampled) ||
      (isNumbered(name) && !this.numbers.areNamed);
    if (new Set(all).size < all.length || !all.every(isNode) || sinks.length * sources.length === 0) return -Infinity;
    let score = 0;
    if (options.sources?.length && options.sinks?.length)
      score += options.sources.join() === sources.join() && options.sinks.join() === sinks.join() ? 2 : -3;
    const { lowest, highest } = this.numbers;
    if (
      Number(sources[0]) === (isMatrix ? firstNode : lowest) &&
      Number(sinks.at(-1)) === (isMatrix ? count - 1 + firstNode : highest)
    )
      score += 1;
    if (isMatrix || match.isSampled) return score + 1;
    const [leaving, entering] = [new Set(tails), new Set(heads)];
    const canFlow = sources.every((name) => leaving.has(name)) && sinks.every((name) => entering.has(name));
    if (!canFlow) return score - (options.undirected ? 0 : 1.5) - Number(!all.every((name) => nodes.has(name)));
    return score + 1 + Number(!sources.some((name) => entering.has(name)) && !sinks.some((name) => leaving.has(name)));
  }

  private scoreBalances(): number {
    const { match } = this;
    const [supplies, demands] = [this.numbersOf('supply'), this.numbersOf('demand')];
    const owners = [...this.names('supplyNodes'), ...this.names('demandNodes')];
    const listed = this.names('node');
    if (new Set(listed).size < listed.length || new Set(owners).size < owners.length) return -Infinity;
    const isMostlyKnown =
      match.isSampled ||
      match.matrixWidth !== undefined ||
      2 * listed.filter((name) => this.nodes.has(name)).length >= listed.length;
    const isPlainList = supplies.length === 0 && listed.length > 0 && !this.numbers.areNamed;
    const nameScore = isMostlyKnown && (!isPlainList || isSerial(listed.map(Number))) ? 0 : -4;
    if (supplies.length === 0) return nameScore;
    const balances = [...supplies, ...demands.map((amount) => -Math.abs(amount))];
    // A long list has been sampled, and its sum says nothing.
    if (match.isSampled && balances.length > 200) return nameScore;
    if (!balances.some((amount) => amount < 0) || !balances.some((amount) => amount > 0)) return -Infinity;
    return nameScore + (Math.abs(total(balances)) < 1e-9 ? 3 : -2);
  }

  private scoreTableau(): number {
    const { match, options } = this;
    const { fields, counts, isSampled } = match;
    const [width, height] = [match.matrixWidth ?? 0, match.list('rows').length];
    const [supplies, demands] = [this.numbersOf('supply'), this.numbersOf('demand')];
    const costs = Array.from(match.list('cost'), (field) => fields.value(field));
    if (
      width * height < 2 ||
      counts.has('m') ||
      hasRole(match.items, 'send') ||
      (counts.has('n') && !isCountUsed(match, 'n'))
    )
      return -Infinity;
    let score = options.sources?.length || options.sinks?.length ? -6 : 0;
    if (!hasRole(match.items, 'supply')) {
      const diagonal = Array.from({ length: Math.min(width, height) }, (_, row) => costs[row * (width + 1)]);
      if (width < 2 || height < 2) return -Infinity;
      if (counts.size === 0) score += width === height || isSampled ? 2.5 : -0.5;
      // A tall, narrow block of numbers is more likely a list of edges than a matrix.
      if (counts.size === 0 && width <= 4 && height > width) score -= 2;
      if (diagonal.every((entry) => isNoEdge(entry))) return score - 2;
      return (
        score + 1 + Number(costs.filter((entry) => isNoEdge(entry) && !isNoRoute(entry)).length < costs.length / 5)
      );
    }
    if (isSampled ? !hasFittingMargins(match) : demands.length !== width || supplies.length !== height)
      return -Infinity;
    if ([...supplies, ...demands].some((amount) => !(amount >= 0))) return -Infinity;
    // If only some of the supplies and demands were sampled, their totals cannot be compared. But a long row of demands
    // is unlikely to match the matrix's width by chance.
    if (isSampled && (demands.length !== width || supplies.length !== matrixLines(match)))
      return score + (width > WIDEST_EDGE ? 4.5 : 0);
    const [supply, demand] = [total(supplies), total(demands)];
    const ratio = Math.min(supply, demand) / Math.max(supply, demand);
    if (ratio === 1) score += 4.5;
    else score += ratio > 0.6 ? 1 : -2;
    // Lists whose lengths match the two sides of the matrix are seldom chance.
    if (counts.size === 0 && !hasRole(match.items, 'node') && match.list('skip').length === 0)
      score += width === height ? 1 : 2;
    const meanCost = total(costs.map(Number).filter(Number.isFinite)) / costs.length;
    if ((supply + demand) / (width + height) > meanCost) score += 1;
    const [corner] = this.numbersOf('skip') as (number | undefined)[];
    if (corner !== undefined && match.list('skip').length === 1)
      score += [0, supply, demand].includes(corner) ? 1.5 : -3;
    return (
      score -
      (width < 2 || height < 2 ? 3 : 0) -
      2 * Math.min(3, [...supplies, ...demands].filter((amount) => amount === 0).length)
    );
  }
}

export function evidenceFor(match: Match, options: ReaderOptions): number {
  return new Evidence(match, options).score();
}
