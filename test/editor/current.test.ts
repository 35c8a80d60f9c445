import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CLI } from '../cli/run';
import { workbook } from '../formats/samples';
import { chooseOption, typeInto } from '../page/input';
import type { PanelPage } from '../page/panel-page';
import { FOUR_NODES } from '../support';
import { becomes, until } from '../until';
import { session } from './session';

const banner = (panel: PanelPage) => () => panel.text('[role=alert]');

describe('an answer whose inputs change', () => {
  const bench = session();

  it('follows a workbook that is saved again, as a spreadsheet saves it', async () => {
    const pipes = (capacity: number) =>
      workbook({
        Pipes: [
          ['From', 'To', 'Capacity'],
          ['s', 't', capacity],
        ],
      });
    await bench().openBinary('saved.xlsx', pipes(4));
    await bench().command('Max Flow: Solve');
    const panel = await bench().panel();
    await becomes(panel.value, '4');
    writeFileSync(bench().path('~saved.tmp'), pipes(9));
    renameSync(bench().path('~saved.tmp'), bench().path('saved.xlsx'));
    await becomes(panel.value, '9');
  });

  it('follows a closed table and its table of nodes as they are changed, moved and deleted', async () => {
    const [edges, towns] = ['a-closed.csv', 'a-towns.csv'].map((name) => bench().path(name));
    writeFileSync(towns, 'name,demand\nTown,3\n');
    await bench().fromExplorer(
      'a-closed.csv',
      'from,to,capacity\nWell,Pump,7\nPump,Town,5\n',
      /^(Max Flow: )?Solve( .*\+.*)?$/,
    );
    const panel = await bench().panel();
    await panel.chooseTerminal('source', 'Well');
    await panel.chooseTerminal('sink', 'Pump');
    await becomes(panel.value, '7');
    await panel.press('More options');
    // The demands replace the chosen sink, and leave the chosen source.
    await panel.choose('Add a table of nodes', 'a-towns.csv');
    await becomes(panel.value, '3');
    await panel.press('Done');
    writeFileSync(towns, 'name,demand\nTown,9\n');
    await becomes(panel.value, '5');
    writeFileSync(edges, 'from,to,capacity\nWell,Pump,7\nPump,Town,6\n');
    await becomes(panel.value, '6');
    renameSync(towns, `${towns}.old`);
    await becomes(banner(panel), 'Out of date. a-towns.csv no longer exists.');
    renameSync(`${towns}.old`, towns);
    await becomes(banner(panel), '');
    rmSync(edges);
    await becomes(banner(panel), 'Out of date. a-closed.csv no longer exists.');
  });

  it('follows a file outside the workspace behind another tab, and notices when its folder is moved', async () => {
    const folder = join(bench().folder, 'elsewhere');
    mkdirSync(folder);
    const panel = await bench().solve('../elsewhere/far.flow', 's -> t 1\n');
    await bench().open('six-nodes.flow');
    writeFileSync(join(folder, 'far.flow'), 's -> t 2\n');
    await becomes(panel.value, '2');
    renameSync(folder, `${folder}-moved`);
    await becomes(banner(panel), 'Out of date. far.flow no longer exists.');
  });

  it('follows a setting, and unsaved edits that are discarded', async () => {
    const panel = await bench().solve('setting.csv', 'from,to,capacity\ns,t,1\nt,s,2\n');
    const settings = bench().path('.vscode/settings.json');
    mkdirSync(bench().path('.vscode'));
    writeFileSync(settings, '{ "maxflow.undirectedTables": true }');
    await becomes(panel.value, '3').finally(() => writeFileSync(settings, '{}'));
    await becomes(panel.value, '1');
    await bench().retype(2, 1, '8');
    await becomes(panel.value, '8');
    await bench().tab('setting.csv').getByRole('button').click();
    await bench().page.getByRole('button', { name: "Don't Save" }).click();
    await becomes(panel.value, '1');
  });

  it('does not give a second import the choices of the first, whose document had the same name', async () => {
    const clipboard = await bench().clipboard();
    const importTable = async (rows: string) => {
      await bench().page.locator('.statusbar').click();
      await clipboard.write(`from,to,summer,winter\n${rows}`);
      await bench().command('Max Flow: Import from Clipboard');
      return bench().panel();
    };
    const first = await importTable('s,t,3,4\n');
    await first.choose('Role of winter', 'Capacity');
    await becomes(first.value, '4');
    await bench().page.locator('.tab.dirty').getByRole('button').click();
    await bench().page.getByRole('button', { name: "Don't Save" }).click();
    await becomes(() => bench().page.locator('.tab.dirty').count(), 0);
    const second = await importTable('s,t,30,40\n');
    await becomes(() => second.fields('from'), ['s']);
    await second.preview.getByText('40', { exact: true }).waitFor();
    assert.equal(await second.button('Reset').isVisible(), false);
  });

  it('brings an unsaved example back from a reload, at the same step', async () => {
    await bench().command('Max Flow: Open Example');
    await bench().question('Which example');
    await bench().pick('six-nodes');
    await bench().editor.getByText('Leiserson').waitFor();
    await bench().command('Max Flow: Solve');
    await (await bench().panel()).press('Previous step', 'Previous step');
    await bench().reload();
    const panel = await bench().panel();
    assert.equal(await panel.place(), 'Step 2 of 3');
    await bench().retype(16, 1, '1');
    await becomes(() => panel.text('#value + span'), 'of 20');
  });

  it('brings back a panel whose unsaved text was saved while the panel was hidden', async () => {
    await bench().command('Max Flow: New Network');
    await bench().editor.getByText('Write').waitFor();
    await bench().command('Max Flow: Solve');
    await (await bench().panel()).press('First step');
    await bench().tab('Flow: network.flow').click();
    await bench().open('six-nodes.flow');
    await bench().goTo(1);
    await bench().page.keyboard.press('ControlOrMeta+s');
    await becomes(() => bench().page.locator('.tab.dirty').count(), 0);
    await bench().reload();
    await bench().tab('Flow: network.flow').click();
    const panel = await bench().panel();
    await becomes(() => panel.frame.locator('.place').allTextContents(), ['Start']);
  });
});

describe('what is saved or copied', () => {
  const bench = session();

  it('saves a page that opens on the step, the view and the layout of the panel', async () => {
    const panel = await bench().solve('handout.flow', FOUR_NODES);
    await panel.press('First step', 'Next step', 'Both');
    await panel.frame.getByText('View', { exact: true }).click();
    await chooseOption(panel.frame.getByRole('combobox', { name: 'Layout' }), 'Rows');
    await panel.save('Export HTML with the player');
    const address = pathToFileURL(await bench().saveAs('handout.html')).href;
    const page = await bench().page.context().newPage();
    await page.goto(address);
    assert.match(await page.locator('#caption').innerText(), /^Step 1 of 2/);
    assert.equal(await page.locator('#picture > svg').count(), 2);
    const [a, d] = await Promise.all(
      ['A', 'D'].map((name) => page.getByText(name, { exact: true }).first().boundingBox()),
    );
    assert.ok(d!.y - a!.y > Math.abs(d!.x - a!.x), 'The sink is below the source.');
    await page.close();
  });

  it('copies a command that gives the answer for unsaved edits', async () => {
    const panel = await bench().solve('unsaved.csv', 'from,to,capacity\ns,t,1\n');
    await bench().retype(2, 1, '8');
    await becomes(panel.value, '8');
    const clipboard = await bench().clipboard();
    await panel.press('Change', 'Copy as command');
    const command = await until(async () => /^maxflow (.*unsaved\.csv.*)/.exec(await clipboard.read())?.[1]);
    const options = { shell: true, cwd: bench().path(''), encoding: 'utf8' } as const;
    assert.match(spawnSync(`"${process.execPath}" "${CLI}" ${command}`, options).stdout, /^Maximum flow: 8\n/);
  });

  for (const [name, content] of [
    ['pair.flow', 'a -> b 4 cost -3\na -> b 5 cost 1\nb -> c 1\n'],
    ['pair.csv', 'from,to,capacity,toll\na,b,4,-3\na,b,5,1\nb,c,1,0\n'],
  ])
    it(`keeps the picked pair of ${name} for the best amount, and for Export Result`, async () => {
      const panel = await bench().solve(name, content);
      if (name === 'pair.csv') {
        await panel.choose('Role of toll', 'Cost');
        await panel.button('Reset').waitFor();
        await panel.press('Show the weakest cut');
      }
      await chooseOption(panel.frame.getByLabel('Flow from'), 'a');
      await chooseOption(panel.frame.getByLabel('Flow to'), 'b');
      await becomes(panel.value, '9');
      await panel.press('Send the best amount');
      await becomes(async () => [await panel.value(), await panel.text('#cost')], ['4', '−12']);
      await bench().command('Max Flow: Export Result…');
      await bench().question('Export the');
      await bench().pick('json');
      assert.equal(JSON.parse(readFileSync(await bench().saveAs(`${name}.json`), 'utf8')).cost, '-12');
    });

  it('finds any node of a very large network, for Find and for a pair', async () => {
    const rows = Array.from({ length: 51_000 }, (_, node) => `hub -> n${node} ${node + 1}\n`);
    const panel = await bench().solve('huge.flow', rows.join(''));
    for (const [label, text, name] of [
      ['Flow from', 'hu', 'hub'],
      ['Flow to', '50999', 'n50999'],
    ]) {
      await typeInto(panel.frame.getByRole('combobox', { name: label }), text);
      await panel.frame.getByRole('option', { name, exact: true }).click();
    }
    await becomes(panel.value, '51000');
    await typeInto(panel.frame.getByRole('combobox', { name: 'Find a node' }), 'n43210');
    await panel.keys('Enter');
    await becomes(() => bench().cursorLine(), 43_211);
  });
});
