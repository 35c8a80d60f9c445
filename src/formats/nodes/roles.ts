// Which column of a table of nodes holds what, going by the options, the headings and the cells.
import { ReadError } from '../../network/diagnostic';
import { columnNamed, isCost } from '../cells/headings';
import { isAmount, magnitudeIfNegative } from '../cells/numbers';
import type { ReaderOptions } from '../reading/source';
import { isIgnored } from '../reading/unused';
import { isBalanceSymbol, isEnglishAmount, isPlainCapacity, nodeRoleOf, type NodeRole } from './headings';
import type { NodeTable } from './table';

export type NodeRoles = Partial<Record<NodeRole | 'cost', number>>;

/** The columns that pass `test`, or all of them if none does. */
function preferring(columns: number[], test: (column: number) => boolean): number[] {
  return columns.some(test) ? columns.filter(test) : columns;
}

/** Throws a ReadError. */
export function nodeRoles({ header, rows }: NodeTable, options: ReaderOptions): NodeRoles {
  const headings = header.cells;
  const roles: NodeRoles = {};
  for (const role of ['supply', 'demand', 'cost'] as const) {
    const column = options[role] === undefined ? -1 : columnNamed(headings, options[role]);
    if (column >= 0) roles[role] = column;
  }
  const chosen = Object.values(roles);
  const free = [...headings.keys()].filter(
    (column) => !chosen.includes(column) && !isIgnored({ name: headings[column] }, options),
  );
  const headed = (role: NodeRole): number[] => free.filter((column) => nodeRoleOf(headings[column]) === role);
  const holdsAmounts = (column: number): boolean => rows.some(({ cells }) => isAmount(cells[column] ?? ''));
  const hasNegative = (column: number): boolean => rows.some(({ cells }) => magnitudeIfNegative(cells[column] ?? ''));
  const isEnglish = (column: number): boolean => isEnglishAmount(headings[column]);

  for (const role of ['supply', 'demand'] as const) {
    if (roles[role] !== undefined) continue;
    // A column headed "supply node" holds names, and one headed "supply cost" holds costs. Neither is the supply.
    const isOther = (column: number): boolean =>
      isCost(headings[column]) || (!holdsAmounts(column) && (column === 0 || !isEnglish(column)));
    const possible = headed(role).filter((column) => !isOther(column));
    const [column, second] = preferring(preferring(possible, holdsAmounts), isEnglish);
    if (second !== undefined)
      throw new ReadError(header.line, 'node-table', `Several columns could be the ${role}.`, {
        about: 'node-column',
        headings,
      });
    if (column !== undefined) roles[role] = column;
  }
  // Without a negative amount, `b` and "balance" are more likely something else. "Supply/demand" leaves no doubt.
  const balances = [...headed('balance'), ...free.filter((column) => isBalanceSymbol(headings[column]))].filter(
    (column) => hasNegative(column) || (isEnglish(column) && holdsAmounts(column)),
  );
  const others = {
    balance: (roles.supply ?? roles.demand) === undefined ? balances : [],
    capacity: preferring(headed('capacity'), (column) => isPlainCapacity(headings[column])),
    x: headed('x'),
    y: headed('y'),
  };
  for (const role of ['balance', 'capacity', 'x', 'y'] as const)
    if (others[role].length > 0) roles[role] = others[role][0];
  return roles;
}
