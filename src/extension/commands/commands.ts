import * as vscode from 'vscode';
import { extensionOf, READABLE_EXTENSIONS } from '../../formats/formats';
import { ALGORITHM_NAMES, ALGORITHMS } from '../../network/algorithms';
import { Refusal } from '../../network/refusal';
import type { Choices } from '../../protocol/panel-state';
import { newSeed } from '../../support/random';
import { NETWORK_EXPORTS, RESULT_EXPORTS, type Export } from '../../tasks/exports';
import { activeFile, isFlowFile, isNetworkDocument } from '../documents/documents';
import { EXAMPLES, NEW_NETWORK } from './examples';
import { exportFile, importNetwork } from './export';
import { JobQueue } from '../jobs/job-queue';
import { folderFor } from '../documents/locations';
import { openPlainText, openUntitled } from '../documents/untitled';
import { showFailure, withProgress } from '../ui/notifications';
import type { Panels } from '../panel/panels';
import { chooseFiles, pick } from '../ui/pick';
import type { Services } from '../services';

/** Shows a pick list, unless the command's argument `given` is already one of the choices. */
async function choose<K extends string>(
  placeHolder: string,
  choices: ReadonlyMap<K, { readonly description: string }>,
  given: unknown,
): Promise<K> {
  const items = [...choices].map(([value, { description }]) => ({ label: value, description, value }));
  return items.find(({ value }) => value === given)?.value ?? pick(placeHolder, items);
}

async function chooseFile(openLabel: string): Promise<vscode.Uri> {
  return (await chooseFiles(openLabel))[0];
}

function importableFile(): vscode.Uri | undefined {
  const active = activeFile();
  const isReadable = active?.scheme === 'untitled' || READABLE_EXTENSIONS.includes(extensionOf(active?.path ?? ''));
  return active && isReadable && !isFlowFile(active) ? active : undefined;
}

export function registerCommands(services: Services, panels: Panels): vscode.Disposable {
  const targetFile = async (given: unknown): Promise<vscode.Uri> => {
    if (given instanceof vscode.Uri) return given;
    const visible = vscode.window.visibleTextEditors.find(({ document }) => isNetworkDocument(document));
    return panels.active?.uri ?? activeFile() ?? visible?.document.uri ?? chooseFile('Choose');
  };
  const choicesFor = (uri: vscode.Uri): Choices => services.choices.of(uri) ?? panels.find(uri)?.request.options ?? {};
  const showPreview = (uri: vscode.Uri): Promise<unknown> => panels.for(uri).solve({}, undefined, 'preview');
  const exportAs = async (uri: vscode.Uri, what: Export): Promise<void> => {
    const { page, request } = panels.find(uri) ?? {};
    const shown = page?.currentRequest;
    const subject = shown ?? { ...request, uri: uri.toString(), options: choicesFor(uri) };
    const displayed = what.of === 'result' && shown ? { ...what, display: page?.display } : what;
    await exportFile(services, subject, displayed, () => showPreview(uri));
  };

  const commands: Record<string, (first: unknown, second: unknown) => Promise<unknown>> = {
    solve: async (file) => panels.for(await targetFile(file)).solve({ algorithm: undefined, withAnalysis: false }),
    async solveWith(file, given) {
      const uri = await targetFile(file);
      const algorithms = new Map(ALGORITHM_NAMES.map((name) => [name, { description: ALGORITHMS[name].summary }]));
      const algorithm = await choose('Which algorithm?', algorithms, given ?? file);
      return panels.for(uri).solve({ algorithm, withAnalysis: false });
    },
    analyze: async (file) => panels.for(await targetFile(file)).solve({ withAnalysis: true }, 'bottlenecks'),
    practice: async (file) => panels.for(await targetFile(file)).solve({ withAnalysis: false }, 'practice'),
    async openExample(given) {
      const titles = new Map(
        [...EXAMPLES].map(([name, text]) => [name, { description: text.slice(2, text.indexOf('\n')) }]),
      );
      const name = await choose('Which example?', titles, given);
      await openUntitled(EXAMPLES.get(name) ?? '', name, folderFor(undefined));
    },
    async newExercise(given) {
      const queue = new JobQueue(services.spawn);
      const options = { seed: newSeed(), ...(typeof given === 'object' && !(given instanceof vscode.Uri) && given) };
      const text = await withProgress('Making an exercise', (job) => queue.run('makeExercise', options, job)).finally(
        () => queue.dispose(),
      );
      const uri = await openUntitled(text, `exercise-${options.seed}`, folderFor(undefined));
      return panels.for(uri).solve({ withAnalysis: false }, 'practice');
    },
    async newNetwork() {
      await openUntitled(NEW_NETWORK, 'network', folderFor(undefined));
    },
    async import(file) {
      const uri = file instanceof vscode.Uri ? file : (importableFile() ?? (await chooseFile('Import')));
      await importNetwork(services, uri, choicesFor(uri), () => showPreview(uri));
    },
    async importClipboard() {
      const content = await vscode.env.clipboard.readText();
      if (content.trim() === '')
        throw new Refusal(
          'file',
          'The clipboard holds no text. Copy a network first, such as a sample input or cells from a spreadsheet.',
        );
      await importNetwork(services, { name: 'Clipboard', content }, {}, async () =>
        showPreview(await openPlainText(content)),
      );
    },
    exportNetwork: async (file, given) =>
      exportAs(await targetFile(file), {
        of: 'network',
        format: await choose('Export the network as', NETWORK_EXPORTS, given),
      }),
    exportResult: async (file, given) =>
      exportAs(await targetFile(file), {
        of: 'result',
        format: await choose('Export the result as', RESULT_EXPORTS, given),
      }),
  };
  return vscode.Disposable.from(
    ...Object.entries(commands).map(([name, run]) =>
      vscode.commands.registerCommand(`maxflow.${name}`, (first: unknown, second: unknown) =>
        run(first, second).catch(showFailure),
      ),
    ),
  );
}
