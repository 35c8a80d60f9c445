import { didYouMean, nearMiss } from '../text/spelling';
import { quoted } from '../text/wording';
import { isCirculation } from './costs';
import { errorAt, wholeLine, type Diagnostic, type DiagnosticList, type Fix, type Span } from './diagnostic';
import { hasTrait } from './diagnostic-codes';
import { canonicalName } from './names';
import { firstEdges, nodeName, type Network } from './network';

export type Terminal = 'source' | 'sink';
export const TERMINALS: readonly Terminal[] = ['source', 'sink'];

export function terminalsOf(network: Network, terminal: Terminal): readonly number[] {
  return terminal === 'source' ? network.sources : network.sinks;
}

/** Terminals chosen outside the file. They replace the file's own. */
export interface TerminalChoice {
  readonly sources?: readonly string[];
  readonly sinks?: readonly string[];
}

/** The code of the error for a network that lacks a terminal. */
export const MISSING_TERMINAL_CODES = { source: 'no-source', sink: 'no-sink' } as const;

/** The terminals that the diagnostics report as missing. */
export function missingTerminals(diagnostics: readonly Diagnostic[]): Terminal[] {
  return TERMINALS.filter((terminal) => diagnostics.some(({ code }) => code === MISSING_TERMINAL_CODES[terminal]));
}

export function hasTerminals({ sources, sinks }: Network): boolean {
  return sources.length > 0 && sinks.length > 0;
}

/**
 * Set by a caller that does not need a source and a sink. With `optional`, a network may have neither, but having only
 * one of them is still an error. With `ignored`, any terminals in the file are dropped.
 */
export type TerminalNeed = 'optional' | 'ignored';

export interface Declaration {
  readonly node: number;
  readonly span: Span;
}

/** The parts of finding the terminals that depend on the file's format. */
export interface TerminalRules {
  readonly declared: Readonly<Record<Terminal, readonly Declaration[]>>;
  find(name: string): number | undefined;
  /** Whether the format has its own default terminals. If so, `missing` applies those and reports no error. */
  readonly hasFallback?: boolean;
  /** Reports that the file has no such terminal. */
  missing(terminal: Terminal): void;
}

const CONVENTIONS = [
  { source: 's', sink: 't' },
  { source: 'S', sink: 'T' },
  { source: 'source', sink: 'sink' },
  { source: 'Source', sink: 'Sink' },
  { source: 'SOURCE', sink: 'SINK' },
];

function findChosen(
  network: Network,
  terminal: Terminal,
  names: readonly string[],
  rules: TerminalRules,
  diagnostics: DiagnosticList,
): Declaration[] {
  return names.flatMap((name) => {
    const wanted = canonicalName(name);
    const node = rules.find(wanted) ?? rules.find(wanted.normalize('NFKC').trim());
    if (node !== undefined) return [{ node, span: wholeLine(0) }];
    const suggestion = Array.isArray(network.names) ? nearMiss(wanted, network.names) : undefined;
    const message = `The ${terminal} ${quoted(name)} is not a node of this network.${didYouMean(suggestion)}`;
    diagnostics.error(0, 'unknown-terminal', message, { about: terminal });
    return [];
  });
}

/**
 * Sets the sources and sinks. The caller's choice comes first, then the file's declarations, then nodes with
 * conventional names.
 */
export function withTerminals(
  network: Network,
  choice: TerminalChoice & { readonly terminals?: TerminalNeed },
  rules: TerminalRules,
  diagnostics: DiagnosticList,
): Network {
  if (network.names.length === 0 && !diagnostics.hasErrors) {
    diagnostics.add(
      errorAt(
        wholeLine(0),
        'no-edges',
        'The network has no edges yet. It needs at least one, from a source toward a sink.',
      ),
    );
    return network;
  }
  const withNone = { ...network, sources: [], sinks: [] };
  if (choice.terminals === 'ignored') return withNone;
  const given = { source: choice.sources ?? [], sink: choice.sinks ?? [] };
  const found = { ...rules.declared };
  for (const terminal of TERMINALS) {
    if (given[terminal].length > 0)
      found[terminal] = findChosen(network, terminal, given[terminal], rules, diagnostics);
  }
  const complete = CONVENTIONS.filter((pair) => TERMINALS.every((side) => rules.find(pair[side]) !== undefined));
  const unnamed = TERMINALS.filter((terminal) => found[terminal].length + given[terminal].length === 0);
  if (choice.terminals === 'optional' && unnamed.length === 2 && complete.length === 0 && !rules.hasFallback)
    return withNone;
  for (const terminal of unnamed) {
    const taken = new Set([...found.source, ...found.sink].map(({ node }) => node));
    const node = [...complete, ...CONVENTIONS]
      .map((pair) => rules.find(pair[terminal]))
      .find((candidate) => candidate !== undefined && !taken.has(candidate));
    if (node !== undefined) found[terminal] = [{ node, span: wholeLine(0) }];
    else if (!isCirculation(network)) rules.missing(terminal);
  }
  const sources = new Set(found.source.map(({ node }) => node));
  for (const { node, span } of found.sink) {
    if (!sources.has(node)) continue;
    const message = `${quoted(nodeName(network, node))} is both a source and a sink. Choose another node for one of them.`;
    const later = found.source.find((source) => source.node === node && source.span.line > span.line);
    diagnostics.add(errorAt(later?.span ?? span, 'source-is-sink', message));
  }
  return { ...network, sources: [...sources], sinks: [...new Set(found.sink.map(({ node }) => node))] };
}

/**
 * The nodes that could be this kind of terminal: those with no incoming edge for a source, or no outgoing edge for a
 * sink.
 */
export function likelyTerminals(network: Network, terminal: Terminal): number[] {
  const ruledOut = new Uint8Array(network.names.length);
  for (const node of terminal === 'source' ? network.head : network.tail) ruledOut[node] = 1;
  network.undirected?.forEach((isTwoWay, edge) => {
    if (isTwoWay) ruledOut[network.tail[edge]] = ruledOut[network.head[edge]] = 1;
  });
  const first = firstEdges(network);
  return [...ruledOut.keys()].filter((node) => !ruledOut[node] && first[node] >= 0);
}

export function reportMissing(
  diagnostics: DiagnosticList,
  terminal: Terminal,
  advice: string,
  span = wholeLine(0),
  fixes?: Fix[],
): void {
  diagnostics.add(errorAt(span, MISSING_TERMINAL_CODES[terminal], `The network has no ${terminal}. ${advice}`, fixes));
}

/** Whether an error says only that the network is unfinished: it has no edge, no source or no sink yet. */
export function isUnfinishedError(found: Diagnostic): boolean {
  return hasTrait(found, 'unfinished');
}

/** Whether choosing other terminals would resolve an error. */
export function isAboutTerminals(found: Diagnostic): boolean {
  return hasTrait(found, 'terminals');
}
