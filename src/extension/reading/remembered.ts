import * as vscode from 'vscode';
import type { Choices } from '../../protocol/panel-state';
import { afterMove } from '../documents/locations';

const KEY = 'choices';
const MOST_FILES = 200;

/** How the user wants each file read. It is kept with the workspace, so it outlasts the panel and the window. */
export class RememberedChoices {
  private readonly byFile: Map<string, Choices>;

  constructor(private readonly storage: vscode.Memento) {
    this.byFile = new Map(storage.get<[string, Choices][]>(KEY, []));
  }

  of(uri: vscode.Uri): Choices | undefined {
    return this.byFile.get(uri.toString());
  }

  /** Nothing is kept for unsaved text, since its name will be given to other text. */
  set(uri: vscode.Uri, choices: Choices): void {
    this.byFile.delete(uri.toString());
    if (Object.keys(choices).length > 0 && uri.scheme !== 'untitled') this.byFile.set(uri.toString(), choices);
    void this.storage.update(KEY, [...this.byFile].slice(-MOST_FILES));
  }

  /** `from` may be a network, a table of nodes, or a folder that holds them. */
  move(from: vscode.Uri, to: vscode.Uri): void {
    for (const [file, choices] of [...this.byFile]) {
      const uri = vscode.Uri.parse(file);
      this.byFile.delete(file);
      this.set(afterMove(uri, from, to) ?? uri, withMovedTables(choices, from, to));
    }
  }
}

export function withMovedTables(choices: Choices, from: vscode.Uri, to: vscode.Uri): Choices {
  const nodeTables = choices.nodeTables?.map(
    (table) => afterMove(vscode.Uri.parse(table), from, to)?.toString() ?? table,
  );
  return nodeTables ? { ...choices, nodeTables } : choices;
}
