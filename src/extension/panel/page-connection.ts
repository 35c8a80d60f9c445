import * as vscode from 'vscode';
import type { Display } from '../../presentation/picture/run-pictures';
import type { FromPage, PreviewMessage, ShowMessage, StaleMessage, ToPage } from '../../protocol/page';
import type { PanelRequest } from '../../protocol/panel-state';
import { fileName } from '../documents/locations';
import { pageHtml } from './page-html';

export const VIEW_TYPE = 'maxflow.panel';

export function panelTitle(file: vscode.Uri): string {
  return `Flow: ${fileName(file)}`;
}

function loadPage(webview: vscode.Webview, extension: vscode.Uri): void {
  const [dist, media] = ['dist', 'media'].map((folder) => vscode.Uri.joinPath(extension, folder));
  const address = (folder: vscode.Uri, file: string): string =>
    webview.asWebviewUri(vscode.Uri.joinPath(folder, file)).toString();
  webview.options = { enableScripts: true, localResourceRoots: [dist, media] };
  const stylesheets = ['panel.css', 'reading.css'].map((file) => address(media, file));
  webview.html = pageHtml(address(dist, 'webview.js'), stylesheets, webview.cspSource);
}

interface PageEvents {
  onMessage(message: FromPage): void;
  onHide(): void;
  onClose(): void;
}

/** A panel's webview. VS Code discards the page of a hidden panel, so the last result is kept here to be sent again. */
export class PageConnection {
  view?: vscode.WebviewPanel;
  result?: ShowMessage;
  stale?: StaleMessage;
  /** Whether an input has changed since the result was computed, and the next result is still to come. */
  isUpdating = false;
  preview?: PreviewMessage;
  /** How the page last showed the result. */
  readonly display: Display = {};
  private title = 'Max Flow';
  private subscriptions?: vscode.Disposable;

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly events: PageEvents,
  ) {}

  /** The request that the result on the page answers. Undefined if that result is out of date. */
  get currentRequest(): PanelRequest | undefined {
    return this.stale || this.isUpdating ? undefined : this.result?.request;
  }

  /** Creates the webview in `viewColumn`, or reveals the existing one where it is. */
  open(viewColumn: vscode.ViewColumn, takesFocus: boolean): void {
    const preserveFocus = !takesFocus;
    if (!this.view) this.attach(vscode.window.createWebviewPanel(VIEW_TYPE, this.title, { viewColumn, preserveFocus }));
    else if (takesFocus || !this.view.visible) this.view.reveal(undefined, preserveFocus);
  }

  attach(view: vscode.WebviewPanel): void {
    this.view = view;
    view.iconPath = vscode.Uri.joinPath(this.extensionUri, 'media', 'icon.png');
    this.subscriptions = vscode.Disposable.from(
      view.webview.onDidReceiveMessage((message: FromPage) => this.events.onMessage(message)),
      view.onDidChangeViewState(() => view.visible || this.events.onHide()),
      view.onDidDispose(() => this.events.onClose()),
    );
    loadPage(view.webview, this.extensionUri);
  }

  show(result: ShowMessage): void {
    // A hidden page does not report its display, and its last step may not be a step of the new result.
    if (!this.view?.visible) Object.assign(this.display, { moment: 'result' });
    this.result = result;
    this.stale = undefined;
    this.isUpdating = false;
    this.setTitle(result.request);
    this.post(result);
  }

  showPreview(preview: PreviewMessage): void {
    this.preview = preview;
    this.setTitle(preview.request);
    this.post(preview);
  }

  removePreview(): void {
    if (this.preview) this.post({ type: 'noPreview' });
    this.preview = undefined;
  }

  markUpdating(): void {
    if (!this.isUpdating) this.post({ type: 'updating' });
    this.isUpdating = true;
  }

  markStale(reason: string, line?: number): void {
    this.isUpdating = false;
    this.stale = { type: 'stale', reason, line };
    this.post(this.stale);
  }

  resend(): void {
    if (this.preview) this.post(this.preview);
    if (this.result) this.post(this.result);
    if (this.stale) this.post(this.stale);
    if (this.isUpdating) this.post({ type: 'updating' });
  }

  post(message: ToPage): void {
    void this.view?.webview.postMessage(message);
  }

  /** Gives the panel the whole window, or brings the other editor groups back. The side bars stay closed. */
  async toggleWholeWindow(): Promise<void> {
    this.view?.reveal();
    for (const action of ['closeSidebar', 'closeAuxiliaryBar', 'closePanel', 'toggleMaximizeEditorGroup'])
      await vscode.commands.executeCommand(`workbench.action.${action}`);
  }

  /** Stops listening to the webview, without closing it. */
  detach(): void {
    this.subscriptions?.dispose();
    this.view = undefined;
  }

  private setTitle({ uri }: PanelRequest): void {
    this.title = panelTitle(vscode.Uri.parse(uri));
    if (this.view) this.view.title = this.title;
  }
}
