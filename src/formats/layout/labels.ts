// Handles the words between the numbers of a custom file, such as a title or the label in `Nodes: 5`. The guesser skips
// them, quotes them in the layout that it finds, and uses known keywords as evidence of what follows.
import { isCapacityHeading, isCost, wordsOf } from '../cells/headings';
import { isNoRoute } from '../matrix/entries';
import { supplyOrDemand } from '../nodes/headings';
import type { Fields } from './fields';
import type { Match } from './match';
import { hasRole, NAME_ROLES, type Item } from './syntax';

type Keyword = 'nodes' | 'edges' | 'source' | 'sink' | 'send' | 'supply' | 'demand' | 'capacity' | 'cost';

const KEYWORDS: Readonly<Partial<Record<Keyword, RegExp>>> = {
  source: /^(s|(source|src|start)(node|vertex)?|sources|origins|suppliers|quelle|fuente|origem|исток)$/,
  sink: /^(t|(sink|target|dest|destination|end|terminal)(node|vertex)?|sinks|destinations|consumers|senke|sumidero|destino|сток)$/,
  nodes: /^(n|v|(num|numberof)?(nodes?|vertex|vertices|vertexes)(count)?|knoten|nodos|sommets)$/,
  edges: /^(m|e|(num|numberof)?(edges?|arcs?|links)(count)?|kanten|aristas|arestas|arcos)$/,
  send: /^(flow|amount|send|quantity)$/,
};

/** For each keyword, the counts and roles that it can be a label for. */
const MEANINGS: Readonly<Record<Keyword, readonly string[]>> = {
  nodes: ['n', 'node', 'supply'],
  edges: ['m', 'to', 'capacity'],
  source: ['source', 'a', 'supply'],
  sink: ['sink', 'b', 'demand'],
  send: ['send'],
  supply: ['supply', 'a', 'k', 'send'],
  demand: ['demand', 'b', 'send'],
  capacity: ['capacity', 'supply'],
  cost: ['cost'],
};
/** The item for a keyword that has a single value after it. */
const HEADER_ITEMS: Readonly<Partial<Record<Keyword, string>>> = {
  nodes: 'n',
  edges: 'm',
  source: 'source',
  sink: 'sink',
  send: 'send',
};

const SAMPLE_LINES = 200;
const MOST_LINES = 12;
const MOST_WORDS = 200;

export function keywordsIn(text: string): Keyword[] {
  return wordsOf(text).flatMap((word): Keyword[] => {
    const known =
      (Object.keys(KEYWORDS) as Keyword[]).find((keyword) => KEYWORDS[keyword]?.test(word)) ?? supplyOrDemand(word);
    if (known) return [known];
    if (isCost(word)) return ['cost'];
    return word !== 'weight' && isCapacityHeading(word) ? ['capacity'] : [];
  });
}

/** The roles and the counts in an item. */
function meaningsOf(item: Item): string[] {
  if (item.kind === 'repeat') return item.items.flatMap(meaningsOf);
  if (item.kind === 'role') return [item.role];
  return item.kind === 'count' ? [item.letter] : [];
}

function firstField(item: Item): Item {
  return item.kind === 'repeat' ? firstField(item.items[0]) : item;
}

export class Labels {
  /** The number of fields on most lines. */
  readonly usualWidth: number;
  /** The words that name nodes. */
  private readonly names = new Set<string>();
  private readonly keywords = new Map<string, Keyword[]>();

  constructor(private readonly fields: Fields) {
    const lines = Array.from({ length: Math.min(fields.lineCount, SAMPLE_LINES) }, (_, line) => line);
    const rows = lines.filter((line) => fields.width(line) > 1 && !this.startsWithKeyword(line));
    const widths = rows.map((line) => fields.width(line));
    const share = (width: number): number => widths.filter((other) => other === width).length;
    this.usualWidth = [...new Set(widths)].sort((a, b) => share(b) - share(a) || b - a)[0] ?? 0;
    const edges = rows.filter((line) => fields.isAmount(fields.lineEnd(line) - 1) || this.usualWidth === 2);
    // Any words above the first line that holds only numbers are a title, and not node names.
    const firstCounts = lines
      .slice(0, MOST_LINES)
      .find((line) => fields.onLine(line).every((field) => fields.isAmount(field)));
    const body = edges.filter((line) => line > (firstCounts ?? -1));
    // If most lines hold a single number, the few two-field lines are labelled values, so their words are not node
    // names.
    if (this.usualWidth === 2 && 2 * rows.length < lines.length) return;
    for (const line of body.length > 1 ? body : edges)
      for (const field of fields.onLine(line).slice(0, 50))
        if (!fields.isAmount(field)) this.names.add(fields.text(field));
  }

  /**
   * The first field after the title, which ends at the first line that starts with a keyword or has only numbers. It is
   * 0 if there is no such line near the top.
   */
  get titleEnd(): number {
    const { fields } = this;
    for (let line = 0; line < Math.min(fields.lineCount, MOST_LINES); line++)
      if (this.startsWithKeyword(line) || fields.onLine(line).every((field) => fields.isAmount(field)))
        return fields.lineStart(line);
    return 0;
  }

  /** The layout of lines such as `nodes 5` and `source: a`, in whatever order the file has them from `start` on. */
  headerFrom(start: number): string {
    const { fields } = this;
    const items: string[] = [];
    for (let field = start, item: string | undefined; field < Math.min(fields.count, start + MOST_WORDS); field++) {
      const isValue =
        fields.isAmount(field) ||
        (item !== undefined && !fields.startsLine(field) && this.names.has(fields.text(field)));
      if (!isValue) {
        const own = HEADER_ITEMS[this.keywordsOf(field, field + 1)[0]];
        item = fields.startsLine(field) ? own : (item ?? own);
        continue;
      }
      const isAlone = fields.startsLine(field + 1) || !fields.isAmount(field + 1);
      if (item === undefined || items.includes(item) || !isAlone) break;
      items.push(item);
      item = undefined;
    }
    return items.join(' ');
  }

  /** The first field from `start` on that is not a label for `item`. */
  skip(start: number, item?: Item): number {
    const { fields } = this;
    const first = item && firstField(item);
    const role = first?.kind === 'role' ? first.role : undefined;
    if (item?.kind === 'repeat' && first?.kind === 'skip') return start;
    // If the repeat's rows start with a name or a tag, a word here belongs to the first row and must not be skipped.
    // Only a whole line of words is then a label.
    const startsRows = item?.kind === 'repeat' && (first?.kind === 'text' || NAME_ROLES.some((name) => name === role));
    let field = start;
    while (field < Math.min(fields.count, start + MOST_WORDS) && !fields.isAmount(field)) {
      const text = fields.text(field);
      const line = fields.lineOf(field);
      const isKeyword = fields.startsLine(field) && this.startsWithKeyword(line);
      if (this.isCaption(field) && (!isKeyword || startsRows || role === undefined)) field = fields.lineEnd(line);
      else if (startsRows || /\d/.test(text) || ((role === 'cost' || role === 'capacity') && isNoRoute(text))) break;
      else if (this.names.has(text) && !isKeyword) break;
      else field++;
    }
    return field;
  }

  /** Scores how well the keywords in the file agree with the items that follow them. */
  evidence({ items, spans }: Match, start: number): number {
    const { fields } = this;
    let score = 0;
    spans.forEach(([first], index) => {
      let from = index === 0 ? start : spans[index - 1][1];
      // Words at the end of a line of numbers describe those numbers, and not the next item.
      if (from < first && !fields.startsLine(from) && fields.lineOf(from) < fields.lineOf(first))
        from = fields.lineEnd(fields.lineOf(from));
      if (from >= first) return;
      const isOnOwnLine = fields.startsLine(first);
      const keywords = this.keywordsOf(Math.max(from, fields.lineStart(fields.lineOf(first - 1))), first);
      const meanings = meaningsOf(items[index]);
      if (keywords.some((keyword) => MEANINGS[keyword].some((meaning) => meanings.includes(meaning)))) score += 3;
      // A title may mention anything, so only a short label can contradict.
      else if (
        keywords.length > 0 &&
        (!isOnOwnLine || fields.width(fields.lineOf(first - 1)) <= 2) &&
        (index > 0 || !isOnOwnLine)
      )
        score -= 6;
      const order = (words: readonly string[]): string =>
        words.filter((word) => word === 'capacity' || word === 'cost').join();
      if (hasRole([items[index]], 'to') && order(keywords) !== '')
        score += order(keywords) === order(meanings) ? 2 : -2;
    });
    return score;
  }

  /** Whether the line has only words from `start` on, and they are not the names of terminals. */
  private isCaption(start: number): boolean {
    const { fields } = this;
    const end = Math.min(fields.lineEnd(fields.lineOf(start)), start + MOST_WORDS);
    const rest = Array.from({ length: end - start }, (_, i) => start + i);
    const hasName = rest.some((field) => this.names.has(fields.text(field)));
    return rest.every((field) => !fields.isAmount(field)) && (rest.length > 2 || !hasName);
  }

  private keywordsOf(start: number, end: number): Keyword[] {
    const text = Array.from({ length: end - start }, (_, i) => this.fields.text(start + i)).join(' ');
    const keywords = this.keywords.get(text) ?? keywordsIn(text);
    this.keywords.set(text, keywords);
    return keywords;
  }

  /** Whether the line is a label with its values, such as `source 1` or `Supply: 30 25`, and not an edge such as `s 1 5`. */
  private startsWithKeyword(line: number): boolean {
    const { fields } = this;
    const [start, width] = [fields.lineStart(line), fields.width(line)];
    const firstNumber = fields
      .onLine(line)
      .slice(0, 5)
      .find((field) => fields.isAmount(field));
    // `v2` is a node's name, although v alone would stand for the nodes.
    if (firstNumber === start || /^\p{L}\d/u.test(fields.text(start))) return false;
    const keywords = this.keywordsOf(start, firstNumber ?? start + 1);
    if (firstNumber === undefined) return width === 2 && keywords.length > 0 && fields.text(start).length > 1;
    const isTerminal = (keyword: Keyword): boolean => keyword === 'source' || keyword === 'sink';
    const isEdgeLike =
      fields.text(start).length === 1 || keywords.some(isTerminal) || (firstNumber === start + 2 && width === 3);
    const isPaired =
      width === 2 ||
      /^[:=]$|:$/.test(fields.text(firstNumber - 1)) ||
      (width % 2 === 0 && firstNumber === start + 1 && !fields.isAmount(start + 2));
    return keywords.length > 0 && (!isEdgeLike || isPaired);
  }
}
