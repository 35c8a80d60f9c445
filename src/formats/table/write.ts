import { nameText } from '../../language/scanner';
import { amountAt, textAt } from '../../network/amount-column';
import { amountText } from '../../network/amount-text';
import { hasCosts } from '../../network/costs';
import { finite, magnitude, minus } from '../../network/exact';
import { edgeName } from '../../network/naming';
import { nodeName, type Network } from '../../network/network';
import { ranked, type Optimal } from '../../solver';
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

function row(...cells: string[]): string {
  return cells.map(cell).join(',');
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
    throw cannotExpress('CSV', `the name ${quoted(unsafe)}, which would be read back as another or as a comment`);
  function* lines(): Generator<string> {
    yield 'supplies' in plain ? 'from,to,capacity,cost' : 'from,to,capacity';
    if ('supplies' in plain)
      for (const { tail, head, capacity, cost } of plain.arcs)
        yield row(name(tail), name(head), amountText(capacity), amountText(cost));
    else for (const [tail, head, capacity] of plain.arcs()) yield row(name(tail), name(head), capacity);
  }
  const [source, sink] = [plain.source, plain.sink].map((node) => nameText(name(node)));
  return {
    lines: lines(),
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
  function* lines(): Generator<string> {
    const inCut = new Set(cut?.edges);
    yield `from,to,capacity,flow,spare,in_cut${network.cost ? ',cost' : ''}`;
    for (let edge = 0; edge < network.tail.length; edge++) {
      const spare = minus(amountAt(network.capacity, edge), magnitude(finite(amountAt(flow, edge))));
      const ends = [network.tail[edge], network.head[edge]].map((node) => nodeName(network, node));
      yield row(
        ...ends,
        textAt(network.capacity, edge),
        textAt(flow, edge),
        amountText(spare),
        String(inCut.has(edge)),
        ...(network.cost ? [textAt(network.cost, edge)] : []),
      );
    }
  }
  const cutNodes = cut?.nodes.slice(0, 20).map((node) => quoted(nodeName(network, node))) ?? [];
  const notes = [
    cutNodes.length > 0 &&
      `The cut also passes through the limits of these nodes, which have no row: ${cutNodes.join(', ')}.`,
    network.nodeCost && 'The costs of nodes have no row.',
  ];
  return { lines: lines(), notes: notes.filter((note) => typeof note === 'string') };
}

export function writeAnalysisTable({ network, analysis }: Report<Optimal>): Written {
  if (!analysis) throw new Error('The network was not analysed.');
  const impacts = ranked(analysis);
  function* lines(): Generator<string> {
    yield 'kind,from,to,capacity,flow,gain,loss,in_minimum_cuts';
    for (const { kind, id, capacity, flow, gain, loss, inCut } of impacts) {
      const ends =
        kind === 'edge'
          ? [network.tail[id], network.head[id]].map((node) => nodeName(network, node))
          : [nodeName(network, id), ''];
      yield row(
        kind,
        ...ends,
        ...[capacity, flow, gain].map(amountText),
        loss === 'infeasible' ? loss : amountText(loss),
        inCut,
      );
    }
  }
  return {
    lines: lines(),
    notes: hasCosts(network) ? ['The analysis is of the maximum flow, and leaves the costs out.'] : [],
  };
}
