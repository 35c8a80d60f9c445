import { LIMITS, pastLimit } from '../network/limits';
import { visible } from '../text/escape';
import { displayWidth, padEnd } from '../text/width';
import type { Lines } from './lines';
import { expressionText } from './parse-expression';
import { parseLine } from './parse-line';
import { nameText } from './scanner';
import type { EdgeAmounts, Name, ParsedLine } from './syntax';

/** A cell that is wider than this is not aligned, so that it does not widen its whole column. */
export const WIDEST_COLUMN = 60;

/** Matches a simple edge that can be aligned without being parsed. Most lines of a large file are like this. */
const PLAIN_EDGE = /^ *(\w+) *(->|--) *(\w+) +(\d{1,15}(?:\.\d{1,15})?|inf)(?: +(cost -?\d{1,15}(?:\.\d{1,15})?))? *$/;

function amountsText({ start, lower, capacity }: EdgeAmounts): string {
  // A trailing point is dropped, since `2.` followed by `..` would not parse.
  const from = lower && `${expressionText(lower).replace(/\.$/, '')}..`;
  return `${start ? `${expressionText(start)}/` : ''}${from ?? ''}${expressionText(capacity)}`;
}

/** The cells of a line that parsed. Names keep their spelling, except that control characters are escaped. */
function cells({ statement, code }: ParsedLine, original: string): string[] {
  const spelled = ({ start, end, text }: Name): string =>
    visible(text) === text ? (code[start] === '"' ? original : code).slice(start, end) : nameText(text);
  switch (statement.kind) {
    case 'edge':
      return [
        spelled(statement.tail),
        statement.isUndirected ? '--' : '->',
        spelled(statement.head),
        statement.amounts ? amountsText(statement.amounts) : '',
        statement.cost ? `cost ${expressionText(statement.cost)}` : '',
      ];
    case 'source':
    case 'sink':
    case 'path':
      return [`${statement.kind} ${statement.names.map(spelled).join(statement.kind === 'path' ? ' ' : ', ')}`];
    case 'node': {
      const parts = [
        statement.capacity && expressionText(statement.capacity),
        statement.cost && `cost ${expressionText(statement.cost)}`,
        statement.position && `at ${statement.position.map(expressionText).join(', ')}`,
      ];
      return ['node', spelled(statement.name), parts.filter(Boolean).join(' ')];
    }
    case 'let':
      return ['let', statement.name.text, '=', statement.value ? expressionText(statement.value) : ''];
    case 'expect':
      if (statement.cost) return [`expect cost ${expressionText(statement.cost)}`];
      return [`expect ${statement.value ? expressionText(statement.value) : ''}`];
    case 'send':
      return [
        `send ${[statement.value, statement.most].flatMap((end) => (end ? expressionText(end) : [])).join('..')}`,
      ];
    case 'repeat':
      return [`repeat ${statement.value ? expressionText(statement.value) : ''} {`];
    case 'algorithm':
    case 'share':
      return [`${statement.kind} ${statement.name.text.toLowerCase()}`];
    case 'close':
      return ['}'];
    case 'blank':
    case 'unknown':
      return [];
  }
}

interface Row {
  readonly indent: string;
  /** Empty for a line that is kept unchanged. Its text is then in `comment`. */
  readonly cells: readonly string[];
  readonly comment: string;
}

function columnWidth(texts: readonly string[]): number {
  return texts.reduce((widest, text) => {
    const width = displayWidth(text);
    return width > WIDEST_COLUMN ? widest : Math.max(widest, width);
  }, 0);
}

function aligned(rows: readonly Row[]): string[] {
  const statements = rows.filter((row) => row.cells.length > 0);
  const widths = statements[0]?.cells.map((_, column) => columnWidth(statements.map((row) => row.cells[column]))) ?? [];
  const codes = rows.map(({ cells }) => {
    const last = cells.findLastIndex((cell) => cell !== '');
    let code = '';
    for (let i = 0; i < last; i++) code += `${padEnd(cells[i], widths[i])} `;
    return code + (cells[last] ?? '');
  });
  const commentColumn = rows.some((row) => row.comment) ? columnWidth(codes) : 0;
  return rows.map(
    ({ indent, comment }, i) =>
      indent + (comment && codes[i] ? `${padEnd(codes[i], commentColumn)}  ${comment}` : codes[i] + comment),
  );
}

/**
 * Aligns consecutive statements of the same kind in columns. Comments are kept, and a line that does not parse is left
 * as it is.
 */
export function formatFlow(lines: Lines): string {
  if (lines.texts.length > LIMITS.formattedLines)
    throw pastLimit('This file is too long to format', LIMITS.formattedLines, 'lines');
  const blocks: Row[][] = [[]];
  let kind = '';
  let isInRepeat = false;
  lines.texts.forEach((text, line) => {
    const plain = isInRepeat ? null : PLAIN_EDGE.exec(text);
    if (plain) {
      if (kind !== 'edge') blocks.push([]);
      kind = 'edge';
      const [, tail, arrow, head, capacity, cost] = plain;
      blocks[blocks.length - 1].push({ indent: '', cells: [tail, arrow, head, capacity, cost ?? ''], comment: '' });
      return;
    }
    // Caching the parse of every line, as `lines.at` would, doubles the time for a large file.
    const parsed = parseLine(text, line);
    const { statement, error } = parsed;
    const comment = parsed.comment.trimEnd();
    const isEmpty = statement.kind === 'blank' && !comment;
    if (isEmpty && kind === '') return;
    const isKept = error !== undefined || (statement.kind === 'blank' && !isEmpty);
    const lineKind = isEmpty ? '' : statement.kind;
    if (!isKept && lineKind !== kind) blocks.push([]);
    kind = isKept && !isEmpty ? kind || 'comment' : lineKind;
    if (statement.kind === 'close') isInRepeat = false;
    const indent = isInRepeat && !isEmpty && !error ? '  ' : '';
    if (statement.kind === 'repeat') isInRepeat = true;
    const row = error ? { indent, cells: [], comment: text } : { indent, cells: cells(parsed, text), comment };
    blocks[blocks.length - 1].push(row);
  });
  const output = blocks.flatMap(aligned);
  if (output.at(-1) === '') output.pop();
  const lineEnd = lines.text.includes('\r\n') ? '\r\n' : '\n';
  return output.map((text) => text + lineEnd).join('');
}
