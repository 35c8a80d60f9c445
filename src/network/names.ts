const PLAIN_ASCII = /^[\x20-\x7e]*$/;

/** One spelling for names that look the same: composed accents, and ordinary spaces for no-break ones. */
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

/** Each name's place in dictionary order: case and accents only break ties, and no locale has a say. */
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
