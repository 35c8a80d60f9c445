// Builds the panel's view of a network and its solution.
import { amountAt } from '../network/amount-column';
import { costOf, hasCosts, isPriced, withoutCosts } from '../network/costs';
import type { Diagnostic } from '../network/diagnostic';
import { INF, isZero, ZERO, type Exact } from '../network/exact';
import { DRAWN_EDGES, LISTED_ROUTES } from '../network/limits';
import { edgeName, limitName, pathName } from '../network/naming';
import { nodeName, nodeRoles, partsOf, type Network, type Part } from '../network/network';
import { isRange } from '../network/send';
import {
  costsFrom,
  cutSize,
  matchingOf,
  ranked,
  sinkRanges,
  type Analysis,
  type Cut,
  type Optimal,
  type Route,
  type ShadowPrices,
  type Solution,
  type TerminalShare,
} from '../solver';
import { grouped, plural } from '../text/wording';
import { demandMarks, demandsOf, shortageText } from './demands';
import { mapIds, byCapacity, edgesWithFlow, Excerpt, neighbourhood } from './excerpt';
import { shownCost } from './sentences/costs';
import { adviceText, cutLines, impactName, terminalLines, withoutDemands } from './sentences/impact';
import { matchingText } from './sentences/matching';
import { bySaving, pricesText } from './sentences/prices';
import { assumptions } from './sentences/reading';
import { resultText, sketchSentence } from './sentences/result';
import { suitsTableau } from './tableau';
import type { AnalysisView, MatchingView, PricesView, Row, Target, View } from './view';

export const CLOSE_UP_EDGES = 50_000;
/** A tableau needs all its edges in the page, at 36 bytes each. */
const TABLEAU_EDGES = 250_000;
const MOST_ROWS = 2000;
/** How many edges are drawn of a large network that cannot be solved yet. */
const SKETCHED_EDGES = 100;

/** Builds the rows of the panel's tables. With an `excerpt`, the rows point at the excerpt's edges and nodes. */
export class Rows {
  private readonly roles: Uint8Array;

  constructor(
    private readonly network: Network,
    private readonly excerpt?: Excerpt,
  ) {
    this.roles = nodeRoles(network);
  }

  target({ edges, nodes }: Target): Target {
    const { network, excerpt } = this;
    const line = edges.length > 0 ? network.edgeLine[edges[0]] : network.nodeLine.get(nodes[0]);
    return excerpt
      ? {
          line,
          edges: mapIds(edges, excerpt.edgeIds),
          nodes: mapIds(nodes, excerpt.nodeIds),
          original: { edges, nodes },
        }
      : { line, edges, nodes };
  }

  part({ kind, id }: Part): Row {
    const name = kind === 'edge' ? edgeName(this.network, id) : limitName(this.network, id, this.roles);
    return { name, ...this.target(partsOf({ kind, id })) };
  }

  cut({ edges, nodes }: Cut): View['cutRows'] {
    const { capacity, nodeCapacity } = this.network;
    const widest = byCapacity(this.network, edges).slice(0, MOST_ROWS);
    return [
      ...nodes
        .slice(0, MOST_ROWS)
        .map((id) => ({ ...this.part({ kind: 'node', id }), capacity: nodeCapacity.get(id) ?? INF })),
      ...widest.map((id) => ({ ...this.part({ kind: 'edge', id }), capacity: amountAt(capacity, id) })),
    ];
  }

  matching({ flow, cut }: Optimal): MatchingView | undefined {
    const matching = cut && matchingOf(this.network, flow);
    if (!matching) return undefined;
    const { pairs, cover, hall } = matching;
    return {
      text: matchingText(this.network, matching),
      pairs: pairs.slice(0, MOST_ROWS).map((id) => this.part({ kind: 'edge', id })),
      pairCount: pairs.length,
      cover: this.target({ edges: [], nodes: cover }),
      hall: this.target({ edges: [], nodes: hall ? [...hall.nodes, ...hall.neighbours] : [] }),
    };
  }

  demands(solution: Optimal, analysis?: Analysis): Partial<Pick<View, 'demands' | 'short' | 'met'>> {
    const { network } = this;
    const demands = demandsOf(network, solution);
    if (!demands) return {};
    const analysed = solution.cut && analysis?.sinks;
    const ranges = analysed ?? (this.excerpt ? [] : sinkRanges(network, solution.flow));
    // The order does not depend on the flow, so the rows stay in place when the rule for sharing changes.
    const places = new Map(demands.groups.flatMap(({ sinks }, place) => sinks.map((sink) => [sink, place] as const)));
    const placeOf = ({ node }: TerminalShare): number => places.get(node) ?? demands.groups.length;
    const rows = demands.sinks
      .map((sink, index) => ({ ...sink, range: ranges.at(index) }))
      .sort((a, b) => placeOf(a) - placeOf(b))
      .slice(0, MOST_ROWS)
      .map(({ node, ...figures }) => ({
        ...figures,
        ...this.target({ edges: [], nodes: [node] }),
        name: nodeName(network, node),
      }));
    const { short, met } = demandMarks(network, demands);
    const allHaveDemands = demands.sinks.every(({ limit }) => limit !== INF);
    return {
      demands: {
        sentence: shortageText(network, demands),
        allHaveDemands,
        areAllMet: allHaveDemands && demands.groups.length === 0,
        rows,
        rowCount: demands.sinks.length,
      },
      short: this.target({ edges: [], nodes: short }).nodes,
      met: this.target({ edges: [], nodes: met }).nodes,
    };
  }

  prices(prices: ShadowPrices): PricesView {
    const { network } = this;
    const all = bySaving(network, prices);
    const unitCost = ({ kind, id }: Part): Exact =>
      shownCost(network, kind === 'edge' ? costOf(network, id) : (network.nodeCost?.get(id) ?? ZERO));
    return {
      advice: pricesText(network, prices),
      rowCount: all.length,
      rows: all.slice(0, MOST_ROWS).map((price) => ({ ...price, ...this.part(price), unitCost: unitCost(price) })),
    };
  }

  analysis(analysis: Analysis): AnalysisView {
    const { network } = this;
    const impacts = ranked(withoutDemands(network, analysis));
    const route = (suffix: string) => (found: Route) => ({
      ...this.target(found),
      name: pathName(network, found.nodes) + suffix,
      amount: found.amount,
    });
    return {
      advice: adviceText(network, analysis),
      partial:
        analysis.leftOut > 0
          ? `These are the best upgrades and the worst losses: ${grouped(impacts.length)} rows of ${grouped(impacts.length + analysis.leftOut)}.`
          : undefined,
      facts: [...cutLines(network, analysis), ...terminalLines(network, analysis, 20)],
      impactCount: impacts.length,
      routeCount: analysis.routeCount + analysis.cycles.length,
      impacts: impacts
        .slice(0, MOST_ROWS)
        .map((impact) => ({ ...impact, ...this.part(impact), name: impactName(network, impact, this.roles) })),
      routes: [
        ...analysis.routes.slice(0, LISTED_ROUTES).map(route('')),
        ...analysis.cycles.slice(0, LISTED_ROUTES).map(route(' (a cycle that lower bounds require)')),
      ],
    };
  }
}

function excerptOf(
  network: Network,
  solution: Solution,
  hasTableau: boolean,
  proof?: Target,
  analysis?: Analysis,
): [Excerpt, Partial<View>] {
  const cut = solution.status === 'optimal' ? solution.cut : undefined;
  const flow = 'flow' in solution ? solution.flow : undefined;
  const core = cut?.edges ?? proof?.edges ?? [];
  const cutNodes = cut?.nodes ?? [];
  const coreNodes = cutNodes.length + core.length > 0 ? cutNodes : [...network.sources, ...network.sinks];
  const upgrades = analysis ? ranked(analysis).filter(({ kind, gain }) => kind === 'edge' && !isZero(gain)) : [];
  const first = [...new Set([...upgrades.map(({ id }) => id), ...byCapacity(network, core)])];
  const carrying = flow && edgesWithFlow(flow, DRAWN_EDGES);
  const excerpt = new Excerpt(
    network,
    carrying ?? neighbourhood(network, first, coreNodes, flow),
    carrying !== undefined,
  );
  const edges = mapIds(core, excerpt.edgeIds);
  const leftOut = plural(network.tail.length - excerpt.edges.length, 'edge');
  const opening =
    cut && core.length > 0
      ? `The picture opens on ${grouped(edges.length)} of the cut’s ${plural(core.length, 'edge')} and some of their neighbours, and leaves out ${leftOut}.`
      : `The picture opens on a small part, and leaves out ${leftOut}.`;
  const sentences = [
    `Too large to draw whole or to step through: ${plural(network.names.length, 'node')}, ${plural(network.tail.length, 'edge')}.`,
    carrying
      ? `The picture has the ${plural(carrying.length, 'edge')} with flow, and leaves out ${leftOut} without flow.`
      : opening,
  ];
  const whole = { network: { ...network, script: [] }, flow, cut };
  return [
    excerpt,
    {
      ...excerpt.restrict(whole),
      leftOut: sentences.join(' '),
      hasAllFlow: carrying !== undefined,
      trace: undefined,
      whole: hasTableau || network.tail.length <= CLOSE_UP_EDGES ? whole : undefined,
    },
  ];
}

export function buildView(
  written: Network,
  solution: Solution,
  diagnostics: readonly Diagnostic[],
  analysis?: Analysis,
  prices?: ShadowPrices,
): View {
  // If the algorithm ignored the costs, the picture does not show them.
  const network = 'flow' in solution && !solution.cost ? withoutCosts(written) : written;
  const proof = 'proof' in solution ? solution.proof : undefined;
  const hasTableau = 'flow' in solution && written.tail.length <= TABLEAU_EDGES && suitsTableau(written);
  const [excerpt, partial] =
    network.tail.length > DRAWN_EDGES ? excerptOf(network, solution, hasTableau, proof, analysis) : [];
  const rows = new Rows(network, excerpt);
  return {
    status: solution.status,
    algorithm: solution.algorithm,
    sentence: resultText(network, solution),
    notices: assumptions(diagnostics),
    isPriced: isPriced(written),
    hasTableau,
    cheaper: diagnostics.find(({ code }) => code === 'cheaper-to-send-less')?.message,
    network: { ...network, script: [] },
    cutRows: [],
    short: [],
    met: [],
    ...('flow' in solution && {
      value: solution.value,
      maximum: solution.value,
      cost: hasCosts(network) ? solution.cost : undefined,
      flow: solution.flow,
      trace: solution.trace,
    }),
    ...(solution.status === 'stopped' && { maximum: solution.goal }),
    ...(solution.status === 'optimal' && {
      cut: solution.cut,
      cutRowCount: solution.cut && cutSize(solution.cut),
      cutRows: solution.cut ? rows.cut(solution.cut) : [],
      matching: rows.matching(solution),
      costCurve:
        isRange(network.send) && hasCosts(network) && solution.trace ? costsFrom(network, solution.value) : undefined,
      ...rows.demands(solution, analysis),
    }),
    proof: proof && { ...rows.target(proof), original: undefined },
    analysis: analysis && rows.analysis(analysis),
    prices: prices && rows.prices(prices),
    ...partial,
  };
}

/** A network that cannot be solved yet, because it lacks an edge, a source or a sink. */
export function sketchView(network: Network): View {
  const sentence = sketchSentence(network);
  const edges = network.tail.length;
  const start = edges > DRAWN_EDGES && {
    network: new Excerpt(network, [...Array(SKETCHED_EDGES).keys()]).network,
    leftOut: `Too large to draw whole. The picture has the first ${SKETCHED_EDGES} of ${plural(edges, 'edge')}.`,
  };
  return {
    status: 'invalid',
    algorithm: 'edmonds-karp',
    sentence,
    notices: [],
    network: { ...network, script: [] },
    cutRows: [],
    short: [],
    met: [],
    ...start,
  };
}
