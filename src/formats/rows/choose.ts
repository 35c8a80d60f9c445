// Chooses between a plain table and the layouts that fit a file, for rows that `source.ts` has not already taken for a
// table with headings or a matrix. Rows that are clearly edges are read as a table, and no layout is tried. Otherwise the
// table gets one of a few fixed scores from its shape, and the best layout must beat that with its score from
// `layout/evidence.ts`. This file also checks a layout that the user gave.
import { errorAt, warningAt, wholeLine, type Diagnostic } from '../../network/diagnostic';
import { plural } from '../../text/wording';
import { isAmount } from '../cells/numbers';
import { isComment, SAMPLE_ROWS, type Grid, type Row } from '../cells/rows';
import type { LayoutPlan } from '../layout/build';
import type { Fields } from '../layout/fields';
import { rankLayouts, type RankedLayout } from '../layout/guess';
import { keywordsIn } from '../layout/labels';
import { isMatch, matchLayout } from '../layout/match';
import { hasColumnChoices } from '../layout/search';
import { parseLayout } from '../layout/syntax';
import type { FormatName } from '../reading/input';
import type { Guess, OtherReading, ReaderOptions } from '../reading/source';
import { guessTable, type TablePlan } from '../table/edge-table';
import { LineCounter } from '../text/scanning';
import { findTableArea, withoutComments } from '../table/header';

export interface RowsOrigin {
  /** The text that the rows were split from. */
  readonly text?: string;
  /** The name of the rows' sheet. */
  readonly title?: string;
  /**
   * True for rows from a program's literals, from JSON or from stacked sheets. Layouts with a header of counts or
   * terminals are not considered for those.
   */
  readonly isData?: boolean;
}

/** A reading whose score is within this much of the best one's makes the file ambiguous. */
const RIVAL_MARGIN = 3;
/** When the best reading is doubtful anyway, those within this much are offered too. */
const OFFER_MARGIN = 6;
/** A layout with a lower score than this fits only by chance. */
const LEAST_SCORE = -1;
/**
 * The scores for reading the file as a table: `plain` has three columns, `narrow` two, `wide` four or five, `veryWide`
 * more, and `ragged` has rows of different lengths.
 */
const TABLE_SCORES = { plain: 4, narrow: 2.4, wide: 1.5, veryWide: -1, ragged: 0 };

const MISMATCHES: Readonly<Partial<Record<FormatName, string>>> = {
  counted: 'This is not a counted list, which has its counts first and then an edge on each line.',
  adjacency: 'This is not an adjacency list, which has a row for each node with its neighbours and their capacities.',
  matrix: 'This is not a capacity matrix, which has as many rows as columns, or a name for each row and column.',
  transport:
    'This is not a transportation tableau, which has a matrix of costs, a supply for each row and a demand for each column.',
  assignment: 'This is not an assignment problem, which is a matrix of costs with at least two rows and two columns.',
};

function offerOf({ contents: parts, plan }: RankedLayout, chosen?: RankedLayout): OtherReading {
  const chosenParts = chosen?.contents ?? [];
  const differs = parts.map((part, index) => part !== chosenParts[index]);
  // With more or fewer parts, only those before the first difference are known to correspond.
  const changed = parts.filter((_, index) =>
    parts.length === chosenParts.length ? differs[index] : differs.slice(0, index + 1).includes(true),
  );
  const isVariant = changed.length > 0 && changed.length < parts.length;
  return {
    description: `Read the file as: ${parts.join('; ')}`,
    ...(isVariant && { difference: `Instead: ${changed.join('; ')}` }),
    choices: { layout: plan.layout },
  };
}

function isClean(cell: string): boolean {
  return !/^[([{]|[)\]}:]$|-+>|→/.test(cell) || /^[^([{].*[([].*[)\]]$/.test(cell);
}

/** What the first rows show about reading the file as a table. */
class TableShape {
  readonly rows: readonly Row[];
  readonly width: number;
  /** The rows at the top that have only numbers, and fewer or more of them than an edge has. */
  readonly counts: readonly Row[];
  readonly isRegular: boolean;
  /** False when the cells have brackets or arrows that a table would take as part of a name. */
  readonly hasCleanCells: boolean;
  private readonly hasHeader: boolean;

  constructor(grid: Grid) {
    const sample = withoutComments(grid);
    const { header, body, headings } = findTableArea(sample);
    const isNumbers = ({ cells }: Row): boolean => cells.filter(Boolean).every(isAmount);
    const widths = body.map(({ cells }) => cells.length).sort((a, b) => a - b);
    this.rows = body;
    this.width = widths[widths.length >> 1] ?? 0;
    this.hasHeader = header !== undefined && headings.length === this.width;
    const firstEdge = sample.findIndex((row) => row.cells.length === this.width && body.includes(row));
    this.counts = sample.slice(0, Math.max(0, firstEdge)).filter(isNumbers);
    const nodes = new Set(body.flatMap(({ cells }) => cells.slice(0, 2)));
    // A title has neither counts nor the names of nodes.
    const above = sample.filter((row) => row.line < (body.at(0)?.line ?? 0) && row !== header);
    const hasTitleOnly = above.every(
      (row) =>
        !isNumbers(row) &&
        !(
          row.cells.length <= 2 &&
          row.cells.some(
            (cell) =>
              nodes.has(cell) && (row.cells.length === 1 || !isAmount(cell) || keywordsIn(row.cells[0]).length > 0),
          )
        ),
    );
    this.isRegular = widths[0] === widths.at(-1) && hasTitleOnly;
    this.hasCleanCells = body.filter(({ cells }) => cells.slice(0, 3).every(isClean)).length > body.length / 2;
  }

  /** Whether the rows are so clearly edges that no layout needs to be tried. */
  isCertain(isComplete: boolean, text: string | undefined): boolean {
    const [first] = this.rows as (Row | undefined)[];
    if (!first || !this.isRegular || !this.hasCleanCells) return false;
    const startsWithNames =
      !isAmount(first.cells[0]) && !isAmount(first.cells[1] ?? '') && isAmount(first.cells[2] ?? '');
    if (startsWithNames || isComplete || !isAmount(first.cells[2] ?? '')) return startsWithNames;
    if (this.hasHeader || !first.cells.every(isAmount)) return true;
    return text !== undefined && this.width <= 5 && !this.mayHaveCounts(text);
  }

  /** Whether a large file's first row could count its nodes or its lines, or its last line is not an edge. */
  private mayHaveCounts(text: string): boolean {
    const [first, ...rest] = this.rows.map(({ cells }) => cells.map(Number));
    const lines = new LineCounter(text).at(text.length);
    const lastLine = text.slice(-200).trimEnd().split('\n').at(-1) ?? '';
    return (
      first.some((number) => number <= lines && number > lines - SAMPLE_ROWS) ||
      rest.every(([from, to]) => Math.max(from, to) <= first[0]) ||
      lastLine.match(/[^\s,;]+/g)?.length !== this.width
    );
  }

  score(options: ReaderOptions): number {
    const { rows, width } = this;
    if (!this.hasCleanCells) return TABLE_SCORES.veryWide;
    if (!this.isRegular) return TABLE_SCORES.ragged;
    const nodes = [...new Set(rows.flatMap(({ cells }) => cells.slice(0, 2)))];
    // If the file has only a few rows, large numbers in its first two columns are more likely amounts than node
    // numbers.
    const isConnected =
      nodes.length <= rows.length + 1 && !(rows.length <= 5 && nodes.some((node) => Number(node) > 4 * rows.length));
    if (this.hasHeader && isConnected) return TABLE_SCORES.plain + 2;
    if (width === 2) return TABLE_SCORES.narrow;
    if (width > 3 && !hasColumnChoices(options)) return width > 5 ? TABLE_SCORES.veryWide : TABLE_SCORES.wide;
    return isConnected || options.sources?.length || rows.length > 5 ? TABLE_SCORES.plain : TABLE_SCORES.ragged;
  }
}

function layoutGuess(best: RankedLayout, others: readonly RankedLayout[], tableScore: number): Guess<LayoutPlan> {
  const table = {
    score: tableScore,
    offer: { description: 'Read every row as an edge', choices: { format: 'csv' } },
  } as const;
  const rivals = [
    ...others.map((other) => ({ score: other.score, offer: offerOf(other, best) })),
    ...(tableScore > 0 ? [table] : []),
  ];
  rivals.sort((a, b) => b.score - a.score);
  const isDoubtful = best.assumesMeaning || rivals.some(({ score }) => score >= best.score - RIVAL_MARGIN);
  const mayBeWrong = isDoubtful || best.plan.unused.length + best.warnings.length > 0;
  const offers = rivals
    .filter(({ score }) => mayBeWrong && score >= best.score - OFFER_MARGIN)
    .map(({ offer }) => offer);
  const warning: Diagnostic = {
    ...warningAt(wholeLine(best.line), best.code, `The file’s layout was guessed: ${best.contents.join('; ')}.`),
    remedy: { about: 'layout', layout: best.plan.layout },
  };
  return {
    plan: best.plan,
    diagnostics: [...(isDoubtful ? [warning] : []), ...best.warnings],
    alternatives: [...best.variants, ...offers],
  };
}

/** The error for a file that starts with counts, and that no layout fits. */
function noLayoutError({ counts, rows, width }: TableShape): Diagnostic {
  const edges = rows.filter(({ line }) => line > counts[counts.length - 1].line);
  const misfit = edges.find(({ cells }) => cells.length !== width);
  const message = misfit
    ? `The edges in this file have ${plural(width, 'field')}, but this line has ${misfit.cells.length}.`
    : 'These numbers do not agree with the rows below them, as counts or as terminals.';
  return { ...errorAt(wholeLine((misfit ?? counts[0]).line), 'unknown-layout', message), remedy: { about: 'layout' } };
}

export function guessLayoutOrTable(
  grid: Grid,
  fields: () => Fields[],
  options: ReaderOptions,
  { text, isData = false }: RowsOrigin,
): Guess<LayoutPlan | TablePlan> {
  const shape = new TableShape(grid);
  const mismatch = options.format && MISMATCHES[options.format];
  const mayBeTable = !mismatch || options.format === 'transport' || options.format === 'assignment';
  if (mayBeTable && shape.isCertain(grid.sample.length < SAMPLE_ROWS, text)) return guessTable(grid, options);
  const isTableAgain = ({ isPlainEdgeList }: RankedLayout): boolean =>
    isPlainEdgeList && !mismatch && shape.hasCleanCells && shape.isRegular;
  const ranked = rankLayouts(fields(), options).filter(
    (layout) => !isTableAgain(layout) && !(isData && layout.hasHeader),
  );
  const [best, ...others] = ranked as [RankedLayout?, ...RankedLayout[]];
  const tableScore = mismatch ? -Infinity : shape.score(options);
  if (best && best.score > tableScore) return layoutGuess(best, others, tableScore);

  const line = grid.sample.find((row) => !isComment(row))?.line ?? 0;
  if (mismatch && !(mayBeTable && shape.isRegular && shape.width === 3)) {
    const error: Diagnostic = { ...errorAt(wholeLine(line), 'malformed-row', mismatch), remedy: { about: 'layout' } };
    return { diagnostics: [error], alternatives: [] };
  }
  const offers = ranked
    .filter(({ score }) => score >= Math.max(LEAST_SCORE, tableScore - OFFER_MARGIN))
    .map((other) => offerOf(other));
  if (shape.counts.length > 0 && !isData) return { diagnostics: [noLayoutError(shape)], alternatives: offers };
  const table = guessTable(grid, options);
  if (!best || (table.plan && shape.isRegular && best.score < tableScore - RIVAL_MARGIN)) return table;
  const message = `Every row was read as an edge, but the file could also be read as: ${best.contents.join('; ')}.`;
  const doubt = table.plan && shape.isRegular ? [warningAt(wholeLine(line), 'assumed-header', message)] : [];
  return { ...table, diagnostics: [...doubt, ...table.diagnostics], alternatives: [...table.alternatives, ...offers] };
}

/** The user's own layout needs no guess. If it does not fit, the layouts that do are offered. Throws a Refusal. */
export function checkGivenLayout(
  layout: string,
  splittings: readonly Fields[],
  options: ReaderOptions,
): Guess<LayoutPlan> {
  const items = parseLayout(layout);
  const fits = splittings.some((fields) =>
    isMatch(matchLayout(items, fields, { unlimited: options.unlimited, sampleSize: 100 })),
  );
  const ranked = fits ? [] : rankLayouts(splittings, options);
  const alternatives = ranked
    .filter(({ score }) => score >= ranked[0].score - OFFER_MARGIN)
    .map((other) => offerOf(other));
  return {
    plan: { kind: 'layout', layout, unused: [] },
    diagnostics: [],
    alternatives,
    facts: { layout, isGuess: false },
  };
}
