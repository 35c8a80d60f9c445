// What a caller hands to the readers: a file, and the user's choices about how to read it.
import type { ShareRule } from '../../network/network';
import type { TerminalChoice, TerminalNeed } from '../../network/terminals';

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
 * that we offer all have this type. Whatever it leaves open is guessed. A column is given by its heading, or by its
 * number from 1.
 */
export interface ReadingChoices extends TerminalChoice {
  readonly format?: FormatName;
  readonly encoding?: string;
  /** Whether to read every edge as undirected. With 'tables', this applies only to edge lists. */
  readonly undirected?: boolean | 'tables';
  /** The fields of a home-made file, in the layout language. */
  readonly layout?: string;
  /** The number of the first node, where nodes are known only by their position. */
  readonly firstNode?: 0 | 1;
  /** A table's from and to columns, and perhaps its capacity column. */
  readonly columns?: readonly string[];
  /** Each of these five names a column or an attribute. `capacity` and `cost` can also name one of several matrices. */
  readonly capacity?: string;
  readonly lower?: string;
  readonly cost?: string;
  readonly supply?: string;
  readonly demand?: string;
  /** The columns, attributes and sheets that are not part of the network. */
  readonly ignore?: readonly string[];
  /** The capacity of an edge that has none, as text. */
  readonly defaultCapacity?: string;
  /** Whether the costs are profits, which are negated. */
  readonly profit?: boolean;
  /** Rows that hold one of these values are undirected. An empty list says that no row is. */
  readonly twoWay?: readonly { readonly column: string; readonly value: string }[];
  /** Texts that mean no limit when they stand in place of a capacity. */
  readonly unlimited?: readonly string[];
  /** Texts that mean no route when they stand in place of a cost in a matrix. Giving any stops -1 from being guessed. */
  readonly noRoute?: readonly string[];
  readonly decimal?: 'point' | 'comma';
  readonly sheet?: string;
  /** The amount to send, as text. It replaces the file's own. */
  readonly send?: string;
  /** The rule for sharing the flow among the sinks. It replaces the file's own. */
  readonly share?: ShareRule;
}

export interface ReadOptions extends ReadingChoices {
  readonly nodeTables?: readonly Input[];
  readonly terminals?: TerminalNeed;
  /** Skips the search for likely mistakes in `.flow` text, for a caller that has those warnings already. */
  readonly skipsWarnings?: boolean;
}
