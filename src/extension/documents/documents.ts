import * as vscode from 'vscode';
import { extensionOf, formatNamed } from '../../formats/formats';
import type { Span } from '../../network/diagnostic';
import { toRange } from './convert';
import { LiveText } from '../jobs/live-text';
import { fileName, isSame } from './locations';
import type { LiveInput } from '../jobs/transfer';

export const FLOW = 'maxflow';
export const DIMACS = 'maxflow-dimacs';
const EXTENSIONS: Partial<Record<string, string>> = { [FLOW]: '.flow', [DIMACS]: '.max' };

export function isNetworkDocument(document: vscode.TextDocument): boolean {
  return document.languageId === FLOW || document.languageId === DIMACS;
}

export function openDocument(uri: vscode.Uri): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => isSame(document.uri, uri));
}

export function editorsOf(uri: vscode.Uri): vscode.TextEditor[] {
  return vscode.window.visibleTextEditors.filter((editor) => isSame(editor.document.uri, uri));
}

const liveTexts = new WeakMap<vscode.TextDocument, LiveText>();

function lengthOf(document: vscode.TextDocument): number {
  return document.offsetAt(new vscode.Position(document.lineCount, 0));
}

export function liveText(document: vscode.TextDocument): LiveText {
  const text = liveTexts.get(document) ?? new LiveText(() => document.getText(), lengthOf(document));
  liveTexts.set(document, text);
  return text;
}

/** Keeps each `liveText` up to date. It must be registered before any other listener that may start a job. */
export function trackChanges(): vscode.Disposable {
  return vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
    const live = liveTexts.get(document);
    if (!live) return;
    for (const { rangeOffset, rangeLength, text } of contentChanges)
      live.record({ offset: rangeOffset, length: rangeLength, text });
    // VS Code does not always report a change of line endings in `contentChanges`.
    if (live.length !== lengthOf(document)) live.reset(lengthOf(document));
  });
}

/**
 * The document as a job's input. The extension of its language is added to its name, so that the right format is chosen
 * even for an untitled document.
 */
export function textInput(document: vscode.TextDocument): LiveInput {
  const name = fileName(document.uri);
  const extension = EXTENSIONS[document.languageId] ?? '';
  return { name: name.endsWith(extension) ? name : name + extension, content: liveText(document) };
}

/** Shows a span of the file in the editor that already has it open, or else in a column other than `avoid`. */
export async function reveal(
  uri: vscode.Uri,
  span: Span | undefined,
  preserveFocus: boolean,
  avoid?: vscode.ViewColumn,
): Promise<void> {
  const editor = editorsOf(uri).at(0);
  // Opening the file again would make its group the active one, so that a key such as Ctrl+W would act on the text.
  if (editor && span && preserveFocus) {
    const range = editor.document.validateRange(toRange(span));
    editor.selection = new vscode.Selection(range.start, range.end);
    return editor.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }
  const viewColumn =
    editor?.viewColumn ?? (avoid === vscode.ViewColumn.One ? vscode.ViewColumn.Two : vscode.ViewColumn.One);
  // This command, unlike showTextDocument, also opens a file that is too large for extensions to see.
  await vscode.commands.executeCommand('vscode.open', uri, {
    viewColumn,
    preserveFocus,
    selection: span && toRange(span),
  });
}

/** The file of the active tab. This also finds a file that is too large for VS Code to show to extensions. */
export function activeFile(): vscode.Uri | undefined {
  // The editor is tried first, because the tabs are updated later and may still name the previous document.
  const editor = vscode.window.activeTextEditor;
  if (editor?.viewColumn !== undefined) return editor.document.uri;
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  if (input instanceof vscode.TabInputTextDiff) return input.modified;
  return input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom ? input.uri : undefined;
}

export function isFlowFile(uri: vscode.Uri): boolean {
  return openDocument(uri)?.languageId === FLOW || formatNamed(extensionOf(uri.path)) === 'flow';
}

export function isWorkbook(uri: vscode.Uri): boolean {
  return formatNamed(extensionOf(uri.path)) === 'xlsx';
}
