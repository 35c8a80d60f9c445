// The rows of a table of nodes that are about its columns, and not about a node.
import { approximateNumber } from '../cells/numbers';
import { isTotalHeading } from './headings';
import { isAmountLike } from './roles';
import type { NodeTable } from './table';

/** The share by which a total may differ from the sum of its column in floating point. */
const ROUNDING = 1e-12;

/**
 * Returns a test to call on each row in order. It passes a row of units right under the header, and a row that adds up
 * the `amounts` columns. A total that does not add up fails, so that it is reported like any row without a node.
 */
export function summaryRowTest(
  { rows }: NodeTable,
  name: number,
  amounts: readonly number[],
): (row: NodeTable['header']) => boolean {
  const whole = amounts.map(() => 0);
  const sinceTotal = amounts.map(() => 0);
  return (row) => {
    const cells = amounts.map((column) => row.cells[column] ?? '');
    if (row === rows[0] && !cells.some(isAmountLike)) return true;
    const values = cells.map((cell) => approximateNumber(cell.replace(/(?<=\d)\s*[\p{L}%].*/u, '')) || 0);
    const matches = (sums: number[]): boolean =>
      values.every((value, i) => cells[i] === '' || Math.abs(value - sums[i]) <= ROUNDING * Math.abs(value));
    if (!row.cells[name] || isTotalHeading(row.cells[name])) {
      const addsUp = matches(whole) || matches(sinceTotal);
      sinceTotal.fill(0);
      return addsUp;
    }
    values.forEach((value, i) => {
      whole[i] += value;
      sinceTotal[i] += value;
    });
    return false;
  };
}
