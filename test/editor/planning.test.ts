import assert from 'node:assert/strict';
import { lines } from '../support';
import { becomes } from '../until';
import { session } from './session';

describe('a planner’s questions', () => {
  const bench = session();

  it('takes the offer to send less, marks the amount on the chart, and shows prices', async () => {
    const text = lines('source s; sink t; s -> m 10 cost 2; m -> t 4 cost -5; m -> t 9 cost -1; ');
    const panel = await bench().solve('shop.flow', text);
    await panel.press('Send the best amount');
    await becomes(panel.value, '4');
    assert.equal((await bench().lines())[2], 'send any');
    await panel.press('Steps');
    await panel.frame.getByRole('img', { name: /the chosen amount is 4, at a cost of .12/ }).waitFor();
    await panel.press('Bottlenecks');
    await becomes(async () => (await panel.rows())[0], ['s → m', '4', '10', '2', '0']);
    assert.equal(await panel.value(), '4');
  });

  it('writes the rule for sharing into the text', async () => {
    const panel = await bench().solve(
      'towns.flow',
      lines('sink a, b; node a 6; node b 2; s -> m 6; m -> a 9; m -> b 9; '),
    );
    await panel.press('Demands', 'Proportional');
    await becomes(async () => (await panel.rows()).map((row) => row[3]), ['4.5', '1.5']);
    assert.equal((await bench().lines())[1], 'share proportional');
  });
});
