import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import type { Browser, Page } from 'playwright-core';
import { launchBrowser } from '../../scripts/lib/browser.mjs';
import { pageHtml } from '../../src/extension/panel/page-html';
import { layOut } from '../../src/presentation/picture/run-pictures';
import type { FromPage, ShowMessage, ToPage } from '../../src/protocol/page';
import type { Choices } from '../../src/protocol/panel-state';
import { fromWire } from '../../src/support/wire';
import { solveForPanel } from '../../src/tasks/panel';
import type { ReadingPreview } from '../../src/tasks/preview';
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

/** The messages that the extension sends for a file. The preview of a file that is refused or ambiguous opens. */
async function messagesFor(name: string, content: string | Uint8Array, choices: Choices = {}, revision = 0) {
  const request = { uri: `file:///${name}`, options: choices };
  const messages: ToPage[] = [];
  const onPreview = (preview: ReadingPreview) => {
    const opening = ['refused', 'ambiguous'].includes(preview.verdict) ? 'first' : undefined;
    messages.push({ type: 'preview', request, preview, revision, opening, isOutdated: false, nearbyTables: [] });
  };
  const { result, diagnostics } = await solveForPanel({ name, content }, { ...choices, nodeTables: [], onPreview });
  assert.ok(result ?? messages.length > 0, diagnostics[0]?.message);
  if (!result) return [...messages, { type: 'stale', reason: diagnostics[0].message }];
  const show: ShowMessage = {
    type: 'show',
    request,
    view: result.view,
    layouts: layOut(fromWire(result.view).network),
    run: `run ${revision}`,
    isEditable: result.isFlowText,
    capacities: result.capacities,
    stepDuration: 40,
  };
  return [...messages, show];
}

/**
 * A browser for the enclosing `describe`. Its panels are the built page with no editor, and only a change of the
 * reading is answered. Whatever else needs the extension is tested in test/editor.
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
  async function solve(
    name: string,
    content: string | Uint8Array = readFileSync(`examples/${name}`, 'utf8'),
    viewport = PANEL,
  ) {
    const tab = await newPage(viewport);
    await tab.route(`${ORIGIN}/**`, (route) => route.fulfill(served(new URL(route.request().url()).pathname)));
    const send = async (choices?: Choices, revision?: number) => {
      const messages: unknown[] = await messagesFor(name, content, choices, revision);
      await tab.evaluate((all) => all.forEach((message) => postMessage(message)), messages);
    };
    await tab.exposeFunction(
      'toExtension',
      (sent: FromPage) => sent.type === 'choose' && send(sent.choices, sent.revision),
    );
    await tab.addInitScript(`acquireVsCodeApi = () => ({
      postMessage: (message) => message.type === 'choose' && toExtension(message), getState() {}, setState() {} })`);
    await tab.goto(ORIGIN);
    await send();
    await tab
      .locator('body:is([data-state=current]:has(canvas[data-id]), [data-state=waiting]:has(.preview))')
      .waitFor();
    return new PanelPage(tab.mainFrame());
  }

  afterEach(() => assert.deepEqual(problems.splice(0), []));
  return { newPage, solve };
}
