import assert from 'node:assert/strict';
import { lines } from '../support';
import { becomes } from '../until';
import { session } from './session';

const DIAMOND = 's -> a 5\ns -> b 4\na -> t 3\nb -> t 6\n';

describe('the mouse and the keyboard', () => {
  const bench = session();
  const text = () => bench().text();

  it('sends keys to the picture after a click on it, although the text had the focus', async () => {
    const panel = await bench().solve('keys.flow', DIAMOND);
    const clickFromText = async (part: string | number) => {
      await bench().goTo(5);
      await panel.click(part);
      await becomes(() => bench().cursorLine(), 2);
    };
    await panel.press('First step');
    await clickFromText('b');
    await panel.keys('Space');
    await becomes(panel.place, 'After 2 steps');
    assert.equal(await text(), DIAMOND);
    await clickFromText('b');
    await panel.keys('a');
    await panel.answer('To which node?', 'a');
    await becomes(() => panel.text('.prompt div'), 'Capacity');
    await panel.answer('Capacity', '1');
    await becomes(text, `${DIAMOND}b -> a 1\n`);
    await becomes(async () => (await panel.edges()).length, 5);
    await panel.click('a');
    await panel.keys('F2');
    await panel.answer('Name', 'c');
    await becomes(async () => (await panel.nodes())[1].label, 'c');
    await clickFromText('b');
    await panel.keys('Delete');
    await becomes(text, 's -> c 5\nc -> t 3\n');
    await panel.keys('ControlOrMeta+s');
    await becomes(() => bench().page.locator('.editor-group-container.active .tab.active').innerText(), /^Flow:/);
  });

  it('leaves the text alone when Select All follows a click in the panel at once', async () => {
    const panel = await bench().solve('all.flow', DIAMOND);
    for (const name of ['a', 'b', 't']) {
      await bench().goTo(5);
      await panel.frame.getByRole('combobox', { name: 'Find a node' }).click();
      await panel.keys('ControlOrMeta+a', 'x', 'ControlOrMeta+a', name, 'Enter');
      await becomes(() => panel.text('.facts strong'), name);
    }
    assert.equal(await text(), DIAMOND);
  });

  it('undoes and redoes in the panel for as long as the text can, with keys and with buttons', async () => {
    const panel = await bench().solve('history.flow', DIAMOND);
    const isAt = async (capacity: string, value: string) => {
      await becomes(text, DIAMOND.replace('5', capacity));
      await becomes(panel.value, value);
    };
    await bench().retype(1, 1, '2');
    await isAt('2', '6');
    for (const capacity of ['1', '0']) {
      await panel.click(0);
      await panel.keys('F2');
      await panel.answer('Capacity', capacity);
      await isAt(capacity, String(Number(capacity) + 4));
    }
    for (const [key, capacity, value] of [
      ['z', '1', '5'],
      ['z', '2', '6'],
      ['z', '5', '7'],
      ['Shift+z', '2', '6'],
      ['Shift+z', '1', '5'],
    ]) {
      await panel.keys(`ControlOrMeta+${key}`);
      await isAt(capacity, value);
    }
    await panel.keys('ControlOrMeta+z', 'ControlOrMeta+z');
    await isAt('5', '7');
    await panel.keys('ControlOrMeta+Shift+z', 'ControlOrMeta+Shift+z', 'ControlOrMeta+Shift+z');
    await isAt('0', '4');
    await bench().command('Undo');
    await isAt('1', '5');
    await panel.button('Undo').dblclick();
    await isAt('5', '7');
    await panel.press('Redo');
    await isAt('2', '6');
    await bench().retype(1, 1, '-');
    await panel.frame.getByRole('combobox', { name: 'Find a node' }).click();
    await panel.frame.getByRole('alert').locator('strong').click();
    await panel.keys('ControlOrMeta+z');
    await isAt('2', '6');
    await panel.keys('ControlOrMeta+z');
    await isAt('5', '7');
  });

  it('writes a statement once for a double click, and ends on the last of several quick choices', async () => {
    const shop = lines('sink a, b; node a 6; node b 2; s -> m 6 cost 2; m -> a 9 cost -5; m -> b 9; s -> b 1 cost 4; ');
    const panel = await bench().solve('twice.flow', shop);
    const { mouse } = bench().page;
    const centre = async (name: string) => {
      const { x, y, width, height } = (await panel.button(name).boundingBox())!;
      return [x + width / 2, y + height / 2] as const;
    };
    const link = await centre('Send the best amount');
    await Promise.all([mouse.click(...link), mouse.click(...link)]);
    await becomes(panel.value, '6');
    await panel.press('Demands');
    await panel.button('Equal').dblclick();
    await becomes(() => panel.button('Equal').getAttribute('aria-pressed'), 'true');
    assert.equal(await text(), shop.replace('\n', '\nshare equal\nsend any\n'));
    const choices = await Promise.all(['Proportional', 'Equal', 'Proportional', 'Any way'].map(centre));
    for (const choice of choices) await mouse.click(...choice);
    await becomes(text, shop.replace('\n', '\nsend any\n'));
  });

  it('takes a double click in Practice as one move, and keeps the accepted cut while its tab is hidden', async () => {
    let panel = await bench().solve('exercise.flow', 's -> a 2\na -> t 5\n', 'Max Flow: Practice');
    await panel.button('Hint').waitFor();
    for (const node of 'sat') {
      const { x, y } = await panel.pointOf(node);
      await bench().page.mouse.dblclick(x, y);
      assert.equal(await panel.text('.feedback'), '');
    }
    await panel.answer('Amount', '2');
    await panel.button('No path is left').dblclick();
    assert.match(await panel.text('.feedback'), /the flow is maximum/);
    await panel.button('Check the cut').dblclick();
    await bench().open('six-nodes.flow');
    await bench().tab('Flow: exercise.flow').click();
    panel = await bench().panel();
    assert.equal(await panel.caption(), 'You have a maximum flow, and the cut that proves it.');
  });

  it('leaves a name as it was typed when Enter is pressed, and offers snippets where a statement starts', async () => {
    await bench().open('typed.flow', 'Lyon -> East 1\n');
    await bench().goTo(2);
    const { keyboard } = bench().page;
    const suggestions = bench().page.locator('.suggest-widget.visible');
    for (const statement of ['sink E', 'source L']) {
      await keyboard.type(statement);
      await keyboard.press('Control+Space');
      await suggestions
        .getByText(statement === 'sink E' ? 'East' : 'Lyon')
        .first()
        .waitFor();
      await keyboard.press('Enter');
    }
    await becomes(text, 'Lyon -> East 1\nsink E\nsource L\n');
    await keyboard.type('edg');
    await keyboard.press('Control+Space');
    await suggestions.getByText('edge').first().waitFor();
    await keyboard.press('Tab');
    await becomes(async () => (await bench().lines())[3], 's -> t 10');
  });
});
