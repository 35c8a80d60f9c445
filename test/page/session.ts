import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import type { Browser, Page } from 'playwright-core';
import { launchBrowser } from '../../scripts/lib/browser.mjs';
import { pageHtml } from '../../src/extension/panel/page-html';
import { layOut } from '../../src/presentation/picture/run-pictures';
import type { ShowMessage } from '../../src/protocol/page';
import { fromWire } from '../../src/support/wire';
import { solveForPanel } from '../../src/tasks/panel';
import { PanelPage } from './panel-page';
import { screenshotIfFailed, watchPanels } from './watch';

/** The panel's size beside the text, in a window of 1280 × 800. */
const PANEL = { width: 466, height: 708 };
/** Requests to this origin are answered inside the browser, so there is no server. */
const ORIGIN = 'http://localhost';

function served(path: string) {
  const read = (...files: string[]) => files.map((file) => readFileSync(file, 'utf8')).join('');
  if (path === '/webview.js') return { contentType: 'text/javascript', body: read('dist/webview.js') };
  if (path === '/panel.css')
    return { contentType: 'text/css', body: read('test/page/light-theme.css', 'media/panel.css', 'media/reading.css') };
  return { contentType: 'text/html', body: pageHtml('/webview.js', ['/panel.css'], ORIGIN) };
}

async function showMessage(name: string, content: string): Promise<ShowMessage> {
  const { result, diagnostics } = await solveForPanel({ name, content }, {});
  assert.ok(result, diagnostics[0]?.message);
  return {
    type: 'show',
    request: { uri: `file:///${name}`, options: {} },
    view: result.view,
    layouts: layOut(fromWire(result.view).network),
    run: 'first',
    isEditable: result.isFlowText,
    capacities: result.capacities,
    stepDuration: 40,
  };
}

/**
 * A browser for the enclosing `describe`. Its panels are the built page, given one result and no editor: whatever needs
 * an answer from the extension is tested in test/editor.
 */
export function session() {
  let browser: Browser;
  let page: Page | undefined;
  const problems: string[] = [];
  before(async () => (browser = await launchBrowser()));
  after(() => browser?.close());
  afterEach(async function () {
    await screenshotIfFailed(page, this.currentTest!);
    await page?.close();
    page = undefined;
  });

  async function newPage(viewport = PANEL) {
    await page?.close();
    page = await browser.newPage({ viewport });
    watchPanels(page, problems);
    return page;
  }

  /** Shows the solution of `content`, or else of the example called `name`. */
  async function solve(name: string, content = readFileSync(`examples/${name}`, 'utf8'), viewport = PANEL) {
    const tab = await newPage(viewport);
    await tab.route(`${ORIGIN}/**`, (route) => route.fulfill(served(new URL(route.request().url()).pathname)));
    await tab.addInitScript('acquireVsCodeApi = () => ({ postMessage() {}, getState() {}, setState() {} })');
    await tab.goto(ORIGIN);
    await tab.evaluate((message) => postMessage(message), await showMessage(name, content));
    await tab.locator('#value').waitFor();
    return new PanelPage(tab.mainFrame());
  }

  afterEach(() => assert.deepEqual(problems.splice(0), []));
  return { newPage, solve };
}
