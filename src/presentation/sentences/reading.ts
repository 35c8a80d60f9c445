import { hasCosts, isCirculation } from '../../network/costs';
import { placedMessage, type Diagnostic } from '../../network/diagnostic';
import { hasTrait } from '../../network/diagnostic-codes';
import { closedNodes, nodeName, type Network } from '../../network/network';
import { sendName } from '../../network/send';
import { hasTerminals, type Terminal } from '../../network/terminals';
import { brief, grouped, plural, quoted } from '../../text/wording';

function edgesText({ tail, undirected }: Network): string {
  const twoWay = undirected?.reduce((count, flag) => count + flag, 0) ?? 0;
  const oneWay = tail.length - twoWay;
  if (twoWay === 0) return plural(oneWay, 'one-way edge');
  return oneWay === 0
    ? plural(twoWay, 'two-way edge')
    : `${grouped(oneWay)} one-way and ${plural(twoWay, 'two-way edge')}`;
}

function terminalsText(network: Network, nodes: readonly number[], terminal: Terminal): string {
  return nodes.length === 1 ? brief(nodeName(network, nodes[0])) : plural(nodes.length, terminal);
}

/**
 * How a file was read, as in "Counted list: 5 nodes, 6 one-way edges, from 1 to 5". `source` says where in it the
 * capacities are.
 */
export function readingText(
  title: string,
  network: Network,
  source: {
    readonly sheet?: string;
    readonly capacityHeading?: string;
    readonly unit?: string;
    readonly format?: string;
  } = {},
): string {
  const { names, sources, sinks, lower, nodeCapacity } = network;
  const { sheet, capacityHeading = '', unit, format } = source;
  const where = sheet === undefined ? title : `${title}, sheet ${quoted(sheet)}`;
  if (format === 'assignment' || format === 'transport') {
    const sides = `${plural(sources.length, 'source')} and ${plural(sinks.length, 'sink')}`;
    return `${where}: ${sides}, with ${plural(network.tail.length, 'route')}${unit === undefined ? '' : `, amounts in ${brief(unit)}`}`;
  }
  const closed = closedNodes(network).length;
  const limited = nodeCapacity.size - closed;
  const parts = [
    plural(names.length, 'node'),
    edgesText(network),
    !/^(cap(acity)?)?$/i.test(capacityHeading) && `capacities from ${quoted(capacityHeading)}`,
    unit !== undefined && `amounts in ${brief(unit)}`,
    lower.size > 0 && plural(lower.size, 'lower bound'),
    limited > 0 && plural(limited, 'node with a limit', 'nodes with limits'),
    closed > 0 && `${plural(closed, 'node')} that nothing may pass`,
    hasCosts(network) && (network.isProfit ? 'with profits' : 'with costs'),
    network.send && !isCirculation(network) && `sending ${sendName(network.send)}`,
    network.share && `${network.share} shares`,
    isCirculation(network) && 'a circulation',
    !isCirculation(network) &&
      hasTerminals(network) &&
      `from ${terminalsText(network, sources, 'source')} to ${terminalsText(network, sinks, 'sink')}`,
  ];
  return `${where}: ${parts.filter(Boolean).join(', ')}`;
}

const MOST_ASSUMPTIONS = 3;

/** The messages of the first few diagnostics that say what was assumed or ignored when the file was read. */
export function assumptions(diagnostics: readonly Diagnostic[]): string[] {
  const notable = diagnostics.filter((found) => hasTrait(found, 'caveat'));
  // An assumption about the whole file is reported at line 0, so its message needs no line number.
  const shown = notable.slice(0, notable.length > MOST_ASSUMPTIONS + 1 ? MOST_ASSUMPTIONS : undefined);
  const messages = shown.map((note) => (note.line === 0 && !note.file ? note.message : placedMessage(note)));
  const more = notable.length - shown.length;
  return more > 0 ? [...messages, `There are ${grouped(more)} more warnings about how the file was read.`] : messages;
}
