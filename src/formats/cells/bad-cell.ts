// A workbook cell without a usable value is an error only if the network uses it. The cell is therefore kept as a
// placeholder text that describes the problem, and the error is raised when that text is read as a name or an amount.
// The error values that a spreadsheet writes into a CSV file are treated alike.
import { Refusal } from '../../network/refusal';

const MARK = '⚠';
const UNSAVED = 'formula';
const BAD_CELL = /^⚠ ([A-Z]+\d+): (.+)$/;
/** The error values that a spreadsheet writes into a CSV file, in its user's language: #N/A, #REF!, #NAME?, #WERT!. */
const ERROR_VALUE = /^#(N\/[ABD]|NV|Н\/Д|[¡¿]?\p{Lu}{3,12}(\/0)?[!?])$/u;

/**
 * Returns the placeholder text for a cell, such as B2, that holds an error value. If `error` is omitted, the cell holds
 * a formula with no saved value.
 */
export function badCell(reference: string, error = UNSAVED): string {
  return `${MARK} ${reference}: ${error}`;
}

export function isBadCell(text: string): boolean {
  return text[0] === MARK ? BAD_CELL.test(text) : text[0] === '#' && ERROR_VALUE.test(text);
}

/** Throws a Refusal if `badCell` made this text, or if it is an error value. */
export function checkCell(text: string): void {
  if (!isBadCell(text)) return;
  if (text[0] !== MARK)
    throw new Refusal('bad-cell', `This row holds the spreadsheet error ${text} instead of a value. Correct it.`);
  const [, reference, error] = BAD_CELL.exec(text) ?? [];
  throw new Refusal(
    'bad-cell',
    error === UNSAVED
      ? `Cell ${reference} holds a formula without a saved value. Open the workbook in a spreadsheet program, recalculate it and save it.`
      : `Cell ${reference} holds the error ${error} instead of a value. Correct it in the workbook.`,
  );
}
