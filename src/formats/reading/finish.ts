import { amountAt, columnOf } from '../../network/amount-column';
import { wholeLine, type DiagnosticList } from '../../network/diagnostic';
import { compare, INF, ZERO, type Amount } from '../../network/exact';
import { setName } from '../../network/naming';
import { allNames, nodeName, nodeRoles, Role, type Network } from '../../network/network';
import { withOverrides } from '../../network/overrides';
import { lineLocator } from '../../network/reading';
import {
  likelyTerminals,
  MISSING_TERMINAL_CODES,
  TERMINALS,
  terminalsOf,
  withTerminals,
  type Declaration,
  type Terminal,
} from '../../network/terminals';
import { warnOfLikelyMistakes } from '../../network/warnings';
import type { FormatReading, ReaderOptions } from './source';
import { readNodeFacts, type NodeFacts } from '../nodes/facts';
import type { Draft } from './draft';
import { unusedDataWarnings } from './unused';

function reportNoTerminal(network: Network, terminal: Terminal, diagnostics: DiagnosticList): void {
  const likely = likelyTerminals(network, terminal);
  const sentences = [`The network has no ${terminal}.`];
  const names = setName(network, likely, 5);
  if (likely.length > 0)
    sentences.push(terminal === 'source' ? `Nothing enters ${names}.` : `Nothing leaves ${names}.`);
  diagnostics.error(0, MISSING_TERMINAL_CODES[terminal], sentences.join(' '), { about: terminal });
}

function withChosenTerminals(file: Draft, nodes: NodeFacts, options: ReaderOptions): Network {
  const { network, diagnostics, find, ends } = file;
  const declaredAs = (terminal: Terminal): readonly Declaration[] => {
    const fromTables = Array.from(nodes[terminal].keys(), (node) => ({ node, span: wholeLine(0) }));
    return fromTables.length > 0 ? fromTables : file.declared[terminal];
  };
  const assumed: Partial<Record<Terminal, number>> = {};
  const missing = (terminal: Terminal): void => {
    assumed[terminal] = ends?.[terminal];
    if (assumed[terminal] === undefined) reportNoTerminal(network, terminal, diagnostics);
  };
  const declared = { source: declaredAs('source'), sink: declaredAs('sink') };
  const hasFallback = ends?.source !== undefined;
  const named = withTerminals(network, options, { declared, find, missing, hasFallback }, diagnostics);
  const withAssumed = (terminal: Terminal, own: readonly number[], others: readonly number[]): readonly number[] => {
    const node = assumed[terminal];
    if (node === undefined) return own;
    const which = terminal === 'source' ? 'lowest' : 'highest';
    const message = `No ${terminal} is named, so the ${which} node, ${nodeName(network, node)}, was taken.`;
    if (others.includes(node)) reportNoTerminal(network, terminal, diagnostics);
    else diagnostics.warn(0, 'assumed-terminal', message, { about: terminal });
    return [node];
  };
  return {
    ...named,
    sources: withAssumed('source', named.sources, named.sinks),
    sinks: withAssumed('sink', named.sinks, named.sources),
  };
}

const DROPPED_AMOUNTS: Readonly<Record<Terminal, (names: string) => string>> = {
  source: (names) => `The supply at ${names} is not used, because other sources were chosen.`,
  sink: (names) => `The demand at ${names} is not used, because other sinks were chosen.`,
};

/**
 * Removes the supply of each source, and the demand of each sink, that the user has replaced with other terminals. On
 * an inner node, that amount would wrongly limit the flow that passes through.
 */
function withoutDroppedAmounts(network: Network, file: Draft, nodes: NodeFacts): Network {
  const nodeCapacity = new Map(network.nodeCapacity);
  for (const terminal of TERMINALS) {
    const kept = new Set(terminalsOf(network, terminal));
    const own = file.declared[terminal].filter(({ node }) => !kept.has(node) && nodeCapacity.has(node));
    const dropped = [...own.map(({ node }) => node), ...[...nodes[terminal].keys()].filter((node) => !kept.has(node))];
    for (const { node } of own) nodeCapacity.delete(node);
    if (dropped.length === 0 || kept.size === 0) continue;
    const message = DROPPED_AMOUNTS[terminal](setName(network, [...new Set(dropped)], 5));
    file.diagnostics.warn(own.at(0)?.span.line ?? 0, 'unused-data', message);
  }
  return { ...network, nodeCapacity };
}

/** Applies the tables of nodes. A supply is applied only if its node is a source, and a demand only if it is a sink. */
function withNodeFacts(network: Network, nodes: NodeFacts): Network {
  const nodeCapacity = new Map([...network.nodeCapacity, ...nodes.capacity]);
  const limit = (terminals: readonly number[], amounts: ReadonlyMap<number, Amount>): void => {
    for (const node of terminals.filter((terminal) => amounts.has(terminal))) {
      const both = [amounts.get(node) ?? INF, nodeCapacity.get(node) ?? INF];
      nodeCapacity.set(node, both.sort(compare)[0]);
    }
  };
  limit(network.sources, nodes.source);
  limit(network.sinks, nodes.sink);
  const nodeCost = nodes.costs.size > 0 ? new Map([...(network.nodeCost ?? []), ...nodes.costs]) : network.nodeCost;
  return { ...network, nodeCapacity, nodeCost, positions: nodes.positions };
}

/**
 * Stops flow from passing through zones, which are TNTP nodes where flow may only start or end. A zone that is not a
 * terminal gets a capacity of 0. If a zone is a source with a supply, its incoming edges get a capacity of 0, as do the
 * outgoing edges of a sink with a demand. A terminal without a limit needs no change, since passing through it cannot
 * increase the flow.
 */
function withZones(network: Network, isZone: (name: string) => boolean): Network {
  const roles = nodeRoles(network);
  const zones = allNames(network).map(isZone);
  const isClosed = (node: number, role: number): boolean =>
    zones[node] && roles[node] === role && network.nodeCapacity.has(node);
  const capacities = Array.from(network.tail, (tail, edge) =>
    isClosed(network.head[edge], Role.Source) || isClosed(tail, Role.Sink) ? ZERO : amountAt(network.capacity, edge),
  );
  const nodeCapacity = new Map(network.nodeCapacity);
  for (let node = 0; node < zones.length; node++)
    if (zones[node] && roles[node] === Role.Inner) nodeCapacity.set(node, ZERO);
  return { ...network, capacity: columnOf(capacities), nodeCapacity };
}

/**
 * The last step of every reader but that of `.flow` text. It applies the tables of nodes and the user's overrides, finds
 * the terminals, reports the unused numbers, and warns of likely mistakes.
 */
export function finishReading(draft: Draft, options: ReaderOptions): FormatReading {
  const file = { ...draft, network: withOverrides(draft.network, { ...options, profit: false }) };
  const { diagnostics, facts, isZone } = file;
  const locator = file.locator ?? lineLocator(file.network);
  let { network } = file;
  // After an error some edges may be missing, so checks of the terminals and paths are skipped: their errors could be
  // spurious.
  const nodes = diagnostics.hasErrors ? undefined : readNodeFacts(file, options);
  if (nodes && !diagnostics.hasErrors) {
    network = withChosenTerminals(file, nodes, options);
    if (options.terminals !== 'ignored') network = withoutDroppedAmounts(network, file, nodes);
    network = withNodeFacts(network, nodes);
    // The tables of nodes can add costs, so profits are negated only now.
    network = withOverrides(network, { profit: options.profit });
    for (const warning of unusedDataWarnings(
      [...file.unused, ...nodes.unused, ...(options.unusedElsewhere ?? [])],
      options,
    ))
      diagnostics.add(warning);
    if (isZone) network = withZones(network, isZone);
    warnOfLikelyMistakes(network, locator, diagnostics, true);
  }
  return { network, locator, diagnostics: diagnostics.toArray(), facts, tableTerminals: nodes?.tableTerminals };
}
