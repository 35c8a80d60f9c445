// Rows of cells can be a table, a counted list, a matrix or an adjacency list. Only their shape tells which.
import { ReadError } from '../../network/diagnostic';
import { readAdjacencyList } from './adjacency';
import type { Content } from '../text/content';
import type { Header } from '../counted/header';
import { readCountedList } from '../counted/read';
import { fixedSource, type FormatReading, type ReaderOptions, type Source } from '../reading/source';
import { readMatrix } from '../matrix/read';
import { isEdgeHeader } from '../table/header';
import { readEdgeTable } from '../table/edge-table';
import { TITLE_ROWS, type Grid } from '../cells/rows';
import { textGrid } from '../cells/split';

function readChosenShape(grid: Grid, options: ReaderOptions, declared?: Header): FormatReading | undefined {
  const refuse = (message: string): never => {
    throw new ReadError(grid.sample.at(0)?.line ?? 0, 'malformed-row', message, { about: 'format' });
  };
  switch (options.format) {
    case 'matrix':
      return (
        readMatrix(grid, options, declared) ??
        refuse('These rows are no matrix. One has as many rows as columns, or a name for each.')
      );
    case 'counted':
      return (
        readCountedList(grid, options) ??
        refuse('These rows are no counted list. One has its counts first, and then an edge a line.')
      );
    case 'adjacency':
      return readAdjacencyList(grid, options);
    default:
      return undefined;
  }
}

function readLikelyShape(grid: Grid, options: ReaderOptions, declared?: Header): FormatReading | undefined {
  if (grid.sample.slice(0, TITLE_ROWS).some(isEdgeHeader)) return undefined;
  // Columns are chosen only for rows that are edges.
  const matrix = options.columns ? undefined : readMatrix(grid, options, declared);
  if (matrix || options.format === 'csv') return matrix;
  return readAdjacencyList(grid, options) ?? readCountedList(grid, options);
}

/** `declared` holds terminals that the file names away from its rows. */
export function readGrid(grid: Grid, options: ReaderOptions, declared?: Header): FormatReading {
  return (
    readChosenShape(grid, options, declared) ?? readLikelyShape(grid, options, declared) ?? readEdgeTable(grid, options)
  );
}

export function readRowsOfText(content: Content, options: ReaderOptions): FormatReading {
  return readGrid(textGrid(content.plainText), options);
}

export function rowsSource(content: Content): Source {
  return fixedSource((options) => readRowsOfText(content, options));
}
