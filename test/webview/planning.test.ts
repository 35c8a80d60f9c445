import assert from 'node:assert/strict';
import { amountText } from '../../src/network/amount-text';
import { partSentences } from '../../src/presentation/sentences/annotations';
import { tooltipLines } from '../../src/presentation/sentences/tooltips';
import { solveForPanel } from '../../src/tasks/panel';
import { shownAnalysisPage } from '../../src/webview/state/selectors';
import { lines, names } from '../support';
import { Page, previewMessage, showMessage } from './page';

const TOWNS = lines('sink a, b, c; node a 6; node b 2; node c 1; s -> m 6; m -> a 9; m -> b 9; s -> c 5; ');

describe('the Demands section', () => {
  const marked = ({ frame, state }: Page) =>
    [frame.short!, frame.met!].map((nodes) => names(state.run.view.network, [...nodes]).join(' '));
  const rows = ({ state }: Page) =>
    state.run.view.demands!.rows.map(({ name, range, amount }) =>
      [name, ...[range!.least, amount, range!.most].map(amountText)].join(' '),
    );

  it('marks every sink that could go short, until a rule says who does', async () => {
    const page = await Page.open(TOWNS);
    assert.deepEqual(marked(page), ['a b', 'c']);
    await page.edit(`${TOWNS}share equal`);
    assert.deepEqual(
      [marked(page), rows(page)],
      [
        ['a', 'b c'],
        ['a 4 4 6', 'b 0 2 2', 'c 1 1 1'],
      ],
    );
  });

  it('writes the rule into .flow text, and keeps the section open', async () => {
    const page = (await Page.open(TOWNS)).dispatch('toggleSection', 'demands');
    assert.deepEqual(page.dispatch('setShare', 'proportional').dispatch('setShare', undefined).takeMessages(), [
      { type: 'edit', change: { kind: 'setting', keyword: 'share', text: 'proportional' } },
      { type: 'edit', change: { kind: 'setting', keyword: 'share', text: undefined } },
    ]);
    await page.edit(`${TOWNS}share proportional`);
    assert.deepEqual([page.state.saved.tab, rows(page)[0]], ['demands', 'a 4 4.5 6']);
  });

  it('makes the rule a reading choice of any other file', async () => {
    const page = new Page().dispatch('receive', { ...(await showMessage(TOWNS, 'first')), isEditable: false });
    page.dispatch('receive', await previewMessage('from,to,capacity\ns,t,1\n', { undirected: true })).takeMessages();
    assert.deepEqual(page.dispatch('setShare', 'equal').takeMessages(), [
      { type: 'choose', choices: { undirected: true, share: 'equal' }, revision: 1 },
    ]);
  });

  it('has no demand among the upgrades', async () => {
    const { advice, impacts } = (await Page.open(TOWNS, { withAnalysis: true })).state.run.view.analysis!;
    assert.equal(advice, 'Best upgrade: widening s → m raises the maximum by up to 2.');
    assert.deepEqual(
      impacts.filter(({ name }) => name.includes('demand')),
      [],
    );
  });
});

describe('the amount to send', () => {
  const SHOP = lines('s -> m 10 cost 2; m -> t 4 cost -5; m -> t 9 cost -1; ');

  it('is offered when less is cheaper, and then comes with the cost of sending more', async () => {
    const page = await Page.open(SHOP);
    assert.match(page.state.run.view.cheaper!, /^Sending less would be cheaper/);
    assert.deepEqual(page.dispatch('sendAnyAmount').takeMessages(), [{ type: 'edit', change: { kind: 'send-any' } }]);
    await page.edit(`${SHOP}send any`);
    const { cheaper, costCurve } = page.state.run.view;
    assert.equal(cheaper, undefined);
    assert.deepEqual(
      costCurve!.map(({ value, cost }) => [value, cost].map(amountText).join(' ')),
      ['4 -12', '10 -6'],
    );
  });
});

describe('the prices', () => {
  const ROADS = lines('source a, b; node a 2; node t 9; a -> t 5 cost 1; b -> t 5 cost 4; send 3; ');

  it('are asked for by the Bottlenecks section, which keeps the picture on the flow that is sent', async () => {
    const before = (await Page.open(ROADS)).dispatch('toggleSection', 'bottlenecks');
    assert.ok(before.takeMessages().some(({ type }) => type === 'analyze'));
    const page = await Page.open(ROADS, { withAnalysis: true });
    const { value, prices, notices } = page.state.run.view;
    assert.deepEqual([amountText(value!), shownAnalysisPage(page.state), notices], ['3', 'prices', []]);
    assert.deepEqual(
      prices!.rows.map(({ name, saving }) => `${name} ${amountText(saving)}`),
      ['the supply of a 3', 'a → t 0', 'b → t 0'],
    );
    assert.equal(shownAnalysisPage(page.dispatch('setAnalysisPage', 'routes').state), 'routes');
  });

  it('are in the hovers', async () => {
    const { result } = await solveForPanel({ name: 'a.flow', content: ROADS }, { withAnalysis: true });
    const hover = (kind: 'edge' | 'node') => partSentences(result!.annotations!, { kind, id: 0 }).join(' ');
    assert.match(hover('edge'), /^Flow 2, .* widening it alone saves nothing\./);
    assert.match(hover('node'), /each unit added to it saves 3\./);
    const { state, frame } = await Page.open(ROADS, { withAnalysis: true });
    assert.match(tooltipLines(state.run.view.network, frame, { kind: 'node', id: 0 }).at(-1)!, /saves 3\./);
  });
});
