import { materialised, type Streamed } from '../formats/json/lines';
import type { PricesJson, SinkJson, SolveResult } from '../formats/json/types';
import { pricesJson, rangeJson, solveFields } from '../formats/json/write';
import { hasCosts } from '../network/costs';
import type { Network } from '../network/network';
import { demandsOf, shortageText } from '../presentation/demands';
import { pricesText } from '../presentation/sentences/prices';
import { resultText } from '../presentation/sentences/result';
import { shadowPrices, sinkRanges, type Optimal } from '../solver';
import { jsonText } from '../text/escape';
import { solveInput } from './solve';

/** Flows are listed for at most this many edges, so that they do not fill the language model's context. */
const MOST_EDGES = 300;

interface Planning {
  readonly sinks?: Omit<SinkJson, 'fair'>[];
  readonly advice?: string;
  readonly prices?: PricesJson;
}

type Lists = Planning & Pick<SolveResult, 'edges' | 'cut'> & { readonly note?: string };

type ChatResult = Lists &
  Pick<SolveResult, 'status' | 'value' | 'maximum' | 'cost' | 'proof' | 'route' | 'cycle' | 'diagnostics'> & {
    readonly explanation?: string;
    readonly shortage?: string;
  };

/** Each sink's range, if there are several, and the prices of a network with costs. */
function planningFields(network: Network, solution: Optimal): Streamed<Planning> {
  const prices = solution.cost && hasCosts(network) ? shadowPrices(network, solution) : undefined;
  const sinks = network.sinks.length > 1 || network.share ? sinkRanges(network, solution.flow) : undefined;
  return {
    sinks: sinks?.map((sink) => rangeJson(network, sink)),
    advice: prices && pricesText(network, prices),
    prices: prices && pricesJson(network, prices),
  };
}

/**
 * Solves `.flow` text for a language model, and returns the main fields of the command's JSON. For a large network, a
 * note replaces the flows and the cut.
 */
export async function solveForChat(text: string): Promise<string> {
  const solved = await solveInput({ name: 'network.flow', content: text }, { format: 'flow' });
  const { network, solution } = solved;
  const { status, value, maximum, cost, proof, route, cycle, diagnostics, edges, cut } = solveFields(solved, 'command');
  const demands = solution?.status === 'optimal' ? demandsOf(network, solution) : undefined;
  const shortage = demands && shortageText(network, demands, MOST_EDGES);
  const explanation = solution && resultText(network, solution);
  const lists: Streamed<Lists> =
    network.tail.length <= MOST_EDGES
      ? { edges, cut, ...(solution?.status === 'optimal' && planningFields(network, solution)) }
      : { note: `The flows and the cut are listed only for up to ${MOST_EDGES} edges.` };
  return jsonText(
    materialised<ChatResult>({
      status,
      value,
      maximum,
      cost,
      explanation,
      shortage,
      proof,
      route,
      cycle,
      ...lists,
      diagnostics,
    }),
  );
}
