import assert from 'node:assert/strict';
import { readInput } from '../../src/tasks/read';
import { cases } from './reading';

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
