import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { labelText, toNumber } from '../../network/amount-text';
import { hasCosts } from '../../network/costs';
import { compare, divide, isZero, subtract, ZERO, type Exact } from '../../network/exact';
import type { Point } from '../../network/network';
import { costWords, shownCost } from '../../presentation/sentences/costs';
import type { CostPoint, Replay } from '../../solver';
import { grouped } from '../../text/wording';

const MAX_POINTS = 400;

interface Plot {
  /** The point of the curve after `position` steps. Both coordinates are between 0 and 1. */
  pointAt(position: number): Point;
  readonly yLabel: string;
  readonly xLabels: readonly [string, string];
  readonly description: string;
  /** If the amount was chosen from a range: the point of that amount, followed by the points of larger amounts. */
  readonly beyond?: readonly Point[];
  readonly chosenLabel?: string;
}

function fraction(part: Exact, whole: Exact): number {
  return isZero(whole) ? 0 : toNumber(divide(part, whole));
}

function flowPlot(replay: Replay, maximum: Exact): Plot {
  const steps = replay.length;
  return {
    pointAt: (position) => ({ x: position / Math.max(1, steps), y: fraction(replay.valueAt(position), maximum) }),
    yLabel: `maximum ${labelText(maximum)}`,
    xLabels: ['0', `step ${grouped(steps)}`],
    description: `Flow against step: it reaches ${labelText(replay.valueAt(steps))} at step ${grouped(steps)}, and the maximum is ${labelText(maximum)}.`,
  };
}

function costPlot(
  replay: Replay,
  goal: Exact,
  positions: readonly number[],
  largerAmounts: readonly CostPoint[] = [],
): Plot {
  const { title, noun } = costWords(replay.network);
  const shown = ({ value, cost }: CostPoint): CostPoint => ({ value, cost: shownCost(replay.network, cost) });
  const stateAt = (position: number): CostPoint =>
    shown({ value: replay.valueAt(position), cost: replay.costAt(position) ?? ZERO });
  const curve = largerAmounts.map(shown);
  const costs = [ZERO, ...[...positions.map(stateAt), ...curve].map(({ cost }) => cost)].sort(compare);
  const [lowest, highest] = [costs[0], costs[costs.length - 1]];
  const largest = curve.at(-1)?.value ?? goal;
  const place = ({ value, cost }: CostPoint): Point => ({
    x: fraction(value, largest),
    y: fraction(subtract(cost, lowest), subtract(highest, lowest)),
  });
  const end = curve.at(0) ?? stateAt(replay.length);
  const [amount, cost] = [end.value, end.cost].map((figure) => labelText(figure));
  return {
    pointAt: (position) => place(stateAt(position)),
    yLabel: `${noun} ${labelText(lowest)} to ${labelText(highest)}`,
    xLabels: ['0', `flow ${labelText(largest)}`],
    description: `${title} against amount: it ends at a ${noun} of ${cost} for a flow of ${amount}.`,
    ...(curve.length > 0 && {
      beyond: curve.map(place),
      chosenLabel: `sends ${amount}`,
      description: `${title} against amount: the chosen amount is ${amount}, at a ${noun} of ${cost}.`,
    }),
  };
}

function pointList(points: readonly Point[]): string {
  return points.map(({ x, y }) => `${100 * x},${100 - 100 * y}`).join(' ');
}

interface ChartProps {
  readonly replay: Replay;
  readonly maximum: Exact;
  readonly position: number;
  readonly costCurve?: readonly CostPoint[];
}

function plotRun({ replay, maximum, costCurve }: ChartProps): Plot & { hasCost: boolean; points: string } {
  const steps = replay.length;
  const count = Math.min(steps, MAX_POINTS);
  const positions = Array.from({ length: count + 1 }, (_, i) => (count === 0 ? 0 : Math.round((i * steps) / count)));
  const hasCost = hasCosts(replay.network) && replay.costAt(0) !== undefined;
  const plot = hasCost ? costPlot(replay, maximum, positions, costCurve) : flowPlot(replay, maximum);
  return { ...plot, hasCost, points: pointList(positions.map((position) => plot.pointAt(position))) };
}

/**
 * Plots the flow against the step, or for a network with costs, the cost against the flow. A line marks `position`. If
 * the amount was chosen from a range, a dot marks it, and a dashed line shows what sending more would cost.
 */
export function Chart(props: ChartProps): VNode {
  const { replay, position } = props;
  const plot = useMemo(() => plotRun(props), [replay]);
  const markerX = 100 * plot.pointAt(Math.min(position, replay.length)).x;
  const { beyond } = plot;
  return (
    <figure class="chart" role="img" aria-label={plot.description}>
      <div>{plot.yLabel}</div>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none">
        <polygon class="area" points={`0,100 ${plot.points} ${beyond ? 100 * beyond[0].x : 100},100`} />
        {!plot.hasCost && <line class="maximum" x1={0} x2={100} y1={0} y2={0} />}
        {beyond && <polyline class="curve beyond" points={pointList(beyond)} />}
        <polyline class="curve" points={plot.points} />
        <line class="marker" x1={markerX} x2={markerX} y1={0} y2={100} />
        {/* A line of no length with round ends stays a circle however the chart is stretched. */}
        {beyond && <polyline class="chosen" points={pointList([beyond[0], beyond[0]])} />}
      </svg>
      <div class="axis">
        <span>{plot.xLabels[0]}</span>
        {beyond && <span class="chosen">{plot.chosenLabel}</span>}
        <span>{plot.xLabels[1]}</span>
      </div>
    </figure>
  );
}
