// Converts DOT edges to the edges of an AttributeGraph. A DOT edge can have its capacity in a `capacity` attribute, in
// a label or in its weight. It is moved to the attribute `capacity`, and each other number in a label becomes an
// attribute too.
import { evaluateText } from '../../language/values';
import { amountText, isInfinityWord } from '../../network/amount-text';
import { DiagnosticList, ReadError, warningAt, type Span } from '../../network/diagnostic';
import type { DiagnosticCode } from '../../network/diagnostic-codes';
import { Refusal } from '../../network/refusal';
import type { Remedy } from '../../network/remedy';
import { quoted } from '../../text/wording';
import { isStandIn, parseCapacity } from '../cells/capacity';
import { isNumeric } from '../cells/numbers';
import { commonUnit } from '../cells/units';
import type { GraphEdge } from '../graphs/attribute-graph';
import { addAttribute, type Attributes } from '../graphs/attributes';
import type { ReaderOptions } from '../reading/source';
import { isDrawingAttribute } from './drawing';
import type { DotAttributes, DotEdge, DotValue } from './graph';
import { parseLabel, plainLabel, type Label } from './labels';

export const LABELS = ['label', 'xlabel', 'headlabel', 'taillabel'];

interface WrittenLabel extends Label {
  readonly name: string;
  readonly value: DotValue;
}

interface LabelledEdge {
  readonly labels: readonly WrittenLabel[];
  /** The attribute that holds the capacity. */
  readonly place?: string;
  /** The attributes that the edge ends up with, once they have been worked out. */
  attributes?: Attributes;
}

/**
 * A cache key for an edge that has exactly one attribute besides its drawing attributes. Undefined for any other edge.
 */
function loneAttribute(attributes: DotAttributes): string | undefined {
  let key: string | undefined;
  for (const [name, { text }] of attributes) {
    if (isDrawingAttribute(name)) continue;
    if (key !== undefined) return undefined;
    key = `${name}=${text}`;
  }
  return key;
}

function labelsOf(attributes: DotAttributes): WrittenLabel[] {
  return LABELS.flatMap((name) => {
    const value = attributes.get(name);
    if (!value?.text.trim()) return [];
    const { amounts, unit, cost, others } = parseLabel(plainLabel(value.text));
    return { amounts, unit, cost, others, name, value };
  });
}

/** An amount in parentheses is an exact expression. Returns its value as text, and any other text as it is. */
export function evaluated(text: string): string {
  const amount = text.startsWith('(') ? evaluateText(text) : undefined;
  return amount ? amountText(amount) : text;
}

/**
 * Returns the index, 0 or 1, of the capacity in labels such as `3/7`. A flow never exceeds its capacity, so the
 * capacity is on the side with the larger numbers.
 */
function capacitySide(labels: readonly WrittenLabel[], diagnostics: DiagnosticList): number {
  const pairs = labels.filter(({ amounts }) => amounts.length === 2);
  const size = (text: string): number => (isInfinityWord(text) ? Infinity : Number(text.replaceAll('_', '')));
  const falling = pairs.find(({ amounts }) => size(amounts[0]) > size(amounts[1]));
  const rising = pairs.find(({ amounts }) => size(amounts[0]) < size(amounts[1]));
  if (!falling) return 1;
  const label = quoted(falling.value.text);
  if (rising) {
    const message = `${label} cannot be flow/capacity, and ${quoted(rising.value.text)} on line ${rising.value.line + 1} cannot be capacity/flow. Give the edges a capacity attribute.`;
    throw new ReadError(falling.value, 'ambiguous-number', message, undefined, [falling.value.text]);
  }
  const message = `No flow exceeds its capacity, so labels like ${label} were read with the capacity first.`;
  diagnostics.add(warningAt(falling.value, 'assumed-label', message));
  return 0;
}

export class DotEdges {
  readonly edges: GraphEdge[] = [];
  readonly diagnostics = new DiagnosticList();
  /** Whether any edge has a capacity in one of the places where DOT files usually keep it. */
  readonly hasCapacities: boolean;
  /** Whether a label that holds a capacity also says what the edge costs. */
  readonly hasPricedLabels: boolean;
  /** The attributes that the user has given a role, in lower case. */
  private readonly chosen: readonly string[];
  private readonly side: number;
  private readonly convertsUnits: boolean;

  constructor(
    edges: readonly DotEdge[],
    isDirected: boolean,
    private readonly options: ReaderOptions,
  ) {
    const { capacity, lower, cost, twoWay = [] } = options;
    this.chosen = [capacity, lower, cost, ...twoWay.map(({ column }) => column)].flatMap(
      (name) => name?.toLowerCase() ?? [],
    );
    const hasChoices = this.chosen.length > 0 || options.ignore !== undefined;
    // Most edges have one attribute, often with the same value. Such edges share one parsed result, to save time and
    // memory.
    const shared = new Map<string | undefined, LabelledEdge>();
    const labelled: LabelledEdge[] = [];
    const readings = edges.map(({ attributes }): LabelledEdge => {
      const key = hasChoices ? undefined : loneAttribute(attributes);
      const known = shared.get(key);
      if (known) return known;
      const labels = labelsOf(attributes);
      const reading = { labels, place: this.placeOfCapacity(attributes, labels) };
      if (key !== undefined) shared.set(key, reading);
      labelled.push(reading);
      return reading;
    });
    const holders = labelled.flatMap(({ labels, place }) => labels.filter(({ name }) => name === place));
    const units = [...new Set(holders.flatMap(({ unit }) => unit ?? []))];
    this.hasCapacities = labelled.some(({ place }) => place !== undefined);
    this.hasPricedLabels = holders.some((label) => label.cost !== undefined);
    this.side = capacitySide(holders, this.diagnostics);
    this.convertsUnits = units.length > 1 && commonUnit(units) !== undefined;
    for (let i = 0; i < edges.length && !this.diagnostics.isFull; i++)
      this.diagnostics.attempt(edges[i].span, () => this.add(edges[i], readings[i], isDirected));
  }

  private add(edge: DotEdge, reading: LabelledEdge, isDirected: boolean): void {
    const { tail, head, span } = edge;
    if (tail === '' || head === '') throw new Refusal('empty-name', 'A node’s name cannot be empty.');
    const attributes = (reading.attributes ??= this.attributesOf(edge, reading));
    const isTwoWay = !isDirected || edge.attributes.get('undirected')?.text === 'true';
    this.warnOfDrawing(edge, isTwoWay);
    this.edges.push({ from: tail, to: head, line: span.line, isTwoWay, attributes });
  }

  /**
   * Finds the attribute that holds an edge's capacity. A label that only begins like a number is also chosen, so that
   * it is reported as an error instead of being ignored.
   */
  private placeOfCapacity(attributes: DotAttributes, all: readonly WrittenLabel[]): string | undefined {
    const { capacity, cost, lower, ignore = [] } = this.options;
    if (capacity !== undefined) return all.find(({ name }) => name === capacity.toLowerCase())?.name;
    const isFree = (name: string): boolean =>
      Boolean(attributes.get(name)?.text.trim()) &&
      ![cost, lower, ...ignore].some((taken) => taken?.toLowerCase() === name);
    const labels = all.filter(({ name, amounts, cost: price }) => isFree(name) && (amounts.length > 0 || !price));
    const numbered =
      labels.find(({ amounts }) => amounts.length > 0) ??
      labels.find(({ value }) => /^[(-]?\.?\d/.test(plainLabel(value.text)));
    const isNoLimit = ({ value }: WrittenLabel): boolean => isStandIn(value.text, this.options.unlimited);
    return (
      ['capacity', 'cap'].find(isFree) ?? numbered?.name ?? ['weight'].find(isFree) ?? labels.find(isNoLimit)?.name
    );
  }

  private attributesOf(edge: DotEdge, { labels, place }: LabelledEdge): Attributes {
    const { options } = this;
    const attributes = new Map<string, string>();
    for (const [name, { text }] of edge.attributes) {
      const isSetAside = isDrawingAttribute(name) || name === 'undirected';
      if (!isSetAside || this.chosen.includes(name)) attributes.set(name, evaluated(text.normalize('NFKC').trim()));
    }
    const written = place === undefined ? undefined : edge.attributes.get(place);
    const label = labels.find(({ name }) => name === place);
    if (place !== undefined && written) {
      const name = options.capacity === undefined ? 'capacity' : place;
      if (name !== place) attributes.delete(place);
      attributes.set(name, this.capacityIn(written, label));
    } else if (this.hasCapacities && options.defaultCapacity === undefined && !isStandIn('', options.unlimited)) {
      const message = 'This edge has no capacity. Give it a capacity, label or weight, as in [capacity=5].';
      throw new Refusal('missing-capacity', message, { about: 'defaultCapacity' });
    }
    for (const other of labels) this.addNumbersOf(other, other === label, attributes);
    const caption = labels.find(({ value, cost }) => cost === undefined && /\d/.test(value.text));
    if (place === 'weight' && caption && !this.chosen.includes(caption.name))
      this.warn(
        edge.span,
        'assumed-label',
        `The weight was read as the capacity, and the label ${quoted(caption.value.text)} as a caption.`,
      );
    return attributes;
  }

  /**
   * Extracts the capacity's text. Throws a ReadError for a text such as `3/10/2`, which the more lenient parser for
   * table cells could misread as a number.
   */
  private capacityIn(value: DotValue, label?: Label): string {
    const { decimal, unlimited } = this.options;
    const written = label?.amounts[this.side] ?? label?.amounts[0] ?? plainLabel(value.text);
    const text = evaluated(written);
    if (/^\d+$/.test(text) || text !== written || isStandIn(text, unlimited)) return this.withUnit(text, label);
    if (text.includes(',') && isNumeric(text)) {
      if (decimal) return text;
      const message = `The comma in ${quoted(text)} could be a decimal mark, or separate two numbers. Write a point, or a space after the comma.`;
      throw new ReadError(value, 'ambiguous-number', message, { about: 'decimal' }, [text]);
    }
    try {
      parseCapacity(text);
    } catch (error) {
      throw error instanceof Refusal ? new ReadError(value, error.code, error.message, error.remedy, [text]) : error;
    }
    return this.withUnit(text, label);
  }

  private withUnit(number: string, label?: Label): string {
    return this.convertsUnits && label?.unit ? `${number} ${label.unit}` : number;
  }

  /**
   * Stores a label's numbers as attributes named `label`, `flow`, `cost`, `label 2` and so on. A number is skipped if
   * it only repeats an existing attribute.
   */
  private addNumbersOf(label: WrittenLabel, holdsCapacity: boolean, attributes: Map<string, string>): void {
    const { name, amounts, cost, others } = label;
    const side = amounts.length === 2 ? this.side : 0;
    const main = evaluated(amounts[side] ?? cost ?? '');
    const isChosen = this.chosen.includes(name);
    if (!holdsCapacity) {
      // In a result that Max Flow exported as DOT, the label repeats the attributes, and the flow is not part of the
      // network.
      const isResult = attributes.has('capacity') && attributes.has('flow') && label.value.text.includes('/');
      if (isResult) attributes.delete('flow');
      const isRepeat = amounts.length === 0 || main === attributes.get('capacity') || isResult;
      if (isChosen || !isRepeat) attributes.set(name, main || label.value.text);
      else attributes.delete(name);
      if (isResult || (isChosen && amounts.length === 0)) return;
    }
    const known = holdsCapacity ? [] : [attributes.get('cost'), attributes.get('weight'), attributes.get('lower')];
    if (cost !== undefined && cost !== attributes.get('cost')) addAttribute(attributes, 'cost', cost);
    if (amounts.length === 2 && side === 1 && Number(amounts[0]) !== 0) addAttribute(attributes, 'flow', amounts[0]);
    const rest = amounts.length === 2 && side === 0 ? [amounts[1], ...others] : others;
    for (const [i, number] of rest.entries()) if (!known.includes(number)) attributes.set(`${name} ${i + 2}`, number);
  }

  private warnOfDrawing({ span, attributes }: DotEdge, isTwoWay: boolean): void {
    const { twoWay, undirected } = this.options;
    const text = (name: string): string => attributes.get(name)?.text ?? '';
    if (!isTwoWay && !twoWay && undirected !== true && /^(none|both|back)$/.test(text('dir'))) {
      const remedy: Remedy = { about: 'two-way', column: 'dir', values: [text('dir')] };
      this.warn(
        span,
        'assumed-direction',
        'dir only changes how this edge is drawn, so it was read as written.',
        remedy,
      );
    }
    if (/invis/.test(text('style')) && !text('capacity'))
      this.warn(
        span,
        'assumed-visible',
        'This edge is invisible, but carries flow like any other. If it is only for layout, give it capacity=0.',
      );
  }

  private warn(span: Span, code: DiagnosticCode, message: string, remedy?: Remedy): void {
    this.diagnostics.add({ ...warningAt(span, code, message), remedy });
  }
}
