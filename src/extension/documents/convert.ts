import * as vscode from 'vscode';
import type { Position } from '../../language/features/symbols';
import type { Edit, Span } from '../../network/diagnostic';

export function toRange({ line, start, end, endLine }: Span & Pick<Edit, 'endLine'>): vscode.Range {
  return new vscode.Range(line, start, endLine ?? line, end);
}

export function toPosition({ line, character }: vscode.Position): Position {
  return { line, column: character };
}

export function toTextEdits(document: vscode.TextDocument, edits: readonly Edit[]): vscode.TextEdit[] {
  return edits.map((edit) => vscode.TextEdit.replace(document.validateRange(toRange(edit)), edit.text));
}

export function toWorkspaceEdit(document: vscode.TextDocument, edits: readonly Edit[]): vscode.WorkspaceEdit {
  const change = new vscode.WorkspaceEdit();
  change.set(document.uri, toTextEdits(document, edits));
  return change;
}
