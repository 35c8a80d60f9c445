import assert from 'node:assert/strict';
import { FOUR_NODES } from '../support';
import { becomes } from '../until';
import { session } from './session';

// These also run in the newest VS Code.
describe('the main job', () => {
  const bench = session();

  it('hovers a bad capacity, leads to the error, and solves once it is mended', async () => {
    await bench().open('bad.flow', FOUR_NODES.replace('C 1\n', 'C -5\n'));
    await bench().editor.locator('.squiggly-error').waitFor({ state: 'attached' });
    await bench().editor.getByText('-5', { exact: true }).hover();
    const hover = bench().page.locator('.monaco-hover', {
      hasText: /reverse the edge: C -> B 5.*A capacity is a number/s,
    });
    await hover.getByText(/^Quick Fix/).waitFor();
    assert.equal((await hover.textContent())!.match(/is negative/g)!.length, 1);
    await bench().command('Max Flow: Solve');
    await bench().notification('bad.flow, line 5').getByRole('button', { name: 'Go to Error' }).click();
    await becomes(() => bench().cursorLine(), 5);
    await bench().page.keyboard.insertText('1');
    await bench().page.locator('.editor-actions').getByRole('button', { name: /Solve/ }).click();
    assert.equal(await (await bench().panel()).value(), '2000');
    await becomes(async () => (await bench().lines())[2], 'A -> B 1000 flow 1000 · cut');
    await bench().editor.getByText('Maximum flow 2000').waitFor();
  });

  it('steps through a run, and follows an edit', async () => {
    const panel = await bench().solve('adversary.flow', `${FOUR_NODES}algorithm worst-case\n`);
    await panel.press('First step', 'Next step', 'Next step');
    assert.match(await panel.caption(), /pushes flow back from C to B/);
    assert.deepEqual(await panel.labels(), ['1/1000', '1/1000', '↩◆ 0/1', '1/1000', '1/1000']);
    await panel.press('Last step');
    await bench().retype(3, 4, '7');
    await becomes(panel.value, '1007');
  });

  it('has a page with no broken picture, and links that lead to the manual', async () => {
    await bench().command('View: Show Extensions');
    await bench().page.locator('.extension-list-item', { hasText: 'Max Flow' }).first().click();
    const page = bench().page.frameLocator('iframe.webview').frameLocator('#active-frame');
    await page.getByRole('link', { name: 'Limits', exact: true }).first().click();
    const heading = page.getByRole('heading', { name: 'Limits', exact: true });
    await becomes(() => heading.evaluate((element) => Math.abs(element.getBoundingClientRect().top) < 100), true);
    assert.equal(await page.locator('img').count(), 0);
    await bench().command('View: Show Explorer');
  });
});
