export const ALGORITHMS = {
  auto: 'edmonds-karp, or cheapest-path with costs; fast if too large to draw',
  'ford-fulkerson': 'Depth-first paths',
  'edmonds-karp': 'Breadth-first paths: always a shortest one',
  'worst-case': 'An adversary routes each path through the narrowest edge it can',
  'widest-path': 'Always a path with the largest bottleneck',
  'capacity-scaling': 'Paths at least Δ wide, halving Δ',
  dinic: 'Blocking flows in the level graph, phase by phase',
  'push-relabel': 'Pushes excess to lower nodes, and raises a node that cannot push',
  'cheapest-path': 'With costs: always a cheapest path',
  'cycle-cancelling': 'With costs: finds any flow, then cancels cycles of negative cost',
  fast: 'The tuned engine, without steps',
} as const;

export type Algorithm = keyof typeof ALGORITHMS;
export type SteppedAlgorithm = Exclude<Algorithm, 'auto' | 'fast'>;

export const ALGORITHM_NAMES = Object.keys(ALGORITHMS) as Algorithm[];
export const STEPPED_ALGORITHMS = ALGORITHM_NAMES.filter((name) => name !== 'auto' && name !== 'fast');

/** The stepped algorithms that solve the same problem, so that their steps can be compared. */
export function comparableAlgorithms(withCosts: boolean): SteppedAlgorithm[] {
  return STEPPED_ALGORITHMS.filter((name) => isCostAlgorithm(name) === withCosts);
}

export function isAlgorithm(name: unknown): name is Algorithm {
  return typeof name === 'string' && Object.hasOwn(ALGORITHMS, name);
}

/** Whether this is a stepped algorithm that finds a cheapest flow. `fast` finds one too, but has no steps. */
export function isCostAlgorithm(algorithm: Algorithm): boolean {
  return algorithm === 'cheapest-path' || algorithm === 'cycle-cancelling';
}
