import { atomText } from '../../language/write-flow';
import { amountAt } from '../../network/amount-column';
import { amountText } from '../../network/amount-text';
import { costOf, hasCosts } from '../../network/costs';
import { isUndirected, nodeName, nodeRoles, Role, type Network } from '../../network/network';
import type { Optimal } from '../../solver';
import { visible } from '../../text/escape';
import { costNotes, leftOutNotes, type Report, type Written } from '../output/output';

function quote(text: string): string {
  return `"${visible(text.replace(/["\\]/g, '\\$&'))}"`;
}

function attributeList(attributes: Record<string, string | false | undefined>): string {
  const given = Object.entries(attributes).flatMap(([key, value]) => (value ? [`${key}=${quote(value)}`] : []));
  return given.length > 0 ? ` [${given.join(', ')}]` : '';
}

function resultTitle({ value, cost, cut }: Optimal): string {
  const flow = cut ? `Maximum flow ${amountText(value)}` : `Flow ${amountText(value)}`;
  return cost ? `${flow}, least cost ${amountText(cost)}` : flow;
}

const IN_CUT = { color: 'firebrick', penwidth: '2.5' };

/** A digraph that Graphviz draws and that reads back as the same network. With a solution, it shows the flow and the cut. */
function digraph(network: Network, solution?: Optimal): Written {
  const name = (node: number): string => quote(nodeName(network, node));
  function* lines(): Generator<string> {
    yield 'digraph {';
    yield '  rankdir=LR;';
    if (solution) yield `  label=${quote(resultTitle(solution))};`;
    const roles = nodeRoles(network);
    const cutNodes = new Set(solution?.cut?.nodes);
    const cutEdges = new Set(solution?.cut?.edges);
    for (let node = 0; node < roles.length; node++) {
      const limit = network.nodeCapacity.get(node);
      const cost = network.nodeCost?.get(node);
      const list = attributeList({
        // Graphviz reads entities such as &lt; in a label.
        label: nodeName(network, node).includes('&') && nodeName(network, node).replaceAll('&', '&amp;'),
        ...(roles[node] !== Role.Inner && {
          terminal: roles[node] === Role.Source ? 'source' : 'sink',
          peripheries: '2',
        }),
        ...(limit && { capacity: atomText(limit), xlabel: `≤ ${amountText(limit)}` }),
        cost: cost && atomText(cost),
        ...(cutNodes.has(node) && IN_CUT),
      });
      if (list) yield `  ${name(node)}${list};`;
    }
    for (let edge = 0; edge < network.tail.length; edge++) {
      const capacity = atomText(amountAt(network.capacity, edge));
      const bound = network.lower.get(edge);
      const [lower, flow] = [bound && atomText(bound), solution && atomText(amountAt(solution.flow, edge))];
      const cost = hasCosts(network) && atomText(costOf(network, edge));
      const list = attributeList({
        capacity,
        cost,
        lower,
        flow,
        label: `${flow ? `${flow}/` : ''}${lower ? `${lower}..` : ''}${capacity}${cost ? ` @ ${cost}` : ''}`,
        ...(isUndirected(network, edge) && { undirected: 'true', dir: 'none' }),
        ...(cutEdges.has(edge) && IN_CUT),
      });
      yield `  ${name(network.tail[edge])} -> ${name(network.head[edge])}${list};`;
    }
    yield '}';
  }
  return { lines: lines(), notes: solution ? [] : [...leftOutNotes(network, 'DOT'), ...costNotes(network, 'DOT')] };
}

export function writeDot(network: Network): Written {
  return digraph(network);
}

export function writeDotResult({ network, solution }: Report<Optimal>): Written {
  return digraph(network, solution);
}
