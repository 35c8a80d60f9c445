import type { DiagnosticList } from '../../network/diagnostic';
import type { Network } from '../../network/network';
import type { Locator } from '../../network/reading';
import type { Terminal, TerminalRules } from '../../network/terminals';
import type { NodeTable } from '../nodes/table';
import type { ReadingFacts } from './source';
import type { UnusedNumber } from './unused';

/** What a reader has made of a file, before its tables of nodes and its terminals are applied. */
export interface Draft {
  readonly network: Network;
  readonly diagnostics: DiagnosticList;
  readonly declared: TerminalRules['declared'];
  /** The numbers that the reading gives no role. The field is required, so that no reader can forget to report them. */
  readonly unused: readonly UnusedNumber[];
  /** Finds a node as a user might name it. */
  find(this: void, name: string): number | undefined;
  /**
   * Finds a node by its id in the file. Unlike `find`, it ignores labels, since one node's label can be another's id.
   */
  findId?(this: void, id: string): number | undefined;
  readonly locator?: Locator;
  /** The fallback source and sink, used if neither the file nor the user names one. */
  readonly ends?: Record<Terminal, number | undefined>;
  /** The attributes that the file itself gives its nodes. */
  readonly ownNodes?: NodeTable;
  /** Whether flow may only start or end at this node. */
  isZone?(this: void, name: string): boolean;
  readonly facts?: ReadingFacts;
}
