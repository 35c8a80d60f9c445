import type { EdgeColumns } from '../../network/edge-columns';
import { LIMITS } from '../../network/limits';
import { joined } from '../../support/lists';
import type { ByteSource } from '../reading/input';

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const MINUS = 45;
const ZERO = 48;
const LETTER_A = 97;
/** Numbers are parsed in 32-bit arithmetic, which cannot overflow with up to nine digits. */
const MOST_DIGITS = 9;

/** Splits DIMACS bytes into lines, and reads the plain arc lines among them straight into columns. */
export class DimacsScanner {
  line = 0;
  /** The highest node number that `arcs` holds. */
  highest = 0;
  /** Whether arc lines are those of `p min`. */
  hasCosts = false;
  private readonly fields = new Int32Array(5);

  /** `onOtherLine` is called with each line that is not a plain arc, and returns false to stop the scan. */
  constructor(
    private readonly arcs: EdgeColumns,
    private readonly onOtherLine: (bytes: Uint8Array) => boolean,
  ) {}

  /** Returns false if `onOtherLine` stopped the scan before the end of the file. */
  scan(source: ByteSource): boolean {
    let unfinished: Uint8Array[] = [];
    for (const chunk of source.chunks()) {
      // Chunks are cut at LF, so that CR LF stays whole. A file with only CR is scanned in one piece.
      const first = chunk.indexOf(LF) + 1;
      const last = chunk.lastIndexOf(LF) + 1;
      if (first > 0) {
        if (!this.scanLines(joined([...unfinished, chunk.subarray(0, first)]))) return false;
        if (!this.scanLines(chunk.subarray(first, last))) return false;
        unfinished = [];
      }
      unfinished.push(chunk.slice(last));
    }
    return this.scanLines(joined([...unfinished, Uint8Array.of(LF)]));
  }

  /** `bytes` ends in LF, so the inner loops need no bounds checks. */
  private scanLines(bytes: Uint8Array): boolean {
    const scanPlain = (start: number): number =>
      this.hasCosts ? this.scanPricedArcs(bytes, start) : this.scanArcs(bytes, start);
    for (let start = scanPlain(0); start < bytes.length; start = scanPlain(start)) {
      let end = start;
      while (bytes[end] !== LF && bytes[end] !== CR) end++;
      if (end > start && !this.onOtherLine(bytes.subarray(start, end))) return false;
      start = end + (bytes[end] === CR && bytes[end + 1] === LF ? 2 : 1);
      this.line++;
    }
    return true;
  }

  /** Reads lines like `a 1 2 30` from `start`, and returns where the first other line begins. */
  private scanArcs(bytes: Uint8Array, start: number): number {
    const { arcs } = this;
    while (start < bytes.length && bytes[start] === LETTER_A) {
      let i = start + 1;
      let byte = bytes[i];
      let tail = 0;
      let head = 0;
      let value = 0;
      for (let field = 0; field < 3; field++) {
        if (byte !== SPACE && byte !== TAB) return start;
        do byte = bytes[++i];
        while (byte === SPACE || byte === TAB);
        const first = i;
        tail = head;
        head = value;
        for (value = 0; byte >= ZERO && byte <= ZERO + 9; byte = bytes[++i]) value = (value * 10 + byte - ZERO) | 0;
        if (i === first || i - first > MOST_DIGITS) return start;
      }
      while (byte === SPACE || byte === TAB) byte = bytes[++i];
      const higher = tail > head ? tail : head;
      if ((byte !== LF && byte !== CR) || higher > LIMITS.nodeNumber) return start;
      if (higher > this.highest) this.highest = higher;
      arcs.add(tail, head, this.line++);
      arcs.capacity.pushRatio(value, 1);
      start = i + (byte === CR && bytes[i + 1] === LF ? 2 : 1);
    }
    return start;
  }

  /** Like `scanArcs`, for `p min` lines such as `a 1 2 0 30 -4` whose lower bound is 0. */
  private scanPricedArcs(bytes: Uint8Array, start: number): number {
    const { arcs, fields } = this;
    while (start < bytes.length && bytes[start] === LETTER_A) {
      let i = start + 1;
      for (let field = 0; field < fields.length; field++) {
        if (bytes[i] !== SPACE && bytes[i] !== TAB) return start;
        while (bytes[i] === SPACE || bytes[i] === TAB) i++;
        const isNegative = field === fields.length - 1 && bytes[i] === MINUS;
        const first = isNegative ? ++i : i;
        let value = 0;
        for (; bytes[i] >= ZERO && bytes[i] <= ZERO + 9; i++) value = (value * 10 + bytes[i] - ZERO) | 0;
        if (i === first || i - first > MOST_DIGITS) return start;
        fields[field] = isNegative ? -value : value;
      }
      const higher = Math.max(fields[0], fields[1]);
      if ((bytes[i] !== LF && bytes[i] !== CR) || fields[2] !== 0 || higher > LIMITS.nodeNumber) return start;
      this.highest = Math.max(this.highest, higher);
      arcs.add(fields[0], fields[1], this.line++);
      arcs.capacity.pushRatio(fields[3], 1);
      arcs.setCost(fields[4]);
      start = i + (bytes[i] === CR && bytes[i + 1] === LF ? 2 : 1);
    }
    return start;
  }
}
