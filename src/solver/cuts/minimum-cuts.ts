import { amountAt } from '../../network/amount-column';
import { arithmeticFor } from '../../network/arithmetic';
import { INF, isZero } from '../../network/exact';
import { LIMITS } from '../../network/limits';
import type { Network } from '../../network/network';
import type { OnProgress } from '../../support/progress';
import { grouped } from '../../text/wording';
import { certifyCut } from '../certificate';
import { cutAround, type Cut } from '../cut';
import { Reduction } from '../reduction';
import { ResidualGraph } from '../residual-graph';
import type { Maximum } from '../solution';
import { ClosedSets } from './closed-sets';

/** The minimum cuts between the terminals. Edges and nodes of capacity 0 are left out of each. */
export interface MinimumCuts {
  /** The cut nearest the source comes first. No two have the same edges and nodes. */
  readonly cuts: readonly Cut[];
  readonly isComplete: boolean;
  /** A cut with the fewest edges and nodes. If `cuts` has such a cut, this is the first of them. */
  readonly fewest: Cut;
}

export function cutSize({ edges, nodes }: Cut): number {
  return edges.length + nodes.length;
}

/** Lists at most `limit` minimum cuts. Each has passed the certificate check. */
export function minimumCuts(network: Network, solution: Maximum, limit: number, onProgress?: OnProgress): MinimumCuts {
  const math = arithmeticFor(network);
  const reduction = new Reduction(network, math);
  const checkedCut = (side: Uint8Array): Cut => {
    const cut = cutAround(reduction, side, solution.cut.unique);
    certifyCut(network, math, cut, math.fromAmount(solution.value));
    return withoutEmptyParts(network, cut);
  };
  if (solution.cut.unique) {
    const only = withoutEmptyParts(network, solution.cut);
    return { cuts: [only], isComplete: true, fewest: only };
  }
  const flow = reduction.problemFlow(math.fromColumn(solution.flow));
  const sets = new ClosedSets(new ResidualGraph(reduction.problem, flow), flow);
  const smallest = checkedCut(sets.fewest());
  const cuts: Cut[] = [];
  let entries = 0;
  let isComplete = true;
  for (const side of sets.all()) {
    isComplete = cuts.length < limit && entries < LIMITS.cutEntries;
    if (!isComplete) break;
    onProgress?.(`cut ${grouped(cuts.length + 1)}`);
    const cut = checkedCut(side);
    entries += side.length + cutSize(cut);
    cuts.push(cut);
  }
  return { cuts, isComplete, fewest: cuts.find((cut) => cutSize(cut) === cutSize(smallest)) ?? smallest };
}

function withoutEmptyParts({ capacity, nodeCapacity }: Network, cut: Cut): Cut {
  return {
    ...cut,
    edges: cut.edges.filter((edge) => !isZero(amountAt(capacity, edge))),
    nodes: cut.nodes.filter((node) => !isZero(nodeCapacity.get(node) ?? INF)),
  };
}
