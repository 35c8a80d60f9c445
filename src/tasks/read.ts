import { detectFormat } from '../formats/detect';
import { FORMATS } from '../formats/formats';
import type { NodeTable } from '../formats/nodes/table';
import type { FieldPreview } from '../formats/preview/fields';
import { linePreview } from '../formats/preview/lines';
import type { FormatName, Input, ReadOptions } from '../formats/reading/input';
import { isSet, optionsWith, READING_OPTIONS } from '../formats/reading/options';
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
import { requireSend } from '../language/send-text';
import { hasCosts, twoWayCostErrors } from '../network/costs';
import { errorAt, inFileOrder, isError, ReadError, refusalAt, wholeLine, type Diagnostic } from '../network/diagnostic';
import { isUndirected } from '../network/network';
import { isAboutTerminals } from '../network/terminals';
import { Refusal } from '../network/refusal';
import { checkShareRule } from '../network/sharing';
import { readingText } from '../presentation/sentences/reading';
import { otherReadingsOf } from './other-readings';
import { pastedFormatError } from './pasted';
import { siblingOffers, type Sibling } from './siblings';

/** A file with more characters or bytes than this takes long enough to read that a draft of its preview is useful. */
const DRAFT_LENGTH = 1 << 20;

/** The reading options that only the editor uses. */
export interface PreviewOptions {
  /** Asks for `FileReading.fields`. */
  readonly withPreview?: boolean;
  readonly siblings?: readonly Sibling[];
  /** Called for a large file once its structure has been guessed, before its network is built. */
  onDraft?(this: void, reading: FileReading): void;
  /** Called if the reading has errors, before the other readings are tried, which is slow for a large file. */
  onRefused?(this: void, reading: FileReading): void;
}

/** Without a `result`, the diagnostics say why. */
export interface TaskResult<T> {
  readonly result?: T;
  readonly diagnostics: readonly Diagnostic[];
}

export interface FileReading extends FormatReading {
  /** Some of the file's rows, with the role of each field. */
  readonly fields?: FieldPreview;
  /** The headings of the tables of nodes. */
  readonly nodeHeadings?: readonly string[];
  readonly format?: FormatName;
  /** A one-line description of how the file was read. Absent for `.flow` text, and for a file with errors. */
  readonly readAs?: string;
  /** True when options made the network differ from the file's own. */
  readonly isAltered?: boolean;
  /** The other readings that fit the file, likeliest first. Each has been checked. */
  readonly otherReadings?: readonly OtherReading[];
}

/**
 * The error message for an option that does not apply to this file. Ignoring the option would give a different network
 * from the one that the user meant.
 */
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
  if (options.profit && !hasCosts(network))
    return 'The option to treat costs as profits was given, but no costs were read.';
  if (options.noRoute?.length && !facts?.hasCostMatrix)
    return 'A value that means no route was given, but no matrix of costs was read.';
  const refused = format === 'flow' ? optionsWith('flowTextError').find((name) => isSet(options[name])) : undefined;
  return refused && READING_OPTIONS[refused].flowTextError;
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

  async read(options: ReaderOptions, onPlan?: (reading: FileReading) => void): Promise<FileReading> {
    const { content, input } = this;
    const head = content.isArchive ? undefined : content.head;
    const detected = detectFormat(input.name, head, options);
    const { format } = detected;
    const reading = await this.readAs(format, options, onPlan);
    const isChosen = head === undefined || (options.format ?? options.layout) !== undefined;
    const isGuess = !isChosen && (reading.facts?.isGuess ?? detected.isGuess);
    const mayBePasted = !isChosen && !isGuess && input.name !== '';
    const pasted = mayBePasted
      ? await pastedFormatError(reading, (text) => readInput({ name: '', content: text }))
      : undefined;
    const refusal = pasted ?? unknownLayout(reading.diagnostics, head ?? '', isGuess);
    return { ...reading, format, ...(refusal && { diagnostics: [refusal] }) };
  }

  /** Undefined for a file that has no text to show. */
  fieldsOf({ preview, format, diagnostics }: FileReading): FieldPreview | undefined {
    const errorLine = diagnostics.find((found) => isError(found) && !found.file && !isAboutTerminals(found))?.line;
    try {
      if (preview) return preview(errorLine);
      return format && format !== 'xlsx' ? linePreview(this.content.plainText, format, errorLine) : undefined;
    } catch (error) {
      // The reading has reported whatever keeps the file from being decoded or split.
      if (error instanceof Refusal || error instanceof ReadError) return undefined;
      throw error;
    }
  }

  private async readAs(
    format: FormatName,
    given: ReaderOptions,
    onPlan?: (reading: FileReading) => void,
  ): Promise<FormatReading> {
    const { content, sources } = this;
    try {
      checkShareRule(given.share);
      const options = given.send === undefined ? given : { ...given, amountToSend: requireSend(given.send) };
      const reader = await FORMATS[format].reader();
      const source = sources.get(reader) ?? reader(content);
      sources.set(reader, source);
      const reading = readSource(source, options, onPlan && ((draft) => onPlan({ ...draft, format })));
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
export async function readInput(input: Input, given: ReadOptions & PreviewOptions = {}): Promise<FileReading> {
  try {
    const file = new OpenFile(input, given.encoding);
    const notes: Diagnostic[] = [];
    const options = { ...given, nodeTables: await nodeTablesOf(given, notes) };
    const hasBadTable = notes.some(isError);
    if (hasBadTable && !given.withPreview) return unreadable(...notes);
    const sendDraft = (draft: FileReading): void => {
      if (draft.preview) given.onDraft?.({ ...draft, fields: file.fieldsOf(draft) });
    };
    const size =
      typeof input.content === 'string' || 'length' in input.content ? input.content.length : input.content.size;
    const read = await file.read(options, given.onDraft && size > DRAFT_LENGTH ? sendDraft : undefined);
    const isPreviewed = given.withPreview && (read.format !== 'flow' || given.format !== undefined);
    const reading = {
      ...read,
      // The `preview` function is dropped, because it would keep the file's text in memory during the solve.
      preview: undefined,
      fields: isPreviewed ? file.fieldsOf(read) : undefined,
      nodeHeadings: [...new Set(options.nodeTables.flatMap(({ header }) => header.cells))].filter(Boolean),
    };
    if (hasBadTable) return { ...reading, diagnostics: notes };
    if (reading.diagnostics.some(isError)) given.onRefused?.(reading);
    const fromSiblings = siblingOffers(given.siblings ?? [], reading);
    return {
      ...reading,
      diagnostics: inFileOrder([...notes, ...reading.diagnostics]),
      readAs: summaryLine(reading),
      isAltered: optionsWith('altersFlowText').some((name) => isSet(given[name]) && given[name] !== 'tables'),
      otherReadings:
        reading.format === 'flow'
          ? []
          : await otherReadingsOf(reading, options, (other) => file.read(other), {
              fromSiblings,
              isForPreview: given.withPreview,
            }),
    };
  } catch (error) {
    return unreadable(refusalAt(wholeLine(0), error));
  }
}
