// Finds the candidate layouts that fit a file. Parts are matched from left to right, and a prefix that does not fit is
// not extended.
import { chosenColumn } from '../cells/headings';
import type { ReaderOptions } from '../reading/source';
import {
  ADJACENCY,
  EDGE_FIELDS,
  ENDINGS,
  HEADERS,
  MATRICES,
  NODE_PARTS,
  part,
  TABLEAUX,
  type Part,
} from './candidates';
import { evidenceFor, hasLikelyShape } from './evidence';
import type { Fields } from './fields';
import { Labels } from './labels';
import { isMatch, matchLayout, type Match, type MatchOptions } from './match';
import { scopeOf } from './scope';
import type { Item } from './syntax';

export interface Candidate {
  readonly parts: readonly Part[];
  readonly match: Match;
  /** The first field after the file's title. */
  readonly start: number;
  readonly score: number;
}

/** How many fields of each repeat are looked at: few to see whether a candidate fits, and more to score one that does. */
const FITTING_SAMPLE = 30;
const SCORING_SAMPLE = 750;
const LARGE_FILE = 3000;
/**
 * The most candidates to score. If more fit, those with the most common parts are scored. The limit is lower for a
 * large file, which few candidates fit by chance.
 */
const MOST_SCORED = { small: 120, large: 40 };
/**
 * If no candidate that respects the line breaks scores more than this, candidates that ignore line breaks are tried
 * too.
 */
const CONVINCING_SCORE = 2;

/** A sequence of parts that fits the start of the file. */
interface Prefix {
  readonly parts: readonly Part[];
  readonly position: number;
  readonly counts: ReadonlyMap<string, number>;
}

export function hasColumnChoices({ columns, capacity, cost, lower, twoWay }: ReaderOptions): boolean {
  return (columns ?? capacity ?? cost ?? lower ?? twoWay?.at(0)) !== undefined;
}

/**
 * Builds the layout of one edge, such as `from to _ capacity`, from the column numbers that the user has chosen. Any of
 * `from`, `to` and `capacity` that was not chosen takes the first free column.
 */
function chosenEdgeFields(width: number, options: ReaderOptions): string {
  const fields = new Array<string>(width).fill('_');
  const place = (role: string, name: string | undefined): void => {
    if (name !== undefined) fields[chosenColumn([], name)] = role;
  };
  place('lower', options.lower);
  place('cost', options.cost);
  place('capacity', options.capacity ?? options.columns?.[2]);
  place('from', options.columns?.[0]);
  place('to', options.columns?.[1]);
  const marks = (options.twoWay ?? []).map(({ column }) => chosenColumn([], column));
  for (const role of ['from', 'to', 'capacity'].filter((other) => !fields.includes(other)))
    place(role, String(1 + fields.findIndex((field, column) => field === '_' && !marks.includes(column))));
  return fields.join(' ');
}

const TABLEAU_PARTS = TABLEAUX.flatMap(([layout, score, description]) =>
  [...new Set([layout, layout.replace(/\b[ab]\*/g, 'n*')])].map((text) => part(text, score, description)),
);

class Search {
  readonly found: Candidate[] = [];
  private readonly labels: Labels;
  private readonly matches = new Map<string, Match | undefined>();
  /** The numbers of fields that the lines have. */
  private readonly widths: Set<number>;
  private start = 0;
  private followsLines = true;

  constructor(
    private readonly fields: Fields,
    private readonly options: ReaderOptions,
  ) {
    this.labels = new Labels(fields);
    this.widths = new Set();
    for (let line = 0; line < fields.lineCount; line++) this.widths.add(fields.width(line));
  }

  run(): void {
    const bodies = this.bodies();
    const starts = new Set([0, this.labels.titleEnd]);
    const suited = bodies.filter((body) => this.suitsLines(body));
    if (this.fields.count > LARGE_FILE) {
      // In a large file, a count that matches or thousands of adjacency rows cannot be a coincidence. These common
      // kinds of file are tried first, and a convincing fit ends the search.
      const counted = ['m', 'n'].map((letter) => suited.filter(({ uses }) => uses.includes(letter)));
      for (const kind of [...counted, suited.filter((body) => ADJACENCY.includes(body) && this.widths.size > 3)]) {
        this.searchFrom(kind, []);
        const isWhole = ({ parts }: Candidate): boolean => kind === counted[0] || parts.at(-1)?.layout !== '*_';
        if (this.found.some((found) => found.score > CONVINCING_SCORE && isWhole(found))) return;
      }
    }
    for (this.start of starts) this.searchFrom(suited);
    const isEven = this.widths.size === 1 && this.fields.lineCount > 1 && !this.widths.has(1);
    if (isEven || this.found.some(({ score }) => score > CONVINCING_SCORE)) return;
    // Programs that read number by number accept any line breaks. Only the counts can then confirm a layout.
    this.followsLines = false;
    for (this.start of starts) this.searchFrom(bodies.filter(({ uses }) => uses.length > 0));
  }

  /** A quick filter before matching: some line of the file must have as many fields as the part's edges do. */
  private suitsLines({ items: [rows] }: Part): boolean {
    const scope = rows.kind === 'repeat' ? scopeOf(rows.items) : undefined;
    return !scope?.roles.includes('to') || this.widths.has(scope.width ?? 0);
  }

  /** The parts that hold the edges, as far as the options allow them. */
  private bodies(): Part[] {
    const { format } = this.options;
    const width = this.labels.usualWidth;
    if (format === 'counted' || hasColumnChoices(this.options)) return this.edgeLists(width);
    if (format === 'adjacency') return [...ADJACENCY];
    // These parts match two square matrices in a file that does not state n. The width of the rows is used as n.
    const pairs = MATRICES.filter(({ items }) => items.length > 1).map(({ layout, score, description }) =>
      part(layout.replaceAll('n*', `${width}*`), score, description),
    );
    if (format === 'matrix') return [...MATRICES, ...pairs];
    const isAssignment = ({ items }: Part): boolean => items.length === 1;
    if (format === 'assignment') return TABLEAU_PARTS.filter(isAssignment);
    if (format === 'transport')
      return TABLEAU_PARTS.filter((body) => isAssignment(body) === this.options.nodeTables.length > 0);
    return [...this.edgeLists(width), ...ADJACENCY, ...MATRICES, ...pairs, ...TABLEAU_PARTS];
  }

  private edgeLists(width: number): Part[] {
    const { fields, options } = this;
    const extra = width > 4 && width <= 12 ? [[`from to capacity${' _'.repeat(width - 3)}`, -3] as const] : [];
    const edges = hasColumnChoices(options)
      ? [[chosenEdgeFields(width, options), 0] as const]
      : [...EDGE_FIELDS, ...extra];
    // Some files start each edge with the same word, as DIMACS does.
    const middle = Math.min(fields.lineCount - 1, Math.floor(0.7 * fields.lineCount));
    const [tag, other] = [middle, Math.max(0, middle - 1)].map((line) => fields.text(fields.lineStart(line)));
    const tags = tag === other && /^\p{L}+$/u.test(tag) && !hasColumnChoices(options) ? ['', `"${tag}" `] : [''];
    return tags.flatMap((prefix) =>
      edges.flatMap(([edge, score]) => {
        const description = `edges with the fields ${edge.replaceAll(' ', ', ').replaceAll('_', 'unused').replace('lower', 'lower bound')}`;
        return [`m*(${prefix}${edge})`, `*(${prefix}${edge} /)`].map((text) =>
          part(text, score + Number(prefix !== ''), description),
        );
      }),
    );
  }

  private match(items: readonly Item[], options: MatchOptions): Match | undefined {
    const { labels, start, followsLines } = this;
    const skipWords = (position: number, item?: Item): number => labels.skip(Math.max(position, start), item);
    const result = matchLayout(items, this.fields, {
      ...options,
      unlimited: this.options.unlimited,
      followsLines,
      skipWords,
    });
    return isMatch(result) && hasLikelyShape(result) ? result : undefined;
  }

  /** Matches `parts` after a prefix. Many prefixes end at the same field with the same counts, so results are cached. */
  private matchAfter(from: Prefix, parts: readonly Part[], isPrefix: boolean): Match | undefined {
    const counts = parts.flatMap(({ uses }) => uses.map((letter) => from.counts.get(letter)));
    const all = [...from.parts, ...parts];
    const isRepeated = parts.some((one) =>
      all.some((other) => other !== one && other.states.some((word) => one.states.includes(word))),
    );
    if (isRepeated || counts.includes(undefined)) return undefined;
    const key = `${from.position} ${counts.join()} ${isPrefix} ${parts.map(({ layout }) => layout).join()}`;
    if (!this.matches.has(key))
      this.matches.set(
        key,
        this.match(
          parts.flatMap(({ items }) => items),
          { from, isPrefix, sampleSize: FITTING_SAMPLE },
        ),
      );
    return this.matches.get(key);
  }

  /**
   * Extends each prefix by each of the `next` parts. Keeps the results that fit the file and stop at the end of a line.
   */
  private extended(prefixes: readonly Prefix[], next: readonly Part[]): Prefix[] {
    const { fields } = this;
    return prefixes.flatMap((prefix) =>
      next.flatMap((one) => {
        const match = this.matchAfter(prefix, [one], true);
        const position = match?.spans.at(-1)?.[1] ?? prefix.position;
        const isAtLineEnd = fields.startsLine(position) || !fields.isAmount(position) || !this.followsLines;
        if (!match || !isAtLineEnd || (position === prefix.position && one.items.length > 0)) return [];
        const own = [...match.counts].filter(([letter]) => one.states.includes(letter));
        if (own.some(([, count]) => count === 0)) return [];
        return { parts: [...prefix.parts, one], position, counts: new Map([...prefix.counts, ...own]) };
      }),
    );
  }

  /** `leading` are the lists that may stand between the header and the edges. */
  private searchFrom(bodies: readonly Part[], leading = NODE_PARTS): void {
    const { followsLines } = this;
    this.matches.clear();
    const labelled = this.labels.headerFrom(this.start);
    const top = { parts: [], position: 0, counts: new Map() };
    const headers = this.extended([top], [...(labelled === '' ? [] : [part(labelled, 0)]), ...HEADERS]);
    const lists = followsLines
      ? NODE_PARTS
      : NODE_PARTS.filter(({ layout }) => /^(n\*supply|source sink.*)$/.test(layout));
    const withLists = this.extended(
      headers,
      lists.filter((one) => one.description !== undefined && leading.includes(one)),
    );
    const withSingles = this.extended(
      withLists,
      lists.filter(({ description }) => description === undefined),
    );
    const sentinel = this.sentinel();
    const endings = [[], ...(followsLines ? ENDINGS : []).map((one) => [one]), ...sentinel.map((one) => [one])];
    const trailers = [...endings, ...lists.flatMap((one) => [[one], ...sentinel.map((end) => [one, end])])];
    const fitting = [...headers, ...withLists, ...withSingles].flatMap((prefix) =>
      bodies.flatMap((body) => {
        const end = this.extended([prefix], [body]).at(0)?.position;
        if (end === undefined) return [];
        const fits = (after: readonly Part[]): boolean =>
          isComplete([...prefix.parts, body, ...after], prefix.counts) &&
          this.matchAfter(prefix, [body, ...after], false) !== undefined;
        const tried = end === this.fields.count ? [[]] : trailers;
        return tried.filter(fits).map((after) => [...prefix.parts, body, ...after]);
      }),
    );
    // A count that fits exactly is the strongest evidence that there is.
    const priority = (parts: readonly Part[]): number =>
      priorOf(parts) + 3 * Number(parts.some(({ uses }) => uses.length > 0));
    for (const parts of fitting
      .sort((a, b) => priority(b) - priority(a))
      .slice(0, this.fields.count > LARGE_FILE ? MOST_SCORED.large : MOST_SCORED.small))
      this.score(parts);
  }

  /**
   * Returns a part for the file's end marker, if it has one. Programming contest inputs often end with a line of 0s or
   * -1s.
   */
  private sentinel(): Part[] {
    const { fields } = this;
    const text = fields
      .onLine(fields.lineCount - 1)
      .slice(0, 6)
      .map((field) => fields.text(field))
      .join(' ');
    return /^(0( 0)*|-1( -1)*)$/.test(text) ? [part(`"${text}"`, 0, 'an end mark')] : [];
  }

  private score(parts: readonly Part[]): void {
    const { start } = this;
    const match = this.match(
      parts.flatMap(({ items }) => items),
      { sampleSize: SCORING_SAMPLE },
    );
    if (!match) return;
    const prior = priorOf(parts) - (this.followsLines ? 0 : 3) - (start > 0 ? 0.5 : 0);
    const score = prior + evidenceFor(match, this.options) + this.labels.evidence(match, start);
    if (score > -Infinity) this.found.push({ parts, match, start, score });
  }
}

/**
 * Whether the parts are consistent: each list length in the header is used by a list, and a file with several test
 * cases ends with a part that skips the later cases.
 */
function isComplete(parts: readonly Part[], counts: Prefix['counts']): boolean {
  const isUsed = (letter: string): boolean => parts.some(({ layout }) => layout.includes(`${letter}*`));
  const hasOtherCases = parts.at(-1)?.layout === '*_';
  const isCounted = isUsed('m') || isUsed('n') || isUsed('a');
  if (
    hasOtherCases
      ? !isCounted || parts.length > 3
      : !isCounted && parts.some(({ layout }) => layout.startsWith('*source'))
  )
    return false;
  return (
    ['a', 'b', 'k'].every((letter) => !counts.has(letter) || isUsed(letter)) &&
    ((counts.get('c') ?? 1) === 1 || hasOtherCases)
  );
}

function priorOf(parts: readonly Part[]): number {
  return parts.reduce((total, { score }) => total + score, 0);
}

/** Every candidate that fits the fields, with its score. */
export function searchLayouts(fields: Fields, options: ReaderOptions): Candidate[] {
  if (fields.count === 0) return [];
  const search = new Search(fields, options);
  search.run();
  return search.found;
}
