import assert from 'node:assert/strict';
import type { Choices } from '../../src/protocol/panel-state';
import { changed, PLAIN_SETTINGS, plainChange, plainValue } from '../../src/tasks/choices';
import { isPreviewOpen } from '../../src/webview/state/selectors';
import { initialState, type AnyState } from '../../src/webview/state/state';
import { update, type Action } from '../../src/webview/state/update';
import { previewMessage } from './page';

const SEASONS = 'one,two,summer,winter\nWell,Pump,7,9\nPump,Town,5,5\n';
const CLEAN = 'from,to,capacity,cost\ns,a,4,2\na,t,3,1\n';

const after = (state: AnyState, ...actions: Action[]) => actions.reduce(update, state);
const showing = async (content: string, choices?: Choices, more?: object) =>
  after(initialState(), ['receive', await previewMessage(content, choices, more)]);

/** The choices that the last action sends. */
function chosen(state: AnyState, ...actions: Action[]) {
  const [sent] = after(state, ...actions).outbox;
  assert.equal(sent.type, 'choose');
  return sent.choices;
}

describe('the preview in the page’s state', () => {
  it('opens for a refused file before any result, and saves the file for a reload', async () => {
    const state = await showing(SEASONS);
    assert.deepEqual([isPreviewOpen(state), state.saved.subject?.uri], [true, 'file:///a.csv']);
    assert.equal(isPreviewOpen(await showing(CLEAN)), false);
  });

  it('opens once for each opening, and stays closed when that is sent again', async () => {
    const first = await previewMessage(CLEAN, {}, { opening: 'one' });
    const opened = after(initialState(), ['receive', first]);
    const closed = after(opened, ['closePreview']);
    assert.deepEqual(closed.outbox, [{ type: 'acceptReading' }]);
    const reloaded = after(initialState(closed.saved), ['receive', first]);
    const reopened = after(reloaded, ['receive', { ...first, opening: 'two' }]);
    assert.deepEqual([opened, closed, reloaded, reopened].map(isPreviewOpen), [true, false, false, true]);
  });

  it('builds a change on the last one, and drops the answer to an earlier one', async () => {
    const state = after(
      await showing(SEASONS),
      ['setColumnRole', 3, 'capacity'],
      ['receive', await previewMessage(SEASONS)],
    );
    assert.deepEqual(chosen(state, ['setColumnRole', 2, 'cost']), {
      columns: ['one', 'two'],
      capacity: 'winter',
      cost: 'summer',
    });
  });

  it('exchanges two roles, and sets a column aside and takes it back', async () => {
    const state = await showing(CLEAN, { cost: 'cost' });
    assert.deepEqual(chosen(state, ['setColumnRole', 0, 'to']).columns, ['to', 'from']);
    assert.deepEqual(chosen(state, ['setColumnRole', 3, 'capacity']), {
      columns: ['from', 'to'],
      capacity: 'cost',
      cost: 'capacity',
    });
    const aside = after(state, ['setColumnRole', 3, 'ignored']);
    assert.deepEqual(aside.reading?.request.options, {
      columns: ['from', 'to'],
      capacity: 'capacity',
      ignore: ['cost'],
    });
    assert.deepEqual(chosen(aside, ['setColumnRole', 3, 'lower']), {
      columns: ['from', 'to'],
      capacity: 'capacity',
      lower: 'cost',
    });
  });

  it('replaces the file’s own terminal, adds to chosen ones, and moves a node to the other side', async () => {
    const state = await showing(CLEAN);
    assert.deepEqual(chosen(state, ['addTerminal', 'source', 'a']), { sources: ['a'] });
    assert.deepEqual(chosen(state, ['addTerminal', 'source', 'a'], ['addTerminal', 'source', 's']), {
      sources: ['a', 's'],
    });
    const two = await showing(CLEAN, { sources: ['s', 'a'] });
    assert.deepEqual(chosen(two, ['addTerminal', 'sink', 'a']), { sources: ['s'], sinks: ['a'] });
  });

  it('keeps the chosen terminals when a table of nodes is added, and starts over on another sheet', async () => {
    const state = await showing(CLEAN, { sources: ['a'], cost: 'cost', decimal: 'point' });
    assert.deepEqual(chosen(state, ['addNodeTable', 'file:///n.csv']), {
      sources: ['a'],
      cost: 'cost',
      decimal: 'point',
      nodeTables: ['file:///n.csv'],
    });
    assert.deepEqual(chosen(state, ['readAs', { sheet: 'June' }]), { sheet: 'June', decimal: 'point' });
    assert.deepEqual(chosen(state, ['forgetChoices']), {});
  });

  it('tells equal fields of a row apart when it reveals one', async () =>
    assert.deepEqual(after(await showing(SEASONS), ['revealField', 1, 3]).outbox, [
      { type: 'revealField', line: 2, lineCount: 1, text: '5', skipped: 1 },
    ]));
});

describe('the preview’s plain controls', () => {
  const setting = (name: string) => PLAIN_SETTINGS.find((other) => other.name === name)!;

  it('come in their stated order', () => {
    const released = 'send share profit decimal encoding defaultCapacity unlimited noRoute firstNode'.split(' ');
    assert.deepEqual(
      PLAIN_SETTINGS.map(({ name }) => name).filter((name) => released.includes(name)),
      released,
    );
  });

  for (const [name, text, value] of [
    ['send', '2..4', '2..4'],
    ['noRoute', '999', ['999']],
    ['firstNode', '0', 0],
    ['profit', 'true', true],
    ['encoding', 'koi8-r', 'koi8-r'],
  ] as const) {
    it(`store ${name} with its own type, show it again, and clear it`, () => {
      const choices = changed({}, plainChange(setting(name), text));
      assert.deepEqual([choices, plainValue(choices, name)], [{ [name]: value }, text]);
      assert.deepEqual(changed(choices, plainChange(setting(name), '')), {});
    });
  }
});
