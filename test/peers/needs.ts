import assert from 'node:assert/strict';
import { PEERS } from '../../scripts/lib/peers.mjs';

/** Plain `npm test` lists here the peers that it found not to work, and reports them. Any other run needs them all. */
const missing = process.env.MAXFLOW_MISSING_PEERS?.split(',') ?? [];

/** Use in place of `it`, for a test that runs these peers. */
export function needing(...peers: string[]) {
  for (const peer of peers) assert.ok(peer in PEERS, `scripts/lib/peers.mjs has no probe for ${peer}`);
  return (title: string, test: () => unknown) => {
    if (!peers.some((peer) => missing.includes(peer))) it(title, test);
  };
}
