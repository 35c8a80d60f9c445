import { refusalAt, wholeLine, type Diagnostic } from '../../network/diagnostic';
import { Refusal } from '../../network/refusal';
import { Content } from '../text/content';
import type { Input, ReadOptions } from '../reading/input';
import { endColumns } from '../cells/headings';
import type { Grid } from '../cells/rows';
import { textGrid } from '../cells/split';
import { nodeTableOf, type NodeTable } from './table';

async function gridsOf(content: Content): Promise<Grid[]> {
  if (!content.isArchive) return [textGrid(content.plainText)];
  const { readSheets } = await import('../xlsx/sheets');
  return readSheets(content.bytes).map(({ grid }) => grid);
}

/** The tables of nodes in a file. A workbook may hold several, beside its sheet of edges. Problems are added to `notes`. */
export async function readNodeTables(input: Input, options: ReadOptions, notes: Diagnostic[]): Promise<NodeTable[]> {
  const file = input.name;
  try {
    const content = new Content(input.content, options.encoding);
    const grids = await gridsOf(content);
    if (content.note) notes.push({ ...content.note, file });
    const tables = grids.flatMap((grid) => nodeTableOf(grid, file, options) ?? []);
    const ofNodes = tables.filter(({ header }) => endColumns(header.cells).length === 0 || grids.length === 1);
    if (ofNodes.length > 0) return ofNodes.map((table) => ({ ...table, isOneOfSeveral: ofNodes.length > 1 }));
    throw new Refusal('node-table', 'This file holds no table of nodes. One needs a header, and a row for each node.', {
      about: 'node-tables',
    });
  } catch (error) {
    notes.push({ ...refusalAt(wholeLine(0), error), file });
    return [];
  }
}
