/**
 * Marsaglia's xorshift generator. It returns numbers in [0, 1), and a seed gives the same sequence on every platform.
 */
export function seededRandom(seed: number): () => number {
  let state = Math.imul(seed ^ (seed >>> 15) ^ 0x5bd1e995, 0x9e3779b1) || 1;
  const next = (): number => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  // Similar seeds give similar first numbers, so those are discarded.
  for (let i = 0; i < 8; i++) next();
  return next;
}

/** The Fisher-Yates shuffle, in place. */
export function shuffle<List extends { length: number; [index: number]: unknown }>(
  list: List,
  random: () => number,
): List {
  for (let last = list.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    const item = list[last];
    list[last] = list[other];
    list[other] = item;
  }
  return list;
}

/** A random seed that is short enough to read out to a class. */
export function newSeed(): number {
  return 1 + Math.floor(Math.random() * 9999);
}
