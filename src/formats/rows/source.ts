// Rows of cells can be a table of edges, a matrix with names, or a home-made file that a layout describes.
import { applyLayout, type LayoutPlan } from '../layout/build';
import type { Fields } from '../layout/fields';
import { splittingsOf } from '../layout/splittings';
import { TITLE_ROWS, type Grid } from '../cells/rows';
import { textGrid } from '../cells/split';
import { guessMatrix, type MatrixPlan } from '../matrix/guess';
import { applyMatrix } from '../matrix/read';
import type { FieldPreview } from '../preview/fields';
import { layoutPreview } from '../preview/layout';
import { matrixPreview } from '../preview/matrix';
import { NetworkBuilder } from '../reading/builder';
import type { Guess, ReaderOptions, Source } from '../reading/source';
import { addEdgeTable, guessTable, type TablePlan } from '../table/edge-table';
import { isEdgeHeader } from '../table/header';
import type { Content } from '../text/content';
import { checkGivenLayout, guessLayoutOrTable, type RowsOrigin } from './choose';

export type RowsPlan = TablePlan | MatrixPlan | LayoutPlan;

function rowsPreview(
  grid: Grid,
  fields: () => Fields[],
  { plan, preview, facts }: Guess<RowsPlan>,
  options: ReaderOptions,
  errorLine?: number,
): FieldPreview {
  if (plan?.kind === 'matrix') return matrixPreview(grid, plan, errorLine);
  if (!preview) return layoutPreview(fields(), plan?.kind === 'layout' ? plan : undefined, options, errorLine);
  // Rows without headings may be no table after all, so a layout can be given for them.
  const hasHeadings = facts?.columns?.some(({ heading }) => heading !== '');
  return { ...preview(errorLine), layout: hasHeadings && grid.separator !== ' ' ? undefined : '' };
}

export function gridSource(grid: Grid, origin: RowsOrigin): Source<RowsPlan> {
  let splittings: Fields[] | undefined;
  const fields = (): Fields[] => (splittings ??= splittingsOf(grid, origin.text));
  const guessPlan = (options: ReaderOptions): Guess<RowsPlan> => {
    const { layout, format, columns } = options;
    if (layout !== undefined) return checkGivenLayout(layout, fields(), options);
    const needsLayout = format === 'counted' || format === 'adjacency';
    if (!needsLayout && grid.sample.slice(0, TITLE_ROWS).some(isEdgeHeader)) return guessTable(grid, options);
    // If the user has chosen columns, each row is an edge, so the grid is not a matrix.
    const matrix = needsLayout || columns ? undefined : guessMatrix(grid, options, origin.title);
    if (matrix) return matrix;
    return format === 'csv' ? guessTable(grid, options) : guessLayoutOrTable(grid, fields, options, origin);
  };
  return {
    guess(options) {
      const guess = guessPlan(options);
      return { ...guess, preview: (errorLine) => rowsPreview(grid, fields, guess, options, errorLine) };
    },
    apply(plan, options) {
      if (plan.kind === 'layout') return applyLayout(plan, fields(), options);
      if (plan.kind === 'matrix') return applyMatrix(grid, plan, options);
      const builder = new NetworkBuilder(options);
      return builder.finish(addEdgeTable(grid, plan, builder, options));
    },
  };
}

export function rowsSource({ plainText: text }: Content): Source<RowsPlan> {
  return gridSource(textGrid(text), { text });
}
