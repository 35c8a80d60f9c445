import assert from 'node:assert/strict';
import { layOut } from '../../src/presentation/picture/run-pictures';
import type { FromPage, PreviewMessage, ShowMessage } from '../../src/protocol/page';
import type { Choices, PanelState } from '../../src/protocol/panel-state';
import { fromWire } from '../../src/support/wire';
import { solveForPanel } from '../../src/tasks/panel';
import { readingPreview } from '../../src/tasks/preview';
import { readInput } from '../../src/tasks/read';
import { actionForKey, type Focus } from '../../src/webview/state/keys';
import * as selectors from '../../src/webview/state/selectors';
import { initialState, type PageState, type WaitingState } from '../../src/webview/state/state';
import { update, type Action } from '../../src/webview/state/update';

type SolveOptions = Parameters<typeof solveForPanel>[1];

/** The message that the extension sends for this text. */
export async function showMessage(text: string, run: string, options: SolveOptions = {}): Promise<ShowMessage> {
  const { result } = await solveForPanel({ name: 'network.flow', content: text }, options);
  assert.ok(result);
  const { view, capacities } = result;
  const request = { uri: 'file:///network.flow', options: {}, withAnalysis: false };
  const layouts = layOut(fromWire(view).network);
  return { type: 'show', request, view, layouts, run, capacities, isEditable: true, stepDuration: 1000 };
}

/** The preview that the extension sends for this table. */
export async function previewMessage(content: string, choices: Choices = {}, more = {}): Promise<PreviewMessage> {
  const options = { ...choices, nodeTables: [] };
  const preview = readingPreview(
    await readInput({ name: 'a.csv', content }, { ...options, withPreview: true }),
    options,
  )!;
  const request = { uri: 'file:///a.csv', options: choices, withAnalysis: false };
  return { type: 'preview', request, preview, isOutdated: false, revision: 0, nearbyTables: [], ...more };
}

/** The page without its DOM: it applies actions, and lays the picture out whenever the state asks for that. */
export class Page {
  private current: PageState | WaitingState;
  private sent: FromPage[] = [];
  private solves = 0;

  constructor(saved?: PanelState) {
    this.current = initialState(saved);
  }

  static async open(text: string, options?: SolveOptions) {
    const page = await new Page().solve(text, options);
    page.takeMessages();
    return page;
  }

  get state() {
    assert.ok(this.current.run, 'No result has arrived.');
    return this.current;
  }

  get frame() {
    return selectors.currentFrame(this.state);
  }

  get position() {
    return selectors.positionText(this.state);
  }

  /** The highlighted nodes and edges, by name. */
  get highlighted() {
    const { names, tail, head } = selectors.drawnNetwork(this.state);
    const { nodes, edges } = this.state.highlight;
    return [...nodes.map((node) => names[node]), ...edges.map((edge) => `${names[tail[edge]]} → ${names[head[edge]]}`)];
  }

  dispatch(...action: Action) {
    this.current = update(this.current, action);
    this.sent.push(...this.current.outbox);
    if (this.current.run && this.current.pendingLayout) this.dispatch('layOut', { width: 560, height: 420 });
    return this;
  }

  /** Presses keys such as `End` or `Control+z`, with the focus on the picture. */
  press(...keys: string[]) {
    for (const key of keys) {
      const action = this.actionFor(key, 'picture');
      if (action) this.dispatch(...action);
    }
    return this;
  }

  actionFor(key: string, focus: Focus) {
    const modifiers = { ctrlKey: key.includes('Control+'), shiftKey: key.includes('Shift+') };
    return actionForKey(this.state, { key: key.replace(/(Control|Shift)\+/g, ''), ...modifiers }, focus);
  }

  /** Shows the result of a solve that the user asked for. */
  async solve(text: string, options?: SolveOptions) {
    return this.dispatch('receive', await showMessage(text, `solve ${++this.solves}`, options));
  }

  /** Shows the result of the automatic solve after an edit. */
  async edit(text: string) {
    return this.dispatch('receive', await showMessage(text, this.current.saved.run!));
  }

  /** A new page that has only what VS Code stores, as after the panel was hidden. */
  reload(text: string) {
    return new Page(JSON.parse(JSON.stringify(this.state.saved))).edit(text);
  }

  takeMessages() {
    return this.sent.splice(0);
  }
}
