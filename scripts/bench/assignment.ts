import assert from 'node:assert/strict';
import { join } from 'node:path';
import { seededRandom } from '../../src/support/random';
import { root, run } from '../lib/project.mjs';
import { heading, median, pythonWith, row, solveFresh, times, verdict, withFile, type Settings } from './measure';

const SIZES = [1000, 3000];

/** Each makes a function from a row and a column to their cost. */
const COSTS = {
  random: (_size: number, random: () => number) => () => Math.floor(random() * 1e6),
  distances: (size: number, random: () => number) => {
    const [from, to] = times(2, () => times(size, () => [random() * 1e5, random() * 1e5]));
    return (i: number, j: number) => Math.round(Math.hypot(from[i][0] - to[j][0], from[i][1] - to[j][1]));
  },
};

function* matrix(size: number, cost: (i: number, j: number) => number) {
  for (let i = 0; i < size; i++) yield `${Array.from({ length: size }, (_, j) => cost(i, j)).join(',')}\n`;
}

function runPeer(python: string, peer: string, file: string, expected: string | undefined) {
  const script = join(root, 'scripts', 'bench', 'assignment_peers.py');
  const [cost, time] = run(python, [script, peer, file], { stdio: 'pipe' }).split(' ');
  assert.equal(cost, expected, `${peer} disagrees on ${file}`);
  return Number(time);
}

export function assignment({ seed, runs }: Settings) {
  const [scipy, ortools] = ['scipy', 'ortools'].map(pythonWith);
  if (!scipy) throw new Error('No python3 with SciPy was found.');
  heading('Costs', 'Rows and columns', 'Ours', 'SciPy', 'OR-Tools', 'Ratio to SciPy');
  const ratios = SIZES.flatMap((size) =>
    Object.entries(COSTS).map(([name, costs]) =>
      withFile('matrix.csv', matrix(size, costs(size, seededRandom(seed))), (file) => {
        const rounds = times(runs, () => {
          const { solveMs, cost } = solveFresh(file, '--from', 'assignment');
          return [solveMs, runPeer(scipy, 'scipy', file, cost), ortools ? runPeer(ortools, 'ortools', file, cost) : 0];
        });
        const [ours, theirs, others] = [0, 1, 2].map((i) => median(rounds.map((round) => round[i])));
        row(name, size, ours, theirs, ortools ? others : 'not installed', ours / theirs);
        return ours / theirs;
      }),
    ),
  );
  verdict(`worst ${Math.max(...ratios).toFixed(2)} ≤ 1.0`, Math.max(...ratios) <= 1);
}
