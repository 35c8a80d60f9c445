import { amountAt, type AmountColumn } from '../../network/amount-column';
import { amountText, approximateText, labelText } from '../../network/amount-text';
import { arithmeticFor, toExact } from '../../network/arithmetic';
import { costOf, hasCosts, mayHaveUnreadCosts } from '../../network/costs';
import type { Diagnostic } from '../../network/diagnostic';
import { finite, isZero, magnitude, multiply, subtract, sum, type Exact } from '../../network/exact';
import { pathName, edgeNameAlongFlow, setName } from '../../network/naming';
import { nodeName, nodeRoles, type Network } from '../../network/network';
import { isRange } from '../../network/send';
import { Throughput } from '../../network/throughput';
import {
  matchingOf,
  ranked,
  Replay,
  sourceSide,
  terminalShares,
  worstLosses,
  type Analysis,
  type Impact,
  type Optimal,
  type Route,
  type ShadowPrices,
  type Solution,
  type Trace,
} from '../../solver';
import { brief, grouped, plural } from '../../text/wording';
import { demandsOf, shortageText } from '../demands';
import { edgesWithFlow } from '../excerpt';
import { costWords, shownCost } from '../sentences/costs';
import { adviceText, cutLines, IMPACT_KEY, impactName, terminalLines, withoutDemands } from '../sentences/impact';
import { matchingText, type MatchingText } from '../sentences/matching';
import { choiceSentence, cutText, problemText } from '../sentences/result';
import { stepTitle } from '../sentences/steps';
import { priceLines } from './price-table';
import { assignmentList, shipmentMatrix } from './shipments';
import { rangeTable, shareTable } from './sink-table';
import { textTable } from './text-table';

export const SUMMARY_ROWS = 15;
const LOSS_ROWS = 5;

function valueText(value: Exact): string {
  const text = amountText(value);
  return /^-?[\d.]+$/.test(text) ? text : `${text} (about ${approximateText(value, 10)})`;
}

function demandsText(network: Network, solution: Optimal): string {
  const demands = demandsOf(network, solution);
  return demands ? shortageText(network, demands, SUMMARY_ROWS) : '';
}

function algorithmText({ algorithm, stepCount }: Pick<Optimal, 'algorithm' | 'stepCount'>, withSteps: boolean): string {
  if (stepCount !== undefined) return `${algorithm}, ${plural(stepCount, 'step')}`;
  return withSteps ? `${algorithm}, which has no steps to list` : algorithm;
}

/** What a summary is about, and how its file was read. */
export interface SummaryInput {
  readonly network: Network;
  readonly solution?: Solution;
  readonly diagnostics?: readonly Diagnostic[];
  readonly withSteps?: boolean;
  readonly readAs?: string;
  readonly facts?: { readonly format?: string };
}

function* matchingLines({ pairs, cover, leftOut }: MatchingText): Generator<string> {
  yield `Matching:     ${pairs}`;
  if (leftOut) yield `Left out:     ${leftOut}`;
  yield `Vertex cover: ${cover}`;
}

function bestCostLine(network: Network, text: string): string {
  return `${`${costWords(network).best}:`.padEnd('Maximum flow:'.length)} ${text}`;
}

function* resultLines({ network, diagnostics = [], facts }: SummaryInput, solution: Optimal): Generator<string> {
  const { value, cost, cut } = solution;
  const isLeastFlow = isRange(network.send) && !hasCosts(network);
  yield `${cut ? 'Maximum flow:' : 'Flow sent:   '} ${valueText(value)}`;
  if (cost && !isLeastFlow && !mayHaveUnreadCosts(network, diagnostics))
    yield bestCostLine(network, valueText(shownCost(network, cost)));
  if (cost && isRange(network.send)) yield `Amount:       ${choiceSentence(network, network.send, value)}`;
  // For a transportation or an assignment problem the cut is left out, because the table of the answer already shows
  // which supplies and demands are used up.
  if (cost && (facts?.format === 'transport' || facts?.format === 'assignment')) return;
  const matching = cut && matchingOf(network, solution.flow);
  if (matching) yield* matchingLines(matchingText(network, matching));
  const demands = demandsText(network, solution);
  if (demands) yield `Demands:      ${demands}`;
  if (!cut) return;
  yield `Minimum cut:  ${cutText(network, cut, 10)}${cut.unique ? '' : '; not the only one'}`;
  yield `Source side:  ${setName(network, sourceSide(network, cut))}`;
}

interface CostRow {
  readonly name: string;
  readonly amount: Exact;
  readonly unitCost: Exact;
}

/** The nodes that have a cost and carry flow. */
function nodeCostRows(network: Network, flow: AmountColumn): CostRow[] {
  if (!network.nodeCost) return [];
  const math = arithmeticFor(network);
  const throughput = new Throughput(network, math, math.fromColumn(flow));
  return Array.from(network.nodeCost, ([node, unitCost]) => ({
    name: `node ${brief(nodeName(network, node))}`,
    amount: toExact(math, throughput.used(node)),
    unitCost,
  })).filter(({ amount }) => !isZero(amount));
}

/** Where the flow goes and what it costs there. The last column adds up to `total`, also when rows are left out. */
function costTable(network: Network, flow: AmountColumn, total: Exact): string[] {
  const edges = edgesWithFlow(flow, Infinity) ?? [];
  const edgeRows = edges.slice(0, SUMMARY_ROWS).map((edge): CostRow => {
    const amount = finite(amountAt(flow, edge));
    return {
      name: edgeNameAlongFlow(network, edge, amount),
      amount: magnitude(amount),
      unitCost: costOf(network, edge),
    };
  });
  const nodeRows = nodeCostRows(network, flow);
  const shown = [...edgeRows, ...nodeRows.slice(0, SUMMARY_ROWS)];
  if (shown.length === 0) return [];
  const costs = shown.map(({ amount, unitCost }) => multiply(amount, unitCost));
  const rows = shown.map(({ name, amount, unitCost }, row) => [
    name,
    ...[amount, shownCost(network, unitCost), shownCost(network, costs[row])].map((figure) => labelText(figure)),
  ]);
  const leftOut = edges.length + nodeRows.length - shown.length;
  const rest = shownCost(network, subtract(total, finite(sum(costs))));
  if (leftOut > 0) rows.push([`and ${grouped(leftOut)} more`, '', '', labelText(rest)]);
  const { unitTitle, title } = costWords(network);
  return [
    '',
    ...textTable([[nodeRows.length > 0 ? 'Edge or node' : 'Edge', 'Flow', unitTitle, title], ...rows]),
    ...(edges.length > SUMMARY_ROWS ? ['--to csv lists every edge.'] : []),
  ];
}

/** The table of where the flow goes, which is the main answer for a network with costs. */
function flowLines({ network, facts }: SummaryInput, { flow, value }: Optimal, cost: Exact): string[] {
  if (facts?.format === 'assignment') return ['', ...assignmentList(network, flow)];
  const matrix = facts?.format === 'transport' ? shipmentMatrix(network, flow, value) : undefined;
  return matrix ? ['', ...matrix] : costTable(network, flow, cost);
}

export function* solutionSummary(input: SummaryInput): Generator<string, void, void> {
  const { network, solution, withSteps = false, readAs } = input;
  if (!solution) return;
  const reading = readAs === undefined ? [] : [`Read as:      ${readAs}`];
  if (solution.status === 'unbounded')
    return yield* [
      solution.proof.unitCost ? bestCostLine(network, 'unbounded') : 'Maximum flow: unbounded',
      ...reading,
    ];
  if (solution.status === 'infeasible')
    return yield* [
      solution.proof.about
        ? 'Flow sent:    none, that amount is infeasible'
        : 'Maximum flow: none, the network is infeasible',
      ...reading,
    ];
  if (solution.status === 'invalid') return;
  if (solution.status === 'stopped') yield problemText(network, solution);
  else yield* resultLines(input, solution);
  yield* reading;
  yield `Algorithm:    ${algorithmText(solution, withSteps)}`;
  if (solution.status === 'optimal' && network.share && !withSteps) yield* shareLines(network, solution);
  if (solution.status === 'optimal' && solution.cost && hasCosts(network) && !withSteps)
    yield* flowLines(input, solution, solution.cost);
  if (!withSteps) return;
  if (solution.trace) yield* stepLines(network, solution.trace);
  if (solution.status === 'optimal' && network.share) yield* shareLines(network, solution);
}

function shareLines(network: Network, { flow }: Optimal): string[] {
  return shareTable(network, terminalShares(network, flow, network.sinks), SUMMARY_ROWS);
}

function* stepLines(network: Network, trace: Trace): Generator<string> {
  const replay = new Replay(network, trace);
  for (let index = 0; index < replay.length; index++) {
    const cost = hasCosts(network) ? replay.costAt(index + 1) : undefined;
    const total =
      labelText(replay.valueAt(index + 1), 10) +
      (cost ? `, ${costWords(network).noun} ${labelText(shownCost(network, cost), 10)}` : '');
    yield `${String(index + 1).padStart(String(replay.length).length + 2)}. ${stepTitle(replay, index)}, total ${total}`;
  }
}

function routeLines(network: Network, title: string, routes: readonly Route[], count = routes.length): string[] {
  if (routes.length === 0) return [];
  const rows = routes
    .slice(0, SUMMARY_ROWS)
    .map(({ amount, nodes }) => ['', labelText(amount), pathName(network, nodes)]);
  return [
    '',
    title,
    ...textTable(rows),
    ...(count > SUMMARY_ROWS ? [`  and ${grouped(count - SUMMARY_ROWS)} more`] : []),
  ];
}

/** `network` is the user's network, including its costs. `solution` is the flow that `analysis` describes. */
export function analysisSummary(
  network: Network,
  solution: Optimal,
  {
    analysis,
    prices,
    readAs,
  }: { readonly analysis?: Analysis; readonly prices?: ShadowPrices; readonly readAs?: string },
): string[] {
  const reading = readAs === undefined ? [] : [`${readAs}.`];
  const priced = prices ? priceLines(network, prices, SUMMARY_ROWS) : [];
  if (!analysis) return [...priced.slice(0, 1), ...reading, ...priced.slice(1)];
  return [...maximumLines(network, solution, analysis, reading), ...(prices ? ['', ...priced] : [])];
}

function maximumLines(network: Network, solution: Optimal, whole: Analysis, reading: readonly string[]): string[] {
  const analysis = withoutDemands(network, whole);
  const sinkTable = rangeTable(network, analysis.sinks, SUMMARY_ROWS);
  const unlisted = analysis.edges.length + analysis.nodes.length + analysis.leftOut - SUMMARY_ROWS;
  const roles = nodeRoles(network);
  const impactTable = (title: string, impacts: readonly Impact[]): string[] =>
    textTable([
      [title, 'Flow', 'Capacity', 'Gain', 'Loss', 'In minimum cuts'],
      ...impacts.map((impact) => [
        impactName(network, impact, roles),
        ...[impact.flow, impact.capacity, impact.gain].map((amount) => labelText(amount)),
        impact.loss === 'infeasible' ? impact.loss : labelText(impact.loss),
        impact.inCut,
      ]),
    ]);
  return [
    `Maximum flow: ${valueText(solution.value)}`,
    ...[demandsText(network, solution)].filter(Boolean),
    adviceText(network, analysis),
    ...reading,
    '',
    ...impactTable('Edge', ranked(analysis).slice(0, SUMMARY_ROWS)),
    ...(unlisted > 0
      ? [
          `and ${grouped(unlisted)} more; --to csv lists them all`,
          '',
          ...impactTable('Worst losses', worstLosses(analysis).slice(0, LOSS_ROWS)),
        ]
      : []),
    IMPACT_KEY,
    ...sinkTable,
    '',
    ...cutLines(network, analysis),
    ...terminalLines(network, sinkTable.length > 0 ? { ...analysis, sinks: [] } : analysis, SUMMARY_ROWS),
    ...routeLines(network, 'Routes', analysis.routes, analysis.routeCount),
    ...routeLines(network, 'Cycles that the lower bounds require', analysis.cycles),
  ];
}
