import { canonicalName } from '../../network/names';
import { FieldRefusal } from '../../network/refusal';
import { quoted } from '../../text/wording';
import type { ReadOptions } from '../reading/input';
import type { ColumnFacts } from '../reading/source';
import { wordsOf } from '../cells/headings';
import { requireColumn, type Cells } from './roles';

export type Direction = 'forward' | 'both' | 'backward';

/** Says which way a row's edge runs. Throws a Refusal for a value that it does not know. */
export interface DirectionRule {
  readonly columns: readonly number[];
  /** False when the user gave the rule. */
  readonly isInferred: boolean;
  directionOf(cells: Cells): Direction;
}

const YES = /^(y|yes|t|true|1|1\.0|x|✓)$/i;
const NO = /^(n|no|f|false|0|0\.0|)$/i;
const ONE_WAY = /^(one ?way|(uni)?direct(ed|ional))$/;
const TWO_WAY = /^((two|both) ?ways?|undirected|bi ?direct(ed|ional)|mutual)$/;

function phrase(text: string): string {
  return wordsOf(text).join(' ').replace(/^is /, '');
}

function directionNamed(cell: string): Direction | undefined {
  if (TWO_WAY.test(phrase(cell))) return 'both';
  return ONE_WAY.test(phrase(cell)) ? 'forward' : undefined;
}

/** Returns a parser for the column's cells, if its heading or its values clearly show that it holds directions. */
function directionParser({ heading, values }: ColumnFacts): ((cell: string) => Direction | undefined) | undefined {
  const flag = (cell: string, yes: Direction, no: Direction): Direction | undefined => {
    if (YES.test(cell)) return yes;
    return NO.test(cell) ? no : directionNamed(cell);
  };
  const named = directionNamed(heading);
  // OpenStreetMap writes −1 for a street that is one-way against its direction.
  if (named === 'forward' && phrase(heading) !== 'directional')
    return (cell) => (/^(-1|reversed?)$/.test(cell) ? 'backward' : flag(cell, 'forward', 'both'));
  if (named === 'both') return (cell) => flag(cell, 'both', 'forward');
  const isAllNamed = values.length > 0 && values.every((value) => directionNamed(value));
  return isAllNamed ? (cell) => (cell === '' ? 'forward' : directionNamed(cell)) : undefined;
}

export function isSameValue(cell: string, value: string): boolean {
  const [a, b] = [cell, value].map((text) => canonicalName(text).trim().toLowerCase());
  return a === b || (a !== '' && b !== '' && Number(a) === Number(b));
}

function chosenRule(columns: readonly ColumnFacts[], twoWay: NonNullable<ReadOptions['twoWay']>): DirectionRule {
  const headings = columns.map(({ heading }) => heading);
  const marks = twoWay.map(({ column, value }) => ({ column: requireColumn(headings, column), value }));
  return {
    columns: marks.map(({ column }) => column),
    isInferred: false,
    directionOf: (cells) =>
      marks.some(({ column, value }) => isSameValue(cells[column] ?? '', value)) ? 'both' : 'forward',
  };
}

export function isDirectionColumn(column: ColumnFacts): boolean {
  return directionParser(column) !== undefined;
}

/** The rule that the user gave, or else the rule of `column`, which `isDirectionColumn` has accepted. */
export function directionRule(
  columns: readonly ColumnFacts[],
  column: number | undefined,
  twoWay: ReadOptions['twoWay'],
): DirectionRule | undefined {
  if (twoWay) return twoWay.length > 0 ? chosenRule(columns, twoWay) : undefined;
  if (column === undefined) return undefined;
  const { heading, values } = columns[column];
  const read = directionParser(columns[column]);
  const directionOf = (cells: Cells): Direction => {
    const cell = cells[column] ?? '';
    const direction = read?.(cell);
    if (direction) return direction;
    const message = `${quoted(cell)} under ${quoted(heading)} does not say whether the edge is two-way.`;
    throw new FieldRefusal([cell], 'ambiguous-direction', message, { about: 'two-way', column: heading, values });
  };
  return { columns: [column], isInferred: true, directionOf };
}

/** Whether a column's heading or values suggest that it holds directions, although no DirectionRule can read it. */
export function soundsLikeDirection({ heading, values }: ColumnFacts): boolean {
  const isNamedSo = /\b(dir|(un|bi)?direct\w*|(one|two|both) ?ways?|sense|reversible)\b/.test(phrase(heading));
  return isNamedSo || values.some((value) => /^(both|<-+>|↔)$/i.test(value) || directionNamed(value) === 'both');
}
