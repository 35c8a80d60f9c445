// What the author of a mistyped amount meant. A suggestion never drops a character that could be part of the number.
import { nearMiss } from '../text/spelling';
import { INF } from './exact';

/** For each digit, the Latin, Cyrillic and Greek letters that are typed or scanned in its place. */
const LOOK_ALIKES = Object.entries({ 0: 'OoОоΟο', 1: 'IlІΙ', 2: 'Z', 3: 'З', 5: 'S', 8: 'B' });
export const DIGIT_LETTERS = LOOK_ALIKES.map(([, letters]) => letters).join('');

const INFINITY_WORDS = ['inf', 'infty', 'infinity', 'infinite', 'unlimited', 'unbounded', 'limitless', 'nolimit'];
/** These are within two edits of a word for infinity, and mean the opposite. */
const FINITE_WORD = /^(finit|limited|bounded)/i;

/** The words of four or more letters that scale a number, and the prefixes that scale a unit, in several languages. */
const MULTIPLIER =
  /^(hund|thou|taus|mil|bil|tril|dozen|gross|grand|lakh|crore|half|halves|third|quarter|tenth|times|squared|cubed|perc|prozent|cent|cien|kilo|mega|giga|tera|peta|hecto|deca|deci|micro|nano|[kmgt](bps|bit|byte|wh|va))/;

/** The number that results when each letter that looks like a digit is read as that digit: 100 for `1OO`. */
export function withDigitsForLetters(text: string): string | undefined {
  const digits = text.replace(
    /\p{L}/gu,
    (letter) => LOOK_ALIKES.find(([, letters]) => letters.includes(letter))?.[0] ?? letter,
  );
  return digits !== text && /^(0|[1-9]\d*(_\d+)*)?(\.\d+)?(e[+-]?\d+)?$/i.test(digits) ? digits : undefined;
}

/** Whether the text ends in a letter that is as likely a unit as a digit: `5l` may be 51 or five litres. */
function endsInUnitLetter(text: string): boolean {
  return /\d[lB]$/.test(text);
}

/** The amount that `text` most likely stands for: 20 for `2O`, and `inf` for `infinty`. */
export function intendedAmount(text: string): string | undefined {
  const isInfinite = INFINITY_WORDS.includes(text) || (!FINITE_WORD.test(text) && nearMiss(text, INFINITY_WORDS));
  if (isInfinite) return INF;
  // A single letter is more likely a name than a digit.
  return text.length < 2 || endsInUnitLetter(text) ? undefined : withDigitsForLetters(text);
}

/**
 * Whether text after an amount is only a remark, so that the amount means the same without it. Short words, capitals
 * and other scripts are not accepted, because `k`, `bn`, `Mbps` and `万` all multiply.
 */
export function isRemark(text: string): boolean {
  const word = /^[,;:(\s]*([a-z]{4,})\b/.exec(text)?.[1];
  return word !== undefined && !MULTIPLIER.test(word) && !/^[lo]+$/.test(word) && !/\p{N}/u.test(text);
}
