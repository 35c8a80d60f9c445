import * as vscode from 'vscode';
import type { Algorithm } from '../../network/algorithms';
import type { FileRequest } from '../../protocol/jobs';
import type { Choices, PanelRequest } from '../../protocol/panel-state';
import { snapshot, type Snapshot } from '../documents/snapshot';
import { LiveText } from '../jobs/live-text';
import { uriOf, type Origin } from '../documents/locations';
import type { Live } from '../jobs/transfer';
import { configuredOptions } from '../settings';

/** A file, and all that the user has chosen about reading and solving it. */
export type Subject = Pick<PanelRequest, 'uri' | 'options' | 'algorithm' | 'pair'>;

/**
 * The choices with the two nodes that the user picked as the terminals, so that an export gets the flow that the page
 * shows. The result is never stored with the file's reading choices.
 */
export function choicesWithPair({ options, pair }: Subject): Choices {
  return pair ? { ...options, sources: [pair[0]], sinks: [pair[1]] } : options;
}

/** The network's file, and then its tables of nodes. */
export function filesOf({ uri, options }: Subject): vscode.Uri[] {
  return [uri, ...(options.nodeTables ?? [])].map((file) => vscode.Uri.parse(file));
}

/** Builds a job's request from the current text, the settings, the user's choices and the chosen tables of nodes. */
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
