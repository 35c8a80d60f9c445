import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../lib/project.mjs';
import { heading, median, row, times, verdict, withFile, type Settings } from './measure';

/** Runs Node once. The peak of its memory is in MB. */
function runOnce(args: string[]) {
  const start = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--require', join(root, 'scripts', 'bench', 'peak-memory.cjs'), ...args],
    // Reading extra certificates can take Node longer than all the rest of its start.
    { encoding: 'utf8', env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined } },
  );
  if (status !== 0) throw new Error(`${args.join(' ')} failed: ${stderr}`);
  return { time: performance.now() - start, memory: Number(/peak (\d+)/.exec(stderr)![1]) / 2 ** 20 };
}

export function startUp({ runs }: Settings) {
  const networks = {
    'network.flow': readFileSync(join(root, 'examples', 'four-nodes.flow'), 'utf8'),
    'network.max': 'p max 3 2\nn 1 s\nn 3 t\na 1 2 5\na 2 3 4\n',
    'network.csv': 'from,to,capacity\ns,a,5\na,t,4\n',
  };
  heading('Solving a few edges', 'Time', 'Node alone', 'Added', 'MB', 'Node alone', 'Added');
  const [flow] = Object.entries(networks).map(([name, text]) =>
    withFile('empty.cjs', [], (empty) =>
      withFile(name, [text], (file) => {
        const pairs = times(8 * runs, () => [runOnce([join(root, 'dist', 'cli.js'), 'solve', file]), runOnce([empty])]);
        const [time, memory] = (['time', 'memory'] as const).map((measure) => {
          const [ours, alone] = [0, 1].map((side) => median(pairs.map((pair) => pair[side][measure])));
          return [ours, alone, ours - alone];
        });
        row(name, ...time, ...memory);
        return { time: time[2], memory: memory[2] };
      }),
    ),
  );
  verdict('a .flow file adds at most 45 ms and 7 MB to Node', flow.time <= 45 && flow.memory <= 7);
}
