import { createHash } from 'node:crypto';
import assert from 'node:assert/strict';
import { isError } from '../../src/network/diagnostic';
import { applyEdits } from '../../src/language/lines';
import { readInput } from '../../src/tasks/read';
import { cases, read, valueOf } from './reading';
import { SAMPLES, WATER, workbook } from './samples';

const ENDS = '1:assumed-terminal 1:assumed-terminal';

describe('counted lists', () => {
  cases('input.txt', [
    ['4 3\n1 2 3\n2 3 1\n3 4 5\n', `1>2=3 2>3=1 3>4=5 ${ENDS}`],
    ['2 3\n1 2 3\n2 3 1\n', `1>2=3 2>3=1 1:assumed-header ${ENDS}`],
    ['3\n0 1 3\n1 2 1\n', `0>1=3 1>2=1 ${ENDS}`],
    ['3 2 3 1\n3 2 3\n2 1 1\n', '3>2=3 2>1=1'],
    ['3\n2\n1\n3\n1 2 3\n2 3 1\n', '1>2=3 2>3=1'],
    ['3 2\n1 3\n1 2 3\n2 3 1\n', '1>2=3 2>3=1'],
    ['3 2\n1 2 3\n2 3 1\n1 3\n', '1>2=3 2>3=1'],
    ['3\n1 3 2\n1 2 3\n2 3 1\n0\n', '1>2=3 2>3=1 1:assumed-header'],
    ['4 1 4\n1 2 3\n2 3 1\n3 4 2\n', '1>2=3 2>3=1 3>4=2 1:assumed-header'],
    ['4 1 4\n1 2 3\n2 3 1\n3 4 2\n', '1>2=3 2>3=1 3>4=2', { format: 'counted' }],
    ['n = 3\nm = 2\nsource: 1\nsink: 3\n1 2 3\n2 3 1\n', '1>2=3 2>3=1'],
    ['4 5 1 4\n1 2 3\n2 4 1\n', '1>2=3 2>4=1 1:assumed-header 1:count-mismatch'],
    ['3 2 1 3\n1 2 3\n2 3 x\n', '3:not-a-number'],
    ['3 2 1 3\n1 2 3 9\n2 3 1 9\n', '1>2=3 2>3=1 1:assumed-header'],
    ['3 2\nA B 3\nB C 1\n', 'A>B=3 B>C=1', { sources: ['A'], sinks: ['C'] }],
  ]);
});

describe('matrices', () => {
  cases('input.txt', [
    ['0 5 2 0\n0 0 0 1\n0 0 0 3\n0 0 0 0\n', `0>1=5 0>2=2 1>3=1 2>3=3 ${ENDS}`],
    ['3\n0 5 2\n0 0 1\n0 0 0\n', `0>1=5 0>2=2 1>2=1 ${ENDS}`],
    ['0 5 2\n0 0 1\n0 0 0\n', `0>1=5 0>2=2 1>2=1 1:assumed-matrix ${ENDS}`],
    [',s,a,t\ns,,5,2\na,0,0,1\nt,0,0,0\n', 's>a=5 s>t=2 a>t=1'],
    ['  s a t\nt 0 0 0\ns 0 5 2\na 0 0 1\n', 's>a=5 s>t=2 a>t=1'],
    ['int graph[V][V] = { {0, 5}, /* t */ {0, 0} };', `0>1=5 ${ENDS}`],
    ['int[][] g = new int[][] {\n  { 0, 5 },\n  { 0, 0 },\n};', '0>1=5 2:assumed-terminal 2:assumed-terminal'],
    ["C = np.array([[0, float('inf'), 0], [0, 0, 2.5], [0, 0, 0]])", `0>1=inf 1>2=2.5 1:assumed-matrix ${ENDS}`],
    ['[[0, 5, 1],\n [0, 0],\n [0, 0, 0]]', '2:unknown-layout'],
    ['[[0, 5],\n [-1, 0]]', '2:negative-capacity'],
  ]);
});

describe('a planner’s tables', () => {
  const tables = (texts: Record<string, string>) => Object.entries(texts).map(([name, content]) => ({ name, content }));
  const { 'pipes.csv': pipes, ...nodes } = WATER;

  it('take supplies and demands from tables of nodes, and directions from a column', async () => {
    const nodeTables = tables(nodes);
    assert.equal(await valueOf('pipes.csv', pipes, { nodeTables }), '50');
    assert.equal(
      await valueOf('pipes.csv', pipes, { nodeTables, twoWay: [{ column: 'Direction', value: '0' }] }),
      '65',
    );
  });

  it('say in one line how they were read', async () => {
    const { readAs } = await readInput({ name: 'a.txt', content: '3 2 1 3\n1 2 3\n2 3 1\n' });
    assert.equal(readAs, 'Counted list: 3 nodes, 2 one-way edges, from 1 to 3');
  });

  it('use lower bounds only when asked', async () => {
    const table = 'from,to,min,capacity\ns,a,0,2\na,t,3,5\n';
    assert.equal(await valueOf('a.csv', table), '2');
    assert.match(await valueOf('a.csv', table, { lower: 'min' }), /No flow meets the lower bounds/);
  });

  it('put north at the top', async () => {
    const nodeTables = tables({ 'places.csv': 'name,lat,lon\ns,33,-17\nt,32,-16\n' });
    const { network } = await readInput({ name: 'a.csv', content: 's,t,1\n' }, { nodeTables });
    const [s, t] = [0, 1].map((node) => network.positions.get(node)!);
    assert.ok(s.y < t.y && s.x < t.x);
  });

  it('place a mistake in the table of nodes that has it', async () => {
    const nodeTables = tables({ 'n.csv': 'node,supply,demand\na,5,\nb,,lots\n' });
    const { diagnostics } = await readInput({ name: 'a.csv', content: 'a,b,1\n' }, { nodeTables });
    assert.deepEqual(
      diagnostics.filter(isError).map(({ file, line }) => [file, line + 1]),
      [['n.csv', 3]],
    );
  });

  it('refuse an option that the format has no use for', async () =>
    assert.equal(await read('a.max', SAMPLES['a.max'], { lower: 'min' }), '1:unusable-option'));
});

describe('workbooks', () => {
  const edges = [
    ['Pipes, 2024'],
    [],
    ['', 'From', 'To', 'Capacity'],
    ['', 's', 'R&D', 0.1 + 0.2],
    ['', 'R&D', 't', '2'],
  ];

  it('are read below a title, with numbers as Excel shows them', async () =>
    assert.equal(await read('a.xlsx', workbook({ Notes: [['Read me']], Pipes: edges })), 's>R&D=0.3 R&D>t=2'));

  it('need a sheet’s name when two could be meant', async () => {
    const two = workbook({
      Summer: edges,
      Winter: [
        ['from', 'to', 'capacity'],
        ['s', 't', 9],
      ],
    });
    assert.equal(await read('a.xlsx', two), '1:ambiguous-sheet');
    assert.equal(await read('a.xlsx', two, { sheet: 'winter' }), 's>t=9 1:unused-data');
  });

  it('are their own table of nodes, unless the terminals are chosen and the table is not', async () => {
    const content = workbook({
      Pipes: [
        ['from', 'to', 'capacity'],
        ['a', 'b', 9],
      ],
      Notes: [
        ['Checked by', 'Year'],
        ['the survey', 2026],
      ],
      Nodes: [
        ['node', 'supply', 'demand'],
        ['a', 7],
        ['b', '', 8],
      ],
    });
    const chosen = { sources: ['a'], sinks: ['b'] };
    assert.equal(await read('a.xlsx', content), 'a>b=9 1:assumed-sheet');
    assert.equal(await valueOf('a.xlsx', content), '7');
    assert.equal(await valueOf('a.xlsx', content, chosen), '9');
    assert.equal(await valueOf('a.xlsx', content, { ...chosen, nodeTables: [{ name: 'a.xlsx', content }] }), '7');
  });

  it('are refused if they say that they unpack beyond the limit', async () => {
    // Deflate packs by a factor of 1,032 at most, so a smaller archive could not be telling the truth.
    const noise = createHash('shake128', { outputLength: 500_000 }).digest('hex');
    const bytes = Buffer.from(workbook({ Pipes: edges }, { 'xl/worksheets/sheet1.xml': noise }));
    const UNPACKED_SIZE = 24;
    bytes.writeUInt32LE(4.5e8, bytes.indexOf('PK\x01\x02') + UNPACKED_SIZE);
    assert.equal(await read('a.xlsx', bytes), '1:limit');
  });
});

describe('another format, pasted into .flow text', () => {
  const converted = async (content: string) => {
    const { diagnostics } = await readInput({ name: 'a.flow', content });
    assert.equal(diagnostics.length, 1);
    assert.match(diagnostics[0].message, /^This is a network in another format/);
    return applyEdits(content, diagnostics[0].fixes![0].edits);
  };

  it('gets one error, whose fix converts it', async () => {
    assert.equal(await converted('3 2\r\n1 2 4\r\n2 3 5\r\n'), 'source 1\nsink 3\n\n1 -> 2 4\n2 -> 3 5\n');
    assert.match(await converted('From\tTo\tCapacity\nOld Town\tb\t4\nb\tc\t5'), /"Old Town" -> b 4\nb +-> c 5\n$/);
  });

  it('is not what a file with one edge, or with prose, is taken for', async () => {
    for (const content of ['s -> t 1\n1 2 4\n2 3 5\n1 3 1\n', 'to do\nask for pipes\nask again\n']) {
      const { diagnostics } = await readInput({ name: 'a.flow', content });
      assert.ok(diagnostics.length >= 3 && diagnostics.every(({ message }) => !/another format/.test(message)));
    }
  });
});

describe('a file without terminals', () => {
  it('has its likely ones named, two-way edges counting both ways', async () => {
    const { diagnostics } = await readInput({ name: 'a.flow', content: 'well -> a 1\nb -- a 1\nb -> town 1' });
    assert.deepEqual(
      diagnostics.map(({ fixes }) => fixes!.map(({ title }) => title)),
      [['Add source well'], ['Add sink town']],
    );
  });
});

describe('an unknown layout', () => {
  it('gets one error, with the first line that does not fit and the shapes that are read', async () => {
    const content = Array.from({ length: 200 }, (_, i) => `Station${i} feeds Station${i + 1}\n`).join('');
    const { diagnostics } = await readInput({ name: 'a.txt', content });
    assert.equal(diagnostics.length, 1);
    assert.match(diagnostics[0].message, /text .*Station0 feeds.*capacity matrices/s);
  });
});
