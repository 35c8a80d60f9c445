import type { Point } from '../../network/network';

/** The typical distance between neighbouring nodes, in the units of `at x, y` in `.flow` text. */
const SPACING = 1.3;

function range(values: readonly number[]): { low: number; high: number } {
  return { low: values.reduce((a, b) => Math.min(a, b)), high: values.reduce((a, b) => Math.max(a, b)) };
}

/**
 * Turns coordinates whose y runs north into positions, whose y runs down, on the scale that `.flow` uses. Coordinates
 * that are mostly the same, as programs write when they have none, give no positions.
 */
export function mapPositions(coordinates: ReadonlyMap<number, Point>, areDegrees: boolean): Map<number, Point> {
  const points = [...coordinates.values()];
  if (points.length < 2 || 2 * new Set(points.map(({ x, y }) => `${x} ${y}`)).size <= points.length) return new Map();
  const across = range(points.map(({ x }) => x));
  const north = range(points.map(({ y }) => y));
  const height = north.high - north.low;
  // A small area far from 0, 0 but within the range of degrees is in degrees, whatever its columns are called.
  const isOnGlobe = Math.max(-across.low, across.high) <= 180 && Math.max(-north.low, north.high) < 85;
  const isMap = isOnGlobe && (areDegrees || height < Math.abs(north.low) / 20);
  const narrowing = isMap ? Math.cos((Math.PI * (north.low + north.high)) / 360) : 1;
  const width = (across.high - across.low) * narrowing;
  const gap = Math.max(Math.sqrt((width * height) / points.length), Math.max(width, height) / points.length);
  const scaled = (length: number): number => Number(((SPACING * length) / gap).toFixed(3));
  const positions = Array.from(coordinates, ([node, { x, y }]) => {
    return [node, { x: scaled((x - across.low) * narrowing), y: scaled(north.high - y) }] as const;
  });
  return Number.isFinite(gap) && gap > 0 ? new Map(positions) : new Map<number, Point>();
}
