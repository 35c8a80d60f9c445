import { Workbench } from '../../test/editor/workbench';
import { FAMILIES } from './families.mjs';
import { heading, median, row, verdict, type Settings } from './measure';

/** From a click until the frame after the one that draws it. */
const TIME_A_CLICK = `(name) => new Promise((resolve) => {
  const start = performance.now();
  document.querySelector('[aria-label="' + name + '"]').click();
  requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
})`;

export async function panel({ seed }: Settings) {
  const bench = await Workbench.start();
  try {
    await bench.solve('four-nodes.flow');
    heading('Network', 'Answer', 'First picture', 'Next step', 'Jump to the start');
    const results: { first: number; step: number }[] = [];
    for (const [family, arcs] of [
      ['image-grid', 2000],
      ['random-levels', 1900],
      ['matching', 1990],
    ] as const) {
      await bench.reset();
      const network = FAMILIES[family](arcs, seed);
      await bench.open(`${family}.flow`, [...network.flow()].join(''));
      // The editor's own work on starting and on opening a file is not the panel's.
      await bench.page.waitForTimeout(results.length === 0 ? 15_000 : 3000);
      const start = Date.now();
      await bench.page.keyboard.press('Control+Alt+Enter');
      // Looking for the panel would slow it down, so that is put off.
      await bench.page.waitForTimeout(5000);
      const { frame } = await bench.panel();
      const timeOf = async (mark: string) =>
        (await frame.evaluate<number>(
          `performance.timeOrigin + performance.getEntriesByName('${mark}')[0].startTime`,
        )) - start;
      const [answer, first] = [await timeOf('answered'), await timeOf('drawn')];
      const click = (name: string) => frame.evaluate<number>(`(${TIME_A_CLICK})('${name}')`);
      const jump = await click('First step');
      const steps = [];
      for (let i = 0; i < 15; i++) steps.push(await click('Next step'));
      row(`${family}, ${network.arcCount} edges`, answer, first, median(steps), jump);
      results.push({ first, step: median(steps) });
    }
    verdict(
      'first picture within 1.5 s',
      results.every(({ first }) => first <= 1500),
    );
    verdict(
      'a step within 100 ms',
      results.every(({ step }) => step <= 100),
    );
  } finally {
    await bench.stop();
  }
}
