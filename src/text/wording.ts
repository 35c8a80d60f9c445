// Messages are in English in every locale. Intl is not used, since it takes 15 ms to start each formatter.

/** A count, with thousands separators from five digits up. */
export function grouped(count: number): string {
  return count < 10_000 || !Number.isFinite(count)
    ? String(count)
    : BigInt(Math.round(count))
        .toString()
        .replace(/\B(?=(\d{3})+$)/g, ',');
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

/**
 * Joins items as `a, b and c`. If there are more than `most`, the last ones are replaced by their count. `total` is for a
 * caller that passes only the first `most` items.
 */
export function listed(items: readonly string[], most = Infinity, total = items.length): string {
  const shown = total > most ? [...items.slice(0, most - 1), `${grouped(total - most + 1)} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown[shown.length - 1]}`;
}

/** Shortens text to `most` characters with an ellipsis, without splitting a surrogate pair. */
export function brief(text: string, most = 40): string {
  return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Quotes the user's text for a message, shortening it if it is long. */
export function quoted(text: string): string {
  return `“${brief(text)}”`;
}
