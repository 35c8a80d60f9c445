import * as vscode from 'vscode';
import type { Input } from '../../formats/reading/input';

/** Compares strings, because `toString` normalizes the case of a Windows drive letter and `path` does not. */
export function isSame(a: vscode.Uri, b: vscode.Uri): boolean {
  return a.toString() === b.toString();
}

export function fileName(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

export function nameWithoutExtension(uri: vscode.Uri): string {
  return fileName(uri).replace(/\.\w+$/, '');
}

/** The new URI of `file` after the file or folder `from` has moved to `to`. Undefined if `file` is unaffected. */
export function afterMove(file: vscode.Uri, from: vscode.Uri, to: vscode.Uri): vscode.Uri | undefined {
  const isInside = `${file.toString()}/`.startsWith(`${from.toString()}/`);
  return isInside ? to.with({ path: to.path + file.path.slice(from.path.length) }) : undefined;
}

/** The default folder for files made from `source`: its own, or for untitled text, the workspace's first folder. */
export function folderFor(
  source: vscode.Uri | undefined,
  workspaceFolders = vscode.workspace.workspaceFolders,
): vscode.Uri | undefined {
  if (source && source.scheme !== 'untitled') return vscode.Uri.joinPath(source, '..');
  return workspaceFolders?.at(0)?.uri;
}

/** Where a network is read from: a file, or the clipboard's text. */
export type Origin = vscode.Uri | Input;

export function uriOf(origin: Origin): vscode.Uri | undefined {
  return origin instanceof vscode.Uri ? origin : undefined;
}
