import type { FlowDocument } from '../../language/read-flow';
import { amountAt, type AmountColumn } from '../../network/amount-column';
import { amountText, decimalText } from '../../network/amount-text';
import { hasCosts } from '../../network/costs';
import type { Diagnostic } from '../../network/diagnostic';
import { INF } from '../../network/exact';
import type { ForEveryField, Network } from '../../network/network';
import { Refusal } from '../../network/refusal';
import { sendName } from '../../network/send';
import type { Analysis, ShadowPrices, Solution } from '../../solver';
import { brief, listed } from '../../text/wording';
import type { OtherReading } from '../reading/source';

/**
 * A document whose lines are generated lazily. A writer throws any Refusal before it returns, so output is never
 * partial.
 */
export interface Written {
  readonly lines: Iterable<string>;
  /** The lines to use instead when the document is saved as a file, if they differ. */
  readonly fileLines?: Iterable<string>;
  /** Messages that tell the user what had to be changed or left out to fit the format. */
  readonly notes: readonly string[];
}

export type NetworkWriter = (network: Network, unchangedText?: FlowDocument) => Written;

/** A file that was read and, if it had no errors, solved. */
export interface Report<S extends Solution | undefined = Solution | undefined> {
  readonly name: string;
  readonly network: Network;
  readonly solution: S;
  readonly analysis?: Analysis;
  /**
   * The prices for the amount that the file asks to send, even if `solution` and `analysis` describe the maximum flow.
   */
  readonly prices?: ShadowPrices;
  readonly diagnostics: readonly Diagnostic[];
  readonly readMs: number;
  /** How the file was read, in a line. Absent for `.flow` text. */
  readonly readAs?: string;
  readonly otherReadings?: readonly OtherReading[];
  /** Whether the steps were asked for. */
  readonly withSteps?: boolean;
}

export function cannotExpress(format: string, what: string): Refusal {
  return new Refusal('cannot-express', `${format} cannot express ${what}. Write .flow or DOT instead.`);
}

/** Throws a Refusal if some amount has no exact decimal. */
export function requireDecimals(column: AmountColumn, format: string): void {
  if (column.denominator === 1 && column.outliers.size === 0) return;
  for (let i = 0; i < column.units.length; i++) {
    const amount = amountAt(column, i);
    if (amount !== INF && !decimalText(amount))
      throw cannotExpress(format, `the amount ${brief(amountText(amount))}, which no decimal equals`);
  }
}

export function hasFractions({ units, denominator, outliers }: AmountColumn): boolean {
  return (
    units.some((count) => Number.isFinite(count) && count % denominator !== 0) ||
    [...outliers.values()].some(({ den }) => den !== 1n)
  );
}

/**
 * For each field of Network that only `.flow` can store, a function that returns its description if the network uses
 * it. None of these fields changes the maximum flow.
 */
const ONLY_IN_FLOW: ForEveryField<((network: Network) => string | false) | undefined> = {
  names: undefined,
  tail: undefined,
  head: undefined,
  capacity: undefined,
  undirected: undefined,
  lower: undefined,
  sources: undefined,
  sinks: undefined,
  nodeCapacity: undefined,
  cost: undefined,
  nodeCost: undefined,
  isProfit: undefined,
  send: undefined,
  edgeLine: undefined,
  nodeLine: undefined,
  start: ({ start }) => start.size > 0 && 'the starting flow',
  script: ({ script }) => script.length > 0 && 'the path lines',
  positions: ({ positions }) => positions.size > 0 && 'the positions',
  algorithm: ({ algorithm }) => algorithm !== undefined && 'the algorithm line',
  expectation: ({ expectation }) => expectation !== undefined && 'the expect line',
  expectedCost: ({ expectedCost }) => expectedCost !== undefined && 'the expected cost',
  share: ({ share }) => share !== undefined && 'the share line',
};

export function leftOutNotes(network: Network, format: string): string[] {
  const parts = Object.values(ONLY_IN_FLOW).flatMap((name) => name?.(network) || []);
  return parts.length > 0 ? [`${format} has no place for ${listed(parts)}. The maximum flow is not affected.`] : [];
}

/** The notes for a format whose costs are read back only on request, and that cannot store the amount to send. */
export function costNotes(network: Network, format: string): string[] {
  return [
    ...(hasCosts(network)
      ? [`The costs are under “cost”. When you read this ${format} file back, choose “cost” as the cost.`]
      : []),
    ...(network.send ? [`${format} has no place for the amount to send, which is ${sendName(network.send)}.`] : []),
  ];
}
