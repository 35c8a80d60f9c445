// The layouts that the guesser tries. A candidate is a header, perhaps some lists about the nodes, the edges, and
// perhaps more about the nodes. To have a new layout recognised, add its parts here.
//
// The letters have fixed meanings: n counts the nodes, m the edges, a the sources, b the sinks, c the test cases, and
// k the items of any other list. Each part has a score, which says how common it is: 0 for the usual form, and less for
// rarer ones.
import { hasRole, parseItems, type Item } from './syntax';

export interface Part {
  readonly layout: string;
  readonly items: readonly Item[];
  readonly score: number;
  /**
   * A description of the part for the user. It is omitted for a run of single fields, which are described one by one.
   */
  readonly description?: string;
  /** The letters of the counts that an earlier part must define. */
  readonly uses: readonly string[];
  /** The counts and roles that this part defines. No other part of the same candidate may define them again. */
  readonly states: readonly string[];
}

export function part(layout: string, score: number, description?: string): Part {
  const items = parseItems(layout);
  const words = layout.replace(/"[^"]*"/g, '');
  const own: string[] = words.match(/\b[a-z]\b(?!\*)/g) ?? [];
  const uses = [...new Set(words.match(/\b[a-z](?=\*)/g))].filter((letter) => !own.includes(letter));
  const counts = items.flatMap((item) => (item.kind === 'count' ? item.letter : []));
  const isTableau = hasRole(items, 'cost') && !hasRole(items, 'to', 'capacity');
  // A part with supplies, or a tableau, defines the terminals and the amount to send, so no other part may define them.
  // A tableau also rules out a count of edges.
  const terminals =
    hasRole(items, 'supply') || isTableau ? ['source', 'sink', 'send'] : (words.match(/source|sink|send/g) ?? []);
  const roles = [...terminals, ...(isTableau ? ['m'] : []), ...(isTableau || hasRole(items, 'node') ? ['node'] : [])];
  return { layout, items, score, description, uses, states: [...counts, ...roles] };
}

const COUNTS: readonly (readonly [string, number])[] = [
  ['n m', 0],
  ['m n', -1.5],
  ['n', 0],
  ['m', -0.5],
  ['n m source sink', 0],
  ['m n source sink', -1.5],
  ['n source sink m', -1.5],
  ['source sink n m', -1.5],
  ['n source sink', -0.5],
  ['m source sink', -1.5],
  ['source sink m', -1.5],
  ['source sink n', -3],
  ['source sink', -1],
  ['n m send', -1],
  ['n m source sink send', -0.5],
  ['n m send source sink', -1.5],
  ['n source sink send', -1.5],
  ['source sink send', -2.5],
  ['n m _', -1.5],
  ['n m source sink _', -1],
  ['n source sink _', -4.5],
  ['n m a b', -2],
  ['n m k', -1.5],
  ['a b', -0.5],
  ['b a', -2.5],
];

export const HEADERS: readonly Part[] = [
  part('', 0),
  ...COUNTS.map(([layout, score]) => part(layout, score)),
  ...COUNTS.filter(([, score]) => score >= -0.5).map(([layout, score]) => part(`c ${layout}`, score - 1)),
];

/** The parts that can come before or after the edges. */
export const NODE_PARTS: readonly Part[] = [
  part('source sink', -0.5),
  part('sink source', -5),
  part('source sink send', -1),
  part('send', -2),
  part('m', -0.5),
  part('n*supply', 0, 'a balance for each node'),
  part('n*(node supply)', 0, 'each node with its balance'),
  part('k k*(node supply)', -0.5, 'a counted list of nodes with balances'),
  part('k*(node supply)', -0.5, 'a list of nodes with balances'),
  part('a a*(node supply) b b*(node demand)', -1.5, 'counted lists of supplies and of demands'),
  part('a*(node supply) b*(node demand)', -0.5, 'lists of supplies and of demands'),
  part('a a*source b b*sink', -0.5, 'counted lists of sources and of sinks'),
  part('a b a*source b*sink', -1, 'the numbers of sources and of sinks, and a list of each'),
  part('a*source b*sink', -0.5, 'lists of sources and of sinks'),
  part('*source / *sink /', -3, 'a line of sources and a line of sinks'),
  part('n*node', -1, 'the names of the nodes'),
  part('n*(node _ _)', -1, 'each node with two more fields'),
];

/** The fields of an edge on a line of its own. */
export const EDGE_FIELDS: readonly (readonly [string, number])[] = [
  ['from to capacity', 0],
  ['from to cost', -1.5],
  ['from to', -1],
  ['from capacity to', -4],
  ['from to capacity cost', 0],
  ['from to cost capacity', -1],
  ['from to capacity _', -1.5],
  ['from to lower capacity', -1.5],
  ['from to _ capacity', -2.5],
  ['_ from to capacity', -2],
  ['from to lower capacity cost', 0],
  ['from to cost lower capacity', -1],
  ['from to capacity cost _', -1],
  ['from to cost capacity _', -2],
  ['_ from to capacity cost', -1.5],
];

/** A row for each node, with its neighbours. */
export const ADJACENCY: readonly Part[] = (
  [
    ['to capacity', 0, 'a capacity'],
    ['capacity to', -2.5, 'a capacity before it'],
    ['to capacity cost', 0, 'a capacity and a cost'],
    ['to cost capacity', -1, 'a cost and a capacity'],
  ] as const
)
  .flatMap(([edge, score, amounts]) => [
    part(
      `*(from *(${edge}) /)`,
      score + 1,
      `a row for each node, with its name and then its neighbours, each with ${amounts}`,
    ),
    part(`*(*(${edge}) /)`, score - 1, `a row for each node in turn, with its neighbours, each with ${amounts}`),
    part(
      `n*(k k*(${edge}))`,
      score + 1,
      `a row for each node, with its number of edges and then its neighbours, each with ${amounts}`,
    ),
    part(
      `n*(from k k*(${edge}))`,
      score + 1,
      `a row for each node, with its name, its number of edges and its neighbours, each with ${amounts}`,
    ),
  ])
  .concat([
    part(
      'n*(supply *(to cost) /)',
      -1,
      'a row for each node, with its balance and then its neighbours, each with a cost',
    ),
    part(
      'n*(supply *(to capacity cost) /)',
      -1,
      'a row for each node, with its balance and then its neighbours, each with a capacity and a cost',
    ),
  ]);

export const MATRICES: readonly Part[] = [
  part('n*n*capacity', 0, 'a matrix of capacities'),
  part('*(*capacity /)', 0, 'a matrix of capacities'),
  part('n*(node n*capacity)', 0, 'a matrix of capacities with a name before each row'),
  part('*(node *capacity /)', -1, 'a matrix of capacities with a name before each row'),
  part('n*n*capacity n*n*cost', 0, 'a matrix of capacities and then a matrix of costs'),
  part('n*n*cost n*n*capacity', -1.5, 'a matrix of costs and then a matrix of capacities'),
];

const COSTS = 'a matrix of costs';

/** Transportation and assignment problems. Each is also tried with n for both a and b. */
export const TABLEAUX: readonly (readonly [string, number, string])[] = [
  ['a*supply b*demand a*b*cost', 0, `the supplies, the demands and ${COSTS}`],
  ['b*demand a*supply a*b*cost', -2, `the demands, the supplies and ${COSTS}`],
  ['a*b*cost a*supply b*demand', 0, `${COSTS}, the supplies and the demands`],
  ['a*b*cost b*demand a*supply', -2, `${COSTS}, the demands and the supplies`],
  ['a*supply a*b*cost b*demand', -2, `the supplies, ${COSTS} and the demands`],
  ['a*(b*cost supply) b*demand', 0, 'rows of costs that end with a supply, and then the demands'],
  [
    'a*(b*cost supply) b*demand _',
    -0.5,
    'rows of costs that end with a supply, and then the demands and one more number',
  ],
  ['b*demand a*(supply b*cost)', -1, 'the demands, and then rows of costs that start with a supply'],
  ['b*demand a*(b*cost supply)', -2, 'the demands, and then rows of costs that end with a supply'],
  ['_ b*demand a*(supply b*cost)', -1.5, 'a corner and the demands, and then rows of costs that start with a supply'],
  ['a*b*cost', -0.5, `${COSTS} for an assignment`],
  ['*supply / *demand / *(*cost /)', 0, `a line of supplies, a line of demands and ${COSTS}`],
  ['*demand / *supply / *(*cost /)', -2, `a line of demands, a line of supplies and ${COSTS}`],
  ['*(*cost /) *supply / *demand /', 0, `${COSTS}, a line of supplies and a line of demands`],
  ['*(*cost /) *demand / *supply /', -2, `${COSTS}, a line of demands and a line of supplies`],
  ['*(*cost supply /) *demand /', 0, 'rows of costs that end with a supply, and then the demands'],
  [
    '*(*cost supply /) *demand _ /',
    -1,
    'rows of costs that end with a supply, and then the demands and one more number',
  ],
  ['*demand / *(supply *cost /)', -1, 'the demands, and then rows of costs that start with a supply'],
  ['*(*cost /)', -0.5, `${COSTS} for an assignment`],
];

/** The parts that can come at the very end of a file. */
export const ENDINGS: readonly Part[] = [
  part('_', -3.5, 'one more number'),
  part('*_', -5.5, 'further fields, which are not used'),
];
