import * as vscode from 'vscode';
import { wholeLine, type Span } from '../../network/diagnostic';
import { Refusal } from '../../network/refusal';
import type { JobArgument } from '../../protocol/jobs';
import { findField, type FieldPlace } from '../../text/fields';
import { toPosition, toRange, toWorkspaceEdit } from '../documents/convert';
import { FLOW, isWorkbook, reveal } from '../documents/documents';
import { fileName } from '../documents/locations';
import { nameAt } from '../language/providers';
import type { TextWorker } from '../language/text-worker';
import type { PageConnection } from './page-connection';

type EditJob = 'editPicture' | 'writePositions' | 'writePaths';

/** Links a page to the text of its file: it reveals lines, reports the cursor, and makes the page's edits. */
export class TextLink {
  /** The selections that the panel has made in the editor, and that the editor has not yet reported back. */
  private ownSelections: vscode.Range[] = [];

  constructor(
    private readonly page: PageConnection,
    private readonly worker: TextWorker,
  ) {}

  async revealLine(uri: vscode.Uri, line: number, takesFocus = false): Promise<void> {
    if (!isWorkbook(uri)) await this.select(uri, wholeLine(line), takesFocus);
  }

  /** Selects a field of the preview in the text, or else its whole line. */
  async revealField(uri: vscode.Uri, place: FieldPlace): Promise<void> {
    if (isWorkbook(uri)) return;
    // VS Code does not hand a very large file to extensions.
    const document = await vscode.workspace.openTextDocument(uri).then(undefined, () => undefined);
    const lineAt = (line: number): string => (document && line < document.lineCount ? document.lineAt(line).text : '');
    await this.select(uri, findField(place, lineAt) ?? wholeLine(place.line), false);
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

  /** Applies a job's edits as one step of Undo. Throws a Refusal if the page no longer matches the text. */
  async edit<N extends EditJob>(uri: vscode.Uri, job: N, argument: Omit<JobArgument<N>, 'text'>): Promise<void> {
    const isStale = this.page.stale !== undefined;
    const document = await vscode.workspace.openTextDocument(uri);
    const edits = isStale ? undefined : await this.worker.run(job, document, argument);
    if (!edits || !(await vscode.workspace.applyEdit(toWorkspaceEdit(document, edits))))
      throw new Refusal('stale', `Nothing was written: ${fileName(uri)} has changed or cannot be edited.`);
    if (edits.length > 0) await this.select(uri, { line: edits[0].line, start: 0, end: 0 }, false);
  }

  /** Undo and Redo act on whatever has the focus, so the focus goes to the text and then back to the panel. */
  async undoOrRedo(uri: vscode.Uri, command: 'undo' | 'redo'): Promise<void> {
    await reveal(uri, undefined, false, this.page.view?.viewColumn);
    await vscode.commands.executeCommand(command === 'redo' ? 'redo' : 'undo');
    this.page.view?.reveal();
  }

  private select(uri: vscode.Uri, span: Span, takesFocus: boolean): Promise<void> {
    this.ownSelections.push(toRange(span));
    return reveal(uri, span, !takesFocus, this.page.view?.viewColumn);
  }
}
