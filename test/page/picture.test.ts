import assert from 'node:assert/strict';
import { FAMILIES } from '../../scripts/bench/families.mjs';
import { anyOverlap } from '../../src/presentation/layout/boxes';
import { makeExercise } from '../../src/tasks/exercise';
import { meshText } from '../meshes';
import { until } from '../until';
import { session } from './session';

describe('the picture', () => {
  const { solve } = session();
  /** Beside the text, in a window of 1500 × 900. */
  const size = { width: 576, height: 808 };

  for (const count of [25, 50, 80]) {
    it(`has all ${count} names at 11 pixels or more, none on another, and labels on the cut`, async () => {
      const panel = await solve(`mesh-${count}.flow`, meshText(count, count > 25), size);
      const names = await panel.names();
      assert.equal(names.length, count);
      assert.deepEqual(
        names.filter(({ text, size, isInside }) => text === '' || size < 11 || !isInside),
        [],
      );
      assert.ok(names.every(({ width, height }) => width > 8 && height > 8) && !anyOverlap(names));
      await panel.press('Cut');
      assert.equal((await panel.labels()).filter((label) => label.startsWith('✂')).length, (await panel.rows()).length);
    });
  }

  it('gives exact figures on hovering, hides empty edges, and takes another layout', async () => {
    const text = meshText(25);
    const panel = await solve('mesh.flow', text, size);
    const edge = await panel.cy((cy) =>
      cy
        .edges()
        .toArray()
        .findIndex((one) => one.style('label').startsWith('✂')),
    );
    const { x, y } = await panel.pointOf(edge);
    await panel.frame.page().mouse.move(x, y, { steps: 3 });
    const capacity = Number(text.split('\n')[edge + 2].split(' ')[3]);
    await panel.frame.getByRole('tooltip').getByText(`Flow ${capacity} of ${capacity}`).waitFor();
    const before = (await panel.edges()).length;
    await panel.frame.getByText('View', { exact: true }).click();
    await panel.frame.getByRole('checkbox', { name: 'Hide empty edges' }).check();
    assert.ok((await panel.edges()).length < before);
    await panel.frame.getByRole('combobox', { name: 'Layout' }).selectOption('Rows');
    const [source, ...others] = await panel.nodes();
    assert.ok(others.every((node) => node.y > source.y));
  });

  it('of hundreds of nodes names the terminals, and zooms to the cut', async () => {
    const panel = await solve('city.flow', meshText(400), size);
    const named = async () =>
      (await panel.names()).filter(({ text, isInside }) => text && isInside).map(({ text }) => text);
    const first = await named();
    assert.ok(first.includes('n0') && first.includes('n399') && first.length < 40, String(first));
    await panel.press('Zoom to the cut');
    assert.ok((await named()).some((name) => !first.includes(name)));
    assert.ok((await panel.labels()).some((label) => label.startsWith('✂')));
  });

  it('draws models in the author’s terms, with no label on another', async () => {
    for (const [name, count] of [
      ['supply', 6],
      ['matching', 8],
      ['scheduling', 8],
      ['six-nodes', 6],
      ['never-ends', 6],
    ] as const) {
      const panel = await solve(`${name}.flow`);
      assert.deepEqual([(await panel.nodes()).length, await panel.overlaps()], [count, []], name);
    }
    const panel = await solve('infeasible.flow', 's -> a 1\na -> t 2..5\n');
    assert.deepEqual(
      [await panel.value(), (await panel.nodes()).map(({ isLit }) => isLit)],
      ['Infeasible', [false, true, false]],
    );
  });

  it('at size: shows the value, the cut and its neighbourhood, and says what is left out', async () => {
    const panel = await solve('large.max', [...FAMILIES['rmf-long'](30_000, 1).dimacs()].join(''));
    assert.match(await panel.text('.notices'), /Too large to draw whole.*leaves out/);
    assert.ok((await until(async () => (await panel.rows())[0]))[0]!.includes('→'));
    assert.ok((await panel.edges()).length <= 24);
    await panel.frame.getByRole('grid').press('End');
    const [name] = (await panel.rows()).at(-1)!;
    assert.deepEqual(
      (await panel.edges()).filter(({ isLit }) => isLit).map(({ from, to }) => `${from} → ${to}`),
      [name],
    );
  });

  it('draws an exercise with no label on another', async () => {
    for (const seed of [1, 2, 3])
      assert.deepEqual(await (await solve('exercise.flow', makeExercise({ seed }))).overlaps(), []);
  });
});
