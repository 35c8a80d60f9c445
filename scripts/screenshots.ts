// Retakes the pictures of the README and the docs in the real editor.
import { Workbench } from '../test/editor/workbench';
import { becomes } from '../test/until';

const FOUR_NODES =
  'source A\nsink D\nalgorithm worst-case\n\nA -> B 1000\nA -> C 1000\nB -> C 1\nB -> D 1000\nC -> D 1000\n';
const SIX_NODES =
  's  -> v1 16\ns  -> v2 13\nv1 -> v3 12\nv2 -> v1 4\nv2 -> v4 14\nv3 -> v2 9\nv3 -> t  20\nv4 -> v3 7\nv4 -> t  4\n\nexpect 23\n';
const JUDGE = '4 5 1 4\n1 2 3 1\n1 3 2 4\n2 3 2 1\n2 4 2 6\n3 4 3 2\n';
const SEASONS = 'start,end,summer,winter\nWell,Pump,7,9\nWell,Tank,4,6\nPump,Tank,2,3\nPump,Town,5,8\nTank,Town,6,7\n';

async function main() {
  const settings = {
    'workbench.activityBar.location': 'hidden',
    'workbench.statusBar.visible': false,
    'breadcrumbs.enabled': false,
  };
  const bench = await Workbench.start({ settings });
  const { page } = bench;
  const shoot = async (name: string) => {
    const sash = (await page.locator('.part.editor .monaco-sash.vertical:not(.disabled)').first().boundingBox())!;
    await page.mouse.move(sash.x + 2, 300);
    await page.mouse.down();
    await page.mouse.move(330, 300, { steps: 4 });
    await page.mouse.up();
    await page.mouse.move(600, 0);
    await page.waitForTimeout(1500);
    await page.locator('.part.editor').screenshot({ path: `docs/images/${name}.png` });
    await bench.reset();
  };
  try {
    await bench.command('View: Toggle Primary Side Bar Visibility');
    await page.setViewportSize({ width: 920, height: 620 });
    const panel = await bench.solve('four.flow', FOUR_NODES);
    await panel.press('First step', 'Next step', 'Next step');
    await becomes(panel.place, 'Step 2 of 2000');
    await shoot('step-light');
    const judged = await bench.solve('sample.txt', JUDGE);
    await judged.press('Done');
    await becomes(judged.value, '5');
    await shoot('judge-light');
    await page.setViewportSize({ width: 1100, height: 800 });
    await bench.solve('valley-water.flow');
    await shoot('valley-light');
    await page.setViewportSize({ width: 1280, height: 560 });
    const table = await bench.solve('seasons.csv', SEASONS);
    await table.choose('Role of winter', 'Capacity');
    await table.press('Use “Well” as the source and “Town” as the sink');
    await becomes(table.value, '15');
    await shoot('preview-light');
    await page.setViewportSize({ width: 920, height: 620 });
    await bench.theme('Dark Modern', 'vs-dark');
    await bench.solve('six.flow', SIX_NODES);
    await shoot('result-dark');
  } finally {
    await bench.stop();
  }
}
void main();
