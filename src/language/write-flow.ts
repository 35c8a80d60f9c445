import { amountAt, textAt } from '../network/amount-column';
import { amountText } from '../network/amount-text';
import { costOf } from '../network/costs';
import type { Amount } from '../network/exact';
import { allNames, firstEdges, isUndirected, type Network } from '../network/network';
import { sendText } from '../network/send';
import { displayWidth, padEnd } from '../text/width';
import { WIDEST_COLUMN } from './format';
import { nameText } from './scanner';

/** An amount in the form that a capacity needs: anything but a plain number goes in parentheses. */
export function atomText(amount: Amount): string {
  const text = amountText(amount);
  return /^(-?[\d.]+|inf)$/.test(text) ? text : `(${text})`;
}

function* edgeLines(network: Network, names: readonly string[]): Generator<string> {
  const { tail, head, capacity, lower, start } = network;
  const widths = names.map(displayWidth).map((width) => (width > WIDEST_COLUMN ? 0 : width));
  const [tailWidth, headWidth] = [tail, head].map((ends) =>
    ends.reduce((widest, node) => Math.max(widest, widths[node]), 0),
  );
  for (let edge = 0; edge < tail.length; edge++) {
    const flow = start.get(edge);
    const bound = lower.get(edge);
    const limit =
      capacity.denominator === 1 && !capacity.outliers.has(edge)
        ? textAt(capacity, edge)
        : atomText(amountAt(capacity, edge));
    const amounts = `${flow ? `${atomText(flow)}/` : ''}${bound ? `${atomText(bound)}..` : ''}${limit}${network.cost ? ` cost ${atomText(costOf(network, edge))}` : ''}`;
    yield `${padEnd(names[tail[edge]], tailWidth)} ${isUndirected(network, edge) ? '--' : '->'} ${padEnd(names[head[edge]], headWidth)} ${amounts}`;
  }
}

/** The lines of a tidy `.flow` file that reads back as this network. */
export function* writeFlow(network: Network): Generator<string> {
  const names = allNames(network).map(nameText);
  const list = (nodes: readonly number[], separator: string): string =>
    nodes.map((node) => names[node]).join(separator);
  if (network.sources.length > 0) yield `source ${list(network.sources, ', ')}`;
  if (network.sinks.length > 0) yield `sink ${list(network.sinks, ', ')}`;
  if (network.send) yield `send ${sendText(network.send, atomText)}`;
  if (network.share) yield `share ${network.share}`;
  if (network.algorithm) yield `algorithm ${network.algorithm}`;
  yield '';
  yield* edgeLines(network, names);
  const [source] = network.sources;
  const first = firstEdges(network);
  for (const node of [...network.sources, ...network.sinks].filter((terminal) => first[terminal] < 0)) {
    const [from, to] = network.sinks.includes(node) ? [source, node] : [node, network.sinks[0]];
    yield `${names[from]} -> ${names[to]} 0  # a terminal needs an edge, and this one carries nothing`;
  }
  const described = new Set([
    ...network.nodeCapacity.keys(),
    ...(network.nodeCost?.keys() ?? []),
    ...network.positions.keys(),
  ]);
  if (described.size > 0) yield '';
  for (const node of described) {
    const capacity = network.nodeCapacity.get(node);
    const cost = network.nodeCost?.get(node);
    const position = network.positions.get(node);
    yield [
      'node',
      names[node],
      capacity && atomText(capacity),
      cost && `cost ${atomText(cost)}`,
      position && `at ${position.x}, ${position.y}`,
    ]
      .filter(Boolean)
      .join(' ');
  }
  if (network.script.length > 0) yield '';
  for (const { count, paths } of network.script) {
    const lines = paths.map(({ nodes }) => `path ${list(nodes, ' ')}`);
    yield* count === 1 ? lines : [`repeat ${count} {`, ...lines.map((line) => `  ${line}`), '}'];
  }
  if (network.expectation) yield* ['', `expect ${atomText(network.expectation.value)}`];
  if (network.expectedCost) yield `expect cost ${atomText(network.expectedCost.value)}`;
}
