// Decides what a matrix in a grid is: capacities, a transportation tableau, or the costs of an assignment. A matrix
// with neither names nor gaps is left to the layout guesser in ../layout.
import { warningAt, wholeLine } from '../../network/diagnostic';
import { isCapacityHeading, isCost, wordsOf } from '../cells/headings';
import { isAmount, isTotal } from '../cells/numbers';
import { isComment, SAMPLE_ROWS, type Grid, type Row } from '../cells/rows';
import { supplyOrDemand } from '../nodes/headings';
import type { Guess, OtherReading, ReaderOptions } from '../reading/source';
import { findBlock, marginOf, type Block } from './blocks';
import { isNoEdge } from './entries';
import { marginsOf, sumOf, type Cell, type Margins } from './margins';

export interface MatrixPlan {
  readonly kind: 'matrix';
  readonly format: 'matrix' | 'transport' | 'assignment';
  /** Absent for a transportation or assignment problem, which has only a matrix of costs. */
  readonly capacity?: Block;
  readonly cost?: Block;
  readonly margins?: Omit<Margins, 'block'>;
  /** The cells that name the terminals, as in `source,A`. */
  readonly terminals?: { readonly source?: Cell; readonly sink?: Cell };
  /**
   * The cells outside the matrices that hold redundant numbers, such as counts and totals. They are not reported as
   * unused.
   */
  readonly checks: readonly Cell[];
}

const OFFERS: Readonly<Record<MatrixPlan['format'], OtherReading>> = {
  matrix: { description: 'Read the matrix as capacities', choices: { format: 'matrix' } },
  transport: {
    description: 'Read the matrix as the costs of a transportation problem',
    choices: { format: 'transport' },
  },
  assignment: { description: 'Read the matrix as the costs of an assignment', choices: { format: 'assignment' } },
};
const ASSUMPTIONS: Readonly<Record<MatrixPlan['format'], string>> = {
  matrix: 'This matrix was read as capacities, although its rows and its columns do not seem to be the same nodes.',
  transport: 'This matrix was read as a transportation tableau: costs, with the supplies and the demands beside them.',
  assignment: 'This matrix was read as the costs of an assignment, which gives each row one column.',
};

/** Whether the rows and the columns are the same nodes. A source may lack its column, and a sink its row. */
function hasSameNames({ tails, heads }: Block): boolean {
  if (!tails || !heads) return false;
  const names = new Set(heads);
  const repeated = tails.filter((name) => name !== '' && names.has(name)).length;
  return repeated >= 2 && repeated >= Math.min(heads.length, tails.length) - 1;
}

function diagonalOf(block: Block): string[] {
  const { rows, columns, heads, tails } = block;
  const columnOf = new Map(heads?.map((name, index) => [name, index]));
  const isByName = hasSameNames(block);
  return rows.flatMap(({ cells }, row) => {
    const column = isByName ? columnOf.get(tails?.[row] ?? '') : row;
    return column === undefined || column >= columns.length ? [] : (cells[columns[column]] ?? '');
  });
}

function areDistinct(names: readonly string[] = []): boolean {
  const filled = names.filter(Boolean);
  return new Set(filled).size === filled.length;
}

/** Whether some cell is empty, other than the first and the last, where a tableau's margins can meet. */
function hasGaps({ rows, columns }: Block): boolean {
  const isCorner = (row: number, column: number): boolean =>
    (row === 0 && column === columns[0]) || (row === rows.length - 1 && column === columns.at(-1));
  return rows.some(({ cells }, row) => columns.some((column) => !cells[column] && !isCorner(row, column)));
}

/** Whether to read the block as a matrix. If not, the file is read as a table of edges or by a guessed layout. */
function isMatrix(block: Block, isComplete: boolean, options: ReaderOptions): boolean {
  const { heads, tails, rows, columns, hasEmptyCorner } = block;
  if (!areDistinct(tails) || !areDistinct(heads)) return false;
  // A tableau has a supply column or a demand column. A table with both and a cost column is a list of routes.
  const margins = new Set(heads?.map(marginOf));
  if (margins.has('supply') && margins.has('demand') && heads?.some(isCost) && !hasSameNames(block)) return false;
  const isSquare = rows.length === columns.length || (!isComplete && columns.length > rows.length);
  const isChosen = options.format !== undefined && Object.hasOwn(OFFERS, options.format);
  const hasMargin = [...(heads ?? []), ...(tails ?? [])].some(
    (name) => marginOf(name) === 'demand' || (marginOf(name) === 'supply' && !isCapacityHeading(name)),
  );
  const hasWordsForRows = tails?.some((name) => name !== '' && !isAmount(name)) === true;
  if (block.hasTwoNames) return hasSameNames(block) || tails?.some((name) => marginOf(name) === 'demand') === true;
  if (heads && tails) return hasSameNames(block) || hasEmptyCorner || hasWordsForRows || hasMargin || isChosen;
  if (heads) return hasMargin || isChosen || (isSquare && (columns.length > 4 || diagonalOf(block).every(isNoEdge)));
  // A layout cannot see empty cells, so a matrix with gaps must be recognised here.
  const isSparse = hasGaps(block) && rows.every(({ span }) => span === rows[0].span) && rows[0].span > 2;
  const isEmptyDiagonal = isSquare && diagonalOf(block).every(isNoEdge);
  const hasNames = tails?.filter((name) => !marginOf(name.replace(/:$/, ''))).every((name) => !isAmount(name)) === true;
  return (
    (isSparse && (isEmptyDiagonal || isChosen || columns.length > 4)) ||
    (hasMargin && hasNames) ||
    (hasNames && isChosen && options.format !== 'matrix')
  );
}

function saysCost({ title }: Pick<Block, 'title'>): boolean {
  return isCost(title) && !isCapacityHeading(title);
}

/** The totals of a matrix of capacities, where each is the sum of its row or its column. */
function correctTotals({ block, ofRows = [], ofColumns = [], corner }: Margins): Cell[] {
  const sum = (rows: readonly Row[], columns: readonly number[]): number =>
    sumOf(rows.flatMap(({ line, cells }) => columns.map((column) => ({ line, column, text: cells[column] ?? '' }))));
  return [
    ...ofRows.filter(({ text }, row) => isTotal(text, sum([block.rows[row]], block.columns))),
    ...ofColumns.filter(({ text }, column) => isTotal(text, sum(block.rows, [block.columns[column]]))),
    ...(corner && isTotal(corner.text, sumOf(ofRows)) ? [corner] : []),
  ];
}

class MatrixGuesser {
  private readonly others: Row[];

  constructor(
    private readonly whole: Block,
    rows: readonly Row[],
    private readonly second: Block | undefined,
    private readonly options: ReaderOptions,
  ) {
    const own = new Set([whole.header, ...whole.rows]);
    this.others = rows.filter((row) => !own.has(row));
  }

  guess(): Guess<MatrixPlan> {
    const { whole, others, options } = this;
    const margins = marginsOf(whole, others, options.format === 'transport' && options.nodeTables.length === 0);
    const { format, isCertain } = this.formatOf(margins);
    const line = (whole.header ?? whole.rows[0]).line;
    const diagnostics = isCertain ? [] : [warningAt(wholeLine(line), 'assumed-matrix', ASSUMPTIONS[format])];
    const formats = isCertain
      ? []
      : (['matrix', 'assignment', 'transport'] as const).filter((other) => other !== format);
    const fitting = formats.filter(
      (other) => other !== 'transport' || options.nodeTables.length > 0 || whole.columns.length > 2,
    );
    const guess = { diagnostics, alternatives: fitting.map((other) => OFFERS[other]), facts: { isGuess: false } };
    if (format === 'matrix') return this.withCapacities(margins, guess);
    const { block, ofRows = [], ofColumns = [], corner } = margins;
    const isCheck =
      (corner && ['0', '=', ''].includes(corner.text)) ||
      [ofRows, ofColumns].some((cells) => isTotal(corner?.text ?? '', sumOf(cells)));
    const checks = [...this.counts(block), ...(corner && isCheck ? [corner] : [])];
    const keepsMargins = format === 'assignment' && !margins.areLabelled;
    const plan = format === 'transport' ? { cost: block, margins } : { cost: keepsMargins ? whole : block };
    return { ...guess, plan: { kind: 'matrix', format, checks, ...plan } };
  }

  private formatOf({ block, ofRows, areLabelled }: Margins): { format: MatrixPlan['format']; isCertain: boolean } {
    const { whole, second, options } = this;
    const { format, sources = [], sinks = [], nodeTables } = options;
    if (format === 'matrix' || format === 'transport' || format === 'assignment') return { format, isCertain: true };
    if (ofRows && areLabelled) return { format: 'transport', isCertain: true };
    if (second) return { format: 'matrix', isCertain: true };
    const hasTerminals =
      sources.length + sinks.length > 0 || this.terminals().source !== undefined || hasConventionalNames(whole);
    const diagonal = diagonalOf(block);
    const hasFullDiagonal = diagonal.length > 0 && diagonal.every((entry) => !isNoEdge(entry));
    const isEmpty = (!whole.heads || !whole.tails) && diagonalOf(whole).every(isNoEdge);
    const isNearlySquare = Math.abs(block.rows.length - block.columns.length) <= 1;
    const isBareSquare = (!block.heads || !block.tails) && isNearlySquare && !ofRows && !hasFullDiagonal;
    const hasOneNodeSet = hasSameNames(block) || isBareSquare || isEmpty;
    if (ofRows && !hasTerminals && (!hasOneNodeSet || hasFullDiagonal))
      return { format: 'transport', isCertain: false };
    if (nodeTables.length > 0 && saysCost(whole) && !hasSameNames(whole))
      return { format: 'transport', isCertain: true };
    if (hasOneNodeSet && (!hasFullDiagonal || hasTerminals || nodeTables.length > 0))
      return { format: 'matrix', isCertain: true };
    const sharesNames = block.tails?.some((name) => block.heads?.includes(name)) === true && !hasFullDiagonal;
    if (hasTerminals || sharesNames) return { format: 'matrix', isCertain: sharesNames };
    return { format: nodeTables.length > 0 ? 'matrix' : 'assignment', isCertain: false };
  }

  private withCapacities(margins: Margins, guess: Guess<MatrixPlan>): Guess<MatrixPlan> {
    const { whole, second, options } = this;
    const hasTotals =
      marginOf(whole.tails?.at(-1) ?? '') === 'total' && marginOf(whole.heads?.at(-1) ?? '') === 'total';
    const first = hasTotals ? margins.block : whole;
    const checks = [...this.counts(first), ...(hasTotals ? correctTotals(margins) : [])];
    const plan = { kind: 'matrix', format: 'matrix', capacity: first, terminals: this.terminals(), checks } as const;
    if (!second) {
      const message = 'This matrix was read as capacities, although its title says that it holds costs.';
      const doubt =
        saysCost(first) && options.format !== 'matrix'
          ? [warningAt(wholeLine(first.rows[0].line), 'assumed-matrix', message)]
          : [];
      return { ...guess, plan, diagnostics: [...guess.diagnostics, ...doubt] };
    }
    const isStated = options.cost !== undefined || saysCost(first) !== saysCost(second);
    const isCostFirst = options.cost === undefined ? saysCost(first) && !saysCost(second) : options.cost === '1';
    const message = 'The first matrix was read as capacities, and this one as costs.';
    return {
      plan: isCostFirst ? { ...plan, capacity: second, cost: first } : { ...plan, cost: second },
      diagnostics: isStated ? [] : [warningAt(wholeLine(second.rows[0].line), 'assumed-matrix', message)],
      alternatives: isStated
        ? []
        : [{ description: 'Read the first matrix as costs, and the second as capacities', choices: { cost: '1' } }],
      facts: { ...guess.facts, columns: [] },
    };
  }

  private terminals(): NonNullable<MatrixPlan['terminals']> {
    const named = (pattern: RegExp): Cell | undefined => {
      const row = this.others.find(({ cells }) => cells.length === 2 && pattern.test(wordsOf(cells[0]).join(' ')));
      return row && { line: row.line, column: 1, text: row.cells[1] };
    };
    return { source: named(/^source$/), sink: named(/^(sink|target)$/) };
  }

  /** The numbers above the matrix that give its size. */
  private counts({ rows, columns }: Block): Cell[] {
    const sizes = [String(rows.length), String(columns.length)];
    return this.others
      .filter(({ line, cells }) => line < rows[0].line && cells.length <= 3)
      .flatMap(({ line, cells }) =>
        cells.flatMap((text, column) => (sizes.includes(text) ? { line, column, text } : [])),
      );
  }
}

function hasConventionalNames({ tails = [], heads = [] }: Block): boolean {
  return tails.some((name) => /^(s|source)$/i.test(name)) && heads.some((name) => /^(t|sink)$/i.test(name));
}

/** Restores the empty rows and columns of a square matrix without names, which `findBlock` leaves out. */
function squared(block: Block | undefined): Block | undefined {
  if (!block || block.heads || block.tails || !hasGaps(block)) return block;
  const [{ line: top, span }] = block.rows;
  const byLine = new Map(block.rows.map((row) => [row.line, row]));
  const height = block.rows[block.rows.length - 1].line - top + 1;
  if (height > span || height < span - 1) return block;
  const columns = Array.from({ length: span }, (_, column) => column);
  const square = {
    ...block,
    columns,
    rows: columns.map((row) => byLine.get(top + row) ?? { line: top + row, cells: [], span }),
  };
  return diagonalOf(square).every(isNoEdge) ? square : block;
}

/** Undefined if the grid holds no matrix with names or gaps. `title` is the name of a sheet. */
export function guessMatrix(grid: Grid, options: ReaderOptions, title = ''): Guess<MatrixPlan> | undefined {
  const isSpaced = grid.separator === ' ';
  const sampled = squared(
    findBlock(
      grid.sample.filter((row) => !isComment(row)),
      0,
      isSpaced,
    ),
  );
  if (!sampled || !isMatrix(sampled, grid.sample.length < SAMPLE_ROWS, options)) return undefined;
  const rows = Array.from(grid.rows()).filter((row) => !isComment(row));
  const block = squared(findBlock(rows, 0, isSpaced));
  if (!block || !isMatrix(block, true, options)) return undefined;
  const lastLine = block.rows[block.rows.length - 1].line;
  const next = squared(findBlock(rows, rows.findLastIndex(({ line }) => line <= lastLine) + 1, isSpaced));
  const isTwin =
    next?.heads?.join() === block.heads?.join() &&
    next?.tails?.join() === block.tails?.join() &&
    next?.rows.length === block.rows.length;
  const second = isTwin && (hasSameNames(block) || !block.tails || !block.heads) ? next : undefined;
  const guess = new MatrixGuesser({ ...block, title: `${title} ${block.title}` }, rows, second, options).guess();
  // A column of supplies or demands holds no costs. A table that has one and is not a tableau is a table of nodes.
  const hasAmounts = block.heads?.some((heading) => marginOf(heading) && supplyOrDemand(heading));
  return hasAmounts && guess.plan?.format === 'assignment' && options.format !== 'assignment' ? undefined : guess;
}
