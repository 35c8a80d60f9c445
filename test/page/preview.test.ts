import assert from 'node:assert/strict';
import { becomes } from '../until';
import type { PanelPage } from './panel-page';
import { session } from './session';

const NARROW = { width: 420, height: 700 };
const SEASONS = 'one,two,summer,winter\nWell,Pump,7,9\nPump,Town,5,8\nWell,Town,1,2\n';

function focused({ frame }: PanelPage) {
  return frame.evaluate(() => document.activeElement!.ariaLabel ?? document.activeElement!.textContent);
}

/** Presses Tab until the control with this name has the focus. */
async function tabTo(panel: PanelPage, name: string, key = 'Tab') {
  for (let presses = 0; presses < 30 && (await focused(panel)) !== name; presses++)
    await panel.frame.page().keyboard.press(key);
  assert.equal(await focused(panel), name);
}

describe('the preview in the page', () => {
  const browser = session();

  it('takes a table to its answer by keyboard alone', async () => {
    const panel = await browser.solve('seasons.csv', SEASONS, NARROW);
    const { keyboard } = panel.frame.page();
    await tabTo(panel, 'Role of winter');
    await keyboard.type('Cap');
    await becomes(panel.value, '–');
    assert.equal(await focused(panel), 'Role of winter');
    await tabTo(panel, 'Well');
    for (const key of ['ArrowDown', 'ArrowRight']) await keyboard.press(key);
    assert.equal(await focused(panel), 'Town');
    // The likely source comes first in its list.
    await tabTo(panel, 'Choose a source');
    for (const key of ['ArrowDown', 'Enter']) await keyboard.press(key);
    await tabTo(panel, 'Choose a sink');
    await keyboard.type('ow\n');
    await becomes(panel.value, '10');
    await tabTo(panel, 'Done', 'Shift+Tab');
    await keyboard.press('Enter');
    await becomes(() => focused(panel), 'Change');
    await keyboard.press('Enter');
    await panel.preview.and(panel.frame.locator(':focus')).waitFor();
  });

  it('keeps a wide table inside a narrow pane, and its text as text', async () => {
    const [heading, name] = ['<b>A long heading in bold</b>', '<img src=x>'];
    const text = `from,to,capacity,${heading},b,c,d,e\ns,${name},4,1,2,3,4,5\n${name},t,3,1,2,3,4,5\n`;
    const panel = await browser.solve('wide.csv', text, NARROW);
    await panel.press('Change', 'More options');
    await panel.choose(`Role of ${heading}`, 'Cost');
    await becomes(() => panel.text('#cost'), '6');
    assert.deepEqual(await panel.fields('to'), [name, 't']);
    assert.equal(await panel.frame.locator('img, .preview b').count(), 0);
    const overflow = await panel.frame.evaluate(() =>
      ['html', '.preview > .scrolls'].map((selector) => {
        const { scrollWidth, clientWidth } = document.querySelector(selector)!;
        return scrollWidth - clientWidth;
      }),
    );
    assert.deepEqual(overflow, [0, 0]);
  });

  it('writes each role once across the fields of a tableau that have it', async () => {
    const panel = await browser.solve('plan.csv', ',X,Y,Supply\nA,4,6,30\nB,5,3,20\nDemand,25,25\n');
    await panel.press('Change');
    const labels = await panel.preview
      .locator('.labels th:not(:empty)')
      .evaluateAll((cells) => cells.map((cell) => `${cell.textContent} ${cell.getAttribute('colspan')}`));
    assert.deepEqual(labels, ['To 2', 'From 1', 'Cost 2', 'Supply 1', 'Demand 2']);
  });

  it('makes rows two-way from the drop-down of their column', async () => {
    const panel = await browser.solve('pipes.csv', 'from,to,capacity,kind\ns,a,4,1\nt,a,3,2\n');
    await panel.press('Change');
    await panel.choose('Role of kind', 'Two-way if 2');
    await becomes(panel.value, '3');
    await panel.choose('Role of kind', 'Not used');
    await becomes(panel.value, '0');
  });

  it('shows the weakest cut of a table without terminals only once the preview is closed', async () => {
    const panel = await browser.solve('ring.csv', 'from,to,capacity\na,b,4\nb,c,2\nc,a,3\n');
    assert.equal(await panel.value(), '–');
    await panel.press('Show the weakest cut');
    assert.equal(await panel.value(), '2');
    await panel.press('Change');
    await panel.chooseTerminal('source', 'a');
    await panel.chooseTerminal('sink', 'b');
    await becomes(panel.value, '4');
    await panel.press('Done');
    assert.deepEqual(await panel.rows(), []);
  });
});
