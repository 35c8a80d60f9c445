import type { Grid, LineTaker, Row } from '../cells/rows';
import { FIRST_ROWS, LAST_ROWS, type PreviewField, type PreviewRow } from './fields';

/** The last rows of a text are looked for in this many of its last characters. */
const END_CHARACTERS = 1 << 16;

/** The first rows of a grid, its last, and the one at `errorLine`. Rows for which `isShown` fails are left out. */
export function gridRows(
  grid: Grid,
  errorLine: number | undefined,
  fieldsOf: (row: Row) => PreviewField[],
  isShown: (row: Row) => boolean = () => true,
): PreviewRow[] {
  type Found = { row: Row; followsGap: boolean };
  const kept: Found[] = [];
  const last: Found[] = [];
  let followsGap = false;
  // The lines in the middle of a long text are stepped over without being split.
  const stepOver: LineTaker = (text, _, end, line) => {
    const isInMiddle = kept.length >= FIRST_ROWS && end < text.length - END_CHARACTERS && line !== errorLine;
    followsGap ||= isInMiddle;
    return isInMiddle;
  };
  for (const row of grid.rows(stepOver)) {
    if (!isShown(row)) continue;
    (kept.length < FIRST_ROWS ? kept : last).push({ row, followsGap });
    followsGap = false;
    if (last.length <= LAST_ROWS) continue;
    const [oldest] = last.splice(0, 1);
    if (oldest.row.line === errorLine) kept.push(oldest);
    else last[0].followsGap = true;
  }
  return [...kept, ...last].map((found) => ({
    line: found.row.line,
    fields: fieldsOf(found.row),
    followsGap: found.followsGap,
  }));
}
