import assert from 'node:assert/strict';
import { FOUR_NODES } from '../support';
import { becomes } from '../until';
import { session } from './session';

describe('learning and working in the picture', () => {
  const bench = session();
  const statements = async () => (await bench().lines()).filter(Boolean);

  it('has the text follow the step, and checks the rules on a selection', async () => {
    const panel = await bench().solve('follows.flow', FOUR_NODES);
    const edges = async () => (await statements()).slice(2, 4);
    await panel.press('First step', 'Next step');
    await becomes(edges, ['A -> B 1000 flow 1000 · path · bottleneck', 'A -> C 1000 flow 0']);
    await panel.click('B');
    await becomes(() => panel.text('.facts'), /^BIn: 1000Out: 1000Conservation/);
    await panel.click(1);
    await becomes(() => panel.text('.facts'), /f\(A,C\) = 0 ≤ c\(A,C\) = 1000/);
    await panel.press('Last step');
    assert.match(await panel.text('.facts'), /f\(C,A\) = −f\(A,C\) = −1000/);
    await becomes(edges, ['A -> B 1000 flow 1000 · cut', 'A -> C 1000 flow 1000 · cut']);
  });

  it('draws the four-node example from an empty file', async () => {
    const panel = await bench().solve('drawn.flow', '');
    const { mouse } = bench().page;
    const box = (await panel.frame.locator('#flow-view').boundingBox())!;
    for (const [name, x, y] of [
      ['A', 0.12, 0.4],
      ['B', 0.5, 0.15],
      ['C', 0.5, 0.65],
      ['D', 0.88, 0.4],
    ] as const) {
      await mouse.dblclick(box.x + x * box.width, box.y + y * box.height);
      await panel.answer('Name', name);
    }
    const places = (await panel.nodes()).map(({ x, y }) => [x, y]);
    for (const [count, line] of FOUR_NODES.split('\n').slice(2, 7).entries()) {
      const [tail, , head, capacity] = line.split(' ');
      const [from, to] = [await panel.pointOf(tail), await panel.pointOf(head)];
      await mouse.move(from.x, from.y);
      await mouse.down();
      await mouse.move(to.x, to.y, { steps: 6 });
      await mouse.up();
      await panel.answer('Capacity', capacity);
      await becomes(async () => (await panel.edges()).length, count + 1);
    }
    await panel.click('A');
    await panel.press('Source');
    await becomes(panel.caption, /no sink yet/);
    await panel.click('D');
    await panel.press('Sink');
    await becomes(panel.value, '2000');
    assert.equal(`${(await statements()).join('\n').replace(/ flow.*/g, '')}\n`, FOUR_NODES);
    assert.deepEqual(
      (await panel.nodes()).map(({ x, y }) => [x, y]),
      places,
    );
  });

  it('tries a wider pipe from the keyboard, says what that gains, and undoes it', async () => {
    const panel = await bench().solve('what-if.flow', 'let M = 3\ns -> a M # narrow\na -> t 10\n');
    await panel.clickBackground();
    await panel.keys('ArrowDown', 'e', 'F2');
    assert.equal(await panel.frame.getByLabel('Capacity', { exact: true }).inputValue(), 'M');
    await panel.answer('Capacity', '-2');
    await becomes(() => panel.text('.prompt .wrong'), /negative/);
    await panel.answer('Capacity', '2 * M');
    await becomes(async () => [await panel.value(), await panel.text('#value + span')], ['6', 'up 3 from 3']);
    await becomes(async () => (await statements())[1], /^s -> a \(2 \* M\).*# narrow$/);
    await panel.keys('ControlOrMeta+z');
    await becomes(panel.value, '3');
    await panel.keys('ArrowDown', 'F2');
    await panel.answer('Name', 'Pump');
    await becomes(async () => (await panel.nodes())[1].label, 'Pump');
    await panel.keys('ArrowUp', 'a');
    await panel.answer('To which node?', 't');
    await panel.answer('Capacity', '4');
    await becomes(panel.value, '7');
    await panel.keys('ArrowDown', 'Delete');
    await becomes(panel.value, '4');
  });
});
