import { amountAt } from '../../network/amount-column';
import { labelText, proseText } from '../../network/amount-text';
import { hasCosts } from '../../network/costs';
import { compare, magnitude, negate, subtract, type Exact } from '../../network/exact';
import { LIMITS } from '../../network/limits';
import { edgeName, limitName, pathName, setName } from '../../network/naming';
import { closedNodes, nodeName, nodeRoles, type Network, type SendRange } from '../../network/network';
import { isAnyAmount, isRange, sendName } from '../../network/send';
import type { CostPoint, Cut, Infeasibility, PathFault, Solution } from '../../solver';
import { brief, grouped, listed, plural } from '../../text/wording';
import { costWords, shownCost } from './costs';

export function faultText(network: Network, fault: PathFault): string {
  const node = brief(nodeName(network, fault.node));
  const to = 'to' in fault ? brief(nodeName(network, fault.to)) : '';
  switch (fault.kind) {
    case 'not-source':
      return `A path starts at a source, and ${node} is not one.`;
    case 'not-sink':
      return `A path ends at a sink, and ${node} is not one.`;
    case 'repeated':
      return `The path visits ${node} twice. An augmenting path has no loop.`;
    case 'node-full':
      return `Nothing more can pass ${node}: ${limitName(network, fault.node)} is used up.`;
    case 'no-edge':
      return `No edge joins ${node} and ${to}.`;
    case 'edge-full':
      return `${node} → ${to} is full: its residual capacity is 0.`;
    case 'nothing-to-return':
      return `The edge runs from ${to} to ${node}, and has no flow that could be pushed back.`;
  }
}

function infeasibilityText(
  network: Network,
  { about, nodes, direction, required, available, limitedNodes }: Infeasibility,
): string {
  const roles = nodeRoles(network);
  const [least, most] = [required, available].map(proseText);
  const set = setName(network, nodes);
  const proofs = {
    leave: `No flow meets the lower bounds: at least ${least} must leave ${set}, at most ${most} can enter.`,
    enter: `No flow meets the lower bounds: at least ${least} must enter ${set}, at most ${most} can leave.`,
    'too-much': `A flow of ${least} cannot be sent: at most ${most} can get from ${set} to a sink.`,
    'too-little': `A flow of ${most} cannot be sent: the lower bounds force at least ${least} into ${set}.`,
  };
  const proof = proofs[about ?? direction];
  const limits = limitedNodes.map((node) => limitName(network, node, roles));
  return limits.length > 0 ? `${proof} That includes ${listed(limits, 6)}.` : proof;
}

function stopSentence({ stoppedBy, stepCount = 0 }: Solution & { status: 'stopped' }): string {
  const steps = plural(stepCount, 'step');
  switch (stoppedBy) {
    case 'steps':
      return `Stopped at the step limit, after ${steps}.`;
    case 'step-memory':
      return `Stopped at the limit on step memory (${grouped(LIMITS.recordedArcs)} path entries), after ${steps}.`;
    case 'digits':
      return `Stopped at the limit of ${grouped(LIMITS.digits)} digits in an amount, after ${steps}.`;
  }
}

/** Explains why there is no optimal flow to show. */
export function problemText(network: Network, solution: Exclude<Solution, { status: 'optimal' }>): string {
  switch (solution.status) {
    case 'unbounded':
      if (solution.proof.unitCost && !solution.proof.isCycle)
        return `The ${costWords(network).noun} is unbounded: each unit sent along ${pathName(network, solution.proof.nodes)} ${costWords(network).verb} ${proseText(shownCost(network, solution.proof.unitCost))}, and nothing limits that route. Give one of its edges a capacity, or set an upper limit on the amount to send.`;
      if (solution.proof.unitCost && network.isProfit)
        return `The profit is unbounded: each unit sent round ${pathName(network, solution.proof.nodes)} earns ${proseText(negate(solution.proof.unitCost))}, and nothing limits that cycle. Give one of its edges a capacity.`;
      if (solution.proof.unitCost)
        return `The cost is unbounded: each unit sent round ${pathName(network, solution.proof.nodes)} costs ${proseText(solution.proof.unitCost)}, and nothing limits that cycle. Give one of its edges a capacity.`;
      return `The flow is unbounded: nothing limits the route ${pathName(network, solution.proof.nodes)}. Give one of its edges a capacity.`;
    case 'infeasible':
      return infeasibilityText(network, solution.proof);
    case 'invalid':
      return `This is not an augmenting path at step ${grouped(solution.step)}. ${faultText(network, solution.fault)}`;
    case 'stopped':
      if (solution.cost && network.isProfit)
        return `${stopSentence(solution)} The flow so far is ${proseText(solution.value)} of ${proseText(solution.goal)}, with a profit of ${proseText(negate(solution.cost))}, which may not be the greatest.`;
      if (solution.cost)
        return `${stopSentence(solution)} The flow so far is ${proseText(solution.value)} of ${proseText(solution.goal)}, at a cost of ${proseText(solution.cost)}, which may not be the least.`;
      return `${stopSentence(solution)} The flow so far is ${proseText(solution.value)}; the maximum is ${proseText(solution.maximum)}.`;
  }
}

/** The edges and node limits of a cut, each with its capacity. At most `most` are named. */
function cutParts(network: Network, cut: Cut, most: number): string[] {
  const roles = nodeRoles(network);
  // Nodes with a capacity of 0 are only counted. A road network can have hundreds, which would crowd out the parts that
  // carry flow.
  const closed = new Set(closedNodes(network));
  const limited = cut.nodes.filter((node) => !closed.has(node) || cut.nodes.length < 3);
  const closedCount = cut.nodes.length - limited.length;
  const parts = [
    ...Array.from(
      cut.edges.subarray(0, most),
      (edge) => `${edgeName(network, edge)} (${proseText(amountAt(network.capacity, edge))})`,
    ),
    ...limited
      .slice(0, most)
      .map((node) => `${limitName(network, node, roles)} (${proseText(network.nodeCapacity.get(node) ?? 'inf')})`),
    ...cut.returning
      .slice(0, most)
      .map((edge) => `minus ${edgeName(network, edge)} (${proseText(network.lower.get(edge) ?? 'inf')} forced back)`),
  ].slice(0, most);
  const rest = cut.edges.length + limited.length + cut.returning.length - parts.length;
  if (closedCount > 0) parts.push(`${plural(closedCount, 'node')} that nothing may pass`);
  return rest > 0 ? [...parts, `and ${grouped(rest)} more`] : parts;
}

export function cutText(network: Network, cut: Cut, most = 6): string {
  return cutParts(network, cut, most).join(', ') || 'empty, since no edge leads on toward a sink';
}

const SHARING_SENTENCES = {
  equal: 'Flow has been moved between the sinks until they share it as equally as they can.',
  proportional:
    'Flow has been moved between the sinks until their shares are as proportional to demand as they can be.',
};

function bestCostText({ isProfit, share, sinks }: Network, value: Exact, cost: Exact): string {
  const isShared = share !== undefined && sinks.length > 1;
  if (isProfit) {
    const proof = isShared
      ? 'No flow that gives the sinks these shares earns more.'
      : 'No residual cycle makes a profit, so no flow of that value earns more.';
    return `Sending ${proseText(value)} earns ${proseText(negate(cost))}. ${proof}`;
  }
  const proof = isShared
    ? 'No flow that gives the sinks these shares is cheaper.'
    : 'No residual cycle has a negative cost, so no flow of that value is cheaper.';
  return `Sending ${proseText(value)} costs ${proseText(cost)}. ${proof}`;
}

/** Explains why `value` was chosen from the range of amounts that may be sent. */
export function choiceSentence(network: Network, range: SendRange, value: Exact): string {
  const amount = proseText(value);
  const best = network.isProfit ? 'most profitable' : 'cheapest';
  const quality = hasCosts(network) ? best : 'smallest';
  return isAnyAmount(range)
    ? `Of all the amounts that can be sent, ${amount} is the ${quality}.`
    : `Of the amounts allowed (${sendName(range)}), ${amount} is the ${quality} that can be sent.`;
}

/** Compares the maximum flow with the cheapest amount. */
export function cheaperText(network: Network, maximum: CostPoint, best: CostPoint): string {
  const [less, all] = [best.value, maximum.value].map(proseText);
  const [better, worse] = [best.cost, maximum.cost].map((cost) => proseText(shownCost(network, cost)));
  return network.isProfit
    ? `Sending less would earn more: a flow of ${less} earns ${better}, and the maximum of ${all} earns ${worse}.`
    : `Sending less would be cheaper: a flow of ${less} costs ${better}, and the maximum of ${all} costs ${worse}.`;
}

/** The explanation that is shown at the end of a run. */
export function resultText(network: Network, solution: Solution): string {
  if (solution.status !== 'optimal') return problemText(network, solution);
  const { cut, value, cost, hadCycles } = solution;
  return [
    cost && isRange(network.send) && choiceSentence(network, network.send, value),
    cost && hasCosts(network) && bestCostText(network, value, cost),
    cut
      ? `No augmenting path is left. The minimum cut is ${cutText(network, cut, 4)}: its capacity is ${proseText(value)} too, so no flow can be larger.`
      : !hasCosts(network) && !isRange(network.send) && `The flow of ${proseText(value)} has been sent.`,
    cut && !cut.unique && 'Another cut is just as small.',
    hadCycles ? 'Flow that only went round a cycle has been taken out.' : '',
    network.share && network.sinks.length > 1 && SHARING_SENTENCES[network.share],
  ]
    .filter(Boolean)
    .join(' ');
}

/** Tells the user what to do next with an unfinished network that is being drawn in the panel. */
export function sketchSentence({ tail, sources }: Network): string {
  if (tail.length === 0)
    return 'Double-click to add a node. Then drag one node onto another to join them. Each edge is written into the text.';
  return sources.length === 0
    ? 'The network has no source yet. Select the node where the flow starts, and press Source.'
    : 'The network has no sink yet. Select the node where the flow ends, and press Sink.';
}

/** Says how an edit changed the maximum flow. */
export function changeText(before: Exact, after: Exact): string {
  const difference = labelText(magnitude(subtract(after, before)));
  return compare(after, before) > 0
    ? `up ${difference} from ${labelText(before)}`
    : `down ${difference} from ${labelText(before)}`;
}
