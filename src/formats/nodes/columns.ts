import { ReadError, type DiagnosticList } from '../../network/diagnostic';
import type { Remedy } from '../../network/remedy';
import { listed, quoted } from '../../text/wording';
import type { ReaderOptions } from '../reading/source';
import type { Draft } from '../reading/draft';
import { isBadCell } from '../cells/bad-cell';
import { isAmount } from '../cells/numbers';
import { nameIn } from '../cells/rows';
import { isIgnored } from '../reading/unused';
import { isPlainCapacity } from './headings';
import { nodeRoles, type NodeRoles } from './roles';
import type { NodeTable } from './table';

export type NodeColumns = NodeRoles & { readonly name: number };

function columnList({ header }: NodeTable): string {
  return listed(header.cells.filter(Boolean).map(quoted), 12);
}

/** The column whose cells name the most nodes. On a tie, one whose heading says that it is a name. */
function nameColumn({ header, rows }: NodeTable, taken: readonly number[], find: Draft['find']): number | undefined {
  const matches = header.cells.map(() => new Set<number>());
  for (const { cells } of rows) {
    cells.slice(0, matches.length).forEach((cell, column) => {
      const node = taken.includes(column) || isBadCell(cell) ? undefined : find(nameIn(cell));
      if (node !== undefined) matches[column].add(node);
    });
  }
  const score = (column: number): number =>
    matches[column].size + (/name|node|code|label/i.test(header.cells[column]) ? 0.5 : 0);
  const [best] = [...matches.keys()].filter((column) => matches[column].size > 0).sort((a, b) => score(b) - score(a));
  return best;
}

/**
 * Guesses the supply column when no heading identifies it: the only numeric column, if no edge enters any of the
 * table's nodes. A demand is never guessed, because a single number beside a town is just as likely to be its
 * population.
 */
function evidentSupply(
  table: NodeTable,
  name: number,
  { network, find }: Draft,
  options: ReaderOptions,
): number | undefined {
  const { header } = table;
  const nodeIn = ({ cells }: NodeTable['header']): number | undefined => find(nameIn(cells[name] ?? ''));
  const rows = table.rows.filter((row) => nodeIn(row) !== undefined);
  const amounts = [...header.cells.keys()].filter(
    (column) =>
      column !== name &&
      !isIgnored({ name: header.cells[column] }, options) &&
      !/^(id|no|nr|#|)$/i.test(header.cells[column]) &&
      rows.every(({ cells }) => isAmount(cells[column] ?? '')),
  );
  const nodes = rows.flatMap((row) => nodeIn(row) ?? []);
  const entered = new Set(network.head);
  return amounts.length === 1 && nodes.every((node) => !entered.has(node)) ? amounts[0] : undefined;
}

/**
 * Assigns roles to the columns of a table of nodes. If no column has a role, returns undefined for one of several
 * sheets in a workbook, and throws a ReadError for a table that was given alone.
 */
export function nodeColumns(
  table: NodeTable,
  file: Draft,
  options: ReaderOptions,
  diagnostics: DiagnosticList,
): NodeColumns | undefined {
  const { header } = table;
  const roles = nodeRoles(table, options);
  const taken = Object.values(roles);
  const limit = roles.capacity === undefined ? undefined : header.cells[roles.capacity];
  if (limit !== undefined && !isPlainCapacity(limit))
    diagnostics.warn(
      header.line,
      'assumed-columns',
      `${quoted(limit)} was read as the most that can pass through each node.`,
      { about: 'not-a-limit', column: limit },
    );
  if (table.file === undefined) return { ...roles, name: 0 };
  const name = nameColumn(table, taken, file.find);
  if (name !== undefined && taken.length > 0) return { ...roles, name };
  if (name === undefined && table.isOneOfSeveral && taken.length === 0) return undefined;
  if (name === undefined)
    throw new ReadError(
      header.line,
      'node-table',
      `No column names the network’s nodes. The columns are ${columnList(table)}.`,
      { about: 'nodeTables' },
    );
  const remedy: Remedy = { about: 'node-column', headings: header.cells.filter((_, column) => column !== name) };
  const supply = evidentSupply(table, name, file, options);
  if (supply !== undefined) {
    const message = `${quoted(header.cells[supply])} was read as the supply, since nothing enters these nodes.`;
    diagnostics.warn(header.line, 'assumed-columns', message, remedy);
    return { name, supply };
  }
  const message = `No heading says supply, demand, capacity or position. The columns are ${columnList(table)}.`;
  if (!table.isOneOfSeveral) throw new ReadError(header.line, 'node-table', message, remedy);
  diagnostics.warn(header.line, 'assumed-columns', message, remedy);
  return undefined;
}
