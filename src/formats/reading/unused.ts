// Every number in a file is used or reported. A reader lists what it did not use, and the warnings are made here.
import { warningAt, wholeLine, type Diagnostic } from '../../network/diagnostic';
import type { Remedy } from '../../network/remedy';
import { append } from '../../support/lists';
import { listed, quoted } from '../../text/wording';
import { columnNamed, isCost, isLowerBound } from '../cells/headings';
import { isAmount } from '../cells/numbers';
import type { Grid } from '../cells/rows';
import type { ReadingChoices } from './input';

/** The first number in a part of a file that the reading gives no role. */
export interface UnusedNumber {
  readonly line: number;
  readonly text: string;
  /** The part that holds it. Absent for a number that stands outside every column, attribute and sheet. */
  readonly part?: UnusedPart;
  /** Set when the number is in another file than the network's own, such as a table of nodes. */
  readonly file?: string;
}

export interface UnusedPart {
  readonly kind: 'column' | 'attribute' | 'sheet';
  /** Its heading or name. A column without a heading has its number from 1. */
  readonly name: string;
  /** A column's number from 1, which `ignore` accepts in place of the heading. */
  readonly number?: number;
  /** True when it has a value for each edge, so that it could hold costs or lower bounds. */
  readonly isOfEdges?: boolean;
}

const MOST_NAMES = 12;

export function isIgnored({ name, number }: Omit<UnusedPart, 'kind'>, { ignore = [] }: ReadingChoices): boolean {
  return columnNamed(ignore, name) >= 0 || ignore.includes(String(number));
}

function remedyFor(parts: readonly UnusedPart[], choices: ReadingChoices): Remedy {
  const names = parts.filter(({ isOfEdges }) => isOfEdges).map(({ name }) => name);
  const cost = choices.cost === undefined ? names.find(isCost) : undefined;
  if (cost !== undefined) return { about: 'cost', column: cost };
  const lower = choices.lower === undefined ? names.find(isLowerBound) : undefined;
  return lower === undefined ? { about: 'ignore', column: parts[0].name } : { about: 'lower', column: lower };
}

function messageFor(parts: readonly UnusedPart[], example: string): string {
  if (parts.length === 0) return `The number ${quoted(example)} on this line is not used.`;
  const [{ kind }] = parts;
  const names = listed(
    [...new Set(parts.map(({ name, number }) => (name === String(number) ? name : quoted(name))))],
    MOST_NAMES,
  );
  return parts.length === 1
    ? `The numbers in the ${kind} ${names}, such as ${quoted(example)}, are not used.`
    : `The numbers in the ${kind}s ${names} are not used. One of them is ${quoted(example)}.`;
}

/**
 * Makes one warning for all of a file's unused columns, one for its attributes and one for its sheets. An unused number
 * outside those gets a warning for its line.
 */
export function unusedDataWarnings(unused: readonly UnusedNumber[], choices: ReadingChoices): Diagnostic[] {
  const groups = new Map<string, UnusedNumber[]>();
  for (const number of unused) {
    const { part, file = '', line } = number;
    if (!part || !isIgnored(part, choices)) append(groups, `${part?.kind ?? line} ${file}`, number);
  }
  return Array.from(groups.values(), (group) => {
    const [{ line, text, file }] = group;
    const parts = group.flatMap(({ part }) => part ?? []);
    const warning = warningAt(wholeLine(line), 'unused-data', messageFor(parts, text));
    return { ...warning, ...(parts.length > 0 && { remedy: remedyFor(parts, choices) }), ...(file && { file }) };
  });
}

/** The first unused number of each run of rows that has one. `isUsed` says which cells the reading gave a role. */
export function unusedCells(grid: Grid, isUsed: (line: number, column: number) => boolean): UnusedNumber[] {
  const unused: UnusedNumber[] = [];
  let isInRun = false;
  for (const { line, cells } of grid.rows()) {
    const text = cells.find((cell, column) => !isUsed(line, column) && isAmount(cell));
    if (text !== undefined && !isInRun) unused.push({ line, text });
    isInRun = text !== undefined;
  }
  return unused;
}
