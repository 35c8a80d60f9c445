import assert from 'node:assert/strict';
import { spawn, type ChildProcess } from 'node:child_process';
import { text } from 'node:stream/consumers';
import type { Browser } from 'playwright-core';
import { launchBrowser } from '../../scripts/lib/browser.mjs';
import { typeInto } from '../page/input';
import { becomes } from '../until';

const PATIENCE_MS = 100_000;
const STORED_LAYOUT = `(async () => {
  const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const names = (await indexedDB.databases()).map(({ name }) => name).filter((name) => name.includes('-state-'));
  const read = async (name) => {
    const database = await result(indexedDB.open(name));
    return result(database.transaction('ItemTable').objectStore('ItemTable').get('memento/workbench.parts.editor'));
  };
  return (await Promise.all(names.map(read))).join();
})()`;

describe('npm start', function () {
  this.timeout(3 * PATIENCE_MS);
  let script: ChildProcess;
  let browser: Browser;
  after(async () => {
    await browser?.close();
    script.kill();
  });

  async function addressAndPassword() {
    script = spawn(process.execPath, ['scripts/start.mjs', '--browser']);
    const errors = text(script.stderr!);
    let output = '';
    for await (const chunk of script.stdout!) {
      output += chunk;
      const found = /Address: +(\S+)\s+Password: (\S+)\n/.exec(output);
      if (found) return found.slice(1);
    }
    return assert.fail(output + (await errors));
  }

  it('prints an address and a password that lead to a solved example, and keeps the user’s work through a reload', async () => {
    const [address, password] = await addressAndPassword();
    browser = await launchBrowser();
    const page = await browser.newPage();
    page.setDefaultTimeout(PATIENCE_MS);
    await page.goto(address);
    await typeInto(page.locator('input[type=password]'), password);
    await page.keyboard.press('Enter');
    const panel = page.frameLocator('iframe.webview:visible').frameLocator('#active-frame');
    await becomes(() => panel.locator('#value').textContent(), '2000');

    await page.locator('.explorer-item').getByText('six-nodes.flow').dblclick();
    await page.locator('.view-line').getByText('Leiserson').click();
    await page.keyboard.press('ControlOrMeta+Alt+Enter');
    await page.getByRole('tab', { name: 'Flow: six-nodes.flow' }).waitFor();
    await becomes(() => panel.locator('#value').textContent(), '23');
    // VS Code stores its tabs only every few seconds. The step must survive a reload that follows it at once.
    await becomes(() => page.evaluate(STORED_LAYOUT), /Flow: six-nodes\.flow.*subject/);
    for (let i = 0; i < 2; i++) await panel.getByRole('button', { name: 'Previous step' }).click();
    const tabs = () => page.locator('.tabs-container .tab .label-name').allTextContents();
    const before = await tabs();
    await page.reload();
    await becomes(() => panel.locator('.place').textContent(), 'Step 2 of 3');
    assert.deepEqual(await tabs(), before);
  });
});
