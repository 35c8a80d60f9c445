import { Content } from '../formats/text/content';
import { detectFormat } from '../formats/detect';
import { FORMATS, type FormatName } from '../formats/formats';
import { unreadable, type FormatReading, type Input, type ReadOptions } from '../formats/reading/input';
import type { NodeTable } from '../formats/nodes/table';
import { unknownLayout } from '../formats/reading/unknown-layout';
import { evaluateText } from '../language/values';
import { parseDecimal } from '../network/amount-text';
import { twoWayCostErrors } from '../network/costs';
import { errorAt, inFileOrder, isError, refusalAt, warningAt, wholeLine, type Diagnostic } from '../network/diagnostic';
import { compare, INF, isZero, sign, type Exact } from '../network/exact';
import { Refusal } from '../network/refusal';
import { readingText } from '../presentation/sentences/reading';
import { quoted } from '../text/wording';
import { pastedFormatError } from './pasted';

export interface FileReading extends FormatReading {
  readonly format?: FormatName;
  /** How the file was read, in a line. Absent for `.flow` text, and for a file with errors. */
  readonly readAs?: string;
  /** True when options made the network differ from the file's own. */
  readonly isAltered?: boolean;
}

/** Makes every edge two-way. The warnings about paths were judged with the directions, so they are dropped. */
function asUndirected(reading: FileReading): FileReading {
  const { network, locator } = reading;
  const diagnostics = reading.diagnostics.filter(({ code }) => code !== 'no-path' && code !== 'dead-node');
  const [bounded] = network.lower.keys();
  if (bounded !== undefined) {
    diagnostics.push(
      errorAt(locator.edge(bounded), 'bad-lower-bound', 'An edge with a lower bound cannot be read as undirected.'),
    );
  }
  return { ...reading, diagnostics, network: { ...network, undirected: new Uint8Array(network.tail.length).fill(1) } };
}

/** Undefined unless the text is a finite amount, 0 or more. */
export function amountToSend(text: string): Exact | undefined {
  const amount = parseDecimal(text) ?? evaluateText(text);
  return amount && amount !== INF && sign(amount) >= 0 ? amount : undefined;
}

function withSend(reading: FileReading, text: string): FileReading {
  const send = amountToSend(text);
  if (!send)
    throw new Refusal('bad-send', `${quoted(text)} is not an amount to send. Give a finite number, 0 or more.`);
  const diagnostics = reading.diagnostics.filter(({ code }) => !isZero(send) || !/^no-(source|sink|path)$/.test(code));
  return {
    ...reading,
    diagnostics,
    network: { ...reading.network, send },
    locator: { ...reading.locator, send: undefined },
  };
}

/** `expect` and `path` lines speak of the network as written, so they are set aside when options make it another. */
function withoutStaleLines(reading: FileReading, keepsPaths: boolean): FileReading {
  const { expectation, expectedCost, script } = reading.network;
  const path = keepsPaths ? undefined : script.at(0)?.paths[0];
  const notes = [
    ...[expectation, expectedCost].map(
      (line) =>
        line &&
        warningAt(line.span, 'expect-skipped', 'This is not checked or kept, because the options change the network.'),
    ),
    path && warningAt(path.span, 'paths-skipped', 'The path lines are left out, because other terminals were chosen.'),
  ].filter((note) => note !== undefined);
  return {
    ...reading,
    network: { ...reading.network, expectation: undefined, expectedCost: undefined, script: keepsPaths ? script : [] },
    diagnostics: inFileOrder([...reading.diagnostics, ...notes]),
  };
}

/** An option that the format has no use for is an error, since leaving it out would give another network than was meant. */
function unusableOption(format: FormatName, { facts }: FormatReading, options: ReadOptions): string | undefined {
  if (!facts?.columns && (options.twoWay?.length || (options.lower ?? options.cost ?? options.capacity) !== undefined))
    return 'A column was named, but this file has no columns or attributes.';
  if (options.sheet !== undefined && !facts?.sheets) return 'A sheet was named, but this file is no workbook.';
  if (format === 'flow' && (options.nodeTables?.length || (options.supply ?? options.demand) !== undefined))
    return 'Tables of nodes do not go with .flow text, which has node lines for that.';
  if (format === 'flow' && options.unlimited?.length) return '.flow text has no stand-in for no limit. Write inf.';
  return undefined;
}

async function readWith(format: FormatName, content: Content, options: ReadOptions): Promise<FormatReading> {
  const notes: Diagnostic[] = [];
  const nodeTables: NodeTable[] = [];
  for (const input of options.nodeTables ?? []) {
    const { readNodeTables } = await import('../formats/nodes/read');
    nodeTables.push(...(await readNodeTables(input, options, notes)));
  }
  if (notes.some(isError)) return unreadable(...notes);
  try {
    const read = await FORMATS[format].reader();
    const reading = await read(content, { ...options, nodeTables });
    const misuse = reading.diagnostics.some(isError) ? undefined : unusableOption(format, reading, options);
    if (misuse) notes.push(errorAt(wholeLine(0), 'unusable-option', misuse));
    if (content.note) notes.push(content.note);
    return { ...reading, diagnostics: inFileOrder([...notes, ...reading.diagnostics]) };
  } catch (error) {
    return unreadable(refusalAt(wholeLine(0), error));
  }
}

async function readAsWritten({ name, content: raw }: Input, options: ReadOptions): Promise<FileReading> {
  const content = new Content(raw, options.encoding);
  const head = content.isArchive ? undefined : content.head;
  const chosen = head === undefined ? 'xlsx' : options.format;
  const detected = chosen ? { format: chosen, isGuess: false } : detectFormat(name, head ?? '');
  const reading = await readWith(detected.format, content, options);
  const isGuess = !chosen && (reading.facts?.isGuess ?? detected.isGuess);
  const readUnnamed = (text: string): Promise<FileReading> => readInput({ name: '', content: text });
  const pasted = chosen || isGuess || name === '' ? undefined : await pastedFormatError(reading, readUnnamed);
  const refusal = pasted ?? unknownLayout(reading.diagnostics, head ?? '', isGuess);
  return { ...reading, format: detected.format, ...(refusal && { diagnostics: [refusal] }) };
}

function described(reading: FileReading): FileReading {
  const { format, facts, network, diagnostics } = reading;
  if (!format || format === 'flow' || diagnostics.some(isError)) return reading;
  return { ...reading, readAs: readingText(FORMATS[facts?.format ?? format].title, network, facts) };
}

/** Reads a file of any format and encoding. Whatever is wrong with it comes back as diagnostics. */
export async function readInput(input: Input, options: ReadOptions = {}): Promise<FileReading> {
  try {
    const written = await readAsWritten(input, options);
    const hasOtherTerminals = written.document?.hasOtherTerminals === true;
    const losesDirections = options.undirected === true && (written.network.undirected?.includes(0) ?? true);
    const isAltered =
      options.undirected === true ||
      options.send !== undefined ||
      Boolean(options.sources?.length) ||
      Boolean(options.sinks?.length);
    const directed = options.undirected === true ? asUndirected(written) : written;
    const { network, locator, diagnostics } = options.send === undefined ? directed : withSend(directed, options.send);
    const sendsOther = network.send !== undefined && compare(network.send, written.network.send ?? INF) !== 0;
    const reading = described({
      ...directed,
      network,
      locator,
      isAltered,
      diagnostics: inFileOrder([...diagnostics, ...twoWayCostErrors(network, locator)]),
    });
    return hasOtherTerminals || losesDirections || sendsOther
      ? withoutStaleLines(reading, !hasOtherTerminals)
      : reading;
  } catch (error) {
    return unreadable(refusalAt(wholeLine(0), error));
  }
}
