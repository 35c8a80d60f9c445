import { wholeLine, type Diagnostic, type Fix, type Span } from './diagnostic';
import type { Network } from './network';

/** The result of reading a file. If there are errors, `network` holds what could be read and must not be solved. */
export interface Reading {
  readonly network: Network;
  readonly diagnostics: Diagnostic[];
  readonly locator: Locator;
}

/** Maps the network's parts to their positions in its file, and provides quick fixes in that file's format. */
export interface Locator {
  /** Where the amount to send is given. */
  readonly send?: Span;
  /** Where the rule for sharing is named. */
  readonly share?: Span;
  edge(edge: number): Span;
  /** Where the node's name is written in this edge. */
  end(edge: number, node: number): Span;
  /** A quick fix that adds the statement `send any`. */
  readonly sendAnyFix?: () => Fix;
  renameFix?(node: number, name: string): Fix;
}

export function lineLocator(network: Pick<Network, 'edgeLine'>): Locator {
  const edge = (id: number): Span => wholeLine(network.edgeLine[id] ?? 0);
  return { edge, end: edge };
}

/** The first edge on `line` or after it. */
export function edgeFromLine(edgeLine: Int32Array, line: number): number {
  let low = 0;
  let high = edgeLine.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (edgeLine[middle] < line) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function edgeOnLine(edgeLine: Int32Array, line: number): number | undefined {
  const edge = edgeFromLine(edgeLine, line);
  return edgeLine[edge] === line ? edge : undefined;
}
