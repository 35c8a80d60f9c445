import { amountAt } from '../../network/amount-column';
import { prettyText, proseText } from '../../network/amount-text';
import { costOf, isCirculation } from '../../network/costs';
import { compare, INF } from '../../network/exact';
import { edgeName, LIMIT_NAMES, setName } from '../../network/naming';
import { nodeName, nodeRoles, type Network } from '../../network/network';
import { isMaximum, Replay, sourceSide, type Optimal, type Solution } from '../../solver';
import { escapeMarkdown } from '../../text/escape';
import { brief } from '../../text/wording';
import { demandsOf, SHARE_TITLES, shortageText, shortfallOf } from '../demands';
import type { RunPictures, Moment } from '../picture/run-pictures';
import { toSvg } from '../picture/svg';
import { LIGHT_THEME } from '../picture/theme';
import { aroundSubscripts } from '../sentences/arithmetic';
import { costWords, shownCost } from '../sentences/costs';
import { resultText } from '../sentences/result';
import { narrate, startSentence } from '../sentences/steps';

function* edgeTable(network: Network, heading: string, cell: (edge: number) => string): Generator<string> {
  yield* ['', `| Edge | ${heading} |`, '| --- | --- |'];
  for (let edge = 0; edge < network.tail.length; edge++)
    yield `| ${escapeMarkdown(edgeName(network, edge))} | ${escapeMarkdown(cell(edge))} |`;
}

/** Says who goes short, and lists what each sink gets, with the largest shortfall first. */
function* demandLines(network: Network, solution: Optimal): Generator<string> {
  const demands = demandsOf(network, solution);
  if (!demands) return;
  const shortage = shortageText(network, demands);
  const gets = network.share ? SHARE_TITLES[network.share] : 'Gets in this flow';
  yield* ['', '## Demands', ...(shortage ? ['', escapeMarkdown(shortage)] : [])];
  yield* ['', `| Sink | Demand | ${gets} | Short by |`, '| --- | --- | --- | --- |'];
  for (const sink of demands.sinks.toSorted((a, b) => compare(shortfallOf(b), shortfallOf(a)))) {
    const demand = sink.limit === INF ? 'none' : prettyText(sink.limit);
    const cells = [nodeName(network, sink.node), demand, prettyText(sink.amount), prettyText(shortfallOf(sink))];
    yield `| ${cells.map(escapeMarkdown).join(' | ')} |`;
  }
}

/** The most steps that get a picture, and the most edges in all those pictures together. */
const MOST_PICTURES = 100;
const MOST_PICTURED_EDGES = 10_000;

/** The whole run as the lines of a Markdown document. Its pictures are inline SVG, so it needs no other file. */
export function* workedSolution(
  title: string,
  network: Network,
  solution: Solution,
  runPictures: RunPictures,
): Generator<string> {
  const svgLines = (moment: Moment): string[] => [
    '',
    '<p>',
    ...toSvg([runPictures.picture('flow', runPictures.frame(moment), LIGHT_THEME)], [], LIGHT_THEME)
      .markup.trimEnd()
      .split('\n'),
    '</p>',
  ];
  const pictured = runPictures.replay
    ? Math.min(MOST_PICTURES, Math.floor(MOST_PICTURED_EDGES / network.tail.length))
    : 0;
  const paragraph = (text: string): string[] => (text ? ['', escapeMarkdown(text)] : []);
  const names = (nodes: readonly number[]): string => nodes.map((node) => nodeName(network, node)).join(', ');
  const bounds = (edge: number): string => {
    const lower = network.lower.get(edge);
    return `${lower ? `${prettyText(lower)} to ` : ''}${prettyText(amountAt(network.capacity, edge))}`;
  };
  yield `# ${'cost' in solution && solution.cost ? 'Cheapest' : 'Maximum'} flow: ${escapeMarkdown(title)}`;
  yield* paragraph(
    isCirculation(network)
      ? `A circulation, by ${solution.algorithm}.`
      : `From ${names(network.sources)} to ${names(network.sinks)}, by ${solution.algorithm}.`,
  );
  yield* svgLines('network');
  yield* network.cost
    ? edgeTable(
        network,
        `Capacity and ${costWords(network).noun}`,
        (edge) => `${bounds(edge)} at ${prettyText(shownCost(network, costOf(network, edge)))} a unit`,
      )
    : edgeTable(network, 'Capacity', bounds);
  for (const [node, cost] of network.nodeCost ?? [])
    yield* paragraph(
      `Each unit ${costWords(network).verb} ${proseText(shownCost(network, cost))} at ${brief(nodeName(network, node))}.`,
    );
  const roles = nodeRoles(network);
  for (const [node, limit] of network.nodeCapacity)
    yield* paragraph(`The ${LIMIT_NAMES[roles[node]]} of ${brief(nodeName(network, node))} is ${proseText(limit)}.`);

  if ('trace' in solution && solution.trace) {
    const replay = new Replay(network, solution.trace);
    yield* ['', '## Steps', ...paragraph(startSentence(replay))];
    if (pictured > 0 && replay.length > pictured) yield* paragraph(`The first ${pictured} steps have pictures.`);
    for (let index = 0; index < replay.length; index++) {
      const { sentence, arithmetic } = narrate(replay, index);
      yield* ['', `### Step ${index + 1}`, ...paragraph(sentence)];
      if (arithmetic) yield* ['', aroundSubscripts(arithmetic).map(escapeMarkdown).join('c<sub>f</sub>')];
      if (index < pictured) yield* svgLines(index + 1);
      yield* paragraph(`Flow so far: ${proseText(replay.valueAt(index + 1))}.`);
    }
  }
  yield* ['', '## Result'];
  if (isMaximum(solution)) yield* ['', `The maximum flow is **${escapeMarkdown(proseText(solution.value))}**.`];
  yield* paragraph(resultText(network, solution));
  yield* [...svgLines('result'), ...paragraph(runPictures.view.leftOut ?? '')];
  if (isMaximum(solution))
    yield* paragraph(`Source side: ${setName(network, sourceSide(network, solution.cut), 200)}.`);
  if ('flow' in solution)
    yield* edgeTable(network, 'Flow', (edge) => `${prettyText(amountAt(solution.flow, edge))} of ${bounds(edge)}`);
  if (solution.status === 'optimal') yield* demandLines(network, solution);
}
