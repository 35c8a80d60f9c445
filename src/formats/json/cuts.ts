import { amountText } from '../../network/amount-text';
import { nodeName, type Network } from '../../network/network';
import type { CutAnswer } from '../../solver';
import type { Report } from '../output/output';
import type { FrontEnd } from '../reading/advice';
import { materialised, Stream, streamOf } from './lines';
import type { CutsResult, TreeLinkJson } from './types';
import { closingFields, cutJson, edgeJson, nodesJson } from './write';

export interface CutsReport extends Pick<Report, 'network' | 'diagnostics' | 'readMs' | 'readAs' | 'otherReadings'> {
  readonly status: CutsResult['status'];
  /** Present if the status is `optimal`. */
  readonly answer?: CutAnswer;
  readonly solveMs: number;
}

function answerFields(network: Network, answer: CutAnswer): Record<string, unknown> {
  const name = (node: number): string => nodeName(network, node);
  switch (answer.kind) {
    case 'terminals':
      return {
        value: amountText(answer.value),
        cuts: streamOf(answer.cuts, (cut) => materialised(cutJson(network, cut))),
        complete: answer.isComplete,
        fewest: cutJson(network, answer.fewest),
      };
    case 'global': {
      // A global cut ignores the terminals, and its uniqueness is not computed.
      const cut = { ...cutJson({ ...network, sources: [], sinks: [] }, answer.cut), unique: undefined };
      return {
        value: amountText(answer.value),
        cuts: streamOf([cut], materialised),
        parts: answer.parts && streamOf(answer.parts, (part) => part.map(name)),
      };
    }
    case 'pairs':
      return {
        tree: streamOf(answer.tree, ({ node, parent, value }): TreeLinkJson => ({
          a: name(parent),
          b: name(node),
          value: amountText(value),
        })),
      };
  }
}

export function cutsFields(report: CutsReport, frontEnd: FrontEnd): Record<string, unknown> {
  const { network, status, answer } = report;
  return {
    status,
    ...(answer && answerFields(network, answer)),
    ...(status !== 'invalid' && {
      edges: new Stream(network.tail.length, (edge) => edgeJson(network, edge)),
      network: nodesJson(network),
    }),
    ...closingFields(report, report.solveMs, frontEnd),
  };
}
