import { isAmbiguous } from '../cells/numbers';
import { readXml } from '../text/xml';

/** What a sheet's cells refer to. */
export interface Lookups {
  readonly strings: readonly string[];
  /** By style: whether it shows a number as a date. */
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
  // A further zero keeps 1.125 from being taken for a thousand and more.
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
  // A capacity typed as 3/10 becomes a date, whose number of days must not be taken for it.
  return isDate[Number(attributes.get('s'))] ? `date ${stored}` : shownNumber(stored);
}
