// A matrix or a list of edges as a Python, C or Java program writes it, alone or inside the program.
import { ReadError } from '../../network/diagnostic';
import { lineLocator } from '../../network/reading';
import type { Terminal } from '../../network/terminals';
import { NetworkBuilder } from '../reading/builder';
import type { Content } from '../text/content';
import type { Header } from '../counted/header';
import { declareTerminals } from '../counted/read';
import { fixedSource, type FormatReading, type ReaderOptions, type Source } from '../reading/source';
import { readMatrix } from '../matrix/read';
import { checkNesting, hasLiteral, LineCounter } from '../text/scanning';
import { readRowsOfText } from './source';
import { readEdgeTable } from '../table/edge-table';
import { gridOf, rowOf, type Row } from '../cells/rows';

const TOKEN = new RegExp(
  [
    /\/\*|(?:\/\/|#).*|'''|\x22\x22\x22/, // comments
    /float\(["']inf["']\)/i,
    /"[^"\n]*"|'[^'\n]*'/,
    /new\s+\w+\s*\[\s*\]/, // Java's and C#'s way to begin a row
    /[-+]?\.?\d[\w.]*(?:(?<=e)[-+]\d+)?|[\p{L}_][\p{L}\p{N}_.:]*|\S/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'giu',
);
const UNLIMITED = /^(float\(.*|(\w+\.)?(positive_)?inf(inity)?|\w+\.max_?value|(int|l?long)_max|sys\.maxsize)$/i;

/** An open bracket, with what it holds so far. */
interface Bracket {
  readonly line: number;
  readonly cells: string[];
  readonly rows: Row[];
  isPlain: boolean;
}

function cellOf(token: string): string | undefined {
  if (UNLIMITED.test(token)) return 'inf';
  if (/^["']./.test(token)) return token.slice(1, -1);
  return /^[-+]?\.?\d/.test(token) ? token.replace(/(?<=[\d.])(u?l{1,2}|[fd])$/i, '') : undefined;
}

function* tokensOf(text: string): Generator<{ token: string; line: number }> {
  const lines = new LineCounter(text);
  const search = new RegExp(TOKEN);
  for (let match = search.exec(text); match; match = search.exec(text)) {
    const [token] = match;
    if (/^(\/\*|'''|"{3})$/.test(token)) {
      const close = text.indexOf(token === '/*' ? '*/' : token, search.lastIndex);
      search.lastIndex = close < 0 ? text.length : close + token.length;
    } else if (!/^(#|\/\/|new\s|,$)/.test(token)) yield { token, line: lines.at(match.index) };
  }
}

/** Each bracket that holds two or more rows of plain values, and nothing else. */
function tablesIn(text: string): Row[][] {
  const tables: Row[][] = [];
  const open: Bracket[] = [];
  for (const { token, line } of tokensOf(text)) {
    if (/^[[({]$/.test(token)) {
      checkNesting(open.push({ line, cells: [], rows: [], isPlain: true }), line);
      continue;
    }
    const inner = open.at(-1);
    if (!inner) continue;
    if (!/^[\])}]$/.test(token)) {
      const cell = cellOf(token);
      if (cell === undefined) inner.isPlain = false;
      else inner.cells.push(cell);
      continue;
    }
    open.pop();
    const outer = open.at(-1);
    const row = inner.isPlain && inner.rows.length === 0 ? rowOf(inner.line, inner.cells) : undefined;
    if (outer && row && row.cells.length > 1) outer.rows.push(row);
    else if (outer) outer.isPlain = false;
    if (inner.isPlain && inner.cells.length === 0 && inner.rows.length > 1 && !row) tables.push(inner.rows);
  }
  return tables;
}

/** The value of `source = 0`, if the program gives that name only one. */
function assigned(text: string, name: Terminal): string | undefined {
  const values = new Set(
    Array.from(text.matchAll(new RegExp(`\\b${name} ?= ?(\\d+)(?=[ \\t]*(?:[;,#\\n]|$))`, 'g')), ([, value]) => value),
  );
  return values.size === 1 ? [...values][0] : undefined;
}

/** Rows that may share a line, as a network. They are numbered while their shape is told, since that goes by line. */
export function readListedRows(rows: readonly Row[], options: ReaderOptions, declared: Header): FormatReading {
  const numbered = rows.map((row, line) => ({ ...row, line }));
  const grid = gridOf(() => numbered);
  const lineOf = (index: number): number => rows.at(index)?.line ?? 0;
  const builder = new NetworkBuilder(options);
  declareTerminals(builder, declared, 0);
  // A program needs no counts, so rows that are no matrix are all edges.
  const isTable = options.columns !== undefined || options.format === 'csv';
  const reading =
    (isTable ? undefined : readMatrix(grid, options, declared)) ??
    readEdgeTable(grid, options, undefined, builder, { facts: { format: 'csv' } });
  const network = { ...reading.network, edgeLine: reading.network.edgeLine.map(lineOf) };
  const diagnostics = reading.diagnostics.map((found) => (found.file ? found : { ...found, line: lineOf(found.line) }));
  return { ...reading, network, locator: lineLocator(network), diagnostics };
}

function readLiteral({ plainText: text }: Content, options: ReaderOptions): FormatReading {
  const [rows, second] = tablesIn(text);
  if (!rows) throw new ReadError(0, 'unknown-layout', 'It holds no list of lists of plain numbers.');
  if (second)
    throw new ReadError(
      second[0].line,
      'several-networks',
      `This is a second table; the first is on line ${rows[0].line + 1}. Keep only the network’s capacities.`,
    );
  return readListedRows(rows, options, { source: assigned(text, 'source'), sink: assigned(text, 'sink') });
}

function readMatrixText(content: Content, options: ReaderOptions): FormatReading {
  return hasLiteral(content.head) ? readLiteral(content, options) : readRowsOfText(content, options);
}

export function matrixTextSource(content: Content): Source {
  return fixedSource((options) => readMatrixText(content, options));
}
