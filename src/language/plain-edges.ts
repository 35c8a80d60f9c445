import type { EdgeColumns } from '../network/edge-columns';
import { INF } from '../network/exact';
import type { NameTable } from '../network/name-table';

const [SPACE, TAB, LF, CR, MINUS, GREATER, POINT, ZERO, HASH, QUOTE, BACKSLASH, TILDE] = Array.from(
  ' \t\n\r->.0#"\\~',
  (character) => character.charCodeAt(0),
);
const IS_NAME_PART = new Uint8Array(0x10000);
for (let code = 0; code < 128; code++) IS_NAME_PART[code] = Number(/[\w.]/.test(String.fromCharCode(code)));
/** Latin, Greek, Cyrillic, kana, Han and Hangul letters, which normalisation leaves as they are. */
const PLAIN_LETTERS = [
  [0xc0, 0x24f],
  [0x388, 0x482],
  [0x3041, 0x3096],
  [0x30a1, 0x30fc],
  [0x4e00, 0x9fff],
  [0xac00, 0xd7a3],
];
for (const [first, last] of PLAIN_LETTERS) IS_NAME_PART.fill(1, first, last + 1);
/** A double holds any integer of fifteen digits exactly. */
const MOST_DIGITS = 15;

/**
 * Reads lines like `a -> b 12.5` or `"a b" -- c inf cost 2 # note`, the bulk of any large file, straight into columns. It
 * accepts only what the parser would read the same way, and leaves everything else to it.
 */
export class PlainEdgeReader {
  /** The number that `numberEnd` last read. */
  private numerator = 0;
  private denominator = 1;

  constructor(
    private readonly text: string,
    private readonly names: NameTable,
    private readonly edges: EdgeColumns,
  ) {}

  /** Returns where the line that begins at `start` ends, or −1 if it is not a plain edge. */
  read(start: number, line: number): number {
    const { text, edges } = this;
    const tailStart = this.spaceEnd(start);
    const tailEnd = this.nameEnd(tailStart);
    const arrow = this.spaceEnd(tailEnd);
    if (tailEnd === tailStart || arrow + 2 >= text.length || text.charCodeAt(arrow) !== MINUS) return -1;
    const isUndirected = text.charCodeAt(arrow + 1) === MINUS;
    if (!isUndirected && text.charCodeAt(arrow + 1) !== GREATER) return -1;
    const headStart = this.spaceEnd(arrow + 2);
    const headEnd = this.nameEnd(headStart);
    const capacityStart = this.spaceEnd(headEnd);
    if (headEnd === headStart || capacityStart === headEnd) return -1;

    let capacityEnd = this.numberEnd(capacityStart);
    const { numerator, denominator } = this;
    const isUnlimited = capacityEnd < 0;
    if (isUnlimited && !text.startsWith('inf', capacityStart)) return -1;
    if (isUnlimited) capacityEnd = capacityStart + 'inf'.length;

    let end = this.lineEnd(capacityEnd);
    let costSign = 0;
    if (end < 0) {
      const word = this.spaceEnd(capacityEnd);
      if (word === capacityEnd || !text.startsWith('cost ', word)) return -1;
      const costStart = this.spaceEnd(word + 'cost'.length);
      costSign = text.charCodeAt(costStart) === MINUS ? -1 : 1;
      const costEnd = this.numberEnd(costSign < 0 ? costStart + 1 : costStart);
      end = costEnd < 0 ? -1 : this.lineEnd(costEnd);
      if (end < 0 || (costSign < 0 && (isUndirected || this.numerator === 0))) return -1;
    }

    const edge = edges.add(this.node(tailStart, tailEnd), this.node(headStart, headEnd), line);
    if (isUndirected) edges.markUndirected(edge);
    if (isUnlimited) edges.capacity.push(INF);
    else edges.capacity.pushRatio(numerator, denominator);
    if (costSign !== 0) edges.setCost(costSign * this.numerator, this.denominator);
    return end;
  }

  private node(start: number, end: number): number {
    const quotes = Number(this.text.charCodeAt(start) === QUOTE);
    return this.names.intern(this.text, start + quotes, end - quotes);
  }

  /** Returns `start` if no plain name begins there. */
  private nameEnd(start: number): number {
    const { text } = this;
    let i = start;
    for (; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (IS_NAME_PART[code] === 1) continue;
      const isHyphen = code === MINUS && i > start && IS_NAME_PART[text.charCodeAt(i + 1)] === 1;
      if (!isHyphen) break;
    }
    if (i > start || i === text.length || text.charCodeAt(i) !== QUOTE) return i;
    for (i++; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code === QUOTE && i > start + 1) return i + 1;
      if (code === QUOTE || code === BACKSLASH || code < SPACE || (code > TILDE && IS_NAME_PART[code] === 0)) break;
    }
    return start;
  }

  /** Returns −1 if no plain number begins at `i`. */
  private numberEnd(i: number): number {
    const { text } = this;
    let numerator = 0;
    let denominator = 1;
    let digits = 0;
    let isFraction = false;
    for (; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code >= ZERO && code <= ZERO + 9) {
        numerator = numerator * 10 + (code - ZERO);
        if (isFraction) denominator *= 10;
        digits++;
      } else if (code === POINT && !isFraction) isFraction = true;
      else break;
    }
    this.numerator = numerator;
    this.denominator = denominator;
    return digits === 0 || digits > MOST_DIGITS ? -1 : i;
  }

  /** Returns −1 unless the rest of the line is blank or a comment. */
  private lineEnd(start: number): number {
    const { text } = this;
    let i = this.spaceEnd(start);
    const isComment = i < text.length && text.charCodeAt(i) === HASH;
    for (; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code === LF || code === CR) break;
      if (!isComment) return -1;
    }
    return i;
  }

  private spaceEnd(i: number): number {
    const { text } = this;
    while (i < text.length && (text.charCodeAt(i) === SPACE || text.charCodeAt(i) === TAB)) i++;
    return i;
  }
}
