import assert from 'node:assert/strict';
import { FOUR_NODES, SIX_NODES } from '../support';
import { becomes } from '../until';
import { session } from './session';

describe('stepping through a run', () => {
  const { solve } = session();
  const adversary = `${FOUR_NODES}algorithm worst-case\n`;

  it('opens on the result, with the cut and the saturated edges marked', async () => {
    const panel = await solve('four-nodes.flow');
    assert.equal(await panel.value(), '2000');
    assert.deepEqual(await panel.labels(), ['✂ 1000/1000', '✂ 1000/1000', '0/1', '1000/1000', '1000/1000']);
    const [edges, [a, d, ...inner]] = [
      await panel.edges(),
      (await panel.nodes()).sort((p, q) => 'ADBC'.indexOf(p.label) - 'ADBC'.indexOf(q.label)),
    ];
    assert.ok(edges[3].width > 2 * edges[2].width && inner.every(({ x }) => a.x < x && x < d.x));
  });

  it('steps with buttons, slider and keys, and shows the arithmetic', async () => {
    const panel = await solve('adversary.flow', adversary);
    await panel.press('First step', 'Next step', 'Next step');
    assert.ok(
      (await panel.caption()).endsWith('min(c_f(A,C), c_f(C,B), c_f(B,D)) = min(1000 − 0, 0 − (−1), 1000 − 0) = 1'),
    );
    assert.deepEqual(await panel.labels(), ['1/1000', '1/1000', '↩◆ 0/1', '1/1000', '1/1000']);
    assert.match(
      (await panel.frame.locator('#caption[aria-live=polite]').textContent())!,
      /^Step 2 of 2000\. The adversary/,
    );
    await panel.seek(1501);
    assert.deepEqual([await panel.value(), (await panel.labels())[0]], ['1501', '751/1000']);
    for (const [key, place] of [
      ['ArrowLeft', 'Step 1500 of 2000'],
      ['Home', 'Start'],
      ['ArrowRight', 'Step 1 of 2000'],
      ['End', 'After 2000 steps'],
    ]) {
      await panel.frame.page().keyboard.press(key);
      assert.equal(await panel.place(), place);
    }
    await panel.press('Previous step');
    assert.equal(await panel.place(), 'Step 2000 of 2000');
  });

  it('plays to the result, and then offers Play again', async () => {
    const panel = await solve('four-nodes.flow');
    await panel.seek(0);
    await panel.press('Play');
    await becomes(panel.place, 'After 2 steps');
    await panel.button('Play').waitFor();
  });

  it('shows numbers that conserve flow at every step of a run that pushes back', async () => {
    const panel = await solve('six-nodes.flow', `${SIX_NODES}algorithm worst-case\n`);
    await panel.press('First step', 'Next step');
    assert.match(await panel.caption(), /adversary/);
    let pushedBack = 0;
    for (; (await panel.place()).startsWith('Step'); await panel.press('Next step')) {
      const balance: Record<string, number> = {};
      for (const { from, to, label } of await panel.edges()) {
        const [flow, capacity] = label.match(/\d+/g)!.map(Number);
        assert.ok(flow <= capacity);
        balance[from] = (balance[from] ?? 0) - flow;
        balance[to] = (balance[to] ?? 0) + flow;
        if (label.includes('↩')) pushedBack++;
      }
      const value = Number(await panel.value());
      assert.deepEqual(balance, { s: -value, v1: 0, v2: 0, v3: 0, v4: 0, t: value });
    }
    assert.ok(pushedBack > 0);
  });

  it('draws the residual network at the same positions, with back edges dashed and the cut at the end', async () => {
    const panel = await solve('line.flow', 's -> a 5\na -> t 3\n');
    await panel.press('Both');
    assert.deepEqual(
      (await panel.edges('residual')).map(({ from, to, label, line }) => `${from}${to} ${label} ${line}`),
      ['sa 2 solid', 'as 3 dashed', 'ta 3 dashed'],
    );
    const nodes = await panel.nodes('residual');
    assert.deepEqual(nodes, await panel.nodes());
    await panel.press('First step');
    assert.deepEqual(
      (await panel.nodes('residual')).map(({ border }, i) => border < nodes[i].border),
      [true, true, false],
    );
  });

  it('lists 100,000 steps, charts them, and marks the pseudocode', async () => {
    const panel = await solve('long.flow', adversary.replaceAll('1000', '1e6'));
    assert.match(await panel.caption(), /Stopped at the step limit.*the maximum is 2000000/);
    await panel.press('Steps');
    await panel.seek(99_998);
    const rows = await panel.rows();
    assert.ok(rows.length < 40 && rows.some(([step, what]) => step === '99998' && what!.startsWith('A → C → B → D')));
    await panel.frame.getByRole('img', { name: /reaches 100000 .* the maximum is 2000000/ }).waitFor();
    await panel.press('Pseudocode');
    assert.match(await panel.text('[aria-current=step]'), /narrowest edge/);
    await panel.press('First step');
    assert.match(await panel.text('[aria-current=step]'), /starting flow/);
  });

  for (const [algorithm, expected] of [
    ['capacity-scaling', /Δ = 512/],
    ['dinic', /Phase 1[^]*level 1/],
    ['push-relabel', /h 0 {2}e 1000/],
  ] as const) {
    it(`shows what is special to ${algorithm}`, async () => {
      const panel = await solve('special.flow', `${FOUR_NODES}algorithm ${algorithm}\n`);
      await panel.press('First step', 'Next step');
      assert.match(`${await panel.caption()} ${(await panel.nodes())[1].label}`, expected);
    });
  }

  it('shows a search move by move, a line at a time, and the last one ends in the cut', async () => {
    const panel = await solve('four-nodes.flow');
    const toggle = panel.frame.getByRole('switch', { name: 'Show the search' });
    assert.equal(await toggle.count(), 0);
    await panel.press('Pseudocode');
    await toggle.check();
    const lit = () => panel.frame.locator('[aria-current=step]').allTextContents();
    const seen: string[] = [];
    for (; (await panel.place()) === 'Step 1 of 2'; await panel.press('Next step')) {
      assert.equal((await lit()).length, 1);
      seen.push(`${await panel.value()} ${await panel.caption()} ${await panel.labels()}`);
    }
    assert.match(seen[3], /^0 .*That reaches C, which joins the queue\.Queue, oldest first: B, C/);
    assert.match(seen[5], /C is already reached.*✕ 0\/1,/);
    assert.match(seen.at(-1)!, /^1000 .*Pushing 1000 along A → B → D/);
    await panel.press('Last step', 'Previous step');
    assert.match(await panel.caption(), /Last search.*got to \{A\}/);
    assert.deepEqual((await panel.labels()).slice(0, 2), ['✕ 1000/1000', '✕ 1000/1000']);
    await panel.press('Next step');
    assert.deepEqual((await panel.labels()).slice(0, 2), ['✂ 1000/1000', '✂ 1000/1000']);
  });

  it('moves flow along the path, backward where it is pushed back, unless motion is to be reduced', async () => {
    const panel = await solve('moving.flow', `${FOUR_NODES}algorithm worst-case\n`);
    await panel.press('First step', 'Next step');
    const step = () =>
      panel.frame.evaluate<string[]>(
        `(document.querySelector('[aria-label="Next step"]').click(), [...document.querySelectorAll('.motion path')].map((drop) => drop.getAttribute('d')))`,
      );
    const [, back] = await step();
    const [, startY, , , , , , endY] = back.match(/-?[\d.]+(e-?\d+)?/g)!.map(Number);
    const [, b, c] = await panel.nodes();
    assert.equal(Math.sign(endY - startY), Math.sign(b.y - c.y));
    await panel.frame.page().emulateMedia({ reducedMotion: 'reduce' });
    await becomes(step, []);
  });

  it('shows costs, negated on back edges, with each step’s arithmetic and a chart', async () => {
    const panel = await solve(
      'priced.flow',
      's -> a 1 cost 1\ns -> b 1 cost 4\na -> b 1 cost 1\na -> t 1 cost 4\nb -> t 1 cost 1\n',
    );
    assert.deepEqual([await panel.value(), await panel.text('#cost')], ['2', '10']);
    await panel.press('Steps', 'Residual', 'First step', 'Next step');
    assert.ok((await panel.edges('residual')).some(({ from, to, label }) => `${from}${to} ${label}` === 'ba 1 @−1'));
    await panel.press('Next step');
    assert.match(await panel.caption(), /a unit costs 4 \+ \(−1\) \+ 4 = 7; cost = 3 \+ 1 × 7 = 10/);
    await panel.frame.getByRole('img', { name: /^Cost against amount/ }).waitFor();
  });
});
