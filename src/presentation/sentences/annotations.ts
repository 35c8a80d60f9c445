import { amountAt } from '../../network/amount-column';
import { labelText, proseText } from '../../network/amount-text';
import { finite, INF, isZero, magnitude, minus, sign } from '../../network/exact';
import { edgeNameAlongFlow } from '../../network/naming';
import type { Part } from '../../network/network';
import type { Annotations } from '../annotations';
import { impactText } from './impact';
import { savingSentence } from './prices';

export function edgeHint({ flow: flows, inCut, ends, path }: Annotations, edge: number): string {
  const flow = finite(amountAt(flows, edge));
  const way = ends?.undirected?.[edge] && !isZero(flow) ? `, ${edgeNameAlongFlow(ends, edge, flow)}` : '';
  const mark = path?.get(edge);
  const notes = [
    inCut[edge] && 'cut',
    mark && (mark.isPushBack ? 'pushed back' : 'path'),
    mark?.isBottleneck && 'bottleneck',
  ];
  return [` flow ${labelText(magnitude(flow))}${way}`, ...notes.filter(Boolean)].join(' · ');
}

function edgeSentences({ flow: flows, capacity, inCut, impacts, savings }: Annotations, edge: number): string[] {
  const flow = finite(amountAt(flows, edge));
  const spare = minus(amountAt(capacity, edge), magnitude(flow));
  const [carried, left] = [magnitude(flow), spare].map(proseText);
  const facts = [
    sign(flow) < 0
      ? `Flow ${carried} against the way it is written, spare capacity ${left}.`
      : `Flow ${carried}, spare capacity ${left}.`,
  ];
  if (inCut[edge]) facts.push('It is in the minimum cut.');
  else if (isZero(spare) && !isZero(flow)) facts.push('It is saturated.');
  const sentences = [facts.join(' ')];
  if (savings && spare !== INF) sentences.push(savingSentence(savings, finite(amountAt(savings.edges, edge))));
  if (!impacts) return sentences;
  const loss = amountAt(impacts.loss, edge);
  return [
    ...sentences,
    impactText({
      gain: amountAt(impacts.gain, edge),
      loss: loss === INF ? 'infeasible' : loss,
      inCut: impacts.inCut[edge],
    }),
  ];
}

/** The sentences about an edge or a node that a hover shows after a solve. */
export function partSentences(annotations: Annotations, { kind, id }: Part): string[] {
  if (kind === 'edge') return edgeSentences(annotations, id);
  const [inflow, outflow] = [annotations.inflow, annotations.outflow].map((column) => proseText(amountAt(column, id)));
  const { savings } = annotations;
  const saving = savings?.nodes.get(id);
  const impact = annotations.impacts?.nodes.get(id);
  return [
    `Flow: ${inflow} in, ${outflow} out.${annotations.cutNodes.has(id) ? ' Its own limit is in the minimum cut.' : ''}`,
    ...(savings && saving ? [savingSentence(savings, saving)] : []),
    ...(impact ? [impact] : []),
  ];
}
