import * as vscode from 'vscode';
import { isError, placedMessage } from '../../network/diagnostic';
import type { FromPage } from '../../protocol/page';
import type { Choices, PanelRequest, SectionName } from '../../protocol/panel-state';
import { withoutEarlierTerminals } from '../../tasks/choices';
import type { TaskResult } from '../../tasks/read';
import { isFlowFile, isWorkbook, openDocument } from '../documents/documents';
import { InputWatcher } from '../documents/input-watcher';
import { afterMove } from '../documents/locations';
import { Cancelled } from '../jobs/job-queue';
import { typingPause } from '../jobs/typing-pause';
import { PreviewLink, withoutLostTables, type Cause } from '../reading/preview-link';
import { withMovedTables } from '../reading/remembered';
import { filesOf } from '../reading/request';
import type { Services } from '../services';
import { settings } from '../settings';
import { failureText, showFailure, showFirstError } from '../ui/notifications';
import { PageConnection } from './page-connection';
import { PanelJobs, type LaidOutContent } from './panel-jobs';
import { TextLink } from './text-link';

type Outcome = TaskResult<LaidOutContent>;

/** What the command `maxflow.solve` returns to its caller. */
export interface CommandResult {
  readonly status: string;
  readonly value?: string;
}

export interface PanelOwner {
  for(uri: vscode.Uri): Panel;
  remove(panel: Panel): void;
  answer(panel: Panel, message: FromPage): Promise<unknown>;
}

function staleReason(error: unknown): string {
  return error instanceof Cancelled ? 'Solving it again was cancelled.' : failureText(error);
}

/** A long file waits for longer than the gap between two keys, so that its solve does not compete with its checks. */
function shortestPause(uri: vscode.Uri): number {
  return 100 + (openDocument(uri)?.lineCount ?? 0) / 1500;
}

/** The panel of one file. It decides when the file is solved, and sends the outcome to its page. */
export class Panel {
  readonly page: PageConnection;
  readonly text: TextLink;
  readonly jobs: PanelJobs;
  readonly preview: PreviewLink;
  private readonly inputs = new InputWatcher({
    onChange: () => this.refresh(),
    onDiskWarning: (reason) => this.page.markStale(reason),
  });
  /** Cancels the latest solve. Each solve replaces the one before it, and only the latest may change the page. */
  private latest = new AbortController();
  private refreshTimer?: ReturnType<typeof setTimeout>;
  /** Whether the latest solve is one that the user asked for, and is still running. */
  private isSolving = false;
  /** Set when an input changes during such a solve, which is allowed to finish before the refresh starts. */
  private isRefreshDeferred = false;
  private isClosing = false;
  private isPractising = false;
  private lastSolveMs = 0;

  constructor(
    private readonly services: Services,
    /** What the user has asked for. The result on the page has its own request, which may be an earlier one. */
    public request: PanelRequest,
    private readonly owner: PanelOwner,
  ) {
    this.jobs = new PanelJobs(services);
    this.page = new PageConnection(services.extensionUri, {
      onMessage: (message) => void owner.answer(this, message).catch(showFailure),
      onHide: () => services.results.setStep(this.uri, undefined),
      onClose: () => this.dispose(),
    });
    this.text = new TextLink(this.page, services.textWorker);
    this.preview = new PreviewLink(this.page, services.choices);
  }

  get uri(): vscode.Uri {
    return vscode.Uri.parse(this.request.uri);
  }

  /** Solves the file because the user asked for it, and opens the panel on the result. */
  async solve(changes: Partial<PanelRequest>, section?: SectionName, cause: Cause = 'solve'): Promise<CommandResult> {
    this.request = { ...this.request, ...changes };
    this.setChoices(changes.options ?? this.services.choices.of(this.uri) ?? this.request.options);
    if (cause === 'choice') this.page.markUpdating();
    const controller = this.beginSolve(section === 'practice');
    try {
      if (cause === 'choice') await this.adaptToNewTables(controller);
      const outcome = await this.runJob(controller, cause);
      this.openOrReportError(outcome, section === 'practice');
      this.sendToPage(outcome, crypto.randomUUID(), section);
      return { status: outcome.result?.status ?? 'invalid', value: outcome.result?.value };
    } catch (error) {
      if (controller === this.latest) this.returnToShownResult(error);
      const hasNodeTables = this.request.options.nodeTables?.length && !isFlowFile(this.uri);
      showFailure(error, hasNodeTables ? () => this.changeReading() : undefined);
      return { status: error instanceof Cancelled ? 'cancelled' : 'failed' };
    } finally {
      if (controller === this.latest) this.endSolve();
    }
  }

  /** Solves the file again once typing has paused. A failure is shown in the page, and not as a notification. */
  refresh(): void {
    this.page.markUpdating();
    this.isRefreshDeferred = this.isSolving;
    if (this.isSolving || !this.page.view) return;
    const controller = this.replaceSolve();
    const onSolved = (outcome: Outcome): void => this.sendToPage(outcome, this.page.result?.run);
    const onFailed = (error: unknown): void => {
      if (controller === this.latest) this.page.markStale(staleReason(error));
    };
    const solve = (): void => void this.runJob(controller, 'edit').then(onSolved, onFailed);
    this.refreshTimer = setTimeout(solve, typingPause(shortestPause(this.uri), this.lastSolveMs));
  }

  setPractising(isOn: boolean): void {
    this.isPractising = isOn;
    this.services.results.setHidden(this.uri, isOn);
  }

  /** Follows the move of a file or a folder. */
  move(from: vscode.Uri, to: vscode.Uri): void {
    const { options } = this.request;
    const hasMovedTable = options.nodeTables?.some((table) => afterMove(vscode.Uri.parse(table), from, to));
    const moved = afterMove(this.uri, from, to);
    this.request = { ...this.request, options: withMovedTables(options, from, to) };
    if (moved ?? hasMovedTable) this.rename(moved ?? this.uri);
  }

  rename(uri: vscode.Uri): void {
    this.services.results.move(this.uri, uri);
    this.request = { ...this.request, uri: uri.toString() };
    this.services.choices.set(uri, this.request.options);
    this.refresh();
  }

  /** A solve that is running may finish first, because a caller of the command waits for its result. */
  closeWhenSolved(): void {
    this.owner.remove(this);
    this.isClosing = true;
    if (!this.isSolving) this.close();
  }

  /** Closes the panel's tab too. */
  close(): void {
    const { view } = this.page;
    this.dispose();
    view?.dispose();
  }

  dispose(): void {
    this.replaceSolve();
    this.services.results.setHidden(this.uri, false);
    this.services.results.setStep(this.uri, undefined);
    this.inputs.dispose();
    this.jobs.dispose();
    this.page.detach();
    this.owner.remove(this);
  }

  /** Choices are remembered even if they do not fit the file yet. */
  private setChoices(options: Choices): void {
    this.request = { ...this.request, options };
    this.services.choices.set(this.uri, options);
  }

  /**
   * Chosen terminals override a table of nodes. So a table that is newly added replaces the sources that were chosen
   * before it if it has supplies, and the sinks if it has demands.
   */
  private async adaptToNewTables(controller: AbortController): Promise<void> {
    const [before, choices] = [this.page.preview?.request.options ?? {}, this.request.options];
    const nodeTables = choices.nodeTables?.filter((table) => !before.nodeTables?.includes(table)) ?? [];
    if (nodeTables.length === 0 || (choices.sources ?? choices.sinks) === undefined) return;
    const given = await this.jobs.tableTerminals(this.uri, { ...choices, nodeTables }, controller);
    if (controller === this.latest) this.setChoices(withoutEarlierTerminals(choices, before, given));
  }

  /** Cancels the solve that is running or waiting, and returns the controller for the next one. */
  private replaceSolve(): AbortController {
    clearTimeout(this.refreshTimer);
    this.latest.abort();
    return (this.latest = new AbortController());
  }

  private beginSolve(isForPractice: boolean): AbortController {
    this.isSolving = true;
    this.isRefreshDeferred = false;
    if (isForPractice) this.services.results.setHidden(this.uri, true);
    // A page takes about a second to start. It starts during the solve if it is sure to get a result or a preview.
    if (!isFlowFile(this.uri) || this.services.diagnostics.isValid(this.uri)) this.open(isForPractice);
    return this.replaceSolve();
  }

  /** The preview is shown as soon as the file has been read, which for a large file is long before the result. */
  private async runJob(controller: AbortController, cause: Cause): Promise<Outcome> {
    const { request, uri } = this;
    const before = this.page.preview;
    // The folder is not listed again at each key or choice. A panel that is restored after a reload has no preview yet.
    const listsFolder = !before || (cause !== 'edit' && cause !== 'choice');
    if (listsFolder && !isFlowFile(uri)) await this.preview.findNearbyTables(uri);
    if (controller.signal.aborted) throw new Cancelled();
    if (await this.inputs.record(filesOf(request), request.options)) this.page.markUpdating();
    const began = performance.now();
    const outcome = await this.jobs.solve(uri, request, controller, (preview) => {
      const opensPreview = this.preview.show(request, preview, cause);
      // Once the file has been read, the page can start while it is solved.
      if (cause !== 'edit' && (opensPreview || !this.page.view)) this.open(false);
    });
    this.lastSolveMs = performance.now() - began;
    if (this.page.preview === before) this.page.removePreview();
    return outcome;
  }

  /** After a solve has failed or was cancelled, stops asking for the work that it added, such as an analysis. */
  private returnToShownResult(error: unknown): void {
    const { page, request } = this;
    this.request = { ...(page.result?.request ?? request), uri: request.uri, options: request.options };
    // The page may be waiting for this solve, so it is sent its previous result again.
    page.resend();
    if (page.isUpdating) page.markStale(staleReason(error));
  }

  private openOrReportError({ result, diagnostics }: Outcome, isForPractice: boolean): void {
    if (result && isForPractice) {
      this.isPractising = result.practiceObstacle === undefined;
      if (result.practiceObstacle) void vscode.window.showInformationMessage(result.practiceObstacle);
    }
    if (result) return this.open(isForPractice);
    // The preview has opened, and says what is wrong.
    if (this.preview.isRefused) return;
    const onChange = isFlowFile(this.uri) ? undefined : () => this.changeReading();
    showFirstError(this.uri, this.request.options, diagnostics, onChange);
  }

  private sendToPage({ result, diagnostics }: Outcome, run?: string, section?: SectionName): void {
    if (!result) {
      const [first] = diagnostics.filter(isError);
      return this.page.markStale(placedMessage(first), first.file ? undefined : first.line);
    }
    // The picked source and sink are dropped once the file has terminals of its own, or loses one of the two nodes.
    this.request = { ...this.request, pair: result.pair };
    this.page.show({
      type: 'show',
      request: this.request,
      view: result.view,
      layouts: result.layouts,
      run,
      section,
      isEditable: result.isFlowText,
      capacities: result.capacities,
      version: result.isAnnotated ? result.version : undefined,
      stepDuration: settings(this.uri).get<number>('stepDuration') ?? 0,
    });
    if (this.inputs.diskWarning) this.page.markStale(this.inputs.diskWarning);
  }

  /** Closes the panel if its last solve has ended and it has nothing to show, or has lost its document. */
  private endSolve(): void {
    const { view, result, stale, preview } = this.page;
    this.isSolving = false;
    this.services.results.setHidden(this.uri, this.isPractising);
    if (this.isClosing || !(view && (result ?? stale ?? preview?.opening))) this.close();
    else if (this.isRefreshDeferred) this.refresh();
  }

  private open(takesFocus: boolean): void {
    this.page.open(isWorkbook(this.uri) ? vscode.ViewColumn.Active : vscode.ViewColumn.Beside, takesFocus);
  }

  /** If the first solve failed, this panel is disposed before the user answers, so the owner supplies a new one. */
  private async changeReading(): Promise<unknown> {
    const options = await withoutLostTables(this.request.options);
    return this.owner.for(this.uri).solve({ options }, undefined, 'preview');
  }
}
