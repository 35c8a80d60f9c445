// Copies the `maxflow` command that reads and solves a file as its panel does.
import * as vscode from 'vscode';
import { argumentsFor } from '../../formats/reading/advice';
import { DEFAULT_MAX_STEPS } from '../../network/limits';
import type { ReadingPreview } from '../../tasks/preview';
import { commandLine, shellNamed } from '../../text/shell';
import { listed } from '../../text/wording';
import { fileName } from '../documents/locations';
import { stateOf } from '../documents/snapshot';
import { configuredOptions } from '../settings';
import { withoutMarkup } from '../ui/notifications';
import { choicesWithPair, filesOf, type Subject } from './request';

const KEEP_COPIES_MS = 7 * 24 * 60 * 60 * 1000;

/** Each folder of copies is named after the time at which it was made. */
async function deleteOldCopies(copies: vscode.Uri): Promise<void> {
  for (const [name] of await vscode.workspace.fs.readDirectory(copies).then(undefined, () => []))
    if (Number(name) < Date.now() - KEEP_COPIES_MS)
      await vscode.workspace.fs.delete(vscode.Uri.joinPath(copies, name), { recursive: true });
}

/** Writes the file's text into `folder` if that text exists only in the editor, and returns the copy. */
async function copyIfUnsaved(file: vscode.Uri, folder: vscode.Uri): Promise<vscode.Uri | undefined> {
  const { text, disk } = await stateOf(file);
  if (!text || disk) return undefined;
  const { document } = text;
  const copy = vscode.Uri.joinPath(folder, fileName(file));
  const bytes = await vscode.workspace.encode(document.getText(), { encoding: document.encoding });
  await vscode.workspace.fs.writeFile(copy, bytes);
  return copy;
}

/** Paths are relative to the workspace's folder, where a terminal starts. */
function pathOf(file: vscode.Uri): string {
  return vscode.workspace.asRelativePath(file, false).replace(/^-/, './-');
}

/** The command reads a copy of any unsaved text. The copies are kept in `storage`, the extension's own folder. */
export async function copyCommand(request: Subject, preview: ReadingPreview, storage: vscode.Uri): Promise<void> {
  const files = filesOf(request);
  const folder = vscode.Uri.joinPath(storage, 'unsaved');
  const copies = await Promise.all(
    files.map((file, index) => copyIfUnsaved(file, vscode.Uri.joinPath(folder, `${Date.now()}`, `${index}`))),
  );
  const [network, ...nodeTables] = files.map((file, index) => copies[index]?.fsPath ?? pathOf(file));
  const { defaultAlgorithm, maxSteps } = configuredOptions(files[0]);
  const algorithm = request.algorithm ?? defaultAlgorithm ?? 'auto';
  const words = [
    ...['maxflow', 'solve', network],
    ...argumentsFor({ ...choicesWithPair(request), undirected: preview.isUndirected, nodeTables }),
    ...(algorithm === 'auto' ? [] : ['--algorithm', algorithm]),
    ...(maxSteps === DEFAULT_MAX_STEPS ? [] : ['--max-steps', `${maxSteps}`]),
  ];
  await vscode.env.clipboard.writeText(commandLine(words, shellNamed(vscode.env.shell)));
  const unsaved = files.filter((_, index) => copies[index]).map(fileName);
  if (unsaved.length === 0) return void vscode.window.setStatusBarMessage('The maxflow command was copied', 5000);
  const message = `The command was copied. It reads a copy of the unsaved text of ${listed(unsaved)}, which is kept for a week. For a command that follows later changes, save and copy it again.`;
  void vscode.window.showInformationMessage(withoutMarkup(message));
  await deleteOldCopies(folder);
}
