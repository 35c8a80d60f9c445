import { ALGORITHM_NAMES, ALGORITHMS } from '../../network/algorithms';
import { labelText } from '../../network/amount-text';
import type { Span } from '../../network/diagnostic';
import { nodeName } from '../../network/network';
import { ANY_HELP } from '../../network/send';
import { SHARE_RULES } from '../../network/sharing';
import { TERMINALS, terminalsOf } from '../../network/terminals';
import type { FlowDocument } from '../read-flow';
import { nameText } from '../scanner';
import { KEYWORDS } from '../syntax';
import type { Position } from './symbols';

interface Snippet {
  /** The word that the user types to find the snippet. */
  readonly text: string;
  readonly detail: string;
  /** The text to insert, in VS Code's snippet syntax. */
  readonly body: string;
}

export const SNIPPETS: readonly Snippet[] = [
  {
    text: 'network',
    detail: 'A source, a sink and a path between them',
    body: 'source ${1:s}\nsink ${2:t}\n\n${1:s} -> ${3:a} ${4:10}\n${3:a} -> ${2:t} ${5:5}',
  },
  { text: 'edge', detail: 'A directed edge', body: '${1:s} -> ${2:t} ${3:10}' },
  { text: 'undirected', detail: 'An edge that carries flow either way', body: '${1:s} -- ${2:t} ${3:10}' },
  { text: 'bounded', detail: 'An edge that must carry a minimum', body: '${1:s} -> ${2:t} ${3:2}..${4:10}' },
  { text: 'let', detail: 'A named value', body: 'let ${1:M} = ${2:1000}' },
  {
    text: 'repeat',
    detail: 'Augment along the same paths again and again',
    body: 'repeat ${1:1} {\n  path ${2:s t}\n}',
  },
];

export interface Completion {
  readonly kind: 'node' | 'value' | 'keyword' | 'algorithm' | 'snippet';
  readonly text: string;
  readonly detail?: string;
  /** What a snippet inserts in place of `text`. */
  readonly body?: string;
}

export interface Completions {
  /** The text that a chosen item replaces. */
  readonly span: Span;
  readonly items: readonly Completion[];
  /** Set when there were too many to list, so that the editor asks again as the word grows. */
  readonly isIncomplete: boolean;
}

const MOST_ITEMS = 300;
/** In these patterns a name is any run without spaces, because quoted names are first replaced with underscores. */
const AFTER_NODE = /^ *node +[^ ]+ +/i;
const AFTER_EDGE = /^ *[^ ]+? *(?:->|--|→) *[^ :]+(?: +|:)/;

function nodes({ network, lines }: FlowDocument, span: Span): Completion[] {
  const typed = lines.at(span.line).code.slice(span.start, span.end).replaceAll('"', '').toLowerCase();
  const items: Completion[] = [];
  // The half-typed word has been read as a node too, so only nodes that appear on other lines are offered.
  const elsewhere = new Uint8Array(network.names.length);
  network.edgeLine.forEach((line, edge) => {
    if (line !== span.line) elsewhere[network.tail[edge]] = elsewhere[network.head[edge]] = 1;
  });
  const isFiltered = network.names.length > MOST_ITEMS;
  for (let node = 0; node < network.names.length && items.length <= MOST_ITEMS; node++) {
    const name = nodeName(network, node);
    if (!elsewhere[node] || (isFiltered && !name.toLowerCase().includes(typed))) continue;
    const detail = TERMINALS.find((terminal) => terminalsOf(network, terminal).includes(node));
    items.push({ kind: 'node', text: nameText(name), detail });
  }
  return items;
}

function values({ definitions }: FlowDocument, line: number): Completion[] {
  const defined = [...definitions.values()].filter(({ name }) => name.line < line).slice(-MOST_ITEMS);
  return [
    ...defined.map(({ name, value }): Completion => ({
      kind: 'value',
      text: name.text,
      detail: value && labelText(value),
    })),
    { kind: 'keyword', text: 'inf', detail: 'No limit' },
    { kind: 'keyword', text: 'sqrt', detail: 'An exact square root' },
  ];
}

export function completions(document: FlowDocument, { line, column }: Position): Completions {
  const { code } = document.lines.at(line);
  const before = code.slice(0, Math.min(column, 2000)).replace(/"(?:[^"\\]|\\.)*("|\\?$)/g, (name, close: string) => {
    return close === '"' ? '_'.repeat(name.length) : `"${'_'.repeat(name.length - 1)}`;
  });
  const wordSpan = (word: RegExp): Span => ({ line, start: before.search(word), end: column });
  const result = (span: Span, items: Completion[]): Completions => {
    return {
      span,
      items,
      isIncomplete: items.some(({ kind }) => kind === 'node') && document.network.names.length > MOST_ITEMS,
    };
  };
  if (column > before.length) return result({ line, start: column, end: column }, []);

  if (
    AFTER_EDGE.test(before) ||
    AFTER_NODE.test(before) ||
    /^ *(let .*=|(expect|repeat|send) +(?!->|--|→))/i.test(before)
  ) {
    const span = wordSpan(/[\p{L}\p{N}_]*$/u);
    if (/^\d/.test(before.slice(span.start))) return result(span, []);
    const at: Completion[] = AFTER_NODE.test(before)
      ? [{ kind: 'keyword', text: 'at', detail: 'Where to draw it' }]
      : [];
    const leading = before.slice(0, span.start);
    const takesCost =
      /^ *expect +$/i.test(leading) ||
      AFTER_NODE.test(leading) ||
      (/^[^(]*[^ ] +$/.test(leading.replace(AFTER_EDGE, '').replace(/\(.*\)/, '_')) && AFTER_EDGE.test(leading));
    const cost: Completion[] =
      takesCost && !/ cost /i.test(leading)
        ? [{ kind: 'keyword', text: 'cost', detail: 'The cost of one unit of flow' }]
        : [];
    const any: Completion[] =
      /^ *send +$/i.test(leading) && !document.definitions.has('any')
        ? [{ kind: 'keyword', text: 'any', detail: ANY_HELP }]
        : [];
    return result(span, [...any, ...values(document, line), ...cost, ...at]);
  }
  let span = wordSpan(/(?:"_*|(?:(?!--)[^ ,:>→"])*)$/);
  if (before[span.start] === '-' && before[span.start - 1] === '-') span = { ...span, start: span.start + 1 };
  if (before[span.start] === '"' && code[column] === '"') span = { ...span, end: column + 1 };
  const context = before.slice(0, span.start);
  if (/^ *algorithm +$/i.test(context)) {
    return result(
      span,
      ALGORITHM_NAMES.map((text) => ({ kind: 'algorithm', text, detail: ALGORITHMS[text].summary })),
    );
  }
  if (/^ *share +$/i.test(context)) {
    return result(
      span,
      Object.entries(SHARE_RULES).map(([text, detail]) => ({ kind: 'keyword', text, detail })),
    );
  }
  if (context.trim() === '') {
    const keywords = Object.entries(KEYWORDS).map(([text, detail]): Completion => ({ kind: 'keyword', text, detail }));
    // A snippet is a whole statement, so it fits only on a line that has nothing else.
    const snippets = code.slice(span.end).trim() === '' ? SNIPPETS : [];
    return result(span, [
      ...nodes(document, span),
      ...keywords,
      ...snippets.map((snippet): Completion => ({ kind: 'snippet', ...snippet })),
    ]);
  }
  return result(span, /^ *(source|sink|node|path) |(->|--|→) *$/i.test(context) ? nodes(document, span) : []);
}
