import * as vscode from 'vscode';
import { settings } from '../settings';
import { isSame } from './locations';
import { hasSameContent, stateOf, type FileState } from './snapshot';

/** A spreadsheet saves in several steps, so the files are checked only once their events have paused for this long. */
const SETTLE_MS = 100;
/** VS Code gets this long to reload an open document whose file has changed, before that is reported. */
const RELOAD_MS = 500;
/** File events miss a moved parent folder, the target of a link and many network drives, so files are also polled. */
const POLL_MS = 2000;

/** Everything that an answer was computed from. */
interface Inputs {
  readonly files: readonly vscode.Uri[];
  readonly states: readonly FileState[];
  /** The settings and the user's choices, as JSON. */
  readonly options: string;
}

interface InputEvents {
  /** An input has changed. It may be called more than once for the same change. */
  onChange(): void;
  /** A file has changed or gone, but the editor still shows the text that the answer is for. */
  onDiskWarning?(reason: string): void;
}

function isSameInput(a: Inputs, b: Inputs): boolean {
  return (
    a.options === b.options &&
    a.files.join() === b.files.join() &&
    a.states.every((state, index) => hasSameContent(state, b.states[index]))
  );
}

function diskWarningOf({ states }: Inputs): string | undefined {
  return states.find(({ diskWarning }) => diskWarning)?.diskWarning;
}

/** Records the inputs of an answer, and reports when one of them changes, in the editor or on disk. */
export class InputWatcher {
  private files: readonly vscode.Uri[] = [];
  private choices: unknown;
  private recorded?: Inputs;
  /** Counts the calls of `record`, so that a slow check cannot overwrite a later record. */
  private recordCount = 0;
  private fileWatchers?: vscode.Disposable;
  private checkTimer?: ReturnType<typeof setTimeout>;
  private readonly subscriptions = vscode.Disposable.from(
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0 && this.isWatched(document.uri)) this.events.onChange();
      else this.checkFile(document.uri);
    }),
    vscode.workspace.onDidOpenTextDocument(({ uri }) => this.checkFile(uri)),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => this.checkFile(uri)),
    vscode.workspace.onDidChangeConfiguration(() => this.checkAfter(0)),
  );

  constructor(private readonly events: InputEvents) {}

  /** Present if the recorded text is one that the editor counts as saved, but that the disk no longer has. */
  get diskWarning(): string | undefined {
    return this.recorded && diskWarningOf(this.recorded);
  }

  /**
   * Call this before the files are read, so that a change during the reading is noticed too. The first file's settings
   * apply. Returns true if the inputs differ from those that were recorded before.
   */
  async record(files: readonly vscode.Uri[], choices?: unknown): Promise<boolean> {
    if (files.join() !== this.files.join()) this.watch(files);
    this.choices = choices;
    const count = ++this.recordCount;
    clearTimeout(this.checkTimer);
    const inputs = await this.current();
    if (count !== this.recordCount) return false;
    const hasChanged = this.recorded !== undefined && !isSameInput(this.recorded, inputs);
    this.recorded = inputs;
    this.checkAfter(POLL_MS);
    return hasChanged;
  }

  dispose(): void {
    this.recordCount++;
    clearTimeout(this.checkTimer);
    this.fileWatchers?.dispose();
    this.subscriptions.dispose();
  }

  private async current(): Promise<Inputs> {
    const { files, choices } = this;
    const options = JSON.stringify([settings(files[0]), choices]);
    return { files, options, states: await Promise.all(files.map(stateOf)) };
  }

  /** Each file's folder is watched, because a file's name could be taken for a pattern. */
  private watch(files: readonly vscode.Uri[]): void {
    this.files = files;
    this.fileWatchers?.dispose();
    const watchers = files
      .filter(({ scheme }) => vscode.workspace.fs.isWritableFileSystem(scheme) !== undefined)
      .map((file) => new vscode.RelativePattern(vscode.Uri.joinPath(file, '..'), '*'))
      .map((pattern) => vscode.workspace.createFileSystemWatcher(pattern));
    for (const watcher of watchers)
      for (const event of [watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete])
        event((uri) => this.checkFile(uri));
    this.fileWatchers = vscode.Disposable.from(...watchers);
  }

  private isWatched(uri: vscode.Uri): boolean {
    return this.files.some((file) => isSame(file, uri));
  }

  private checkFile(uri: vscode.Uri): void {
    if (this.isWatched(uri)) this.checkAfter(SETTLE_MS);
  }

  private checkAfter(delayMs: number, isSecondLook = false): void {
    clearTimeout(this.checkTimer);
    this.checkTimer = setTimeout(() => void this.check(isSecondLook), delayMs);
  }

  private async check(isSecondLook: boolean): Promise<void> {
    const { recordCount } = this;
    this.checkAfter(POLL_MS);
    const inputs = await this.current();
    const before = this.recorded;
    if (!before || recordCount !== this.recordCount) return;
    const [oldWarning, warning] = [before, inputs].map(diskWarningOf);
    const hasChanged = !isSameInput(before, inputs) || (oldWarning !== undefined && warning === undefined);
    const newWarning = hasChanged || warning === oldWarning ? undefined : warning;
    if (newWarning && !isSecondLook) return this.checkAfter(RELOAD_MS, true);
    this.recorded = inputs;
    if (hasChanged) this.events.onChange();
    else if (newWarning) this.events.onDiskWarning?.(newWarning);
  }
}
