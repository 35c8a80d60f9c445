// Lists and tables that have names, as the variables of a program, the keys of JSON and the sheets of a workbook do.
// They are stacked into one grid, each under its name, so that the same guesses serve as for a text file.
import type { Diagnostic } from '../../network/diagnostic';
import { lineLocator } from '../../network/reading';
import { isCost } from '../cells/headings';
import { isAmount } from '../cells/numbers';
import { gridOf, type Row } from '../cells/rows';
import { supplyOrDemand } from '../nodes/headings';
import type { ReadingChoices } from '../reading/input';
import { orUnreadable, type ReaderOptions, type Source } from '../reading/source';
import type { UnusedNumber } from '../reading/unused';
import { gridSource, type RowsPlan } from './source';

export interface NamedList {
  readonly name: string;
  /** A plain list has one row. Rows may share a line. */
  readonly rows: readonly Row[];
}

export function firstNumber({ rows }: NamedList): UnusedNumber | undefined {
  const row = rows.find(({ cells }) => cells.some(isAmount));
  return row && { line: row.line, text: row.cells.find(isAmount) ?? '' };
}

/** The lists that make up the network, in the order that the layouts expect: supplies, demands, and then the tables. */
export function networkLists(lists: readonly NamedList[], main: NamedList): NamedList[] {
  const isSameSize = ({ rows }: NamedList): boolean =>
    rows.length === main.rows.length &&
    rows.every(({ cells }, index) => cells.length === main.rows[index].cells.length);
  const isSquare = main.rows.every(({ cells }) => cells.length === main.rows.length);
  const twin = lists.find(
    (list) => list !== main && isSquare && isSameSize(list) && isCost(list.name) !== isCost(main.name),
  );
  if (twin) return isCost(main.name) ? [twin, main] : [main, twin];
  const margin = (role: string, length: number): NamedList | undefined =>
    lists.find(
      ({ name, rows }) => rows.length === 1 && rows[0].cells.length === length && supplyOrDemand(name) === role,
    );
  const [supplies, demands] = [margin('supply', main.rows.length), margin('demand', main.rows[0].cells.length)];
  return supplies && demands ? [supplies, demands, main] : [main];
}

/** `own` holds the terminals and the direction that the file gives apart from its lists, and `unused` its other numbers. */
export function namedListsSource(
  lists: readonly NamedList[],
  own: ReadingChoices,
  unused: readonly UnusedNumber[],
): Source<RowsPlan> {
  const captioned = lists.flatMap(({ name, rows }) =>
    lists.length > 1 ? [{ ...rows[0], cells: [name], span: 1 }, ...rows] : rows,
  );
  // The guesses go by line, so each row gets a line of its own, and the real lines are put back afterwards.
  const numbered = captioned.map((row, line) => ({ ...row, line }));
  const source = gridSource(
    gridOf(() => numbered),
    { title: lists[0].name, isData: true },
  );
  const lineOf = (index: number): number => captioned.at(index)?.line ?? 0;
  const placed = (diagnostics: readonly Diagnostic[]): Diagnostic[] =>
    diagnostics.map((found) => (found.file ? found : { ...found, line: lineOf(found.line) }));
  // The numbers outside the lists are given rows too, though no guess sees those.
  const outside = unused.map((number) => ({
    ...number,
    line: captioned.push({ line: number.line, cells: [], span: 0 }) - 1,
  }));
  const withOwn = (options: ReaderOptions): ReaderOptions => ({
    ...options,
    sources: options.sources?.length ? options.sources : own.sources,
    sinks: options.sinks?.length ? options.sinks : own.sinks,
    undirected: own.undirected || options.undirected,
    unusedElsewhere: outside,
  });
  return {
    guess(options) {
      const guess = source.guess(withOwn(options));
      return { ...guess, diagnostics: placed(guess.diagnostics), facts: { format: 'csv', ...guess.facts } };
    },
    apply(plan, options) {
      const reading = orUnreadable(() => source.apply(plan, withOwn(options)));
      const network = { ...reading.network, edgeLine: reading.network.edgeLine.map(lineOf) };
      return { ...reading, network, locator: lineLocator(network), diagnostics: placed(reading.diagnostics) };
    },
  };
}
