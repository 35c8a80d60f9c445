import assert from 'node:assert/strict';
import { SUMMARY_ROWS } from '../../src/presentation/reports/summary';
import { analyze, solve } from '../../src/solver';
import { readInput } from '../../src/tasks/read';
import { FAMILIES } from './families.mjs';
import { heading, median, row, timed, times, verdict, type Settings } from './measure';

const EDGES = 10_000;
const SAMPLE = 200;

export async function analysis({ seed, runs }: Settings) {
  heading('Family, 10,000 edges', 'Analysis', `One solve an edge (from ${SAMPLE} edges)`, 'Times faster');
  const speedups = [];
  for (const [family, generate] of Object.entries(FAMILIES)) {
    const { network } = await readInput({
      name: 'a.max',
      content: [...generate(family === 'ak' ? EDGES / 10 : EDGES, seed).dimacs()].join(''),
    });
    const whole = () => {
      const solution = solve(network);
      assert.equal(solution.status, 'optimal');
      return analyze(network, solution);
    };
    const ours = median(times(runs, () => timed(whole)));
    const count = network.tail.length;
    const without = (edge: number) => ({
      ...network,
      capacity: { ...network.capacity, units: network.capacity.units.with(edge, 0) },
    });
    const afresh =
      (timed(() => Array.from({ length: SAMPLE }, (_, i) => solve(without(Math.floor((i * count) / SAMPLE))).status)) *
        count) /
      SAMPLE;
    // AK is built to defeat path searches, so it is shown at a tenth of the size and has no target.
    row(family === 'ak' ? 'ak, 1,000 edges' : family, ours, afresh, afresh / ours);
    if (family !== 'ak') speedups.push(afresh / ours);
  }
  verdict('at least 20 times faster', Math.min(...speedups) >= 20);
}

export async function analysisTop({ seed, runs }: Settings) {
  heading(
    'Family, 100,000 edges',
    'Solve',
    `Top ${SUMMARY_ROWS} upgrades and losses, and the routes`,
    'Ratio to a solve',
  );
  const ratios = [];
  for (const [family, generate] of Object.entries(FAMILIES)) {
    if (family === 'ak') continue;
    const { network } = await readInput({ name: 'a.max', content: [...generate(10 * EDGES, seed).dimacs()].join('') });
    const solution = solve(network, { algorithm: 'fast' });
    assert.equal(solution.status, 'optimal');
    const solving = median(times(runs, () => timed(() => solve(network, { algorithm: 'fast' }))));
    const top = median(times(runs, () => timed(() => analyze(network, solution, { top: SUMMARY_ROWS }))));
    row(family, solving, top, top / solving);
    ratios.push(top / solving);
  }
  verdict('within 40 solves’ time', Math.max(...ratios) <= 40);
}
