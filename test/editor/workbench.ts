import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Browser, Frame, Page } from 'playwright-core';
import { launchBrowser } from '../../scripts/lib/browser.mjs';
import { startCodeServer } from '../../scripts/lib/code-server.mjs';
import { root, vsix } from '../../scripts/lib/project.mjs';
import { typeInto } from '../page/input';
import { PanelPage } from '../page/panel-page';
import { watchPanels } from '../page/watch';
import { becomes, until } from '../until';

export const WINDOW = { width: 1280, height: 800 };

const START_MS = 90_000;

const SETTINGS = {
  'workbench.colorTheme': 'Default Light Modern',
  'workbench.tips.enabled': false,
  'editor.minimap.enabled': false,
  // Whatever moves is painted by the processor, which the tests need.
  'editor.cursorBlinking': 'solid',
  'workbench.reduceMotion': 'on',
  // The Explorer renders only the rows in view, so it is kept at the top.
  'explorer.autoReveal': false,
  // An editor or a panel that opens late takes the focus, which would close the palette under the test.
  'workbench.quickOpen.closeOnFocusLost': false,
  'files.autoSave': 'off',
  'git.enabled': false,
  // Otherwise the editor keeps scanning the machine for servers, and announces those of other programs.
  'remote.autoForwardPorts': false,
  'chat.commandCenter.enabled': false,
  'security.workspace.trust.startupPrompt': 'never',
  'maxflow.stepDuration': 40,
};

/** A webview loads in a hidden frame, which takes no clicks until it has been made the active one. */
async function isShownPanel(frame: Frame) {
  const hasValue = await frame.evaluate(() =>
    document
      .querySelector('body[data-state]:has(canvas[data-id]) #value, body[data-state] .preview, body > [role=alert]')
      ?.checkVisibility({ visibilityProperty: true }),
  );
  return hasValue && frame.parentFrame()!.evaluate(() => document.getElementById('active-frame') !== null);
}

/**
 * A panel handles a key at once, and then passes it on to the editor in a message. A test can open the palette before
 * that message arrives, and a late Escape or Enter would close it. Only such keys are dispatched on the window itself.
 */
function keepPanelKeysFromPalette() {
  addEventListener(
    'keydown',
    (event) => {
      const isPaletteOpen = document.querySelector('.quick-input-widget')?.checkVisibility();
      if (event.eventPhase === Event.AT_TARGET && isPaletteOpen) event.stopImmediatePropagation();
    },
    { capture: true },
  );
}

/** VS Code in a browser, with the packaged extension installed as a user would install it. */
export class Workbench {
  page!: Page;
  /** Errors thrown in any page, and whatever a Content Security Policy blocked in a panel. */
  readonly problems: string[] = [];

  private constructor(
    readonly folder: string,
    private readonly server: Awaited<ReturnType<typeof startCodeServer>>,
    private readonly browser: Browser,
  ) {}

  static async start({ settings = {}, trustsEverything = true } = {}) {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'maxflow-')));
    mkdirSync(join(folder, 'networks'));
    cpSync(join(root, 'examples'), join(folder, 'networks'), { recursive: true });
    const options = {
      profile: join(folder, 'profile'),
      extension: vsix,
      settings: { ...SETTINGS, ...settings },
      trustsEverything,
    };
    const bench = new Workbench(folder, await startCodeServer(options), await launchBrowser());
    bench.page = await (await bench.browser.newContext({ viewport: WINDOW })).newPage();
    bench.page.setDefaultTimeout(30_000);
    watchPanels(bench.page, bench.problems);
    await bench.page.addInitScript(keepPanelKeysFromPalette);
    await bench.page.goto(bench.server.url(join(folder, 'networks')));
    await bench.ready();
    return bench;
  }

  /** The Explorer marks a file with its language once the extensions' languages, commands and settings are registered. */
  private async ready() {
    await this.page.locator('.explorer-item.maxflow-lang-file-icon').first().waitFor({ timeout: START_MS });
  }

  async stop() {
    await this.browser.close();
    this.server.stop();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  path(name: string) {
    return join(this.folder, 'networks', name);
  }

  /** Opens a file of the workspace, first writing `content` to it if that is given. */
  async open(name: string, content?: string | Uint8Array) {
    if (content !== undefined) writeFileSync(this.path(name), content);
    await this.quickOpen(this.path(name), basename(name));
    await this.page
      .locator(`.editor-group-container.active .monaco-editor[data-uri$="/${basename(name)}"] .view-line`)
      .first()
      .waitFor();
  }

  /** The same for a file that the editor gives a tab, but shows no text of. */
  async openBinary(name: string, content: Uint8Array) {
    writeFileSync(this.path(name), content);
    await this.quickOpen(this.path(name), name);
    await this.page.locator('.tab.active', { hasText: name }).waitFor();
  }

  command(title: string) {
    return this.quickOpen(`>${title}`, title);
  }

  /** Picks an item of the list that is open. */
  async pick(label: string) {
    await typeInto(this.page.locator('.quick-input-box input'), label);
    await this.row(label).click();
  }

  async question(placeholder: string) {
    await this.page.locator(`.quick-input-box input[placeholder*="${placeholder}"]`).waitFor();
  }

  /** Accepts the save dialog under a new name, and returns the file's path. */
  async saveAs(name: string) {
    const input = this.page.locator('.quick-input-box input');
    await this.page.locator('.quick-input-title', { hasText: 'Save As' }).waitFor();
    await until(async () => (await input.inputValue()).includes('networks'));
    await typeInto(input, this.path(name));
    await until(async () => {
      if (await input.isVisible()) await this.page.keyboard.press('Enter');
      return existsSync(this.path(name)) && statSync(this.path(name)).size > 0;
    });
    return this.path(name);
  }

  /** Writes a file, and chooses from its menu in the Explorer. Give it a name that sorts among the first. */
  async fromExplorer(name: string, content: string, item: string | RegExp) {
    writeFileSync(this.path(name), content);
    // The file watcher starts some time after the window, and misses whatever is written before that.
    await this.command('Refresh Explorer');
    await this.page.locator('.explorer-item').getByText(name, { exact: true }).click({ button: 'right' });
    // A menu ignores clicks for a moment after it opens.
    await this.page.locator('.monaco-menu').getByRole('menuitem', { name: item }).hover();
    await this.page.keyboard.press('Enter');
  }

  async solve(name: string, content?: string, command = 'Max Flow: Solve') {
    await this.open(name, content);
    await this.command(command);
    return this.panel();
  }

  /** The visible panel, once it has drawn something. */
  async panel(index = 0) {
    return until(async () => {
      const frames = [];
      // A locator would load Playwright's own script into every frame that it looked at, while the panel is starting.
      for (const frame of this.page.frames().filter((frame) => frame.parentFrame()?.parentFrame())) {
        if (await isShownPanel(frame).catch(() => false)) frames.push(frame);
      }
      return frames[index] && new PanelPage(frames[index]);
    });
  }

  /** The texts of what matches in the Markdown preview. A refresh replaces its frame, so that is looked for each time. */
  async preview(selector: string) {
    const found = await Promise.all(
      this.page.frames().map((frame) =>
        frame
          .locator(`.markdown-body :is(${selector})`)
          .allTextContents()
          .catch(() => []),
      ),
    );
    return found.flat().map((text) => text.trim());
  }

  /** Has the editor store `state` for the panel in `frame`, as its page would, and then reloads the window. */
  async reloadWithState(frame: Frame, state: object) {
    const holder = frame.parentFrame()!;
    // The page goes first, or it might store its own state over this one.
    await holder.evaluate(() => document.getElementById('active-frame')!.remove());
    await holder.evaluate(`__vscode_post_message__('do-update-state', ${JSON.stringify(JSON.stringify(state))})`);
    await this.reload();
    return this.panel();
  }

  /** VS Code makes a backup of unsaved text only after a pause, and without one a reload would lose that text. */
  async reload() {
    if ((await this.page.locator('.tab.active.dirty').count()) > 0) {
      const [folder, text] = [join(this.folder, 'profile', 'data', 'User', 'Backups'), await this.text()];
      const backups = () => readdirSync(folder, { recursive: true, withFileTypes: true }).filter((one) => one.isFile());
      const hasBackup = () =>
        backups().some(({ parentPath, name }) => readFileSync(join(parentPath, name), 'utf8').endsWith(text));
      await becomes(hasBackup, true);
    }
    const loaded = this.page.waitForEvent('load');
    await this.command('Developer: Reload Window');
    await loaded;
    await this.ready();
  }

  tab(name: string | RegExp) {
    return this.page.locator('.tabs-container .tab').filter({ has: this.page.getByText(name, { exact: true }) });
  }

  async clipboard() {
    const { page } = this;
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    return {
      read: () => page.evaluate(() => navigator.clipboard.readText()),
      write: (text: string) => page.evaluate((copied) => navigator.clipboard.writeText(copied), text),
    };
  }

  get editor() {
    return this.page.locator('.editor-instance .monaco-editor').first();
  }

  /** The lines on screen, top to bottom, with any inlay hints. */
  async lines() {
    // In one call, since the editor replaces a line's element when it draws it again.
    const lines = await this.editor.evaluate((editor) =>
      [...editor.querySelectorAll<HTMLElement>('.view-line')].map(
        (line) => [line.offsetTop, line.textContent!] as const,
      ),
    );
    return lines.sort((a, b) => a[0] - b[0]).map(([, text]) => text.replace(/\s+/g, ' ').trim());
  }

  /** The text on screen, without the figures that are shown in it. */
  text() {
    return this.editor.evaluate((editor) =>
      [...editor.querySelectorAll<HTMLElement>('.view-line')]
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .map((line) =>
          [...line.querySelectorAll('span > span:not([class*=dyn-rule])')]
            .map(({ textContent }) => textContent)
            .join(''),
        )
        .join('\n')
        .replaceAll('\u00a0', ' '),
    );
  }

  async goTo(line: number, column = 1) {
    // The click lands below the line with the answer, which is a link.
    await this.editor.click({ position: { x: 200, y: 30 } });
    await this.quickOpen(`:${line}:${column}`, `line ${line}`);
  }

  /** Types over the end of a line. */
  async retype(line: number, characters: number, text: string) {
    await this.goTo(line, 999);
    await this.page.keyboard.press('End');
    for (let i = 0; i < characters; i++) await this.page.keyboard.press('Shift+ArrowLeft');
    await this.page.keyboard.insertText(text);
  }

  async cursorLine() {
    await this.page.locator('.editor-instance .active-line-number').first().waitFor();
    return Number(await this.page.locator('.editor-instance .active-line-number').first().textContent());
  }

  notification(text: string | RegExp) {
    return this.page.locator('.notification-toast', { hasText: text });
  }

  async theme(name: string, kind: string) {
    await this.command('Preferences: Color Theme');
    await this.question('Select Color Theme');
    await this.pick(name);
    await this.page.locator(`.monaco-workbench.${kind}`).waitFor();
  }

  /** Back to an empty window, discarding unsaved text. */
  async reset() {
    if (await this.page.locator('.quick-input-box input').isVisible()) {
      await this.page.locator('.quick-input-box input').click();
      await this.page.keyboard.press('Escape');
    }
    for (let tabs; (tabs = await this.page.locator('.tabs-container .tab').count()) > 0;) {
      const isDirty = (await this.page.locator('.tabs-container .tab.dirty').count()) > 0;
      await this.command(isDirty ? 'View: Revert and Close Editor' : 'View: Close All Editors');
      await until(async () => (await this.page.locator('.tabs-container .tab').count()) < tabs);
    }
    if (await this.notification(/./).count()) await this.command('Notifications: Clear All Notifications');
  }

  private row(label: string) {
    const escaped = label.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
    const hasText = new RegExp(label.startsWith('line ') ? escaped : `^${escaped}$`);
    return this.page
      .locator('.quick-input-list .monaco-list-row')
      .filter({ has: this.page.locator('.label-name', { hasText }) })
      .first();
  }

  private async quickOpen(query: string, label: string) {
    // The mouse is used, because a key goes to whichever frame has the focus, and one that is closing drops it.
    await this.page.locator('.command-center').click();
    await typeInto(this.page.locator('.quick-input-box input'), query);
    await this.row(label).click();
  }
}
