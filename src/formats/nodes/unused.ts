import { isIdHeading } from '../cells/headings';
import { isAmount } from '../cells/numbers';
import type { UnusedNumber } from '../reading/unused';
import { isCoordinateHeading } from './headings';
import type { NodeTable } from './table';

/** The first number of each column of a table of nodes that is not `used`, and the first number above its header. */
export function unusedColumns(table: NodeTable, used: readonly number[]): UnusedNumber[] {
  const { file, header, rows, titles = [] } = table;
  const unused: UnusedNumber[] = titles
    .flatMap(({ line, cells }) => cells.filter(isAmount).map((text) => ({ line, text, file })))
    .slice(0, 1);
  const settled = new Set(used);
  header.cells.forEach((heading, column) => {
    // pandas writes the numbers of the rows as a first column without a heading.
    if (isIdHeading(heading) || isCoordinateHeading(heading) || (column === 0 && heading === '')) settled.add(column);
  });
  const kind = file === undefined ? 'attribute' : 'column';
  for (const { line, cells } of rows) {
    cells.forEach((text, column) => {
      if (settled.has(column) || !isAmount(text)) return;
      settled.add(column);
      const heading = header.cells[column];
      const part = heading ? { name: heading } : { name: String(column + 1), number: column + 1 };
      unused.push({ line, text, file, part: { kind, ...part } });
    });
  }
  return unused;
}

/** The first number of a sheet that says nothing about the nodes. */
export function unusedSheet({ file, sheet, header, rows }: NodeTable): UnusedNumber[] {
  const row = [header, ...rows].find(({ cells }) => cells.some(isAmount));
  const text = row?.cells.find(isAmount);
  return sheet !== undefined && row && text
    ? [{ line: row.line, text, file, part: { kind: 'sheet', name: sheet } }]
    : [];
}
