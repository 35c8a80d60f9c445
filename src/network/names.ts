const PLAIN_ASCII = /^[\x20-\x7e]*$/;

/**
 * Normalises a name, so that names that look the same are equal: accents are composed, and no-break spaces become
 * ordinary ones.
 */
export function canonicalName(name: string): string {
  return PLAIN_ASCII.test(name) ? name : name.normalize('NFC').replace(/[\u00a0\u2007\u202f]/g, ' ');
}

function sortKey(name: string): string {
  const letters = PLAIN_ASCII.test(name) ? name : name.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
  // A run of digits sorts by its length first, which is numeric order.
  return letters.toLowerCase().replace(/0*(\d+)/g, (_, run: string) => `0${String.fromCharCode(run.length)}${run}`);
}

function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** Each name's rank in dictionary order. Case and accents only break ties, and the locale has no effect. */
export function dictionaryRanks(names: readonly string[] | Int32Array): Int32Array {
  const order = Array.from(names as ArrayLike<unknown>, (_, node) => node);
  if (names instanceof Int32Array) {
    order.sort((a, b) => names[a] - names[b]);
  } else {
    const keys = names.map(sortKey);
    order.sort((a, b) => compareText(keys[a], keys[b]) || compareText(names[a], names[b]));
  }
  const ranks = new Int32Array(order.length);
  order.forEach((node, rank) => (ranks[node] = rank));
  return ranks;
}
