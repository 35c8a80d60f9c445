import * as vscode from 'vscode';
import type { FromPage } from '../../protocol/page';
import type { PanelRequest, PanelState } from '../../protocol/panel-state';
import { openDocument } from '../documents/documents';
import { isSame } from '../documents/locations';
import { stateOf } from '../documents/snapshot';
import { hasReusedName, untitledDocument } from '../documents/untitled';
import { panelTitle, VIEW_TYPE } from './page-connection';
import { answerPage } from './page-requests';
import { Panel, type PanelOwner } from './panel';
import type { Services } from '../services';

/** A hidden page cannot update its saved state, so the latest moves of files are stored, to be applied after a reload. */
const MOVES_KEY = 'movedFiles';
const MOST_MOVES = 50;

/** Keeps one panel for each file, and forwards the editor's events about a file to its panel. */
export class Panels implements PanelOwner, vscode.WebviewPanelSerializer<PanelState | undefined> {
  private readonly panels = new Set<Panel>();
  private readonly subscriptions = vscode.Disposable.from(
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, this),
    vscode.workspace.onDidOpenTextDocument(() => this.followRestoredUntitled()),
    vscode.workspace.onDidCloseTextDocument((document) => this.closeWithUntitled(document)),
    vscode.workspace.onDidSaveTextDocument((document) => this.followSavedUntitled(document)),
    vscode.workspace.onDidRenameFiles(({ files }) => files.forEach(({ oldUri, newUri }) => this.move(oldUri, newUri))),
    vscode.window.onDidChangeTextEditorSelection((change) =>
      this.find(change.textEditor.document.uri)?.text.reportCursor(change),
    ),
  );

  constructor(
    private readonly services: Services,
    private readonly storage: vscode.Memento,
  ) {}

  get active(): Panel | undefined {
    return [...this.panels].find((panel) => panel.page.view?.active);
  }

  find(uri: vscode.Uri): Panel | undefined {
    return [...this.panels].find((panel) => isSame(panel.uri, uri));
  }

  for(uri: vscode.Uri): Panel {
    return (
      this.find(uri) ??
      this.create({ uri: uri.toString(), options: this.services.choices.of(uri) ?? {}, withAnalysis: false })
    );
  }

  remove(panel: Panel): void {
    this.panels.delete(panel);
  }

  answer(panel: Panel, message: FromPage): Promise<unknown> {
    return answerPage(this.services, panel, message);
  }

  async deserializeWebviewPanel(view: vscode.WebviewPanel, state: PanelState | undefined): Promise<void> {
    const uri = state?.subject && vscode.Uri.parse(state.subject.uri);
    if (!state?.subject || !uri || this.find(untitledDocument(uri)?.uri ?? uri)) return void view.dispose();
    // A stored move of Untitled-1 may be that of an earlier document. Saving this one would have changed the title.
    const mayHaveMoved = !hasReusedName(uri) || view.title !== panelTitle(uri);
    const panel = this.create(state.subject);
    panel.page.attach(view);
    panel.refresh();
    this.followRestoredUntitled();
    if (!mayHaveMoved || (await stateOf(uri)).disk || openDocument(panel.uri)) return;
    for (const [from, to] of this.moves) panel.move(vscode.Uri.parse(from), vscode.Uri.parse(to));
  }

  dispose(): void {
    this.subscriptions.dispose();
    for (const panel of this.panels) panel.dispose();
  }

  /** The latest move from each place, oldest first. */
  private get moves(): [from: string, to: string][] {
    return this.storage.get(MOVES_KEY, []);
  }

  private create(request: PanelRequest): Panel {
    const panel = new Panel(this.services, request, this);
    this.panels.add(panel);
    return panel;
  }

  /**
   * Moves an untitled document's panel to the file that it was saved as. VS Code does not link the two documents, so
   * they are matched by their text.
   */
  private followSavedUntitled(saved: vscode.TextDocument): void {
    const textWithoutSpaces = (document?: vscode.TextDocument): string | undefined =>
      document?.getText().replace(/\s+/g, '');
    const untitled = [...this.panels].filter(({ uri }) => uri.scheme === 'untitled');
    const panel = untitled.find(({ uri }) => textWithoutSpaces(openDocument(uri)) === textWithoutSpaces(saved));
    if (!panel || this.find(saved.uri)) return;
    this.rememberMove(panel.uri, saved.uri);
    panel.rename(saved.uri);
  }

  /** After a reload, an untitled document may be restored before or after its panel, and under another URI. */
  private followRestoredUntitled(): void {
    for (const panel of this.panels) {
      const restored = untitledDocument(panel.uri)?.uri;
      if (restored && !isSame(restored, panel.uri)) panel.rename(restored);
    }
  }

  /**
   * An untitled document's panel is closed with it. VS Code gives the name to the next new document, which must not
   * inherit the panel's choices. A change of language also sends this event, but leaves the document open.
   */
  private closeWithUntitled({ uri, isUntitled, isClosed }: vscode.TextDocument): void {
    if (!isUntitled || !isClosed) return;
    const panel = this.find(uri);
    if (panel) return panel.closeWhenSolved();
    // If the document was just saved, its panel has moved to the new file and still has the old title.
    if ([...this.panels].some(({ page }) => page.view?.title === panelTitle(uri))) return;
    // A panel that has stayed hidden since a reload is only a tab so far.
    const isItsTab = ({ input, label }: vscode.Tab): boolean =>
      input instanceof vscode.TabInputWebview && label === panelTitle(uri) && hasReusedName(uri);
    void vscode.window.tabGroups.close(
      vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs.filter(isItsTab)),
      true,
    );
  }

  private rememberMove(from: vscode.Uri, to: vscode.Uri): void {
    const others = this.moves.filter(([other]) => other !== String(from));
    void this.storage.update(MOVES_KEY, [...others, [String(from), String(to)]].slice(-MOST_MOVES));
  }

  /** `from` may be a file or a folder. */
  private move(from: vscode.Uri, to: vscode.Uri): void {
    this.rememberMove(from, to);
    this.services.choices.move(from, to);
    for (const panel of this.panels) panel.move(from, to);
  }
}
