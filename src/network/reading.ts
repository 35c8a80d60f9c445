import { wholeLine, type Diagnostic, type Fix, type Span } from './diagnostic';
import type { Network } from './network';

/** What a reader makes of a file. With errors, `network` holds what could be read and must not be solved. */
export interface Reading {
  readonly network: Network;
  readonly diagnostics: Diagnostic[];
  readonly locator: Locator;
}

/** Finds the network's parts in its file, and says how that format would repair them. */
export interface Locator {
  /** Where the amount to send is given. */
  readonly send?: Span;
  /** Where the rule for sharing is named. */
  readonly share?: Span;
  edge(edge: number): Span;
  /** The node where it is written in this edge. */
  end(edge: number, node: number): Span;
  /** Adds the statement that lets the cheapest amount be sent. */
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
