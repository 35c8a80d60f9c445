import { isError, ReadError, warningAt, wholeLine } from '../../network/diagnostic';
import { Refusal } from '../../network/refusal';
import type { Remedy } from '../../network/remedy';
import { isGap } from '../../network/terminals';
import { listed, quoted } from '../../text/wording';
import type { Content } from '../text/content';
import { fixedSource, unreadable, type FormatReading, type ReaderOptions, type Source } from '../reading/source';
import { matrixLayout } from '../matrix/layout';
import { nodeRoleOf } from '../nodes/headings';
import { nodeTableOf } from '../nodes/table';
import { readGrid } from '../rows/source';
import { looksLikeEdge } from '../table/header';
import { columnNamed, endColumns } from '../cells/headings';
import { TITLE_ROWS, type Row } from '../cells/rows';
import { hiddenRowWarnings, readSheets, type Sheet } from './sheets';

function headerIn({ grid }: Sheet, test: (row: Row) => boolean): boolean {
  return grid.sample.slice(0, TITLE_ROWS).some(test);
}

function holdsNodes(sheet: Sheet): boolean {
  const namesAnAmount = (cell: string): boolean => /supply|demand|balance/.test(nodeRoleOf(cell) ?? '');
  return headerIn(
    sheet,
    ({ cells }) => cells.length > 1 && cells.some(namesAnAmount) && endColumns(cells).length === 0,
  );
}

/** The sheets that could be meant: those with a header of edges, or else any visible one that has rows of amounts. */
function likelySheets(sheets: readonly Sheet[], options: ReaderOptions): readonly Sheet[] {
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  const holdsEdges = (sheet: Sheet): boolean =>
    headerIn(sheet, ({ cells }) => endColumns(cells).length > 0) || matrixLayout(sheet.grid, options) !== undefined;
  const tiers = [
    visible.filter(holdsEdges),
    visible.filter((sheet) => headerIn(sheet, looksLikeEdge) && !holdsNodes(sheet)),
    visible,
    sheets,
  ];
  return tiers.find((tier) => tier.length > 0) ?? [];
}

/** Where nothing else gives the terminals, the supplies and demands on the `others` do. */
function readSheet({ grid }: Sheet, others: readonly Sheet[], options: ReaderOptions): FormatReading {
  const alone = readGrid(grid, options);
  const withAmounts = options.nodeTables.length > 0 ? undefined : others.find(holdsNodes);
  if (!withAmounts) return alone;
  const noted = (reading: FormatReading, message: string, remedy?: Remedy): FormatReading => ({
    ...reading,
    diagnostics: [{ ...warningAt(wholeLine(0), 'assumed-sheet', message), remedy }, ...reading.diagnostics],
  });
  if (alone.diagnostics.some(isGap)) {
    const nodeTables = others.flatMap((other) => {
      const table = other.isHidden ? undefined : nodeTableOf(other.grid, other.name, { ...options, nodeTables: [] });
      return table && endColumns(table.header.cells).length === 0 ? { ...table, isOneOfSeveral: true } : [];
    });
    const together = readGrid(grid, { ...options, nodeTables });
    if (!together.diagnostics.some(isError))
      return noted(together, 'The supplies and demands were taken from the workbook’s other sheets.');
  }
  return noted(
    alone,
    `The sheet ${quoted(withAmounts.name)} has supplies or demands, and was not used. It would be if the workbook were also given as a table of nodes.`,
    { about: 'node-tables' },
  );
}

function readWorkbook(content: Content, options: ReaderOptions): FormatReading {
  const sheets = readSheets(content.bytes);
  const names = sheets.map(({ name }) => name);
  const candidates =
    options.sheet === undefined
      ? likelySheets(sheets, options)
      : sheets.filter(({ name }) => columnNamed([name], options.sheet ?? '') === 0);
  if (sheets.length === 0) throw new Refusal('no-edges', 'This workbook is empty.');
  if (candidates.length !== 1) {
    const message =
      options.sheet === undefined
        ? `Several sheets could hold the network: ${listed(
            candidates.map(({ name }) => quoted(name)),
            12,
          )}.`
        : `There is no sheet ${quoted(options.sheet)}. The sheets are ${listed(names.map(quoted), 12)}.`;
    return {
      ...unreadable(new ReadError(0, 'ambiguous-sheet', message, { about: 'sheet' }).diagnostic),
      facts: { sheets: names },
    };
  }
  const [sheet] = candidates;
  const reading = readSheet(
    sheet,
    sheets.filter((other) => other !== sheet),
    options,
  );
  const diagnostics = [...reading.diagnostics, ...hiddenRowWarnings(sheet)];
  return { ...reading, diagnostics, facts: { ...reading.facts, sheets: names, sheet: sheet.name } };
}

export function workbookSource(content: Content): Source {
  return fixedSource((options) => readWorkbook(content, options));
}
