import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { allNames } from '../../src/network/network';
import { anyOverlap, contains } from '../../src/presentation/layout/boxes';
import { dagreLayout } from '../../src/presentation/layout/dagre';
import { layeredLayout } from '../../src/presentation/layout/layered';
import { positionColumns } from '../../src/presentation/layout/levels';
import { positionsFromFile } from '../../src/presentation/layout/positions';
import { layoutRequest, textSize } from '../../src/presentation/layout/sizes';
import { placeNodes } from '../../src/presentation/picture/placement';
import type { Picture } from '../../src/presentation/picture/picture-builder';
import { meshText } from '../meshes';
import { modelText, richModels } from '../models';
import { forAll, networkOf } from '../support';
import { buildPicture } from './build-picture';

/** The boxes of the names, and then of the edges' labels. */
function textsOf({ drawing: { boxes, glyphs }, scene }: Picture) {
  return [
    ...scene.nodes.map(({ label, labelOffset: { x, y } }, node) => ({
      x: boxes[node].x + x,
      y: boxes[node].y + y,
      ...textSize(label, glyphs.fontSize),
    })),
    ...scene.edges.flatMap(({ label, labelAt }) => (label ? { ...labelAt, ...textSize(label, glyphs.fontSize) } : [])),
  ];
}

describe('layout', () => {
  for (const layout of [dagreLayout, layeredLayout]) {
    it(`${layout.name} puts sources left and sinks right, and no node on another`, () => {
      forAll(richModels(12, 24, 9), 100, (model) => {
        const network = networkOf(modelText(model));
        const request = layoutRequest(network);
        const points = positionColumns(request, layout(request).order);
        const rest = (side: readonly number[]) => points.filter((_, node) => !side.includes(node));
        assert.ok(network.sources.every((node) => rest(network.sources).every(({ x }) => x > points[node].x)));
        assert.ok(network.sinks.every((node) => rest(network.sinks).every(({ x }) => x < points[node].x)));
        assert.equal(new Set(points.map(({ x, y }) => `${x} ${y}`)).size, points.length);
      });
    });
  }

  const textbook = Object.fromEntries(
    readdirSync('examples').map((name) => [name, readFileSync(`examples/${name}`, 'utf8')]),
  );
  textbook['parallel and opposite edges'] =
    's->a 16; s->b 13; a->b 10; b->a 4; a->t 1; a->t 200; t->a 3; b->t 9; b->b 1; s->t 5';
  for (const [name, text] of Object.entries(textbook).filter(([key]) => !/valley|upgrade/.test(key))) {
    it(`draws ${name} the textbook’s way, with every label and none covered`, () => {
      const { builder, picture } = buildPicture(text, 700, 540);
      assert.ok(builder.isRoomyAt() && picture.scene.edges.every(({ label }) => label !== ''));
      assert.ok(!anyOverlap(textsOf(picture)));
    });
  }

  for (const count of [25, 50, 80]) {
    for (const hasTownNames of [false, true]) {
      it(`names all ${count} nodes of a mesh${hasTownNames ? ' of towns' : ''}, and labels its cut`, () => {
        for (const [width, height] of [
          [560, 540],
          [400, 480],
          [1200, 420],
        ]) {
          const { kind, view, picture } = buildPicture(meshText(count, hasTownNames), width, height);
          assert.equal(kind, 'mesh');
          assert.ok(picture.drawing.glyphs.fontSize >= 11);
          assert.equal(new Set(picture.scene.nodes.map(({ label }) => label).filter(Boolean)).size, count);
          assert.ok(!anyOverlap(textsOf(picture).slice(0, count)));
          assert.ok(textsOf(picture).every((box) => contains(picture.window, box)));
          assert.ok([...view.cut!.edges].every((edge) => picture.scene.edges[edge].label.startsWith('✂')));
          assert.ok(picture.drawing.boxes[view.network.sources[0]].x < picture.drawing.boxes[view.network.sinks[0]].x);
        }
      });
    }
  }

  it('runs a long network downward in a tall pane, and keeps a matching in columns', () => {
    const chain = 's->a 1; a->b 1; b->c 1; c->d 1; d->e 1; e->t 1';
    const pairs = Array.from(
      { length: 8 },
      (_, i) => `s->a${i} 1; b${i}->t 1; a${i}->b${(3 * i) % 8} 1; a${i}->b${(5 * i + 1) % 8} 1`,
    );
    assert.deepEqual(
      [buildPicture(chain, 400, 700).kind, buildPicture(chain, 1100, 400).kind, buildPicture(pairs.join('; ')).kind],
      ['down', 'across', 'across'],
    );
  });

  it('is the same every time', () =>
    assert.deepEqual(buildPicture(meshText(50)).builder.positions, buildPicture(meshText(50)).builder.positions));

  it('hardly moves a mesh for a new node, though that renumbers the others', () => {
    const before = buildPicture(meshText(25));
    const after = buildPicture(`extra -> n7 5\nextra -> n8 5\n${meshText(25)}`);
    const old = placeNodes(before.options, before.layouts, undefined, undefined, true);
    const { positions } = placeNodes(after.options, after.layouts, old, undefined, false);
    const moves = allNames(before.view.network).map((name, node) => {
      const { x, y } = positions[allNames(after.view.network).indexOf(name)];
      return Math.hypot(x - old.positions[node].x, y - old.positions[node].y);
    });
    assert.ok(Math.max(...moves) < 10, String(moves));
  });

  it('keeps the shape of a map', () => {
    const places = Array.from({ length: 25 }, (_, i) => `node n${i} at ${(i % 5) * 300}, ${Math.floor(i / 5) * 150}`);
    const { kind, builder, view } = buildPicture(meshText(25) + places.join('\n'));
    const [a, b] = ['n0', 'n24'].map((name) => builder.positions[allNames(view.network).indexOf(name)]);
    assert.deepEqual([kind, ((b.x - a.x) / (b.y - a.y)).toFixed(2)], ['map', '2.00']);
  });

  it('keeps written positions, at a readable scale', () => {
    const automatic = Array.from({ length: 4 }, () => ({ x: 0, y: 0 }));
    const placed = (x: number) =>
      positionsFromFile(networkOf(`s -> t 1; a -> b 1; node s at 0, 0; node t at ${x}, 0`), automatic);
    assert.deepEqual([placed(2)[1].x, placed(500)[1].x, placed(2)[2].y], [240, 156, 70]);
  });
});
