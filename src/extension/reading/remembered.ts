import * as vscode from 'vscode';
import type { Choices } from '../../protocol/panel-state';
import { afterMove } from '../documents/locations';
import { ChoiceStore } from './choice-store';

/** The stored choices, which follow their files when those are moved. */
export class RememberedChoices extends ChoiceStore {
  /** `from` may be a network, a table of nodes, or a folder that holds them. */
  move(from: vscode.Uri, to: vscode.Uri): void {
    const moved = (file: string): string => afterMove(vscode.Uri.parse(file), from, to)?.toString() ?? file;
    for (const [file, choices] of [...this.choices]) {
      this.choices.delete(file);
      this.set(moved(file), withMovedTables(choices, from, to));
    }
    for (const [file, reviewed] of [...this.reviewed]) {
      this.reviewed.delete(file);
      this.setReviewed(moved(file), reviewed);
    }
  }
}

export function withMovedTables(choices: Choices, from: vscode.Uri, to: vscode.Uri): Choices {
  const nodeTables = choices.nodeTables?.map(
    (table) => afterMove(vscode.Uri.parse(table), from, to)?.toString() ?? table,
  );
  return nodeTables ? { ...choices, nodeTables } : choices;
}
