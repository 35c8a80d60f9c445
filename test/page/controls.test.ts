import assert from 'node:assert/strict';
import { SIX_NODES } from '../support';
import { becomes } from '../until';
import type { PanelPage } from './panel-page';
import { typeInto } from './input';
import { session } from './session';

describe('the controls of the page', () => {
  const { solve } = session();
  const focused = (panel: PanelPage) => panel.frame.evaluate(() => document.activeElement!.ariaLabel);

  it('keeps all eight sections whole and in one row, down to 390 pixels', async () => {
    const panel = await solve('valley-water.flow');
    for (const width of [390, 420, 431, 481, 600]) {
      await panel.frame.page().setViewportSize({ width, height: 700 });
      const row = await panel.frame.getByRole('navigation').evaluate((nav) => {
        const tops = [...nav.querySelectorAll('button')].map((button) => button.offsetTop);
        return { buttons: tops.length, rows: new Set(tops).size, overflow: nav.scrollWidth - nav.clientWidth };
      });
      assert.deepEqual(row, { buttons: 8, rows: 1, overflow: 0 }, `at ${width} pixels`);
    }
  });

  it('gives each section the whole height of a wide panel', async () => {
    const panel = await solve('valley-water.flow', undefined, { width: 1200, height: 700 });
    for (const section of ['Steps', 'Compare', 'Cut', 'Demands', 'Bottlenecks', 'Practice']) {
      await panel.press(section);
      await becomes(() => panel.frame.locator('#drawer-content').evaluate(({ clientHeight }) => clientHeight), 700);
    }
  });

  it('spells out the control characters in a name', async () => {
    const panel = await solve('hidden.flow', 's -> "a\\u{202e}b" 1\n"a\\u{202e}b" -> t 2\n');
    await panel.frame.getByRole('combobox', { name: 'Find a node' }).fill('a');
    assert.equal(await panel.text('body > .unseen'), 'a\\u{202e}b');
  });

  it('selects the node under the pointer after a banner has moved the picture', async () => {
    const panel = await solve('four-nodes.flow', undefined, { width: 466, height: 380 });
    await panel.click('A');
    await panel.frame.evaluate(() => postMessage({ type: 'stale', reason: 'A long reason. '.repeat(8) }));
    await panel.frame.getByRole('alert').waitFor();
    await panel.click('D');
    assert.equal(await panel.text('.facts strong'), 'D');
  });

  it('does not take quick clicks on two nodes for a double click', async () => {
    const panel = await solve('four-nodes.flow');
    const { mouse } = panel.frame.page();
    for (const { x, y } of [await panel.pointOf('A'), await panel.pointOf('D')]) await mouse.click(x, y);
    assert.deepEqual([await panel.text('.facts strong'), await panel.frame.locator('.prompt').count()], ['D', 0]);
  });

  it('says so when a table or a list of nodes is shortened', async () => {
    const sinks = Array.from({ length: 2500 }, (_, i) => `n${i}`);
    const edges = sinks.map((sink) => `m -> ${sink} 1\nnode ${sink} 2\n`).join('');
    const panel = await solve('towns.flow', `sink ${sinks.join(', ')}\ns -> m 9000\n${edges}`);
    const note = panel.frame.getByText('The table has only the first 2000 of 2500 rows.');
    await note.waitFor();
    await panel.press('Demands');
    await panel.frame.getByRole('grid', { name: 'Demands' }).waitFor();
    await note.waitFor();
    await typeInto(panel.frame.getByRole('combobox', { name: 'Find a node' }), 'n1');
    assert.equal(await panel.text('.popup p'), '1061 more nodes. Type to narrow the list.');
  });

  it('sorts a table both ways, selects in that order, and keeps the order while another section is open', async () => {
    const panel = await solve('six-nodes.flow', SIX_NODES);
    const first = async () => [
      await panel.text('[aria-sort]'),
      await panel.frame.locator('[aria-sort]').getAttribute('aria-sort'),
      (await panel.rows())[0][0],
    ];
    await panel.press('Edges', 'Capacity');
    await becomes(first, ['Capacity', 'descending', 'v3 → t']);
    await panel.frame.getByRole('grid').press('ArrowDown');
    assert.equal(
      (await panel.edges()).findIndex(({ isLit }) => isLit),
      6,
    );
    await panel.press('Capacity', 'Cut', 'Edges');
    await becomes(first, ['Capacity', 'ascending', 'v2 → v1']);
  });

  it('moves the focus to the amount when a practice path is complete, and back after the push', async () => {
    const panel = await solve('line.flow', 's -> t 5\n');
    await panel.press('Practice');
    await panel.click('s', 't');
    await becomes(() => focused(panel), 'Amount');
    for (const key of ['5', 'Enter']) await panel.frame.page().keyboard.press(key);
    assert.deepEqual([await panel.value(), await focused(panel)], ['5', 'Node']);
  });

  it('returns the focus to the picture when a prompt is cancelled', async () => {
    const panel = await solve('line.flow', 's -> t 5\n');
    await panel.frame.getByRole('application').press('n');
    assert.equal(await focused(panel), 'Name');
    await panel.frame.page().keyboard.press('Escape');
    assert.match((await focused(panel))!, /^Network picture/);
  });
});
