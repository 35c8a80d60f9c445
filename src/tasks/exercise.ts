// Makes a small network to solve by hand, by generating random networks until one is worth solving.
import { readFlowText } from '../language/read-flow';
import { usesPreflow, type SteppedAlgorithm } from '../network/algorithms';
import { Refusal } from '../network/refusal';
import { isMaximum, Replay, solve, sourceSide } from '../solver';
import { seededRandom, shuffle } from '../support/random';

export interface ExerciseOptions {
  readonly seed: number;
  readonly nodes?: number;
  readonly algorithm?: SteppedAlgorithm;
  /** Whether the algorithm's run must push flow back. */
  readonly pushesBack?: boolean;
}

export const EXERCISE_NODES = { least: 4, usual: 7, most: 20 } as const;
const INNER_NAMES = 'abcdefghijklmnopqr';
const MOST_SHAPES = 4000;
const TRIES_PER_SHAPE = 12;

type Pair = readonly [from: string, to: string];

/**
 * The number of nodes in the next column: two or three, chosen so that the last column never has only one. Large
 * networks have more columns of three.
 */
function columnHeight(namesLeft: number, nodeCount: number, random: () => number): number {
  if (namesLeft <= 3) return namesLeft;
  const chanceOfTwo = nodeCount > 12 ? 0.15 : 0.5;
  return namesLeft === 4 || random() < chanceOfTwo ? 2 : 3;
}

/** Columns of two or three nodes between s and t. `mixesNames` shuffles each column out of alphabetical order. */
function randomColumns(count: number, mixesNames: boolean, random: () => number): string[][] {
  const names = [...INNER_NAMES.slice(0, count - 2)];
  const columns: string[][] = [];
  while (names.length > 0) {
    const column = names.splice(0, columnHeight(names.length, count, random));
    columns.push(mixesNames ? shuffle(column, random) : column);
  }
  return [['s'], ...columns, ['t']];
}

/**
 * The edges between two adjacent columns. Walking down both columns together connects every node, and no two edges
 * cross.
 */
function ladder(left: readonly string[], right: readonly string[], random: () => number): Pair[] {
  const pairs: Pair[] = [[left[0], right[0]]];
  for (let i = 0, j = 0; i < left.length - 1 || j < right.length - 1; pairs.push([left[i], right[j]])) {
    const roll = random();
    const [mayLeft, mayRight] = [i < left.length - 1, j < right.length - 1];
    if (mayLeft && (!mayRight || (roll < 0.6 && i <= j))) i++;
    else j++;
    if (roll < 0.2 && i > j && j < right.length - 1) j++;
  }
  return pairs;
}

function randomEdges(columns: readonly string[][], random: () => number): Pair[] {
  return columns.flatMap((column, index) => {
    const withinColumn = column.slice(1).flatMap((lower, row): Pair[] => {
      const roll = random();
      if (roll < 0.45) return [];
      return roll < 0.72 ? [[column[row], lower]] : [[lower, column[row]]];
    });
    return [...withinColumn, ...(index + 1 < columns.length ? ladder(column, columns[index + 1], random) : [])];
  });
}

function pushesBack(replay: Replay): boolean {
  return Array.from({ length: replay.length }, (_, index) => [...(replay.marks(index)?.values() ?? [])]).some((marks) =>
    marks.some(({ isPushBack }) => isPushBack),
  );
}

/**
 * Whether the network takes several paths to solve, has flow on most edges, and has a unique minimum cut with inner
 * nodes on both sides.
 */
function isWorthSolving(
  text: string,
  { algorithm = 'edmonds-karp', pushesBack: mustPushBack }: ExerciseOptions,
): boolean {
  const { network } = readFlowText(text);
  const count = network.names.length;
  const solution = solve(network, { algorithm, recordSteps: true });
  if (!isMaximum(solution) || !solution.trace) return false;
  const { cut, flow, stepCount = 0, trace } = solution;
  const side = sourceSide(network, cut).length;
  const usesMostEdges = flow.units.filter((units) => units > 0).length >= 0.7 * network.tail.length;
  const isLongEnough = stepCount >= (count < 7 ? 3 : 4) && (usesPreflow(algorithm) || stepCount <= 2 * count);
  return (
    cut.unique &&
    side > 1 &&
    side < count - 1 &&
    usesMostEdges &&
    isLongEnough &&
    (!mustPushBack || pushesBack(new Replay(network, trace)))
  );
}

function commandFor({ seed, nodes, algorithm, pushesBack: mustPushBack }: ExerciseOptions): string {
  return [
    `maxflow generate --seed ${seed}`,
    nodes && `--nodes ${nodes}`,
    algorithm && `--algorithm ${algorithm}`,
    mustPushBack && '--push-back',
  ]
    .filter(Boolean)
    .join(' ');
}

/** `.flow` text, always the same for the same options. Throws a Refusal if no network of that size will do. */
export function makeExercise(options: ExerciseOptions): string {
  const { seed, nodes = EXERCISE_NODES.usual, algorithm } = options;
  const random = seededRandom(seed);
  const capacity = (least: number, most: number): number => least + Math.floor(random() * (most - least + 1));
  for (let shape = 0; shape < MOST_SHAPES; shape++) {
    const columns = randomColumns(nodes, options.pushesBack === true, random);
    const pairs = randomEdges(columns, random);
    for (let attempt = 0; attempt < TRIES_PER_SHAPE; attempt++) {
      const edges = pairs.map(
        ([from, to]) => `${from} -> ${to} ${from === 's' || to === 't' ? capacity(3, 12) : capacity(1, 9)}`,
      );
      if (!isWorthSolving(edges.join('\n'), options)) continue;
      const places = columns.flatMap((column, x) =>
        column.map(
          (name, row) =>
            `node ${name} at ${(1.3 * x).toFixed(1)}, ${(1.2 * (row - (column.length - 1) / 2)).toFixed(1)}`,
        ),
      );
      const head = [
        '# Exercise: find a maximum flow from s to t, and a minimum cut.',
        `# Made by: ${commandFor(options)}`,
        '',
        'source s',
        'sink t',
      ];
      return [...head, ...(algorithm ? [`algorithm ${algorithm}`] : []), '', ...edges, '', ...places, ''].join('\n');
    }
  }
  throw new Refusal(
    'no-result',
    `No exercise with ${nodes} nodes was found for these options. Try more nodes, or another algorithm.`,
  );
}
