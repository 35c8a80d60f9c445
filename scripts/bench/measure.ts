import { spawnSync } from 'node:child_process';
import { closeSync, fstatSync, mkdirSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { cache, root } from '../lib/project.mjs';

export interface Settings {
  seed: number;
  arcs: number;
  runs: number;
}

export const folder = join(cache, 'bench');
mkdirSync(folder, { recursive: true });

export function median(values: number[]) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function geometricMean(values: number[]) {
  return values.reduce((product, value) => product * value) ** (1 / values.length);
}

export function times<T>(count: number, measure: () => T) {
  return Array.from({ length: count }, measure);
}

export function timed(work: () => unknown) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

const rounded = (value: number) => (value < 10 ? value.toPrecision(2) : Math.round(value));

export function row(...cells: (string | number)[]) {
  console.log(`| ${cells.map((cell) => (typeof cell === 'number' ? rounded(cell) : cell)).join(' | ')} |`);
}

export function heading(...titles: string[]) {
  console.log();
  row(...titles);
  row(...titles.map(() => '---'));
}

export function verdict(claim: string, isMet: boolean) {
  console.log(`${isMet ? 'met' : 'MISSED'}: ${claim}`);
}

/** A Python that can import the module: the one on the PATH, or else the system's. */
export function pythonWith(module: string) {
  return ['python3', '/usr/bin/python3'].find((python) => spawnSync(python, ['-c', `import ${module}`]).status === 0);
}

/** Writes a generated network, hands its path to `use`, and removes it. */
export function withFile<T>(name: string, chunks: Iterable<string>, use: (file: string) => T): T {
  const file = join(folder, name);
  const descriptor = openSync(file, 'w');
  for (const chunk of chunks) writeSync(descriptor, chunk);
  closeSync(descriptor);
  try {
    return use(file);
  } finally {
    rmSync(file);
  }
}

/** `maxflow solve --json` in a fresh process. Only the ends of its output are parsed, since the rest can be a gigabyte. */
export function solveFresh(file: string, ...flags: string[]) {
  const output = join(folder, 'result.json');
  const descriptor = openSync(output, 'w+');
  const args = [
    '--require',
    join(root, 'scripts', 'bench', 'peak-memory.cjs'),
    join(root, 'dist', 'cli.js'),
    'solve',
    file,
    '--json',
    ...flags,
  ];
  const { status, stderr } = spawnSync(process.execPath, args, {
    stdio: ['ignore', descriptor, 'pipe'],
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`maxflow failed on ${file}: ${stderr}`);
  const part = (position: number) => {
    const bytes = Buffer.alloc(300);
    return bytes.toString('utf8', 0, readSync(descriptor, bytes, 0, bytes.length, position));
  };
  const value = /"value": "(.*)"/.exec(part(0))![1];
  const cost = /^ *"cost": "(.*)"/m.exec(part(0))?.[1];
  const stats: { readMs: number; solveMs: number; edges: number } = JSON.parse(
    /"stats": (.*)/.exec(part(Math.max(0, fstatSync(descriptor).size - 300)))![1],
  );
  closeSync(descriptor);
  rmSync(output);
  return { value, cost, ...stats, peakBytes: Number(/peak (\d+)/.exec(stderr)![1]) };
}
