import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { labelText, toNumber } from '../../network/amount-text';
import { hasCosts } from '../../network/costs';
import { compare, divide, isZero, subtract, ZERO, type Exact } from '../../network/exact';
import type { Point } from '../../network/network';
import { costWords, shownCost } from '../../presentation/sentences/costs';
import type { Replay } from '../../solver';
import { grouped } from '../../text/wording';

const MAX_POINTS = 400;

interface Plot {
  /** The point of the curve after `position` steps. Both coordinates are between 0 and 1. */
  pointAt(position: number): Point;
  readonly yLabel: string;
  readonly xLabels: readonly [string, string];
  readonly description: string;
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

function costPlot(replay: Replay, maximum: Exact, positions: readonly number[]): Plot {
  const costAt = (position: number): Exact => shownCost(replay.network, replay.costAt(position) ?? ZERO);
  const { title, noun } = costWords(replay.network);
  const costs = [ZERO, ...positions.map(costAt)].sort(compare);
  const [lowest, highest] = [costs[0], costs[costs.length - 1]];
  return {
    pointAt: (position) => ({
      x: fraction(replay.valueAt(position), maximum),
      y: fraction(subtract(costAt(position), lowest), subtract(highest, lowest)),
    }),
    yLabel: `${noun} ${labelText(lowest)} to ${labelText(highest)}`,
    xLabels: ['0', `flow ${labelText(maximum)}`],
    description: `${title} against amount: it ends at a ${noun} of ${labelText(costAt(replay.length))} for a flow of ${labelText(replay.valueAt(replay.length))}.`,
  };
}

function plotRun(replay: Replay, maximum: Exact): Plot & { hasCost: boolean; points: string } {
  const steps = replay.length;
  const count = Math.min(steps, MAX_POINTS);
  const positions = Array.from({ length: count + 1 }, (_, i) => (count === 0 ? 0 : Math.round((i * steps) / count)));
  const hasCost = hasCosts(replay.network) && replay.costAt(0) !== undefined;
  const plot = hasCost ? costPlot(replay, maximum, positions) : flowPlot(replay, maximum);
  const points = positions.map((position) => plot.pointAt(position)).map(({ x, y }) => `${100 * x},${100 - 100 * y}`);
  return { ...plot, hasCost, points: points.join(' ') };
}

/** Plots the flow against the step, or for a network with costs, the cost against the flow. A line marks `position`. */
export function Chart({ replay, maximum, position }: { replay: Replay; maximum: Exact; position: number }): VNode {
  const plot = useMemo(() => plotRun(replay, maximum), [replay]);
  const markerX = 100 * plot.pointAt(Math.min(position, replay.length)).x;
  return (
    <figure class="chart" role="img" aria-label={plot.description}>
      <div>{plot.yLabel}</div>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none">
        <polygon class="area" points={`0,100 ${plot.points} 100,100`} />
        {!plot.hasCost && <line class="maximum" x1={0} x2={100} y1={0} y2={0} />}
        <polyline class="curve" points={plot.points} />
        <line class="marker" x1={markerX} x2={markerX} y1={0} y2={100} />
      </svg>
      <div class="axis">
        <span>{plot.xLabels[0]}</span>
        <span>{plot.xLabels[1]}</span>
      </div>
    </figure>
  );
}
