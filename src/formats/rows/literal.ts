// A matrix or a list of edges as a Python, C or Java program writes it, alone or inside the program.
import { ReadError } from '../../network/diagnostic';
import type { Terminal } from '../../network/terminals';
import { rowOf, type Row } from '../cells/rows';
import type { Source } from '../reading/source';
import type { Content } from '../text/content';
import { checkNesting, hasLiteral, LineCounter } from '../text/scanning';
import { firstNumber, namedListsSource, networkLists } from './named-lists';
import type { NamedList } from './parallel-lists';
import { rowsSource } from './source';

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

/** The name before an equals sign, with any sizes after it, as in `graph[V][V]`. */
const ASSIGNEE = /(\w+)\s*(?:\[[^[\]]*\]\s*)*$/;

/** An open bracket, with what it holds so far. */
interface Bracket {
  readonly line: number;
  readonly cells: string[];
  readonly rows: Row[];
  /** The variable that it is assigned to, if it is the first bracket after the equals sign. */
  readonly name: string;
  isPlain: boolean;
}

function cellOf(token: string): string | undefined {
  if (UNLIMITED.test(token)) return 'inf';
  if (/^["']./.test(token)) return token.slice(1, -1);
  return /^[-+]?\.?\d/.test(token) ? token.replace(/(?<=[\d.])(u?l{1,2}|[fd])$/i, '') : undefined;
}

function* tokensOf(text: string): Generator<{ token: string; line: number; offset: number }> {
  const lines = new LineCounter(text);
  const search = new RegExp(TOKEN);
  for (let match = search.exec(text); match; match = search.exec(text)) {
    const [token] = match;
    if (/^(\/\*|'''|"{3})$/.test(token)) {
      const close = text.indexOf(token === '/*' ? '*/' : token, search.lastIndex);
      search.lastIndex = close < 0 ? text.length : close + token.length;
    } else if (!/^(#|\/\/|new\s|,$)/.test(token)) yield { token, line: lines.at(match.index), offset: match.index };
  }
}

/** Each bracket that holds rows of plain values, and each plain list that is assigned to a name. */
function listsIn(text: string): NamedList[] {
  const lists: NamedList[] = [];
  const open: Bracket[] = [];
  let assignee = '';
  for (const { token, line, offset } of tokensOf(text)) {
    if (token === '=') assignee = ASSIGNEE.exec(text.slice(Math.max(0, offset - 100), offset))?.[1] ?? '';
    if (/^[[({]$/.test(token)) {
      checkNesting(open.push({ line, cells: [], rows: [], isPlain: true, name: token === '(' ? '' : assignee }), line);
      if (token !== '(') assignee = '';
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
    const isRow = row !== undefined && row.cells.length > 1;
    const { name, rows, cells, isPlain } = inner;
    if (isPlain && cells.length === 0 && rows.length > 1) lists.push({ name, rows });
    else if (isRow && name !== '') lists.push({ name, rows: [row] });
    // The empty brackets of `new int[][]` come before the value.
    else if (isPlain && cells.length + rows.length === 0) assignee = name;
    if (outer && isRow) outer.rows.push(row);
    else if (outer) outer.isPlain = false;
  }
  return lists;
}

/** The value of `source = 0`, if the program gives that name only one. */
function assigned(text: string, name: Terminal): string[] | undefined {
  const values = new Set(
    Array.from(text.matchAll(new RegExp(`\\b${name} ?= ?(\\d+)(?=[ \\t]*(?:[;,#\\n]|$))`, 'g')), ([, value]) => value),
  );
  return values.size === 1 ? [...values] : undefined;
}

function literalSource({ plainText: text }: Content): Source {
  const lists = listsIn(text);
  const tables = lists.filter(({ rows }) => rows.length > 1);
  const network = networkLists(lists, tables.at(0));
  if (!network) throw new ReadError(0, 'unknown-layout', 'The file holds no list of lists of plain numbers.');
  const { used } = network;
  const second = tables.find((table) => !used.includes(table));
  if (second) {
    const message = `This is a second table; the first is on line ${tables[0].rows[0].line + 1}. Keep only the network’s own.`;
    throw new ReadError(second.rows[0].line, 'several-networks', message);
  }
  const unused = lists.flatMap((list) => (used.includes(list) ? [] : (firstNumber(list) ?? [])));
  return namedListsSource(network, { sources: assigned(text, 'source'), sinks: assigned(text, 'sink') }, unused);
}

/** A matrix can be written as a literal or as plain rows. */
export function matrixTextSource(content: Content): Source {
  return hasLiteral(content.head) ? literalSource(content) : rowsSource(content);
}
