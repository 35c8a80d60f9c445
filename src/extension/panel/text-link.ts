import * as vscode from 'vscode';
import type { Span } from '../../network/diagnostic';
import { Refusal } from '../../network/refusal';
import type { JobArgument } from '../../protocol/jobs';
import { findField, type FieldPlace } from '../../text/fields';
import { toPosition, toRange, toWorkspaceEdit } from '../documents/convert';
import { editorsOf, FLOW, isWorkbook, reveal } from '../documents/documents';
import { fileName } from '../documents/locations';
import { stateOf } from '../documents/snapshot';
import { nameAt } from '../language/providers';
import type { TextWorker } from '../language/text-worker';
import { showFailure } from '../ui/notifications';
import type { PageConnection } from './page-connection';

type EditJob = 'editPicture' | 'writePositions' | 'writePaths';

/** The commands that focus an editor group, in the order of the view columns. */
const FOCUS_GROUP = ['First', 'Second', 'Third', 'Fourth', 'Fifth', 'Sixth', 'Seventh', 'Eighth'].map(
  (ordinal) => `workbench.action.focus${ordinal}EditorGroup`,
);

/** A cursor, and not a selection, so that no key that reaches the text can overwrite the line. */
function startOfLine(line: number): Span {
  return { line, start: 0, end: 0 };
}

/** Links a page to the text of its file: it reveals lines, reports the cursor, and makes the page's edits. */
export class TextLink {
  /** The selections that the panel has made in the editor, and that the editor has not yet reported back. */
  private ownSelections: vscode.Range[] = [];
  private lastChange: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly page: PageConnection,
    private readonly worker: TextWorker,
  ) {}

  async revealLine(uri: vscode.Uri, line: number, takesFocus = false): Promise<void> {
    if (!isWorkbook(uri)) await this.select(uri, startOfLine(line), takesFocus);
  }

  /** Selects a field of the preview in the text, or else reveals its line. */
  async revealField(uri: vscode.Uri, place: FieldPlace): Promise<void> {
    if (isWorkbook(uri)) return;
    // VS Code does not hand a very large file to extensions.
    const document = await vscode.workspace.openTextDocument(uri).then(undefined, () => undefined);
    const lineAt = (line: number): string => (document && line < document.lineCount ? document.lineAt(line).text : '');
    await this.select(uri, findField(place, lineAt) ?? startOfLine(place.line), false);
  }

  /** Tells the page where the cursor is, unless the panel itself or an edit has moved it. */
  reportCursor({ textEditor: { document, selection }, kind }: vscode.TextEditorSelectionChangeEvent): void {
    // The panel's own selections have the same `kind` as those of Go to Definition, so they are recognized by range.
    const own = this.ownSelections.findIndex((range) => document.validateRange(range).isEqual(selection));
    const { Keyboard, Mouse } = vscode.TextEditorSelectionChangeKind;
    const isByUser = kind === Keyboard || kind === Mouse;
    this.ownSelections = isByUser ? [] : this.ownSelections.slice(own + 1);
    if (kind === undefined || (own >= 0 && !isByUser) || this.page.stale) return;
    const position = toPosition(selection.active);
    const name = document.languageId === FLOW ? nameAt(document, position)?.text : undefined;
    this.page.post({ type: 'cursor', line: position.line, name });
  }

  /** Applies a job's edits as one step of Undo. Throws a Refusal if the answer or the editor's text is out of date. */
  edit<N extends EditJob>(uri: vscode.Uri, job: N, argument: Omit<JobArgument<N>, 'text'>): Promise<void> {
    return this.inTurn(async () => {
      const document = await vscode.workspace.openTextDocument(uri);
      const { text } = await stateOf(uri);
      if (this.page.stale) throw new Refusal('stale', `Nothing was written. ${this.page.stale.reason}`);
      const edits = text && (await this.worker.run(job, document, argument));
      if (edits?.length === 0) return;
      if (!edits || !(await vscode.workspace.applyEdit(toWorkspaceEdit(document, edits))))
        throw new Refusal('stale', `Nothing was written: ${fileName(uri)} has changed or cannot be edited.`);
      // The page is answered first, because its prompt stays open, and takes the user's keys, until then.
      this.select(uri, startOfLine(edits[0].line), false).catch(showFailure);
    });
  }

  /**
   * Undo and Redo act only on the editor that has the focus, so the focus goes to the text and back. VS Code runs the
   * three commands in one go, which leaves no time for a key to reach the text.
   */
  undoOrRedo(uri: vscode.Uri, command: 'undo' | 'redo'): Promise<void> {
    return this.inTurn(async () => {
      const textColumn = (): vscode.ViewColumn | undefined => editorsOf(uri).at(0)?.viewColumn;
      if (textColumn() === undefined) await reveal(uri, undefined, true, this.page.view?.viewColumn);
      const [toText, toPanel] = [textColumn(), this.page.view?.viewColumn].map(
        (column) => column && FOCUS_GROUP[column - 1],
      );
      if (!toText || !toPanel) throw new Refusal('stale', `Open ${fileName(uri)} beside the panel, and try again.`);
      await vscode.commands.executeCommand('runCommands', { commands: [toText, command, toPanel] });
    });
  }

  /** Runs changes one after another, so that each is computed from the text that the previous one left. */
  private inTurn(change: () => Promise<void>): Promise<void> {
    const done = this.lastChange.then(change);
    this.lastChange = done.catch(() => undefined);
    return done;
  }

  private select(uri: vscode.Uri, span: Span, takesFocus: boolean): Promise<void> {
    this.ownSelections.push(toRange(span));
    return reveal(uri, span, !takesFocus, this.page.view?.viewColumn);
  }
}
