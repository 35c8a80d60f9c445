// The preview of a home-made file. Fields are shown with their roles up to the point where the layout stops fitting. If
// there is no layout, no field has a role.
import { bestFit, type LayoutPlan } from '../layout/build';
import type { Fields } from '../layout/fields';
import { isMatch, matchLayout } from '../layout/match';
import { parseLayout, type Item } from '../layout/syntax';
import type { ReaderOptions } from '../reading/source';
import { fieldOf, rowsAt, shownFields, shownIndices, type FieldPreview, type PreviewField } from './fields';

type Marks = Omit<PreviewField, 'text'>;

function marksOf(item: Item, isUnused: boolean): Marks {
  if (item.kind === 'role') return { role: item.role };
  if (item.kind === 'count') return { role: 'count', letter: item.letter };
  return item.kind === 'skip' ? { role: isUnused ? 'unused' : 'ignored' } : {};
}

/** The role that the layout gives each field on `lines`, by field index. */
function markFields(plan: LayoutPlan, fields: Fields, lines: number[], options: ReaderOptions): Map<number, Marks> {
  const isShown = new Uint8Array(fields.count);
  for (const line of lines) isShown.fill(1, fields.lineStart(line), fields.lineEnd(line));
  const marks = new Map<number, Marks>();
  const result = matchLayout(parseLayout(plan.layout), fields, {
    unlimited: options.unlimited,
    onField(field, item, isMisfit) {
      if (isShown[field])
        marks.set(field, { ...marksOf(item, plan.unused.length > 0 && fields.isAmount(field)), isMisfit });
    },
  });
  if (isMatch(result)) return marks;
  for (const field of marks.keys()) if (field > result.field) marks.delete(field);
  return marks.set(result.field, { isMisfit: true });
}

/** The index of the line with this number among the lines that have fields, or −1. */
function lineIndex(fields: Fields, lineNumber: number | undefined): number {
  if (lineNumber === undefined) return -1;
  let line = Math.min(lineNumber, fields.lineCount - 1);
  while (line >= 0 && fields.lineNumber(fields.lineStart(line)) > lineNumber) line--;
  return line;
}

export function layoutPreview(
  splittings: readonly Fields[],
  plan: LayoutPlan | undefined,
  options: ReaderOptions,
  errorLine?: number,
): FieldPreview {
  const mustFit = plan !== undefined && plan.splitting === undefined && splittings.length > 1;
  const fields = mustFit ? bestFit(plan, splittings, options).fields : splittings[plan?.splitting ?? 0];
  const lines = shownIndices(fields.lineCount, lineIndex(fields, errorLine));
  const marks = plan && markFields(plan, fields, lines, options);
  const rows = rowsAt(lines, (line) => {
    const start = fields.lineStart(line);
    const fieldAt = (i: number): PreviewField => ({ ...fieldOf(fields.text(start + i)), ...marks?.get(start + i) });
    return { line: fields.lineNumber(start), fields: shownFields(fields.width(line), fieldAt) };
  });
  return { kind: 'fields', rows, layout: plan?.layout ?? '' };
}
