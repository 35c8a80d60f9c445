import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { exportCaption, headline } from '../../src/webview/state/headline';
import { FOUR_NODES } from '../support';
import { Page } from './page';

const ADVERSARY = `${FOUR_NODES}algorithm worst-case\n`;

function figures(page: Page) {
  const { flow, note, cost } = headline(page.state);
  return [`${flow.label}: ${flow.text}`, note, cost && `${cost.label}: ${cost.text}`].filter(Boolean);
}

describe('the page’s player', () => {
  it('opens on the result, and steps with the keys without passing either end', async () => {
    const page = await Page.open(ADVERSARY);
    assert.equal(page.position, 'After 2000 steps');
    page.dispatch('seek', 1501);
    const keys = ['ArrowLeft', 'Home', 'ArrowLeft', 'ArrowRight', 'End', 'ArrowRight', 'ArrowLeft'];
    assert.deepEqual(
      keys.map((key) => page.press(key).position),
      [
        'Step 1500 of 2000',
        'Start',
        'Start',
        'Step 1 of 2000',
        'After 2000 steps',
        'After 2000 steps',
        'Step 2000 of 2000',
      ],
    );
  });

  it('plays from the start when it is at the result, and stops at the result', async () => {
    const page = (await Page.open(FOUR_NODES)).press(' ');
    const seen = [page.position];
    while (page.state.isPlaying) seen.push(page.dispatch('playNextFrame').position);
    assert.deepEqual(seen, ['Start', 'Step 1 of 2', 'Step 2 of 2', 'After 2 steps']);
  });

  it('pauses on Space, on a step by hand, and when the result goes out of date', async () => {
    const page = await Page.open(ADVERSARY);
    for (const interrupt of [
      () => page.press(' '),
      () => page.press('ArrowRight'),
      () => page.dispatch('receive', { type: 'stale', reason: 'Line 3 is wrong.' }),
    ]) {
      assert.equal(page.press(' ').state.isPlaying, true);
      assert.equal(interrupt().state.isPlaying, false);
    }
  });

  it('takes an edit during playback, and can then play the new run to its end', async () => {
    const page = (await Page.open(ADVERSARY)).press(' ').dispatch('playNextFrame');
    await page.edit(`${FOUR_NODES}algorithm dinic\n`);
    assert.deepEqual([page.position, page.state.isPlaying], ['Step 1 of 2', false]);
    assert.equal(page.press(' ').dispatch('playNextFrame').position, 'After 2 steps');
  });

  it('animates the flow only on a step forward', async () => {
    const page = await Page.open(ADVERSARY);
    const keys = ['Home', 'ArrowRight', 'ArrowRight', 'ArrowLeft'];
    assert.deepEqual(
      keys.map((key) => page.press(key).state.isAdvancing),
      [false, true, true, false],
    );
  });

  it('makes room for the nodes’ prices as soon as the search is shown', async () => {
    const page = await Page.open('s -> a 2 cost 1\na -> t 2 cost 1');
    assert.equal(page.state.builder?.options.hasNotes, false);
    assert.equal(page.dispatch('setShowsSearch', true).state.builder?.options.hasNotes, true);
  });

  it('goes through every move of every search, and back through the same frames', async () => {
    const page = (await Page.open(FOUR_NODES)).dispatch('setShowsSearch', true);
    const describeFrame = () => `${page.position}. ${page.frame.sentence}`;
    const forward = [describeFrame()];
    while (page.state.saved.step !== undefined) forward.push((page.press('ArrowRight'), describeFrame()));
    assert.match(forward[3], /^Step 1 of 2\. .*That reaches C/);
    assert.match(forward.at(-2)!, /^Last search\. .*\{A\}/);
    const backward = forward.slice(1).map(() => (page.press('ArrowLeft'), describeFrame()));
    assert.deepEqual(backward.toReversed(), forward.slice(0, -1));
  });

  it('keeps its step after an edit, within the new run, and returns to the result after a new solve', async () => {
    const page = (await Page.open(ADVERSARY)).dispatch('seek', 77);
    assert.equal((await page.edit(ADVERSARY.replaceAll('1000', '500'))).position, 'Step 77 of 1000');
    assert.equal((await page.edit(FOUR_NODES)).position, 'After 2 steps');
    assert.equal((await page.press('Home').solve(FOUR_NODES)).position, 'After 2 steps');
  });
});

describe('the page’s headline', () => {
  it('gives the maximum at the result, and the flow so far at a step', async () => {
    const page = await Page.open('s -> a 1 cost 1\ns -> t 1 cost 4\na -> t 1 cost 1\n');
    assert.deepEqual(figures(page), ['Maximum flow: 2', 'Least cost: 6']);
    assert.deepEqual(figures(page.dispatch('seek', 1)), ['Flow so far: 1', 'of 2', 'Cost so far: 2']);
    assert.equal(exportCaption(page.state)[0], 'Flow so far: 1. Cost so far: 2 (Step 1 of 2)');
  });

  it('says how an edit changed the maximum, but does not compare two solves', async () => {
    const page = await Page.open('s -> t 3\n');
    assert.deepEqual(figures(await page.edit('s -> t 6\n')), ['Maximum flow: 6', 'up 3 from 3']);
    assert.deepEqual(figures(await page.solve('s -> t 7\n')), ['Maximum flow: 7']);
  });

  it('names the results that are not a maximum flow', async () => {
    assert.deepEqual(figures(await Page.open('s -> a 1\na -> t 2..5\n')), ['Maximum flow: Infeasible']);
    assert.deepEqual(figures(await Page.open('s -> t inf\n')), ['Maximum flow: Unbounded']);
    assert.equal(figures(await Page.open('s -> t 5\nsend 3\n'))[0], 'Flow sent: 3');
    assert.deepEqual(figures(await Page.open(ADVERSARY, { maxSteps: 5 })), ['Stopped: flow so far: 5', 'of 2000']);
  });

  it('shows Zwick’s flow creeping toward 2 + √5', async () => {
    const page = await Page.open(readFileSync('examples/never-ends.flow', 'utf8'));
    assert.deepEqual(figures(page.dispatch('seek', 101)), ['Flow so far: ≈4.236067977', 'of 21']);
  });

  it('shows a root exactly at the result, and as a decimal at a step', async () => {
    const page = await Page.open('s -> t sqrt(2)\n');
    assert.deepEqual(figures(page), ['Maximum flow: √2', '≈1.414213562']);
    assert.equal(figures(page.dispatch('seek', 1))[0], 'Flow so far: ≈1.414213562');
  });
});
