import * as vscode from 'vscode';
import { extensionOf } from '../../formats/formats';
import type { Algorithm } from '../../network/algorithms';
import type { Diagnostic } from '../../network/diagnostic';
import { assumptions } from '../../presentation/sentences/reading';
import type { Choices } from '../../protocol/panel-state';
import { suffixOf, type Export } from '../../tasks/exports';
import { isDoubt } from '../../tasks/preview';
import type { TaskResult } from '../../tasks/read';
import type { Exported } from '../../tasks/write';
import { isFlowFile } from '../documents/documents';
import { JobQueue } from '../jobs/job-queue';
import { fileName, folderFor, nameWithoutExtension, uriOf, type Origin } from '../documents/locations';
import { openUntitled } from '../documents/untitled';
import { showFirstError, showReading, withoutMarkup, withProgress } from '../ui/notifications';
import { choicesWithPair, requestFor, type Subject } from '../reading/request';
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

/** Opens the preview of how a network is read. */
type ShowPreview = () => Promise<unknown>;

async function convert(
  services: Services,
  origin: Origin,
  choices: Choices,
  what: Export,
  algorithm?: Algorithm,
): Promise<TaskResult<Exported>> {
  const uri = uriOf(origin);
  const request = { ...(await requestFor(origin, choices, algorithm)), what };
  const queue = new JobQueue(services.spawn);
  const outcome = await withProgress(`Converting ${request.input.name}`, (options) =>
    queue.run('export', request, options),
  ).finally(() => queue.dispose());
  if (uri) services.diagnostics.publish(uri, outcome.diagnostics);
  return outcome;
}

/** Says what a conversion assumed or left out. With `showPreview`, it also says how the file was read. */
function showNotes({ readAs, notes }: Exported, diagnostics: readonly Diagnostic[], showPreview?: ShowPreview): void {
  if (readAs && showPreview) showReading([`${readAs}.`, ...assumptions(diagnostics), ...notes], showPreview);
  else {
    const sentences = [...(readAs ? [] : assumptions(diagnostics)), ...notes];
    if (sentences.length > 0) void vscode.window.showInformationMessage(withoutMarkup(sentences.join(' ')));
  }
}

/**
 * Converts a network in another format to `.flow` text, and opens that. If the network is refused, or the conversion
 * would rest on a guess or lose numbers, its preview opens instead.
 */
export async function importNetwork(
  services: Services,
  origin: Origin,
  choices: Choices,
  showPreview: ShowPreview,
): Promise<unknown> {
  const { result, diagnostics } = await convert(services, origin, choices, { of: 'network', format: 'flow' });
  if (!result || (Object.keys(choices).length === 0 && diagnostics.some(isDoubt))) return showPreview();
  showNotes(result, diagnostics, showPreview);
  const uri = uriOf(origin);
  if (uri && result.bytes.length > MAX_UNTITLED_BYTES) return saveAs(uri, '.flow', result.bytes);
  const name = uri ? nameWithoutExtension(uri) : 'network';
  return openUntitled(new TextDecoder().decode(result.bytes), name, folderFor(uri));
}

/** Returns the file that was written. A panel omits `showPreview`, because it already shows how the file is read. */
export async function exportFile(
  services: Services,
  subject: Subject,
  what: Export,
  showPreview?: ShowPreview,
): Promise<vscode.Uri | undefined> {
  const [uri, choices] = [vscode.Uri.parse(subject.uri), choicesWithPair(subject)];
  const { result, diagnostics } = await convert(services, uri, choices, what, subject.algorithm);
  if (!result) {
    showFirstError(uri, choices, diagnostics, isFlowFile(uri) ? undefined : showPreview);
    return undefined;
  }
  showNotes(result, diagnostics, showPreview);
  return saveAs(uri, suffixOf(what), result.bytes);
}
