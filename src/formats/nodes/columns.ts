import { ReadError, type DiagnosticList } from '../../network/diagnostic';
import type { Remedy } from '../../network/remedy';
import { append } from '../../support/lists';
import { listed, quoted } from '../../text/wording';
import type { ReaderOptions } from '../reading/input';
import type { Draft } from '../reading/finish';
import { isBadCell } from '../cells/bad-cell';
import { columnNamed } from '../cells/headings';
import { isNumeric } from '../cells/numbers';
import { nameIn } from '../cells/rows';
import { nodeRoleOf, type NodeRole, type NodeTable } from './table';

export type NodeColumns = Partial<Record<NodeRole | 'cost', number>> & { readonly name: number };

function columnList({ header }: NodeTable): string {
  return listed(header.cells.filter(Boolean).map(quoted), 12);
}

/** The columns that the options or the headings give a role. */
function roleColumns({ header }: NodeTable, options: ReaderOptions): Partial<Record<NodeRole | 'cost', number>> {
  const columns: Partial<Record<NodeRole | 'cost', number>> = {};
  for (const role of ['supply', 'demand', 'cost'] as const) {
    const column = options[role] === undefined ? -1 : columnNamed(header.cells, options[role]);
    if (column >= 0) columns[role] = column;
  }
  const chosen = new Set(Object.values(columns));
  const candidates = new Map<NodeRole, number[]>();
  header.cells.forEach((heading, column) => {
    const role = chosen.has(column) ? undefined : nodeRoleOf(heading);
    if (role && columns[role] === undefined) append(candidates, role, column);
  });
  for (const [role, found] of candidates) {
    const isAmount = role === 'supply' || role === 'demand';
    if (isAmount && found.length > 1)
      throw new ReadError(header.line, 'node-table', `Several columns could be the ${role}.`, {
        about: 'node-column',
        headings: header.cells,
      });
    columns[role] = found[0];
  }
  return columns;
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
 * With no telling heading, one column of amounts beside nodes that nothing enters is their supply. A demand is never
 * guessed, because a town's one number is as likely its population.
 */
function evidentSupply(table: NodeTable, name: number, { network, find }: Draft): number | undefined {
  const { header, rows } = table;
  const amounts = [...header.cells.keys()].filter(
    (column) =>
      column !== name &&
      !/^(id|no|nr|#|)$/i.test(header.cells[column]) &&
      rows.every(({ cells }) => isNumeric(cells[column])),
  );
  const nodes = rows.flatMap(({ cells }) => find(nameIn(cells[name] ?? '')) ?? []);
  const entered = new Set(network.head);
  return amounts.length === 1 && nodes.every((node) => !entered.has(node)) ? amounts[0] : undefined;
}

/** Undefined for a table that says nothing, where that is no mistake. Throws a ReadError. */
export function nodeColumns(
  table: NodeTable,
  file: Draft,
  options: ReaderOptions,
  diagnostics: DiagnosticList,
): NodeColumns | undefined {
  const { header } = table;
  const roles = roleColumns(table, options);
  const taken = Object.values(roles);
  if (table.file === undefined) return { ...roles, name: 0 };
  const name = nameColumn(table, taken, file.find);
  if (name !== undefined && taken.length > 0) return { ...roles, name };
  if (name === undefined && table.isOneOfSeveral && taken.length === 0) return undefined;
  if (name === undefined)
    throw new ReadError(
      header.line,
      'node-table',
      `No column names the network’s nodes. The columns are ${columnList(table)}.`,
      { about: 'node-tables' },
    );
  const remedy: Remedy = { about: 'node-column', headings: header.cells.filter((_, column) => column !== name) };
  const supply = evidentSupply(table, name, file);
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
