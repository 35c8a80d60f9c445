import { nameText } from '../../language/scanner';
import { amountText } from '../../network/amount-text';
import { hasCosts } from '../../network/costs';
import { edgeName } from '../../network/naming';
import { nodeName, type Network } from '../../network/network';
import { visible } from '../../text/escape';
import { quoted } from '../../text/wording';
import { arcList, pricedArcList } from '../output/arc-list';
import { cannotExpress, costNotes, type Written } from '../output/output';
import { csv, type Cell } from './csv';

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
  const nameCell = (node: number): Cell => ({ name: name(node) });
  function* rows(): Generator<Cell[]> {
    if ('supplies' in plain)
      for (const { tail, head, capacity, cost } of plain.arcs)
        yield [nameCell(tail), nameCell(head), amountText(capacity), amountText(cost)];
    else for (const [tail, head, capacity] of plain.arcs()) yield [nameCell(tail), nameCell(head), capacity];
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
