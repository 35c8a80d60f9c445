import assert from 'node:assert/strict';
import { headline } from '../../src/webview/state/headline';
import { drawnNetwork, hasPlayer, openSection } from '../../src/webview/state/selectors';
import { FOUR_NODES, names, SIX_NODES } from '../support';
import { Page } from './page';

function pushAlong(page: Page, path: string, amount: string) {
  for (const name of path)
    page.dispatch('clickPicture', { kind: 'node', id: drawnNetwork(page.state).names.indexOf(name) });
  return page.dispatch('pushPracticeAmount', amount).state.practice!.feedback;
}

describe('the page’s sections', () => {
  it('moves to the result for a section about the finished flow, and for no other', async () => {
    const page = (await Page.open(FOUR_NODES)).dispatch('seek', 1);
    assert.equal(page.dispatch('toggleSection', 'edges').position, 'Step 1 of 2');
    assert.equal(page.dispatch('toggleSection', 'cut').position, 'After 2 steps');
    assert.equal(openSection(page.dispatch('toggleSection', 'cut').state), undefined);
  });

  it('closes a section while it does not apply, and reopens it afterwards', async () => {
    const page = (await Page.open(FOUR_NODES)).dispatch('toggleSection', 'cut');
    assert.equal(openSection((await page.edit('s -> t inf\n')).state), undefined);
    assert.equal(openSection((await page.edit(FOUR_NODES)).state), 'cut');
  });

  it('requests the analysis once for each solve, so that a cancelled one stays cancelled', async () => {
    const page = (await Page.open(SIX_NODES)).dispatch('toggleSection', 'bottlenecks');
    assert.deepEqual(page.takeMessages(), [{ type: 'analyze' }]);
    assert.deepEqual((await page.edit(SIX_NODES)).takeMessages(), []);
    assert.deepEqual((await page.solve(SIX_NODES, { withAnalysis: true })).takeMessages(), []);
    assert.deepEqual((await page.solve(SIX_NODES)).takeMessages(), [{ type: 'analyze' }]);
  });

  it('requests the step counts once for each result, and keeps them while the network is the same', async () => {
    const page = await Page.open(FOUR_NODES);
    for (let click = 0; click < 3; click++) page.dispatch('toggleSection', 'compare');
    assert.deepEqual(page.takeMessages(), [{ type: 'compare', withCosts: false }]);
    page.dispatch('receive', { type: 'counted', algorithm: 'worst-case', count: { steps: 50, isStopped: true } });
    await page.solve(FOUR_NODES, { algorithm: 'dinic' });
    for (const algorithm of ['worst-case', 'dinic'] as const) page.dispatch('receive', { type: 'counted', algorithm });
    assert.deepEqual(page.state.stepCounts, { 'worst-case': 'over 50', dinic: 'not counted' });
    assert.deepEqual((await page.edit(SIX_NODES)).state.stepCounts, {});
  });
});

describe('practice in the page', () => {
  it('hides the answer, the player and editing, and tells the extension', async () => {
    const page = (await Page.open(FOUR_NODES)).dispatch('toggleSection', 'practice');
    assert.deepEqual(page.takeMessages(), [{ type: 'practising', isOn: true }]);
    assert.deepEqual([headline(page.state).flow.text, headline(page.state).note], ['0', '']);
    assert.deepEqual(
      [hasPlayer(page.state), page.actionFor('Home', 'page'), page.actionFor('n', 'picture')],
      [false, undefined, undefined],
    );
    assert.deepEqual(page.dispatch('toggleSection', 'steps').takeMessages(), [{ type: 'practising', isOn: false }]);
  });

  it('takes clicks as moves, through to the cut', async () => {
    const page = (await Page.open(FOUR_NODES)).dispatch('toggleSection', 'practice');
    assert.match(pushAlong(page, 'ABD', '1001').text, /room for only 1000/);
    assert.equal(pushAlong(page, '', '1000').tone, 'right');
    assert.equal(page.dispatch('runPracticeCommand', 'declareFinished').state.practice?.feedback.tone, 'wrong');
    pushAlong(page, 'ACD', '√1000000');
    page.dispatch('runPracticeCommand', 'declareFinished').dispatch('runPracticeCommand', 'checkCut');
    assert.equal(page.state.practice?.session.stage, 'done');
  });

  it('takes a double click on a node as one click', async () => {
    const page = (await Page.open(FOUR_NODES)).dispatch('toggleSection', 'practice');
    assert.equal(pushAlong(page, 'AABBDD', '1000').tone, 'right');
    assert.equal(
      page.dispatch('pickPracticeNode', 0).dispatch('pickPracticeNode', 0).state.practice?.feedback.text,
      '',
    );
  });

  it('keeps a half-picked path and an accepted cut across a reload', async () => {
    const page = (await Page.open(FOUR_NODES)).dispatch('toggleSection', 'practice');
    pushAlong(page, 'ABD', '1000');
    pushAlong(page, 'AC', '');
    assert.equal((await page.reload(FOUR_NODES)).frame.sentence, 'A → C: pick the next node.');
    pushAlong(page, 'D', '1000');
    page.dispatch('runPracticeCommand', 'declareFinished').dispatch('runPracticeCommand', 'checkCut');
    assert.deepEqual((await page.reload(FOUR_NODES)).frame, page.frame);
  });

  it('keeps the learner’s paths when a node is renamed, and then when the lines are moved', async () => {
    const page = (await Page.open(FOUR_NODES)).dispatch('toggleSection', 'practice');
    pushAlong(page, 'ABD', '1000');
    const paths = ({ state }: Page) =>
      state.practice!.session.run.paths.map((path) => names(state.run.view.network, [...path]).join(' '));
    const renamed = FOUR_NODES.replaceAll('B', 'Pump');
    assert.deepEqual(paths(await page.edit(renamed)), ['A Pump D']);
    assert.deepEqual(paths(await page.edit(renamed.split('\n').reverse().join('\n'))), ['A Pump D']);
  });

  it('keeps the learner’s paths through several edits while Practice is closed', async () => {
    const page = (await Page.open(FOUR_NODES)).dispatch('toggleSection', 'practice');
    pushAlong(page, 'ABD', '1000');
    const renamed = `${FOUR_NODES}path A B D`.replaceAll('B', 'Pump');
    await page.dispatch('toggleSection', 'practice').edit(renamed);
    await page.edit(renamed.split('\n').reverse().join('\n'));
    assert.equal(headline(page.dispatch('toggleSection', 'practice').state).flow.text, '1000');
  });

  it('resumes from the paths that released versions saved', async () => {
    const { saved, run } = (await Page.open(FOUR_NODES)).dispatch('toggleSection', 'practice').state;
    const practice = { fingerprint: run.fingerprint, paths: [[0, 1, 3]] };
    assert.equal(headline((await new Page({ ...saved, practice }).edit(FOUR_NODES)).state).flow.text, '1000');
  });

  it('keeps the learner’s paths across a reload and a comment, but not for another network', async () => {
    const page = (await Page.open(FOUR_NODES)).dispatch('toggleSection', 'practice');
    pushAlong(page, 'ABD', '1000');
    const flow = (shown: Page) => headline(shown.state).flow.text;
    assert.equal(flow(await page.reload(FOUR_NODES)), '1000');
    assert.equal(flow(await page.edit(`# A comment\n${FOUR_NODES}`)), '1000');
    assert.equal(flow(await page.edit(FOUR_NODES.replace('C 1\n', 'C 2\n'))), '0');
  });
});
