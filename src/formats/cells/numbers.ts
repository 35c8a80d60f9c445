import { isInfinityWord } from '../../network/amount-text';
import type { DiagnosticList } from '../../network/diagnostic';
import { INF, negate, rational, type Amount, type Exact } from '../../network/exact';
import { Refusal } from '../../network/refusal';
import { quoted } from '../../text/wording';
import { isStandIn, parseCapacity, parseExpression } from './capacity';
import type { ReadOptions } from '../reading/input';

export type DecimalMark = 'point' | 'comma';

const GROUPED = {
  point: /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$|^[1-9]\d?(,\d\d)+,\d{3}(\.\d*)?$/,
  comma: /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/,
};

/** Full-width digits as ASCII, and without the spaces or apostrophes that can only be grouping thousands. */
function tidy(cell: string): string {
  const text = cell.normalize('NFKC').replace('−', '-');
  return /^[+-]?\d{1,3}([ '’]\d{3})+([.,]\d*)?$/.test(text) ? text.replace(/[ '’]/g, '') : text;
}

/** The cell as a plain decimal, if it is a number when `mark` is the decimal mark. */
function plain(text: string, mark: DecimalMark): string | undefined {
  const [decimal, thousands] = mark === 'point' ? '.,' : ',.';
  const result = (GROUPED[mark].test(text) ? text.replaceAll(thousands, '') : text).replace(decimal, '\0');
  return /^[+-]?(\d[\d_]*(\0\d*)?|\0\d+)([eE][+-]?\d+)?$/.test(result) ? result.replace('\0', '.') : undefined;
}

export function isNumeric(cell = ''): boolean {
  const text = tidy(cell);
  return isInfinityWord(text) || (plain(text, 'point') ?? plain(text, 'comma')) !== undefined;
}

/** The decimal mark that this cell alone proves, if any. */
function provenMark(cell: string): DecimalMark | undefined {
  const text = tidy(cell);
  const asPoint = plain(text, 'point');
  const asComma = plain(text, 'comma');
  return (asPoint === undefined) === (asComma === undefined) ? undefined : asPoint ? 'point' : 'comma';
}

/** Whether the cell, like `1,000`, is a different number under each mark. */
export function isAmbiguous(cell: string): boolean {
  return /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(tidy(cell));
}

/** The number in a cell that is not ambiguous, roughly, and of either sign. NaN if it holds none. */
export function approximateNumber(cell: string): number {
  return Number(plain(tidy(cell), provenMark(cell) ?? 'point') ?? NaN);
}

/** The cell without its minus sign, if it has one. */
export function unsigned(cell: string): string | undefined {
  return /^[-−]/.test(cell) && isNumeric(cell) ? cell.slice(1) : undefined;
}

export interface NumberStyle {
  /** All the cells that should agree on a decimal mark. They are looked at only if one is ambiguous. */
  cells(): Iterable<string>;
  /** Only spreadsheets with decimal commas write 1.000 for a thousand, and they separate cells with semicolons. */
  readonly hasSemicolons?: boolean;
  /** Whether `1/3` and `sqrt(2)` are amounts. In a spreadsheet, `1/3` could as well be a date. */
  readonly hasExpressions?: boolean;
}

/** Reads the amounts of one file as people and spreadsheets write them. */
export class NumberReader {
  private marks?: Set<DecimalMark>;
  private hasWarned = false;

  constructor(
    private readonly options: Pick<ReadOptions, 'decimal' | 'unlimited'>,
    private readonly diagnostics: DiagnosticList,
    private readonly style: NumberStyle = { cells: () => [] },
  ) {}

  /** A small whole number comes back as a number, which is much quicker. Throws a Refusal. */
  read(cell: string, line: number): Amount | number {
    const { decimal, unlimited } = this.options;
    if (unlimited && isStandIn(cell, unlimited)) return INF;
    if (/^\d{1,15}$/.test(cell)) return Number(cell);
    if (this.style.hasExpressions && /\d\s*\/\s*\d|sqrt/.test(cell)) return parseExpression(cell);
    const text = tidy(cell);
    const mark = decimal ?? (isAmbiguous(cell) ? this.markFor(cell, line) : (provenMark(cell) ?? 'point'));
    // A number in the other mark's style must not be read by this one's rules.
    const fallback = isNumeric(cell) && !isInfinityWord(text) ? '' : text;
    return parseCapacity(plain(text, mark) ?? fallback, cell);
  }

  private markFor(cell: string, line: number): DecimalMark {
    const marks = this.marksInUse();
    const isUsual = !cell.includes(',') && !marks.has('comma') && (!this.style.hasSemicolons || marks.has('point'));
    if (isUsual) return 'point';
    const asPoint = plain(tidy(cell), 'point');
    const asComma = plain(tidy(cell), 'comma');
    if (marks.size !== 1) {
      const message = `${quoted(cell)} is ambiguous: it is ${asPoint} if the decimal mark is a point, and ${asComma} if it is a comma.`;
      throw new Refusal('ambiguous-number', message, { about: 'decimal' });
    }
    const [mark] = marks;
    const message = `${quoted(cell)} was read as ${mark === 'point' ? asPoint : asComma}, since the other amounts have a decimal ${mark}.`;
    if (!this.hasWarned) this.diagnostics.warn(line, 'assumed-decimal', message, { about: 'decimal' });
    this.hasWarned = true;
    return mark;
  }

  private marksInUse(): Set<DecimalMark> {
    if (this.marks) return this.marks;
    this.marks = new Set();
    for (const cell of this.style.cells()) {
      const mark = /^\d*$/.test(cell) ? undefined : provenMark(cell);
      if (mark) this.marks.add(mark);
    }
    return this.marks;
  }
}

export function asAmount(value: Amount | number): Amount {
  return typeof value === 'number' ? rational(BigInt(value)) : value;
}

/** A cost, which unlike a capacity can be negative. `read` takes the text without its sign. An empty cell costs nothing. */
export function signedAmount(text: string, read: (size: string) => Amount | number): Exact | number {
  const size = unsigned(text);
  const amount = text === '' ? 0 : read(size ?? text);
  if (amount === INF) throw new Refusal('bad-cost', 'A cost is a finite number.');
  if (size === undefined) return amount;
  return typeof amount === 'number' ? 0 - amount : negate(amount);
}
