import type { ScriptedPath } from '../../network/network';
import type { Reduction } from '../reduction';
import type { ResidualGraph } from '../residual-graph';
import { resolvePath, type PathFault } from './resolve-path';
import type { PathFinder, Phase } from './step';

/** The path on one of the file's `path` lines was not an augmenting path when the run reached that line. */
export class ScriptError extends Error {
  constructor(
    readonly path: ScriptedPath,
    readonly fault: PathFault,
    readonly step: number,
  ) {
    super('A scripted path is not augmenting.');
  }
}

/** The author's own paths, in order. Throws a ScriptError at one that is not augmenting. */
export function scriptedPaths<A>(reduction: Reduction<A>, graph: ResidualGraph<A>): PathFinder {
  function* inOrder(): Generator<ScriptedPath, undefined> {
    for (const { count, paths } of reduction.network.script) {
      for (let round = 0; round < count; round++) yield* paths;
    }
  }
  const paths = inOrder();
  const phase: Phase = { kind: 'scripted' };
  let step = 0;
  return () => {
    const path = paths.next().value;
    if (!path) return undefined;
    const arcs = resolvePath(reduction, graph, path.nodes);
    step++;
    if (!Array.isArray(arcs)) throw new ScriptError(path, arcs, step);
    return { arcs, phase };
  };
}
