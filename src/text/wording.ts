// Messages are in English in every locale. Each formatter is created on first use, since creating one takes
// milliseconds.
let numbers: Intl.NumberFormat | undefined;
let lists: Intl.ListFormat | undefined;
let plurals: Intl.PluralRules | undefined;

/** A count, with thousands separators from five digits up. */
export function grouped(count: number): string {
  if (count < 10_000) return String(count);
  return (numbers ??= new Intl.NumberFormat('en')).format(count);
}

export function plural(count: number, one: string, many = `${one}s`): string {
  plurals ??= new Intl.PluralRules('en');
  return `${grouped(count)} ${plurals.select(count) === 'one' ? one : many}`;
}

/** Joins items as `a, b and c`. With more than `most` items, the list ends with a count, as in `a, b and 7 more`. */
export function listed(items: readonly string[], most = Infinity): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${grouped(items.length - most + 1)} more`] : items;
  return (lists ??= new Intl.ListFormat('en-GB')).format(shown);
}

/** Shortens text to `most` characters with an ellipsis, without splitting a surrogate pair. */
export function brief(text: string, most = 40): string {
  return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Quotes the user's text for a message, shortening it if it is long. */
export function quoted(text: string): string {
  return `“${brief(text)}”`;
}
