import * as vscode from 'vscode';

/** Locations are compared as strings, which have one spelling of a Windows drive letter where `Uri.path` has two. */
export function isSame(a: vscode.Uri, b: vscode.Uri): boolean {
  return a.toString() === b.toString();
}

export function fileName(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

export function nameWithoutExtension(uri: vscode.Uri): string {
  return fileName(uri).replace(/\.\w+$/, '');
}

/** Where `file` is once `from`, which may be a folder that holds it, has become `to`. Undefined if it has not moved. */
export function afterMove(file: vscode.Uri, from: vscode.Uri, to: vscode.Uri): vscode.Uri | undefined {
  const isInside = `${file.toString()}/`.startsWith(`${from.toString()}/`);
  return isInside ? to.with({ path: to.path + file.path.slice(from.path.length) }) : undefined;
}

/** The folder for what is made from `source`: its own, or for unsaved text the workspace's first, if it has one. */
export function folderFor(
  source: vscode.Uri | undefined,
  workspaceFolders = vscode.workspace.workspaceFolders,
): vscode.Uri | undefined {
  if (source && source.scheme !== 'untitled') return vscode.Uri.joinPath(source, '..');
  return workspaceFolders?.at(0)?.uri;
}
