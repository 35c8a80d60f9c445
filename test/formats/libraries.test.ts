import assert from 'node:assert/strict';
import * as library from '../../src';
import { readInput } from '../../src/tasks/read';
import { meaning } from '../support';
import { cases, valueOf } from './reading';
import { ROADS, SAMPLES } from './samples';

const ENDS = '1:assumed-terminal 1:assumed-terminal';

describe('NetworkX edge lists', () => {
  cases('a.edgelist', [
    ["s a {'weight': 1, 'capacity': 2.5}\na t {}\n", 's>a=2.5 a>t=inf 1:unused-data 2:assumed-unlimited'],
    ["s t {'capacity': np.int64(4), 'name': \"it's: 5\"}\n", 's>t=4'],
  ]);
});

describe('JSON', () => {
  cases('a.json', [
    ['[{"from": "s", "to": "t", "capacity": 9007199254740993}]', 's>t=9007199254740993'],
    [
      '{"directed": false, "nodes": [{"id": "s"}, {"id": "t"}], "edges": [{"source": "t", "target": "s", "weight": 2}]}',
      't~s=2',
    ],
    [
      '{"nodes": [{"name": "s"}, {"name": "t"}], "links": [{"source": 0, "target": 1, "value": 2}]}',
      's>t=2 1:assumed-columns',
    ],
    ['{"source": "A", "sink": "B", "edges": [["A", "B", 2]]}', 'A>B=2'],
    ['{"elements": {"edges": [{"data": {"source": "s", "target": "t", "capacity": 2}}]}}', 's>t=2'],
    ['{"s": {"a": 3}, "a": {"t": {"capacity": 2}}}', 's>a=3 a>t=2'],
    [
      '[{"from": "s", "to": "a", "capacity": Infinity},\n{"from": "a", "to": "t", "capacity": -2}]',
      '2:negative-capacity',
    ],
    ['[{"from": "s",\n"to" "t"}]', '2:syntax'],
    [
      '{"directed": false, "nodes": [{"id": "s"}, {"id": "t"}], "adjacency": [[{"id": "t", "capacity": 2}], [{"id": "s", "capacity": 2}]]}',
      's~t=2',
    ],
    ['```json\n[{"from": "s", "to": "t", "capacity": 1}]\n```\n', 's>t=1'],
    ['['.repeat(100_000), '1:limit'],
  ]);

  it('reads our own result back as the same network', async () => {
    const text = 'source a, b\nsink z\nnode m 4\na -> m 1..3\nb -- m (1/3)\nm -> z inf\n';
    const result = JSON.stringify(library.solve(await library.read(text)));
    const [before, after] = await Promise.all([
      readInput({ name: 'a.flow', content: text }),
      readInput({ name: 'a.json', content: result }),
    ]);
    assert.deepEqual(meaning(after.network), meaning(before.network));
  });
});

describe('GraphML', () => {
  const file = (graph: string, head = '') =>
    `${head}<graphml><key id="c" for="edge" attr.name="capacity"/><key id="l" for="node" attr.name="label"/>${graph}</graphml>`;
  const edge = (ends: string, more = '') =>
    `<edge source="${ends[0]}" target="${ends[1]}" ${more}><data key="c">2</data></edge>`;
  cases('a.xml', [
    [file(`<graph edgedefault="undirected">${edge('sa')}${edge('at', 'directed="true"')}</graph>`), 's~a=2 a>t=2'],
    [
      file(
        `<graph edgedefault="directed"><node id="1"><data key="l">A &amp; B</data></node><node id="2"/>${edge('12')}</graph>`,
      ),
      'A & B>2=2',
      { sources: ['1'], sinks: ['2'] },
    ],
    [file(`<graph edgedefault="directed">\n${edge('st')}\n</grap>`), '3:syntax'],
    [file(`<graph>${edge('st')}&b;</graph>`, '<!DOCTYPE g [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]>'), '1:limit'],
    [file('<graph>'.repeat(5000)), '1:limit'],
  ]);
});

describe('GML', () => {
  cases('a.gml', [
    [
      'graph [ node [ id 0 label "s" ] node [ id 1 label "&#233;" ] node [ id 2 label "t" ] edge [ source 0 target 1 value 2 ] edge [ source 1 target 2 value 1.E+1 ] ]',
      's~é=2 é~t=10 1:assumed-columns',
    ],
    [`graph [ ${'a [ '.repeat(5000)}`, '1:limit'],
  ]);
});

describe('Matrix Market', () => {
  const head = '%%MatrixMarket matrix';
  cases('a.mtx', [
    [`${head} coordinate integer symmetric\n3 3 2\n2 1 4\n3 2 5\n`, `2~1=4 3~2=5 ${ENDS}`],
    [`${head} array real general\n2 2\n0\n7\n4\n0\n`, `2>1=7 1>2=4 ${ENDS}`],
    [`${head} coordinate complex general\n2 2 1\n1 2 1 1\n`, '1:other-problem'],
  ]);
});

describe('Pajek and LEMON', () => {
  cases('a.txt', [
    [SAMPLES['a.net'], 's>a b=4 t~a b=3'],
    ['*Vertices 2\n1 s\n2 t\n*Matrix\n0 3\n0 0\n', 's>t=3'],
    [SAMPLES['a.lgf'].replace('@arcs', '@edges'), '0~1=4 1~2=3'],
  ]);
});

describe('TNTP', () => {
  const ends = { sources: ['1'], sinks: ['3'] };

  it('lets no flow through a zone', async () => {
    assert.equal(await valueOf('a.tntp', ROADS, ends), '7.5');
    assert.equal(await valueOf('a.tntp', ROADS.replace('NODE> 4', 'NODE> 1'), ends), '107.5');
  });

  it('counts columns from the first number, whatever is chosen', async () =>
    assert.equal(await valueOf('a.tntp', ROADS, { ...ends, columns: ['init_node', 'term_node', 'length'] }), '2'));

  it('takes coordinates from a node file', async () => {
    const nodeTables = [
      { name: 'n.tntp', content: 'Node\tX\tY\t;\n1\t0\t0\t;\n2\t5\t9\t;\n3\t10\t0\t;\n4\t5\t-9\t;\n' },
    ];
    assert.equal(
      (await readInput({ name: 'a.tntp', content: ROADS }, { ...ends, nodeTables })).network.positions.size,
      4,
    );
  });
});
