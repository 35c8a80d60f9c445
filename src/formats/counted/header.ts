// What the lines above and below a counted list or a matrix say.
import { listed, plural } from '../../text/wording';
import type { Row } from '../cells/rows';

export interface Header {
  readonly nodes?: number;
  readonly edges?: number;
  readonly source?: string;
  readonly sink?: string;
}

/** What the rows themselves show. The numbers are NaN if some node has a name. */
export interface RowCounts {
  readonly edges: number;
  readonly nodes: number;
  readonly lowest: number;
  readonly highest: number;
}

type Field = keyof Header;

const KEYWORDS: Record<Field, RegExp> = {
  nodes: /^(n|v|(num|numberof)?(nodes?|vertices|vertexes)(count)?)$/,
  edges: /^(m|e|(num|numberof)?(edges?|arcs?|links)(count)?)$/,
  source: /^(s|source|src|start)(node|vertex)?$/,
  sink: /^(t|sink|target|dest|destination|end)(node|vertex)?$/,
};

/** The orders in which bare numbers are written, likeliest first. 1 counts the cases in the file, and x could be anything. */
const ORDERS = 'nm mn nmst nstm stnm mnst nmx 1nm 1nmst 1nstm stm m n nst st 1n'.split(' ');
const FIELDS: Readonly<Record<string, Field>> = { n: 'nodes', m: 'edges', s: 'source', t: 'sink' };

export function isWhole(text: string): boolean {
  return /^\d+$/.test(text);
}

export function wordsIn({ cells }: Row): string[] {
  return cells
    .join(' ')
    .normalize('NFKC')
    .replace(/(#|\/\/).*/, '')
    .split(/[\s:=,;]+/)
    .filter(Boolean);
}

/** What a line such as `nodes 5` or `source: 0, sink: 4` says. A lone keyword, as in `Edges:`, says nothing. */
export function keywordsIn(row: Row): Header | undefined {
  const words = wordsIn({
    ...row,
    cells: [row.cells.join(' ').replace(/\b(number of|num)[ _]?|[ _](?=(count|node|vertex)\b)/gi, '')],
  });
  const fieldOf = (word: string): Field | undefined =>
    (Object.keys(KEYWORDS) as Field[]).find((field) => KEYWORDS[field].test(word.toLowerCase()));
  if (words.length === 1) return words[0].length > 1 && fieldOf(words[0]) ? {} : undefined;
  if (words.length === 0 || words.length % 2 === 1) return undefined;
  let header: Header = {};
  for (let i = 0; i < words.length; i += 2) {
    const field = fieldOf(words[i]);
    const value = words[i + 1];
    const isTerminal = field === 'source' || field === 'sink';
    // `s a` is an edge that lacks its capacity, and `source target` a header of columns.
    const isPlain = isWhole(value) || (isTerminal && words[i].length > 1 && (value.length === 1 || !fieldOf(value)));
    if (!field || !isPlain) return undefined;
    header = { ...header, [field]: isTerminal ? value : Number(value) };
  }
  return header;
}

/** Whether the count of nodes is exactly what the rows' numbering implies. */
export function isTight(nodes: number, { lowest, highest, nodes: distinct }: RowCounts): boolean {
  return Number.isNaN(highest) ? nodes === distinct : nodes === highest + Number(lowest === 0);
}

function agrees({ nodes, edges, source, sink }: Header, counts: RowCounts): boolean {
  const isNumbered = !Number.isNaN(counts.highest);
  const last = Math.max(nodes ?? 0, counts.highest);
  const isNode = (name?: string): boolean => name === undefined || (isNumbered && Number(name) <= last);
  const fitsNodes = nodes === undefined || nodes >= (isNumbered ? counts.highest : counts.nodes);
  return (
    fitsNodes &&
    (edges ?? counts.edges) === counts.edges &&
    isNode(source) &&
    isNode(sink) &&
    (source === undefined || source !== sink)
  );
}

function inOrder(order: string, numbers: readonly string[]): Header | undefined {
  if (order.length !== numbers.length || (order[0] === '1' && numbers[0] !== '1')) return undefined;
  const entries = [...order].flatMap((letter, i) =>
    FIELDS[letter] ? [[FIELDS[letter], /[nm]/.test(letter) ? Number(numbers[i]) : numbers[i]] as const] : [],
  );
  return Object.fromEntries(entries);
}

/** The readings of bare numbers that agree with the rows, best first. */
export function readingsOf(numbers: readonly string[], counts: RowCounts): Header[] {
  const readings = ORDERS.flatMap((order) => inOrder(order, numbers) ?? []).filter((header) => agrees(header, counts));
  const evidence = ({ nodes, edges }: Header): number =>
    2 * Number(edges !== undefined) + Number(nodes !== undefined && isTight(nodes, counts));
  // Two numbers that begin with the count of nodes are counts, even if the second is wrong.
  const areCounts = numbers.length === 2 && isTight(Number(numbers[0]), counts);
  return readings
    .filter((header) => !areCounts || header.source === undefined)
    .sort((a, b) => evidence(b) - evidence(a));
}

/** The usual reading of bare numbers, if only the count of edges is wrong in it. */
export function miscounted(numbers: readonly string[], counts: RowCounts): Header | undefined {
  const header = inOrder('nm', numbers) ?? inOrder('nmst', numbers);
  return header && agrees({ ...header, edges: undefined }, counts) ? header : undefined;
}

export function headerText({ nodes, edges, source, sink }: Header): string {
  const parts = [
    nodes !== undefined && plural(nodes, 'node'),
    edges !== undefined && plural(edges, 'edge'),
    source !== undefined && `the source ${source}`,
    sink !== undefined && `the sink ${sink}`,
  ];
  return listed(parts.filter((part) => part !== false));
}
