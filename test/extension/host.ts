import * as vscode from 'vscode';
import { until } from '../until';

export const execute = vscode.commands.executeCommand;

/** The document's text with `\n` line ends. On Windows, the editor gives a new document `\r\n` whatever is inserted. */
export function textOf(document: vscode.TextDocument) {
  return document.getText().replaceAll('\r\n', '\n');
}

export async function open(content: string) {
  const document = await vscode.workspace.openTextDocument({ language: 'maxflow', content });
  // The name Untitled-1 is reused, and the editor can fill it from the backup of the one that was just closed.
  if (document.getText() !== content) await replace(document, document.getText(), content);
  await vscode.window.showTextDocument(document, vscode.ViewColumn.One);
  return document;
}

export async function save(name: string, content: string | Uint8Array) {
  const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders![0].uri, name);
  await vscode.workspace.fs.writeFile(uri, typeof content === 'string' ? new TextEncoder().encode(content) : content);
  return uri;
}

export async function replace(document: vscode.TextDocument, before: string, after: string) {
  const start = document.getText().indexOf(before);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(
    document.uri,
    new vscode.Range(document.positionAt(start), document.positionAt(start + before.length)),
    after,
  );
  await vscode.workspace.applyEdit(edit);
}

/** Each as its code and the text that it is on. */
export function problems(document: vscode.TextDocument) {
  return vscode.languages.getDiagnostics(document.uri).map(({ code, range }) => `${code} ${document.getText(range)}`);
}

export async function hoverText({ uri }: vscode.TextDocument, line: number, column: number) {
  const hovers = await execute<vscode.Hover[]>('vscode.executeHoverProvider', uri, new vscode.Position(line, column));
  return hovers.flatMap(({ contents }) => contents.map((part) => (part as vscode.MarkdownString).value)).join('\n');
}

export function tabs() {
  return vscode.window.tabGroups.all.flatMap((group) => group.tabs);
}

export function panels() {
  return tabs().filter(({ input }) => input instanceof vscode.TabInputWebview);
}

export async function closeAll() {
  await vscode.window.tabGroups.close(panels());
  for (let left = 20; tabs().length > 0 && left > 0; left--)
    await execute('workbench.action.revertAndCloseActiveEditor');
}

/** The editor reports tabs in the order in which they were asked for, so once a later one is listed, no panel is still to come. */
export async function panelsOnceSettled() {
  const { uri } = await open('# last');
  await until(() => tabs().some(({ input }) => input instanceof vscode.TabInputText && input.uri.path === uri.path));
  return panels();
}

export async function withSetting(name: string, value: unknown, test: () => Promise<void>) {
  const update = (to: unknown) =>
    vscode.workspace.getConfiguration('maxflow').update(name, to, vscode.ConfigurationTarget.Global);
  await update(value);
  await test().finally(() => update(undefined));
}
