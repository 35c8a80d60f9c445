import * as vscode from 'vscode';
import type { PictureEdit } from '../../language/features/picture-edits';
import { isAlgorithm } from '../../network/algorithms';
import { isError, placedMessage, wholeLine, type Span } from '../../network/diagnostic';
import type { FromPage, ShowMessage, ToPage } from '../../protocol/page';
import type { PanelRequest, SectionName } from '../../protocol/panel-state';
import { fromWire } from '../../support/wire';
import type { TaskResult } from '../../tasks/questions';
import { toPosition, toRange } from '../documents/convert';
import { FLOW, isFlowFile, isWorkbook, openDocument, reveal, typingPause } from '../documents/documents';
import { exportFile, saveAs } from '../commands/export';
import { Cancelled } from '../jobs/job-queue';
import { nameAt } from '../language/providers';
import { afterMove, fileName, folderFor, isSame } from '../documents/locations';
import { failureText, showFailure, showFirstError } from '../ui/notifications';
import { loadPage, toggleWholeWindow } from './page-connection';
import { PanelWork, type LaidOut } from './panel-jobs';
import { untilAnswered } from '../reading/dialogue';
import { withMovedTables } from '../reading/remembered';
import { askForChange } from '../reading/request';
import type { Services } from '../services';
import { settings } from '../settings';
import { applyTo, runInText, type EditMaker } from './write-back';

export const VIEW_TYPE = 'maxflow.panel';

/** What `maxflow.solve` returns to its caller. */
export interface CommandResult {
  readonly status: string;
  readonly value?: string;
}

export interface PanelOwner {
  for(uri: vscode.Uri): Panel;
  remove(panel: Panel): void;
}

/** One file's panel. The page holds nothing that cannot be sent again, since hiding the panel discards it. */
export class Panel {
  private readonly work: PanelWork;
  private view?: vscode.WebviewPanel;
  private subscriptions?: vscode.Disposable;
  private showing?: ShowMessage;
  private staleness?: ToPage;
  private followTimer?: ReturnType<typeof setTimeout>;
  /** How many commands are in progress. When the last ends and nothing is on show, the panel is closed. */
  private commands = 0;
  /** Set when the file changes during a command, which is left to finish first. */
  private mustFollow = false;
  /** What the page last said. */
  private isPractising = false;
  /** The selections that this panel has asked for, and that the editor has not yet reported back. */
  private revealed: vscode.Range[] = [];

  constructor(
    private readonly services: Services,
    public subject: PanelRequest,
    private readonly owner: PanelOwner,
  ) {
    this.work = new PanelWork(services);
  }

  get uri(): vscode.Uri {
    return vscode.Uri.parse(this.subject.uri);
  }

  get isActive(): boolean {
    return this.view?.active === true;
  }

  get isStale(): boolean {
    return this.staleness !== undefined;
  }

  /** Solves at the user's request, asking what the file leaves open, and opens the panel on the result. */
  async solve(changes: Partial<PanelRequest>, tab?: SectionName): Promise<CommandResult> {
    const onChange = isFlowFile(this.uri) ? undefined : () => this.changeReading();
    clearTimeout(this.followTimer);
    this.commands++;
    if (tab === 'practice') this.services.results.withhold(this.uri, true);
    // A page takes about a second to start, which can pass while a file known to be valid is solved.
    if (this.services.diagnostics.isValid(this.uri)) this.open(tab === 'practice');
    try {
      const wanted = {
        ...this.subject,
        options: this.services.choices.of(this.uri) ?? this.subject.options,
        ...changes,
      };
      const [attempt, options] = await untilAnswered(folderFor(this.uri), wanted.options, (answers) =>
        this.work.solve(this.uri, { ...wanted, options: answers }),
      );
      this.subject = { ...wanted, uri: this.subject.uri, options };
      this.services.choices.set(this.uri, options);
      // An empty file opens a panel to draw in. One that only lacks a terminal has a quick fix for that.
      const isUnfinished = attempt.result?.status === 'invalid' && attempt.result.capacities?.length !== 0;
      if (attempt.result && tab === 'practice') this.beginPractice(attempt.result);
      if (attempt.result && (this.view ?? !isUnfinished)) this.open(tab === 'practice');
      else showFirstError(this.uri, options, attempt.diagnostics, onChange);
      this.present(attempt, crypto.randomUUID(), tab);
      return { status: attempt.result?.status ?? 'invalid', value: attempt.result?.value };
    } catch (error) {
      // The page may be waiting for this solve, so it gets again what it had.
      this.resend();
      showFailure(error, this.subject.options.nodeTables?.length ? onChange : undefined);
      return { status: error instanceof Cancelled ? 'cancelled' : 'failed' };
    } finally {
      this.services.results.withhold(this.uri, this.isPractising);
      if (--this.commands === 0 && !(this.view && (this.showing ?? this.staleness))) {
        const { view } = this;
        this.dispose();
        view?.dispose();
      } else if (this.mustFollow) this.follow();
    }
  }

  attach(view: vscode.WebviewPanel): void {
    this.view = view;
    view.iconPath = vscode.Uri.joinPath(this.services.extensionUri, 'media', 'icon.png');
    this.subscriptions = vscode.Disposable.from(
      view.webview.onDidReceiveMessage((message: FromPage) => void this.receive(message).catch(showFailure)),
      view.onDidChangeViewState(() => view.visible || this.services.results.setStep(this.uri, undefined)),
      view.onDidDispose(() => this.dispose()),
    );
    loadPage(view.webview, this.services.extensionUri);
  }

  /** Solves again shortly. A failure raises no notification, because the panel says that it is out of date. */
  follow(): void {
    this.mustFollow = this.commands > 0;
    if (this.mustFollow || !this.view) return;
    this.work.cancel();
    clearTimeout(this.followTimer);
    this.followTimer = setTimeout(
      () => {
        this.work.solve(this.uri, this.subject).then(
          (attempt) => this.present(attempt, this.showing?.run),
          (error) =>
            this.markStale(
              error instanceof Cancelled ? 'The text has changed since this was solved.' : failureText(error),
            ),
        );
      },
      typingPause(openDocument(this.uri)),
    );
  }

  /** Whether the file is its network or one of its tables of nodes. */
  reads(uri: vscode.Uri): boolean {
    return isSame(uri, this.uri) || this.subject.options.nodeTables?.includes(uri.toString()) === true;
  }

  /** `from` may be a folder. A deleted file is one that has moved to where it was. */
  move(from: vscode.Uri, to: vscode.Uri): void {
    const { options } = this.subject;
    const hasMovedTable = options.nodeTables?.some((table) => afterMove(vscode.Uri.parse(table), from, to));
    const moved = afterMove(this.uri, from, to);
    this.subject = { ...this.subject, options: withMovedTables(options, from, to) };
    if (moved ?? hasMovedTable) this.rename(moved ?? this.uri);
  }

  rename(uri: vscode.Uri): void {
    this.services.results.move(this.uri, uri);
    this.subject = { ...this.subject, uri: uri.toString() };
    this.services.choices.set(uri, this.subject.options);
    this.follow();
  }

  showCursor({ textEditor: editor, kind }: vscode.TextEditorSelectionChangeEvent): void {
    // The editor reports the panel's own selections as it does those of Go to Definition.
    const own = this.revealed.findIndex((range) => editor.document.validateRange(range).isEqual(editor.selection));
    const isByHand =
      kind === vscode.TextEditorSelectionChangeKind.Keyboard || kind === vscode.TextEditorSelectionChangeKind.Mouse;
    this.revealed = isByHand ? [] : this.revealed.slice(own + 1);
    if (kind === undefined || (own >= 0 && !isByHand)) return;
    const position = toPosition(editor.selection.active);
    const name = editor.document.languageId === FLOW ? nameAt(editor.document, position)?.text : undefined;
    if (!this.staleness) this.post({ type: 'cursor', line: position.line, name });
  }

  dispose(): void {
    clearTimeout(this.followTimer);
    this.services.results.withhold(this.uri, false);
    this.services.results.setStep(this.uri, undefined);
    this.work.dispose();
    this.subscriptions?.dispose();
    this.view = undefined;
    this.owner.remove(this);
  }

  private open(takesFocus: boolean): void {
    const preserveFocus = !takesFocus;
    if (!this.view)
      this.attach(
        vscode.window.createWebviewPanel(VIEW_TYPE, 'Max Flow', {
          viewColumn: isWorkbook(this.uri) ? vscode.ViewColumn.Active : vscode.ViewColumn.Beside,
          preserveFocus,
        }),
      );
    else if (takesFocus || !this.view.visible) this.view.reveal(undefined, preserveFocus);
  }

  /** A panel whose first solve failed is gone by the time that its notification is answered, so its owner is asked for one. */
  private async changeReading(): Promise<unknown> {
    const options = await askForChange(this.services, this.uri, this.subject.options);
    return this.owner.for(this.uri).solve({ options });
  }

  private beginPractice({ practiceObstacle }: LaidOut): void {
    this.isPractising = practiceObstacle === undefined;
    if (practiceObstacle) void vscode.window.showInformationMessage(practiceObstacle);
  }

  private reveal(span: Span, takesFocus: boolean): Promise<void> {
    this.revealed.push(toRange(span));
    return reveal(this.uri, span, !takesFocus, this.view?.viewColumn);
  }

  private present({ result, diagnostics }: TaskResult<LaidOut>, run?: string, tab?: SectionName): void {
    if (!result) {
      const [first] = diagnostics.filter(isError);
      return this.markStale(placedMessage(first), first.file ? undefined : first.line);
    }
    const { view, layouts, isFlowText, capacities, isAnnotated, version } = result;
    const stepDuration = settings(this.uri).get<number>('stepDuration') ?? 0;
    this.showing = {
      type: 'show',
      request: this.subject,
      view,
      layouts,
      run,
      section: tab,
      isEditable: isFlowText,
      capacities,
      version: isAnnotated ? version : undefined,
      stepDuration,
    };
    this.staleness = undefined;
    if (this.view) this.view.title = `Flow: ${fileName(this.uri)}`;
    this.resend();
  }

  private markStale(reason: string, line?: number): void {
    this.staleness = { type: 'stale', reason, line };
    this.post(this.staleness);
  }

  private resend(): void {
    if (this.showing) this.post(this.showing);
    if (this.staleness) this.post(this.staleness);
  }

  private post(message: ToPage): void {
    void this.view?.webview.postMessage(message);
  }

  private async writeBack(edits: EditMaker): Promise<void> {
    const [first] = await applyTo(this.uri, this.staleness ? undefined : edits);
    if (first) await this.reveal({ line: first.line, start: 0, end: 0 }, false);
  }

  private async edit(change: PictureEdit): Promise<void> {
    const edits: EditMaker = (document) => this.services.textWorker.ask('editPicture', document, { change });
    const refusal = await this.writeBack(edits).then(() => undefined, failureText);
    this.post({ type: 'edited', refusal });
  }

  private async receive(message: FromPage): Promise<unknown> {
    const { services, uri } = this;
    switch (message.type) {
      case 'ready':
        return this.resend();
      case 'reveal':
        return isWorkbook(uri) ? undefined : this.reveal(wholeLine(message.line), message.takesFocus === true);
      case 'solve':
        return this.solve(isAlgorithm(message.algorithm) ? { algorithm: message.algorithm } : {});
      case 'practising':
        this.isPractising = message.isOn;
        return services.results.withhold(uri, message.isOn);
      case 'analyze':
        return this.solve({ withAnalysis: true, isWholeAnalysis: message.isWhole }, 'bottlenecks');
      case 'newExercise':
        // The next exercise's panel opens where this one was.
        this.view?.dispose();
        return vscode.commands.executeCommand('maxflow.newExercise');
      case 'fillWindow':
        this.view?.reveal();
        return toggleWholeWindow();
      case 'changeReading':
        return this.changeReading();
      case 'compare':
        return this.work.compare(uri, this.subject, message.withCosts, (algorithm, count) =>
          this.post({ type: 'counted', algorithm, count }),
        );
      case 'savePositions':
        return this.writeBack((document) =>
          services.textWorker.ask('writePositions', document, { positions: message.positions }),
        );
      case 'edit':
        return this.edit(message.change);
      case 'history':
        await runInText(uri, message.command === 'redo' ? 'redo' : 'undo', this.view?.viewColumn);
        return this.view?.reveal();
      case 'step':
        return services.results.setStep(uri, message.version, message.annotations && fromWire(message.annotations));
      case 'savePaths':
        return this.writeBack((document) => services.textWorker.ask('writePaths', document, { paths: message.paths }));
      case 'savePicture':
        return saveAs(uri, `.${message.format}`, message.bytes);
      case 'export':
        return exportFile(
          services,
          uri,
          this.subject.options,
          { of: 'result', format: message.format, positions: message.positions },
          this.subject.algorithm,
        );
    }
  }
}
