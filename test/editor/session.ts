import assert from 'node:assert/strict';
import { screenshotIfFailed } from '../page/watch';
import { Workbench } from './workbench';

/** With these, a run can go on until it is cancelled, and a file of a few megabytes can use up the memory. */
const LIMITS = { 'maxflow.maxSteps': 1e15, 'maxflow.memoryLimit': 200 };

/** Starting an editor takes as long as five tests, so the suites that give no options share one. */
let shared: Workbench | undefined;
after(() => shared?.stop());

/** An editor for the enclosing `describe`, emptied after each test. A failure leaves a screenshot in .cache. */
export function session(options?: Parameters<typeof Workbench.start>[0]) {
  let bench: Workbench;
  before(async () => {
    // An idle editor would still take a share of the processor.
    if (options) await shared?.stop();
    bench = options ? await Workbench.start(options) : (shared ?? (await Workbench.start({ settings: LIMITS })));
    shared = options ? undefined : bench;
  });
  after(() => options && bench?.stop());
  afterEach(async function () {
    await screenshotIfFailed(bench.page, this.currentTest!);
    await bench.reset();
    assert.deepEqual(bench.problems.splice(0), []);
  });
  return () => bench;
}
