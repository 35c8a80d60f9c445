import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { WATER, workbook } from '../formats/samples';
import { chooseOption, typeInto } from '../page/input';
import { becomes } from '../until';
import { session } from './session';

describe('other people’s files in the editor', () => {
  const bench = session();

  const clipboard = () => bench().clipboard();

  it('takes a table with unknown headings to its answer, and offers that reading for its sibling', async () => {
    const header = 'one,two,summer,winter\n';
    const panel = await bench().solve('july.csv', `${header}Well,Pump,7,9\nPump,Town,5,8\nWell,Town,1,2\n`);
    await panel.choose('Role of winter', 'Capacity');
    await becomes(async () => (await panel.nodes()).map(({ label }) => label), ['Well', 'Pump', 'Town']);
    await panel.chooseTerminal('source', 'Well');
    await panel.button('Use “Town” as the sink').waitFor();
    await panel.click('Town');
    await panel.press('Sink');
    await becomes(panel.value, '10');
    await panel.preview.getByRole('gridcell', { name: '8', exact: true }).click();
    await bench().editor.locator('.selected-text').first().waitFor();
    await bench().tab('july.csv').click();
    await becomes(() => bench().page.locator('#status\\.editor\\.selection').innerText(), /Ln 3, Col 14 \(1 selected/);
    const copied = await clipboard();
    await panel.press('Copy as command');
    await becomes(
      copied.read,
      'maxflow solve july.csv --columns "one,two" --capacity winter --source Well --sink Town --max-steps 1000000000000000',
    );
    await bench().reset();

    const sibling = await bench().solve('august.csv', `${header}Well,Town,3,4\n`);
    await sibling.press('Read it like “july.csv”');
    await becomes(sibling.value, '4');
  });

  it('opens the preview again when the file no longer fits the choices', async () => {
    const panel = await bench().solve('renamed.csv', 'from,to,summer,winter\ns,t,3,4\n');
    await panel.choose('Role of winter', 'Capacity');
    await becomes(panel.value, '4');
    await panel.press('Done');
    await panel.preview.waitFor({ state: 'detached' });
    await bench().retype(1, 6, 'autumn');
    await becomes(() => panel.text('.problems'), /no longer fit it.*There is no column “winter”/);
    await panel.choose('Role of autumn', 'Capacity');
    await panel.frame.locator('body[data-state=current]').waitFor();
  });

  it('takes a judge’s sample with costs from the clipboard to its answer, and saves it as .flow', async () => {
    await (await clipboard()).write('4 5 4 3\n4 2 30 2\n4 3 20 3\n2 3 20 1\n2 1 30 9\n1 3 40 5\n');
    await bench().command('Max Flow: Import from Clipboard');
    const panel = await bench().panel();
    await becomes(() => panel.fields('cost'), ['2', '3', '1', '9', '5']);
    await becomes(async () => [await panel.value(), await panel.text('#cost')], ['50', '280']);
    const layout = panel.preview.getByRole('textbox', { name: 'Layout of the file' });
    await typeInto(layout, 'n m source sink m*(from to capacity cots)');
    await becomes(() => panel.text('.problems'), /“cots” has no meaning in a layout/);
    await typeInto(layout, 'n m source sink m*(from to cost capacity)');
    await becomes(panel.value, '5');
    await panel.press('Reset');
    await becomes(panel.value, '50');
    await panel.press('Save as .flow');
    assert.match(readFileSync(await bench().saveAs('sample.flow'), 'utf8'), /4 -> 2 30 cost 2/);
    await bench()
      .page.getByRole('tab', { name: /^sample\.flow/ })
      .waitFor();
  });

  it('takes a tableau in a workbook to its answer', async () => {
    const tableau = (cost: number) => [
      ['', 'Lyon', 'Nice', 'Supply'],
      ['Mill', 4, cost, 30],
      ['Port', 5, 3, 20],
      ['Demand', 25, 25],
    ];
    await bench().openBinary('plans.xlsx', workbook({ May: tableau(9), June: tableau(6) }));
    await bench().command('Max Flow: Solve');
    const panel = await bench().panel();
    await panel.choose('Sheet', 'June');
    await becomes(async () => [await panel.value(), await panel.text('#cost')], ['50', '190']);
    assert.deepEqual(await Promise.all(['cost', 'supply', 'demand'].map((role) => panel.fields(role))), [
      ['4', '6', '5', '3'],
      ['30', '20'],
      ['25', '25'],
    ]);
  });

  it('takes tables of pipes, reservoirs and cities to their answer, and remembers the choices', async () => {
    for (const [name, text] of Object.entries(WATER)) writeFileSync(bench().path(name), text);
    await bench().open('pipes.csv');
    await bench().command('Max Flow: Import…');
    const first = await bench().panel();
    await first.choose('Direction', 'Two-way where “Direction” is 0');
    await first.choose('Add a table of nodes', 'wells.csv');
    await first.choose('Add a table of nodes', 'towns.csv');
    await becomes(first.value, '65');
    await first.press('Done');
    await bench().reset();
    const panel = await bench().solve('pipes.csv');
    assert.equal(await panel.value(), '65');
    assert.match(await panel.text('#reading'), /^Table: 6 nodes, 4 one-way and 1 two-way edge/);
    assert.equal(await panel.preview.count(), 0);
  });

  it('solves a table with an unused column of costs calmly, and uses them at one click', async () => {
    const panel = await bench().solve('priced.csv', 'from,to,capacity,cost\ns,a,4,2\na,t,3,5\n');
    assert.equal(await panel.value(), '3');
    assert.equal(await panel.preview.count(), 0);
    await panel.press('Use the column “cost” as the cost');
    await becomes(() => panel.text('#cost'), '21');
    await panel.press('Change');
    assert.deepEqual(await panel.fields('cost'), ['2', '5']);
  });

  it('keeps the preview closed while two nodes of a table without terminals are compared', async () => {
    const panel = await bench().solve('ring.csv', 'from,to,capacity\na,b,4\nb,c,2\nc,a,3\n');
    await panel.press('Show the weakest cut');
    await chooseOption(panel.frame.getByLabel('Flow from'), 'a');
    await chooseOption(panel.frame.getByLabel('Flow to'), 'b');
    await becomes(panel.value, '4');
    assert.equal(await panel.preview.count(), 0);
  });

  it('analyses a workbook with its own supplies, and gives the panel the room that no text needs', async () => {
    const sheets = {
      Pipes: [
        ['From', 'To', 'Capacity'],
        ['well', 'pump', 9],
        ['pump', 'town', 4],
      ],
      Places: [
        ['Name', 'Supply', 'Demand'],
        ['well', 7],
        ['town', '', 6],
      ],
    };
    await bench().openBinary('water.xlsx', workbook(sheets));
    await bench().command('Max Flow: Analyze Bottlenecks');
    const panel = await bench().panel();
    await becomes(async () => (await panel.rows())[0], ['pump → town', '4', '4', '2', '4', 'every']);
    assert.equal(await bench().page.locator('.editor-group-container').count(), 1);
  });

  it('converts a judge’s sample that was pasted into .flow text', async () => {
    await bench().open('pasted.flow', '3 2\n1 2 4\n2 3 5\n');
    await bench().command('Max Flow: Solve');
    await bench().notification('another format').getByRole('button', { name: 'Convert to .flow' }).click();
    await becomes(() => bench().lines(), ['source 1', 'sink 3', '', '1 -> 2 4', '2 -> 3 5', '']);
  });

  it('imports cells from the clipboard', async () => {
    await (await clipboard()).write('From\tTo\tCapacity\ns\tOld Town\t4\nOld Town\tt\t3\n');
    await bench().command('Max Flow: Import from Clipboard');
    await becomes(async () => (await bench().lines()).join('\n'), /"Old Town" -> t 3/);
  });
});
