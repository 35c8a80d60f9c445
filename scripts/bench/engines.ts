import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root, run } from '../lib/project.mjs';
import { FAMILIES } from './families.mjs';
import {
  folder,
  geometricMean,
  heading,
  median,
  pythonWith,
  row,
  solveFresh,
  times,
  verdict,
  withFile,
  type Settings,
} from './measure';

const PEERS = ['boost', 'lemon', 'bk'];
const PATIENCE_MS = 15_000;
/** A peer this many times slower than the best is run only once. */
const CONTENDER = 3;
/** These two are built to be hard, and stay out of the mean. The peers are quadratic on AK, so it is run at two smaller sizes. */
const EXTRA_SHARES: Record<string, number[]> = { ak: [0.06, 0.3], chain: [1] };
const PACKAGES = 'g++ libboost-graph-dev liblemon-dev libmaxflow-dev python3-networkx';
const driver = join(folder, 'peers');

/** Infinite times stand for a peer that ran out of patience. */
function runPeer(peer: string, file: string, expected: string) {
  const { stdout, status, error } = spawnSync(driver, [peer, file], { encoding: 'utf8', timeout: PATIENCE_MS });
  if ((error as NodeJS.ErrnoException)?.code === 'ETIMEDOUT') return { total: Infinity, solve: Infinity };
  assert.equal(status, 0, `${peer} failed on ${file}`);
  const [value, build, solve] = stdout.split(' ');
  assert.equal(value, expected, `${peer} disagrees on ${file}`);
  return { total: Number(build) + Number(solve), solve: Number(solve) };
}

function compareOn(file: string, runs: number) {
  const ours = [solveFresh(file)];
  const theirs = PEERS.map((peer) => [runPeer(peer, file, ours[0].value)]);
  const best = Math.min(...theirs.map(([{ solve }]) => solve));
  // Runs take turns, so that a slow spell of the machine falls on all alike.
  for (let round = 1; round < runs; round++) {
    ours.push(solveFresh(file));
    theirs.forEach(
      (results, i) => results[0].solve < CONTENDER * best && results.push(runPeer(PEERS[i], file, ours[0].value)),
    );
  }
  const [totals, solves] = (['total', 'solve'] as const).map((key) =>
    theirs.map((results) => median(results.map((result) => result[key]))),
  );
  const time = median(ours.map(({ solveMs }) => solveMs));
  const ratio = (peers: number[]) => time / Math.min(PATIENCE_MS, ...peers);
  const cells = totals.map((total, i) =>
    total === Infinity ? `over ${PATIENCE_MS}` : `${Math.round(total)} (${Math.round(solves[i])})`,
  );
  return {
    time,
    cells,
    ratios: [ratio(totals), ratio(solves)],
    bytes: median(ours.map(({ peakBytes, edges }) => peakBytes / edges)),
  };
}

export function engines({ seed, arcs, runs }: Settings) {
  console.log(`Needs the Debian packages ${PACKAGES}.`);
  run('g++', [
    '-O3',
    '-DNDEBUG',
    '-std=c++17',
    '-I/usr/include/maxflow-3.0',
    join(root, 'scripts', 'bench', 'peers.cpp'),
    '-o',
    driver,
    '-lmaxflow',
    '-llemon',
  ]);
  heading('Family', 'Ours', 'Boost', 'LEMON', 'Boykov-Kolmogorov', 'Ratio', 'Ratio to solving alone', 'Bytes an arc');
  const results = Object.entries(FAMILIES).flatMap(([family, generate]) =>
    (EXTRA_SHARES[family] ?? [1]).map((share) => {
      const result = withFile('network.max', generate(arcs * share, seed).dimacs(), (file) => compareOn(file, runs));
      const name = share === 1 ? family : `${family}, ${Math.round(arcs * share)} arcs`;
      row(name, result.time, ...result.cells, ...result.ratios, result.bytes);
      return { ...result, family };
    }),
  );
  const six = results.filter(({ family }) => !(family in EXTRA_SHARES));
  const [mean, meanAlone] = [0, 1].map((i) => geometricMean(six.map(({ ratios }) => ratios[i])));
  const worst = Math.max(...results.map(({ ratios }) => ratios[0]));
  const bytes = Math.max(...six.map((result) => result.bytes));
  console.log(`Against the peers' solving alone, the geometric mean is ${meanAlone.toFixed(2)}.`);
  verdict(`the geometric mean of the six ratios, ${mean.toFixed(3)} ≤ 0.15`, mean <= 0.15);
  verdict(`the worst ratio of all, ${worst.toFixed(2)} ≤ 1`, worst <= 1);
  verdict(`peak memory ${Math.round(bytes)} ≤ 120 bytes an arc`, bytes <= 120);
}

export function networkx({ seed, runs }: Settings) {
  const python = pythonWith('networkx');
  if (!python) throw new Error('No python3 with NetworkX was found.');
  heading('Family', 'Arcs', 'Ours, steps recorded', 'NetworkX', 'Times faster');
  const cases = [
    ['rmf-long', 10_000],
    ['random-levels', 10_000],
    ['image-grid', 20_000],
    ['matching', 20_000],
    ['matching', 5000],
  ] as const;
  const speedups = cases.map(([family, arcs]) =>
    withFile('network.max', FAMILIES[family](arcs, seed).dimacs(), (file) => {
      const ours = times(runs, () => solveFresh(file, '--algorithm', 'edmonds-karp', '--steps'));
      const [value, theirs] = run(python, [join(root, 'scripts', 'bench', 'networkx_edmonds_karp.py'), file], {
        stdio: 'pipe',
      }).split(' ');
      assert.equal(value, ours[0].value);
      const time = median(ours.map(({ solveMs }) => solveMs));
      row(family, arcs, time, Number(theirs), Number(theirs) / time);
      return Number(theirs) / time;
    }),
  );
  verdict('at least 10 times faster', Math.min(...speedups) >= 10);
}
