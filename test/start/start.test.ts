import assert from 'node:assert/strict';
import { spawn, type ChildProcess } from 'node:child_process';
import { text } from 'node:stream/consumers';
import type { Browser } from 'playwright-core';
import { launchBrowser } from '../../scripts/lib/browser.mjs';

const PATIENCE_MS = 100_000;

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

  it('prints an address and a password that lead to a solved example', async () => {
    const [address, password] = await addressAndPassword();
    browser = await launchBrowser();
    const page = await browser.newPage();
    page.setDefaultTimeout(PATIENCE_MS);
    await page.goto(address);
    await page.locator('input[type=password]').fill(password);
    await page.keyboard.press('Enter');
    const value = page.frameLocator('iframe.webview').frameLocator('#active-frame').locator('#value');
    await value.waitFor();
    assert.equal(await value.textContent(), '2000');
  });
});
