import type { Grid, Row } from '../cells/rows';
import { isWhole, keywordsIn, wordsIn, type RowCounts } from './header';

/** A list of edges between the lines that count it. */
export interface ListParts {
  /** The rows above the first edge, and those below the last. */
  readonly above: readonly Row[];
  readonly below: readonly Row[];
  readonly firstEdge: Row;
  /** How many cells an edge has. */
  readonly width: number;
  readonly counts: RowCounts;
  /** The same, if the first edge turns out to be none. */
  readonly laterCounts: RowCounts;
  /** The first row among the edges that has too few cells. */
  readonly misfit?: Row;
}

const MOST_LINES_AROUND = 8;

class Counter implements RowCounts {
  edges = 0;
  lowest = Infinity;
  highest = -Infinity;
  private readonly names = new Set<string>();

  get nodes(): number {
    return this.names.size;
  }

  add({ cells }: Row): void {
    this.edges++;
    for (const name of cells.slice(0, 2)) {
      const number = isWhole(name) ? Number(name) : NaN;
      this.lowest = Math.min(this.lowest, number);
      this.highest = Math.max(this.highest, number);
      if (Number.isNaN(this.highest)) this.names.add(name);
    }
  }
}

export function isCountLine(row: Row): boolean {
  return keywordsIn(row) !== undefined || wordsIn(row).every(isWhole);
}

/** The number of cells in most rows; on a tie, in the last of them. */
export function usualWidth(rows: readonly Row[]): number {
  const wide = rows.filter((row) => row.cells.length > 2 && !keywordsIn(row)).map(({ cells }) => cells.length);
  const share = (width: number): number => wide.filter((other) => other === width).length;
  return [...new Set(wide.toReversed())].sort((a, b) => share(b) - share(a))[0] ?? 0;
}

/** Undefined unless the rows are edges with at most a few lines of counts before and after. `grid` has no comments. */
export function listParts(grid: Grid): ListParts | undefined {
  const width = usualWidth(grid.sample);
  const start = grid.sample.findIndex((row) => row.cells.length === width && !keywordsIn(row));
  const above = grid.sample.slice(0, start);
  if (start < 0 || start > MOST_LINES_AROUND || !above.every(isCountLine)) return undefined;
  const firstEdge = grid.sample[start];
  const counts = new Counter();
  const laterCounts = new Counter();
  let below: Row[] = [];
  let misfit: Row | undefined;
  for (const row of grid.rows()) {
    if (row.line < firstEdge.line) continue;
    if (row.cells.length < 3 || (!isWhole(row.cells[0]) && keywordsIn(row))) {
      below.push(row);
      continue;
    }
    misfit ??= below.at(0);
    if (below.length > 0) below = [];
    counts.add(row);
    if (row.line > firstEdge.line) laterCounts.add(row);
  }
  misfit ??= below.find((row, index) => index >= MOST_LINES_AROUND || !isCountLine(row));
  return { above, below, firstEdge, width, counts, laterCounts, misfit };
}
