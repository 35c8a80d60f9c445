import { amountAt, type AmountColumn } from '../../network/amount-column';
import { toNumber } from '../../network/amount-text';
import { ANY_AMOUNTS } from '../../network/arithmetic';
import {
  compare,
  finite,
  INF,
  isZero,
  magnitude,
  minus,
  negate,
  sign,
  subtract,
  sum,
  ZERO,
  type Amount,
  type Exact,
} from '../../network/exact';
import { firstEdges, isUndirected, nodeRoles, Role, type Network } from '../../network/network';
import { Throughput } from '../../network/throughput';
import type { EdgeMark, Frame } from '../frame';
import type { Glyphs } from '../layout/glyphs';
import { nodeSize } from '../layout/sizes';
import { costLabel, edgeLabel, shareLabel, shortAmount } from '../sentences/labels';
import type { Target } from '../view';
import type { Drawing } from './drawing';
import { CENTRE, Rank, SIGNS, type Arrow, type EdgeLook, type NodeLook, type Scene } from './looks';
import { residualArcs, type ResidualArc, type ResidualPart } from './residual-arcs';
import { edgeRank, flowEdgeStyle, nodeRank, nodeStyle, residualArcStyle } from './styles';
import type { Theme } from './theme';

/** Turns the frames of one network into scenes with every label shown. compact.ts reduces those for small pictures. */
export class Painter {
  private readonly roles: Uint8Array;
  private readonly capacities: Amount[];
  private arcs?: ResidualArc[];

  /** The flow that the widest line stands for. It is the same at every step, so that widths can be compared. */
  private readonly largestFlow: number;

  constructor(
    private readonly network: Network,
    finalFlow?: AmountColumn,
  ) {
    this.largestFlow = network.tail.reduce(
      (most, _, edge) => Math.max(most, Math.abs(toNumber(flowOn({ flow: finalFlow }, edge)))),
      0,
    );
    this.roles = nodeRoles(network);
    this.capacities = Array.from(network.tail, (_, edge) => amountAt(network.capacity, edge));
  }

  scene({ kind, glyphs }: Drawing, frame: Frame, highlighted: Target, theme: Theme): Scene {
    const edges =
      kind === 'flow' ? this.flowEdges(frame, highlighted, theme) : this.residualEdges(frame, highlighted, theme);
    return { nodes: this.nodes(glyphs, frame, highlighted, theme), edges };
  }

  private flowEdges(frame: Frame, highlighted: Target, theme: Theme): EdgeLook[] {
    const halos = new Set(highlighted.edges);
    const cutEdges = new Set(frame.cut?.edges);
    return this.capacities.map((capacity, edge): EdgeLook => {
      const flow = flowOn(frame, edge);
      const mark = frame.path?.get(edge);
      const isTwoWay = isUndirected(this.network, edge);
      const isCut = cutEdges.has(edge) || this.leavesPicked(frame, edge);
      const isFull = !isZero(flow) && compare(magnitude(flow), capacity) === 0;
      const isFaded = frame.isUsable !== undefined && !frame.isUsable(edge, true) && !frame.isUsable(edge, false);
      const signs = [
        mark?.role === 'passed' && SIGNS.passed,
        isCut && SIGNS.cut,
        mark?.isPushBack && SIGNS.back,
        mark?.isBottleneck && SIGNS.bottleneck,
      ]
        .filter(Boolean)
        .join('');
      const share = this.shareOf(flow);
      const along = (isForward: boolean): Arrow => {
        if (!isTwoWay && isForward) return 'filled';
        return mark?.isForward === isForward || (isTwoWay && !mark && sign(flow) === (isForward ? 1 : -1))
          ? 'hollow'
          : 'none';
      };
      return {
        label: (signs && `${signs} `) + edgeLabel(this.network, edge, frame.flow && magnitude(flow)),
        briefLabel: cutEdges.has(edge) ? `${signs} ${shortAmount(capacity)}` : undefined,
        labelAt: CENTRE,
        share,
        rank: edgeRank(halos.has(edge), mark, isCut) ?? share,
        ...flowEdgeStyle({ mark, isCut, isFaded, isFull, isTwoWay, isEmpty: isZero(flow) }, theme),
        startArrow: along(false),
        endArrow: along(true),
        isBoxed: isBoxed(mark) || isCut,
        hasHalo: halos.has(edge),
      };
    });
  }

  private residualEdges(frame: Frame, highlighted: Target, theme: Theme): EdgeLook[] {
    const halos = new Set(highlighted.edges);
    return (this.arcs ??= residualArcs(this.network)).map(({ parts, cost }): EdgeLook => {
      const rooms = parts.map((part) => this.room(frame, part));
      const room = sum(rooms);
      const isAgainst = parts.map(
        ({ edge, isForward, takesBack }) => takesBack ?? (!isForward && !isUndirected(this.network, edge)),
      );
      const isBack = isAgainst.some(Boolean) && rooms.every((amount, i) => isAgainst[i] || isZero(amount));
      const mark = parts
        .map(({ edge, isForward, takesBack }) => {
          const used = frame.path?.get(edge);
          return used?.isForward === isForward && (takesBack ?? used.isPushBack) === used.isPushBack ? used : undefined;
        })
        .find(Boolean);
      const hasHalo = parts.some(({ edge }) => halos.has(edge));
      const isFaded =
        frame.isUsable !== undefined && !parts.some(({ edge, isForward }) => frame.isUsable?.(edge, isForward));
      const prefix = mark?.isBottleneck ? SIGNS.bottleneck : mark?.role === 'passed' && SIGNS.passed;
      return {
        label: (prefix ? `${prefix} ` : '') + shortAmount(room).replace(/[()]/g, '') + costLabel(this.network, cost),
        labelAt: CENTRE,
        share: 0,
        rank: edgeRank(hasHalo, mark, false) ?? (isBack ? this.shareOf(room) : Rank.None),
        ...residualArcStyle({ mark, isFaded, isBack, isEmpty: isZero(room) }, theme),
        startArrow: 'none',
        endArrow: isBack ? 'hollow' : 'filled',
        isBoxed: isBoxed(mark),
        hasHalo,
      };
    });
  }

  private shareOf(amount: Amount): number {
    return isZero(amount) ? 0 : Math.max(0.001, Math.min(1, Math.abs(toNumber(amount)) / this.largestFlow) || 1);
  }

  private room(frame: Frame, { edge, isForward, takesBack }: ResidualPart): Amount {
    const flow = flowOn(frame, edge);
    const isAgainstFlow = sign(flow) === (isForward ? -1 : 1);
    if (takesBack) return isAgainstFlow ? magnitude(flow) : ZERO;
    if (takesBack === false && isAgainstFlow) return this.capacities[edge];
    if (isForward || isUndirected(this.network, edge))
      return minus(this.capacities[edge], isForward ? flow : negate(flow));
    return frame.flow ? subtract(flow, this.network.lower.get(edge) ?? ZERO) : ZERO;
  }

  private leavesPicked({ picked }: Frame, edge: number): boolean {
    if (!picked) return false;
    const [from, to] = [this.network.tail[edge], this.network.head[edge]].map((node) => picked.has(node));
    return from !== to && (from || isUndirected(this.network, edge));
  }

  /** How much of its own limit each limited node uses. */
  private usage({ flow }: Frame): Map<number, Amount> {
    const { network } = this;
    if (!flow || network.nodeCapacity.size === 0) return new Map();
    const throughput = new Throughput(network, ANY_AMOUNTS, ANY_AMOUNTS.fromColumn(flow));
    return new Map([...network.nodeCapacity.keys()].map((node) => [node, throughput.used(node)]));
  }

  private nodes({ names, style }: Glyphs, frame: Frame, highlighted: Target, theme: Theme): NodeLook[] {
    const halos = new Set(highlighted.nodes);
    const onPath = new Set(frame.nodes);
    const used = this.usage(frame);
    const touched = firstEdges(this.network);
    const cutNodes = new Set(frame.cut?.nodes);
    return names.map((name, node): NodeLook => {
      const limit = this.network.nodeCapacity.get(node) ?? INF;
      // A compact picture hides a node capacity of 0. Such a node (for example a zone in a road network, which traffic
      // may not pass through) is in nearly every cut, but is not a bottleneck.
      const isLimited = limit !== INF && (style === 'roomy' || !isZero(limit));
      // A sink whose demand is in the cut gets all that it asks for, so it is not marked as a bottleneck.
      const isCut = isLimited && cutNodes.has(node) && this.roles[node] !== Role.Sink;
      const isReached = (frame.picked ?? frame.reached)?.has(node) ?? frame.cut?.reached[node] === 1;
      const mark = isCut ? SIGNS.cut : nodeSign(frame, node, isLimited);
      const share = frame.flow ? shareLabel(used.get(node) ?? ZERO, shortAmount(limit)) : `≤ ${shortAmount(limit)}`;
      const label = [
        name,
        isLimited && (mark && `${mark} `) + share,
        costLabel(this.network, this.network.nodeCost?.get(node)).trim(),
        frame.notes?.get(node),
      ]
        .filter(Boolean)
        .join('\n');
      const state = {
        isTerminal: this.roles[node] !== Role.Inner,
        isOnPath: onPath.has(node),
        isCut,
        isReached,
        isShort: mark === SIGNS.short,
        isMet: mark === SIGNS.met,
      };
      return {
        label,
        labelOffset: CENTRE,
        ...nodeSize(label),
        ...nodeStyle(state, touched[node] >= 0, theme),
        rank: halos.has(node) ? Rank.Chosen : nodeRank(state, mark !== '', isLimited),
        hasHalo: halos.has(node),
      };
    });
  }
}

function isBoxed(mark: EdgeMark | undefined): boolean {
  return mark !== undefined && mark.role !== 'tree';
}

function nodeSign({ bottleneckNodes, short, met }: Frame, node: number, isLimited: boolean): string {
  if (bottleneckNodes?.includes(node)) return SIGNS.bottleneck;
  if (isLimited && met?.has(node)) return SIGNS.met;
  return short?.has(node) ? SIGNS.short : '';
}

export function flowOn({ flow }: Pick<Frame, 'flow'>, edge: number): Exact {
  return flow ? finite(amountAt(flow, edge)) : ZERO;
}
