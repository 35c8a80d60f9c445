import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buildSync } from 'esbuild';
import type { Browser } from 'playwright-core';
import { launchBrowser } from '../../scripts/lib/browser.mjs';

/** Runs two jobs in turn from inside a worker, as the web editor does. Each start of a worker reads the next script. */
const OWNER = `
  import { JobQueue } from './src/extension/jobs/job-queue';
  import { webSpawner } from './src/extension/web/spawn';
  onmessage = async ({ data: { scripts, patience } }) => {
    const read = async (script = scripts.shift()) => script ? new TextEncoder().encode(script) : Promise.reject(new Error('offline'));
    const queue = new JobQueue(webSpawner(read, patience));
    const job = () => queue.run('outline', { text: 's -> t 1' }).then(({ length }) => length + ' nodes', ({ message }) => message);
    postMessage([await job(), await job()]);
  };`;

describe('in a bare browser', () => {
  const server = createServer((_, response) => response.end());
  let browser: Browser;
  before(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    browser = await launchBrowser();
  });
  after(async () => {
    await browser.close();
    server.close();
  });

  async function outcomes(scripts: string[], patience?: number) {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    const [{ text }] = buildSync({
      stdin: { contents: OWNER, resolveDir: '.' },
      bundle: true,
      write: false,
    }).outputFiles;
    return page.evaluate<string[]>(`new Promise((resolve) => {
      const owner = new Worker(URL.createObjectURL(new Blob([${JSON.stringify(text)}])));
      owner.onmessage = ({ data }) => resolve(data);
      owner.postMessage(${JSON.stringify({ scripts, patience })});
    })`);
  }
  const worker = () => readFileSync('dist/web/worker.js', 'utf8');

  it('the library runs in a page as it is', async () => {
    const page = await browser.newPage();
    const value = await page.evaluate(`(async () => {
      const script = new Blob([${JSON.stringify(readFileSync('dist/library/index.mjs', 'utf8'))}], { type: 'text/javascript' });
      const { read, solve } = await import(URL.createObjectURL(script));
      return solve(await read('from,to,cap\\ns,t,0.1\\ns,t,0.2')).value;
    })()`);
    assert.equal(value, '0.3');
  });

  it('a nested worker is fetched again after a failure', async () =>
    assert.match((await outcomes(['', worker()])).join('|'), /offline.*\|2 nodes$/));

  it('a nested worker is missed when it dies without a word', async () => {
    // It takes no job, and ends as soon as it has said that it started.
    const dies = 'onmessage = null; postMessage = ((post) => (message) => (post(message), close()))(postMessage)';
    assert.match((await outcomes([`${worker()}; ${dies}`]))[0], /the browser ended it/);
  });

  it('a nested worker is missed when it never starts', async () =>
    assert.match((await outcomes([';'], 50))[0], /did not start/));
});
