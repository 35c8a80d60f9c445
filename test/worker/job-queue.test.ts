import assert from 'node:assert/strict';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Cancelled, JobQueue } from '../../src/extension/jobs/job-queue';
import { LiveText } from '../../src/extension/jobs/live-text';
import { nodeSpawner } from '../../src/extension/node/spawn';
import { fromWire } from '../../src/support/wire';
import { FOUR_NODES } from '../support';

const request = (content: string, options = {}) => ({
  input: { name: 'a.flow', content },
  options,
});
const ENDLESS = request(FOUR_NODES.replaceAll('1000', '1e15'), { algorithm: 'worst-case', maxSteps: Infinity });

describe('a queue with the built worker', () => {
  let kill = () => {};
  const queue = new JobQueue((onReply, onCrash) => {
    const worker = nodeSpawner('./dist/worker.js', () => 64)(onReply, onCrash);
    kill = worker.terminate;
    return worker;
  });
  after(() => queue.dispose());
  const stillSolves = async () => assert.equal((await queue.run('solve', request(FOUR_NODES))).result?.value, '2000');

  it('reports progress, stops a busy job when cancelled, and runs the next', async () => {
    const controller = new AbortController();
    const job = queue.run('solve', ENDLESS, {
      signal: controller.signal,
      onProgress: (message) => /^step/.test(message) && controller.abort(),
    });
    await Promise.all([assert.rejects(job, Cancelled), stillSolves()]);
  });

  it('sends an open document once, and then its changes, unless the worker or the changes are lost', async () => {
    let [text, wholeReads] = ['s -> t 1\n', 0];
    const live = new LiveText(() => (wholeReads++, text), text.length);
    const change = (offset: number, length: number, inserted: string) => {
      text = text.slice(0, offset) + inserted + text.slice(offset + length);
      live.record({ offset, length, text: inserted });
    };
    const solved = async () => {
      const { result } = await queue.run('solve', { input: { name: 'a.flow', content: live }, options: {} });
      return [result?.value, wholeReads];
    };
    assert.deepEqual(await solved(), ['1', 1]);
    change(7, 1, '20');
    change(0, 0, 's -> t 3 # 東京\n');
    await stillSolves();
    assert.deepEqual(await solved(), ['23', 1]);
    change(0, 0, 's -> t 1\n'.repeat(3000));
    assert.deepEqual(await solved(), ['3023', 2]);
    await assert.rejects(queue.run('solve', ENDLESS, { onProgress: () => kill() }));
    change(7, 1, '2');
    assert.deepEqual(await solved(), ['3024', 3]);
  });

  it('says when its worker dies, and starts another', async () => {
    await assert.rejects(queue.run('solve', ENDLESS, { onProgress: () => kill() }), /worker stopped unexpectedly/);
    await stillSolves();
  });

  it('keeps a deadline through a garbage collection', async () => {
    setFlagsFromString('--expose-gc');
    const job = queue.run('solve', ENDLESS, { signal: new AbortController().signal, deadlineMs: 500 });
    // Just one: on a busy machine, a collection for each progress message takes so long that no timer gets a turn.
    setImmediate(runInNewContext('() => gc()'));
    await assert.rejects(job, Cancelled);
  });

  for (const [how, content] of [
    ['little by little, in a thread', `let M = 1e999 / 7\n${'s->t (M/3)\n'.repeat(40_000)}algorithm push-relabel`],
    ['in one allocation, in a process', `s -> t 1 # ${'x'.repeat(100_000_000)}`],
  ]) {
    it(`says when memory runs out ${how}, and runs the next job`, async () => {
      await assert.rejects(queue.run('solve', request(content, { withAnalysis: true })), /needs more than 64 MB/);
      await stillSolves();
    });
  }

  it('solves a large file in a process, with progress', async () => {
    const stages: string[] = [];
    const content = `${'# padding\n'.repeat(60_000)}${FOUR_NODES}`;
    const { result } = await queue.run('solve', request(content), { onProgress: (stage) => stages.push(stage) });
    assert.deepEqual([result?.value, stages[0]], ['2000', 'reading']);
  });

  it('shows a large network by its cut and that cut’s neighbourhood', async () => {
    const edges = Array.from(
      { length: 3000 },
      (_, i) => `s -> a${i} 9\na${i} -> b${i} ${1 + (i % 5)}\nb${i} -> t 9\n`,
    ).join('');
    const { network, cut, cutRows, leftOut, trace } = fromWire(
      (await queue.run('solve', request(edges, { algorithm: 'dinic' }))).result!.view,
    );
    assert.deepEqual(
      [network.tail.length, cut!.edges.length, cutRows.length, cutRows[0].name, trace],
      [24, 8, 2000, 'a4 → b4', undefined],
    );
    assert.match(leftOut!, /9000 edges\. The picture opens on 8 of the cut’s 3000 edges.*leaves out 8976 edges/);
  });
});
