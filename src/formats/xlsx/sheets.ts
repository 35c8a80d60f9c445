import { ReadError } from '../../network/diagnostic';
import { Refusal } from '../../network/refusal';
import { gridOf, type Grid } from '../cells/rows';
import { readXml } from '../text/xml';
import { unpack } from './archive';
import { dateStyles, sharedStrings, sheetRows } from './cells';

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  readonly grid: Grid;
}

/** The sheets that hold anything, in the workbook's order. */
export function readSheets(bytes: Uint8Array): Sheet[] {
  const parts = unpack(bytes);
  const part = (path: string): string => parts.get(path.toLowerCase()) ?? '<none/>';
  const paths = new Map<string | undefined, string>();
  const listings: ReadonlyMap<string, string>[] = [];
  try {
    readXml(part('xl/_rels/workbook.xml.rels'), {
      open: (_, attributes) =>
        paths.set(attributes.get('Id'), `xl/${attributes.get('Target')?.replace(/^\/?xl\//, '')}`),
    });
    readXml(part('xl/workbook.xml'), {
      open(element, attributes) {
        if (element === 'sheet') listings.push(attributes);
      },
    });
    const lookups = {
      strings: sharedStrings(part('xl/sharedStrings.xml')),
      dateStyles: dateStyles(part('xl/styles.xml')),
    };
    return listings.flatMap((listing) => {
      const path = paths.get(listing.get('id')) ?? '';
      const rows = sheetRows(part(path), lookups);
      // A part is read once, however many sheets claim it.
      parts.delete(path.toLowerCase());
      const sheet = {
        name: listing.get('name') ?? '',
        isHidden: /hidden/i.test(listing.get('state') ?? ''),
        grid: gridOf(() => rows),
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
