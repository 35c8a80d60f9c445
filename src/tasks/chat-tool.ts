import { materialised } from '../formats/json/lines';
import { reportFields } from '../formats/json/write';
import { demandsOf, shortageText } from '../presentation/demands';
import { resultText } from '../presentation/sentences/result';
import { jsonText } from '../text/escape';
import { solveInput } from './solve';

/** Flows are listed for at most this many edges, so that they do not fill the language model's context. */
const MOST_EDGES = 300;

/**
 * Solves `.flow` text for a language model, and returns the main fields of the command's JSON. For a large network, a
 * note replaces the flows and the cut.
 */
export async function solveForChat(text: string): Promise<string> {
  const solved = await solveInput({ name: 'network.flow', content: text }, { format: 'flow' });
  const { network, solution } = solved;
  const { status, value, maximum, cost, proof, route, cycle, diagnostics, edges, cut, sinks } = reportFields(solved);
  const demands = solution?.status === 'optimal' ? demandsOf(network, solution) : undefined;
  const shortage = demands && shortageText(network, demands, MOST_EDGES);
  const explanation = solution && resultText(network, solution);
  const lists =
    network.tail.length <= MOST_EDGES
      ? { edges, cut, sinks }
      : { note: `The flows and the cut are listed only for up to ${MOST_EDGES} edges.` };
  return jsonText(
    materialised({ status, value, maximum, cost, explanation, shortage, proof, route, cycle, ...lists, diagnostics }),
  );
}
