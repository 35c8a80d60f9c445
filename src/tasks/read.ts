import { detectFormat } from '../formats/detect';
import { FORMATS } from '../formats/formats';
import type { NodeTable } from '../formats/nodes/table';
import type { FormatName, Input, ReadOptions } from '../formats/reading/input';
import {
  readSource,
  unreadable,
  type FormatReading,
  type OtherReading,
  type ReaderOptions,
  type Source,
} from '../formats/reading/source';
import { unknownLayout } from '../formats/reading/unknown-layout';
import { Content } from '../formats/text/content';
import { evaluateText } from '../language/values';
import { parseDecimal } from '../network/amount-text';
import { hasCosts, twoWayCostErrors } from '../network/costs';
import { errorAt, inFileOrder, isError, refusalAt, wholeLine, type Diagnostic } from '../network/diagnostic';
import { INF, sign, type Exact } from '../network/exact';
import { isUndirected } from '../network/network';
import { Refusal } from '../network/refusal';
import { checkShareRule } from '../network/sharing';
import { readingText } from '../presentation/sentences/reading';
import { quoted } from '../text/wording';
import { otherReadingsOf } from './other-readings';
import { pastedFormatError } from './pasted';

export interface FileReading extends FormatReading {
  readonly format?: FormatName;
  /** How the file was read, in a line. Absent for `.flow` text, and for a file with errors. */
  readonly readAs?: string;
  /** True when options made the network differ from the file's own. */
  readonly isAltered?: boolean;
  /** True when the network's costs are the file's profits, negated. */
  readonly isProfit?: boolean;
  /** The other readings that fit the file, likeliest first. Each has been checked. */
  readonly otherReadings?: readonly OtherReading[];
}

/** Undefined unless the text is a finite amount, 0 or more. */
export function amountToSend(text: string): Exact | undefined {
  const amount = parseDecimal(text) ?? evaluateText(text);
  return amount && amount !== INF && sign(amount) >= 0 ? amount : undefined;
}

function withAmountToSend(options: ReaderOptions): ReaderOptions {
  if (options.send === undefined) return options;
  const amount = amountToSend(options.send);
  if (amount) return { ...options, amountToSend: amount };
  throw new Refusal('bad-send', `${quoted(options.send)} is not an amount to send. Give a finite number, 0 or more.`);
}

/** An option that the format has no use for is an error, since leaving it out would give another network than was meant. */
function unusableOption(
  format: FormatName,
  { facts, network }: FormatReading,
  options: ReaderOptions,
): string | undefined {
  if (!facts?.columns && (options.twoWay?.length || (options.lower ?? options.cost ?? options.capacity) !== undefined))
    return 'A column was named, but this file has no columns or attributes.';
  if (options.sheet !== undefined && !facts?.sheets) return 'A sheet was named, but this file is not a workbook.';
  if (options.layout !== undefined && facts?.layout === undefined)
    return 'A layout was given, but this format defines its own fields.';
  if (options.profit && !hasCosts(network)) return 'The costs were said to be profits, but no costs were read.';
  if (format !== 'flow') return undefined;
  if (options.nodeTables.length > 0 || (options.supply ?? options.demand) !== undefined)
    return 'Tables of nodes do not go with .flow text, which has node lines for that.';
  if (options.defaultCapacity !== undefined) return '.flow text has no default capacity. Give each edge its own.';
  return options.unlimited?.length ? '.flow text has no stand-in for no limit. Write inf.' : undefined;
}

/** The errors that come from the options and the file together. */
function optionErrors(format: FormatName, reading: FormatReading, options: ReaderOptions): Diagnostic[] {
  const { network, locator, diagnostics } = reading;
  const errors = twoWayCostErrors(network, locator);
  const bounded = [...network.lower.keys()].find((edge) => isUndirected(network, edge));
  if (bounded !== undefined) {
    const message = 'An edge with a lower bound cannot be read as undirected.';
    errors.push(errorAt(locator.edge(bounded), 'bad-lower-bound', message));
  }
  const misuse = diagnostics.some(isError) ? undefined : unusableOption(format, reading, options);
  return misuse ? [...errors, errorAt(wholeLine(0), 'unusable-option', misuse)] : errors;
}

/** A file that can be read several times with different options, and that is decoded and parsed only once. */
class OpenFile {
  private readonly content: Content;
  private readonly sources = new Map<unknown, Source>();

  constructor(
    private readonly input: Input,
    encoding: string | undefined,
  ) {
    this.content = new Content(input.content, encoding);
  }

  async read(options: ReaderOptions): Promise<FileReading> {
    const { content, input } = this;
    const head = content.isArchive ? undefined : content.head;
    const detected = detectFormat(input.name, head, options);
    const { format } = detected;
    const reading = await this.readAs(format, options);
    const isChosen = head === undefined || (options.format ?? options.layout) !== undefined;
    const isGuess = !isChosen && (reading.facts?.isGuess ?? detected.isGuess);
    const mayBePasted = !isChosen && !isGuess && input.name !== '';
    const pasted = mayBePasted
      ? await pastedFormatError(reading, (text) => readInput({ name: '', content: text }))
      : undefined;
    const refusal = pasted ?? unknownLayout(reading.diagnostics, head ?? '', isGuess);
    return { ...reading, format, ...(refusal && { diagnostics: [refusal] }) };
  }

  private async readAs(format: FormatName, given: ReaderOptions): Promise<FormatReading> {
    const { content, sources } = this;
    try {
      checkShareRule(given.share);
      const options = withAmountToSend(given);
      const reader = await FORMATS[format].reader();
      const source = sources.get(reader) ?? reader(content);
      sources.set(reader, source);
      const reading = readSource(source, options);
      const notes = [...(content.note ? [content.note] : []), ...optionErrors(format, reading, options)];
      return { ...reading, diagnostics: inFileOrder([...notes, ...reading.diagnostics]) };
    } catch (error) {
      return unreadable(refusalAt(wholeLine(0), error));
    }
  }
}

/** Problems are added to `notes`. */
async function nodeTablesOf(options: ReadOptions, notes: Diagnostic[]): Promise<NodeTable[]> {
  const tables: NodeTable[] = [];
  for (const input of options.nodeTables ?? []) {
    const { readNodeTables } = await import('../formats/nodes/read');
    tables.push(...(await readNodeTables(input, options, notes)));
  }
  return tables;
}

function summaryLine({ format, facts, network, diagnostics }: FileReading): string | undefined {
  if (!format || format === 'flow' || diagnostics.some(isError)) return undefined;
  return readingText(FORMATS[facts?.format ?? format].title, network, facts);
}

/** Reads a file of any format and encoding. Whatever is wrong with it comes back as diagnostics. */
export async function readInput(input: Input, given: ReadOptions = {}): Promise<FileReading> {
  try {
    const file = new OpenFile(input, given.encoding);
    const notes: Diagnostic[] = [];
    const options = { ...given, nodeTables: await nodeTablesOf(given, notes) };
    if (notes.some(isError)) return unreadable(...notes);
    const reading = await file.read(options);
    const { undirected, send, share, sources = [], sinks = [], profit = false } = options;
    return {
      ...reading,
      diagnostics: inFileOrder([...notes, ...reading.diagnostics]),
      readAs: summaryLine(reading),
      isAltered: undirected === true || (send ?? share) !== undefined || sources.length + sinks.length > 0 || profit,
      isProfit: profit,
      otherReadings:
        reading.format === 'flow' ? [] : await otherReadingsOf(reading, options, (other) => file.read(other)),
    };
  } catch (error) {
    return unreadable(refusalAt(wholeLine(0), error));
  }
}
