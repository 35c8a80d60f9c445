// Splits text into cells as spreadsheets do: a quote is special only at the start of a cell, so 12" is ordinary text.
import { gridOf, isComment, rowOf, type Grid, type LineTaker, type Row } from './rows';

/** In order of preference: a comma or a space is more likely than the others to be part of a name or a number. */
const SEPARATORS = ['\t', ';', '|', ',', ' '];
const SAMPLE_CHARACTERS = 1 << 18;

function lineEnd(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

/** Where the quoted cell that opens at `start` closes, or −1. Two quotes inside it stand for one. */
function closingQuote(text: string, start: number): number {
  let quote = text.indexOf('"', start + 1);
  while (quote >= 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2);
  return quote;
}

/** The cells of a row that has a quote, and where it ends. Undefined if a quoted cell does not end properly. */
function splitQuoted(text: string, start: number, separator: string): { cells: string[]; end: number } | undefined {
  const isSeparator = (i: number): boolean =>
    separator === ' ' ? /[^\S\n]/.test(text[i] ?? '') : text[i] === separator;
  const isEnd = (i: number): boolean => i >= text.length || text[i] === '\n';
  const isPadding = (i: number): boolean => (text[i] === ' ' || text[i] === '\t') && !isSeparator(i);
  const cells: string[] = [];
  for (let i = start; ; i++) {
    while (isPadding(i) || (separator === ' ' && isSeparator(i))) i++;
    const first = i;
    if (text[first] === '"') {
      const close = closingQuote(text, first);
      for (i = close + 1; isPadding(i);) i++;
      if (close < 0 || !(isEnd(i) || isSeparator(i))) return undefined;
      cells.push(text.slice(first + 1, close).replaceAll('""', '"'));
    } else {
      while (!isEnd(i) && !isSeparator(i)) i++;
      cells.push(text.slice(first, i));
    }
    if (isEnd(i)) return { cells, end: i };
  }
}

function splitPlain(content: string, separator: string): string[] {
  return separator === ' ' ? content.trim().split(/\s+/) : content.split(separator);
}

/** `text` has LF line ends. A row with a bad quote ends with its line, so it cannot swallow the rows after it. */
function* splitRows(text: string, separator: string, take?: LineTaker): Generator<Row> {
  let nextQuote = text.indexOf('"');
  for (let start = 0, line = 0; start < text.length; line++) {
    let end = lineEnd(text, start);
    if (nextQuote >= 0 && nextQuote < start) nextQuote = text.indexOf('"', start);
    const hasQuote = nextQuote >= 0 && nextQuote < end;
    if (!hasQuote && take?.(text, start, end, line)) {
      start = end + 1;
      continue;
    }
    const quotedRow = hasQuote ? splitQuoted(text, start, separator) : undefined;
    const cells = quotedRow?.cells ?? splitPlain(text.slice(start, end), separator);
    const row = rowOf(line, cells, hasQuote && !quotedRow);
    if (row) yield quotedRow && quotedRow.end > end ? { ...row, spansLines: true } : row;
    for (; quotedRow && end < quotedRow.end; line++) end = lineEnd(text, end + 1);
    start = end + 1;
  }
}

/**
 * Picks the separator that splits the most rows into three or more cells. A row of two cells counts for less, since it
 * can be an edge only in a file without capacities.
 */
function detectSeparator(text: string): string {
  const start = text.slice(0, SAMPLE_CHARACTERS);
  const scores = SEPARATORS.map((separator) => {
    const rows = gridOf(() => splitRows(start, separator)).sample.filter((row) => !isComment(row) && !row.hasBadQuote);
    const split = rows.filter(({ cells }) => cells.length > 1);
    const score = split.reduce((total, { span }) => total + (span > 2 ? 1 : 0.4), 0);
    // Spaces also occur inside titles and names, so their score is reduced.
    return separator === ' ' ? 0.7 * score : score;
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}

/** Splits text into rows, using the separator that Excel's `sep=` line declares, or else the one that is detected. */
export function textGrid(original: string): Grid {
  const declared = /^"?sep=(.)"?(?=\n)/i.exec(original);
  const text = original.slice(declared?.[0].length ?? 0);
  const separator = declared?.[1] ?? detectSeparator(text);
  return gridOf((take) => splitRows(text, separator, take), separator);
}

/** Rows of words that white space separates, where quotes keep a word together. */
export function wordRows(text: string): Generator<Row> {
  return splitRows(text, ' ');
}
