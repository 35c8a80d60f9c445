import type { ComponentChildren, VNode } from 'preact';
import { amountAt } from '../network/amount-column';
import { INF } from '../network/exact';
import type { Network } from '../network/network';
import type { Frame } from '../presentation/frame';
import { SIGNS } from '../presentation/picture/looks';
import { costWords } from '../presentation/sentences/costs';
import type { PanelState } from '../protocol/panel-state';
import type { StateProps } from './controls';
import { useGrowingHeight } from './hooks';
import { currentFrame, shownMode } from './state/selectors';
import { dispatch } from './store';

function entry(kind: string, sign: string, text: string): VNode {
  return (
    <span>
      <i class={`key ${kind}`} aria-hidden="true">
        {sign}
      </i>
      {text}
    </span>
  );
}

function hasCapacities({ tail, capacity }: Network): boolean {
  return tail.some((_, edge) => amountAt(capacity, edge) !== INF);
}

/** One entry for each kind of mark that the frame has. */
function entries(frame: Frame, mode: PanelState['mode'], isRoomy: boolean, network: Network): ComponentChildren {
  const { flow, path, cut, picked, isUsable, short, met, reached, cost } = frame;
  const marks = [...(path?.values() ?? [])];
  const showsFlow = mode !== 'residual';
  const showsResidual = mode !== 'flow';
  return [
    showsFlow && flow && (isRoomy ? entry('line flow', '', 'flow') : entry('wedge flow', '', 'amount of flow')),
    showsFlow && flow && isRoomy && hasCapacities(network) && entry('line saturated', '', 'saturated'),
    cost && entry('', '@', `${costWords(network).noun} per unit`),
    showsResidual && entry('line room', '', 'room left'),
    showsResidual && entry('line back', '', 'back edge'),
    reached ? entry('line path tree', '', 'search tree') : marks.length > 0 && entry('line path', '', 'path'),
    reached && entry('side', '', 'reached'),
    reached && entry('cut', SIGNS.passed, 'passed over'),
    marks.some((mark) => mark.isBottleneck) && entry('path', SIGNS.bottleneck, 'bottleneck'),
    showsFlow && marks.some((mark) => mark.isPushBack) && entry('back', SIGNS.back, 'pushed back'),
    isUsable && entry('line faded', '', 'not in this phase'),
    showsFlow && (cut ?? picked) && entry('cut', SIGNS.cut, cut ? 'minimum cut' : 'your cut'),
    cut && entry('side', '', flow ? 'source side' : 'one side of the cut'),
    !cut && picked && entry('side', '', 'your source side'),
    Boolean(met?.size) && entry('path', SIGNS.met, 'demand met'),
    Boolean(short?.size) && entry('cut', SIGNS.short, network.share ? 'goes short' : 'may go short'),
  ];
}

export function Legend({ state }: StateProps): VNode {
  const frame = currentFrame(state);
  const isRoomy = state.builder?.isRoomyAt(state.saved.viewport) ?? true;
  const { edges = [], nodes = [] } = frame.cut ?? {};
  // A cut's nodes are often spread over the whole network, so they are zoomed to only if the cut has no edges.
  const zoom = (): void => dispatch('zoomTo', { edges: [...edges], nodes: edges.length > 0 ? [] : nodes });
  return (
    <div class="legend" ref={useGrowingHeight()}>
      {entries(frame, shownMode(state), isRoomy, state.run.view.network)}
      {!isRoomy && edges.length + nodes.length > 0 && (
        <button class="link" onClick={zoom}>
          Zoom to the cut
        </button>
      )}
    </div>
  );
}
