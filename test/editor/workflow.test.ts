import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { chooseOption, typeInto } from '../page/input';
import { FOUR_NODES } from '../support';
import { becomes } from '../until';
import { session } from './session';

describe('working with the installed extension', () => {
  const bench = session();

  const solveFromExplorer = (name: string, content: string) =>
    bench().fromExplorer(name, content, /^(Max Flow: )?Solve( (Ctrl|⌥|⌘).*)?$/);

  it('opens an example and solves it with a chosen algorithm, then with the key, and keeps its panel when it is saved', async () => {
    await bench().command('Max Flow: Open Example');
    await bench().question('Which example');
    await bench().pick('four-nodes');
    await bench().editor.getByText('narrow').first().waitFor();
    await bench().command('Max Flow: Solve With…');
    await bench().question('Which algorithm');
    await bench().pick('ford-fulkerson');
    const panel = await bench().panel();
    assert.equal(await panel.place(), 'After 4 steps');
    await bench().goTo(1);
    await bench().page.keyboard.press('ControlOrMeta+Alt+Enter');
    await becomes(panel.place, 'After 2 steps');
    await bench().page.keyboard.press('ControlOrMeta+s');
    await becomes(() => readFileSync(bench().path('four-nodes-2.flow'), 'utf8'), /^# Four nodes/);
    await bench().retype(2, 0, '\nA -> D 5');
    await becomes(panel.value, '2005');
  });

  it('offers no comment as the name of unsaved text', async () => {
    await bench().command('File: New Untitled Text File');
    await bench().command('Change Language Mode');
    await bench().question('Select Language Mode');
    await bench().pick('Max Flow');
    await bench().page.keyboard.insertText('# A title\ns -> t 1');
    await bench().command('Max Flow: Solve');
    await bench().panel();
    await bench().goTo(1);
    await bench().page.keyboard.press('ControlOrMeta+s');
    await becomes(() => bench().page.locator('.quick-input-box input').inputValue(), /\/Untitled-\d\.flow$/);
    await bench().saveAs('mine.flow');
    await bench().page.getByRole('tab', { name: 'Flow: mine.flow' }).waitFor();
  });

  it('leaves Ctrl+Alt+Enter to Replace All while the find widget is open', async () => {
    await bench().open('replaced.flow', FOUR_NODES);
    await bench().command('Replace');
    await typeInto(bench().editor.getByRole('textbox', { name: 'Find' }), '1000');
    await typeInto(bench().editor.getByRole('textbox', { name: 'Replace', exact: true }), '7');
    await bench().editor.getByText('1 of 4').waitFor();
    await bench().command('View: Focus Active Editor Group');
    await bench().page.keyboard.press('ControlOrMeta+Alt+Enter');
    await becomes(async () => (await bench().lines())[2], 'A -> B 7');
  });

  it('says when memory runs out, and goes on working', async () => {
    await solveFromExplorer('a-greedy.csv', `from,to,capacity\n${'s,t,1e999\n'.repeat(600_000)}`);
    await bench().notification('needs more than 200 MB of memory').waitFor();
    assert.equal(await (await bench().solve('six-nodes.flow')).value(), '23');
  });

  it('takes what a table leaves open from the preview, and exports the result', async () => {
    await solveFromExplorer('a-table.csv', 'one;two;summer;winter\nWell;Town;1.500;9\n');
    const panel = await bench().panel();
    await panel.choose('Role of summer', 'Capacity');
    await panel.choose('Decimal mark', 'Comma: 1.000,5');
    await panel.press('Use “Well” as the source and “Town” as the sink');
    await becomes(panel.value, '1500');
    await panel.press('Done', 'Fit');
    for (const [command, format, expected] of [
      ['Result', 'csv', /\nWell,Town,1500,1500,0,true\n/],
      ['Network', 'dimacs', /\na 1 2 1500\n/],
    ] as const) {
      await bench().command(`Max Flow: Export ${command}…`);
      await bench().question('Export the');
      await bench().pick(format);
      assert.match(
        readFileSync(await bench().saveAs(format === 'csv' ? 'exported.csv' : 'exported.max'), 'utf8'),
        expected,
      );
    }
  });

  it('shows progress, and cancels', async () => {
    await bench().open(
      'endless.flow',
      `${FOUR_NODES.replaceAll('1000', '1e14')}algorithm worst-case\n${'D -> A 1\n'.repeat(2000)}`,
    );
    await bench().command('Max Flow: Solve');
    const progress = bench().notification(/Solving endless\.flow: step/);
    await progress.getByRole('button', { name: 'Cancel' }).click();
    await progress.waitFor({ state: 'detached' });
    assert.equal(await (await bench().solve('six-nodes.flow')).value(), '23');
  });

  it('walks a newcomer from an example to a solved network', async () => {
    await bench().command('Welcome: Open Walkthrough...');
    await bench().question('walkthrough');
    await bench().pick('Get Started with Max Flow');
    await bench().page.getByRole('button', { name: 'Open the four-node example' }).click();
    await bench().editor.getByText('narrow').first().waitFor();
    await bench().page.getByText('Solve it', { exact: true }).click();
    const picture = bench().page.frameLocator('iframe.webview').frameLocator('#active-frame').getByRole('img');
    await becomes(() => picture.evaluate((image: HTMLImageElement) => image.naturalWidth > 0), true);
    await bench()
      .page.locator('.gettingStartedDetailsContent')
      .getByRole('button', { name: 'Solve', exact: true })
      .click();
    assert.equal(await (await bench().panel()).value(), '2000');
  });
});

describe('in the web extension host, in Restricted Mode', () => {
  const bench = session({
    settings: { 'remote.extensionKind': { 'maxflow.maxflow': ['web'] } },
    trustsEverything: false,
  });

  it('diagnoses, solves and steps, in web workers', async () => {
    await bench().page.locator('.statusbar').getByText('Restricted Mode').waitFor();
    await bench().open('bad.flow', 's -> t -5\n');
    await bench().editor.locator('.squiggly-error').waitFor({ state: 'attached' });
    const panel = await bench().solve('adversary.flow', `${FOUR_NODES}algorithm worst-case\n`);
    await panel.press('First step', 'Next step', 'Next step');
    assert.match(await panel.caption(), /pushes flow back from C to B/);
    await bench().command('Developer: Show Running Extensions');
    const entry = bench().page.locator('.runtime-extensions-editor .extension', { hasText: 'Max Flow' });
    // Only an extension that runs on the server is labelled with the server's address.
    const onServer = bench().page.locator('.runtime-extensions-editor .extension', { hasText: /localhost/ });
    await onServer.first().waitFor();
    assert.doesNotMatch((await entry.textContent())!, /localhost/);
  });

  it('reads a table with the library that it loads on demand', async () => {
    assert.equal(await (await bench().solve('pipes.csv', 'from,to,capacity\ns,t,2.5\n')).value(), '2.5');
  });
});

describe('cuts', () => {
  const bench = session();

  it('shows the weakest cut of a file without terminals, and the cuts between two chosen nodes', async () => {
    const panel = await bench().solve('ring.flow', 'a -- b 1\nb -- c 5\nc -- d 2\nd -- e 2\ne -- a 3\n');
    await becomes(panel.value, '3');
    await chooseOption(panel.frame.getByLabel('Flow from'), 'c');
    await chooseOption(panel.frame.getByLabel('Flow to'), 'e');
    await panel.press('Next cut');
    await becomes(() => panel.text('#cut-place'), '2 of 2');
    await panel.press('Back to the weakest cut', 'All pairs');
    await becomes(async () => (await panel.text('.tree-caption')).startsWith('The minimum cut between'), true);
  });

  it('shows the progress of a large tree, and keeps the weakest cut when it is cancelled', async () => {
    // Every flow in a ring goes all the way round, so its tree takes a long time.
    const ring = Array.from({ length: 45_000 }, (_, node) => `${node} -- ${(node + 1) % 45_000} 1\n`);
    const panel = await bench().solve('long-ring.flow', ring.join(''));
    await becomes(panel.value, '2');
    await panel.press('All pairs', 'Work out the tree');
    const progress = bench().notification(/long-ring\.flow: flow [\d,]+ of 44,999/);
    await progress.getByRole('button', { name: 'Cancel' }).click();
    await progress.waitFor({ state: 'detached' });
    await panel.press('Weakest cut');
    await becomes(panel.value, '2');
  });
});
