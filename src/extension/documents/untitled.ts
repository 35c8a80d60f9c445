import * as vscode from 'vscode';
import { activeFile, FLOW, openDocument } from './documents';

/** An unsaved document that Save will write to `folder`, under a name that is free there. */
async function namedDocument(folder: vscode.Uri, name: string, content: string): Promise<vscode.TextDocument> {
  for (let copy = 1; ; copy++) {
    const file = vscode.Uri.joinPath(folder, copy === 1 ? `${name}.flow` : `${name}-${copy}.flow`);
    const untitled = file.with({ scheme: 'untitled' });
    const exists = await vscode.workspace.fs.stat(file).then(Boolean, () => false);
    if (exists || openDocument(untitled)) continue;
    const document = await vscode.workspace.openTextDocument(untitled);
    const edit = new vscode.WorkspaceEdit();
    edit.insert(document.uri, new vscode.Position(0, 0), content);
    await vscode.workspace.applyEdit(edit);
    return document;
  }
}

/** Opens unsaved `.flow` text. The editor lets it have a name only if it would be saved to an ordinary folder. */
export async function openText(content: string, name: string, folder?: vscode.Uri): Promise<vscode.Uri> {
  // From a walkthrough or a panel, open beside it rather than over it.
  const { activeTab, viewColumn } = vscode.window.tabGroups.activeTabGroup;
  const beside = viewColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Beside : vscode.ViewColumn.One;
  const column = activeTab && !activeFile() ? beside : undefined;
  const document =
    folder?.scheme === 'file'
      ? await namedDocument(folder, name, content)
      : await vscode.workspace.openTextDocument({ language: FLOW, content });
  await vscode.window.showTextDocument(document, column);
  return document.uri;
}
