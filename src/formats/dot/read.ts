import { evaluateText } from '../../language/values';
import { isInfinityWord } from '../../network/amount-text';
import { ReadError, warningAt, wholeLine, type DiagnosticList, type Span } from '../../network/diagnostic';
import { finite, INF, type Amount, type Exact } from '../../network/exact';
import { Refusal } from '../../network/refusal';
import type { Remedy } from '../../network/remedy';
import { quoted } from '../../text/wording';
import { NetworkBuilder } from '../reading/builder';
import { isStandIn, parseCapacity, parseExpression } from '../cells/capacity';
import type { Content } from '../text/content';
import { fixedSource, type FormatReading, type ReaderOptions, type Source } from '../reading/source';
import { isSameValue } from '../table/direction';
import { asAmount, signedAmount } from '../cells/numbers';
import { columnFacts } from '../table/roles';
import { SAMPLE_ROWS } from '../cells/rows';
import type { DotAttributes, DotEdge, DotValue } from './graph';
import { LABELS, writtenCapacity, type WrittenCapacity } from './labels';
import { parseDot } from './parse';

const USED_ATTRIBUTES = [
  'capacity',
  'cap',
  'weight',
  ...LABELS,
  'lower',
  'undirected',
  'dir',
  'style',
  'key',
  'terminal',
  'cost',
];

/** Which side of the slash is the capacity. No flow exceeds its capacity, so the labels show which is which. */
function capacitySide(written: readonly (WrittenCapacity | undefined)[], diagnostics: DiagnosticList): number {
  const pairs = written.filter((entry): entry is WrittenCapacity => entry?.amounts.length === 2);
  const size = (text: string): number => (isInfinityWord(text) ? Infinity : Number(text.replaceAll('_', '')));
  const falling = pairs.find(({ amounts }) => size(amounts[0]) > size(amounts[1]));
  const rising = pairs.find(({ amounts }) => size(amounts[0]) < size(amounts[1]));
  if (!falling) return 1;
  const label = quoted(falling.value.text);
  if (rising) {
    const message = `${label} cannot be flow/capacity, and ${quoted(rising.value.text)} on line ${rising.value.line + 1} cannot be capacity/flow. Give the edges a capacity attribute.`;
    throw new ReadError(falling.value, 'ambiguous-number', message);
  }
  const message = `No flow exceeds its capacity, so labels like ${label} were read with the capacity first.`;
  diagnostics.add(warningAt(falling.value, 'assumed-label', message));
  return 0;
}

class DotReader {
  readonly builder: NetworkBuilder;
  readonly spans: Span[] = [];

  constructor(private readonly options: ReaderOptions) {
    this.builder = new NetworkBuilder(options);
  }

  addEdge(edge: DotEdge, written: WrittenCapacity | undefined, side: number, isInGraph: boolean): void {
    const { builder, options } = this;
    const { tail, head, span, attributes } = edge;
    const text = (name: string): string => attributes.get(name.toLowerCase())?.text ?? '';
    const warn = (code: string, message: string, remedy?: Remedy): void =>
      builder.diagnostics.add({ ...warningAt(span, code, message), remedy });
    if (tail === '' || head === '') throw new Refusal('empty-name', 'A node’s name cannot be empty.');
    if (!written && !isStandIn('', options.unlimited))
      throw new Refusal(
        'missing-capacity',
        'This edge has no capacity. Give it a capacity, label or weight, as in [capacity=5].',
      );
    const isMarked = options.twoWay?.some(({ column, value }) => isSameValue(text(column), value)) === true;
    const isTwoWay = isInGraph || isMarked || options.undirected === true || text('undirected') === 'true';
    if (!isTwoWay && !options.twoWay && /^(none|both|back)$/.test(text('dir'))) {
      const remedy: Remedy = { about: 'two-way', column: 'dir', values: [text('dir')] };
      warn('assumed-direction', 'dir only changes how this edge is drawn, so it was read as written.', remedy);
    }
    if (/invis/.test(text('style')) && !text('capacity'))
      warn(
        'assumed-visible',
        'This edge is invisible, but carries flow like any other. If it is only for layout, give it capacity=0.',
      );
    if (written?.passedOver)
      warn(
        'assumed-label',
        `The weight was read as the capacity, and the label ${quoted(written.passedOver.text)} as a caption.`,
      );
    const capacity = written ? this.amount(written.value, written.amounts[side] ?? written.amounts[0]) : INF;
    const bound = attributes.get((options.lower ?? 'lower').toLowerCase());
    builder.addEdge(tail, head, capacity, span.line, isTwoWay, bound?.text ? asAmount(this.amount(bound)) : undefined);
    this.spans.push(span);
    if (options.cost !== undefined) builder.price(this.costIn(attributes) ?? 0);
  }

  addNode(name: string, attributes: DotAttributes): void {
    const { builder } = this;
    const terminal = attributes.get('terminal');
    if (terminal?.text === 'source' || terminal?.text === 'sink') builder.declare(terminal.text, name, terminal.line);
    const capacity = attributes.get('capacity') ?? attributes.get('cap');
    if (capacity?.text && builder.has(name)) builder.limit(name, asAmount(this.amount(capacity)));
    const cost = this.costIn(attributes);
    if (cost !== undefined) builder.priceNode(name, finite(asAmount(cost)));
    builder.label(name, attributes.get('label')?.text ?? '');
  }

  private costIn(attributes: DotAttributes): Exact | number | undefined {
    const value = this.options.cost === undefined ? undefined : attributes.get(this.options.cost.toLowerCase());
    if (!value?.text) return undefined;
    const expression = value.text.startsWith('(') ? evaluateText(value.text) : undefined;
    return expression && expression !== INF ? expression : signedAmount(value.text, (size) => this.amount(value, size));
  }

  private amount(value: DotValue, written = value.text): Amount | number {
    const text = written.normalize('NFKC').trim();
    if (isStandIn(text, this.options.unlimited)) return INF;
    if (/^\d{1,15}$/.test(text)) return Number(text);
    try {
      return text.startsWith('(') ? parseExpression(text) : parseCapacity(text);
    } catch (error) {
      throw error instanceof Refusal ? new ReadError(value, error.code, error.message, error.remedy) : error;
    }
  }
}

function readDot(content: Content, options: ReaderOptions): FormatReading {
  const chosen = [
    options.capacity,
    options.lower,
    options.cost,
    ...(options.twoWay ?? []).map(({ column }) => column),
  ].flatMap((name) => name?.toLowerCase() ?? []);
  const wanted = new Set([...USED_ATTRIBUTES, ...chosen]);
  const { edges, nodes, isDirected } = parseDot(content.plainText, (name) => wanted.has(name));
  const reader = new DotReader(options);
  const { builder, spans } = reader;
  const { diagnostics } = builder;
  const absent = chosen.find((name) => !edges.some(({ attributes }) => attributes.has(name)));
  if (absent !== undefined) throw new Refusal('ambiguous-columns', `No edge has an attribute ${quoted(absent)}.`);
  const priced = options.cost === undefined ? edges.find(({ attributes }) => attributes.get('cost')?.text) : undefined;
  if (priced)
    diagnostics.warn(priced.span.line, 'assumed-columns', '“cost” looks like a cost, and was not used.', {
      about: 'cost',
      column: 'cost',
    });
  const written = edges.map(({ attributes }) => writtenCapacity(attributes, options.capacity?.toLowerCase()));
  const side = capacitySide(written, diagnostics);
  for (let i = 0; i < edges.length && !diagnostics.isFull; i++)
    diagnostics.attempt(edges[i].span, () => reader.addEdge(edges[i], written[i], side, !isDirected));
  for (const [name, { attributes }] of nodes) diagnostics.attempt(0, () => reader.addNode(name, attributes));
  const edge = (id: number): Span => spans[id] ?? wholeLine(0);
  const sample = edges
    .slice(0, SAMPLE_ROWS)
    .map(({ attributes }) => [...wanted].map((name) => attributes.get(name)?.text));
  const columns = columnFacts([...wanted], sample).filter(({ values }) => values.length > 0);
  return builder.finish({
    unused: [],
    keepsIds: true,
    locator: { edge, end: edge },
    facts: { columns, hasFixedEnds: true },
  });
}

export function dotSource(content: Content): Source {
  return fixedSource((options) => readDot(content, options));
}
