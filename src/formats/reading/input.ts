import type { FlowDocument } from '../../language/read-flow';
import type { Diagnostic } from '../../network/diagnostic';
import { EdgeColumns } from '../../network/edge-columns';
import { lineLocator, type Reading } from '../../network/reading';
import type { TerminalChoice, TerminalRules } from '../../network/terminals';
import type { Content } from '../text/content';
import type { FormatName } from '../formats';
import type { NodeTable } from '../nodes/table';

/** A file's bytes, which can be read more than once. A chunk is valid only until the next is asked for. */
export interface ByteSource {
  readonly size: number;
  chunks(): Iterable<Uint8Array>;
}

export interface Input {
  /** Its extension hints at the format. */
  readonly name: string;
  readonly content: string | Uint8Array | ByteSource;
}

export interface ReadOptions extends TerminalChoice {
  readonly format?: FormatName;
  readonly encoding?: string;
  /** 'tables' applies it to edge lists only. */
  readonly undirected?: boolean | 'tables';
  /** A table's from, to and capacity columns. A column is given by its heading or its number from 1. */
  readonly columns?: readonly string[];
  /** The column or the attribute that holds each of these. */
  readonly capacity?: string;
  readonly lower?: string;
  readonly cost?: string;
  readonly supply?: string;
  readonly demand?: string;
  /** Rows that hold one of these values are undirected. An empty list says that none is. */
  readonly twoWay?: readonly { readonly column: string; readonly value: string }[];
  /** Texts that stand for no limit. */
  readonly unlimited?: readonly string[];
  readonly decimal?: 'point' | 'comma';
  readonly sheet?: string;
  /** The amount to send, as text, in place of the file's. */
  readonly send?: string;
  readonly nodeTables?: readonly Input[];
  /** Leaves likely mistakes in `.flow` text unsought, for a caller that has them already. */
  readonly skipsWarnings?: boolean;
}

/** What a reader gets: the options, with the node tables read. */
export interface ReaderOptions extends Omit<ReadOptions, 'nodeTables'> {
  readonly nodeTables: readonly NodeTable[];
}

export interface ColumnFacts {
  readonly heading: string;
  /** Some of its distinct values. */
  readonly values: readonly string[];
}

/** What a reader found out on the way, for telling the user and for offering other choices. */
export interface ReadingFacts {
  /** Set when the rows turned out to be of a more particular format than the reader's own. */
  readonly format?: FormatName;
  readonly columns?: readonly ColumnFacts[];
  /** True when the format itself says which are an edge's ends. */
  readonly hasFixedEnds?: boolean;
  readonly capacityHeading?: string;
  readonly sheets?: readonly string[];
  readonly sheet?: string;
  /** True when nothing in the file confirms its format, so that many errors more likely mean that it is another. */
  readonly isGuess?: boolean;
}

export interface FormatReading extends Reading {
  readonly facts?: ReadingFacts;
  /** Present for `.flow` text. */
  readonly document?: FlowDocument;
}

export type Reader = (content: Content, options: ReaderOptions) => FormatReading | Promise<FormatReading>;

export function unreadable(...diagnostics: Diagnostic[]): Reading {
  const network = new EdgeColumns().build([]);
  return { network, diagnostics, locator: lineLocator(network) };
}

export const NOTHING_DECLARED: TerminalRules['declared'] = { source: [], sink: [] };
