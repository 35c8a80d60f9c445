// Capacity matrices. A row is a tail and a column a head; 0 or a blank is no edge.
import { Refusal } from '../../network/refusal';
import { plural } from '../../text/wording';
import { NetworkBuilder } from '../reading/builder';
import { isStandIn } from '../cells/capacity';
import { isWhole, type Header } from '../counted/header';
import { declareTerminals } from '../counted/read';
import type { FormatReading, ReaderOptions } from '../reading/source';
import { NumberReader } from '../cells/numbers';
import { filtered, isComment, nameIn, type Grid } from '../cells/rows';
import { isNoEdge, matrixLayout } from './layout';

/** Undefined if the rows are no matrix. */
export function readMatrix(whole: Grid, options: ReaderOptions, declared: Header = {}): FormatReading | undefined {
  const grid = filtered(whole, (row) => !isComment(row));
  const layout = matrixLayout(grid, options);
  if (!layout) return undefined;
  const { firstLine, size = Infinity, offset, hasRowNames } = layout;
  const heads = layout.heads.map(nameIn);
  const builder = new NetworkBuilder(options);
  const { diagnostics } = builder;
  function* cells(): Generator<string> {
    for (const row of grid.rows()) if (row.line >= firstLine) yield* row.cells.slice(offset);
  }
  const numbers = new NumberReader(options, diagnostics, { cells, hasSemicolons: grid.separator === ';' });
  let index = 0;
  for (const row of grid.rows()) {
    if (row.line < firstLine) continue;
    if (index === size || diagnostics.isFull) break;
    const tail = hasRowNames ? nameIn(row.cells[offset - 1] ?? '') : (heads[index] ?? '');
    index++;
    diagnostics.attempt(row.line, () => {
      const isShort = grid.separator === ' ' && row.cells.length < offset + heads.length;
      if (isShort || row.cells.length > offset + heads.length)
        throw new Refusal(
          'malformed-row',
          `This row has ${plural(row.cells.length - offset, 'value')}, and the matrix has ${plural(heads.length, 'column')}.`,
        );
      heads.forEach((head, column) => {
        const cell = row.cells[offset + column] ?? '';
        if (isNoEdge(cell) && !isStandIn(cell, options.unlimited)) return;
        builder.addEdge(tail, head, numbers.read(cell, row.line), row.line);
      });
    });
  }
  if (size === 3 && !hasRowNames && options.format !== 'matrix')
    diagnostics.warn(
      firstLine,
      'assumed-matrix',
      'These three rows were read as a matrix, since its diagonal is empty. They could be three edges.',
      { about: 'format' },
    );
  if (heads.includes('Total') || builder.has('Total'))
    diagnostics.warn(
      firstLine,
      'assumed-matrix',
      '“Total” was read as a node. If it only adds up the others, delete its row and its column.',
    );
  declareTerminals(builder, { ...declared, ...(layout.header.source !== undefined && layout.header) }, firstLine);
  const numbering = heads.every(isWhole)
    ? ([Math.min(...heads.map(Number)), Math.max(...heads.map(Number))] as const)
    : undefined;
  return builder.finish({ unused: [], facts: { format: 'matrix' }, numbering });
}
