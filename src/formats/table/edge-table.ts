import type { DiagnosticList } from '../../network/diagnostic';
import { Refusal } from '../../network/refusal';
import { quoted } from '../../text/wording';
import { NetworkBuilder } from '../reading/builder';
import type { FormatReading, ReaderOptions, ReadingFacts } from '../reading/input';
import { edgeColumns, findLayout, isEdgeHeader, looksLikeEdge, type EdgeColumnChoice, type Layout } from './columns';
import { EdgeRows } from './edge-rows';
import { isNumeric } from '../cells/numbers';
import { plainRowTaker } from './plain-rows';
import { columnFacts, rolesOf, type Cells } from './roles';
import { BAD_QUOTE, isComment, nameIn, type Grid, type Row } from '../cells/rows';

const SHAPE = 'An edge list needs three columns: from, to and capacity.';

function checkRow({ cells, hasBadQuote }: Row, columns: readonly number[], layout: Layout, separator?: string): void {
  if (hasBadQuote) throw new Refusal('malformed-row', BAD_QUOTE);
  const empty = !cells[columns[0]] ? columns[0] : !cells[columns[1]] ? columns[1] : -1;
  if (empty >= 0)
    throw new Refusal('missing-node', `This row has no node in column ${empty + 1}. Fill it in, or delete the row.`);
  const width = layout.headings.length;
  if (cells.length <= width) return;
  // An extra cell may be half of a number or of a name, which shifts the rest, or may be a further edge.
  const isShifted = separator === ' ' || (separator === ',' && /^\d/.test(cells[columns[2] + 1] ?? ''));
  if (!isShifted && !cells.slice(width).some((cell) => isNumeric(cell))) return;
  const advice = isShifted
    ? `Put quotes round a cell that holds a ${separator === ' ' ? 'space' : 'comma'}.`
    : 'Give each edge a row of its own.';
  throw new Refusal('malformed-row', `This row has ${cells.length} cells where the others have ${width}. ${advice}`);
}

/** A header is often written as a comment, or starts with a column called #. */
function withoutComments({ sample, separator }: Grid): Row[] {
  const [first] = sample;
  const uncommented = first && {
    ...first,
    cells: first.cells
      .join('\n')
      .replace(/^(#+|%+|\/\/)\s+/, '')
      .split('\n'),
  };
  if (
    separator === ' ' &&
    first &&
    isComment(first) &&
    isEdgeHeader(uncommented) &&
    uncommented.cells.length === sample.at(-1)?.cells.length
  )
    return [uncommented, ...sample.filter((row) => !isComment(row))];
  const mayBeHeader = (row: Row): boolean =>
    row === first && separator !== ' ' && row.cells.length > 2 && !isNumeric(row.cells.at(-1));
  return sample.filter((row) => !isComment(row) || mayBeHeader(row));
}

function warnOfAssumptions(
  rows: readonly Row[],
  { header, firstLine, headings }: Layout,
  choice: EdgeColumnChoice,
  diagnostics: DiagnosticList,
): void {
  const line = header?.line ?? firstLine;
  for (const title of rows.filter((row) => row.line < line && looksLikeEdge(row)))
    diagnostics.warn(
      title.line,
      'assumed-title',
      'This row is above the header, and was read as a title and not as an edge.',
    );
  const [from, to, capacity] = choice.columns.map((column) =>
    header ? quoted(headings[column]) : `column ${column + 1}`,
  );
  if (choice.isGuess)
    diagnostics.warn(line, 'assumed-columns', `Edges were read from ${from} to ${to}, with capacity ${capacity}.`, {
      about: 'columns',
    });
}

/** Whether a quoted cell holds what looks like further rows, as it does when two stray quotes pair up. */
function swallowsRows({ cells }: Row, separator: string): boolean {
  return cells.some((cell) => cell.includes('\n') && cell.slice(cell.indexOf('\n')).split(separator).length > 2);
}

/** Reads an edge list into `builder`. Every row becomes an edge or a diagnostic. `given` is for a format that has its own header. */
export function addEdgeTable(
  grid: Grid,
  builder: NetworkBuilder,
  options: ReaderOptions,
  given?: Layout,
): ReadingFacts {
  const { diagnostics } = builder;
  const { separator } = grid;
  const sample = withoutComments(grid);
  const layout =
    given ?? findLayout(sample, options.columns ?? (options.capacity === undefined ? undefined : [options.capacity]));
  const { header, headings, firstLine } = layout;
  const line = header?.line ?? firstLine;
  const columns = columnFacts(
    headings,
    layout.body.map(({ cells }) => cells),
  );
  let facts: ReadingFacts = { columns, isGuess: !header || !isEdgeHeader(header) };
  diagnostics.attempt(line, () => {
    if (sample.length === 0 && !given) throw new Refusal('missing-column', `This file has no rows. ${SHAPE}`);
    if (headings.length < 3) throw new Refusal('missing-column', SHAPE);
    const choice = edgeColumns(layout, options);
    const [from, to, capacity] = choice.columns;
    warnOfAssumptions(sample, layout, choice, diagnostics);
    facts = { ...facts, capacityHeading: headings[capacity] };
    function* rows(): Generator<Cells> {
      for (const row of grid.rows()) if (row.line >= firstLine) yield row.cells;
    }
    const roles = rolesOf(columns, choice.columns, options, diagnostics, line);
    const edges = new EdgeRows(builder, roles, options, { rows, hasSemicolons: separator === ';' });
    const isTwoWay = Boolean(options.undirected);
    const isPlain = separator !== undefined && separator !== ' ' && edges.readsCapacityAlone;
    const take = isPlain ? plainRowTaker(builder, layout, choice.columns, separator, isTwoWay) : undefined;
    for (const row of grid.rows(take)) {
      if (row.spansLines && separator && swallowsRows(row, separator))
        diagnostics.warn(
          row.line,
          'assumed-quote',
          'A quote in this row closes on a later line, so the lines between were read as one cell.',
        );
      if (row.line < firstLine) continue;
      if (diagnostics.isFull) break;
      if (!isComment(row)) {
        diagnostics.attempt(row.line, () => {
          checkRow(row, choice.columns, layout, separator);
          edges.add(nameIn(row.cells[from]), nameIn(row.cells[to]), row.cells, row.line, isTwoWay);
        });
      } else if (isNumeric(row.cells[capacity]))
        diagnostics.warn(row.line, 'assumed-comment', 'This row starts like a comment, and was not read as an edge.');
    }
    edges.finish(line);
  });
  return facts;
}

export function readEdgeTable(grid: Grid, options: ReaderOptions): FormatReading {
  const builder = new NetworkBuilder(options);
  return builder.finish({ facts: addEdgeTable(grid, builder, options) });
}
