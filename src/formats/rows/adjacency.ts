// Adjacency lists: a node, and then a neighbour and a capacity for each of its edges, as in `a: b 3, c 5`.
import { Refusal } from '../../network/refusal';
import { NetworkBuilder } from '../reading/builder';
import type { FormatReading, ReaderOptions } from '../reading/source';
import { isNumeric, NumberReader } from '../cells/numbers';
import { filtered, isComment, nameIn, type Grid, type Row } from '../cells/rows';

function entriesOf({ cells }: Row): string[] {
  return cells
    .join(' ')
    .replace(/->|→/g, ' ')
    .split(/[\s:,;=()[\]{}]+/)
    .filter(Boolean);
}

function hasPairs(entries: readonly string[]): boolean {
  return entries.length % 2 === 1 && entries.every((entry, i) => i === 0 || i % 2 === 1 || isNumeric(entry));
}

/** Rows of pairs that differ in length, each about a node of its own, cannot be a table. */
function looksAdjacent({ sample }: Grid): boolean {
  const rows = sample.map(entriesOf);
  const lengths = new Set(rows.map(({ length }) => length).filter((length) => length > 1));
  const isMarked = sample.every(({ cells }) => /^[^\s:]+\s?:/.test(cells.join(' ')));
  // A name with a space, or a number with a comma, would also give a row more entries than the others.
  const areCellsWhole = isMarked || sample.every((row, i) => row.cells.length === rows[i].length);
  const isRagged = lengths.size > 1 || (isMarked && lengths.size > 0);
  return isRagged && areCellsWhole && rows.every(hasPairs) && new Set(rows.map(([node]) => node)).size === rows.length;
}

/** Undefined if the rows are no adjacency list. */
export function readAdjacencyList(whole: Grid, options: ReaderOptions): FormatReading | undefined {
  const grid = filtered(whole, (row) => !isComment(row));
  const isForced = options.format === 'adjacency';
  if (!isForced && !looksAdjacent(grid)) return undefined;
  const builder = new NetworkBuilder(options);
  const { diagnostics } = builder;
  const numbers = new NumberReader(options, diagnostics);
  for (const row of grid.rows()) {
    const [node = '', ...pairs] = entriesOf(row);
    diagnostics.attempt(row.line, () => {
      if (pairs.length % 2 === 1) throw new Refusal('malformed-row', 'Each neighbour needs a capacity after it.');
      for (let i = 0; i < pairs.length; i += 2)
        builder.addEdge(nameIn(node), nameIn(pairs[i]), numbers.read(pairs[i + 1], row.line), row.line);
    });
  }
  const message = 'Each row was read as a node, and then a neighbour and a capacity for each of its edges.';
  if (!isForced) diagnostics.warn(grid.sample[0].line, 'assumed-pairs', message, { about: 'format' });
  return builder.finish({ unused: [], facts: { format: 'adjacency' } });
}
