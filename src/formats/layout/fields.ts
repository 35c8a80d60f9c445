// A file as a stream of fields, which is what a layout describes. A field that is a small whole number takes four bytes.
import { IntList } from '../../support/lists';
import { approximateAmount, isAmount } from '../cells/numbers';
import { isComment, type Row } from '../cells/rows';

/**
 * A stored value below this limit encodes a text field, as `TEXT_BELOW - 1 - index`, where `index` counts the text
 * fields.
 */
const TEXT_BELOW = -1e9;
const MOST_DIGITS = 9;
const QUOTE = 0x22;
const MINUS = 0x2d;
const ZERO = 0x30;
const IS_WORD_CHARACTER = new Uint8Array(128).map((_, code) => Number(/\w/.test(String.fromCharCode(code))));

export const SEPARATORS = ' \t,;\f\v';
/** The punctuation that programs print around numbers, as in `0: (1, 5)` or `n = 4`. */
export const PUNCTUATION = ':=()[]{}|';

export class Fields {
  private readonly values: IntList;
  /** Where each field that is not a small whole number starts and ends in `text`. */
  private readonly spans = new IntList();
  /** For each line that has fields: its first field, and its number in the file. */
  private readonly firstFields: IntList;
  private readonly lineNumbers: IntList;
  /** Caches the last result of `lineOf`, since most callers move forward through the file. */
  private lastLine = 0;

  private constructor(private readonly source: string) {
    // A field and its separator take at least two characters.
    [this.values, this.firstFields, this.lineNumbers] = [1, 2, 3].map(() => new IntList((source.length >> 1) + 1));
  }

  /** Splits `text` at `separators`. Quotes keep a field together, and `#` or `//` starts a comment. */
  static split(text: string, separators: string): Fields {
    const fields = new Fields(text);
    const isSeparator = new Uint8Array(128);
    for (const character of `${separators}\n`) isSeparator[character.charCodeAt(0)] = 1;
    for (let start = 0, line = 0; start < text.length; line++) {
      const newline = text.indexOf('\n', start);
      const end = newline < 0 ? text.length : newline;
      fields.addLine(start, end, line, isSeparator);
      start = end + 1;
    }
    return fields;
  }

  /** Makes a field of each non-empty cell. */
  static ofRows(rows: Iterable<Row>): Fields {
    const lines: string[] = [];
    for (const row of rows) {
      if (isComment(row)) continue;
      while (lines.length < row.line) lines.push('');
      lines.push(row.cells.map((cell) => cell.replace(/\s/g, ' ')).join('\t'));
    }
    return Fields.split(lines.join('\n'), '\t');
  }

  get count(): number {
    return this.values.length;
  }

  /** The number of lines that have fields. Lines are counted this way throughout, except by `lineNumber`. */
  get lineCount(): number {
    return this.firstFields.length;
  }

  /** A small whole number as a number, and any other field as its text. */
  value(field: number): string | number {
    const value = this.values.at(field);
    if (value > TEXT_BELOW) return value;
    const span = this.spanOf(field);
    return this.source.slice(this.spans.at(span), this.spans.at(span + 1));
  }

  text(field: number): string {
    return String(this.value(field));
  }

  /** Whether the field is a small whole number. */
  isWhole(field: number): boolean {
    return this.values.at(field) > TEXT_BELOW;
  }

  /** Whether the field is a text of ASCII letters, digits and underscores, which is a name just as it stands. */
  isWord(field: number): boolean {
    if (this.isWhole(field)) return false;
    const span = this.spanOf(field);
    const end = this.spans.at(span + 1);
    let i = this.spans.at(span);
    if (i === end) return false;
    while (i < end && IS_WORD_CHARACTER[this.source.charCodeAt(i)] === 1) i++;
    return i === end;
  }

  /** Calls `use` with the source text and the bounds of a text field, which avoids allocating a substring. */
  inPlace<T>(field: number, use: (text: string, start: number, end: number) => T): T {
    const span = this.spanOf(field);
    return use(this.source, this.spans.at(span), this.spans.at(span + 1));
  }

  isAmount(field: number): boolean {
    return this.values.at(field) > TEXT_BELOW || isAmount(this.text(field));
  }

  /** The field's value, roughly and without its unit, or NaN. */
  number(field: number): number {
    const value = this.value(field);
    return typeof value === 'number' ? value : approximateAmount(value);
  }

  lineOf(field: number): number {
    if (field >= this.count) return this.lineCount;
    if (field >= this.lineEnd(this.lastLine)) this.lastLine++;
    if (field >= this.lineStart(this.lastLine) && field < this.lineEnd(this.lastLine)) return this.lastLine;
    let [low, high] = [0, this.lineCount - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.lineStart(middle) <= field) low = middle;
      else high = middle - 1;
    }
    return (this.lastLine = low);
  }

  /** The line's first field. */
  lineStart(line: number): number {
    return line < this.lineCount ? this.firstFields.at(line) : this.count;
  }

  /** The field after the line's last. */
  lineEnd(line: number): number {
    return this.lineStart(line + 1);
  }

  width(line: number): number {
    return this.lineEnd(line) - this.lineStart(line);
  }

  /** The indices of the line's fields. */
  onLine(line: number): number[] {
    return Array.from({ length: this.width(line) }, (_, i) => this.lineStart(line) + i);
  }

  startsLine(field: number): boolean {
    return this.lineStart(this.lineOf(field)) === field;
  }

  /** The field's line in the file, counting empty lines and comments too. */
  lineNumber(field: number): number {
    return this.count === 0 ? 0 : this.lineNumbers.at(this.lineOf(Math.min(field, this.count - 1)));
  }

  private spanOf(field: number): number {
    return 2 * (TEXT_BELOW - 1 - this.values.at(field));
  }

  private addLine(start: number, end: number, line: number, isSeparator: Uint8Array): void {
    const { source: text, values } = this;
    const first = values.length;
    for (let i = start; i < end;) {
      let code = text.charCodeAt(i);
      if (code < 128 && isSeparator[code]) {
        i++;
        continue;
      }
      const fieldStart = i;
      const isNegative = code === MINUS;
      if (isNegative) code = text.charCodeAt(++i);
      const digitsStart = i;
      let value = 0;
      for (; code >= ZERO && code <= ZERO + 9; code = text.charCodeAt(++i)) value = 10 * value + code - ZERO;
      const digits = i - digitsStart;
      // `007` and `-0` stay texts, since they can be names of their own.
      const isPlain =
        digits > 0 && digits <= MOST_DIGITS && (text.charCodeAt(digitsStart) !== ZERO || i === fieldStart + 1);
      if (isPlain && (i >= end || (code < 128 && isSeparator[code]))) values.push(isNegative ? -value : value);
      else i = this.addText(fieldStart, end, values.length === first, isSeparator);
    }
    if (values.length === first) return;
    this.firstFields.push(first);
    this.lineNumbers.push(line);
  }

  /** Adds the field that starts at `start`, unless it begins a comment. Returns where to go on. */
  private addText(start: number, lineEnd: number, isFirst: boolean, isSeparator: Uint8Array): number {
    const { source: text } = this;
    let end = start;
    for (; end < lineEnd; end++) {
      const code = text.charCodeAt(end);
      if (code < 128 && isSeparator[code]) break;
    }
    const close =
      text.charCodeAt(start) === QUOTE ? text.slice(start + 1, Math.min(lineEnd, start + 1000)).indexOf('"') : -1;
    if (close >= 0) return this.addSpan(start + 1, start + 1 + close) + 1;
    if (!'#%/'.includes(text[start])) return this.addSpan(start, end);
    // `#1` can be a node's name, but not at the start of a line that is too short to be an edge.
    const rest = text.slice(start, Math.min(lineEnd, start + 200));
    const startsComment =
      /^(#+|\/\/)(\s|$)|^\/\//.test(rest) || (isFirst && isComment({ line: 0, span: 0, cells: rest.split(/[\s,;]+/) }));
    return startsComment ? lineEnd : this.addSpan(start, end);
  }

  private addSpan(start: number, end: number): number {
    this.values.push(TEXT_BELOW - 1 - this.spans.length / 2);
    this.spans.push(start);
    this.spans.push(end);
    return end;
  }
}
