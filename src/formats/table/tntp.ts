// Reads TNTP, the format of the Transportation Networks for Research collection. It has metadata in angle brackets, a
// header line that starts with ~, and then a line for each link.
import { ReadError } from '../../network/diagnostic';
import { grouped, plural } from '../../text/wording';
import { NetworkBuilder } from '../reading/builder';
import type { Content } from '../text/content';
import type { ReaderOptions, Source } from '../reading/source';
import { numberedLines } from '../text/scanning';
import { addEdgeTable, guessTable, type TablePlan } from './edge-table';
import { capacityColumns } from '../cells/headings';
import { gridOf, rowOf, type Row } from '../cells/rows';

const USUAL_COLUMNS = ['init_node', 'term_node', 'capacity'];
const DEFINED_COLUMNS = 10;
const DEFINED_METADATA = /^(NUMBER OF (ZONES|NODES|LINKS)|FIRST THRU NODE)$/;

function headingsOf(header: string): string[] {
  const text = header.slice(1).replace(/;\s*$/, '').trim();
  return text.split(text.includes('\t') ? /\s*\t\s*/ : /\s+/);
}

export function tntpSource({ plainText: text }: Content): Source<TablePlan> {
  const metadata = new Map<string, { line: number; value: number; text: string }>();
  let header: Row | undefined;
  function* links(): Generator<Row> {
    for (const { line, text: content } of numberedLines(text)) {
      const row = /^[<~]/.test(content) ? undefined : rowOf(line, content.replace(/;$/, '').trim().split(/\s+/));
      if (row) yield row;
    }
  }
  for (const { line, text: content } of numberedLines(text)) {
    const [, name, value] = /^<([^>]*)>(.*)/.exec(content) ?? [];
    if (name) metadata.set(name.toUpperCase(), { line, value: parseInt(value), text: value.trim() });
    else if (!content.startsWith('~')) break;
    else if (capacityColumns(headingsOf(content)).length > 0) header = rowOf(line, headingsOf(content));
  }
  if (metadata.has('TOTAL OD FLOW'))
    throw new ReadError(
      0,
      'other-problem',
      'This is a TNTP table of trips. The links are in the file whose name ends in _net.tntp.',
    );
  if (metadata.size === 0 && !header)
    throw new ReadError(
      0,
      'other-problem',
      'This is not a TNTP network. The links are in the file whose name ends in _net.tntp. If this is a node file, give it as a table of nodes for that network.',
    );

  const grid = gridOf(links);
  const width = Math.max(3, ...grid.sample.map(({ cells }) => cells.length));
  const named = header?.cells ?? USUAL_COLUMNS;
  const headings = Array.from({ length: width }, (_, column) => named[column] ?? '');
  // The ends are always the first two columns. A header with more names than there are columns was split at spaces
  // inside its names, so the capacity is then taken from its usual place, the third column.
  const [capacity = 2] = named.length <= width ? capacityColumns(headings) : [];
  const area = { header, headings, firstLine: 0, body: grid.sample };
  const withDefaults = (options: ReaderOptions): ReaderOptions => ({
    ...options,
    columns: options.columns ?? ['1', '2', String(capacity + 1)],
    decimal: options.decimal ?? 'point',
    // The format defines its first ten columns, so their numbers are not reported.
    ignore: [...(options.ignore ?? []), ...Array.from({ length: DEFINED_COLUMNS }, (_, column) => String(column + 1))],
  });
  const announced = metadata.get('NUMBER OF LINKS');
  const firstThrough = metadata.get('FIRST THRU NODE')?.value ?? 0;
  const isZone = firstThrough > 1 ? (name: string): boolean => Number(name) < firstThrough : undefined;
  const otherMetadata = [...metadata]
    .filter(([name, { value }]) => !DEFINED_METADATA.test(name) && !Number.isNaN(value))
    .map(([name, { line, text: number }]) => ({ line, text: number, part: { kind: 'attribute', name } as const }));
  return {
    guess(options) {
      const guess = guessTable(grid, withDefaults(options), area);
      return { ...guess, facts: { ...guess.facts, isGuess: false } };
    },
    apply(plan, given) {
      const options = withDefaults(given);
      const builder = new NetworkBuilder(options);
      const table = addEdgeTable(grid, plan, builder, options);
      const { diagnostics, edges } = builder;
      if (announced && announced.value !== edges.count && !diagnostics.hasErrors) {
        const message = `The file announces ${plural(announced.value, 'link')}, but has ${grouped(edges.count)}. Every link was read.`;
        diagnostics.warn(announced.line, 'count-mismatch', message);
      }
      return builder.finish({ ...table, unused: [...table.unused, ...otherMetadata], isZone });
    },
  };
}
