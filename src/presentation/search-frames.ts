import { hasCosts } from '../network/costs';
import type { Replay, WrittenMove } from '../solver';
import { frameAt, type EdgeMark, type Frame } from './frame';
import { SearchState } from './search-state';
import { bottleneckArithmetic } from './sentences/arithmetic';
import { searchAction } from './sentences/explanations';
import { shortAmount } from './sentences/labels';
import {
  failureSentence,
  pendingText,
  moveSentence,
  pushedSentence,
  setbackSentence,
  traceSentence,
} from './sentences/search';
import { bottleneckSentence, pushBackSentence } from './sentences/steps';

/**
 * What one frame of a search shows. This is a move, a failed search that another search follows (`setback`), the final
 * failed search (`fail`), the path that was found (`trace`), or that path's bottleneck (`bottleneck`).
 */
type SearchEvent = WrittenMove | { readonly kind: 'setback' | 'fail' | 'trace' | 'bottleneck' };

function searchesIn(moves: readonly WrittenMove[]): WrittenMove[][] {
  const searches: WrittenMove[][] = [];
  for (const move of moves) {
    if (move.kind === 'begin') searches.push([]);
    searches.at(-1)?.push(move);
  }
  return searches;
}

function eventsOf(moves: readonly WrittenMove[], isLast: boolean): SearchEvent[] {
  const searches = searchesIn(moves);
  const events = searches.flatMap((search, index): SearchEvent[] => {
    const [begin] = search;
    if (index === searches.length - 1) return search;
    // The worst-case algorithm first runs a depth-first search only to check that a path exists. That is not shown.
    if (begin.kind === 'begin' && begin.method === 'depth') return [];
    if (search.some((move) => move.kind === 'reach' && move.isArrival)) return search;
    // Capacity scaling can fail many times in a row in much the same way, so only its first failed search is shown in
    // full.
    return [...(index === 0 ? search : [begin]), { kind: 'setback' }];
  });
  if (events.length === 0) return [];
  return [
    ...events,
    ...(isLast ? [{ kind: 'fail' } as const] : [{ kind: 'trace' } as const, { kind: 'bottleneck' } as const]),
  ];
}

function marked(uses: Iterable<[number, boolean]>, role?: EdgeMark['role']): [number, EdgeMark][] {
  return Array.from(uses, ([edge, isForward]) => [edge, { isForward, isPushBack: false, isBottleneck: false, role }]);
}

/**
 * The frames of the search that found one step's path, or of the failed search that ends the run. They all show the
 * flow before the step.
 */
export class SearchFrames {
  private readonly events: readonly SearchEvent[];

  constructor(
    private readonly replay: Replay,
    readonly index: number,
  ) {
    this.events = eventsOf(replay.search(index), index === replay.length);
  }

  get length(): number {
    return this.events.length;
  }

  stateAfter(count: number): SearchState {
    const state = new SearchState();
    for (const event of this.events.slice(0, count)) if (isMove(event)) state.apply(event);
    return state;
  }

  at(place: number): Frame {
    const { replay, index } = this;
    const event = this.events[place];
    const state = this.stateAfter(place + 1);
    const { path = [], ...own } = this.describe(event, state);
    return {
      arithmetic: pendingText(replay.network, state),
      nodes: state.current && isMove(event) ? [state.current.node] : [],
      reached: state.reached,
      notes: this.notesOf(state),
      actions: [searchAction(replay.algorithm, state.method, event.kind)],
      ...own,
      path: new Map([...marked(state.treeEdges, 'tree'), ...path]),
      flow: replay.flowAt(index),
      value: replay.valueAt(index),
      cost: hasCosts(replay.network) ? replay.costAt(index) : undefined,
    };
  }

  /** The frame that follows the search, in which the flow is pushed along the path. */
  push(): Frame {
    const { replay, index } = this;
    const { network } = replay;
    const { nodes, amount, total } = replay.summary(index);
    const details = replay.details(index);
    const sentences = [
      pushedSentence(network, nodes, amount, total),
      details.kind === 'augment' ? pushBackSentence(network, details.path) : '',
    ];
    return { ...frameAt(replay, index + 1), sentence: sentences.join(' ').trimEnd(), actions: ['augment'] };
  }

  private notesOf(state: SearchState): Frame['notes'] {
    if (state.method === 'cheapest')
      return new Map(Array.from(state.prices, ([node, price]) => [node, `price ${shortAmount(price)}`]));
    if (state.method === 'level-graph' && state.levels.size === 0) {
      // This phase's levels were computed in an earlier step.
      return frameAt(this.replay, this.index).notes;
    }
    const nodes = Array.from({ length: this.replay.network.names.length }, (_, node) => node);
    const notes = nodes.map((node) => {
      const levels = ([undefined, 'in', 'out'] as const).flatMap((side) => state.levelOf({ node, side }) ?? []);
      return [node, `level ${levels.join('|') || '–'}`] as const;
    });
    return state.levels.size > 0 ? new Map(notes) : undefined;
  }

  private describe(
    event: SearchEvent,
    state: SearchState,
  ): Partial<Omit<Frame, 'path'>> & Pick<Frame, 'sentence'> & { path?: Iterable<[number, EdgeMark]> } {
    const { replay, index } = this;
    const { network } = replay;
    if (isMove(event)) {
      const isRefused = event.kind === 'pass' || event.kind === 'retreat';
      const path = 'edges' in event ? marked(event.edges, isRefused ? 'passed' : undefined) : [];
      return {
        sentence: moveSentence(replay, state, event),
        path,
        ...(event.kind === 'weigh' && { nodes: event.nodes }),
      };
    }
    if (event.kind === 'setback') return { sentence: setbackSentence(state), arithmetic: '' };
    if (event.kind === 'fail') {
      const full = this.events
        .slice(this.events.findLastIndex(({ kind }) => kind === 'begin'))
        .flatMap((move) =>
          move.kind === 'pass' && move.to && !state.reached.has(move.to.node) ? marked(move.edges, 'passed') : [],
        );
      return { sentence: failureSentence(network, [...state.reached]), path: full };
    }
    const { nodes, path, bottleneckNodes } = frameAt(replay, index + 1);
    const details = replay.details(index);
    if (event.kind === 'bottleneck' && details.kind === 'augment') {
      return {
        sentence: bottleneckSentence(network, details.path),
        arithmetic: bottleneckArithmetic(network, details.path),
        nodes,
        path,
        bottleneckNodes,
      };
    }
    const withoutBottleneck = Array.from(path ?? [], ([edge, mark]): [number, EdgeMark] => [
      edge,
      { ...mark, isBottleneck: false },
    ]);
    return {
      sentence: traceSentence(network, state.method, nodes ?? []),
      arithmetic: '',
      nodes,
      path: withoutBottleneck,
    };
  }
}

function isMove(event: SearchEvent): event is WrittenMove {
  return !['setback', 'fail', 'trace', 'bottleneck'].includes(event.kind);
}
