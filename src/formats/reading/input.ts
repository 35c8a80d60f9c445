// What a caller hands to the readers: a file, and the user's choices about how to read it.
import type { TerminalNeed } from '../../network/terminals';
import type { OptionValues } from './options';

/** A file's bytes, which can be read more than once. A chunk is valid only until the next is asked for. */
export interface ByteSource {
  readonly size: number;
  chunks(): Iterable<Uint8Array>;
}

export interface Input {
  /** The file's name, whose extension hints at the format. */
  readonly name: string;
  readonly content: string | Uint8Array | ByteSource;
}

export type FormatName =
  | 'flow'
  | 'dimacs'
  | 'csv'
  | 'counted'
  | 'matrix'
  | 'adjacency'
  | 'transport'
  | 'assignment'
  | 'xlsx'
  | 'edgelist'
  | 'graphml'
  | 'gexf'
  | 'gml'
  | 'mtx'
  | 'pajek'
  | 'lgf'
  | 'tntp'
  | 'dot'
  | 'json';

/**
 * How to read a file, as plain data. Flags, the library's options, the editor's remembered choices and the readings
 * that we offer all have this type. Whatever it leaves open is guessed.
 */
export interface ReadingChoices extends Omit<OptionValues<{ format: FormatName }>, 'undirected' | 'nodeTables'> {
  /** The editor's setting for undirected tables gives 'tables', which applies only to edge lists. */
  readonly undirected?: boolean | 'tables';
}

export interface ReadOptions extends ReadingChoices {
  readonly nodeTables?: readonly Input[];
  readonly terminals?: TerminalNeed;
  /** Skips the search for likely mistakes in `.flow` text, for a caller that has those warnings already. */
  readonly skipsWarnings?: boolean;
}
