import * as vscode from 'vscode';
import { isBinary } from '../../formats/text/binary';
import { isError, type Diagnostic } from '../../network/diagnostic';
import type { Checked } from '../../protocol/jobs';
import { visible } from '../../text/escape';
import { toRange, toWorkspaceEdit } from '../documents/convert';
import { DIMACS, FLOW, isNetworkDocument, openDocument, textInput } from '../documents/documents';
import { InputWatcher } from '../documents/input-watcher';
import { JobQueue, type Spawn } from '../jobs/job-queue';
import { typingPause } from '../jobs/typing-pause';
import { showFailure, withoutMarkup } from '../ui/notifications';
import type { TextWorker } from './text-worker';

/** How many lines are examined to decide whether a document is really binary data. */
const HEAD_LINES = 1000;

/** The shortest pause in typing after which a document is checked again. */
const PAUSE_MS = 80;

/** Each file with diagnostics from a solve has to be watched, so only the latest ones keep theirs. */
const MOST_PUBLISHED = 20;

interface Check {
  readonly controller: AbortController;
  /** Resolves when the check has finished or was cancelled. */
  readonly ended: Promise<void>;
  /** Set when the check has finished. */
  diagnostics?: readonly Diagnostic[];
}

/** Waits for the given time, or until `signal` aborts. */
function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds);
    signal.addEventListener('abort', () => {
      clearTimeout(timer);
      resolve();
    });
  });
}

function toDiagnostic(found: Diagnostic): vscode.Diagnostic {
  const severity = isError(found) ? vscode.DiagnosticSeverity.Error : vscode.DiagnosticSeverity.Warning;
  return Object.assign(new vscode.Diagnostic(toRange(found), visible(found.message), severity), {
    code: found.code,
    source: 'maxflow',
  });
}

/** Checks each open network as it is typed, and offers the fixes that the check found. */
export class Diagnostics implements vscode.CodeActionProvider {
  private readonly collection = vscode.languages.createDiagnosticCollection('maxflow');
  private readonly checks = new Map<vscode.TextDocument, Check>();
  /** Each document's last finished check. Its duration is in milliseconds. */
  private readonly lastChecks = new WeakMap<vscode.TextDocument, { duration: number; neededSolving: boolean }>();
  /** By URI: a watcher for each file that has diagnostics from a solve. */
  private readonly published = new Map<string, InputWatcher>();
  private readonly queue: JobQueue;
  private readonly subscriptions: vscode.Disposable;

  constructor(
    spawn: Spawn,
    private readonly textWorker: TextWorker,
  ) {
    this.queue = new JobQueue(spawn);
    this.subscriptions = vscode.Disposable.from(
      this.queue,
      this.collection,
      vscode.languages.registerCodeActionsProvider(FLOW, this, {
        providedCodeActionKinds: [vscode.CodeActionKind.QuickFix],
      }),
      vscode.workspace.onDidOpenTextDocument((document) => this.schedule(document, 0)),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length === 0) return;
        const lastCheckMs = this.lastChecks.get(document)?.duration ?? 0;
        if (isNetworkDocument(document)) this.schedule(document, typingPause(PAUSE_MS, lastCheckMs));
      }),
      vscode.workspace.onDidCloseTextDocument((document) => this.clear(document)),
    );
    for (const document of vscode.workspace.textDocuments) this.schedule(document, 0);
  }

  /** Shows a solve's diagnostics for a file that is not checked as it is typed. They remain until the file changes. */
  publish(uri: vscode.Uri, diagnostics: readonly Diagnostic[]): void {
    const document = openDocument(uri);
    if (document && isNetworkDocument(document)) return;
    const own = diagnostics.filter(({ file }) => !file);
    this.unpublish(uri);
    if (own.length === 0) return;
    this.collection.set(uri, own.map(toDiagnostic));
    const watcher = new InputWatcher({ onChange: () => this.unpublish(uri) });
    this.published.set(uri.toString(), watcher);
    void watcher.record([uri]);
    for (const old of [...this.published.keys()].slice(0, -MOST_PUBLISHED)) this.unpublish(vscode.Uri.parse(old));
  }

  /** True only if the current text has been checked, and has no error. */
  isValid(uri: vscode.Uri): boolean {
    const document = openDocument(uri);
    return document !== undefined && this.checks.get(document)?.diagnostics?.some(isError) === false;
  }

  async provideCodeActions(document: vscode.TextDocument, range: vscode.Range): Promise<vscode.CodeAction[]> {
    const check = this.checks.get(document);
    await check?.ended;
    const near = check?.diagnostics?.filter(({ line }) => range.start.line <= line && line <= range.end.line) ?? [];
    return near.slice(0, 20).flatMap((diagnostic) =>
      (diagnostic.fixes ?? []).map(({ title, edits }, index) => ({
        title: withoutMarkup(title),
        kind: vscode.CodeActionKind.QuickFix,
        diagnostics: [toDiagnostic(diagnostic)],
        edit: toWorkspaceEdit(document, edits),
        isPreferred: index === 0 && diagnostic.fixes?.length === 1,
      })),
    );
  }

  dispose(): void {
    for (const document of this.checks.keys()) this.cancel(document);
    for (const watcher of this.published.values()) watcher.dispose();
    this.subscriptions.dispose();
  }

  private unpublish(uri: vscode.Uri): void {
    this.published.get(uri.toString())?.dispose();
    if (this.published.delete(uri.toString())) this.collection.delete(uri);
  }

  private cancel(document: vscode.TextDocument): void {
    this.checks.get(document)?.controller.abort();
    this.checks.delete(document);
  }

  private clear(document: vscode.TextDocument): void {
    this.cancel(document);
    this.unpublish(document.uri);
    if (this.collection.has(document.uri)) this.collection.delete(document.uri);
  }

  private schedule(document: vscode.TextDocument, delay: number): void {
    // The old side of a diff cannot be edited, so its problems are not reported.
    if (!isNetworkDocument(document) || document.uri.scheme === 'git') return;
    this.cancel(document);
    this.unpublish(document.uri);
    const controller = new AbortController();
    const check: Check = {
      controller,
      ended: pause(delay, controller.signal)
        .then(() => this.run(document, check))
        .catch(showFailure),
    };
    this.checks.set(document, check);
  }

  private async run(document: vscode.TextDocument, check: Check): Promise<void> {
    if (check.controller.signal.aborted) return;
    // 3ds Max scenes share the extension .max.
    if (document.languageId === DIMACS && isBinary(document.getText(new vscode.Range(0, 0, HEAD_LINES, 0)))) {
      await vscode.languages.setTextDocumentLanguage(document, 'plaintext');
      return;
    }
    const began = performance.now();
    const checked = await this.check(document, check.controller.signal);
    if (!checked || check.controller.signal.aborted) return;
    check.diagnostics = checked.diagnostics;
    this.lastChecks.set(document, { duration: performance.now() - began, neededSolving: checked.needsSolving });
    this.collection.set(document.uri, check.diagnostics.map(toDiagnostic));
    if (check.diagnostics.some(isError)) void vscode.commands.executeCommand('setContext', 'maxflow.sawError', true);
  }

  /**
   * `.flow` text is checked in the worker that runs the language features, so that they can reuse its parse. A check
   * that needs a solve can take very long, so it runs in a separate worker, which can be terminated.
   */
  private async check(document: vscode.TextDocument, signal: AbortSignal): Promise<Checked | undefined> {
    const input = textInput(document);
    if (document.languageId === FLOW && !this.lastChecks.get(document)?.neededSolving) {
      const checked = await this.textWorker.run('checkText', document, { name: input.name });
      if (!checked?.needsSolving) return checked;
    }
    return this.queue.run('diagnose', { input }, { signal });
  }
}
