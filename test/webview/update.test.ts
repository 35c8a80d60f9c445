import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { PanelState } from '../../src/protocol/panel-state';
import { headline } from '../../src/webview/state/headline';
import { SECTIONS } from '../../src/webview/state/section-list';
import { currentFrame, currentViewport, nodePositions } from '../../src/webview/state/selectors';
import { initialState, type PageState } from '../../src/webview/state/state';
import { update, type Action } from '../../src/webview/state/update';
import releasedState from '../editor/state-0.1.0.json';
import { forAll, FOUR_NODES } from '../support';
import { Page, showMessage } from './page';

const ADVERSARY = `${FOUR_NODES}algorithm worst-case\n`;

describe('the page’s update function', () => {
  it('keeps an error that arrives before any result, until a result arrives', async () => {
    const stale = { type: 'stale', reason: 'Line 1 is wrong.', line: 0 } as const;
    const waiting = update(update(initialState(), ['receive', stale]), ['stepForward']);
    assert.deepEqual([waiting.run, waiting.stale], [undefined, stale]);
    const shown = update(waiting, ['receive', await showMessage(FOUR_NODES, 'first')]);
    assert.deepEqual([shown.stale, shown.outbox], [undefined, [{ type: 'practising', isOn: false }]]);
  });

  it('restores the step, the move, the mode and the picture from the saved state', async () => {
    const page = (await Page.open(ADVERSARY)).dispatch('seek', 77).dispatch('setShowsSearch', true);
    page.dispatch('setMode', 'both').press('ArrowRight', '+', 'ArrowDown', 'Shift+ArrowUp');
    const restored = await page.reload(ADVERSARY);
    assert.deepEqual(restored.frame, page.frame);
    assert.deepEqual([restored.position, restored.state.saved.mode], ['Step 77 of 2000', 'both']);
    for (const selector of [nodePositions, currentViewport])
      assert.equal(JSON.stringify(selector(restored.state)), JSON.stringify(selector(page.state)));
  });

  it('opens from the state that version 0.1.0 saved', async () => {
    const { state } = await new Page(releasedState as PanelState).edit(ADVERSARY);
    assert.deepEqual([headline(state).flow.text, state.saved.mode], ['1', 'both']);
    assert.deepEqual(
      [nodePositions(state), currentViewport(state)],
      [releasedState.placed.positions, releasedState.viewport],
    );
  });

  it('never changes an earlier state, whatever the user does', async () => {
    const messages = await Promise.all([FOUR_NODES, 'A -> B 2\nB -> D 1\n'].map((text) => showMessage(text, 'run')));
    const keys = [
      'ArrowRight',
      'ArrowLeft',
      'ArrowDown',
      'Shift+ArrowUp',
      'Enter',
      'End',
      ' ',
      '+',
      '0',
      'e',
      'n',
      'a',
      'F2',
      'Delete',
    ];
    const actions = [
      ...Object.keys(SECTIONS).map((name) => ['toggleSection', name]),
      ...messages.map((message) => ['receive', message]),
      ...[0, 1, 2].map((id) => ['clickPicture', { kind: 'node', id }]),
      ['setShowsSearch', true],
      ['answerPrompt', 'X'],
      ['runPracticeCommand', 'undo'],
      ['receive', { type: 'edited' }],
    ] as Action[];
    const snapshot = (state: PageState) =>
      JSON.stringify([
        state.saved,
        state.prompt,
        state.highlight,
        nodePositions(state),
        headline(state),
        currentFrame(state).sentence,
      ]);
    const inputs = fc.array(fc.constantFrom<string | Action>(...keys, ...actions), { minLength: 20, maxLength: 40 });
    forAll(inputs, 40, (sequence) => {
      const page = new Page().dispatch('receive', messages[0]);
      const history = sequence.map((input) => {
        const { state } = typeof input === 'string' ? page.press(input) : page.dispatch(...input);
        return [state, snapshot(state)] as const;
      });
      for (const [state, before] of history) assert.equal(snapshot(state), before);
    });
  });
});
