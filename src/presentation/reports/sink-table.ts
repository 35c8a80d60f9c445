import { approximateText, labelText } from '../../network/amount-text';
import { compare, INF, type Amount } from '../../network/exact';
import { nodeName, type Network } from '../../network/network';
import type { SinkAnalysis, TerminalShare } from '../../solver';
import { brief, grouped } from '../../text/wording';
import { SHARE_TITLES, shortfallOf } from '../demands';
import { textTable } from './text-table';

/** A fraction such as 7920/89 is hard to compare with a demand, so its decimal follows. */
function figureText(amount: Amount): string {
  const text = labelText(amount);
  return amount !== INF && text.includes('/') ? `${text} (≈${approximateText(amount, 4)})` : text;
}

function sinkTable<T extends TerminalShare>(
  network: Network,
  titles: readonly string[],
  sinks: readonly T[],
  figures: (sink: T) => Amount[],
  most: number,
): string[] {
  const rows = sinks
    .slice(0, most)
    .map((sink) => [
      brief(nodeName(network, sink.node)),
      sink.limit === INF ? 'none' : labelText(sink.limit),
      ...figures(sink).map(figureText),
    ]);
  const rest = sinks.length > most ? [`and ${grouped(sinks.length - most)} more; --json lists them all`] : [];
  return ['', ...textTable([['Sink', 'Demand', ...titles], ...rows]), ...rest];
}

/** What each sink gets under the network's rule for sharing, with the largest shortfall first. */
export function shareTable(network: Network, sinks: readonly TerminalShare[], most: number): string[] {
  if (!network.share || sinks.length < 2) return [];
  const sorted = sinks.toSorted((a, b) => compare(shortfallOf(b), shortfallOf(a)));
  return sinkTable(network, [SHARE_TITLES[network.share]], sorted, ({ amount }) => [amount], most);
}

/** A table of each sink's range and fair share, with the largest possible shortfall first. */
export function rangeTable(network: Network, sinks: readonly SinkAnalysis[], most: number): string[] {
  if (sinks.length < 2) return [];
  const worst = ({ least, limit }: SinkAnalysis): Amount => shortfallOf({ amount: least, limit });
  const sorted = sinks.toSorted((a, b) => compare(worst(b), worst(a)));
  const fair = sinks.some(({ limit }) => limit === INF) ? 'Equal share' : 'Proportional share';
  return sinkTable(network, ['Least', 'Most', fair], sorted, (sink) => [sink.least, sink.most, sink.fair], most);
}
