import { materialised } from '../formats/json/lines';
import { reportFields } from '../formats/json/write';
import { resultText } from '../presentation/sentences/result';
import { jsonText } from '../text/escape';
import { solveInput } from './solve';

/** A model's context is small, and the edges of a large network would fill it. */
const MOST_EDGES = 300;

/** The command's JSON for `.flow` text, for a language model. A larger network's lists are left out, and it is told so. */
export async function solveForChat(text: string): Promise<string> {
  const solved = await solveInput({ name: 'network.flow', content: text }, { format: 'flow' });
  const { network, solution } = solved;
  const { status, value, maximum, cost, proof, route, cycle, diagnostics, edges, cut } = reportFields(solved);
  const explanation = solution && resultText(network, solution);
  const lists =
    network.tail.length <= MOST_EDGES
      ? { edges, cut }
      : { note: `The flows and the cut are listed only for up to ${MOST_EDGES} edges.` };
  return jsonText(
    materialised({ status, value, maximum, cost, explanation, proof, route, cycle, ...lists, diagnostics }),
  );
}
