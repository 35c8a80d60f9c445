// Decides whether a file is read from the editor or from the disk, and tells whether it has changed since.
import * as vscode from 'vscode';
import { LIMITS, pastLimit } from '../../network/limits';
import { Refusal } from '../../network/refusal';
import type { LiveInput } from '../jobs/transfer';
import { editorsOf, openDocument, textInput } from './documents';
import { fileName, isSame } from './locations';

/** The state of a file at one moment. It has neither field if the file does not exist. */
export interface FileState {
  /** The editor's text, unless that is out of sight and older than the file on disk. */
  readonly text?: { readonly document: vscode.TextDocument; readonly version: number; readonly language: string };
  /** Absent if there is a `text` that differs from the file. */
  readonly disk?: vscode.FileStat;
  /** Says what has happened to the file on disk, if the editor still shows its earlier text as saved. */
  readonly diskWarning?: string;
}

export interface Snapshot {
  readonly input: LiveInput;
  /** The document's version, if the input is the text of an open document. */
  readonly version?: number;
}

function isUnsaved(document: vscode.TextDocument | undefined): boolean {
  return document !== undefined && (document.isDirty || document.isUntitled);
}

function hasTab(uri: vscode.Uri): boolean {
  return vscode.window.tabGroups.all.some(({ tabs }) =>
    tabs.some(({ input }) => input instanceof vscode.TabInputText && isSame(input.uri, uri)),
  );
}

function diskStamp(disk: vscode.FileStat | undefined): string | undefined {
  return disk && `${disk.ctime} ${disk.mtime} ${disk.size}`;
}

const comparisons = new WeakMap<vscode.TextDocument, { key: string; isEqual: Promise<boolean> }>();

/** VS Code does not always reload a document when its file changes, for example if it is outside the workspace. */
function equalsFile(document: vscode.TextDocument, disk: vscode.FileStat): Promise<boolean> {
  const compare = async (): Promise<boolean> => {
    const { uri, encoding } = document;
    const text = await vscode.workspace.decode(await vscode.workspace.fs.readFile(uri), { encoding });
    const lineBreak = document.eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n';
    return text.replace(/\r\n?|\n/g, lineBreak) === document.getText();
  };
  const key = `${document.version} ${diskStamp(disk)}`;
  const known = comparisons.get(document);
  if (known?.key === key) return known.isEqual;
  const isEqual = disk.size > LIMITS.fileBytes ? Promise.resolve(false) : compare().catch(() => false);
  comparisons.set(document, { key, isEqual });
  return isEqual;
}

export async function stateOf(uri: vscode.Uri): Promise<FileState> {
  const document = openDocument(uri);
  const text = document && { document, version: document.version, language: document.languageId };
  const hasFileSystem = vscode.workspace.fs.isWritableFileSystem(uri.scheme) !== undefined;
  if (isUnsaved(document) || (document && !hasFileSystem)) return { text };
  const disk = await vscode.workspace.fs.stat(uri).then(undefined, () => undefined);
  if (!document) return { disk };
  if (!disk) return hasTab(uri) ? { text, diskWarning: missingFile(uri).message } : {};
  if (await equalsFile(document, disk)) return { text, disk };
  if (document.isDirty) return { text };
  const diskWarning = `${fileName(uri)} has changed on disk, but the editor still has its earlier text. To load it, run File: Revert File.`;
  return editorsOf(uri).length > 0 ? { text, diskWarning } : { disk };
}

/** Opening, saving or closing a document changes its state, but not its content. */
export function hasSameContent(a: FileState, b: FileState): boolean {
  if (a.text && b.text)
    return (
      a.text.document === b.text.document && a.text.version === b.text.version && a.text.language === b.text.language
    );
  return diskStamp(a.disk) === diskStamp(b.disk) && (a.disk !== undefined || a.text === b.text);
}

function missingFile(uri: vscode.Uri): Refusal {
  const name = fileName(uri);
  return new Refusal('file', uri.scheme === 'untitled' ? `${name} is no longer open.` : `${name} no longer exists.`);
}

/** Returns the editor's text, saved or not; or the file's bytes, if it is closed or may have been decoded wrongly. */
export async function snapshot(uri: vscode.Uri, wantsBytes = false): Promise<Snapshot> {
  const { text, disk } = await stateOf(uri);
  if (text && !(disk && (wantsBytes || /[\ufffd\0]/.test(text.document.getText()))))
    return { input: textInput(text.document), version: text.document.version };
  const name = fileName(uri);
  if (!disk) throw missingFile(uri);
  if (disk.type & vscode.FileType.Directory) throw new Refusal('file', `${name} is a folder, not a file.`);
  if (disk.size > LIMITS.fileBytes) throw pastLimit(`${name} is too large`, LIMITS.fileBytes, 'bytes');
  return { input: { name, content: await vscode.workspace.fs.readFile(uri) } };
}
