// Reads named lists and tables, such as the variables of a program, the keys of JSON and the sheets of a workbook. They
// are stacked into one grid, each under its name, and that grid is then read like a text file.
import type { Diagnostic } from '../../network/diagnostic';
import { lineLocator } from '../../network/reading';
import { isCost } from '../cells/headings';
import { isAmount } from '../cells/numbers';
import { gridOf } from '../cells/rows';
import { supplyOrDemand } from '../nodes/headings';
import type { NodeTable } from '../nodes/table';
import type { Previewer } from '../preview/fields';
import type { ReadingChoices } from '../reading/input';
import { orUnreadable, type ReaderOptions, type Source } from '../reading/source';
import type { UnusedNumber } from '../reading/unused';
import { parallelLists, type NamedList } from './parallel-lists';
import { gridSource, type RowsPlan } from './source';

/** The lists that make up a network. */
export interface NetworkLists {
  /** The file's own lists that are used. */
  readonly used: readonly NamedList[];
  /** The lists to stack into one grid, in the order that the layouts expect: supplies, demands, and then the tables. */
  readonly stack: readonly NamedList[];
  readonly nodes?: NodeTable;
}

export function firstNumber({ rows }: NamedList): UnusedNumber | undefined {
  const row = rows.find(({ cells }) => cells.some(isAmount));
  return row && { line: row.line, text: row.cells.find(isAmount) ?? '' };
}

function companionsOf(main: NamedList, lists: readonly NamedList[]): NamedList[] {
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

/** `main` is the table that most likely holds the network, if the file has a table. */
export function networkLists(lists: readonly NamedList[], main?: NamedList): NetworkLists | undefined {
  const parallel = parallelLists(lists);
  if (parallel) return { ...parallel, stack: [parallel.edges] };
  const stack = main && companionsOf(main, lists);
  return stack && { used: stack, stack };
}

/** `own` holds the terminals and the direction that the file gives apart from its lists, and `unused` its other numbers. */
export function namedListsSource(
  { stack: lists, nodes }: Omit<NetworkLists, 'used'>,
  own: ReadingChoices,
  unused: readonly UnusedNumber[],
): Source<RowsPlan> {
  const captioned = lists.flatMap(({ name, rows }) =>
    lists.length > 1 ? [{ ...rows[0], cells: [name], span: 1 }, ...rows] : rows,
  );
  // The guesser identifies rows by their line numbers, but several of these rows can share a line. So the rows are
  // renumbered here, and the real line numbers are restored in the results.
  const numbered = captioned.map((row, line) => ({ ...row, line }));
  const source = gridSource(
    gridOf(() => numbered),
    { title: lists[0].name, isData: true },
  );
  const lineOf = (index: number): number => captioned.at(index)?.line ?? 0;
  const placed = (diagnostics: readonly Diagnostic[]): Diagnostic[] =>
    diagnostics.map((found) => (found.file ? found : { ...found, line: lineOf(found.line) }));
  const placedPreview =
    (preview: Previewer): Previewer =>
    (errorLine) => {
      const shown = preview(captioned.findIndex(({ line }) => line === errorLine));
      return { ...shown, rows: shown.rows.map((row) => ({ ...row, line: lineOf(row.line) })) };
    };
  // Unused numbers outside the lists get placeholder rows, which the guesser never sees, so that `lineOf` can map their
  // lines too.
  const outside = unused.map((number) => ({
    ...number,
    line: captioned.push({ line: number.line, cells: [], span: 0 }) - 1,
  }));
  const withOwn = (options: ReaderOptions): ReaderOptions => ({
    ...options,
    sources: options.sources?.length ? options.sources : own.sources,
    sinks: options.sinks?.length ? options.sinks : own.sinks,
    undirected: own.undirected || options.undirected,
    nodeTables: [...options.nodeTables, ...(nodes ? [nodes] : [])],
    unusedElsewhere: outside,
  });
  return {
    guess(options) {
      const guess = source.guess(withOwn(options));
      const facts = { format: 'csv', ...guess.facts } as const;
      const preview = guess.preview && placedPreview(guess.preview);
      return { ...guess, diagnostics: placed(guess.diagnostics), facts, preview };
    },
    apply(plan, options) {
      const reading = orUnreadable(() => source.apply(plan, withOwn(options)));
      const network = { ...reading.network, edgeLine: reading.network.edgeLine.map(lineOf) };
      return { ...reading, network, locator: lineLocator(network), diagnostics: placed(reading.diagnostics) };
    },
  };
}
