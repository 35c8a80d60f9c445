import { pathToFileURL } from 'node:url';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { FAMILIES } from '../../scripts/bench/families.mjs';
import { chooseOption, typeInto } from '../page/input';
import { FOUR_NODES } from '../support';
import { becomes, until } from '../until';
import { session } from './session';
import releasedState from './state-0.1.0.json';
import { WINDOW } from './workbench';

describe('the panel of the installed extension', () => {
  const bench = session();
  const adversary = `${FOUR_NODES}algorithm worst-case\n`;

  it('compares the algorithms, and solves again with the one that is chosen', async () => {
    const panel = await bench().solve('four-nodes.flow');
    await panel.press('Compare');
    await becomes(async () => (await panel.rows()).map(([, steps]) => steps).slice(0, 3), ['4', '2', '2000']);
    await panel.algorithm('worst-case');
    await becomes(panel.place, 'After 2000 steps');
  });

  it('try it: practice explains a wrong move, hints, undoes, checks the cut and writes the paths', async () => {
    const panel = await bench().solve('practice.flow', FOUR_NODES);
    const hasFigures = async () => /flow/.test((await bench().lines()).join());
    await becomes(hasFigures, true);
    await bench().command('Max Flow: Practice');
    await panel.button('Hint').waitFor();
    const feedback = () => panel.text('.feedback');
    const push = (amount: string) => panel.answer('Amount', amount);
    await becomes(hasFigures, false);
    await panel.click('A', 'D');
    await becomes(feedback, /No edge joins A and D/);
    await panel.click('C');
    await becomes(panel.caption, /A → C/);
    await panel.press('Undo', 'Hint');
    assert.match(await feedback(), /Try B next/);
    await panel.click('B', 'D');
    await push('1001');
    assert.match(await feedback(), /room for only 1000/);
    await push('1000');
    for (const node of 'ACD') {
      await chooseOption(panel.frame.getByRole('combobox', { name: 'Node', exact: true }), node);
      await panel.press('Pick');
    }
    await push('1000');
    await panel.press('No path is left', 'Check the cut', 'Write paths to file');
    assert.match(await feedback(), /equals the flow, 2000/);
    await becomes(
      async () => (await bench().lines()).filter((line) => line.startsWith('path')),
      ['path A B D', 'path A C D'],
    );
  });

  describe('live with it', () => {
    it('follows edits, keeping its view, and says when it is out of date', async () => {
      const panel = await bench().solve('live.flow', FOUR_NODES);
      await panel.clickBackground();
      await panel.keys('+');
      const place = async () => [await panel.viewport(), (await panel.nodes()).map(({ x, y }) => [x, y])];
      const before = await place();
      await bench().retype(3, 4, '-7');
      await becomes(() => panel.text('[role=alert]'), /^Out of date\. Line 3: .*negative/);
      assert.equal(await panel.value(), '2000');
      await bench().retype(3, 2, '7');
      await becomes(panel.value, '1007');
      assert.deepEqual(await place(), before);
      assert.equal(await panel.frame.getByRole('alert').isVisible(), false);
    });

    it('links the picture and the text both ways, and finds a node', async () => {
      const panel = await bench().solve('linked.flow', FOUR_NODES);
      await panel.click(3);
      await becomes(() => bench().cursorLine(), 6);
      await panel.click('C');
      await becomes(() => bench().cursorLine(), 4);
      await bench().goTo(5, 8);
      await becomes(async () => (await panel.edges()).findIndex(({ isLit }) => isLit), 2);
      await bench().goTo(7, 6);
      await becomes(async () => (await panel.nodes()).find(({ isLit }) => isLit)?.label, 'D');
      await panel.frame.locator('#value').click();
      await panel.keys('Escape');
      await becomes(async () => (await panel.nodes()).some(({ isLit }) => isLit), false);
      await bench().command('View: Focus First Editor Group');
      await bench().page.keyboard.press('F12');
      await becomes(async () => (await panel.nodes()).find(({ isLit }) => isLit)?.label, 'D');
      await typeInto(panel.frame.getByRole('combobox', { name: 'Find a node' }), 'b');
      assert.deepEqual(
        (await panel.nodes()).filter(({ isLit }) => isLit).map(({ label }) => label),
        ['B'],
      );
    });

    it('saves dragged and nudged nodes as one edit that can be undone', async () => {
      const panel = await bench().solve('dragged.flow', FOUR_NODES);
      const { mouse, keyboard } = bench().page;
      const [{ x, y }, before] = [await panel.pointOf('B'), await panel.nodes()];
      await mouse.move(x, y);
      await mouse.down();
      await mouse.move(x + 40, y - 30, { steps: 5 });
      await mouse.up();
      await until(async () => (await panel.nodes())[1].x > before[1].x + 20);
      await panel.keys('ArrowDown', 'Shift+ArrowLeft');
      await panel.save('Save positions to file');
      const positions = async () => (await bench().lines()).filter((line) => line.startsWith('node'));
      await becomes(async () => [(await positions()).length, (await positions())[0]], [4, 'node A at -0.17, 0']);
      await bench().goTo(1);
      await keyboard.press('ControlOrMeta+z');
      await becomes(positions, []);
    });

    it('exports SVG, PNG and a worked solution, and keeps names as text everywhere', async () => {
      const name = '<img src=x onerror=alert(1)>';
      const panel = await bench().solve(
        'hostile.flow',
        `s -> "${name}" 2\n"${name}" -> "[x](command:help)" 3\n"[x](command:help)" -> t 4\n`,
      );
      await panel.press('Previous step', 'Edges');
      assert.ok((await panel.caption()).includes(name));
      assert.equal(await panel.frame.locator('img, a').count(), 0);
      const exported = async (button: string, file: string) => {
        await panel.save(button);
        return readFileSync(await bench().saveAs(file));
      };
      const svg = String(await exported('Export SVG', 'step.svg'));
      const parsed = await panel.frame.evaluate(
        (text) =>
          [...new DOMParser().parseFromString(text, 'image/svg+xml').querySelectorAll('text, img, parsererror')].map(
            (element) => element.textContent,
          ),
        svg,
      );
      assert.ok(parsed.includes('<img src=x') && parsed.includes('◆ 2/2'));
      assert.equal(String((await exported('Export PNG', 'step.png')).subarray(1, 4)), 'PNG');
      assert.match(
        String(await exported('Export worked solution', 'run.md')),
        /### Step 1\n\nA shortest residual path is s → \\<img/,
      );

      await bench().goTo(3, 4);
      await bench().command('Show or Focus Hover');
      const hover = bench().page.locator('.monaco-hover', { hasText: '[x](command:help)' });
      await hover.waitFor();
      assert.equal(await hover.locator('.rendered-markdown a').count(), 0);
    });

    // A reload takes as long as starting the editor, so one serves both panels.
    it('survives being hidden and a reload of the window, also with state that version 0.1.0 saved', async () => {
      let panel = await bench().solve('kept.flow', adversary);
      await panel.seek(77);
      await panel.press('Residual');
      const isRestored = async () => {
        panel = await bench().panel();
        assert.deepEqual(
          [await panel.place(), await panel.button('Residual').getAttribute('aria-pressed')],
          ['Step 77 of 2000', 'true'],
        );
      };
      await bench().open('six-nodes.flow');
      await until(() => panel.frame.isDetached());
      await bench().page.getByRole('tab', { name: 'Flow: kept.flow' }).click();
      await isRestored();

      await bench().command('View: Focus First Editor Group');
      await bench().open('four-nodes.flow');
      await bench().command('Max Flow: Solve');
      await until(() => panel.frame.isDetached());
      const { frame } = await bench().panel();
      const uri = pathToFileURL(bench().path('four-nodes.flow')).href;
      panel = await bench().reloadWithState(frame, {
        ...releasedState,
        subject: { ...releasedState.subject, uri },
      });
      assert.deepEqual([await panel.value(), await panel.button('Both').getAttribute('aria-pressed')], ['1', 'true']);
      const { zoom, pan } = releasedState.viewport;
      assert.deepEqual(
        await panel.cy((cy) => cy.nodes().map((node) => Object.values(node.renderedPosition()).map(Math.round))),
        releasedState.placed.positions.map(({ x, y }) => [x * zoom + pan.x, y * zoom + pan.y].map(Math.round)),
      );
      await panel.press('Practice');
      assert.deepEqual(
        [await panel.place(), await panel.frame.getByRole('combobox', { name: 'Algorithm' }).inputValue()],
        ['After 2000 steps', 'worst-case'],
      );
      await bench().page.getByRole('tab', { name: 'Flow: kept.flow' }).click();
      await until(() => panel.frame.isDetached());
      await isRestored();
    });

    it('keeps two panels apart', async () => {
      await bench().solve('four-nodes.flow');
      await bench().page.getByRole('tab', { name: 'Flow: four-nodes.flow' }).click();
      await bench().solve('six-nodes.flow');
      await becomes(async () => (await bench().panel()).value(), '23');
      await bench().page.getByRole('tab', { name: 'Flow: four-nodes.flow' }).click();
      await becomes(
        async () => [await (await bench().panel(0)).value(), await (await bench().panel(1)).value()].sort(),
        ['2000', '23'],
      );
    });

    it('follows the theme, and fits 450 pixels', async () => {
      const panel = await bench().solve('four-nodes.flow');
      const ink = () => panel.cy((cy) => cy.nodes()[0].style('color'));
      await bench().theme('Dark High Contrast', 'hc-black');
      await becomes(ink, 'rgb(255,255,255)');
      await bench().theme('Light Modern', 'vs');
      await becomes(ink, 'rgb(59,59,59)');
      await panel.press('Bottlenecks');
      await panel.frame.getByText('No single upgrade helps').waitFor();
      const { width, overflow } = await panel.frame.evaluate(() => ({
        width: innerWidth,
        overflow: document.body.scrollWidth - innerWidth,
      }));
      assert.ok(width <= 470 && overflow <= 0, `${width} wide, ${overflow} over`);
    });
  });

  it('at size: analyses the top of the table first, and the rest when asked', async () => {
    const text = [...FAMILIES.matching(2500, 1).dimacs()].join('');
    const panel = await bench().solve('pairs.max', text, 'Max Flow: Analyze Bottlenecks');
    const note = panel.frame.getByText(/These are the best upgrades and the worst losses: \d\d rows of 2[45]\d\d/);
    await note.waitFor();
    const first = await until(async () => (await panel.rows())[0]);
    await panel.press('Work out the rest');
    await note.waitFor({ state: 'detached' });
    await becomes(async () => (await panel.rows())[0], first);
  });

  it('bottlenecks: a row lights its edge and reveals its line, and so does a route', async () => {
    const panel = await bench().solve('six-nodes.flow', undefined, 'Max Flow: Analyze Bottlenecks');
    await becomes(async () => (await panel.rows())[0], ['v4 → t', '4', '4', '2', '4', 'every']);
    await panel.press('Loss');
    await panel.frame.getByRole('row', { name: /^v3 → t / }).click();
    assert.equal((await panel.rows())[0][0], 'v3 → t');
    const lit = async () => (await panel.edges()).filter(({ isLit }) => isLit).map(({ from, to }) => `${from} ${to}`);
    assert.deepEqual(await lit(), ['v3 t']);
    await becomes(async () => (await bench().lines())[(await bench().cursorLine()) - 1], /^v3 -> t 20/);
    await panel.press('Routes');
    await panel.keys('Tab', 'Tab', 'Tab', 'ArrowDown');
    await becomes(async () => (await bench().lines())[(await bench().cursorLine()) - 1], /^s -> v1 16/);
    // The extension answers in order, so any echo of that reveal has reached the page once this dialog is up.
    await panel.press('Export CSV');
    await bench().saveAs('bottlenecks.csv');
    assert.deepEqual(await lit(), ['s v1', 'v1 v3', 'v3 t']);
  });

  describe('in a larger window', () => {
    before(() => bench().page.setViewportSize({ width: 1500, height: 900 }));
    after(async () => {
      await bench().page.setViewportSize(WINDOW);
      await bench().command('View: Show Explorer');
    });

    it('stacks two views in a tall panel, and takes the whole window on request', async () => {
      const panel = await bench().solve('valley-water.flow');
      assert.match(await panel.text('#demands'), /^Ferry, Holt, Ivel, Kirk, Lynn and Marsh share a shortfall of 115/);
      await becomes(
        async () => (await bench().lines()).find((line) => line.startsWith('node Ashby')),
        'node Ashby 60 gets 60 · met',
      );
      await panel.press('Both');
      const lefts = () =>
        panel.frame.locator('.surface').evaluateAll((all) => all.map((one) => one.getBoundingClientRect().left));
      assert.equal(new Set(await lefts()).size, 1);
      await panel.press('Whole window');
      await becomes(
        async () => [await panel.frame.evaluate(() => innerWidth > 1400), new Set(await lefts()).size],
        [true, 2],
      );
      await panel.press('Whole window');
      await becomes(() => panel.frame.evaluate(() => innerWidth < 800), true);
    });
  });
});
