import type { NetworkBuilder } from '../reading/builder';
import type { EdgeRows } from './edge-rows';
import type { TableArea } from './header';
import type { LineTaker } from '../cells/rows';

const SPACE = 0x20;
const TILDE = 0x7e;
const BACKSLASH = 0x5c;
const ZERO = 0x30;
const LETTERS = 0x41;
const MOST_DIGITS = 15;
/**
 * A cell that starts with one of these characters may be padded, a comment, or a formula escaped with an apostrophe.
 */
const SPECIAL_STARTS = " #%/'";

/** The whole number between the two places, or −1. */
function wholeNumber(text: string, start: number, end: number): number {
  if (start === end || end - start > MOST_DIGITS) return -1;
  let value = 0;
  for (let i = start; i < end; i++) {
    const digit = text.charCodeAt(i) - ZERO;
    if (digit < 0 || digit > 9) return -1;
    value = 10 * value + digit;
  }
  return value;
}

function isPlainName(text: string, start: number, end: number): boolean {
  return start < end && !SPECIAL_STARTS.includes(text[start]) && text.charCodeAt(end - 1) !== SPACE;
}

/**
 * Returns a fast path for rows that need no special handling: printable ASCII, with two unquoted names and a
 * whole-number capacity. It adds them to the builder without splitting them into strings, and returns false for any
 * other row.
 */
export function plainRowTaker(
  builder: NetworkBuilder,
  edges: EdgeRows,
  { headings, firstLine }: TableArea,
  [from, to, capacity]: readonly number[],
  separator: string,
  isTwoWay: boolean,
): LineTaker {
  const separatorCode = separator.charCodeAt(0);
  const width = headings.length;
  /** Cell `c` starts at `starts[c]`, and ends one before the next. */
  const starts = new Int32Array(width + 1);
  return (text, start, end, line) => {
    if (line < firstLine || builder.diagnostics.isFull || !isPlainName(text, start, end)) return false;
    let count = 0;
    starts[0] = start;
    for (let i = start; i < end; i++) {
      const code = text.charCodeAt(i);
      if (code === separatorCode) {
        if (++count === width) return false;
        starts[count] = i + 1;
      } else if (code < SPACE || code > TILDE || code === BACKSLASH) return false;
    }
    if (count !== width - 1) return false;
    starts[width] = end + 1;
    const amount = wholeNumber(text, starts[capacity], starts[capacity + 1] - 1);
    const fromEnd = starts[from + 1] - 1;
    const toEnd = starts[to + 1] - 1;
    if (amount < 0 || !isPlainName(text, starts[from], fromEnd) || !isPlainName(text, starts[to], toEnd)) return false;
    for (const column of edges.watched) {
      const [first, last] = [starts[column], starts[column + 1] - 1];
      // Most cells of an unused column start with a letter. Those are not numbers, and are skipped without making a
      // string.
      if (first < last && text.charCodeAt(first) < LETTERS) edges.watch(column, text.slice(first, last).trim(), line);
    }
    builder.diagnostics.attempt(line, () => {
      const tail = builder.node(text, starts[from], fromEnd);
      builder.join(tail, builder.node(text, starts[to], toEnd), amount, line, isTwoWay);
    });
    return true;
  };
}
