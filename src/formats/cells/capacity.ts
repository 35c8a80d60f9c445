import { evaluateText } from '../../language/values';
import { isInfinityWord, parseDecimal } from '../../network/amount-text';
import { INF, sign, type Amount } from '../../network/exact';
import { intendedAmount } from '../../network/mistyped-amounts';
import { FieldRefusal, Refusal } from '../../network/refusal';
import type { Remedy } from '../../network/remedy';
import { didYouMean } from '../../text/spelling';
import { quoted } from '../../text/wording';
import { checkCell } from './bad-cell';

/** Texts that other programs write for no limit, but that could as well mean no edge. */
const STAND_IN = /^(-(1|9+)(\.0+)?|[-*–—]|m|max|n\/?a|none|null|no limit|unlimited|infinite|unbounded)$/i;

/** Whether `text` is one of the texts that the user has said mean no limit. Listing `-1` also matches `-1.0`. */
export function isStandIn(text: string, unlimited: readonly string[] = []): boolean {
  const key = (word: string): string =>
    word
      .trim()
      .toLowerCase()
      .replace('−', '-')
      .replace(/(?<=\d)[.,]0{1,2}$/, '');
  return unlimited.some((word) => key(word) === key(text));
}

/** Parses a capacity in another program's file: a decimal or `inf`. Throws a Refusal whose message quotes `written`. */
export function parseCapacity(text: string, written = text): Amount {
  const signed = text.replace('−', '-');
  const value = isInfinityWord(signed.replace(/^\+/, '')) ? INF : parseDecimal(signed);
  if (value && sign(value) >= 0) return value;
  checkCell(written);
  const remedy: Remedy | undefined = STAND_IN.test(signed) ? { about: 'unlimited', text: written } : undefined;
  if (value)
    throw new FieldRefusal(
      [written],
      'negative-capacity',
      `The capacity ${quoted(written)} is negative. Make it 0 or more; for flow the other way, swap the two nodes.`,
      remedy,
    );
  const advice = didYouMean(intendedAmount(written)) || ' Write one like 12 or 2.5, or inf for no limit.';
  throw new FieldRefusal(
    [written],
    'not-a-number',
    `The capacity ${quoted(written)} is not a number.${advice}`,
    remedy,
  );
}

/** Parses an exact expression such as `1/3` or `(2 + sqrt(5))`, which Max Flow's own exports can contain. */
export function parseExpression(text: string): Amount {
  const amount = evaluateText(text);
  if (!amount || sign(amount) < 0) throw new FieldRefusal([text], 'not-a-number', `${quoted(text)} is not a capacity.`);
  return amount;
}

/** Throws a Refusal unless the text is an amount of 0 or more, or `inf`. */
export function parseDefaultCapacity(text: string): Amount {
  const amount = isInfinityWord(text) ? INF : (parseDecimal(text) ?? evaluateText(text));
  if (amount && sign(amount) >= 0) return amount;
  const message = `${quoted(text)} is not a capacity. Give an amount of 0 or more, or inf.`;
  throw new Refusal(amount ? 'negative-capacity' : 'not-a-number', message);
}
