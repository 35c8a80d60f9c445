import assert from 'node:assert/strict';
import { amountAt } from '../../src/network/amount-column';
import { annotate } from '../../src/presentation/annotations';
import { Excerpt, neighbourhood } from '../../src/presentation/excerpt';
import { frameAt, resultFrame } from '../../src/presentation/frame';
import { layOut } from '../../src/presentation/picture/run-pictures';
import { arrange } from '../../src/presentation/picture/arrange';
import { centredOn, PictureBuilder, type Viewport } from '../../src/presentation/picture/picture-builder';
import { toSvg } from '../../src/presentation/picture/svg';
import { edgeHint } from '../../src/presentation/sentences/annotations';
import { shortAmount } from '../../src/presentation/sentences/labels';
import { buildView } from '../../src/presentation/build-view';
import { Replay } from '../../src/solver';
import { meshText } from '../meshes';
import { FOUR_NODES, names, networkOf, optimal, texts } from '../support';
import { buildPicture, THEME } from './build-picture';

function scenes(text: string, position: number | 'result', algorithm = 'worst-case' as const) {
  const network = networkOf(text);
  const solution = optimal(network, { algorithm, recordSteps: true });
  const frame =
    position === 'result'
      ? resultFrame(buildView(network, solution, []))
      : frameAt(new Replay(network, solution.trace!), position);
  const options = {
    network,
    flow: solution.flow,
    pane: { width: 900, height: 600 },
    kinds: ['flow', 'residual'] as const,
    hasNotes: false,
  };
  const builder = new PictureBuilder(options, arrange(options, layOut(network)).positions);
  const [flow, residual] = options.kinds.map((kind) => builder.build(kind, frame, { theme: THEME }).scene);
  return { flow, residual };
}

const plain = (label: string) => label.replaceAll('\ufe0e', '');

describe('the scene', () => {
  it('marks a push back by sign and line as well as by colour', () => {
    const { label, line, colour } = scenes(FOUR_NODES, 2).flow.edges[2];
    assert.deepEqual([plain(label), line, colour], ['↩◆ 0/1', 'dashed', 'back']);
  });

  it('shows the cut, the source side and what each node uses of its limit', () => {
    const { flow } = scenes('s -> a 5; t -- a 4; node a 3; node s 9', 'result');
    assert.deepEqual(
      flow.nodes.map(({ label, fill }) => `${plain(label)} ${fill}`),
      ['s\n3/9 side', 'a\n✂ 3/3 side', 't node'],
    );
    assert.deepEqual(
      [flow.edges[1].label, flow.edges[1].startArrow, flow.edges[1].endArrow],
      ['3/4', 'hollow', 'none'],
    );
  });

  it('leaves the capacity out of the label of an unlimited edge with a cost', () => {
    const { flow } = scenes('s -> a 5 cost 1; a -> t inf cost 2; t -> a inf cost 3', 'result');
    assert.deepEqual(
      flow.edges.map(({ label }) => plain(label)),
      ['✂ 5/5 @1', '5 @2', '@3'],
    );
    assert.equal(scenes('s -> a 5; a -> t inf', 'result').flow.edges[1].label, '5/∞');
  });

  it('marks a used-up supply as the cut only if a sink could take more', () => {
    const source = (demand: number) => scenes(`s -> t inf; node s 5; node t ${demand}`, 'result').flow.nodes[0];
    assert.deepEqual([source(5).label, source(5).colour], ['s\n5/5', 'quiet']);
    assert.deepEqual([plain(source(6).label), source(6).colour], ['s\n✂ 5/5', 'cut']);
  });

  it('adds up parallel edges in the residual view, and hides arcs without room', () => {
    const { residual } = scenes('s -> a 2; s -> a 3; a -> t 1..4', 'result');
    assert.deepEqual(
      residual.edges.map(({ label, line }) => `${label} ${line}`),
      ['1 solid', '4 dashed', '0 hidden', '3 dashed'],
    );
  });
});

describe('a crowded picture', () => {
  const { view, builder, picture } = buildPicture(meshText(50));
  const shown = picture.scene.edges.filter(({ line }) => line !== 'hidden');

  it('has one line for two opposite edges, and it is the one with the flow', () => {
    assert.equal(shown.length, view.network.tail.length / 2);
    assert.ok(picture.scene.edges.every(({ line }, edge) => line !== 'hidden' || view.flow!.units[edge] === 0));
  });

  it('shows a larger flow by a wider line', () => {
    const widths = shown
      .filter(({ isBoxed }) => !isBoxed)
      .sort((a, b) => a.share - b.share)
      .map(({ width }) => width);
    assert.deepEqual(
      widths,
      widths.toSorted((a, b) => a - b),
    );
    assert.ok(widths.at(-1)! > 4 * widths[0]);
  });

  it('labels what is chosen, labels more on zooming in, and hides empty edges on request', () => {
    const edgesOf = (styling: object, viewport?: Viewport) =>
      builder.build('flow', resultFrame(view), { theme: THEME, ...styling }, viewport).scene.edges;
    const empty = picture.scene.edges.findIndex(({ share, label }) => share === 0 && label === '');
    assert.match(edgesOf({ highlighted: { edges: [empty], nodes: [] } })[empty].label, /^0\//);
    const close = edgesOf({}, centredOn(builder.positions[20], 4, builder.options.pane));
    assert.ok(close.some(({ label }, edge) => label !== '' && picture.scene.edges[edge].label === ''));
    assert.ok(edgesOf({ hidesEmpty: true }).every(({ share, line }) => share > 0 === (line !== 'hidden')));
  });

  it('shortens a long amount, and says when that rounds it', () => {
    const labels = [
      '1000000',
      '25900.20064',
      '5091.256152',
      '2500000000',
      '999999999',
      '(1/3)',
      '0.000012345',
      '1e30',
    ].map((text) => shortAmount(amountAt(networkOf(`s -> t ${text}`).capacity, 0)));
    assert.deepEqual(labels, ['1000000', '≈25.9k', '≈5091', '2.5G', '≈1G', '(1/3)', '≈0.00001235', '1e30']);
  });

  it('above the drawing limit has the edges with flow, if they are few enough', () => {
    const { network, hasAllFlow, leftOut } = buildPicture(`s -> a 2\na -> t 1\n${'x -> y 1\n'.repeat(2500)}`).view;
    assert.deepEqual([network.names, hasAllFlow], [['s', 'a', 't'], true]);
    assert.match(leftOut!, /the 2 edges with flow, and leaves out 2500 edges without/);
  });
});

describe('demands', () => {
  const said = (text: string) =>
    buildPicture(`sink a, b, c; node a 5; node b 6; node c 7; ${text}`).view.demands!.sentence;

  it('are described as every maximum flow leaves them', () => {
    assert.equal(said('s -> a 9; s -> b 9; s -> c 9'), 'All 3 demands are met.');
    assert.equal(
      said('s -> a 4; s -> b 6; s -> c 2'),
      'c goes short by 5: it gets 2 of 7. a goes short by 1: it gets 4 of 5. b is always fully served.',
    );
    assert.equal(
      said('s -> m 9; m -> a 9; m -> b 9; s -> c 9'),
      'a and b share a shortfall of 2: together they get 9 of 11. c is always fully served.',
    );
    assert.equal(
      said('sink d; s -> m 9; m -> a 9; m -> d 9; s -> b 9; s -> c 9'),
      'a and d compete for 9, so a may go short. b and c are always fully served.',
    );
  });

  it('stand in the text, where an undirected edge says which way it runs', () => {
    const network = networkOf('node s 9; node m 8; node t 7; s -> m 4; t -- m 9');
    const annotations = annotate(network, optimal(network));
    assert.deepEqual(
      [...annotations.nodeHints.values(), edgeHint(annotations, 1)],
      [' ships 4', ' flow 4', ' gets 4 · 3 short', ' flow 4, m → t'],
    );
  });
});

describe('SVG', () => {
  it('holds every name and label as text', () => {
    const { markup } = toSvg([buildPicture('s -> "<b>&" 2; "<b>&" -> t 3').picture], ['a <caption>'], THEME);
    const shown = Array.from(markup.matchAll(/<text[^>]*>([^<]*)</g), ([, text]) => plain(text));
    assert.deepEqual(shown.sort(), ['&#60;b&#62;&#38;', '2/3', 'a &#60;caption&#62;', 's', 't', '✂ 2/2']);
  });
});

describe('an excerpt', () => {
  const network = networkOf('s -> a 9; s -> b 1; b -> a 1; a -> c 2..4; c -- t 9; c -> d 1');
  const { flow, cut } = optimal(network);

  it('keeps its edges’ bounds, directions, lines, flows and places in the cut', () => {
    const part = new Excerpt(network, [3, 4]).restrict({ network, flow, cut });
    const { lower, undirected, edgeLine, sinks } = part.network;
    assert.deepEqual(
      [[...lower.keys()], [...undirected!], [...edgeLine], names(part.network, sinks)],
      [[0], [0, 1], [3, 4], ['t']],
    );
    assert.deepEqual([texts(part.flow!), [...part.cut!.edges], [...part.cut!.reached]], [['4', '4'], [0], [1, 0, 0]]);
  });

  it('surrounds an edge with the neighbours that carry the most', () =>
    assert.deepEqual(neighbourhood(network, [3], [], flow), [0, 3, 4]));
});
