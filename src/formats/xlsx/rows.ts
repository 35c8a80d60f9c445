// The rows of one sheet, with the value of each cell as text. Hidden rows are included, and their lines are listed.
import { LINE_END } from '../../network/diagnostic';
import { LIMITS, pastLimit } from '../../network/limits';
import { brief } from '../../text/wording';
import { badCell } from '../cells/bad-cell';
import { isNumeric } from '../cells/numbers';
import { rowOf, type Row } from '../cells/rows';
import { readXml, type XmlListener } from '../text/xml';
import { cellText, RunText, type Lookups } from './cells';

/** A cell's place, counted from 0. */
interface Place {
  readonly line: number;
  readonly column: number;
}

export interface SheetRows {
  readonly rows: Row[];
  /** The lines of the rows that hold something, and are hidden or filtered out. */
  readonly hiddenLines: number[];
}

function placeOf(reference: string): Place {
  const letters = /^[A-Z]{0,4}/i.exec(reference)?.[0].toUpperCase() ?? '';
  const column = [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0) - 1;
  return { line: Number(reference.slice(letters.length)) - 1, column };
}

function referenceOf({ line, column }: Place): string {
  let letters = '';
  for (let rest = column + 1; rest > 0; rest = Math.floor((rest - 1) / 26))
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  return `${letters}${line + 1}`;
}

class SheetReader implements XmlListener {
  /** The cells of each row that holds anything, by line. */
  private readonly lines = new Map<number, string[]>();
  private readonly hidden = new Set<number>();
  private readonly merged: (readonly [first: Place, last: Place])[] = [];
  private readonly zeroFormulas: Place[] = [];
  private hasCalculatedFormula = false;
  private readonly run = new RunText();
  private line = -1;
  private column = -1;
  private cell: ReadonlyMap<string, string> = new Map();
  private hasFormula = false;
  private hasValue = false;
  private size = 0;

  constructor(private readonly lookups: Lookups) {}

  open(element: string, attributes: ReadonlyMap<string, string>): void {
    this.run.mark(element, true);
    if (element === 'c') {
      this.cell = attributes;
      this.column = Math.max(this.column + 1, placeOf(attributes.get('r') ?? '').column);
      this.hasFormula = this.hasValue = false;
    } else if (element === 'v') this.hasValue = true;
    else if (element === 'f') this.hasFormula = true;
    else if (element === 'row') {
      const number = Number(attributes.get('r'));
      this.line = Number.isInteger(number) && number > this.line + 1 && number < LINE_END ? number - 1 : this.line + 1;
      this.column = -1;
      if (/^(1|true)$/.test(attributes.get('hidden') ?? '')) this.hidden.add(this.line);
    } else if (element === 'mergeCell') {
      const [first, last = first] = (attributes.get('ref') ?? '').split(':').map(placeOf);
      this.merged.push([first, last]);
    }
  }

  text(text: string): void {
    this.run.add(text);
  }

  close(element: string): void {
    this.run.mark(element, false);
    if (element !== 'c') return;
    const place = { line: Math.max(this.line, 0), column: this.column };
    const stored = this.run.take();
    const type = this.cell.get('t');
    // A formula whose result is an empty text has the type `str` and an empty value.
    const isUnsaved = this.hasFormula && stored === '' && !(type === 'str' && this.hasValue);
    if (isUnsaved) this.put(place, badCell(referenceOf(place)));
    else if (type === 'e' && stored !== '') this.put(place, badCell(referenceOf(place), brief(stored.trim())));
    else this.put(place, cellText(stored, this.cell, this.lookups));
    if (!this.hasFormula || isUnsaved) return;
    if (stored === '0') this.zeroFormulas.push(place);
    else this.hasCalculatedFormula = true;
  }

  finish(): SheetRows {
    // XlsxWriter saves 0 for every formula, and asks for the workbook to be calculated when it is opened.
    if (this.lookups.awaitsCalculation && !this.hasCalculatedFormula)
      for (const place of this.zeroFormulas) this.put(place, badCell(referenceOf(place)));
    for (const [first, last] of this.merged) this.fillDown(first, last.line);
    const rows = [...this.lines].flatMap(([line, cells]) => rowOf(line, cells) ?? []);
    // A sheet is a rectangle, though a file leaves out the empty cells at the end of a row.
    const span = rows.reduce((widest, row) => Math.max(widest, row.cells.length), 0);
    return {
      rows: rows.map((row) => ({ ...row, span })),
      hiddenLines: rows.map(({ line }) => line).filter((line) => this.hidden.has(line)),
    };
  }

  /**
   * A merged cell is stored in its first row only, but belongs to every row of data that it spans. Titles and headings
   * are not repeated: they span rows that are otherwise empty, or that have no numbers.
   */
  private fillDown({ line: top, column }: Place, bottom: number): void {
    const first = this.lines.get(top);
    const text = first?.[column];
    if (!first || !text) return;
    const hasNumber = (cells: readonly string[]): boolean => {
      this.count(cells.length);
      return cells.some((cell) => isNumeric(cell));
    };
    const startsInData = hasNumber(first);
    for (let line = top + 1; line <= Math.min(bottom, this.line); line++) {
      this.count(1);
      const cells = this.lines.get(line);
      if (cells && (startsInData || hasNumber(cells))) this.put({ line, column }, text);
    }
  }

  private put({ line, column }: Place, text: string): void {
    if (text === '') return;
    const cells = this.lines.get(line) ?? [];
    if (cells.length === 0) this.lines.set(line, cells);
    this.count(Math.max(0, column + 1 - cells.length));
    while (cells.length < column) cells.push('');
    cells[column] = text;
  }

  private count(cells: number): void {
    this.size += cells;
    if (this.size > LIMITS.sheetCells) throw pastLimit('This sheet has too many cells', LIMITS.sheetCells);
  }
}

/** A row's line is its number in the sheet. Empty columns at the left are kept, so that columns count as in the sheet. */
export function sheetRows(xml: string, lookups: Lookups): SheetRows {
  const reader = new SheetReader(lookups);
  readXml(xml, reader);
  return reader.finish();
}
