import { notOneOf } from '../text/spelling';
import { brief, listed } from '../text/wording';
import { errorAt, replaceWith, wholeLine, type Diagnostic } from './diagnostic';
import { INF, type Amount } from './exact';
import { nodeName, type Network, type ShareRule } from './network';
import type { Locator } from './reading';
import { Refusal } from './refusal';

export const SHARE_RULES: Readonly<Record<ShareRule, string>> = {
  equal: 'The sink that gets the least gets as much as it can, then the next, and so on',
  proportional:
    'The sink that gets the smallest fraction of its demand gets as much as it can, then the next, and so on',
};

export const SHARE_RULE_NAMES = Object.keys(SHARE_RULES) as ShareRule[];

export function isShareRule(name: unknown): name is ShareRule {
  return typeof name === 'string' && Object.hasOwn(SHARE_RULES, name);
}

/** Validates the name of a rule at run time, since a JavaScript caller can pass any value. */
export function checkShareRule(name: string | undefined): void {
  if (name !== undefined && !isShareRule(name))
    throw new Refusal('bad-share', notOneOf('a rule for sharing', String(name), SHARE_RULE_NAMES));
}

export function demandOf({ nodeCapacity }: Network, sink: number): Amount {
  return nodeCapacity.get(sink) ?? INF;
}

export function sinksWithoutDemand(network: Network): number[] {
  return network.sinks.filter((sink) => demandOf(network, sink) === INF);
}

/** Reports `share proportional` in a network where some sink has no demand to take a fraction of. */
export function shareError(network: Network, { share }: Locator): Diagnostic | undefined {
  const lacking = network.share === 'proportional' ? sinksWithoutDemand(network) : [];
  if (lacking.length === 0) return undefined;
  const names = lacking.map((sink) => brief(nodeName(network, sink)));
  const message = `A proportional share needs a finite demand at every sink, and there is none at ${listed(names, 4)}. Give each sink a demand, or share equally.`;
  return errorAt(share ?? wholeLine(0), 'bad-share', message, share && [replaceWith(share, 'equal', 'Share equally')]);
}
