import { isAmbiguous } from '../cells/numbers';
import { readXml } from '../text/xml';

/** The workbook-wide data that is needed to interpret a sheet's cells. */
export interface Lookups {
  readonly strings: readonly string[];
  /** For each style index, whether the style displays a number as a date. */
  readonly dateStyles: readonly boolean[];
  /** Whether the workbook asks for its formulas to be calculated when it is opened. */
  readonly awaitsCalculation: boolean;
}

/** Gathers the text of a string's runs, without the phonetic guides that Japanese workbooks add. */
export class RunText {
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
  // A trailing zero stops 1.125 from being read as 1125 with a thousands separator.
  return isAmbiguous(text) ? `${text}0` : text;
}

export function cellText(
  stored: string,
  attributes: ReadonlyMap<string, string>,
  { strings, dateStyles: isDate }: Lookups,
): string {
  const type = attributes.get('t') ?? 'n';
  if (stored === '') return '';
  if (type === 's') return strings[Number(stored)] ?? '';
  if (type === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
  if (type !== 'n') return stored;
  // Excel turns a capacity typed as 3/10 into a date. The prefix stops the date's serial number from being read as the
  // capacity.
  return isDate[Number(attributes.get('s'))] ? `date ${stored}` : shownNumber(stored);
}
