import assert from 'node:assert/strict';
import fc from 'fast-check';
import { FORMAT_NAMES } from '../../src/formats/formats';
import { solveFields } from '../../src/formats/json/write';
import type { FormatName, ReadOptions } from '../../src/formats/reading/input';
import { fingerprintOf } from '../../src/presentation/fingerprint';
import { solutionSummary } from '../../src/presentation/reports/summary';
import { readInput } from '../../src/tasks/read';
import { solveInput } from '../../src/tasks/solve';
import { forAllAsync } from '../support';
import { workbook } from './samples';

/**
 * Files in every format, with numbers in as many places as the format allows. A ~ marks each number that is data: all
 * but the counts, the ids and the coordinates. A format that is added must be given a file here.
 */
const FILES: Record<FormatName, string[]> = {
  flow: ['source s\nsink t\nlet M = ~4\ns -> a M cost ~2\na -> t ~1..~9\nnode a ~7\nsend ~3\n'],
  dimacs: ['p max 3 2\nn ~1 s\nn ~3 t\na ~1 ~2 ~4\na ~2 ~3 ~5\n', 'p min 2 1\nn 1 ~3\nn 2 -~3\na 1 2 ~1 ~4 ~2\n'],
  csv: [
    'Survey,~2024\nfrom,to,capacity,Kosten,note\ns,a,~4,~2,old\na,t,~5,~3,~7\nTotal,,~9,~5\n',
    'id;from;to;capacity;length\n1;s;a;~4 l/s;~12 km\n2;a;t;~5 l/s;~3 km\n',
    's a ~4 x\na t ~5 y\n',
  ],
  counted: [
    '4 4 ~1 ~4 ~9\n~1 ~2 ~7\n~2 ~3 ~5\n~3 ~4 ~6\n~1 ~4 ~2\n',
    'Case ~7\n4 3\n1 2 ~7 ~3\n2 3 ~5 ~1\n3 4 ~6 ~2\n~42\n',
  ],
  matrix: [
    ',s,a,t,Remarks\ns,~0,~5,~2,pump\na,~0,~0,~4,~1987\nt,~0,~0,~0,tank\n\nLoss,~3\n',
    '3\n~0 ~5 ~2\n~0 ~0 ~4\n~0 ~0 ~0\n~0 ~1 ~9\n~0 ~0 ~2\n~0 ~0 ~0\n',
    'graph = [[~0, ~4], [~0, ~0]]\nheights = [~3, ~5]\n',
  ],
  adjacency: ['s: a ~4, t ~1\na: t ~2\n'],
  transport: [
    ',A,B,Supply\nP,~2,~3,~30\nQ,~6,~7,~20\nDemand,~10,~40,~50\n\nTrucks,~4\n',
    '~2 ~3 ~7 ~30\n~6 ~7 ~0 ~20\n~10 ~25 ~15 ~50\n',
  ],
  assignment: [',paint,saw\nAnn,~9,~2\nBo,~6,~4\n'],
  xlsx: ['from,to,capacity,age\ns,t,~4,~30\n|Checked\n~2024\n'],
  edgelist: ["s a {'capacity': ~4, 'weight': ~2}\na t {'capacity': ~2, 'lanes': [~1, ~2]}\n"],
  graphml: [
    '<graphml>\n<key id="c" for="edge" attr.name="capacity"/><key id="w" for="edge" attr.name="toll"/><key id="h" for="node" attr.name="height"/><key id="y" for="graph" attr.name="year"/>\n<graph edgedefault="directed"><data key="y">~2024</data>\n<node id="s"><data key="h">~12</data></node>\n<edge source="s" target="t"><data key="c">~4</data><data key="w">~3</data></edge>\n</graph></graphml>\n',
  ],
  gexf: [
    '<gexf><graph defaultedgetype="directed">\n<attributes class="edge"><attribute id="k" title="toll"/></attributes>\n<edges><edge source="s" target="t" weight="~4"><attvalues><attvalue for="k" value="~3"/></attvalues></edge></edges>\n</graph></gexf>\n',
  ],
  gml: [
    'graph [\ndirected 1\nyear ~2024\nnode [ id 0 label "s" height ~12 ]\nnode [ id 1 label "t" ]\nedge [ source 0 target 1 capacity ~3 toll ~2 ]\n]\n',
  ],
  mtx: ['%%MatrixMarket matrix coordinate real general\n3 3 2\n~1 ~2 ~4\n~2 ~3 ~3\n'],
  pajek: ['*Vertices 2\n1 "s"\n2 "t"\n*Arcs\n~1 ~2 ~4 capacity ~6\n'],
  lgf: [
    '@nodes\nlabel height\n0 ~12\n1 ~15\n@arcs\n\t\tcapacity toll\n0 1 ~4 ~3\n@attributes\nsource ~0\ntarget ~1\nyear ~2024\n',
  ],
  tntp: ['<NUMBER OF LINKS> 1\n<TOLL FACTOR> ~2\n<END OF METADATA>\ns t ~100 6 6 ;\n'],
  dot: [
    'digraph {\ns [height=2, population=~900]\ns -> a [label="~7, $~3"]\na -> t [capacity=~5, cost=~1, toll=~2]\n}\n',
  ],
  json: [
    '{"year": ~2024, "limits": {"night": ~3},\n"nodes": [{"id": "s", "height": ~12}, {"id": "t"}],\n"links": [{"source": "s", "target": "t", "capacity": ~4, "weight": ~2, "by_hour": [~5, ~6]}]}',
    '{"source": ~0, "sink": ~1, "budget": ~9,\n"capacity": [[~0, ~4], [~0, ~0]]}',
  ],
};

function inputOf(format: FormatName, text: string) {
  const plain = text.replaceAll('~', '');
  if (format !== 'xlsx') return { name: `a.${format}`, content: plain };
  const sheets = plain.split('|').map((rows, index) => [
    `Sheet${index}`,
    rows
      .trim()
      .split('\n')
      .map((row) => row.split(',')),
  ]);
  return { name: 'a.xlsx', content: workbook(Object.fromEntries(sheets)) };
}

describe('changing one number changes the network, or a diagnostic covers it:', () => {
  for (const format of FORMAT_NAMES) {
    it(format, () =>
      forAllAsync(
        fc.tuple(fc.constantFrom(...FILES[format]), fc.nat(), fc.integer({ min: 1, max: 60 })),
        30,
        async ([text, place, step]) => {
          const numbers = [...text.matchAll(/~(\d+)/g)];
          const { index, 0: marked, 1: number } = numbers[place % numbers.length];
          const changedNumber = String(Number(number) + step);
          const changed = text.slice(0, index) + changedNumber + text.slice(index + marked.length);
          const [before, after] = await Promise.all([text, changed].map((form) => readInput(inputOf(format, form))));
          if (fingerprintOf(before.network) !== fingerprintOf(after.network)) return;
          // A warning about a column quotes its first number, so it covers a later one by the column's name.
          const line = text.slice(0, index).split('\n').length - 1;
          const names = text.slice(0, index).match(/[a-z_]{3,}/gi) ?? [];
          const covers = after.diagnostics.some(
            ({ code, severity, message, line: at }) =>
              severity === 'error' ||
              (code === 'unused-data' &&
                (at === line ||
                  message.includes(`“${changedNumber}”`) ||
                  names.some((name) => message.includes(`“${name}”`)))),
          );
          assert.ok(
            covers,
            `${changedNumber} on line ${line + 1}: ${JSON.stringify(after.diagnostics.map(({ message }) => message))}`,
          );
        },
      ),
    );
  }
});

describe('unused numbers', () => {
  it('do not include a total of amounts with units', async () => {
    const content = 'from,to,capacity\ns,a,7 l/s\na,t,9 l/s\nTotal,,16 l/s\n';
    assert.deepEqual((await readInput({ name: 'a.csv', content })).diagnostics, []);
  });

  it('include the supplies and demands that chosen terminals replace, which then limit nothing', async () => {
    const inFile = { name: 'a.txt', content: '3 2\n4 1 -5\n1 2 9\n2 3 9\n' };
    const inTable = { name: 'a.csv', content: 'from,to,capacity\n1,2,9\n2,3,9\n' };
    const nodeTables = [{ name: 'n.csv', content: 'node,supply\n1,4\n2,1\n3,-5\n' }];
    for (const [input, options] of [
      [inFile, { layout: 'n m n*supply m*(from to capacity)' }],
      [inTable, { nodeTables }],
    ] as const) {
      const solved = await solveInput(input, { ...options, sources: ['1'] });
      assert.deepEqual(
        [[...solutionSummary(solved)][0], ...solved.diagnostics.map(({ message }) => message)],
        ['Maximum flow: 4', 'The supply at {2} is not used, because other sources were chosen.'],
      );
      const { diagnostics } = await readInput(input, { ...options, sources: ['1'], sinks: ['2'] });
      assert.ok(diagnostics.some(({ message }) => message.startsWith('The demand at {3} is not used')));
    }
  });

  const warnings = async (content: string, options?: ReadOptions) =>
    (await readInput({ name: 'a.csv', content }, options)).diagnostics.map(
      ({ code, message }) => `${code}: ${message}`,
    );
  const priced = 'from,to,capacity,Kosten\ns,a,4,3\na,t,5,2\n';

  it('get one warning in a table with ten other columns', async () => {
    const others = [...'bcdefghijk'].map((letter) => `value ${letter}`);
    const rows = ['s,a,4', 'a,t,5'].map((edge) => [edge, ...others.keys()].join());
    const [warning, ...rest] = await warnings([['from,to,capacity', ...others].join(), ...rows].join('\n'));
    assert.match(warning, /^unused-data: The numbers in the columns “value b”, .* and “value k” are not used/);
    assert.deepEqual(rest, []);
  });

  it('are found far below the first rows', async () => {
    const rows = Array.from({ length: 500 }, (_, row) => `s,t,1,${row === 400 ? 77 : 'fine'}\n`).join('');
    assert.deepEqual(await warnings(`from,to,capacity,note\n${rows}`), [
      'unused-data: The numbers in the column “note”, such as “77”, are not used.',
    ]);
  });

  it('are not reported for ids, for totals that add up, or once they are set aside', async () => {
    assert.deepEqual(await warnings(',id,from,to,capacity\n0,11,s,a,4\n1,12,a,t,5\n,,Total,,9\n'), []);
    assert.deepEqual(await warnings(priced, { ignore: ['kosten'] }), []);
  });

  it('keep a least cost of 0 out of the result', async () => {
    const solved = await solveInput({ name: 'a.csv', content: priced }, { send: '2' });
    assert.equal(solveFields(solved, 'command').cost, undefined);
    assert.doesNotMatch([...solutionSummary(solved)].join('\n'), /cost/);
    assert.equal(
      solveFields(await solveInput({ name: 'a.csv', content: priced }, { send: '2', ignore: ['4'] }), 'command').cost,
      '0',
    );
  });
});
