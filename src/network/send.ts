import { amountText, proseText } from './amount-text';
import { compare, INF, isZero, ZERO, type Amount, type Exact } from './exact';
import type { Send, SendRange } from './network';

export const ANY_AMOUNT: SendRange = { least: ZERO, most: INF };

export const ANY_HELP = 'Of all the amounts that can be sent, send the cheapest, and on a tie the smallest';

export function isRange(send: Send | undefined): send is SendRange {
  return send !== undefined && 'least' in send;
}

/** The range from `least` to `most`, or a single amount if the two are equal. */
export function sendBetween(least: Exact, most: Amount): Send {
  return compare(least, most) === 0 ? least : { least, most };
}

export function boundsOf(send: Send): SendRange {
  return isRange(send) ? send : { least: send, most: send };
}

export function isAnyAmount(send: Send): boolean {
  return isRange(send) && isZero(send.least) && send.most === INF;
}

/** The amount or range as it is written after `send`: `40`, `10..40` or `any`. */
export function sendText(send: Send, textOf: (amount: Amount) => string = amountText): string {
  if (!isRange(send)) return textOf(send);
  return isAnyAmount(send) ? 'any' : `${textOf(send.least)}..${textOf(send.most)}`;
}

/** The amount or range as it appears in a sentence, such as `10 to 40` or `at least 10`. */
export function sendName(send: Send): string {
  if (!isRange(send)) return proseText(send);
  if (isAnyAmount(send)) return 'any amount';
  return send.most === INF
    ? `at least ${proseText(send.least)}`
    : `${proseText(send.least)} to ${proseText(send.most)}`;
}
