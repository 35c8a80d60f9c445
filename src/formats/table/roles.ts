import type { DiagnosticList } from '../../network/diagnostic';
import { Refusal } from '../../network/refusal';
import type { Remedy } from '../../network/remedy';
import { brief, listed, quoted } from '../../text/wording';
import type { ColumnFacts, ReaderOptions } from '../reading/input';
import { directionRule, soundsLikeDirection, type DirectionRule } from './direction';
import { capacityColumns, chosenColumn, isCost, isLowerBound } from '../cells/headings';
import { isNumeric } from '../cells/numbers';

/** A row's cells, by column. */
export type Cells = Readonly<Record<number, string | undefined>>;

/** What the columns beside an edge's two ends say. */
export interface Roles {
  readonly capacity: number;
  readonly reverse?: number;
  readonly lower?: number;
  readonly cost?: number;
  readonly direction?: DirectionRule;
}

export const MOST_VALUES = 12;

/** `rows` is a sample. */
export function columnFacts(headings: readonly string[], rows: readonly Cells[]): ColumnFacts[] {
  return headings.map((heading, column) => ({
    heading,
    values: [...new Set(rows.map((cells) => cells[column] ?? ''))].filter(Boolean).slice(0, MOST_VALUES),
  }));
}

export function columnList(headings: readonly string[]): string {
  return headings
    .slice(0, 20)
    .map((heading, column) => `${column + 1} ${brief(heading, 20)}`.trim())
    .join(', ');
}

/** Throws a Refusal if there is no such column. */
export function requireColumn(headings: readonly string[], name: string, remedy?: Remedy): number {
  const column = chosenColumn(headings, name);
  if (column >= 0 && column < headings.length) return column;
  throw new Refusal(
    'ambiguous-columns',
    `There is no column ${quoted(name)}. The columns are: ${columnList(headings)}.`,
    remedy,
  );
}

/** A column that would change the network is either used, or named in a warning at `line`. Throws a Refusal. */
export function rolesOf(
  columns: readonly ColumnFacts[],
  [from, to, capacity]: readonly number[],
  options: ReaderOptions,
  diagnostics: DiagnosticList,
  line: number,
): Roles {
  const headings = columns.map(({ heading }) => heading);
  const [lower, cost] = (['lower', 'cost'] as const).map((about) => {
    const column = options[about];
    return column === undefined ? undefined : requireColumn(headings, column, { about, column });
  });
  const free = [...columns.keys()].filter((column) => ![from, to, capacity, lower, cost].includes(column));
  // A reverse column goes with the capacity that the headings name, not with one chosen in its place.
  const reverses = capacityColumns(headings, true).filter((column) => free.includes(column));
  const reverse =
    reverses.length === 1 && capacityColumns(headings).join() === String(capacity) ? reverses[0] : undefined;
  const direction = directionRule(columns, free, options.twoWay);
  for (const column of free.filter((other) => other !== reverse && !direction?.columns.includes(other))) {
    const { heading, values } = columns[column];
    const warn = (message: string, remedy?: Remedy): void => diagnostics.warn(line, 'assumed-columns', message, remedy);
    if (isLowerBound(heading) && values.some((value) => isNumeric(value)))
      warn(`${quoted(heading)} looks like a lower bound, and was not used.`, { about: 'lower', column: heading });
    else if (isCost(heading) && cost === undefined && values.some((value) => isNumeric(value)))
      warn(`${quoted(heading)} looks like a cost, and was not used.`, { about: 'cost', column: heading });
    else if (soundsLikeDirection(columns[column]) && !options.twoWay && !direction && !options.undirected)
      warn(
        `${quoted(heading)} holds ${listed(values.map(quoted), 5)}, and was not used: every edge was read as one-way.`,
        { about: 'two-way', column: heading, values },
      );
    else if (reverses.includes(column))
      warn(`${quoted(heading)} looks like a capacity for the way back, and was not used.`);
    else if (/bandwidth|throughput|limit/i.test(heading) && (options.columns ?? options.capacity) === undefined)
      warn(`The capacity was read from ${quoted(headings[capacity])}, and not from ${quoted(heading)}.`, {
        about: 'capacity',
      });
  }
  return { capacity, reverse, lower, cost, direction };
}
