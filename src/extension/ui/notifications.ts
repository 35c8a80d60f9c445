import * as vscode from 'vscode';
import { isError, placedMessage, type Diagnostic } from '../../network/diagnostic';
import { Refusal } from '../../network/refusal';
import type { Choices } from '../../protocol/panel-state';
import { visible } from '../../text/escape';
import { plural } from '../../text/wording';
import { toWorkspaceEdit } from '../documents/convert';
import { openDocument, reveal } from '../documents/documents';
import { Cancelled, type JobOptions } from '../jobs/job-queue';
import { fileName } from '../documents/locations';

/** Progress is shown only after this delay, so that quick work does not flash a notification. */
const PROGRESS_DELAY_MS = 300;

/** Stops VS Code from turning `[x](command:…)` into a link, or `$(x)` into an icon. */
export function withoutMarkup(text: string): string {
  return visible(text).replace(/([\]$])\(/g, '$1\u200b(');
}

export function failureText(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return error instanceof Refusal ? message : `Max Flow failed: ${message}`;
}

const CHANGE = 'Change Reading…';

/** Shows an error, unless it is a cancellation. With `onChange`, it offers to change how the file is read. */
export function showFailure(error: unknown, onChange?: () => Promise<unknown>): undefined {
  if (error instanceof Cancelled) return undefined;
  void vscode.window
    .showErrorMessage(withoutMarkup(failureText(error)), ...(onChange ? [CHANGE] : []))
    .then((choice) => {
      if (choice) void onChange?.().catch(showFailure);
    });
  return undefined;
}

export function showFirstError(
  network: vscode.Uri,
  choices: Choices,
  diagnostics: readonly Diagnostic[],
  onChange?: () => Promise<unknown>,
): void {
  const errors = diagnostics.filter(isError);
  const [first] = errors;
  const tables = choices.nodeTables?.map((table) => vscode.Uri.parse(table));
  const uri = first.file === undefined ? network : tables?.find((table) => fileName(table) === first.file);
  const message = placedMessage({ ...first, file: uri && fileName(uri) });
  const text = errors.length > 1 ? `${message} (and ${plural(errors.length - 1, 'more error')})` : message;
  const document = uri && openDocument(uri);
  const version = document?.version;
  const fix = document && first.fixes?.length === 1 ? first.fixes[0] : undefined;
  const fixTitle = fix && withoutMarkup(fix.title);
  const buttons = [...(fixTitle ? [fixTitle] : []), ...(uri ? ['Go to Error'] : []), ...(onChange ? [CHANGE] : [])];
  void vscode.window.showErrorMessage(withoutMarkup(text), ...buttons).then((choice) => {
    if (choice === CHANGE) void onChange?.().catch(showFailure);
    else if (document && fix && choice === fixTitle && document.version === version)
      void vscode.workspace.applyEdit(toWorkspaceEdit(document, fix.edits));
    else if (choice && uri) void reveal(uri, first, false);
  });
}

/** Tells the user how a file was read, and which assumptions were made. */
export function showReading(sentences: readonly string[], onChange: () => Promise<unknown>): void {
  void vscode.window.showInformationMessage(withoutMarkup(sentences.join(' ')), CHANGE).then((choice) => {
    if (choice) void onChange().catch(showFailure);
  });
}

/** Runs `work` with a notification that shows its progress and has a Cancel button. */
export async function withProgress<T>(
  title: string,
  work: (options: JobOptions) => Promise<T>,
  controller = new AbortController(),
): Promise<T> {
  let latest = '';
  let reporter: vscode.Progress<{ message: string }> | undefined;
  const onProgress = (message: string): void => {
    latest = message;
    reporter?.report({ message });
  };
  const running = work({ signal: controller.signal, onProgress });
  const timer = setTimeout(() => {
    void vscode.window.withProgress(
      { location: vscode.ProgressLocation.Notification, title: withoutMarkup(title), cancellable: true },
      (progress, token) => {
        reporter = progress;
        progress.report({ message: latest });
        token.onCancellationRequested(() => controller.abort());
        return running.catch(() => undefined);
      },
    );
  }, PROGRESS_DELAY_MS);
  try {
    return await running;
  } finally {
    clearTimeout(timer);
  }
}
