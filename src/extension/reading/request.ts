import * as vscode from 'vscode';
import type { Algorithm } from '../../network/algorithms';
import type { FileRequest } from '../../protocol/jobs';
import type { Choices } from '../../protocol/panel-state';
import { snapshot, type Snapshot } from '../documents/documents';
import { JobQueue } from '../jobs/job-queue';
import { LiveText } from '../jobs/live-text';
import { folderFor, uriOf, type Origin } from '../documents/locations';
import { withProgress } from '../ui/notifications';
import type { Live } from '../jobs/transfer';
import type { Services } from '../services';
import { configuredOptions } from '../settings';
import { changeChoices } from './dialogue';

/** A job's request: the text as it is now, with the settings, the user's choices and the tables that those name. */
export async function requestFor(
  origin: Origin,
  choices: Choices,
  algorithm?: Algorithm,
): Promise<Live<FileRequest> & Pick<Snapshot, 'version'>> {
  const wantsBytes = choices.encoding !== undefined;
  const { input, version } =
    origin instanceof vscode.Uri ? await snapshot(origin, wantsBytes) : { input: origin, version: undefined };
  const tables = await Promise.all(
    (choices.nodeTables ?? []).map((table) => snapshot(vscode.Uri.parse(table), wantsBytes)),
  );
  const options = {
    ...configuredOptions(uriOf(origin)),
    ...choices,
    nodeTables: tables.map(({ input: { name, content } }) => ({
      name,
      content: content instanceof LiveText ? content.whole() : content,
    })),
    algorithm,
  };
  return { input, options, version };
}

/** Asks the user for one change to how `origin` is read. */
export async function askForChange({ spawn }: Services, origin: Origin, choices: Choices): Promise<Choices> {
  const queue = new JobQueue(spawn);
  // A table of nodes that has gone must not keep the user from choosing another.
  const request = await requestFor(origin, choices).catch(() => requestFor(origin, { ...choices, nodeTables: [] }));
  const offers = await withProgress('Reading', (options) => queue.run('offers', request, options)).finally(() =>
    queue.dispose(),
  );
  return changeChoices({ offers, choices, folder: folderFor(uriOf(origin)) });
}
