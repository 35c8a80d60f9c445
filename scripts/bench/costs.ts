import assert from 'node:assert/strict';
import { join } from 'node:path';
import { root, run } from '../lib/project.mjs';
import { COST_FAMILIES, dimacsMin } from './cost-families';
import { folder, geometricMean, heading, median, row, solveFresh, verdict, withFile, type Settings } from './measure';

const METHODS = ['simplex', 'scaling'];
const SIZES = [100_000, 500_000];
/** A method this many times slower than the other is run only once. */
const CONTENDER = 2;
const driver = join(folder, 'cost-peers');

function runPeer(method: string, file: string, expected: string | undefined) {
  const [cost, time] = run(driver, [method, file], { stdio: 'pipe' }).split(' ');
  assert.equal(cost, expected, `LEMON’s ${method} disagrees on ${file}`);
  return Number(time);
}

function compareOn(file: string, runs: number) {
  const ours = [solveFresh(file)];
  const theirs = METHODS.map((method) => [runPeer(method, file, ours[0].cost)]);
  const best = Math.min(...theirs.flat());
  for (let round = 1; round < runs; round++) {
    ours.push(solveFresh(file));
    for (const [i, results] of theirs.entries())
      if (results[0] < CONTENDER * best) results.push(runPeer(METHODS[i], file, ours[0].cost));
  }
  const time = median(ours.map(({ solveMs }) => solveMs));
  const peers = theirs.map(median);
  return { time, peers, ratio: time / Math.min(...peers), peak: median(ours.map(({ peakBytes }) => peakBytes)) };
}

export function costs({ seed, runs }: Settings) {
  run('g++', [
    '-O3',
    '-DNDEBUG',
    '-std=c++17',
    '-w',
    join(root, 'scripts', 'bench', 'cost-peers.cpp'),
    '-o',
    driver,
    '-llemon',
  ]);
  const idle = withFile('one.min', ['p min 2 1\na 1 2 0 1 1\n'], (file) => solveFresh(file).peakBytes);
  heading(
    'Family',
    'Arcs',
    'Ours',
    'NetworkSimplex',
    'CostScaling',
    'Ratio',
    `Bytes an arc, above ${Math.round(idle / 2 ** 20)} MB for one arc`,
  );
  const results = (Object.keys(COST_FAMILIES) as (keyof typeof COST_FAMILIES)[]).flatMap((family) =>
    SIZES.map((arcs) => {
      const { time, peers, ratio, peak } = withFile('network.min', dimacsMin(family, arcs, seed), (file) =>
        compareOn(file, runs),
      );
      row(family, arcs, time, ...peers, ratio, (peak - idle) / arcs);
      return { ratio, arcs, bytes: (peak - idle) / arcs };
    }),
  );
  const ratios = results.map(({ ratio }) => ratio);
  const bytes = Math.max(...results.filter(({ arcs }) => arcs === SIZES.at(-1)).map((result) => result.bytes));
  verdict(`geometric mean ${geometricMean(ratios).toFixed(2)} ≤ 1.0`, geometricMean(ratios) <= 1);
  verdict(`worst ${Math.max(...ratios).toFixed(2)} ≤ 1.5`, Math.max(...ratios) <= 1.5);
  verdict(`peak memory ${Math.round(bytes)} ≤ 200 bytes an arc on the larger networks`, bytes <= 200);
}
