import assert from 'node:assert/strict';
import { copyFileSync, symlinkSync } from 'node:fs';
import { PEERS } from '../../scripts/lib/peers.mjs';
import { node } from '../../scripts/lib/project.mjs';
import { workspace } from '../cli/run';

describe('the peers stage', () => {
  const { path } = workspace();

  it('counts a program as missing if it is on the PATH but cannot do its job', () => {
    // Node stands in for each program, and fails on its arguments.
    for (const name of ['dot', 'lualatex']) {
      if (process.platform === 'win32') copyFileSync(process.execPath, path(`${name}.exe`));
      else symlinkSync(process.execPath, path(name));
    }
    const script = "import('./scripts/lib/peers.mjs').then((peers) => console.log(peers.missingPeers().join()))";
    const missing = node(['-e', script], { env: { ...process.env, PATH: path() }, stdio: 'pipe' });
    assert.equal(missing.trim(), Object.keys(PEERS).join());
  });

  it('leaves out only the tests that need what is missing', () => {
    const listed = (missing: string) => {
      const args = ['node_modules/mocha/bin/mocha.js', '--dry-run', '--reporter', 'json', 'test/peers/tex.test.ts'];
      const report = node(args, { env: { ...process.env, MAXFLOW_MISSING_PEERS: missing }, stdio: 'pipe' });
      return JSON.parse(report).tests.map(({ title }: { title: string }) => title);
    };
    const kept = listed('lualatex,spanish');
    assert.deepEqual(
      listed('').filter((title: string) => !kept.includes(title)),
      ['pasted into a document in Spanish', 'with every name as text'],
    );
  });
});
