import { isError } from '../network/diagnostic';
import { DRAWN_EDGES, DEFAULT_LISTED_CUTS, LIMITS } from '../network/limits';
import { allNames } from '../network/network';
import type { Reading } from '../network/reading';
import { isUnfinishedError } from '../network/terminals';
import { wholeOf, withWeakestCut } from '../presentation/cuts-view';
import type { View } from '../presentation/view';
import { cutTree, globalCut, isMaximum, isTwoWay, minimumCuts } from '../solver';
import type { OnProgress } from '../support/progress';
import type { SolvedFile } from './solve';

export interface PanelCutOptions {
  /** Whether to list the cuts, or build the tree, even in a network that is too large to draw. */
  readonly withCuts?: boolean;
  /** Two nodes that serve as the source and the sink for as long as the file lacks its own. */
  readonly pair?: readonly [string, string];
  readonly onProgress?: OnProgress;
}

function lacksOnlyTerminals({ network, diagnostics }: Reading): boolean {
  const errors = diagnostics.filter(isError);
  return network.names.length > 1 && errors.length > 0 && errors.every(isUnfinishedError);
}

/** Returns `pair` if the file still lacks terminals and still has both of those nodes. */
export function usablePair(reading: Reading, { pair }: PanelCutOptions): PanelCutOptions['pair'] {
  if (!pair || !lacksOnlyTerminals(reading)) return undefined;
  const names = allNames(reading.network);
  return pair.every((name) => names.includes(name)) ? pair : undefined;
}

/**
 * Adds the list of minimum cuts to a view. A network without terminals gets its global minimum cut and its Gomory-Hu
 * tree instead.
 */
export function withCuts(view: View, solved: SolvedFile, options: PanelCutOptions): View {
  const { network, solution } = solved;
  const { onProgress } = options;
  const isWanted = options.withCuts === true || network.tail.length <= DRAWN_EDGES;
  if (isMaximum(solution)) {
    if (!wholeOf(view)) return view;
    if (!isWanted && !solution.cut.unique) return { ...view, cuts: { onRequest: 'list' } };
    return { ...view, cuts: { list: minimumCuts(network, solution, DEFAULT_LISTED_CUTS, onProgress) } };
  }
  if (solution || !lacksOnlyTerminals(solved) || network.tail.length > LIMITS.globalCutEdges) return view;
  const weakest = withWeakestCut(view, network, globalCut(network, onProgress));
  if (!isTwoWay(network) || !wholeOf(weakest) || network.names.length > LIMITS.cutTreeNodes) return weakest;
  const more = isWanted ? { tree: cutTree(network, onProgress) } : ({ onRequest: 'tree' } as const);
  return { ...weakest, cuts: { ...weakest.cuts, ...more } };
}
