import { LINE_END } from '../../network/diagnostic';
import { LIMITS, pastLimit } from '../../network/limits';
import { isAmbiguous } from '../cells/numbers';
import { rowOf, type Row } from '../cells/rows';
import { readXml } from '../text/xml';

/** What a sheet's cells refer to. */
export interface Lookups {
  readonly strings: readonly string[];
  /** By style: whether it shows a number as a date. */
  readonly dateStyles: readonly boolean[];
}

/** Gathers the text of a string's runs, without the phonetic guides that Japanese workbooks add. */
class RunText {
  private text = '';
  private isInText = false;
  private isInGuide = false;

  mark(element: string, isOpen: boolean): void {
    if (element === 'rPh') this.isInGuide = isOpen;
    if (element === 't' || element === 'v') this.isInText = isOpen;
  }

  add(text: string): void {
    if (this.isInText && !this.isInGuide) this.text += text;
  }

  take(): string {
    const { text } = this;
    this.text = '';
    return text.replace(/_x([\dA-F]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  }
}

export function sharedStrings(xml: string): string[] {
  const strings: string[] = [];
  const run = new RunText();
  readXml(xml, {
    open: (element) => run.mark(element, true),
    text: (text) => run.add(text),
    close(element) {
      run.mark(element, false);
      if (element === 'si') strings.push(run.take());
    },
  });
  return strings;
}

export function dateStyles(xml: string): boolean[] {
  const codes = new Map<number, string>();
  const styles: boolean[] = [];
  let isInCellStyles = false;
  readXml(xml, {
    open(element, attributes) {
      const id = Number(attributes.get('numFmtId'));
      if (element === 'numFmt') codes.set(id, attributes.get('formatCode') ?? '');
      isInCellStyles ||= element === 'cellXfs';
      if (element !== 'xf' || !isInCellStyles) return;
      const code = codes
        .get(id)
        ?.slice(0, 255)
        .replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
      const isBuiltIn =
        (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
      styles.push(code === undefined ? isBuiltIn : /[dmyh]/i.test(code));
    },
    close(element) {
      isInCellStyles &&= element !== 'cellXfs';
    },
  });
  return styles;
}

/** A spreadsheet shows 15 significant digits, and stores the 0.3 that it shows as 0.30000000000000004. */
function shownNumber(stored: string): string {
  if (/^\d{1,15}$/.test(stored) || !Number.isFinite(Number(stored))) return stored;
  const text = String(Number(Number(stored).toPrecision(15)));
  // A further zero keeps 1.125 from being taken for a thousand and more.
  return isAmbiguous(text) ? `${text}0` : text;
}

function cellText(
  stored: string,
  attributes: ReadonlyMap<string, string>,
  { strings, dateStyles: isDate }: Lookups,
): string {
  const type = attributes.get('t') ?? 'n';
  if (stored === '') return '';
  if (type === 's') return strings[Number(stored)] ?? '';
  if (type === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
  if (type !== 'n') return stored;
  // A capacity typed as 3/10 becomes a date, whose number of days must not be taken for it.
  return isDate[Number(attributes.get('s'))] ? `date ${stored}` : shownNumber(stored);
}

function columnOfReference(reference: string): number {
  const letters = /^[A-Z]{0,4}/i.exec(reference)?.[0].toUpperCase() ?? '';
  return [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0) - 1;
}

/** A row's line is its number in the sheet. Empty columns at the left are kept, so that columns count as in the sheet. */
export function sheetRows(xml: string, lookups: Lookups): Row[] {
  const rows: Row[] = [];
  const run = new RunText();
  let line = -1;
  let cells: string[] = [];
  let column = -1;
  let cell: ReadonlyMap<string, string> = new Map();
  let size = 0;
  readXml(xml, {
    open(element, attributes) {
      run.mark(element, true);
      if (element === 'row') {
        const number = Number(attributes.get('r'));
        line = Number.isInteger(number) && number > line && number < LINE_END ? number - 1 : line + 1;
        cells = [];
        column = -1;
      }
      if (element !== 'c') return;
      cell = attributes;
      column = Math.max(column + 1, columnOfReference(attributes.get('r') ?? ''));
    },
    text: (text) => run.add(text),
    close(element) {
      run.mark(element, false);
      const text = element === 'c' ? cellText(run.take(), cell, lookups) : '';
      if (text !== '') {
        size += column + 1 - cells.length;
        if (size > LIMITS.sheetCells) throw pastLimit('This sheet has too many cells', LIMITS.sheetCells);
        while (cells.length < column) cells.push('');
        cells.push(text);
      }
      const row = element === 'row' ? rowOf(line, cells) : undefined;
      if (row) rows.push(row);
    },
  });
  // A sheet is a rectangle, though a file leaves out the empty cells at the end of a row.
  const span = rows.reduce((widest, row) => Math.max(widest, row.cells.length), 0);
  return rows.map((row) => ({ ...row, span }));
}
