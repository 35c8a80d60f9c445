/*
 * The auction algorithm for the assignment problem, with ε-scaling (Bertsekas, 1988).
 *
 * Each column has a price. A row without a column bids for its cheapest cell, counting cost and price together. It
 * takes that column from its owner, and raises the price until the cell is ε dearer than the row's second choice. A
 * phase ends when every row has a column. The next phase starts again from these prices, with a smaller ε.
 *
 * Invariant. Each row's cell is within ε of its cheapest one.
 *
 * If there are more columns than rows, one more bidder takes all the spare columns. It has no costs, so it wants those
 * whose prices have risen least.
 */
import { MinHeap } from '../../../support/min-heap';
import type { Assignment } from './recognise';
import { Shortlists } from './shortlists';

/** Each phase divides ε by this. Both are powers of two, so prices are exact multiples of ε. */
const SCALING = 8;
/** If the first phase takes this many bids per column, prices are rising too slowly, so ε is multiplied by SCALING. */
const BIDS_BEFORE_RAISE = 4;
/** The auction gives up after this many bids for each column. It would never end if some row could not get one. */
const MOST_BIDS = 400;
/** A row with one cell has no second choice, so any rise keeps the invariant. It raises the price by this many ε. */
const ONLY_CHOICE_RISE = 1024;
/** The first ε is about this many times smaller than the mean spread of the costs on a shortlist. */
const SPREAD_IN_EPSILONS = 4;
const NOBODY = -1;
const SPARE_BIDDER = -2;

export interface AuctionResult {
  /** By row: its cell. */
  readonly chosen: Int32Array;
  /** By column: a whole price. Under these prices each row's cell is its cheapest. */
  readonly prices: Float64Array;
}

class Auction {
  private readonly prices: Float64Array;
  private readonly shortlists: Shortlists;
  /** By row: the entry of its shortlist that it last bid for. */
  private readonly chosen: Int32Array;
  private readonly owner: Int32Array;
  /**
   * The columns that the spare bidder does not own, keyed by how far their prices have risen. Keys are updated lazily,
   * so a key can be too low, but never too high.
   */
  private readonly available = new MinHeap();
  private epsilon = 0.5;
  /** The largest total that a bid has used, to check that doubles could hold it exactly. */
  private largest = 0.5;
  private bids = 0;

  constructor(
    private readonly problem: Assignment,
    private readonly startingPrices: Float64Array,
  ) {
    this.prices = startingPrices.slice();
    this.shortlists = new Shortlists(problem.cells, this.prices);
    this.chosen = new Int32Array(startingPrices.length);
    this.owner = new Int32Array(startingPrices.length);
  }

  run(): AuctionResult | undefined {
    const { rows, columns } = this.problem;
    let spread = 0;
    for (const row of rows.nodes) spread += this.shortlists.scan(row, Infinity) / rows.nodes.length;
    this.epsilon = 2 ** Math.round(Math.log2(1 + spread / SPREAD_IN_EPSILONS));
    for (let isFirst = true; this.runPhase(isFirst); isFirst = false, this.epsilon /= SCALING) {
      // Doubles must have been able to hold every total as a multiple of ε. Otherwise the invariant may be broken.
      const highest = columns.nodes.reduce((most, column) => Math.max(most, Math.abs(this.prices[column])), 0);
      if (highest + this.largest > this.epsilon * 2 ** 51) return undefined;
      const shift = this.epsilon < 1 ? this.unusedFraction() : undefined;
      if (shift !== undefined)
        return {
          chosen: this.chosen.map((entry) => this.shortlists.entryCell[entry]),
          prices: this.prices.map((price) => Math.floor(price - shift)),
        };
    }
    return undefined;
  }

  /** Returns false if the auction has run out of bids. */
  private runPhase(isFirst: boolean): boolean {
    const { rows, columns } = this.problem;
    const count = columns.nodes.length;
    this.owner.fill(NOBODY);
    this.available.size = 0;
    if (rows.nodes.length < count) for (const column of columns.nodes) this.available.push(column, this.rise(column));
    let raiseAt = isFirst ? BIDS_BEFORE_RAISE * count : Infinity;
    for (let turn = 0; turn < count; turn++) {
      for (let bidder = turn < rows.nodes.length ? rows.nodes[turn] : SPARE_BIDDER; bidder !== NOBODY;) {
        bidder = bidder === SPARE_BIDDER ? this.bidForSpare() : this.bid(bidder);
        if (++this.bids > MOST_BIDS * count) return false;
        if (this.bids < raiseAt) continue;
        this.epsilon *= SCALING;
        raiseAt *= 2;
      }
    }
    return true;
  }

  /** Returns the bidder that lost its column, or NOBODY. */
  private bid(row: number): number {
    const { shortlists, owner } = this;
    shortlists.findBest(row);
    const best = shortlists.totals[0];
    const second = shortlists.totals[1] < Infinity ? shortlists.totals[1] : best + ONLY_CHOICE_RISE * this.epsilon;
    const column = shortlists.entryColumn[shortlists.entry];
    const loser = owner[column];
    this.largest = Math.max(this.largest, -best, second);
    this.prices[column] += second - best + this.epsilon;
    this.chosen[row] = shortlists.entry;
    owner[column] = row;
    if (loser === SPARE_BIDDER) this.available.push(column, this.rise(column));
    return loser;
  }

  private bidForSpare(): number {
    const column = this.cheapestAvailable();
    this.available.pop();
    const loser = this.owner[column];
    this.prices[column] += this.rise(this.cheapestAvailable()) - this.rise(column) + this.epsilon;
    this.owner[column] = SPARE_BIDDER;
    return loser;
  }

  private cheapestAvailable(): number {
    const { available } = this;
    while (available.topKey() < this.rise(available.top()))
      available.replaceTop(available.top(), this.rise(available.top()));
    return available.top();
  }

  private rise(column: number): number {
    return this.prices[column] - this.startingPrices[column];
  }

  /**
   * Finds a multiple of ε that is not the fractional part of any price. One always exists once 1/ε exceeds the number
   * of columns. After it is subtracted from the prices, each price p and p − ε round down to the same whole number. The
   * costs are whole numbers, so under the rounded prices each row's cell is exactly its cheapest, which proves the
   * assignment optimal.
   */
  private unusedFraction(): number | undefined {
    const { prices, epsilon } = this;
    const isUsed = new Uint8Array(1 / epsilon);
    for (const column of this.problem.columns.nodes)
      isUsed[(prices[column] - Math.floor(prices[column])) / epsilon] = 1;
    const unused = isUsed.indexOf(0);
    return unused < 0 ? undefined : unused * epsilon;
  }
}

/**
 * Every row must have a cell. Returns undefined if the auction gives up, which it does if there is no assignment, and
 * may do on a hard problem or with very large costs.
 */
export function runAuction(problem: Assignment, startingPrices: Float64Array): AuctionResult | undefined {
  return new Auction(problem, startingPrices).run();
}
