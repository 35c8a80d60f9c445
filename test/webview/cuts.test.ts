import assert from 'node:assert/strict';
import { amountText } from '../../src/network/amount-text';
import { edgeName } from '../../src/network/naming';
import { cutPlaceText, steppedCuts, treeRows } from '../../src/presentation/cuts-view';
import { headline } from '../../src/webview/state/headline';
import { drawnNetwork, frameAnnotations, openSection } from '../../src/webview/state/selectors';
import { lines } from '../support';
import { Page } from './page';

const CHAINS = lines('s -> a 1; a -> t 1; s -> b 2; b -> c 2; c -> t 2');
const TRIANGLES = lines('a -- b 4; b -- c 5; c -- a 3; d -- e 6; e -- f 2; f -- d 4; a -- d 1; c -- f 2.5');

/** The edges that the picture marks as cut. */
const scissors = (page: Page) =>
  Array.from(page.frame.cut?.edges ?? [], (edge) => edgeName(drawnNetwork(page.state), edge));
const figure = (page: Page) => `${headline(page.state).flow.label} ${headline(page.state).flow.text}`;
const repeated = (count: number, line: (i: number) => string) =>
  lines(Array.from({ length: count }, (_, i) => line(i)).join('; '));

describe('the Cut section', () => {
  it('steps through the minimum cuts while the picture, the table and the text follow', async () => {
    const page = (await Page.open(CHAINS)).dispatch('toggleSection', 'cut').dispatch('seek', 1).dispatch('showCut', 1);
    assert.equal(cutPlaceText(page.state.run.view, 1), '2 of 6');
    assert.deepEqual(page.state.chosenCut?.rows.map(({ name }) => name).sort(), scissors(page).sort());
    const seen = [0, 1, 2, 3, 4, 5].map((index) => scissors(page.dispatch('showCut', index)).join());
    assert.equal(new Set(seen).size, 6);
    assert.equal(page.dispatch('showCut', -1).state.chosenCut?.index, 5);
    assert.deepEqual([...frameAnnotations(page.state)!.inCut], [0, 1, 0, 0, 1]);
    assert.deepEqual(scissors(page.dispatch('toggleSection', 'cut')), ['s → a', 's → b']);
  });

  it('forgets the chosen cut when the file is edited', async () => {
    const page = (await Page.open(CHAINS)).dispatch('toggleSection', 'cut').dispatch('showCut', 5);
    assert.deepEqual(scissors(await page.edit('s -> t 1')), ['s → t']);
  });

  it('offers the cut with the fewest edges even when the list stops short of it', async () => {
    const page = await Page.open(repeated(12, (i) => `s -> m${i} 1; s -> m${i} 1; m${i} -> t 2`));
    const { view } = page.state.run;
    assert.deepEqual([cutPlaceText(view, 100), steppedCuts(view)[100].edges.length], ['101 of 101+', 12]);
  });

  it('lists the cuts of a large network on request, and draws a close-up of each', async () => {
    const chain = `source n0\nsink n2100\n${repeated(2100, (i) => `n${i} -> n${i + 1} 1`)}`;
    assert.equal((await Page.open(chain)).state.run.view.cuts?.onRequest, 'list');
    const page = (await Page.open(chain, { withCuts: true })).dispatch('showCut', 50);
    assert.deepEqual(scissors(page), ['n50 → n51']);
    assert.deepEqual(scissors(page.dispatch('showRow', page.state.chosenCut!.rows[0])), ['n50 → n51']);
  });

  it('keeps the picture of a large network that has all the flow', async () => {
    const text = `${repeated(2100, (i) => `x${i} -> x${i + 1} 1`)}\ns -> a 1\na -> t 1`;
    const page = (await Page.open(text, { withCuts: true })).dispatch('toggleSection', 'cut').dispatch('showCut', 1);
    assert.deepEqual([scissors(page), page.state.closeUp], [['a → t'], undefined]);
  });

  it('shows a matching’s pairs, cover and crowded set', async () => {
    const page = await Page.open(lines('s -> Ann 1; s -> Bo 1; Ann -> Weld 1; Bo -> Weld 1; Weld -> t 1'));
    const { pairs, cover, hall } = page.state.run.view.matching!;
    assert.deepEqual(page.dispatch('showRow', pairs[0]).highlighted, ['Ann → Weld']);
    assert.deepEqual(page.dispatch('showRow', cover).highlighted, ['Weld']);
    assert.deepEqual(page.dispatch('showRow', hall).highlighted, ['Ann', 'Bo', 'Weld']);
  });
});

describe('a network without terminals', () => {
  it('opens on its weakest cut, which is marked only while the section is open', async () => {
    const page = await Page.open(TRIANGLES);
    assert.deepEqual(
      [openSection(page.state), figure(page), scissors(page)],
      ['cut', 'Weakest cut 3.5', ['a — d', 'c — f']],
    );
    assert.deepEqual(scissors(page.dispatch('toggleSection', 'cut')), []);
  });

  it('shows the cut of each link of its tree', async () => {
    const page = (await Page.open(TRIANGLES)).dispatch('setCutPage', 'tree');
    const { network, cuts } = page.state.run.view;
    const rows = treeRows(network, cuts!.tree!);
    assert.deepEqual(rows.map(({ value }) => amountText(value)).sort(), ['3.5', '7', '8', '8', '9']);
    page.dispatch(
      'showTreeLink',
      rows.findIndex(({ value }) => amountText(value) === '9'),
    );
    assert.deepEqual([figure(page), scissors(page)], ['Minimum cut 9', ['a — b', 'b — c']]);
    assert.equal(figure(page.dispatch('setCutPage', 'cut')), 'Weakest cut 3.5');
    assert.equal((await Page.open('a -> b 1')).state.run.view.cuts?.tree, undefined);
  });

  it('asks for the flow once two different nodes are picked', async () => {
    const page = (await Page.open(TRIANGLES)).dispatch('togglePairPicking');
    for (const id of [0, 0]) page.dispatch('clickPicture', { kind: 'node', id });
    assert.deepEqual(page.takeMessages(), []);
    assert.deepEqual(page.dispatch('clickPicture', { kind: 'node', id: 1 }).takeMessages(), [
      { type: 'pair', pair: ['a', 'b'] },
    ]);
    page.dispatch('doubleClickPicture', { kind: 'node', id: 1 }, { x: 0, y: 0 });
    assert.equal(page.state.prompt, undefined);
    await page.solve(TRIANGLES, { pair: ['a', 'b'] });
    assert.deepEqual([figure(page), page.state.run.capacities], ['Maximum flow 8', undefined]);
    assert.deepEqual(page.dispatch('setPairEnd', 'to', 'f').takeMessages(), [{ type: 'pair', pair: ['a', 'f'] }]);
  });

  it('drops the pair once the file has its own terminals, or lacks one of the nodes', async () => {
    assert.equal(figure(await Page.open(`source d\nsink e\n${TRIANGLES}`, { pair: ['a', 'f'] })), 'Maximum flow 8');
    assert.equal(figure(await Page.open(TRIANGLES, { pair: ['a', 'z'] })), 'Weakest cut 3.5');
  });

  it('is drawn round its weakest cut if it is large, in any format', async () => {
    const table = `from,to,capacity\n${repeated(2100, (i) => `n${i},n${i + 1},${i === 1500 ? 1 : 2}`)}`;
    const page = await Page.open(table, { format: 'csv', undirected: true });
    assert.deepEqual([scissors(page), page.state.run.view.cuts?.onRequest], [['n1500 — n1501'], 'tree']);
  });
});
