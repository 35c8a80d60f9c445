import { findsPaths, type SteppedAlgorithm } from '../../network/algorithms';
import { labelText, proseText } from '../../network/amount-text';
import { costOf, hasCosts } from '../../network/costs';
import { compare, INF, isZero, negate, sign, ZERO } from '../../network/exact';
import { pathName } from '../../network/naming';
import type { Network } from '../../network/network';
import {
  bottleneckHops,
  isNodeLimit,
  isPushBack,
  type Hop,
  type Phase,
  type Place,
  type Replay,
  type StepDetails,
  type StepSummary,
  type WrittenPath,
} from '../../solver';
import { grouped, listed, plural } from '../../text/wording';
import {
  bottleneckArithmetic,
  costArithmetic,
  hopName,
  pushArithmetic,
  relabelArithmetic,
  residualArithmetic,
  shortName,
} from './arithmetic';
import { shownCost } from './costs';
import { EXPLANATIONS } from './explanations';

export interface Narration {
  readonly sentence: string;
  readonly arithmetic: string;
}

type Details<Kind> = StepDetails & { readonly kind: Kind };

function phaseName(phase: Phase | undefined): string | undefined {
  if (phase?.kind === 'levels') return `Phase ${phase.number}`;
  return phase?.kind === 'scaling' ? `Δ = ${labelText(phase.delta)}` : undefined;
}

function choiceSentence(algorithm: SteppedAlgorithm, phase: Phase | undefined, path: string): string {
  // An algorithm that finds no paths augments only along those that the file gives.
  if (phase?.kind === 'scripted' || !findsPaths(algorithm)) return `The file asks for ${path}.`;
  return EXPLANATIONS[algorithm].pathSentence(path, phaseName(phase));
}

export function bottleneckSentence(network: Network, path: WrittenPath): string {
  const narrowest = bottleneckHops(path);
  const amount = proseText(path.bottleneck);
  if (narrowest.length > 1 && narrowest.length === path.hops.length)
    return `Its bottleneck is ${amount}, on every edge.`;
  const places = narrowest.map((hop) => hopName(network, hop));
  return `Its bottleneck is ${amount}, at ${listed(places, 3)}.`;
}

function narrateAugment(
  { network, algorithm }: Replay,
  nodes: readonly number[],
  { path, phase }: Details<'augment'>,
): Narration {
  const sentences = [
    choiceSentence(algorithm, phase, pathName(network, nodes)),
    bottleneckSentence(network, path),
    pushBackSentence(network, path),
  ];
  return { sentence: sentences.join(' ').trimEnd(), arithmetic: bottleneckArithmetic(network, path) };
}

/** Says where the path pushes flow back. Empty if it does not. */
export function pushBackSentence(network: Network, { hops }: WrittenPath): string {
  const returned = hops
    .filter((hop) => isPushBack(hop) && !isNodeLimit(hop))
    .map(({ from, to }) => `from ${shortName(network, from)} to ${shortName(network, to)}`);
  return returned.length > 0 ? `It pushes flow back ${listed(returned, 3)}.` : '';
}

export function placeName(network: Network, { node, side }: Place): string {
  return side ? `${shortName(network, node)} (${side})` : shortName(network, node);
}

function narrateFill(network: Network, hop: Hop, amount: string): Narration {
  const source = shortName(network, hop.from);
  const edge = hopName(network, hop);
  if (hop.residual === INF) {
    const sentence = isNodeLimit(hop)
      ? `The source ${source} takes in ${amount}. Its supply is unlimited, but no flow can be larger than that amount.`
      : `The source sends ${amount} along ${edge}. The edge is unlimited, but no flow can be larger than that amount.`;
    return { sentence, arithmetic: '' };
  }
  const sentence = isNodeLimit(hop)
    ? `The source ${source} takes in ${amount}, which is all there is room for.`
    : `The source sends ${amount} along ${edge}, which is all there is room for.`;
  return { sentence, arithmetic: residualArithmetic(network, hop) };
}

function pushSentence(network: Network, push: Details<'push' | 'keep' | 'give-up'>, amount: string): string {
  if (push.kind !== 'push') {
    const name = shortName(network, push.hop.from);
    return push.kind === 'keep'
      ? `The sink ${name} keeps ${amount}.`
      : `The source ${name} gives up ${amount} that it cannot deliver.`;
  }
  const [from, to] = [push.from, push.to].map((place) => `${placeName(network, place)}, at height ${place.height}`);
  return isPushBack(push.hop) ? `${from}, pushes ${amount} back to ${to}.` : `${from}, pushes ${amount} down to ${to}.`;
}

function narrateRelabel(network: Network, relabel: Details<'relabel'>): Narration {
  const { place, excess, fromHeight, toHeight, neighbourHeights } = relabel;
  return {
    sentence: `${placeName(network, place)} has an excess of ${proseText(excess)} and no residual edge downhill, so it rises from height ${fromHeight} to ${toHeight}.`,
    arithmetic: relabelArithmetic(network, place.node, neighbourHeights, toHeight),
  };
}

function narrateCancel(
  network: Network,
  { nodes, costs }: StepSummary,
  { path, isClosed }: Details<'cancel'>,
): Narration {
  const verb = network.isProfit ? 'earns' : 'saves';
  const saving = proseText(negate(costs?.unit ?? ZERO));
  const edges = path.hops.filter((hop) => !isNodeLimit(hop)).map((hop) => hopName(network, hop));
  const found = isClosed
    ? `Each unit sent round the residual cycle ${pathName(network, nodes)} ${verb} ${saving}.`
    : `Shifting flow from one terminal to another, along ${listed(edges, 8)}, ${verb} ${saving} a unit.`;
  return {
    sentence: [found, bottleneckSentence(network, path), pushBackSentence(network, path)].join(' ').trimEnd(),
    arithmetic: bottleneckArithmetic(network, path),
  };
}

function withCosts(
  { sentence, arithmetic }: Narration,
  { network }: Replay,
  { amount, costs }: StepSummary,
  path: WrittenPath,
): Narration {
  const isShort = compare(amount, path.bottleneck) < 0;
  return {
    sentence: isShort ? `${sentence} Only ${proseText(amount)} is left to send.` : sentence,
    arithmetic:
      costs && hasCosts(network) ? `${arithmetic}; ${costArithmetic(network, path, amount, costs)}` : arithmetic,
  };
}

export function narrate(replay: Replay, index: number): Narration {
  const { network } = replay;
  const summary = replay.summary(index);
  const { nodes, amount } = summary;
  const details = replay.details(index);
  switch (details.kind) {
    case 'augment':
      return withCosts(narrateAugment(replay, nodes, details), replay, summary, details.path);
    case 'cancel':
      return withCosts(narrateCancel(network, summary, details), replay, summary, details.path);
    case 'fill':
      return narrateFill(network, details.hop, proseText(amount));
    case 'relabel':
      return narrateRelabel(network, details);
    default:
      return {
        sentence: pushSentence(network, details, proseText(amount)),
        arithmetic: pushArithmetic(network, details.hop, details.excess, amount),
      };
  }
}

function startingFlowSentence(replay: Replay): string {
  const { start, lower } = replay.network;
  const value = replay.valueAt(0);
  const loops = [...replay.network.tail.keys()].filter(
    (edge) => replay.network.tail[edge] === replay.network.head[edge],
  );
  if (replay.costAt(0) && loops.some((edge) => sign(costOf(replay.network, edge)) < 0))
    return `The run starts from a flow of ${proseText(value)}, in which every self-loop with a negative cost is full.`;
  if (start.size > 0) return `The run starts from the file’s flow of ${proseText(value)}.`;
  if (lower.size === 0) return 'Every edge starts with no flow.';
  if (isZero(value)) return 'The run starts from a flow that meets every lower bound.';
  return `The run starts from a flow of ${proseText(value)} that meets every lower bound.`;
}

export function startSentence(replay: Replay): string {
  const sentence = startingFlowSentence(replay);
  return replay.network.isProfit && hasCosts(replay.network)
    ? `${sentence} The algorithm treats a profit as a negative cost, so the cheapest way is the most profitable.`
    : sentence;
}

/** One short line for a list of steps. */
export function stepTitle(replay: Replay, index: number): string {
  const step = replay.summary(index);
  const path = pathName(replay.network, step.nodes);
  if (step.kind === 'relabel') return `relabel ${placeName(replay.network, step.place)} to ${step.toHeight}`;
  if (step.kind === 'push')
    return step.nodes.length > 1
      ? `push ${labelText(step.amount)} on ${path}`
      : `push ${labelText(step.amount)} at ${path}`;
  if (step.kind === 'cancel')
    return `${labelText(step.amount)} round ${path}, at ${labelText(shownCost(replay.network, step.costs?.unit ?? ZERO))} a unit`;
  const gain = labelText(step.amount, 4, '+');
  if (step.costs && hasCosts(replay.network))
    return `${path}  ${gain} at ${labelText(shownCost(replay.network, step.costs.unit))} a unit`;
  const phase = phaseName(step.phase);
  return phase ? `${path}  ${gain} (${phase})` : `${path}  ${gain}`;
}

/** Names a position in a run. Position 0 is the start, and the position after the last step is the result. */
export function placeText(position: number, steps: number): string {
  if (position > steps) return `After ${plural(steps, 'step')}`;
  return position === 0 ? 'Start' : `Step ${grouped(position)} of ${grouped(steps)}`;
}
