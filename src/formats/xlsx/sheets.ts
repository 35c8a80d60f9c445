import { unzipSync } from 'fflate';
import { ReadError, warningAt, wholeLine, type Diagnostic } from '../../network/diagnostic';
import { LIMITS, pastLimit } from '../../network/limits';
import { Refusal } from '../../network/refusal';
import { plural, quoted } from '../../text/wording';
import { gridOf, type Grid } from '../cells/rows';
import { decode } from '../text/encoding';
import { readXml } from '../text/xml';
import { dateStyles, sharedStrings } from './cells';
import { sheetRows } from './rows';

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  readonly grid: Grid;
  /** The lines of the grid's rows that are hidden or filtered out. */
  readonly hiddenLines: readonly number[];
}

/**
 * Hidden rows are read, since a filter is often left on by accident. The user cannot see them, and so gets a warning.
 */
export function hiddenRowWarnings({ name, hiddenLines }: Sheet): Diagnostic[] {
  if (hiddenLines.length === 0) return [];
  const message = `The sheet ${quoted(name)} has ${plural(hiddenLines.length, 'hidden row')}, starting with this one. Hidden rows are read like any other, so delete those that are not part of the network.`;
  return [warningAt(wholeLine(hiddenLines[0]), 'assumed-visible', message)];
}

function damaged(): Refusal {
  return new Refusal(
    'binary-file',
    'This is a zip archive, but not a readable .xlsx workbook. Save the sheet as .xlsx or CSV.',
  );
}

/** The XML parts of a workbook that say what its cells hold, by path. Nothing is unpacked past the size that it declares. */
function unpack(bytes: Uint8Array): Map<string, string> {
  let total = 0;
  let parts: Record<string, Uint8Array>;
  try {
    parts = unzipSync(bytes, {
      filter({ name, size, originalSize }) {
        if (!/^xl\/(workbook|sharedStrings|styles|_rels\/workbook\.xml|worksheets\/[^/]+)\.(xml|rels)$/i.test(name))
          return false;
        total += Math.max(size, originalSize);
        if (total > LIMITS.unpackedBytes)
          throw pastLimit('This workbook is too large when unpacked', LIMITS.unpackedBytes, 'bytes');
        return true;
      },
    });
  } catch (error) {
    throw error instanceof Refusal ? error : damaged();
  }
  const texts = new Map(Object.entries(parts).map(([name, part]) => [name.toLowerCase(), decode(part).text]));
  if (!texts.has('xl/workbook.xml')) throw damaged();
  return texts;
}

/** The sheets that hold anything, in the workbook's order. */
export function readSheets(bytes: Uint8Array): Sheet[] {
  const parts = unpack(bytes);
  const part = (path: string): string => parts.get(path.toLowerCase()) ?? '<none/>';
  const paths = new Map<string | undefined, string>();
  const listings: ReadonlyMap<string, string>[] = [];
  let awaitsCalculation = false;
  try {
    readXml(part('xl/_rels/workbook.xml.rels'), {
      open: (_, attributes) =>
        paths.set(attributes.get('Id'), `xl/${attributes.get('Target')?.replace(/^\/?xl\//, '')}`),
    });
    readXml(part('xl/workbook.xml'), {
      open(element, attributes) {
        if (element === 'sheet') listings.push(attributes);
        if (element === 'calcPr') awaitsCalculation = /^(1|true)$/.test(attributes.get('fullCalcOnLoad') ?? '');
      },
    });
    const lookups = {
      strings: sharedStrings(part('xl/sharedStrings.xml')),
      dateStyles: dateStyles(part('xl/styles.xml')),
      awaitsCalculation,
    };
    return listings.flatMap((listing) => {
      const path = paths.get(listing.get('id')) ?? '';
      const { rows, hiddenLines } = sheetRows(part(path), lookups);
      // Each XML part is parsed only once, even if a malformed workbook lists it for many sheets.
      parts.delete(path.toLowerCase());
      const sheet = {
        name: listing.get('name') ?? '',
        isHidden: /hidden/i.test(listing.get('state') ?? ''),
        grid: gridOf(() => rows),
        hiddenLines,
      };
      return rows.length > 0 ? [sheet] : [];
    });
  } catch (error) {
    // A line of the XML inside means nothing to the workbook's user.
    if (error instanceof ReadError && error.diagnostic.code === 'syntax')
      throw new Refusal('binary-file', 'This workbook is damaged. Open it and save it again.');
    throw error;
  }
}
