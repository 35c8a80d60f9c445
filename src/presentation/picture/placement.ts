// Keeps the nodes where they are, as far as possible, when the pane is resized or the network is edited.
import { allNames, type Network, type Point } from '../../network/network';
import { crossingsOf } from '../layout/crossings';
import type { LayoutKind, Layouts } from '../layout/layouts';
import { placeRemaining } from '../layout/positions';
import type { Size } from '../layout/sizes';
import { arrange, refit } from './arrange';
import { CENTRE } from './looks';
import type { PictureOptions } from './picture-builder';

/** The positions of a panel's nodes. This is part of the saved panel state. */
export interface Placed {
  /** Identifies the network that the positions belong to. It is the result of `shapeOf`. */
  readonly shape: string;
  readonly positions: readonly Point[];
  /**
   * The pane and the layout that the positions were fitted to. Absent once a node has been moved by hand, and in state
   * saved by version 0.1.
   */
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

/** A string that is equal for two networks that differ only in their amounts. */
export function shapeOf({ names, tail, head, sources, sinks, positions }: Network): string {
  return JSON.stringify([[...names], tail.join(), head.join(), sources, sinks, [...positions]] satisfies Shape);
}

/** By name: the position of each node that the user added in the picture before it was written to the file. */
export type Hints = ReadonlyMap<string, Point>;

function isSimilar(a: Size, b: Size): boolean {
  return Math.abs(Math.log(a.width / b.width)) < 0.2 && Math.abs(Math.log(a.height / b.height)) < 0.2;
}

/**
 * The old positions, adapted to the edited network. Undefined if most of its nodes are new, or if the file's own
 * positions have changed.
 */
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
  // If exactly one name has replaced another, the node was renamed and keeps its position.
  if (added === 1 && names.length === known.length)
    return known.map((point) => point ?? positions.find((old) => !known.includes(old)) ?? CENTRE);
  return 2 * added <= known.length ? placeRemaining(network, known) : undefined;
}

/**
 * Whether the old positions still suit the edited network. Columns are laid out again after any new node or crossing. A
 * mesh tolerates a few more crossings.
 */
function isStillGood(network: Network, { columns, mesh }: Layouts, old: Placed, positions: readonly Point[]): boolean {
  const crossings = crossingsOf(network, positions);
  if (old.fitted?.kind === 'map') return true;
  if (old.fitted?.kind === 'mesh') return crossings <= (mesh?.crossings ?? 0) + 6 + network.tail.length / 10;
  return positions.length === old.positions.length && crossings <= columns.crossings;
}

/** With `mayMove`, automatic positions are computed from scratch. Otherwise they change as little as possible. */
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
