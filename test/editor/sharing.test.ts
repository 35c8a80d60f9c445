import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { typeInto } from '../page/input';
import { AWKWARD, AWKWARD_NAMES } from '../support';
import { becomes, until } from '../until';
import { session } from './session';

describe('taking a network elsewhere', () => {
  const bench = session();

  it('draws a fence in the Markdown preview, and again after an edit', async () => {
    await bench().open(
      'notes.md',
      `# Notes\n\n\`\`\`maxflow\ns -> t 5\n\`\`\`\n\n\`\`\`maxflow network\n${AWKWARD}\`\`\`\n\n\`\`\`js\nplain\n\`\`\`\n`,
    );
    const colours = () =>
      bench()
        .editor.locator('.view-line', { hasText: /^s\s->\st\s5$/ })
        .locator('span > span')
        .evaluateAll((all) => new Set(all.map(({ className }) => className)).size);
    await until(async () => (await colours()) >= 3, 'the fence to be highlighted');
    await bench().command('Markdown: Open Preview to the Side');
    const texts = await until(async () => {
      const all = await bench().preview('.maxflow text, code.language-js');
      return all.includes('東京') && all;
    });
    assert.deepEqual(
      [...AWKWARD_NAMES, 'plain'].filter((name) => !texts.includes(name)),
      [],
    );
    await bench().retype(4, 1, '7');
    await becomes(async () => (await bench().preview('figcaption'))[0], /^Maximum flow: 7/);
    await bench().retype(4, 1, '-7');
    await becomes(async () => (await bench().preview('.maxflow-mistake'))[0], /^Line 1: The capacity −7 is negative/);
  });

  it('draws a fence in a preview that is opened from the Explorer, with no editor for its file', async () => {
    await bench().fromExplorer('a-handout.md', '```maxflow\ns -> t 41\n```\n', 'Open Preview');
    await becomes(async () => (await bench().preview('.maxflow'))[0], /Maximum flow: 41/);
  });

  it('saves TikZ, and a page that plays', async () => {
    const panel = await bench().solve('shared.flow', `${AWKWARD}s -> t 1\n`);
    const saved = async (button: string, name: string) => {
      await panel.save(button);
      return bench().saveAs(name);
    };
    assert.match(readFileSync(await saved('Export TikZ', 'shared.tex'), 'utf8'), /\{a\\_b \\& c\};/);
    assert.match(
      readFileSync(await saved('Export HTML with the player', 'shared.html'), 'utf8'),
      /^<!doctype html>.*東京/s,
    );
  });

  it('offers another exercise when one is solved, and opens it in Practice', async () => {
    const panel = await bench().solve('tiny.flow', 's -> t 1\n', 'Max Flow: Practice');
    await panel.click('s', 't');
    await typeInto(panel.frame.getByRole('textbox', { name: 'Amount' }), '1');
    await panel.press('Push', 'No path is left', 'Check the cut', 'Another exercise');
    await until(() => panel.frame.isDetached());
    const next = await bench().panel();
    await next.button('Hint').waitFor();
    assert.deepEqual([(await next.nodes()).length, await next.value()], [7, '0']);
  });
});
