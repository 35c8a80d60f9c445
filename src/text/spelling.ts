import { quoted } from './wording';

/** Whether at most `edits` insertions, deletions, changes or swaps turn one text into the other. */
function isWithinEdits(a: string, b: string, edits: number): boolean {
  if (Math.abs(a.length - b.length) > edits) return false;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  if (same === a.length || same === b.length) return true;
  if (edits === 0) return false;
  const rest = (skipA: number, skipB: number): boolean =>
    isWithinEdits(a.slice(same + skipA), b.slice(same + skipB), edits - 1);
  return rest(1, 1) || rest(1, 0) || rest(0, 1) || (a[same] === b[same + 1] && a[same + 1] === b[same] && rest(2, 2));
}

/**
 * Whether writing `candidate` would drop or change a number in `word`, as PS or PS_11 would for PS_1. Such a difference
 * is deliberate, and not a typo.
 */
function changesNumbers(word: string, candidate: string): boolean {
  const [written, suggested] = [word, candidate].map((name) => name.match(/\d+/g)?.map(BigInt).join());
  return written !== undefined && written !== suggested;
}

/**
 * The most edits by which a misspelling may differ from the word. Very short words all resemble each other, so they may
 * differ only in case.
 */
function allowedEdits({ length }: string): number {
  if (length < 3) return 0;
  return length < 7 ? 1 : 2;
}

/** The candidate of which `word` is most likely a misspelling, if any is close enough. */
export function nearMiss(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.toLowerCase();
  let allowed = allowedEdits(wanted);
  let best: string | undefined;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > allowed) continue;
    const lower = candidate.toLowerCase();
    if (allowed < 0 || !isWithinEdits(wanted, lower, allowed) || changesNumbers(word, candidate)) continue;
    for (; allowed >= 0 && isWithinEdits(wanted, lower, allowed); allowed--) best = candidate;
  }
  return best;
}

export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? '' : ` Did you mean ${quoted(suggestion)}?`;
}

/** The message for a word that is not among the `choices`. `noun` says what they are, as in "a format". */
export function notOneOf(noun: string, word: string, choices: readonly string[]): string {
  return `${quoted(word)} is not ${noun}.${didYouMean(nearMiss(word, choices))} Choose from ${choices.join(', ')}.`;
}
