import type * as vscode from 'vscode';
import type { Diagnostics } from './language/diagnostics';
import type { Spawn } from './jobs/job-queue';
import type { RememberedChoices } from './reading/remembered';
import type { ResultsInText } from './language/results-in-text';
import type { TextWorker } from './language/text-worker';

/** The objects that the commands and the panels share. */
export interface Services {
  readonly extensionUri: vscode.Uri;
  /** A folder for the extension's own files. */
  readonly storageUri: vscode.Uri;
  readonly spawn: Spawn;
  readonly diagnostics: Diagnostics;
  readonly results: ResultsInText;
  readonly choices: RememberedChoices;
  readonly textWorker: TextWorker;
}
