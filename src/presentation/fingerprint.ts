import { isPriced } from '../network/costs';
import type { ForEveryField, Network } from '../network/network';
import { toWire } from '../support/wire';

/**
 * Whether each field is part of the problem to solve. Saved panel state contains fingerprints, so the order of the
 * fields must not change.
 */
const DECIDES_FLOWS: ForEveryField<boolean> = {
  names: true,
  tail: true,
  head: true,
  capacity: true,
  undirected: true,
  lower: true,
  start: true,
  sources: true,
  sinks: true,
  nodeCapacity: true,
  edgeLine: false,
  nodeLine: false,
  positions: false,
  algorithm: false,
  expectation: false,
  script: false,
  cost: true,
  nodeCost: true,
  isProfit: false,
  send: true,
  expectedCost: false,
  // The flow is shared among the sinks only after the last step, so the rule affects neither step counts nor practice.
  share: false,
};

/** A string that is equal for two networks that pose the same problem, whatever their line numbers and positions. */
export function fingerprintOf(network: Network): string {
  const fields = (Object.keys(DECIDES_FLOWS) as (keyof Network)[]).filter((field) => DECIDES_FLOWS[field]);
  // The cost fields are left out when they are unused, so that fingerprints in older saved state still match.
  const kept = isPriced(network) ? fields : fields.slice(0, fields.indexOf('cost'));
  return JSON.stringify(toWire(kept.map((field) => network[field])), (_, value: unknown) =>
    ArrayBuffer.isView(value) ? (value as Int32Array).join() : value,
  );
}

/** Separates the names of the nodes from the rest of a fingerprint, which renaming a node does not change. */
export function splitFingerprint(fingerprint: string): { names: string[]; rest: string } {
  const [names, ...rest] = JSON.parse(fingerprint) as [string[] | string, ...unknown[]];
  return { names: typeof names === 'string' ? names.split(',') : names, rest: JSON.stringify(rest) };
}
