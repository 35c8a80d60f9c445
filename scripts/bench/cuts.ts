import assert from 'node:assert/strict';
import { join } from 'node:path';
import { seededRandom } from '../../src/support/random';
import { node, root, run } from '../lib/project.mjs';
import { folder, heading, median, row, times, verdict, withFile, type Settings } from './measure';

type Edge = [tail: number, head: number];
interface Graph {
  nodes: number;
  edges: Edge[];
}

const GLOBAL_EDGES = 100_000;
const TREE_NODES = 10_000;
const RANDOM_EDGES_PER_NODE = 4;
/** A peer that takes longer than this is run only once. */
const SLOW_MS = 1000;
const driver = join(folder, 'cut-peers');

/** A square grid whose opposite borders are joined, so that no corner is an easy cut. */
function mesh(nodes: number): Graph {
  const side = Math.round(Math.sqrt(nodes));
  const edges = [...Array(side * side).keys()].flatMap((cell): Edge[] => [
    [cell, cell - (cell % side) + ((cell + 1) % side)],
    [cell, (cell + side) % (side * side)],
  ]);
  return { nodes: side * side, edges };
}

/** A ring, which keeps the graph connected, and random edges. */
function randomGraph(nodes: number, random: () => number, edgesPerNode = RANDOM_EDGES_PER_NODE): Graph {
  const any = () => Math.floor(random() * nodes);
  const edges = Array.from({ length: nodes * edgesPerNode }, (_, i): Edge => {
    return i < nodes ? [i, (i + 1) % nodes] : [any(), any()];
  });
  return { nodes, edges: edges.filter(([tail, head]) => tail !== head) };
}

function withOpposites({ nodes, edges }: Graph): Graph {
  return { nodes, edges: edges.concat(edges.map(([tail, head]) => [head, tail])) };
}

function runOurs(file: string, flag: string) {
  const result: { value?: string; tree?: { value: string }[]; stats: { solveMs: number } } = JSON.parse(
    node([join(root, 'dist', 'cli.js'), 'cuts', file, flag, '--json'], { stdio: 'pipe' }),
  );
  const value = result.value ?? String(result.tree!.reduce((total, link) => total + Number(link.value), 0));
  return { value, time: result.stats.solveMs };
}

function runPeer(method: string, file: string, expected: string) {
  const [value, time] = run(driver, [method, file], { stdio: 'pipe' }).split(' ');
  assert.equal(value, expected, `LEMON’s ${method} disagrees`);
  return Number(time);
}

function compare(method: string, { nodes, edges }: Graph, capacity: () => number, runs: number) {
  const lines = edges.map(([tail, head]) => [tail, head, capacity()]);
  const arrow = method === 'HaoOrlin' ? '->' : '--';
  const flow = lines.map(([tail, head, amount]) => `v${tail} ${arrow} v${head} ${amount}\n`).join('');
  const ours = withFile('cuts.flow', [flow], (file) =>
    times(runs, () => runOurs(file, method === 'GomoryHu' ? '--pairs' : '--global')),
  );
  const theirs = withFile('cuts.txt', [`${nodes}\n${lines.map((line) => line.join(' ')).join('\n')}`], (file) => {
    const once = () => runPeer(method, file, ours[0].value);
    const first = once();
    return first > SLOW_MS ? first : median([first, ...times(runs - 1, once)]);
  });
  return [median(ours.map(({ time }) => time)), theirs];
}

export function cuts({ seed, runs }: Settings) {
  const source = join(root, 'scripts', 'bench', 'cut-peers.cpp');
  run('g++', ['-O3', '-DNDEBUG', '-std=c++17', '-w', source, '-o', driver, '-llemon']);
  const random = seededRandom(seed);
  const weighted = () => 1 + Math.floor(random() * 100);
  const cases: [question: string, method: string, family: string, graph: Graph, capacity: () => number][] = [
    ['Global, two-way', 'NagamochiIbaraki', 'mesh', mesh(GLOBAL_EDGES / 2), weighted],
    ['Global, two-way', 'NagamochiIbaraki', 'unit mesh', mesh(GLOBAL_EDGES / 2), () => 1],
    [
      'Global, two-way',
      'NagamochiIbaraki',
      'random',
      randomGraph(GLOBAL_EDGES / RANDOM_EDGES_PER_NODE, random),
      weighted,
    ],
    ['Global, two-way', 'NagamochiIbaraki', 'dense random', randomGraph(GLOBAL_EDGES / 20, random, 20), weighted],
    ['Global, one-way', 'HaoOrlin', 'mesh', withOpposites(mesh(GLOBAL_EDGES / 4)), weighted],
    ['Global, one-way', 'HaoOrlin', 'random', randomGraph(GLOBAL_EDGES / RANDOM_EDGES_PER_NODE, random), weighted],
    ['Tree', 'GomoryHu', 'mesh', mesh(TREE_NODES), weighted],
    ['Tree', 'GomoryHu', 'random', randomGraph(TREE_NODES, random), weighted],
  ];
  heading('Question', 'Family', 'Nodes', 'Edges', 'Ours', 'LEMON', 'Its method', 'Ratio');
  const ratios = cases.map(([question, method, family, graph, capacity]) => {
    const [ours, theirs] = compare(method, graph, capacity, runs);
    row(question, family, graph.nodes, graph.edges.length, ours, theirs, method, ours / theirs);
    return { method, ratio: ours / theirs };
  });
  console.log();
  for (const method of new Set(ratios.map((result) => result.method))) {
    const worst = Math.max(...ratios.filter((result) => result.method === method).map(({ ratio }) => ratio));
    verdict(`worst against ${method} ${worst.toPrecision(2)} ≤ 1`, worst <= 1);
  }
}
