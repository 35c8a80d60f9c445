import * as vscode from 'vscode';
import { activeFile, FLOW } from './documents';

/** Whether the URI is one like Untitled-1, which VS Code gives to the next new document once this one is closed. */
export function hasReusedName({ scheme, path }: vscode.Uri): boolean {
  return scheme === 'untitled' && !path.includes('/');
}

/** Only the path is compared, because a remote window adds its host to an untitled document's URI at a reload. */
export function untitledDocument({ scheme, path }: vscode.Uri): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find(
    ({ uri }) => scheme === 'untitled' && uri.scheme === scheme && uri.path === path,
  );
}

/** Creates an untitled document that Save will write to `folder`, under a name that no file there has. */
async function namedDocument(folder: vscode.Uri, name: string, content: string): Promise<vscode.TextDocument> {
  for (let copy = 1; ; copy++) {
    const file = vscode.Uri.joinPath(folder, copy === 1 ? `${name}.flow` : `${name}-${copy}.flow`);
    const untitled = file.with({ scheme: 'untitled' });
    const exists = await vscode.workspace.fs.stat(file).then(Boolean, () => false);
    if (exists || untitledDocument(untitled)) continue;
    const document = await vscode.workspace.openTextDocument(untitled);
    const edit = new vscode.WorkspaceEdit();
    edit.insert(document.uri, new vscode.Position(0, 0), content);
    await vscode.workspace.applyEdit(edit);
    return document;
  }
}

/** Opens unsaved `.flow` text. VS Code lets an untitled document have a name only in a folder of the file system. */
export async function openUntitled(content: string, name: string, folder?: vscode.Uri): Promise<vscode.Uri> {
  // If a walkthrough or a panel is active, the text opens beside it and does not cover it.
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

/** Opens unsaved text in another format than `.flow`. */
export async function openPlainText(content: string): Promise<vscode.Uri> {
  const document = await vscode.workspace.openTextDocument({ language: 'plaintext', content });
  await vscode.window.showTextDocument(document, vscode.ViewColumn.One);
  return document.uri;
}
