// Keeps nodes where they are, as far as a new size or an edit allows.
import { allNames, type Network, type Point } from '../../network/network';
import { crossingsOf } from '../layout/crossings';
import type { LayoutKind, Layouts } from '../layout/layouts';
import { placeRemaining } from '../layout/positions';
import type { Size } from '../layout/sizes';
import { arrange, refit } from './arrange';
import { CENTRE } from './looks';
import type { PictureOptions } from './picture-builder';

/** Where a panel's nodes are. It is stored. */
export interface Placed {
  /** The network that the positions are for. */
  readonly shape: string;
  readonly positions: readonly Point[];
  /** Absent once a node has been moved by hand, and in state from version 0.1. */
  readonly fitted?: Size & { readonly kind: LayoutKind };
}

type Shape = [
  names: (string | number)[],
  tail: string,
  head: string,
  sources: unknown,
  sinks: unknown,
  positions: [number, Point][],
];

/** The same for two networks that differ only in their amounts. */
export function shapeOf({ names, tail, head, sources, sinks, positions }: Network): string {
  return JSON.stringify([[...names], tail.join(), head.join(), sources, sinks, [...positions]] satisfies Shape);
}

/** Where the user has put nodes, by name, before the text had them. */
export type Hints = ReadonlyMap<string, Point>;

function isSimilar(a: Size, b: Size): boolean {
  return Math.abs(Math.log(a.width / b.width)) < 0.2 && Math.abs(Math.log(a.height / b.height)) < 0.2;
}

/** The old positions for the edited network, unless it is mostly another one or its own coordinates have changed. */
function carriedOver(network: Network, { shape, positions }: Placed, hints: Hints): Point[] | undefined {
  const [names, , , , , pins] = JSON.parse(shape) as Shape;
  const points = (list: Iterable<[number, Point]>): string =>
    Array.from(list, ([, { x, y }]) => `${x} ${y}`)
      .sort()
      .join();
  if (points(pins) !== points(network.positions)) return undefined;
  const byName = new Map(names.map((name, node) => [String(name), positions[node]]));
  const known = allNames(network).map((name) => byName.get(name) ?? hints.get(name));
  const added = known.filter((point) => !point).length;
  // One name in place of another is a node that was renamed.
  if (added === 1 && names.length === known.length)
    return known.map((point) => point ?? positions.find((old) => !known.includes(old)) ?? CENTRE);
  return 2 * added <= known.length ? placeRemaining(network, known) : undefined;
}

/** Columns are redone for a new node or a new crossing, since a reader relies on them. A mesh puts up with a few. */
function isStillGood(network: Network, { columns, mesh }: Layouts, old: Placed, positions: readonly Point[]): boolean {
  const crossings = crossingsOf(network, positions);
  if (old.fitted?.kind === 'map') return true;
  if (old.fitted?.kind === 'mesh') return crossings <= (mesh?.crossings ?? 0) + 6 + network.tail.length / 10;
  return positions.length === old.positions.length && crossings <= columns.crossings;
}

/** With `mayMove`, automatic positions are worked out afresh. Otherwise they change as little as they can. */
export function placeNodes(
  options: PictureOptions,
  layouts: Layouts,
  old: Placed | undefined,
  wanted: LayoutKind | undefined,
  mayMove: boolean,
  hints: Hints = new Map(),
): Placed {
  const { network, pane } = options;
  const shape = shapeOf(network);
  if (network.names.length === 0) return { shape, positions: [] };
  const isSame = old?.shape === shape;
  const carried = old && !isSame && !mayMove ? carriedOver(network, old, hints) : undefined;
  const kept = isSame ? old.positions : carried;
  if ((kept && !old?.fitted && old?.positions.length !== 0) || (kept && hints.size > 0))
    return { shape, positions: kept };
  const fitted = old?.fitted;
  const stays =
    kept &&
    old &&
    fitted &&
    !mayMove &&
    isSimilar(fitted, pane) &&
    (isSame || isStillGood(network, layouts, old, kept));
  const { kind, positions } = stays
    ? refit(options, { kind: fitted.kind, positions: kept })
    : arrange(options, layouts, wanted);
  return { shape, positions, fitted: stays ? fitted : { kind, ...pane } };
}
