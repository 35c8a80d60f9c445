import { amountAt } from '../../network/amount-column';
import { proseText } from '../../network/amount-text';
import { ANY_AMOUNTS } from '../../network/arithmetic';
import { costOf } from '../../network/costs';
import { INF, magnitude } from '../../network/exact';
import { edgeNameAlongFlow } from '../../network/naming';
import { nodeName, type Network, type Part } from '../../network/network';
import { Throughput } from '../../network/throughput';
import type { Frame } from '../frame';
import { flowOn } from '../picture/painter';
import { costWords, shownCost } from './costs';
import { savingSentence } from './prices';

/** The lines of the tooltip of a node or an edge. They give exact amounts, which the picture's labels may round. */
export function tooltipLines(network: Network, frame: Frame, { kind, id }: Part): string[] {
  const price = frame.prices?.find(({ edges, nodes }) => (kind === 'edge' ? edges : nodes).includes(id));
  const worth = price && price.capacity !== INF ? [savingSentence(network, price.saving)] : [];
  if (kind === 'edge') {
    const flow = flowOn(frame, id);
    const capacity = proseText(amountAt(network.capacity, id));
    const lower = network.lower.get(id);
    return [
      edgeNameAlongFlow(network, id, flow),
      frame.flow ? `Flow ${proseText(magnitude(flow))} of ${capacity}` : `Capacity ${capacity}`,
      ...(lower ? [`At least ${proseText(lower)}`] : []),
      ...(network.cost
        ? [`A unit ${costWords(network).verb} ${proseText(shownCost(network, costOf(network, id)))}`]
        : []),
      ...worth,
    ];
  }
  const name = nodeName(network, id);
  const limit = network.nodeCapacity.get(id) ?? INF;
  const used = frame.flow && new Throughput(network, ANY_AMOUNTS, ANY_AMOUNTS.fromColumn(frame.flow)).used(id);
  const figures =
    limit === INF ? [] : [used ? `Uses ${proseText(used)} of its ${proseText(limit)}` : `At most ${proseText(limit)}`];
  return [name, ...figures, ...worth, ...(frame.notes?.has(id) ? [frame.notes.get(id) ?? ''] : [])];
}
