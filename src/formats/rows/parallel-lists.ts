// Edges given as lists of equal length, one for each of their parts, as in the examples of OR-Tools.
import { capacityColumns, endColumns, isCost } from '../cells/headings';
import type { Row } from '../cells/rows';
import { supplyOrDemand } from '../nodes/headings';
import type { NodeTable } from '../nodes/table';

export interface NamedList {
  readonly name: string;
  /** A plain list has one row. Rows may share a line. */
  readonly rows: readonly Row[];
}

export interface ParallelLists {
  /** The lists that went into the two tables. */
  readonly used: readonly NamedList[];
  /** A header, and then a row for each edge. */
  readonly edges: NamedList;
  readonly nodes?: NodeTable;
}

interface Column {
  readonly list: NamedList;
  readonly heading: string;
  readonly cells: readonly string[];
}

/** A plain list is one column. A list of pairs is two: the ends of the edges. */
function columnsOf(list: NamedList): Column[] {
  const { name, rows } = list;
  if (rows.length === 1)
    return [{ list, heading: name.replace(/(?<=tail|head|source|target)s$/i, ''), cells: rows[0].cells }];
  if (rows.some(({ cells }) => cells.length !== 2)) return [];
  return ['from', 'to'].map((heading, column) => ({ list, heading, cells: rows.map(({ cells }) => cells[column]) }));
}

/**
 * Converts a list of supplies or demands to a table of nodes. The list's i-th amount belongs to node `firstNode` + i.
 */
function nodeTableOf({ name, rows: [{ line, cells }] }: NamedList, firstNode: number): NodeTable {
  const rows = cells.map((amount, node) => ({ line, cells: [String(firstNode + node), amount] }));
  return { header: { line, cells: ['id', name] }, rows };
}

/** Undefined unless two of the lists are the ends of edges, and another has their capacities or their costs. */
export function parallelLists(lists: readonly NamedList[]): ParallelLists | undefined {
  const amounts = lists.find(({ name, rows }) => rows.length === 1 && supplyOrDemand(name) !== undefined);
  const all = lists.filter((list) => list !== amounts).flatMap(columnsOf);
  const [from, to] =
    endColumns(all.map(({ heading }) => heading))
      .at(0)
      ?.map((index) => all[index]) ?? [];
  const columns = all.filter(({ cells }) => cells.length === from?.cells.length);
  const headings = columns.map(({ heading }) => heading);
  if (!columns.includes(to) || (capacityColumns(headings).length === 0 && !headings.some(isCost))) return undefined;
  const rowOf = (cells: string[]): Row => ({ line: from.list.rows[0].line, cells, span: cells.length });
  const rows = from.cells.map((_, edge) => rowOf(columns.map(({ cells }) => cells[edge])));
  const firstNode = from.cells.includes('0') || to.cells.includes('0') ? 0 : 1;
  return {
    used: [...columns.map(({ list }) => list), ...(amounts ? [amounts] : [])],
    edges: { name: '', rows: [rowOf(headings), ...rows] },
    nodes: amounts && nodeTableOf(amounts, firstNode),
  };
}
