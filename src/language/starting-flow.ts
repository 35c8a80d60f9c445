import { proseText } from '../network/amount-text';
import { ANY_AMOUNTS } from '../network/arithmetic';
import { errorAt, type DiagnosticList, type Fix } from '../network/diagnostic';
import { compare, INF, type Amount } from '../network/exact';
import { LIMIT_NAMES } from '../network/naming';
import { nodeName, Role, type Network } from '../network/network';
import type { Locator } from '../network/reading';
import { Throughput } from '../network/throughput';
import { append } from '../support/lists';
import { quoted } from '../text/wording';
import { fractionFix } from './edge-amounts';
import type { Lines } from './lines';

function problemAt(network: Network, throughput: Throughput<Amount>, node: number): string | undefined {
  const role = throughput.roles[node];
  const limit = network.nodeCapacity.get(node) ?? INF;
  const isBalanced = throughput.isBalanced(node);
  if (isBalanced && compare(throughput.used(node), limit) <= 0) return undefined;
  const name = quoted(nodeName(network, node));
  if (isBalanced) {
    const used = proseText(throughput.used(node));
    return `The starting flow is ${used} at ${name}, above its ${LIMIT_NAMES[role]} of ${proseText(limit)}.`;
  }
  const inflow = proseText(throughput.inflow[node]);
  const outflow = proseText(throughput.outflow[node]);
  if (role === Role.Inner)
    return `The starting flow is not conserved at ${name}: ${inflow} enters and ${outflow} leaves, and the two must be equal.`;
  const terminal = role === Role.Sink ? 'sink' : 'source';
  return `The starting flow runs the wrong way at the ${terminal} ${name}: ${inflow} enters and ${outflow} leaves.`;
}

/** Reports each node at which the starting flow is not legal. An edge without one starts at its lower bound. */
export function checkStartingFlow(network: Network, lines: Lines, locator: Locator, diagnostics: DiagnosticList): void {
  if (network.start.size === 0) return;
  const flow = ANY_AMOUNTS.vector(network.tail.length);
  /** For each node, its edges that have a starting flow or a lower bound. */
  const carrying = new Map<number, number[]>();
  for (const [edge, amount] of new Map([...network.lower, ...network.start])) {
    flow[edge] = amount;
    append(carrying, network.tail[edge], edge);
    append(carrying, network.head[edge], edge);
  }
  const throughput = new Throughput(network, ANY_AMOUNTS, flow);
  const fixesOf = (edge: number): Fix[] => {
    const { statement } = lines.at(network.edgeLine[edge]);
    return statement.kind === 'edge' && statement.amounts && network.start.has(edge)
      ? fractionFix(statement.amounts)
      : [];
  };
  for (const [node, edges] of carrying) {
    const problem = problemAt(network, throughput, node);
    if (!problem || diagnostics.isFull) continue;
    const fixes = [...new Set(edges)].slice(0, 100).flatMap(fixesOf);
    if (fixes.length > 1)
      fixes.unshift({ title: 'Write them all as fractions', edits: fixes.flatMap((fix) => fix.edits) });
    const message = `${problem} Amounts like 3/5 are flow/capacity; for a fraction, write (3/5).`;
    diagnostics.add(
      errorAt(locator.end(Math.min(...edges.slice(0, 100)), node), 'illegal-starting-flow', message, fixes.slice(0, 4)),
    );
  }
}
