import { node } from '../lib/project.mjs';
import { FAMILIES } from './families.mjs';
import { heading, median, row, solveFresh, timed, times, verdict, withFile, type Settings } from './measure';

const SPLIT = `const bytes = require('fs').readFileSync(process.argv[1]); const start = performance.now();
  new TextDecoder().decode(bytes).split('\\n'); console.log(performance.now() - start)`;

export function reading({ seed, arcs, runs }: Settings) {
  heading('File', 'Ours, from disk', 'Decode and split, from memory', 'Ratio');
  const limits = { dimacs: 1, flow: 8 };
  const areMet = (['image-grid', 'matching'] as const).flatMap((family) =>
    (['dimacs', 'flow'] as const).map((format) =>
      withFile(`network.${format}`, FAMILIES[family](arcs, seed)[format](), (file) => {
        const ours = median(times(runs, () => solveFresh(file).readMs));
        const split = median(times(runs, () => Number(node(['-e', SPLIT, file], { stdio: 'pipe' }))));
        row(`${family}, ${format}`, ours, split, ours / split);
        return ours / split <= limits[format];
      }),
    ),
  );
  verdict('DIMACS within 1 time, and .flow within 8', areMet.every(Boolean));
}

/** The same edges, written in the other ways that large `.flow` files use. */
export function spellings({ seed, arcs, runs }: Settings) {
  heading('Reading and checking .flow text', 'Whole process');
  const plain = [...FAMILIES.matching(arcs / 10, seed).flow()].join('');
  const edges = (replacement: string) => plain.replace(/^(\S+) -> (\S+) (\S+)$/gm, replacement);
  const texts = {
    plain,
    'two-way, with costs and comments': edges('$1 -- $2 $3 cost 2.5 # a remark'),
    'with quoted names': edges('"$1" -> "$2" $3'),
    'with expressions, which need the parser': edges('$1 -> $2 ($3 + 1)'),
  };
  for (const [name, text] of Object.entries(texts))
    withFile('network.flow', [text], (file) =>
      row(name, median(times(runs, () => timed(() => node(['dist/cli.js', 'check', file], { stdio: 'pipe' }))))),
    );
}

export function tables({ seed, arcs, runs }: Settings) {
  heading('Whole process', 'DIMACS', 'CSV', 'Ratio');
  const ratios = (['image-grid', 'matching'] as const).map((family) => {
    const dimacs = [...FAMILIES[family](arcs, seed).dimacs()].join('');
    const [source, sink] = ['s', 't'].map((end) => new RegExp(`^n (\\d+) ${end}`, 'm').exec(dimacs)![1]);
    const csv = `from,to,capacity\n${dimacs.replace(/^[^a].*\n/gm, '').replace(/^a (\d+) (\d+) /gm, '$1,$2,')}`;
    const whole = (name: string, text: string, ...flags: string[]) =>
      withFile(name, [text], (file) =>
        median(times(runs, () => timed(() => node(['dist/cli.js', 'solve', file, ...flags], { stdio: 'pipe' })))),
      );
    const asDimacs = whole('network.max', dimacs);
    const asCsv = whole('network.csv', csv, '--source', source, '--sink', sink);
    row(family, asDimacs, asCsv, asCsv / asDimacs);
    return asCsv / asDimacs;
  });
  verdict('CSV within twice DIMACS', Math.max(...ratios) <= 2);
}

export function scale({ seed, arcs, runs }: Settings) {
  heading('Image grid, arcs', 'Solve', 'Bytes an arc');
  const [small, large] = [arcs, 10 * arcs].map((size) =>
    withFile('network.max', FAMILIES['image-grid'](size, seed).dimacs(), (file) => {
      const results = times(Math.min(runs, 3), () => solveFresh(file));
      const time = median(results.map(({ solveMs }) => solveMs));
      row(results[0].edges, time, results[0].peakBytes / results[0].edges);
      return time;
    }),
  );
  verdict(
    `ten times the arcs take ${(large / small).toFixed(1)} ≤ 15 times as long, with Node’s default heap`,
    large / small <= 15,
  );
}
