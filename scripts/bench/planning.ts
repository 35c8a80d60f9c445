import assert from 'node:assert/strict';
import { rational } from '../../src/network/exact';
import type { Network } from '../../src/network/network';
import { demandsOf } from '../../src/presentation/demands';
import { shadowPrices, sinkRanges, solve, terminalShares, type Optimal } from '../../src/solver';
import { seededRandom, shuffle } from '../../src/support/random';
import { readInput } from '../../src/tasks/read';
import { COST_FAMILIES, dimacsMin } from './cost-families';
import { FAMILIES } from './families.mjs';
import { heading, median, row, timed, times, verdict, type Settings } from './measure';

const SINKS = 1000;

function solved(network: Network): Optimal {
  const solution = solve(network, { algorithm: 'fast' });
  assert.equal(solution.status, 'optimal');
  return solution;
}

/** The median time of each job. They take turns, so that a busy machine slows them alike. */
function mediansOf(runs: number, ...jobs: (() => unknown)[]) {
  const rounds = times(runs + 1, () => jobs.map(timed)).slice(1);
  return jobs.map((_, job) => median(rounds.map((round) => round[job])));
}

/** Makes random nodes the sinks. Their demands add up to twice what they can get, so that they compete. */
function withManySinks(network: Network, seed: number): Network {
  const random = seededRandom(seed);
  const inner = [...network.names.keys()].filter((node) => !network.sources.includes(node));
  const sinks = shuffle(inner, random).slice(0, SINKS);
  const mean = (2 * Number(solved({ ...network, sinks }).value.a)) / SINKS;
  const demand = () => rational(BigInt(Math.ceil(2 * mean * random()) || 1));
  return { ...network, sinks, nodeCapacity: new Map(sinks.map((sink) => [sink, demand()])) };
}

async function shares({ seed, runs }: Settings) {
  heading(
    'Family, 100,000 edges, 1,000 sinks',
    'Solve',
    'Who goes short',
    'Ranges',
    'Equal',
    'Proportional',
    'Distinct shares',
    'Ratio to a solve',
  );
  const ratios = [];
  for (const [family, generate] of Object.entries(FAMILIES)) {
    const read = await readInput({ name: 'a.max', content: [...generate(100_000, seed).dimacs()].join('') });
    if (read.network.names.length < 2 * SINKS) continue;
    const network = withManySinks(read.network, seed);
    const solution = solved(network);
    const [plain, summary, equal, proportional] = mediansOf(
      runs,
      () => solved(network),
      () => demandsOf(network, solution),
      () => solved({ ...network, share: 'equal' }),
      () => solved({ ...network, share: 'proportional' }),
    );
    const fair: Network = { ...network, share: 'equal' };
    const amounts = terminalShares(fair, solved(fair).flow, fair.sinks).map(
      ({ amount }) => `${amount.a}/${amount.den}`,
    );
    ratios.push(Math.max(equal, proportional) / plain);
    row(
      family,
      plain,
      summary,
      timed(() => sinkRanges(network, solution.flow)),
      equal,
      proportional,
      String(new Set(amounts).size),
      ratios.at(-1)!,
    );
  }
  verdict('a fair share within 30 solves’ time', Math.max(...ratios) <= 30);
}

async function prices({ seed, runs }: Settings) {
  heading('Family, 10,000 edges', 'Solve', 'Prices', 'Capacities with a saving', 'Ratio to a solve');
  const ratios: number[] = [];
  const measure = (title: string, network: Network) => {
    const solution = solved(network);
    const [solving, pricing] = mediansOf(
      runs,
      () => solved(network),
      () => shadowPrices(network, solution),
    );
    const { edges, nodes } = shadowPrices(network, solution);
    ratios.push(pricing / solving);
    row(
      title,
      solving,
      pricing,
      String([...edges, ...nodes].filter(({ saving }) => saving.a > 0n).length),
      pricing / solving,
    );
  };
  for (const family of Object.keys(COST_FAMILIES) as (keyof typeof COST_FAMILIES)[]) {
    const { network } = await readInput({ name: 'a.min', content: dimacsMin(family, 10_000, seed).join('') });
    measure(family, network);
    if (family === 'assignment') continue;
    // With unit capacities every edge is empty or full, so no nodes can be merged and the searches are at their longest.
    const capacity = { ...network.capacity, units: network.capacity.units.map(() => 1) };
    measure(`${family}, unit capacities`, { ...network, capacity, send: undefined });
  }
  verdict('prices within 40 solves’ time', Math.max(...ratios) <= 40);
}

export async function planning(settings: Settings) {
  await shares(settings);
  await prices(settings);
}
