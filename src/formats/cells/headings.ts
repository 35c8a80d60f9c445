import { canonicalName } from '../../network/names';
import { append } from '../../support/lists';

function pairsIn(text: string): string[][] {
  return text.split(',').map((pair) => pair.trim().split(' '));
}

/**
 * Pairs of headings for an edge's two ends. The second list is tried only if the first has no match, since its words
 * have other meanings too.
 */
const PAIRS = [
  pairsIn(`from to, source target, source destination, source dest, source sink, src dst, src dest, src tgt,
    origin destination, tail head, von nach, quelle ziel, desde hasta, origen destino, origem destino,
    origine destination, origine destinazione, asal tujuan, dari ke, откуда куда, 起点 终点, 始点 終点`),
  pairsIn('u v, start end, de para, de vers, da a, od do, i j'),
];
/** Patterns that find the first word of each pair inside a longer heading, such as `from` in `from id`. */
const PAIR_PATTERNS = PAIRS.map((tier) =>
  tier.map(([from]) => new RegExp(`(?<!\\S)${from}(?!\\S)|^${from}(?=node|id)`)),
);
/** Patterns for the heading of a capacity column, in order of preference. */
const CAPACITY_WORDS = [
  /^capacity$/,
  /^cap$/,
  /^(capac|kapa[czs]|przepustow|пропускн)|^容量$/,
  /^weight$/,
  /^(bandwidth|throughput|upper)$/,
];
const COST_WORD =
  /^((unit)?(costs?|prices?)|\p{L}*kosten|preis|cost[eoi]s?|custos?|co[uû]ts?|prix|precios?|pre[cç]os?|koszty?|biaya|maliyet|стоимость|цена|费用|成本|費用|コスト)$/u;
const REVERSE_WORD = /^(reversed?|rev|back|backwards?|return|opposite|ba)$/;

export function wordsOf(heading: string): string[] {
  const spaced = heading.normalize('NFKC').replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)/gu, ' ');
  return spaced
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

/** The pairs of headings that name an edge's ends: `from` and `to`, `from id` and `to id`, `Station_A` and `Station_B`. */
export function endColumns(cells: readonly string[]): number[][] {
  if (cells.every((cell) => /^[-\d.]*$/.test(cell))) return [];
  const names = cells.map((cell) => (/^\d*$/.test(cell) ? '' : wordsOf(cell).join(' ')));
  const columns = new Map<string, number[]>();
  names.forEach((name, column) => append(columns, name, column));
  // Two columns with the same heading already make the table ambiguous, so any further ones are skipped.
  const partnersOf = (name: string, partners: string[]): number[] =>
    [...new Set(partners)].flatMap((other) => (other === name ? [] : (columns.get(other)?.slice(0, 2) ?? [])));
  const pairs = (partners: (name: string) => string[]): number[][] =>
    names.flatMap((name, from) => partnersOf(name, name === '' ? [] : partners(name)).map((to) => [from, to]));
  const exactly = (words: readonly string[][]): number[][] =>
    pairs((name) => words.flatMap(([from, to]) => (name === from ? [to] : [])));
  const within = (tier: number): number[][] =>
    pairs((name) => PAIR_PATTERNS[tier].map((pattern, pair) => name.replace(pattern, PAIRS[tier][pair][1])));
  const tiers = [
    exactly(PAIRS[0]),
    exactly(PAIRS[1]),
    within(0),
    within(1),
    pairs((name) => [name.replace(/a$/, 'b'), name.replace(/^(node|vertex) 1$/, '$1 2')]),
  ];
  return tiers.find((tier) => tier.length > 0) ?? [];
}

export function columnNamed(headings: readonly string[], name: string): number {
  const key = (text: string): string => canonicalName(text).trim().toLowerCase();
  return headings.findIndex((heading) => key(heading) === key(name));
}

/** The index of the column that the user gave by heading or by 1-based number, or −1 if no heading matches. */
export function chosenColumn(headings: readonly string[], name: string): number {
  return /^\d+$/.test(name) ? Number(name) - 1 : columnNamed(headings, name);
}

export function isLowerBound(heading: string): boolean {
  return wordsOf(heading).some((word) => /^(min|minimum|lower|lowerbound|lb|low)$/.test(word));
}

export function isCost(heading: string): boolean {
  return wordsOf(heading).some((word) => COST_WORD.test(word));
}

export function isCapacityHeading(heading: string): boolean {
  return capacityColumns([heading]).length > 0;
}

/** Whether the heading is that of a column which numbers or identifies its rows. */
export function isIdHeading(heading: string): boolean {
  return (
    heading === '#' || /^((.+ )?(id|index|key)|idx|no|nr|osmid|edgeid|fid|objectid)$/.test(wordsOf(heading).join(' '))
  );
}

export function isTotalHeading(heading: string): boolean {
  return /^((grand |sub ?)?total[es]?|sum|summe|gesamt|suma|soma|razem|jumlah|итого|всего|合計|合计|总计)( |$)/.test(
    wordsOf(heading).join(' '),
  );
}

/**
 * The columns whose headings best match a capacity. With `isReverse`, it looks for the capacity of the opposite
 * direction.
 */
export function capacityColumns(cells: readonly string[], isReverse = false): number[] {
  // Headings such as "min capacity" and "spare capacity" contain the word, but do not name the capacity.
  const words = cells.map((cell) => (isLowerBound(cell) || /spare|used|residual/i.test(cell) ? [] : wordsOf(cell)));
  const having = (test: (list: string[]) => boolean): number[] =>
    words.flatMap((list, column) =>
      test(list) && list.some((word) => REVERSE_WORD.test(word)) === isReverse ? [column] : [],
    );
  const tiers = CAPACITY_WORDS.flatMap((pattern) => [
    having((list) => list.length === 1 && pattern.test(list[0])),
    having((list) => list.some((word) => pattern.test(word))),
  ]);
  return tiers.find((tier) => tier.length > 0) ?? [];
}

export function isDirectionHeading(heading: string): boolean {
  return /^((one|two)way|(bi|un)?direct(ed|ion|ional)|type)$/.test(wordsOf(heading).join(''));
}
