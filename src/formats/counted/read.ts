// Edge lists as courses and judges write them: counts, and perhaps the terminals, and then an edge a line.
import { ReadError, type DiagnosticList } from '../../network/diagnostic';
import type { Remedy } from '../../network/remedy';
import { TERMINALS } from '../../network/terminals';
import { grouped, plural } from '../../text/wording';
import { NetworkBuilder } from '../reading/builder';
import type { FormatReading, ReaderOptions } from '../reading/source';
import { readEdgeTable } from '../table/edge-table';
import { filtered, isComment, type Grid, type Row } from '../cells/rows';
import {
  headerText,
  isTight,
  isWhole,
  keywordsIn,
  miscounted,
  readingsOf,
  wordsIn,
  type Header,
  type RowCounts,
} from './header';
import { isCountLine, listParts, type ListParts } from './parts';

interface ListReading {
  readonly header: Header;
  readonly counts: RowCounts;
  /** The line of the first edge. */
  readonly firstLine: number;
}

const FIRST_ROW: Remedy = { about: 'first-row' };

function bareNumbers(rows: readonly Row[]): string[] {
  return rows.filter((row) => !keywordsIn(row)).flatMap(wordsIn);
}

/** What the lines below the edges say: the terminals, or only that the input ends. */
export function trailerOf(below: readonly Row[]): Header {
  const numbers = bareNumbers(below);
  const named = Object.assign({}, ...below.map(keywordsIn)) as Header;
  if (numbers.every((number) => number === '0')) return named;
  if (numbers.length === 2) return { ...named, source: numbers[0], sink: numbers[1] };
  throw new ReadError(
    below[0].line,
    'unknown-layout',
    'This line follows the last edge, and is not a source and a sink.',
  );
}

/**
 * A first row of three numbers, with nothing above it, may be an edge or counts. Two counts that both match settle it.
 * One match could be chance, so then the chosen terminals decide, and without them the user must.
 */
function loneFirstRow(parts: ListParts, options: ReaderOptions, diagnostics: DiagnosticList): Header | undefined {
  const { firstEdge, laterCounts } = parts;
  const isBacked = ({ nodes, edges }: Header): boolean =>
    nodes === undefined ? edges !== undefined : isTight(nodes, laterCounts);
  const readings =
    firstEdge.cells.every(isWhole) && laterCounts.edges > 1 ? readingsOf(firstEdge.cells, laterCounts) : [];
  if (options.format === 'counted') return readings.at(0);
  const header = readings.find(isBacked);
  if (!header) return undefined;
  const { sources = [], sinks = [] } = options;
  const isCertain = header.nodes !== undefined && header.edges !== undefined;
  const text = headerText(header);
  if (!isCertain && (sources.length === 0 || sinks.length === 0))
    throw new ReadError(
      firstEdge.line,
      'ambiguous-row',
      `This row could be an edge, or could give ${text}.`,
      FIRST_ROW,
    );
  const isHeader = isCertain || (sources.join() === header.source && sinks.join() === header.sink);
  const message = isHeader
    ? `This row was read as giving ${text}, but it could be an edge.`
    : `This row was read as an edge, but it could give ${text}.`;
  diagnostics.warn(firstEdge.line, 'assumed-header', message, FIRST_ROW);
  return isHeader ? header : undefined;
}

function readingOf(parts: ListParts, options: ReaderOptions, diagnostics: DiagnosticList): ListReading | undefined {
  const { above, firstEdge, counts, laterCounts } = parts;
  const fromFirst = { counts, firstLine: firstEdge.line };
  const fromSecond = { counts: laterCounts, firstLine: firstEdge.line + 1 };
  if (above.length === 0) {
    const header = loneFirstRow(parts, options, diagnostics);
    if (header) return { ...fromSecond, header };
    return options.format === 'counted' || trailerOf(parts.below).source !== undefined
      ? { ...fromFirst, header: {} }
      : undefined;
  }
  const numbers = bareNumbers(above);
  if (numbers.length === 0) return { ...fromFirst, header: {} };
  const { line } = above[0];
  const longer = firstEdge.cells.every(isWhole) ? readingsOf([...numbers, ...firstEdge.cells], laterCounts) : [];
  const plain = readingsOf(numbers, counts);
  // The more counts match, the less likely it is that they match by chance.
  const matches = ({ header: { nodes, edges }, counts: found }: ListReading): number =>
    edges === undefined ? 0 : 1 + Number(nodes !== undefined && isTight(nodes, found));
  const [best, rival] = [
    ...plain.map((header) => ({ ...fromFirst, header })),
    ...longer.filter(({ edges }) => edges !== undefined).map((header) => ({ ...fromSecond, header })),
  ].sort((a, b) => matches(b) - matches(a));
  const header = best?.header ?? miscounted(numbers, counts);
  if (!header) {
    const message = `These numbers do not match the ${plural(counts.edges, 'edge')} below them, as counts or as terminals.`;
    throw new ReadError(line, 'unknown-layout', message);
  }
  const hasRival =
    rival?.header.edges !== undefined && (rival.firstLine !== best.firstLine || rival.header.source !== header.source);
  const isDoubtful =
    hasRival ||
    (header.edges === undefined && header.source !== undefined) ||
    (numbers.length === 3 && header.source === undefined && numbers[0] !== '1');
  if (isDoubtful)
    diagnostics.warn(line, 'assumed-header', `The numbers above the edges were read as ${headerText(header)}.`);
  return best ?? { ...fromFirst, header };
}

function checkCounts({ nodes, edges }: Header, counts: RowCounts, line: number, diagnostics: DiagnosticList): void {
  if (edges !== undefined && edges !== counts.edges)
    diagnostics.warn(
      line,
      'count-mismatch',
      `The file announces ${plural(edges, 'edge')}, but has ${grouped(counts.edges)}. Every edge was read.`,
    );
  if (nodes !== undefined && nodes < counts.highest)
    diagnostics.warn(
      line,
      'count-mismatch',
      `The file announces ${plural(nodes, 'node')}, but node ${counts.highest} appears.`,
    );
}

export function declareTerminals(builder: NetworkBuilder, header: Header, line: number): void {
  for (const terminal of TERMINALS)
    if (header[terminal] !== undefined) builder.declare(terminal, header[terminal], line);
}

/** Undefined if the rows cannot be a counted list. If they could but are not, they are read as a plain table. */
export function readCountedList(whole: Grid, options: ReaderOptions): FormatReading | undefined {
  const grid = filtered(whole, (row) => !isComment(row));
  const parts = grid.sample.length > 0 && isCountLine(grid.sample[0]) ? listParts(grid) : undefined;
  if (!parts || (parts.misfit && parts.above.length === 0)) return undefined;
  const { above, below, firstEdge, width, misfit } = parts;
  if (misfit)
    throw new ReadError(
      misfit.line,
      'unknown-layout',
      `An edge here has ${width} cells, and this line has ${misfit.cells.length}. A file can hold only one network.`,
    );
  const builder = new NetworkBuilder(options);
  const reading = readingOf(parts, options, builder.diagnostics);
  if (!reading) return readEdgeTable(whole, options, undefined, builder);

  const { counts, firstLine } = reading;
  const header = Object.assign({}, reading.header, ...above.map(keywordsIn), trailerOf(below)) as Header;
  const line = (above.at(0) ?? firstEdge).line;
  const end = below.at(0)?.line ?? Infinity;
  const edges = filtered(grid, (row) => row.line >= firstLine && row.line < end);
  const layout = { firstLine, headings: Array.from({ length: width }, () => ''), body: edges.sample };
  checkCounts(header, counts, line, builder.diagnostics);
  declareTerminals(builder, header, line);
  const lowest = counts.lowest === 0 || header.source === '0' || header.sink === '0' ? 0 : 1;
  const numbering =
    header.nodes === undefined
      ? ([counts.lowest, counts.highest] as const)
      : ([lowest, Math.max(counts.highest, header.nodes - 1 + lowest)] as const);
  return readEdgeTable(edges, options, layout, builder, { facts: { format: 'counted', isGuess: false }, numbering });
}
