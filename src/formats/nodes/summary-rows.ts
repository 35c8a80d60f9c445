// Recognises rows of units and rows of totals in a table of nodes, so that they are not taken for nodes.
import { isTotalHeading } from '../cells/headings';
import { approximateNumber, isAmount, isTotal } from '../cells/numbers';
import { splitUnit } from '../cells/units';
import type { NodeTable } from './table';

/**
 * Returns a predicate that must be called on each row in order. It is true for a row of units right under the header,
 * and for a row with the totals of the `amounts` columns. It is false for a wrong total, which is then reported like
 * any other row without a node.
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
    if (row === rows[0] && !cells.some(isAmount)) return true;
    const numbers = cells.map((cell) => splitUnit(cell)?.number ?? cell);
    const matches = (sums: number[]): boolean =>
      numbers.every((number, i) => number === '' || isTotal(number, sums[i]));
    if (!row.cells[name] || isTotalHeading(row.cells[name])) {
      const addsUp = matches(whole) || matches(sinceTotal);
      sinceTotal.fill(0);
      return addsUp;
    }
    numbers.forEach((number, i) => {
      const value = approximateNumber(number) || 0;
      whole[i] += value;
      sinceTotal[i] += value;
    });
    return false;
  };
}
