import { didYouMean, nearMiss } from '../text/spelling';
import { quoted } from '../text/wording';
import { costOf, firstNegativeCost, isCirculation } from './costs';
import { warningAt, type Diagnostic, type DiagnosticList } from './diagnostic';
import { sign } from './exact';
import { edgeName } from './naming';
import { firstEdges, isUndirected, nodeName, type Network } from './network';
import type { Locator } from './reading';

/**
 * Typos are looked for only in networks of up to this many edges. In larger ones the search would take longer than
 * reading.
 */
export const TYPO_CHECK_EDGES = 200_000;
const MOST_SUGGESTIONS = 20;
/** Each spelling suggestion compares every name, so a file with many names gets fewer suggestions. */
const MOST_COMPARISONS = 50_000;

/** Marks the nodes that can be reached from `starts`, ignoring capacities. */
function reached(network: Network, starts: readonly number[], backward: boolean): Uint8Array {
  const [from, to] = backward ? [network.head, network.tail] : [network.tail, network.head];
  // Linked lists of half-edges: 2e runs along edge e, and 2e + 1 against it.
  const first = new Int32Array(network.names.length).fill(-1);
  const next = new Int32Array(2 * from.length);
  const link = (node: number, half: number): void => {
    next[half] = first[node];
    first[node] = half;
  };
  for (let edge = 0; edge < from.length; edge++) {
    link(from[edge], 2 * edge);
    if (isUndirected(network, edge)) link(to[edge], 2 * edge + 1);
  }
  const seen = new Uint8Array(first.length);
  const stack = [...starts];
  for (const node of starts) seen[node] = 1;
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    for (let half = first[node]; half >= 0; half = next[half]) {
      const neighbour = (half & 1 ? from : to)[half >> 1];
      if (!seen[neighbour]) stack.push(neighbour);
      seen[neighbour] = 1;
    }
  }
  return seen;
}

function warnOfSelfLoops(network: Network, locator: Locator, diagnostics: DiagnosticList): void {
  const { tail, head } = network;
  for (let edge = 0; edge < tail.length; edge++) {
    if (tail[edge] !== head[edge] || !diagnostics.wantsWarnings || sign(costOf(network, edge)) < 0) continue;
    const message = `${edgeName(network, edge)} is a self-loop, which brings no flow nearer the sink. Remove it or change one end.`;
    diagnostics.add(warningAt(locator.edge(edge), 'self-loop', message));
  }
}

export function noPathWarning(
  network: Network,
  locator: Locator,
  fromSource = reached(network, network.sources, false),
): Diagnostic | undefined {
  if (network.sinks.some((sink) => fromSource[sink])) return undefined;
  const [sink] = network.sinks;
  const message = `No path leads from a source to ${quoted(nodeName(network, sink))}, so the maximum flow is 0. Check the direction of the edges.`;
  return warningAt(locator.end(firstEdges(network)[sink], sink), 'no-path', message);
}

function warnOfDeadNodes(
  network: Network,
  names: readonly string[],
  fromSource: Uint8Array,
  locator: Locator,
  list: DiagnosticList,
): void {
  const toSink = reached(network, network.sinks, true);
  const live = names.filter((_, node) => fromSource[node] && toSink[node]);
  // A lower bound can force flow round a cycle that no source reaches.
  const bounded = [...network.lower.keys()];
  const [afterBound, beforeBound] = [network.head, network.tail].map((ends) =>
    bounded.length === 0
      ? []
      : reached(
          network,
          bounded.map((edge) => ends[edge]),
          ends === network.tail,
        ),
  );
  const first = firstEdges(network);
  let suggestions = Math.min(MOST_SUGGESTIONS, MOST_COMPARISONS / names.length);
  names.forEach((name, node) => {
    if ((fromSource[node] && toSink[node]) || first[node] < 0 || !list.wantsWarnings) return;
    if (afterBound[node] && beforeBound[node]) return;
    const reason = fromSource[node] ? 'no path leads from it to a sink' : 'no path leads to it from a source';
    const meant = suggestions-- > 0 ? nearMiss(name, live) : undefined;
    const fixes = meant !== undefined && locator.renameFix ? [locator.renameFix(node, meant)] : undefined;
    const message = `${quoted(name)} can carry no flow: ${reason}.${didYouMean(meant)}`;
    list.add(warningAt(locator.end(first[node], node), 'dead-node', message, fixes));
  });
}

function differenceOf(name: string, other: string): string {
  const [a, b] = [name, other].map((text) => text.toLowerCase());
  if (a === b) return 'case';
  return a.replace(/\s/g, '') === b.replace(/\s/g, '') ? 'spacing' : 'the form of their characters';
}

function warnOfCase(network: Network, names: readonly string[], locator: Locator, list: DiagnosticList): void {
  const spellings = new Map<string, string>();
  const first = firstEdges(network);
  let suggestions = MOST_SUGGESTIONS;
  names.forEach((name, node) => {
    if (first[node] < 0 || !list.wantsWarnings) return;
    const key = (/^\w*$/.test(name) ? name : name.normalize('NFKC').trim().replace(/\s+/g, ' ')).toLowerCase();
    const other = spellings.get(key);
    if (other === undefined) {
      spellings.set(key, name);
      return;
    }
    const message = `${quoted(name)} and ${quoted(other)} differ only by ${differenceOf(name, other)}, so they are separate nodes. If you meant one node, use the same spelling for both.`;
    const fixes = locator.renameFix && suggestions-- > 0 ? [locator.renameFix(node, other)] : undefined;
    list.add(warningAt(locator.end(first[node], node), 'case-clash', message, fixes));
  });
}

/** Warns of what is legal but probably a mistake. Reachability is checked only if every edge could be read. */
export function warnOfLikelyMistakes(
  network: Network,
  locator: Locator,
  list: DiagnosticList,
  hasAllEdges: boolean,
): void {
  warnOfSelfLoops(network, locator, list);
  if (network.tail.length > TYPO_CHECK_EDGES) return;
  const names = network.names instanceof Int32Array ? undefined : network.names;
  if (names) warnOfCase(network, names, locator, list);
  if (!hasAllEdges || network.sources.length === 0 || network.sinks.length === 0 || isCirculation(network)) return;
  const fromSource = reached(network, network.sources, false);
  const noPath = noPathWarning(network, locator, fromSource);
  if (noPath) list.add(noPath);
  // With negative costs, a node that no source reaches can still carry flow round a cycle.
  else if (names && !firstNegativeCost(network)) warnOfDeadNodes(network, names, fromSource, locator, list);
}
