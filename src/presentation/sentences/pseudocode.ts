import type { SteppedAlgorithm } from '../../network/algorithms';
import type { SearchMethod, WrittenMove } from '../../solver';

/** A tag for a line of pseudocode. A frame highlights the lines whose tags it lists. */
export type Action =
  'start' | 'phase' | 'augment' | 'fill' | 'push' | 'relabel' | 'cancel' | 'finish' | SearchMethod | SearchEventKind;
export type SearchEventKind = WrittenMove['kind'] | 'setback' | 'fail' | 'trace' | 'bottleneck';
export type CodeLine = readonly [text: string, action?: Action];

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

export const PSEUDOCODE: Record<SteppedAlgorithm, readonly CodeLine[]> = {
  'ford-fulkerson': fordFulkerson('the first path that depth-first search finds'),
  'edmonds-karp': fordFulkerson('a shortest path, by breadth-first search'),
  'worst-case': fordFulkerson('a longest path through the narrowest edge'),
  'widest-path': fordFulkerson('a path with the largest bottleneck'),
  'capacity-scaling': [
    START,
    ['for Δ := the largest power of 2 that fits an edge, then Δ/2, …:', 'phase'],
    ['  while some path has c_f ≥ Δ on every edge:'],
    ...augmenting('    ', 'a shortest such path'),
    FINISH,
  ],
  dinic: [
    START,
    ['while the residual network has a path from source to sink:'],
    ['  level(v) := the distance from the source to v', 'phase'],
    ['  while some path goes up one level at each edge:'],
    ...augmenting('    ', 'the first such path'),
    FINISH,
  ],
  'cheapest-path': [
    START,
    ...CANCELLING,
    WHILE_SHORT,
    ...augmenting('  ', 'a cheapest path; a back edge refunds its cost'),
    CHEAPEST,
  ],
  'cycle-cancelling': [
    START,
    WHILE_SHORT,
    ...augmenting('  ', 'a shortest path, whatever it costs'),
    ...CANCELLING,
    CHEAPEST,
  ],
  'push-relabel': [
    START,
    ['h(source) := the number of nodes; h(v) := 0 for the rest', 'start'],
    ['fill every edge out of the source', 'fill'],
    ['while some node u has an excess e(u) > 0, oldest first:'],
    ['  if c_f(u,v) > 0 and h(u) = h(v) + 1 for some v:', 'push'],
    ['    push min(e(u), c_f(u,v)) from u to v', 'push'],
    ['  else h(u) := 1 + min of h(v) over c_f(u,v) > 0', 'relabel'],
    FINISH,
  ],
};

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

/** The pseudocode with its search written out, so that each kind of move has one line. */
export const SEARCH_CODE: Partial<Record<SteppedAlgorithm, readonly CodeLine[]>> = {
  'ford-fulkerson': searching([...DEPTH_FIRST, GIVE_UP], 'the stack'),
  'edmonds-karp': searching([...breadthFirst('c_f(u,v) = 0'), GIVE_UP], TRACED),
  'capacity-scaling': searching(
    [
      ...breadthFirst('c_f(u,v) < Δ'),
      ['  if the sink was not reached: halve Δ, and search again', 'setback'],
      ['  if no Δ is left to try: stop', 'fail'],
    ],
    TRACED,
  ),
  'widest-path': searching(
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
  'worst-case': searching(
    [
      ['  search depth first for the sink', 'depth'],
      GIVE_UP,
      ['  for each path from the source to the sink:', 'begin'],
      ['    keep it if it is narrower, or as narrow and longer', 'weigh'],
    ],
    'the path that was kept',
  ),
  'cheapest-path': searching(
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
  'cycle-cancelling': searching(breadthFirst('c_f(u,v) = 0'), TRACED).toSpliced(-1, 1, ...CANCELLING, CHEAPEST),
  dinic: searching(
    [
      ['  in a new phase, find the levels by breadth-first search', 'levels'],
      ['  if the sink has no level: stop', 'fail'],
      ...DEPTH_FIRST.with(2, ['    if c_f(u,v) = 0 or v is not one level up: pass it over', 'pass']),
      ['  if the stack is empty: begin a new phase', 'setback'],
    ],
    'the stack',
  ),
};

/**
 * The line to highlight for an event. If the pseudocode gives a whole search only one line, that line stays highlighted
 * throughout.
 */
export function searchAction(algorithm: SteppedAlgorithm, method: SearchMethod, event: SearchEventKind): Action {
  const isOneLine = SEARCH_CODE[algorithm]?.some(([, action]) => action === method);
  return isOneLine && !['fail', 'trace', 'bottleneck'].includes(event) ? method : event;
}
