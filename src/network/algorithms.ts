// The description of each algorithm. This file imports nothing, because the library ships it as a declaration file.

interface Description {
  /** One line for help, hovers and pick lists. */
  readonly summary: string;
  /** `either` finds a cheapest flow if the network asks for one, and otherwise a maximum flow. */
  readonly finds: 'maximum' | 'cheapest' | 'either';
  /**
   * With `paths`, the algorithm augments along paths, and the search for each path can be shown. With `preflow`, it
   * moves excess along one edge at a time, so nodes hold excess until the run ends.
   */
  readonly steps: 'paths' | 'preflow' | 'none';
  /** Set if a run can take far longer than those of the other algorithms. */
  readonly isSlow?: true;
}

const TABLE = {
  auto: {
    summary: 'edmonds-karp, or cheapest-path with costs; fast if too large to draw',
    finds: 'either',
    steps: 'none',
  },
  'ford-fulkerson': { summary: 'Depth-first paths', finds: 'maximum', steps: 'paths' },
  'edmonds-karp': { summary: 'Breadth-first paths: always a shortest one', finds: 'maximum', steps: 'paths' },
  'worst-case': {
    summary: 'An adversary routes each path through the narrowest edge it can',
    finds: 'maximum',
    steps: 'paths',
    isSlow: true,
  },
  'widest-path': { summary: 'Always a path with the largest bottleneck', finds: 'maximum', steps: 'paths' },
  'capacity-scaling': { summary: 'Paths at least Δ wide, halving Δ', finds: 'maximum', steps: 'paths' },
  dinic: { summary: 'Blocking flows in the level graph, phase by phase', finds: 'maximum', steps: 'paths' },
  'push-relabel': {
    summary: 'Pushes excess to lower nodes, and raises a node that cannot push',
    finds: 'maximum',
    steps: 'preflow',
  },
  'cheapest-path': { summary: 'With costs: always a cheapest path', finds: 'cheapest', steps: 'paths' },
  'cycle-cancelling': {
    summary: 'With costs: finds any flow, then cancels cycles of negative cost',
    finds: 'cheapest',
    steps: 'paths',
  },
  fast: { summary: 'The tuned engine, without steps', finds: 'either', steps: 'none' },
} as const;

export type Algorithm = keyof typeof TABLE;

type WithSteps<Steps extends Description['steps']> = {
  [Name in Algorithm]: (typeof TABLE)[Name]['steps'] extends Steps ? Name : never;
}[Algorithm];

export type PathAlgorithm = WithSteps<'paths'>;
export type PreflowAlgorithm = WithSteps<'preflow'>;
export type SteppedAlgorithm = PathAlgorithm | PreflowAlgorithm;

// `satisfies` cannot check the table, because the declaration file would then lose the algorithms' names.
export const ALGORITHMS: Record<Algorithm, Description> = TABLE;
export const ALGORITHM_NAMES = Object.keys(ALGORITHMS) as Algorithm[];

export function isAlgorithm(name: unknown): name is Algorithm {
  return typeof name === 'string' && Object.hasOwn(ALGORITHMS, name);
}

export function isStepped(algorithm: Algorithm): algorithm is SteppedAlgorithm {
  return ALGORITHMS[algorithm].steps !== 'none';
}

export function findsPaths(algorithm: Algorithm): algorithm is PathAlgorithm {
  return ALGORITHMS[algorithm].steps === 'paths';
}

export function usesPreflow(algorithm: Algorithm): algorithm is PreflowAlgorithm {
  return ALGORITHMS[algorithm].steps === 'preflow';
}

/** Whether the algorithm is only for cheapest flows. */
export function isCostAlgorithm(algorithm: Algorithm): boolean {
  return ALGORITHMS[algorithm].finds === 'cheapest';
}

export function isSlow(algorithm: Algorithm): boolean {
  return ALGORITHMS[algorithm].isSlow === true;
}

/** The stepped algorithms that solve the same problem, so that their steps can be compared. */
export function comparableAlgorithms(withCosts: boolean): SteppedAlgorithm[] {
  return ALGORITHM_NAMES.filter(isStepped).filter((name) => isCostAlgorithm(name) === withCosts);
}
