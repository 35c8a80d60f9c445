import { parseDecimal } from '../network/amount-text';
import { compare, INF, sign, type Amount } from '../network/exact';
import type { Send } from '../network/network';
import { Refusal } from '../network/refusal';
import { ANY_AMOUNT, sendBetween } from '../network/send';
import { quoted } from '../text/wording';
import { evaluateText } from './values';

export const SEND_FORMS = 'a finite amount of 0 or more, a range such as 10..40, or any';

/** Reads what follows `send` when it is given outside a file. Undefined unless it has one of the `SEND_FORMS`. */
export function parseSend(text: string): Send | undefined {
  if (text.trim().toLowerCase() === 'any') return ANY_AMOUNT;
  const ends = text.split('..').map((end): Amount | undefined => parseDecimal(end) ?? evaluateText(end));
  const [least, most] = [ends[0], ends.at(-1)];
  if (ends.length > 2 || !least || !most || least === INF || sign(least) < 0) return undefined;
  const hasTwoRoots = most !== INF && least.b !== 0n && most.b !== 0n && least.root !== most.root;
  return hasTwoRoots || compare(least, most) > 0 ? undefined : sendBetween(least, most);
}

/** Like `parseSend`, but throws a Refusal if the text is not an amount to send. */
export function requireSend(text: string): Send {
  const send = parseSend(text);
  if (send) return send;
  throw new Refusal('bad-send', `${quoted(text)} is not an amount to send. Give ${SEND_FORMS}.`);
}
