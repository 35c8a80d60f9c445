import assert from 'node:assert/strict';
import { readInput } from '../../src/tasks/read';
import { cases, pricedCases } from './reading';
import { ROADS } from './samples';

describe('XML character references', () => {
  const edge = (from: string, to: string) => `<edge source="${from}" target="${to}" capacity="1"/>`;
  cases('a.graphml', [
    [
      `<graphml><graph>${edge('s', '&#x20BB7;')}${edge('&#199607;', 't')}${edge('&amp;#65;', '&#x110000;')}</graph></graphml>`,
      's>\u{20BB7}=1 \u{30BB7}>t=1 &#65;>&#x110000;=1',
    ],
  ]);
});

describe('yEd’s edges have the direction that they are drawn with', () => {
  const edge = (ends: string, source: string, target: string) =>
    `<edge source="${ends[0]}" target="${ends[1]}" capacity="1"><data key="g"><y:PolyLineEdge><y:Arrows source="${source}" target="${target}"/></y:PolyLineEdge></data></edge>\n`;
  const file = (edges: string) => `<graphml><graph edgedefault="directed">${edges}</graph></graphml>`;
  const mixed = file(
    edge('st', 'none', 'standard') +
      edge('sa', 'none', 'none') +
      edge('ta', 'delta', 'none') +
      edge('ts', 'standard', 'standard'),
  );
  cases('a.graphml', [
    [file(edge('st', 'none', 'standard')), 's>t=1'],
    [mixed, 's>t=1 s~a=1 a>t=1 t~s=1 2:assumed-direction'],
    [mixed, 's>t=1 s>a=1 t>a=1 t>s=1', { twoWay: [] }],
  ]);

  const gml =
    'graph [ directed 1\nedge [ source "s" target "t" capacity 1 graphics [ targetArrow "standard" ] ]\nedge [ source "t" target "s" capacity 2 graphics [ fill "#000000" ] ] ]';
  cases('a.gml', [
    [`Creator "yFiles" ${gml}`, 's>t=1 t~s=2 3:assumed-direction'],
    [gml, 's>t=1 t>s=2'],
  ]);
});

describe('GEXF', () => {
  const NODES =
    '<nodes><node id="1" label="s"><viz:position x="0" y="9"/></node><node id="2" label="t"><viz:position x="5" y="0"/></node></nodes>';
  const file = (edges: string, graph = 'defaultedgetype="directed"', declared = '') =>
    `<gexf version="1.3"><graph ${graph}>${declared}${NODES}<edges>${edges}</edges></graph></gexf>`;
  const edge = (more: string, inner = '') => `<edge source="1" target="2" ${more}>${inner}</edge>`;
  const declared =
    '<attributes class="edge"><attribute id="0" title="capacity"><default>5</default></attribute></attributes>' +
    '<attributes class="node"><attribute id="0" title="colour"/></attributes>';
  cases('a.xml', [
    [file(edge('weight="2.5"') + edge('')), 's>t=2.5 s>t=1'],
    [file(edge('weight="2"') + edge('weight="3" type="directed"'), ''), 's~t=2 s>t=3'],
    [file(edge('weight="2" type="mutual"') + edge('weight="3" type="undirected"')), 's~t=2 s~t=3'],
    [
      file(edge('', '<attvalues><attvalue for="0" value="7"/></attvalues>') + edge(''), undefined, declared),
      's>t=7 s>t=5',
    ],
    [file(edge('')), '1:missing-capacity'],
    [file(edge('weight="1"')).replace('</gexf>', '\n<graph/></gexf>'), '2:several-networks'],
  ]);

  it('places the nodes, with y running up as in Gephi', async () => {
    const { positions } = (await readInput({ name: 'a.gexf', content: file(edge('weight="1"')) })).network;
    const [s, t] = [0, 1].map((node) => positions.get(node)!);
    assert.ok(s.x < t.x && s.y < t.y);
  });
});

describe('Matrix Market from SciPy', () => {
  cases('a.mtx', [
    [
      '%%MatrixMarket matrix coordinate unsigned-integer general\n%\n2 2 1\n1 2 3\n',
      '1>2=3',
      { sources: ['1'], sinks: ['2'] },
    ],
  ]);
});

describe('every number is used or reported, but for ids, coordinates and styles:', () => {
  const data = (values: Record<string, string | number>) =>
    Object.entries(values)
      .map(([key, value]) => `<data key="${key}">${value}</data>`)
      .join('');
  const graphml = (graph = {}, node = {}, edge = {}) =>
    `<graphml><graph>${data(graph)}<node id="s">${data(node)}</node><edge source="s" target="t">${data({ capacity: 7, ...edge })}</edge></graph></graphml>`;
  const colour = { r: 1, g: 2, b: 3 };
  pricedCases('a.graphml', [
    [graphml({ name: 1 }, { x: 1, y: 2, size: 9, ...colour }, { osmid: '[1, 2]', ...colour }), 's>t=7'],
    [graphml({ budget: 1 }, { stock: 2 }, { lanes: "['2', '3']" }), 's>t=7 unused: budget lanes stock'],
    [graphml({ budget: 1 }, { stock: 2 }), 's>t=7', { ignore: ['budget', 'Stock'] }],
  ]);

  const gml = (graph = '', node = '', edge = '') =>
    `Version 1 graph [ directed 1 ${graph} node [ id 0 label "s" ${node} ] node [ id 1 label "t" ] edge [ source 0 target 1 capacity 7 ${edge} ] ]`;
  pricedCases('a.gml', [
    [gml('multigraph 1', 'graphics [ x 1 y 2 w 30 ]', 'key 0 graphics [ width 2 ]'), 's>t=7'],
    [gml('budget 1', 'stock [ a 2 ]', 'toll [ car 3 ] capacity 8'), 's>t=7 unused: budget capacity 2 stock toll'],
  ]);

  pricedCases('a.gexf', [
    [
      '<gexf><graph defaultedgetype="directed"><node id="s"><attvalue for="stock" value="2"/><viz:size value="3"/></node><edge id="4" source="s" target="t" weight="2"><attvalue for="capacity" value="7"/></edge></graph></gexf>',
      's>t=7 unused: stock weight',
    ],
  ]);

  const lemon = '@nodes\nlabel coords\ns (1,2)\nt (3,4)\n@arcs\nlabel capacity\ns t 0 7\n@attributes\nsource s\n';
  pricedCases('a.lgf', [
    [lemon, 's>t=7'],
    [`${lemon}budget 5\n@tolls\ns t 3\n`, 's>t=7 unused: @tolls budget'],
  ]);

  pricedCases('a.net', [
    ['*Vertices 2\n1 s 0.1 0.2 0.5 box x_fact 2\n2 t\n*Arcs\n1 2 7 w 3 c Red\n', 's>t=7'],
    ['*Vertices 2\n1 s 0 0 ellipse stock 2\n2 t\n*Arcs\n1 2 7 4 toll 3\n', 's>t=7 unused: stock toll value'],
    ['*Vertices 2\n1 s\n2 t\n*Arcs\n1 2 capacity 7 toll 3\n', 's>t=7@3', { cost: 'toll' }],
  ]);

  pricedCases('a.edgelist', [["s t {'capacity': 7, 'tolls': {'car': 2}, 'name': 'A1'}\n", 's>t=7 unused: tolls']]);

  const ends = { sources: ['1'], sinks: ['3'] };
  pricedCases('a.tntp', [
    [ROADS, '1>2=100 2>3=100 1>4=7.5 4>3=9', ends],
    [ROADS.replace('<END', '<TOLL FACTOR> 0.02\n<END'), '1>2=100 2>3=100 1>4=7.5 4>3=9 unused: TOLL FACTOR', ends],
  ]);

  cases('a.mtx', [['%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 3 4\n', '3:malformed-line']]);
  cases('a.max', [['p max 2 1 9\nn 1 s 5\nn 2 t\na 1 2 3 4\n', '1:malformed-line 2:malformed-line 4:malformed-line']]);
});
