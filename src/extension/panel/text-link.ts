// Changes that the panel makes to its file's text.
import * as vscode from 'vscode';
import type { Edit } from '../../network/diagnostic';
import { Refusal } from '../../network/refusal';
import { toWorkspaceEdit } from '../documents/convert';
import { reveal } from '../documents/documents';
import { fileName } from '../documents/locations';

/** Gives nothing if the text changes while it works. */
export type EditMaker = (document: vscode.TextDocument) => Promise<Edit[] | undefined>;

/** Applies the edits as one step of Undo, and returns them. Without a maker, it refuses. */
export async function applyTo(uri: vscode.Uri, makeEdits: EditMaker | undefined): Promise<Edit[]> {
  const document = await vscode.workspace.openTextDocument(uri);
  const edits = await makeEdits?.(document);
  if (edits && (await vscode.workspace.applyEdit(toWorkspaceEdit(document, edits)))) return edits;
  throw new Refusal('stale', `Nothing was written: ${fileName(uri)} has changed or cannot be edited.`);
}

/** Undo and Redo act on whatever has the focus, so the text is given it. `avoid` is the panel's column. */
export async function runInText(uri: vscode.Uri, command: 'undo' | 'redo', avoid?: vscode.ViewColumn): Promise<void> {
  await reveal(uri, undefined, false, avoid);
  await vscode.commands.executeCommand(command);
}
