import { refusalAt, wholeLine, type Diagnostic } from '../../network/diagnostic';
import { Refusal } from '../../network/refusal';
import { Content } from '../text/content';
import type { Input, ReadOptions } from '../reading/input';
import { endColumns } from '../cells/headings';
import { isNumeric } from '../cells/numbers';
import { gridOf, rowOf, type Grid } from '../cells/rows';
import { numberedLines } from '../text/scanning';
import { textGrid } from '../cells/split';
import { nodeTableOf, type NodeTable } from './table';

/** A TNTP node file has a node, x and y on each line, separated by any white space. Some have no header. */
function tntpGrid(text: string): Grid {
  const rows = Array.from(numberedLines(text)).flatMap(
    ({ line, text: content }) => rowOf(line, content.replace(/^~|;$/g, '').trim().split(/\s+/)) ?? [],
  );
  const lacksHeader = rows[0]?.cells.length === 3 && rows[0].cells.every((cell) => isNumeric(cell));
  return gridOf(() => (lacksHeader ? [{ ...rows[0], cells: ['node', 'x', 'y'] }, ...rows] : rows));
}

/** The grids in a file, each with the warnings to report if that grid is used. */
async function gridsOf(
  name: string,
  content: Content,
): Promise<{ grid: Grid; sheet?: string; warnings: Diagnostic[] }[]> {
  if (!content.isArchive)
    return [{ grid: (/\.tntp(\.txt)?$/i.test(name) ? tntpGrid : textGrid)(content.plainText), warnings: [] }];
  const { hiddenRowWarnings, readSheets } = await import('../xlsx/sheets');
  return readSheets(content.bytes).map((sheet) => ({
    grid: sheet.grid,
    sheet: sheet.name,
    warnings: hiddenRowWarnings(sheet),
  }));
}

/** The tables of nodes in a file. A workbook may hold several, beside its sheet of edges. Problems are added to `notes`. */
export async function readNodeTables(input: Input, options: ReadOptions, notes: Diagnostic[]): Promise<NodeTable[]> {
  const file = input.name;
  try {
    const content = new Content(input.content, options.encoding);
    const grids = await gridsOf(file, content);
    if (content.note) notes.push({ ...content.note, file });
    const ofNodes = grids.flatMap(({ grid, sheet, warnings }) => {
      const table = nodeTableOf(grid, file, options);
      if (!table || (grids.length > 1 && endColumns(table.header.cells).length > 0)) return [];
      notes.push(...warnings.map((warning) => ({ ...warning, file })));
      return [{ ...table, sheet }];
    });
    if (ofNodes.length > 0) return ofNodes.map((table) => ({ ...table, isOneOfSeveral: ofNodes.length > 1 }));
    throw new Refusal(
      'node-table',
      'This file holds no table of nodes. Such a table needs a header and a row for each node.',
      {
        about: 'nodeTables',
      },
    );
  } catch (error) {
    notes.push({ ...refusalAt(wholeLine(0), error), file });
    return [];
  }
}
