import { evaluateText } from '../../language/values';
import { isInfinityWord } from '../../network/amount-text';
import type { DiagnosticList } from '../../network/diagnostic';
import { INF, multiply, negate, rational, type Amount, type Exact } from '../../network/exact';
import { intendedAmount } from '../../network/mistyped-amounts';
import { FieldRefusal, Refusal } from '../../network/refusal';
import { didYouMean } from '../../text/spelling';
import { listed, quoted } from '../../text/wording';
import { checkCell } from './bad-cell';
import { isStandIn, parseCapacity, parseExpression } from './capacity';
import { commonUnit, splitUnit, startsWithMistypedDigit, type Conversion } from './units';
import type { ReadOptions } from '../reading/input';

export type DecimalMark = 'point' | 'comma';

const EXPRESSION = /\d\s*\/\s*\d|sqrt/;
/** Matches a number whose point must be a decimal mark, because it is not followed by exactly three digits. */
const PLAIN_DECIMAL = /^\d+\.(\d\d?|\d{4,})$/;
const MOST_UNITS = 50;

const GROUPED = {
  point: /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$|^[1-9]\d?(,\d\d)+,\d{3}(\.\d*)?$/,
  comma: /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/,
};

/** Converts full-width digits to ASCII, and removes spaces and apostrophes that are thousands separators. */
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

/** Whether the cell is a number, with or without a unit. */
export function isAmount(cell: string): boolean {
  if (isWhole(cell)) return true;
  return /^[-+−.,\p{N}\p{Sc}∞iIR]/u.test(cell) && (isNumeric(cell) || isNumeric(splitUnit(cell)?.number));
}

/** The decimal mark that the cell must be using, if it is a valid number with only one of the two marks. */
function provenMark(cell: string): DecimalMark | undefined {
  const text = tidy(cell);
  const asPoint = plain(text, 'point');
  const asComma = plain(text, 'comma');
  if ((asPoint === undefined) === (asComma === undefined)) return undefined;
  return asPoint ? 'point' : 'comma';
}

/** Whether the cell, like `1,000`, is a different number under each mark. */
export function isAmbiguous(cell: string): boolean {
  return /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(tidy(cell));
}

/**
 * The cell's signed value as a double, or NaN if it is not a number. In an ambiguous cell, the decimal mark is a point.
 */
export function approximateNumber(cell: string): number {
  return Number(plain(tidy(cell), provenMark(cell) ?? 'point') ?? NaN);
}

/** Like `approximateNumber`, but ignores the cell's unit if it has one. */
export function approximateAmount(cell: string): number {
  return approximateNumber(splitUnit(cell)?.number ?? cell);
}

/** The text of a negative amount without its minus sign. Undefined for any other cell. */
export function magnitudeIfNegative(cell: string): string | undefined {
  return /^[-−]/.test(cell) && isAmount(cell) ? cell.slice(1) : undefined;
}

export interface NumberStyle {
  /** All the cells that should agree on a decimal mark. They are looked at only if one is ambiguous. */
  cells(this: void): Iterable<string>;
  /** The cells that should agree on a unit, if not all of them. They are looked at only if one has a unit. */
  unitCells?(this: void): Iterable<string>;
  /**
   * Whether semicolons separate the cells. Spreadsheets with decimal commas write such files, so 1.000 may be a
   * thousand.
   */
  readonly hasSemicolons?: boolean;
  /** Whether `1/3` and `sqrt(2)` are amounts. In a spreadsheet, `1/3` could as well be a date. */
  readonly hasExpressions?: boolean;
}

/** Reads the amounts of one file as people and spreadsheets write them. */
export class NumberReader {
  /**
   * The decimal marks found in the file, and whether the warning has been given. All readers of one file share this.
   */
  private decimals: { marks?: Set<DecimalMark>; hasWarned?: boolean } = {};
  private conversion?: Conversion;
  private hasCheckedUnits = false;

  constructor(
    private readonly options: Pick<ReadOptions, 'decimal' | 'unlimited'>,
    private readonly diagnostics: DiagnosticList,
    private readonly style: NumberStyle = { cells: () => [] },
  ) {}

  /** The unit of the amounts that have been read, if their cells have one. */
  get unit(): string | undefined {
    return this.conversion?.unit || undefined;
  }

  /** A reader for another quantity in the same file, such as the costs beside the capacities. */
  withOwnUnit(unitCells: NumberStyle['cells']): NumberReader {
    const reader = new NumberReader(this.options, this.diagnostics, { ...this.style, unitCells });
    reader.decimals = this.decimals;
    return reader;
  }

  /** Reads a capacity, which may be one of the user's texts for no limit. Throws a Refusal. */
  read(cell: string, line: number): Amount | number {
    const { unlimited } = this.options;
    return unlimited && isStandIn(cell, unlimited) ? INF : this.unsigned(cell, line);
  }

  /** Reads an amount of 0 or more. A small whole number comes back as a number, which is much quicker. Throws a Refusal. */
  unsigned(cell: string, line: number): Amount | number {
    if (/^\d{1,15}$/.test(cell)) return Number(cell);
    if (this.options.decimal !== 'comma' && PLAIN_DECIMAL.test(cell)) return parseCapacity(cell);
    if (this.style.hasExpressions && EXPRESSION.test(cell)) return parseExpression(cell);
    const measure = splitUnit(cell);
    if (!measure || !isNumeric(measure.number)) return this.plainAmount(cell, cell, line);
    if (cell === measure.number + measure.unit && startsWithMistypedDigit(measure.unit))
      throw new FieldRefusal(
        [cell],
        'not-a-number',
        `${quoted(cell)} has a letter in place of a digit.${didYouMean(intendedAmount(cell))}`,
      );
    const amount = this.plainAmount(measure.number, cell, line);
    const factor = this.factorOf(measure.unit, cell);
    return amount === INF || !factor ? amount : multiply(amount, factor);
  }

  /** Reads a cost or a balance, which can be negative. An empty cell is 0. Throws a Refusal. */
  signed(cell: string, line: number): Exact | number {
    checkCell(cell);
    const expression = this.style.hasExpressions && EXPRESSION.test(cell) ? evaluateText(cell) : undefined;
    if (expression && expression !== INF) return expression;
    if (cell !== '' && !isAmount(cell))
      throw new FieldRefusal([cell], 'not-a-number', `${quoted(cell)} is not a number. Write one like 12 or -2.5.`);
    return signedAmount(cell, (size) => this.unsigned(size, line));
  }

  private plainAmount(number: string, cell: string, line: number): Amount {
    const text = tidy(number);
    const mark =
      this.options.decimal ?? (isAmbiguous(text) ? this.markFor(number, line) : (provenMark(text) ?? 'point'));
    // A number that is valid only with the other decimal mark is replaced by '', so that `parseCapacity` rejects it.
    const fallback = isNumeric(text) && !isInfinityWord(text) ? '' : text;
    return parseCapacity(plain(text, mark) ?? fallback, cell);
  }

  /**
   * The factor that converts `unit` to the smallest unit in use. If the units are incompatible, only the first call
   * throws, so that the error is reported once.
   */
  private factorOf(unit: string, cell: string): Exact | undefined {
    if (this.hasCheckedUnits) return this.conversion?.factors.get(unit);
    this.hasCheckedUnits = true;
    const examples = new Map([[unit, cell]]);
    for (const other of (this.style.unitCells ?? this.style.cells)()) {
      const measure = splitUnit(other) ?? { number: other, unit: '' };
      // Zero and no limit are the same in every unit.
      const size = Math.abs(approximateNumber(measure.number));
      const counts = size > 0 && !isStandIn(other, this.options.unlimited);
      if (counts && !examples.has(measure.unit) && examples.size < MOST_UNITS) examples.set(measure.unit, other);
    }
    this.conversion = commonUnit([...examples.keys()]);
    if (this.conversion && examples.size < MOST_UNITS) return this.conversion.factors.get(unit);
    const message = `The amounts ${listed([...examples.values()].map(quoted), 4)} are not in units that can be converted to each other. Give them all the same unit.`;
    throw new FieldRefusal([...examples.values()], 'mixed-units', message);
  }

  private markFor(cell: string, line: number): DecimalMark {
    const marks = this.marksInUse();
    const isUsual = !cell.includes(',') && !marks.has('comma') && (!this.style.hasSemicolons || marks.has('point'));
    if (isUsual) return 'point';
    const asPoint = plain(tidy(cell), 'point');
    const asComma = plain(tidy(cell), 'comma');
    if (marks.size !== 1) {
      const message = `${quoted(cell)} is ambiguous: it is ${asPoint} if the decimal mark is a point, and ${asComma} if it is a comma.`;
      throw new FieldRefusal([cell], 'ambiguous-number', message, { about: 'decimal' });
    }
    const [mark] = marks;
    const message = `${quoted(cell)} was read as ${mark === 'point' ? asPoint : asComma}, since the other amounts have a decimal ${mark}.`;
    if (!this.decimals.hasWarned) this.diagnostics.warn(line, 'assumed-decimal', message, { about: 'decimal' });
    this.decimals.hasWarned = true;
    return mark;
  }

  private marksInUse(): Set<DecimalMark> {
    if (this.decimals.marks) return this.decimals.marks;
    const marks = new Set<DecimalMark>();
    for (const cell of this.style.cells()) {
      const mark = /^\d*$/.test(cell) ? undefined : provenMark(splitUnit(cell)?.number ?? cell);
      if (mark) marks.add(mark);
    }
    return (this.decimals.marks = marks);
  }
}

export function asAmount(value: Amount | number): Amount {
  return typeof value === 'number' ? rational(BigInt(value)) : value;
}

/** Parses a cost, which can be negative. `read` parses the text without its sign. An empty cell is 0. */
export function signedAmount(text: string, read: (size: string) => Amount | number): Exact | number {
  const size = magnitudeIfNegative(text);
  const amount = text === '' ? 0 : read(size ?? text);
  if (amount === INF) throw new Refusal('bad-cost', 'A cost is a finite number.');
  if (size === undefined) return amount;
  return typeof amount === 'number' ? 0 - amount : negate(amount);
}

/** Whether the cell equals `sum`, within floating-point error. The result is never used to compute an amount. */
export function isTotal(cell: string, sum: number): boolean {
  return Math.abs(approximateAmount(cell) - sum) <= 1e-9 * Math.abs(sum);
}

export function isWhole(text: string): boolean {
  return /^\d+$/.test(text);
}
