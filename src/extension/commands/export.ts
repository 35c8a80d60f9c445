import * as vscode from 'vscode';
import { extensionOf } from '../../formats/formats';
import type { Algorithm } from '../../network/algorithms';
import { assumptions } from '../../presentation/sentences/reading';
import type { Choices } from '../../protocol/panel-state';
import { suffixOf, type Export } from '../../tasks/exports';
import type { Exported } from '../../tasks/write';
import { isFlowFile } from '../documents/documents';
import { JobQueue } from '../jobs/job-queue';
import { fileName, folderFor, nameWithoutExtension, uriOf, type Origin } from '../documents/locations';
import { openUntitled } from '../documents/untitled';
import { showFirstError, showReading, withoutMarkup, withProgress } from '../ui/notifications';
import { untilAnswered } from '../reading/dialogue';
import { askForChange, requestFor } from '../reading/request';
import type { Services } from '../services';

/** Larger text is saved to a file, because opening it as an untitled document would freeze the window. */
const MAX_UNTITLED_BYTES = 5_000_000;

/** Asks where to save, beside `source` by default. The dialog itself asks before replacing a file. */
export async function saveAs(source: vscode.Uri, suffix: string, bytes: Uint8Array): Promise<vscode.Uri | undefined> {
  const folder = folderFor(source);
  const name = nameWithoutExtension(source) + suffix;
  const target = await vscode.window.showSaveDialog({
    title: 'Save As',
    defaultUri: folder && vscode.Uri.joinPath(folder, name),
    filters: { File: [extensionOf(suffix)] },
  });
  if (!target) return undefined;
  await vscode.workspace.fs.writeFile(target, bytes);
  vscode.window.setStatusBarMessage(withoutMarkup(`Saved ${fileName(target)}`), 5000);
  return target;
}

/**
 * Converts a file in a worker. If the file has errors, shows the first and returns undefined.
 * `retry` runs if the user then changes how the file is read.
 */
async function convert(
  services: Services,
  origin: Origin,
  given: Choices,
  what: Export,
  retry: (choices: Choices) => Promise<unknown>,
  algorithm?: Algorithm,
): Promise<Exported | undefined> {
  const uri = uriOf(origin);
  const queue = new JobQueue(services.spawn);
  const [{ result, diagnostics }, choices] = await untilAnswered(folderFor(uri), given, async (answers) => {
    const request = { ...(await requestFor(origin, answers, algorithm)), what };
    return withProgress(`Converting ${request.input.name}`, (options) => queue.run('export', request, options));
  }).finally(() => queue.dispose());
  if (uri) {
    services.choices.set(uri, choices);
    services.diagnostics.publish(uri, diagnostics);
  }
  const change = async (): Promise<unknown> => retry(await askForChange(services, origin, choices));
  if (!result) {
    showFirstError(origin, choices, diagnostics, uri && isFlowFile(uri) ? undefined : change);
    return undefined;
  }
  const notes = [...assumptions(diagnostics), ...result.notes];
  if (result.readAs) showReading([`${result.readAs}.`, ...notes], change);
  else if (notes.length > 0) void vscode.window.showInformationMessage(withoutMarkup(notes.join(' ')));
  return result;
}

/** Converts a network in another format to `.flow` text, and opens that. */
export async function importNetwork(services: Services, origin: Origin, choices: Choices): Promise<void> {
  const retry = (changed: Choices): Promise<void> => importNetwork(services, origin, changed);
  const exported = await convert(services, origin, choices, { of: 'network', format: 'flow' }, retry);
  if (!exported) return;
  const uri = uriOf(origin);
  if (uri && exported.bytes.length > MAX_UNTITLED_BYTES) await saveAs(uri, '.flow', exported.bytes);
  else
    await openUntitled(
      new TextDecoder().decode(exported.bytes),
      uri ? nameWithoutExtension(uri) : 'network',
      folderFor(uri),
    );
}

export async function exportFile(
  services: Services,
  uri: vscode.Uri,
  choices: Choices,
  what: Export,
  algorithm?: Algorithm,
): Promise<void> {
  const retry = (changed: Choices): Promise<void> => exportFile(services, uri, changed, what, algorithm);
  const exported = await convert(services, uri, choices, what, retry, algorithm);
  if (exported) await saveAs(uri, suffixOf(what), exported.bytes);
}
