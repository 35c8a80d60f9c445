/*
 * Stress layout by stochastic gradient descent (Zheng, Pawar and Goodman, 2018).
 *
 * Two nodes should lie as far apart as the number of edges between them. Each pair in turn is moved toward that
 * distance, by a share that falls from round to round. Near pairs weigh most, and a large network uses only a sample of
 * the others. The random numbers are seeded and the amount of work does not depend on the clock, so a network always
 * gets the same picture.
 */
import type { Point } from '../../network/network';
import { seededRandom, shuffle } from '../../support/random';
import { crossingsOf } from './crossings';
import { neighbourLists, type LayoutRequest } from './levels';

/** A layout for networks whose flow has no overall direction, such as roads and pipes. An edge is about 1 unit long. */
export interface Mesh {
  readonly points: readonly Point[];
  readonly crossings: number;
}

interface Term {
  readonly a: number;
  readonly b: number;
  readonly distance: number;
  readonly weight: number;
}

const ROUNDS = 30;
/** The most pairs of nodes that are used. A larger network uses its nearby pairs, and a random sample of the others. */
const MOST_TERMS = 60_000;
const NEAR_PAIRS = 14;
const MOST_STARTS = 12;

/**
 * Returns each node's distance from `start` (−1 without a path), and the reached nodes in order of distance. Paths may
 * not pass through a hub, because that would pull all the hub's neighbours together.
 */
function distancesFrom(start: number, neighbours: readonly number[][], hubDegree: number): [Int32Array, number[]] {
  const distance = new Int32Array(neighbours.length).fill(-1);
  const queue = [start];
  distance[start] = 0;
  for (const node of queue) {
    if (node !== start && neighbours[node].length > hubDegree) continue;
    for (const next of neighbours[node]) {
      if (distance[next] >= 0) continue;
      distance[next] = distance[node] + 1;
      queue.push(next);
    }
  }
  return [distance, queue];
}

function termsOf(request: LayoutRequest, random: () => number): Term[] {
  const neighbours = neighbourLists(request, () => true).map((list) => [...new Set(list)]);
  const count = neighbours.length;
  const hubDegree = Math.max(16, count / 8);
  const share = Math.min(1, (2 * MOST_TERMS) / count ** 2);
  const reach = neighbours.map(({ length }) => (length > hubDegree ? Math.sqrt(length) / 2 : 0));
  const terms: Term[] = [];
  for (let a = 0; a < count; a++) {
    const [distances, byDistance] = distancesFrom(a, neighbours, hubDegree);
    const near = new Set(byDistance.slice(0, NEAR_PAIRS));
    const apart = Math.max(2, Math.sqrt(count) / 2);
    for (let b = a + 1; b < count; b++) {
      const isNear = distances[b] === 1 || near.has(b);
      if (!isNear && random() >= share) continue;
      const distance = (distances[b] < 0 ? apart : distances[b]) + Math.max(reach[a], reach[b]);
      terms.push({ a, b, distance, weight: (isNear ? 1 : 1 / Math.sqrt(share)) / distance ** 2 });
    }
  }
  return terms;
}

function descend(count: number, terms: Term[], random: () => number): Point[] {
  const xs = Float64Array.from({ length: count }, random);
  const ys = Float64Array.from({ length: count }, random);
  const firstRate = 1 / terms.reduce((least, { weight }) => Math.min(least, weight), 1);
  const lastRate = 0.05;
  for (let round = 0; round < ROUNDS; round++) {
    const rate = firstRate * (lastRate / firstRate) ** (round / (ROUNDS - 1));
    for (const { a, b, distance, weight } of shuffle(terms, random)) {
      const dx = xs[a] - xs[b];
      const dy = ys[a] - ys[b];
      const length = Math.sqrt(dx * dx + dy * dy) || 1e-9;
      const move = (Math.min(1, weight * rate) * (length - distance)) / (2 * length);
      xs[a] -= move * dx;
      ys[a] -= move * dy;
      xs[b] += move * dx;
      ys[b] += move * dy;
    }
  }
  return Array.from(xs, (x, node) => ({ x, y: ys[node] }));
}

/** A small network is laid out from several starts, and the one with the fewest crossings is kept. */
export function stressLayout(request: LayoutRequest): Mesh {
  const random = seededRandom(1);
  const terms = termsOf(request, random);
  const starts = Math.min(MOST_STARTS, MOST_TERMS / (2 * terms.length + 10 * request.tail.length));
  const attempt = (): Mesh => {
    const points = descend(request.widths.length, terms, random);
    return { points, crossings: crossingsOf(request, points) };
  };
  let best = attempt();
  for (let start = 1; start < starts && best.crossings > 0; start++) {
    const mesh = attempt();
    if (mesh.crossings < best.crossings) best = mesh;
  }
  return best;
}
