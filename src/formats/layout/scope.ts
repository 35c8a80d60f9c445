// A Scope summarises the items of one repeat, or of a whole layout. It depends only on the layout, and not on the file.
import { EDGE_AMOUNTS, type Item, type Role } from './syntax';

export interface Scope {
  /** The roles that stand directly among the items, and not in an inner repeat. */
  readonly roles: readonly Role[];
  /** The roles at any depth. */
  readonly allRoles: ReadonlySet<Role>;
  /** Whether an inner repeat holds the ends of edges, as in `from k k*(to capacity)`. */
  readonly hasInnerEdges: boolean;
  /**
   * The role of the field that names the node which these items describe. If absent, the node is identified by its
   * position in the repeat.
   */
  readonly nodeRole?: Role;
  /** For a layout whose edges are a matrix: `isCell` says that the items describe one cell, and `isRow` one row. */
  readonly isCell: boolean;
  readonly isRow: boolean;
  /** Whether the items end with a `/`, so that each repetition is a line. */
  readonly isLine: boolean;
  /**
   * The items' roles in order, if the items are only distinct roles that describe one edge (including `to`) or one cell
   * of a matrix. Such items can be matched in bulk.
   */
  readonly plainRoles?: readonly Role[];
  /** The number of fields in the items, if that is the same in every file. */
  readonly width?: number;
}

const scopes = new WeakMap<readonly Item[], Scope>();

export function scopeOf(items: readonly Item[]): Scope {
  const known = scopes.get(items);
  if (known) return known;
  const roles = items.flatMap((item) => (item.kind === 'role' ? item.role : []));
  const repeats = items.filter((item) => item.kind === 'repeat');
  const innerRoles = repeats.flatMap((repeat) => [...scopeOf(repeat.items).allRoles]);
  const isPlain =
    new Set(roles).size === items.length - Number(items.at(-1)?.kind === 'line-end') &&
    roles.every((role) => [...EDGE_AMOUNTS, 'from', 'to'].includes(role)) &&
    (roles.includes('to') || !roles.includes('from'));
  const scope = {
    roles,
    plainRoles: isPlain && roles.length > 0 ? roles : undefined,
    allRoles: new Set([...roles, ...innerRoles]),
    hasInnerEdges: innerRoles.includes('from') || innerRoles.includes('to'),
    nodeRole: (['node', 'from', 'to'] as const).find((role) => roles.includes(role)),
    isCell: EDGE_AMOUNTS.some((role) => roles.includes(role)),
    isRow: repeats.some((repeat) => scopeOf(repeat.items).isCell),
    isLine: items.at(-1)?.kind === 'line-end',
    width: repeats.length > 0 ? undefined : items.filter(({ kind }) => kind !== 'line-end').length,
  };
  scopes.set(items, scope);
  return scope;
}

/** The fewest fields that `items` can take, given the counts that are known. */
export function fewestFields(items: readonly Item[], counts: ReadonlyMap<string, number>): number {
  let fewest = 0;
  for (const item of items) {
    if (item.kind !== 'repeat') fewest += Number(item.kind !== 'line-end');
    else if (item.times !== undefined) {
      const own = new Map(counts);
      // A count that is read inside the repeat changes with each repetition, so its known value does not apply.
      for (const inner of item.items) if (inner.kind === 'count') own.delete(inner.letter);
      fewest +=
        (typeof item.times === 'number' ? item.times : (counts.get(item.times) ?? 0)) * fewestFields(item.items, own);
    }
  }
  return fewest;
}

/** Whether `items` always take the same number of fields, once the counts before them are known. */
export function hasFixedSize(items: readonly Item[]): boolean {
  return items.every((item) =>
    item.kind === 'repeat' ? item.times !== undefined && hasFixedSize(item.items) : item.kind !== 'count',
  );
}
