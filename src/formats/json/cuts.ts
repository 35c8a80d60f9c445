import { amountText } from '../../network/amount-text';
import { nodeName, type Network } from '../../network/network';
import type { CutAnswer } from '../../solver';
import type { Report } from '../output/output';
import type { FrontEnd } from '../reading/advice';
import { materialised, Stream, streamOf, type Streamed } from './lines';
import type { CutJson, CutsResult, TreeLinkJson } from './types';
import { closingFields, cutJson, edgeJson, nodesJson } from './write';

export interface CutsReport extends Pick<Report, 'network' | 'diagnostics' | 'readMs' | 'readAs' | 'otherReadings'> {
  readonly status: CutsResult['status'];
  /** Present if the status is `optimal`. */
  readonly answer?: CutAnswer;
  readonly solveMs: number;
}

type AnswerFields = Pick<CutsResult, 'value' | 'cuts' | 'complete' | 'fewest' | 'parts' | 'tree'>;

function answerFields(network: Network, answer: CutAnswer): Streamed<AnswerFields> {
  const name = (node: number): string => nodeName(network, node);
  switch (answer.kind) {
    case 'terminals':
      return {
        value: amountText(answer.value),
        cuts: streamOf(answer.cuts, (cut) => materialised<CutJson>(cutJson(network, cut))),
        complete: answer.isComplete,
        fewest: cutJson(network, answer.fewest),
      };
    case 'global': {
      // A global cut ignores the terminals, and its uniqueness is not computed.
      const cut = { ...cutJson({ ...network, sources: [], sinks: [] }, answer.cut), unique: undefined };
      return {
        value: amountText(answer.value),
        cuts: streamOf([cut], materialised<Omit<CutJson, 'unique'>>),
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

export function cutsFields(report: CutsReport, frontEnd: FrontEnd): Streamed<CutsResult> {
  const { network, status, answer } = report;
  const isValid = status !== 'invalid';
  return {
    status,
    ...(answer && answerFields(network, answer)),
    edges: isValid ? new Stream(network.tail.length, (edge) => edgeJson(network, edge)) : undefined,
    network: isValid ? nodesJson(network) : undefined,
    ...closingFields(report, report.solveMs, frontEnd),
  };
}
