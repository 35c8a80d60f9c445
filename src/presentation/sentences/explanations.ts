// The pseudocode and the sentences of each stepped algorithm in network/algorithms.ts.
import type { PathAlgorithm, PreflowAlgorithm, SteppedAlgorithm } from '../../network/algorithms';
import type { SearchMethod, WrittenMove } from '../../solver';

/** A tag for a line of pseudocode. A frame highlights the lines whose tags it lists. */
export type Action =
  'start' | 'phase' | 'augment' | 'fill' | 'push' | 'relabel' | 'cancel' | 'finish' | SearchMethod | SearchEventKind;
export type SearchEventKind = WrittenMove['kind'] | 'setback' | 'fail' | 'trace' | 'bottleneck';
type CodeLine = readonly [text: string, action?: Action];

interface Explanation {
  readonly code: readonly CodeLine[];
  /** The pseudocode with its search written out, so that each kind of move has one line. */
  readonly searchCode?: readonly CodeLine[];
  /** Says how a step's path was chosen. `phase` is the name of the step's phase, if it has one. */
  readonly pathSentence?: (path: string, phase?: string) => string;
  /** Introduces a breadth-first search that skips the edges with less room than `width`. */
  readonly widthSentence?: (width: string, start: string) => string;
  /** Whether nodes need room for a note, such as a level or a price: at the steps, or only while a search is shown. */
  readonly notes?: 'steps' | 'search';
}

type PathExplanation = Explanation & Required<Pick<Explanation, 'searchCode' | 'pathSentence'>>;

const START: CodeLine = ['f := the starting flow (0 unless the file gives one)', 'start'];
const FINISH: CodeLine = ['return f; what the source still reaches is a minimum cut', 'finish'];

function augmenting(indent: string, choice: string): CodeLine[] {
  const body = [
    `p := ${choice}`,
    'c_f(p) := min of c_f(u,v) over the edges of p',
    'for each (u,v) in p: f(u,v) += c_f(p); f(v,u) −= c_f(p)',
  ];
  return body.map((text) => [indent + text, 'augment']);
}

function fordFulkerson(choice: string): CodeLine[] {
  return [START, ['while the residual network has a path from source to sink:'], ...augmenting('  ', choice), FINISH];
}

const CANCELLING: CodeLine[] = [
  ['while some residual cycle has a negative cost:'],
  ['  push its bottleneck round it', 'cancel'],
];
const CHEAPEST: CodeLine = ['return f; no flow of its value is cheaper', 'finish'];
const WHILE_SHORT: CodeLine = ['while more is to be sent, and a residual path leads to the sink:'];

const breadthFirst = (passes: string): CodeLine[] => [
  ['  queue := [source]', 'begin'],
  ['  take the oldest u from the queue, and for each edge (u,v):', 'visit'],
  [`    if ${passes} or v is reached: pass it over`, 'pass'],
  ['    else reach v from u; unless v is the sink, queue it', 'reach'],
];
const DEPTH_FIRST: CodeLine[] = [
  ['  stack := [source]', 'begin'],
  ['  with u on top of the stack, take its next edge (u,v):'],
  ['    if c_f(u,v) = 0 or v is reached: pass it over', 'pass'],
  ['    else reach v from u, and put it on the stack', 'reach'],
  ['    if u has no edge left: take it off the stack', 'retreat'],
];
const GIVE_UP: CodeLine = ['  if the sink was not reached: stop', 'fail'];

function searching(search: readonly CodeLine[], path: string): CodeLine[] {
  return [
    START,
    ['repeat:'],
    ...search,
    [`  p := ${path}`, 'trace'],
    ['  c_f(p) := min of c_f(u,v) over the edges of p', 'bottleneck'],
    ['  for each (u,v) in p: f(u,v) += c_f(p); f(v,u) −= c_f(p)', 'augment'],
    FINISH,
  ];
}

const TRACED = 'the tree’s edges, back from the sink';

function shortestPathSentence(path: string): string {
  return `A shortest residual path is ${path}.`;
}

export const EXPLANATIONS: Record<PathAlgorithm, PathExplanation> & Record<PreflowAlgorithm, Explanation> = {
  'ford-fulkerson': {
    code: fordFulkerson('the first path that depth-first search finds'),
    searchCode: searching([...DEPTH_FIRST, GIVE_UP], 'the stack'),
    pathSentence: (path) => `Depth-first search finds ${path}.`,
  },
  'edmonds-karp': {
    code: fordFulkerson('a shortest path, by breadth-first search'),
    searchCode: searching([...breadthFirst('c_f(u,v) = 0'), GIVE_UP], TRACED),
    pathSentence: shortestPathSentence,
  },
  'worst-case': {
    code: fordFulkerson('a longest path through the narrowest edge'),
    searchCode: searching(
      [
        ['  search depth first for the sink', 'depth'],
        GIVE_UP,
        ['  for each path from the source to the sink:', 'begin'],
        ['    keep it if it is narrower, or as narrow and longer', 'weigh'],
      ],
      'the path that was kept',
    ),
    pathSentence: (path) => `The adversary picks ${path}.`,
  },
  'widest-path': {
    code: fordFulkerson('a path with the largest bottleneck'),
    searchCode: searching(
      [
        ['  reach the source; for each edge (u,v) out of a reached u:', 'begin'],
        ['    if c_f(u,v) = 0 or v is reached: pass it over', 'pass'],
        ['    else add it to the frontier', 'offer'],
        ['  reach a node by the frontier’s widest edge, and go on', 'reach'],
        GIVE_UP,
        ['  search breadth first, on edges as wide as the path found', 'breadth'],
      ],
      TRACED,
    ),
    pathSentence: (path) => `A widest residual path is ${path}.`,
    widthSentence: (width) =>
      `So no path is wider than ${width}. A breadth-first search finds a shortest one of that width.`,
  },
  'capacity-scaling': {
    code: [
      START,
      ['for Δ := the largest power of 2 that fits an edge, then Δ/2, …:', 'phase'],
      ['  while some path has c_f ≥ Δ on every edge:'],
      ...augmenting('    ', 'a shortest such path'),
      FINISH,
    ],
    searchCode: searching(
      [
        ...breadthFirst('c_f(u,v) < Δ'),
        ['  if the sink was not reached: halve Δ, and search again', 'setback'],
        ['  if no Δ is left to try: stop', 'fail'],
      ],
      TRACED,
    ),
    pathSentence: (path, phase) => `${phase}: a path at least that wide is ${path}.`,
    widthSentence: (width, start) =>
      `With Δ = ${width}, a breadth-first search from ${start} takes only edges with at least that much room.`,
  },
  dinic: {
    code: [
      START,
      ['while the residual network has a path from source to sink:'],
      ['  level(v) := the distance from the source to v', 'phase'],
      ['  while some path goes up one level at each edge:'],
      ...augmenting('    ', 'the first such path'),
      FINISH,
    ],
    searchCode: searching(
      [
        ['  in a new phase, find the levels by breadth-first search', 'levels'],
        ['  if the sink has no level: stop', 'fail'],
        ...DEPTH_FIRST.with(2, ['    if c_f(u,v) = 0 or v is not one level up: pass it over', 'pass']),
        ['  if the stack is empty: begin a new phase', 'setback'],
      ],
      'the stack',
    ),
    pathSentence: (path, phase) => `${phase}: the level graph holds ${path}.`,
    notes: 'steps',
  },
  'cheapest-path': {
    code: [
      START,
      ...CANCELLING,
      WHILE_SHORT,
      ...augmenting('  ', 'a cheapest path; a back edge refunds its cost'),
      CHEAPEST,
    ],
    searchCode: searching(
      [
        ['  price(source) := 0; queue := [source]', 'begin'],
        ['  take the oldest u from the queue, and for each edge (u,v):', 'visit'],
        ['    if c_f(u,v) = 0 or v gets no cheaper this way: pass it over', 'pass'],
        ['    else price(v) := price(u) + cost(u,v); queue v', 'reach'],
        GIVE_UP,
      ],
      TRACED,
    )
      .toSpliced(1, 0, ...CANCELLING)
      .with(-1, CHEAPEST),
    pathSentence: (path) => `A cheapest residual path is ${path}.`,
    notes: 'search',
  },
  'cycle-cancelling': {
    code: [START, WHILE_SHORT, ...augmenting('  ', 'a shortest path, whatever it costs'), ...CANCELLING, CHEAPEST],
    searchCode: searching(breadthFirst('c_f(u,v) = 0'), TRACED).toSpliced(-1, 1, ...CANCELLING, CHEAPEST),
    pathSentence: shortestPathSentence,
  },
  'push-relabel': {
    code: [
      START,
      ['h(source) := the number of nodes; h(v) := 0 for the rest', 'start'],
      ['fill every edge out of the source', 'fill'],
      ['while some node u has an excess e(u) > 0, oldest first:'],
      ['  if c_f(u,v) > 0 and h(u) = h(v) + 1 for some v:', 'push'],
      ['    push min(e(u), c_f(u,v)) from u to v', 'push'],
      ['  else h(u) := 1 + min of h(v) over c_f(u,v) > 0', 'relabel'],
      FINISH,
    ],
    notes: 'steps',
  },
};

/**
 * The line to highlight for an event. If the pseudocode gives a whole search only one line, that line stays highlighted
 * throughout.
 */
export function searchAction(algorithm: SteppedAlgorithm, method: SearchMethod, event: SearchEventKind): Action {
  const isOneLine = EXPLANATIONS[algorithm].searchCode?.some(([, action]) => action === method);
  return isOneLine && !['fail', 'trace', 'bottleneck'].includes(event) ? method : event;
}
