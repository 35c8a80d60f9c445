// The code that runs each stepped algorithm of network/algorithms.ts.
import type { PathAlgorithm, PreflowAlgorithm } from '../../network/algorithms';
import type { ResidualGraph } from '../residual-graph';
import { cancelCycles } from './cancel-cycles';
import { scalingPaths } from './capacity-scaling';
import { cheapestPaths } from './cheapest-path';
import { levelPaths } from './dinic';
import type { Watcher } from './moves';
import { pushRelabel } from './push-relabel';
import { depthFirstPaths, shortestPaths } from './simple-paths';
import type { PathFinder, Step } from './step';
import { widestPaths } from './widest-path';
import { worstPaths } from './worst-case';

type Stage = <A>(graph: ResidualGraph<A>) => Generator<Step<A>, void>;

/** The step at which a finder starts: the one whose search is shown, the first of a phase, or the first of the run. */
export type Restart = 'step' | 'phase' | 'run';

interface PathMethod {
  /** `rank` gives the dictionary order of the nodes. */
  readonly finder: <A>(graph: ResidualGraph<A>, watch: Watcher<A> | undefined, rank: Int32Array) => PathFinder;
  /**
   * Where a new finder must start in order to repeat a search, if the finder keeps state between paths. The places are
   * tried in order. The default is `step`.
   */
  readonly restarts?: readonly Restart[];
  /** The steps that come before the first path, and after the last. */
  readonly before?: Stage;
  readonly after?: Stage;
}

export const PATH_METHODS: Record<PathAlgorithm, PathMethod> = {
  'ford-fulkerson': { finder: depthFirstPaths },
  'edmonds-karp': { finder: shortestPaths },
  // The worst-case finder remembers whether an exhaustive search has ever exceeded its budget.
  'worst-case': { finder: worstPaths, restarts: ['step', 'run'] },
  'widest-path': { finder: widestPaths },
  'capacity-scaling': { finder: scalingPaths, restarts: ['run'] },
  dinic: { finder: levelPaths, restarts: ['phase'] },
  // Successive cheapest paths must start from a flow that has no negative cycle.
  'cheapest-path': { before: cancelCycles, finder: cheapestPaths },
  'cycle-cancelling': { finder: shortestPaths, after: cancelCycles },
};

export const PREFLOW_METHODS: Record<PreflowAlgorithm, Stage> = {
  'push-relabel': pushRelabel,
};
