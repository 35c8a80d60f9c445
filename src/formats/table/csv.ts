// Writes rows as CSV, for programs and for spreadsheets.
import type { Network } from '../../network/network';
import { visible } from '../../text/escape';
import type { Written } from '../output/output';

/** A leading apostrophe keeps a spreadsheet from running the text as a formula. A plain number needs none. */
function cell(text: string): string {
  if (/^([\w.]*|-[\d.]+(e-?\d+)?)$/.test(text)) return text;
  const safe = visible(text).replace(/^(?='*[=+\-@])/, "'");
  return /[",;|\ufeff]|^ | $/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** A cell's text, or a node's name. A name is wrapped so that one such as `1/3` is not treated as a fraction. */
export type Cell = string | { readonly name: string };

/**
 * Standard output is plain CSV for programs. A file is also safe to open in Excel, which needs a byte-order mark to read
 * UTF-8, and turns `1/3` into a date unless a space comes first. A file with neither problem is the same as the plain CSV.
 */
export function csv(
  { names }: Network,
  header: string,
  rows: () => Iterable<readonly Cell[]>,
): Pick<Written, 'lines' | 'fileLines'> {
  function* lines(mark: string, valueCell: (text: string) => string): Generator<string> {
    yield mark + header;
    for (const row of rows())
      yield row.map((item) => (typeof item === 'string' ? valueCell(item) : cell(item.name))).join(',');
  }
  const needsMark = Array.isArray(names) && (names as string[]).some((name) => /\P{ASCII}/u.test(name));
  return {
    lines: lines('', cell),
    fileLines: lines(needsMark ? '\ufeff' : '', (text) => (/^\d+\/\d+$/.test(text) ? ` ${text}` : cell(text))),
  };
}
