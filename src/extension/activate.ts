import type * as vscode from 'vscode';
import { registerCommands } from './commands/commands';
import { Diagnostics } from './language/diagnostics';
import { trackChanges } from './documents/documents';
import { JobQueue, type Spawn } from './jobs/job-queue';
import { registerLanguageFeatures } from './language/providers';
import { FencePreview, type MarkdownIt } from './integrations/markdown-preview';
import { Panels } from './panel/panels';
import { RememberedChoices } from './reading/remembered';
import { ResultsInText } from './language/results-in-text';
import { TextWorker } from './language/text-worker';
import { registerTool } from './integrations/chat-tool';

/** The API that VS Code's Markdown preview expects from an extension. */
export interface ExtensionApi {
  extendMarkdownIt(markdown: MarkdownIt): MarkdownIt;
}

/** Activates the extension. The desktop and the web differ only in `spawn`, which starts a worker. */
export function start(
  { extensionUri, globalStorageUri, subscriptions, workspaceState }: vscode.ExtensionContext,
  spawn: Spawn,
): ExtensionApi {
  subscriptions.push(trackChanges());
  const textQueue = new JobQueue(spawn);
  const textWorker = new TextWorker(textQueue);
  const services = {
    extensionUri,
    storageUri: globalStorageUri,
    spawn,
    diagnostics: new Diagnostics(spawn, textWorker),
    results: new ResultsInText(),
    choices: new RememberedChoices(workspaceState),
    textWorker,
  };
  const panels = new Panels(services, workspaceState);
  const preview = new FencePreview(spawn);
  subscriptions.push(
    preview,
    registerTool(spawn),
    textQueue,
    services.diagnostics,
    services.results,
    panels,
    registerLanguageFeatures(services.textWorker, services.results),
    registerCommands(services, panels),
  );
  return { extendMarkdownIt: (markdown) => preview.extend(markdown) };
}
