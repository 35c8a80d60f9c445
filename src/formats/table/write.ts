import { nameText } from '../../language/scanner';
import { amountAt, textAt } from '../../network/amount-column';
import { amountText, proseText } from '../../network/amount-text';
import { hasCosts } from '../../network/costs';
import { compare, finite, INF, magnitude, minus } from '../../network/exact';
import { edgeName } from '../../network/naming';
import { nodeName, type Network } from '../../network/network';
import { ranked, type CapacityPrice, type Impact, type Optimal } from '../../solver';
import { visible } from '../../text/escape';
import { quoted } from '../../text/wording';
import { arcList, pricedArcList } from '../output/arc-list';
import { cannotExpress, costNotes, type Report, type Written } from '../output/output';

/** A leading apostrophe keeps a spreadsheet from running the text as a formula. A plain number needs none. */
function cell(text: string): string {
  if (/^-?[\w.]+$/.test(text) && (text[0] !== '-' || /^-[\d.]+$/.test(text))) return text;
  const safe = visible(text).replace(/^(?='*[=+\-@])/, "'");
  return /[",;|\ufeff]|^ | $/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** A row's cells: first the names, then the amounts and other results. */
type Row = readonly [names: readonly string[], values: readonly string[]];

/**
 * Standard output is plain CSV for programs. A file is also safe to open in Excel, which needs a byte-order mark to read
 * UTF-8, and turns `1/3` into a date unless a space comes first. A file with neither problem is the same as the plain CSV.
 */
function csv({ names }: Network, header: string, rows: () => Iterable<Row>): Pick<Written, 'lines' | 'fileLines'> {
  function* lines(mark: string, valueCell: (text: string) => string): Generator<string> {
    yield mark + header;
    for (const [texts, values] of rows()) yield [...texts.map(cell), ...values.map(valueCell)].join(',');
  }
  const needsMark = Array.isArray(names) && (names as string[]).some((name) => /\P{ASCII}/u.test(name));
  return {
    lines: lines('', cell),
    fileLines: lines(needsMark ? '\ufeff' : '', (text) => (/^\d+\/\d+$/.test(text) ? ` ${text}` : cell(text))),
  };
}

export function writeTable(network: Network): Written {
  const [bounded] = network.lower.keys();
  if (bounded !== undefined)
    throw cannotExpress('CSV', `lower bounds, such as the one on ${edgeName(network, bounded)}`);
  const plain = hasCosts(network) ? pricedArcList(network, 'CSV') : arcList(network, 'CSV', true);
  const name = (node: number): string => plain.addedNames[node - network.names.length] ?? nodeName(network, node);
  const unsafe = Array.isArray(network.names)
    ? (network.names as string[]).find(
        (text) => visible(text) !== visible(text).trim() || /^(#+|%+|\/\/)(\s|$)/.test(text),
      )
    : undefined;
  if (unsafe !== undefined)
    throw cannotExpress(
      'CSV',
      `the name ${quoted(unsafe)}, which would be read back as a different name or as a comment`,
    );
  function* rows(): Generator<Row> {
    if ('supplies' in plain)
      for (const { tail, head, capacity, cost } of plain.arcs)
        yield [[tail, head].map(name), [capacity, cost].map(amountText)];
    else for (const [tail, head, capacity] of plain.arcs()) yield [[tail, head].map(name), [capacity]];
  }
  const [source, sink] = [plain.source, plain.sink].map((node) => nameText(name(node)));
  return {
    ...csv(network, 'supplies' in plain ? 'from,to,capacity,cost' : 'from,to,capacity', rows),
    notes: [
      ...plain.notes,
      ...costNotes(network, 'CSV'),
      ...(network.sources.length > 0
        ? [`CSV has no place for the terminals. Read it back with the source ${source} and the sink ${sink}.`]
        : []),
    ],
  };
}

export function writeResultTable({ network, solution: { flow, cut } }: Report<Optimal>): Written {
  function* rows(): Generator<Row> {
    const inCut = new Set(cut?.edges);
    for (let edge = 0; edge < network.tail.length; edge++) {
      const spare = minus(amountAt(network.capacity, edge), magnitude(finite(amountAt(flow, edge))));
      const ends = [network.tail[edge], network.head[edge]].map((node) => nodeName(network, node));
      const values = [textAt(network.capacity, edge), textAt(flow, edge), amountText(spare), String(inCut.has(edge))];
      yield [ends, network.cost ? [...values, textAt(network.cost, edge)] : values];
    }
  }
  const cutNodes = cut?.nodes.slice(0, 20).map((node) => quoted(nodeName(network, node))) ?? [];
  const notes = [
    cutNodes.length > 0 &&
      `The cut also passes through the limits of these nodes, which have no row: ${cutNodes.join(', ')}.`,
    network.nodeCost && 'The costs of nodes have no row.',
  ];
  const header = `from,to,capacity,flow,spare,in_cut${network.cost ? ',cost' : ''}`;
  return { ...csv(network, header, rows), notes: notes.filter((note) => typeof note === 'string') };
}

/**
 * A row for each capacity. The columns from `flow` to `in_minimum_cuts` describe the maximum flow, and the last two the
 * cheapest flow of the amount that is sent. A network may have only one of the two.
 */
export function writeAnalysisTable({ network, analysis, prices }: Report<Optimal>): Written {
  const parts = analysis
    ? ranked(analysis)
    : prices && [...prices.edges, ...prices.nodes].sort((a, b) => compare(b.saving, a.saving));
  if (!parts) throw new Error('The network was not analysed.');
  const nodePrices = new Map(prices?.nodes.map((price) => [price.id, price]));
  const rowOf = (part: Impact | CapacityPrice): Row => {
    const { kind, id } = part;
    const ends =
      kind === 'edge'
        ? [network.tail[id], network.head[id]].map((node) => nodeName(network, node))
        : [nodeName(network, id), ''];
    const values = [amountText(part.capacity)];
    if ('gain' in part) {
      const { flow, gain, loss, inCut } = part;
      values.push(amountText(flow), amountText(gain), loss === 'infeasible' ? loss : amountText(loss), inCut);
    }
    const price = kind === 'edge' ? prices?.edges[id] : nodePrices.get(id);
    if (price) values.push(amountText(price.flow), amountText(price.saving));
    return [[kind, ...ends], values];
  };
  const rows = function* (): Generator<Row> {
    for (const part of parts) yield rowOf(part);
  };
  const header = ['kind,from,to,capacity', analysis && 'flow,gain,loss,in_minimum_cuts', prices && 'flow_sent,saving'];
  const nextUnit = prices && prices.nextUnit !== INF && `The cost of one more unit is ${proseText(prices.nextUnit)}.`;
  const notes = [
    nextUnit,
    !prices && hasCosts(network) && 'The analysis is of the maximum flow, and leaves the costs out.',
  ];
  return {
    ...csv(network, header.filter(Boolean).join(','), rows),
    notes: notes.filter((note) => typeof note === 'string'),
  };
}
