// What the cells of a matrix can hold beside amounts.
import { isBadCell } from '../cells/bad-cell';
import { isAmount } from '../cells/numbers';

/** A cell's text, or a small whole number, which is quicker to read. */
export type Entry = string | number;

/** In a matrix of capacities, 0 is no edge. */
export function isNoEdge(cell: Entry = ''): boolean {
  return typeof cell === 'number' ? cell === 0 : /^(0*[.,]?0*(e[+-]?\d+)?|[-–—·x])$/i.test(cell);
}

/** In a matrix of costs, 0 is a free route. Textbooks write M, a very large cost, for a route that does not exist. */
export function isNoRoute(cell: Entry = ''): boolean {
  return (
    typeof cell === 'string' &&
    /^([-–—]{0,3}|[·xX×M∞]|inf(inity)?|Inf(inity)?|INF|n\/a|N\/?A|nan|NaN|None|null)$/.test(cell)
  );
}

export function isEntry(cell: string): boolean {
  return isAmount(cell) || isNoRoute(cell) || isBadCell(cell);
}
