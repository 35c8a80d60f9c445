import type { Cells } from './recognise';

/** The most cells on a row's shortlist. */
const LENGTH = 16;

/**
 * For each row, the few cells that were cheapest when the row was last scanned. A cell's total is its cost plus its
 * column's price. Most bids read only the shortlist, which makes a dense problem nearly as quick as a sparse one.
 *
 * Invariant. No other cell of a row has a total below the row's `bound`. This stays true because prices only rise.
 */
export class Shortlists {
  /**
   * The results of `findBest`. `entry` is the row's cheapest entry, `totals[0]` is its total, and `totals[1]` is a
   * lower bound on the totals of the row's other cells.
   */
  entry = 0;
  readonly totals = new Float64Array(2);
  /** By row: its entries are those from `first` up to the next row's. */
  private readonly first: Int32Array;
  private readonly bound: Float64Array;
  /** By entry: its cell, and a copy of the cell's column and cost, which saves two cache misses. */
  readonly entryCell: Int32Array;
  readonly entryColumn: Int32Array;
  private readonly entryCost: Float64Array;
  /** The cheapest cells of the row that is being scanned, in order, and their totals. */
  private readonly sortedCells = new Int32Array(LENGTH + 1);
  private readonly sortedTotals = new Float64Array(LENGTH + 1);

  constructor(
    private readonly cells: Cells,
    private readonly prices: Float64Array,
  ) {
    const nodeCount = prices.length;
    this.first = new Int32Array(nodeCount + 1);
    for (let row = 0; row < nodeCount; row++)
      this.first[row + 1] = this.first[row] + Math.min(LENGTH, cells.end[row] - cells.first[row]);
    this.bound = new Float64Array(nodeCount);
    this.entryCell = new Int32Array(this.first[nodeCount]);
    this.entryColumn = new Int32Array(this.entryCell.length);
    this.entryCost = new Float64Array(this.entryCell.length);
  }

  /** Chooses a row's shortlist from its cells with totals below `limit`. Returns the spread of the chosen totals. */
  scan(row: number, limit: number): number {
    const { cells, sortedCells, sortedTotals } = this;
    const start = this.first[row];
    const length = this.first[row + 1] - start;
    sortedTotals.fill(limit);
    sortCheapest(cells.first[row], cells.end[row], cells.column, cells.cost, this.prices, sortedCells, sortedTotals);
    this.bound[row] = length < cells.end[row] - cells.first[row] ? sortedTotals[LENGTH] : Infinity;
    for (let i = 0; i < length; i++) {
      const cell = sortedCells[i];
      this.entryCell[start + i] = cell;
      this.entryColumn[start + i] = cells.column[cell];
      this.entryCost[start + i] = cells.cost[cell];
    }
    return sortedTotals[length - 1] - sortedTotals[0];
  }

  /** Sets `entry` and `totals` for a row that has cells. */
  findBest(row: number): void {
    const { entryColumn, entryCost, prices } = this;
    const end = this.first[row + 1];
    for (;;) {
      let best = Infinity;
      let second = Infinity;
      let bestEntry = 0;
      for (let entry = this.first[row]; entry < end; entry++) {
        const total = entryCost[entry] + prices[entryColumn[entry]];
        if (total >= second) continue;
        second = total < best ? best : total;
        if (total >= best) continue;
        best = total;
        bestEntry = entry;
      }
      this.entry = bestEntry;
      this.totals[0] = best;
      this.totals[1] = Math.min(second, this.bound[row]);
      if (best <= this.bound[row]) return;
      this.scan(row, this.highestTotal(row) + 1);
    }
  }

  private highestTotal(row: number): number {
    let highest = -Infinity;
    for (let entry = this.first[row]; entry < this.first[row + 1]; entry++)
      highest = Math.max(highest, this.entryCost[entry] + this.prices[this.entryColumn[entry]]);
    return highest;
  }
}

/** Inserts each cell from `start` up to `end` into the sorted list, if its total is below the last one there. */
function sortCheapest(
  start: number,
  end: number,
  column: Int32Array,
  cost: Float64Array,
  prices: Float64Array,
  sortedCells: Int32Array,
  sortedTotals: Float64Array,
): void {
  let limit = sortedTotals[LENGTH];
  let count = 0;
  for (let cell = start; cell < end; cell++) {
    const total = cost[cell] + prices[column[cell]];
    if (total >= limit) continue;
    let place = count < LENGTH ? count++ : LENGTH;
    for (; place > 0 && sortedTotals[place - 1] > total; place--) {
      sortedTotals[place] = sortedTotals[place - 1];
      sortedCells[place] = sortedCells[place - 1];
    }
    sortedTotals[place] = total;
    sortedCells[place] = cell;
    limit = sortedTotals[LENGTH];
  }
}
