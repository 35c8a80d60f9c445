// Turns the candidates that fit a file into layouts that can be applied, described and offered.
import { warningAt, wholeLine, type Diagnostic } from '../../network/diagnostic';
import { grouped, plural } from '../../text/wording';
import type { OtherReading, ReaderOptions } from '../reading/source';
import type { UnusedNumber } from '../reading/unused';
import { isTableau, nodeCount, nodeNumbers, type LayoutPlan } from './build';
import { isCountUsed, isSerial, numbersOf } from './evidence';
import type { Fields } from './fields';
import type { ListName, Match } from './match';
import { searchLayouts, type Candidate } from './search';
import { scopeOf } from './scope';
import { hasRole, layoutText, type Item } from './syntax';

export interface RankedLayout {
  readonly plan: LayoutPlan;
  readonly score: number;
  /** What the layout takes each part of the file to hold, as in "the number of nodes" and "a matrix of capacities". */
  readonly contents: readonly string[];
  /** The line at which the layout starts. */
  readonly line: number;
  /** The code of the warning that says that this layout was assumed. */
  readonly code: 'assumed-header' | 'assumed-matrix' | 'assumed-pairs';
  /**
   * True when the layout gives the numbers a meaning that the file does not state, such as costs or supplies. Such a
   * layout gets a warning even if no other layout fits.
   */
  readonly assumesMeaning: boolean;
  /** True when the layout is only a list of edges, like a table. */
  readonly isPlainEdgeList: boolean;
  /** True when the layout has counts or terminals. */
  readonly hasHeader: boolean;
  readonly warnings: readonly Diagnostic[];
  /** Readings that keep the layout, and change something else. */
  readonly variants: readonly OtherReading[];
}

const MOST_LAYOUTS = 8;
const FIELD_NAMES: Readonly<Record<string, string>> = {
  n: 'the number of nodes',
  m: 'the number of edges',
  a: 'the number of sources',
  b: 'the number of sinks',
  c: 'the number of test cases',
  k: 'the length of a list',
  _: 'an unused number',
  source: 'the source',
  sink: 'the sink',
  send: 'the amount to send',
};

function contentsOf({ parts }: Candidate): string[] {
  const fieldName = (item: Item): string => FIELD_NAMES[layoutText([item])];
  return parts.map(({ items, description }) => description ?? items.map(fieldName).join(', ')).filter(Boolean);
}

/** The candidate's items, with the words that the match skipped inserted as quoted text items, one for each line. */
function itemsWithWords({ items, spans, fields }: Match): Item[] {
  const words = (start: number, end: number): Item[] => {
    const texts: Item[] = [];
    for (let field = start; field < end;) {
      const stop = Math.min(end, fields.lineEnd(fields.lineOf(field)));
      texts.push({
        kind: 'text',
        text: Array.from({ length: stop - field }, (_, i) => fields.text(field + i)).join(' '),
      });
      if (fields.startsLine(stop) && stop < fields.count) texts.push({ kind: 'line-end' });
      field = stop;
    }
    return texts;
  };
  const ends = [0, ...spans.map(([, end]) => end)];
  return [
    ...items.flatMap((item, index) => [...words(ends[index], spans[index][0]), item]),
    ...words(ends[items.length], fields.count),
  ];
}

/** The numbers that the candidate skips: those of its title, and the first that each of its outermost items skips. */
function skippedNumbers(candidate: Candidate, options: ReaderOptions): UnusedNumber[] {
  const { match, start } = candidate;
  const { fields, spans } = match;
  const placed = (field: number): UnusedNumber => ({ line: fields.lineNumber(field), text: fields.text(field) });
  const margins = (['supply', 'demand'] as const).map((name) =>
    numbersOf(match, name).reduce((sum, amount) => sum + amount, 0),
  );
  const title = Array.from({ length: start }, (_, field) => field).filter((field) => fields.isAmount(field));
  const skipped = spans.flatMap(([first, end], index) => {
    const item = match.items[index];
    const numbers = Array.from(match.list('skip')).filter(
      (field) => field >= first && field < end && fields.isAmount(field),
    );
    const values = numbers.map((field) => fields.number(field));
    // The corner of a tableau holds 0 or a total, and a column that counts the edges holds their ids.
    const isExplained =
      (isTableau(match) && values.length === 1 && [0, ...margins].includes(values[0])) || isSerial(values);
    if (isExplained || numbers.length === 0) return [];
    const width = item.kind === 'repeat' && hasRole(item.items, 'to') ? scopeOf(item.items).width : undefined;
    if (width === undefined) return [placed(numbers[0])];
    const columns = new Map(numbers.toReversed().map((field) => [((field - first) % width) + 1, field]));
    return [...columns]
      .filter(([number]) => !options.twoWay?.some(({ column }) => column === String(number)))
      .sort(([a], [b]) => a - b)
      .map(([number, field]): UnusedNumber => ({
        ...placed(field),
        part: { kind: 'column', name: String(number), number },
      }));
  });
  return [...title.slice(0, 1).map(placed), ...skipped];
}

function countWarnings(match: Match, line: number): Diagnostic[] {
  if (match.matrixWidth !== undefined || match.isSampled) return [];
  const [nodes, edges] = [nodeCount(match), match.counts.get('m')];
  const { highest, areNamed } = nodeNumbers(match);
  const found = match.list('heads').length;
  const distinct = new Set(
    [...match.list('tails'), ...match.list('heads')].map((node) => (node < 0 ? node : match.fields.value(node))),
  );
  const messages = [
    edges !== undefined &&
      edges !== found &&
      `The file announces ${plural(edges, 'edge')}, but has ${grouped(found)}. Every edge was read.`,
    nodes !== undefined &&
      !areNamed &&
      nodes < highest &&
      nodes !== distinct.size &&
      `The file announces ${plural(nodes, 'node')}, but node ${highest} appears.`,
  ];
  return messages
    .filter((message) => message !== false)
    .map((message) => warningAt(wholeLine(line), 'count-mismatch', message));
}

function variantsOf(match: Match, options: ReaderOptions): OtherReading[] {
  const { positions, lowest } = nodeNumbers(match);
  const isOneBased = [...(options.sources ?? []), ...(options.sinks ?? [])].includes(String(positions));
  return isOneBased && lowest > 0 && options.firstNode === undefined
    ? [{ description: 'Count the nodes from 1', choices: { firstNode: 1 } }]
    : [];
}

function ranked(candidate: Candidate, splitting: number, options: ReaderOptions): RankedLayout {
  const { match, score } = candidate;
  const { fields, items, spans } = match;
  const line = fields.lineNumber(spans[0][0]);
  const layoutItems = itemsWithWords(match);
  const isAdjacency = items.some((item) => item.kind === 'repeat' && scopeOf(item.items).hasInnerEdges);
  const listCode = isAdjacency ? 'assumed-pairs' : 'assumed-header';
  const isCounted = [...match.counts.keys()].some((letter) => isCountUsed(match, letter));
  const hasWords = layoutItems.length > items.length;
  const hasLooseTerminals =
    hasRole(items, 'source') && !isCounted && match.matrixWidth === undefined && items.at(-1)?.kind !== 'role';
  const assumesMeaning =
    isTableau(match) || isAdjacency || hasRole(items, 'cost', 'lower', 'supply', 'send') || hasLooseTerminals;
  return {
    plan: { kind: 'layout', layout: layoutText(layoutItems), splitting, unused: skippedNumbers(candidate, options) },
    score,
    contents: contentsOf(candidate),
    line,
    code: match.matrixWidth === undefined ? listCode : 'assumed-matrix',
    assumesMeaning: assumesMeaning && !hasWords && options.format === undefined && options.cost === undefined,
    isPlainEdgeList:
      items.length === 1 && match.matrixWidth === undefined && !isAdjacency && !layoutText(items).includes('"'),
    hasHeader: items.some(({ kind }) => kind !== 'repeat' && kind !== 'line-end' && kind !== 'skip'),
    warnings: countWarnings(match, line),
    variants: variantsOf(match, options),
  };
}

/**
 * A key for removing duplicates. Two candidates have the same key if they give the same fields the same roles and imply
 * the same sink.
 */
function signature(match: Match): string {
  const names: ListName[] = [
    'tails',
    'heads',
    'lower',
    'capacity',
    'cost',
    'source',
    'sink',
    'send',
    'supply',
    'demand',
  ];
  const lastNode = hasRole(match.items, 'sink', 'supply')
    ? ''
    : Math.max(nodeNumbers(match).highest, (nodeCount(match) ?? 0) - 1);
  return (
    lastNode +
    names
      .map((name) =>
        Array.from(match.list(name).subarray(0, 50), (field) => (field < 0 ? field : match.fields.text(field))).join(),
      )
      .join('/')
  );
}

/** The layouts that fit the file, best first. No two of them give the same network. */
export function rankLayouts(splittings: readonly Fields[], options: ReaderOptions): RankedLayout[] {
  const found = splittings.flatMap((fields, splitting) =>
    // A later splitting must do clearly better than an earlier one.
    searchLayouts(fields, options).map((candidate) => ({
      ...candidate,
      splitting,
      score: candidate.score - splitting * 0.25,
    })),
  );
  const distinct = new Map<string, RankedLayout>();
  for (const candidate of found.sort((a, b) => b.score - a.score)) {
    const key = signature(candidate.match);
    if (!distinct.has(key)) distinct.set(key, ranked(candidate, candidate.splitting, options));
    if (distinct.size === MOST_LAYOUTS) break;
  }
  return [...distinct.values()];
}
