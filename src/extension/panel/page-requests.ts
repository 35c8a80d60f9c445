// Carries out what a panel's page asks for.
import * as vscode from 'vscode';
import { isAlgorithm } from '../../network/algorithms';
import { Refusal } from '../../network/refusal';
import type { FromPage } from '../../protocol/page';
import type { Choices } from '../../protocol/panel-state';
import { fromWire } from '../../support/wire';
import { withNodeTables } from '../../tasks/choices';
import { exportFile, saveAs } from '../commands/export';
import { reveal } from '../documents/documents';
import { copyCommand } from '../reading/copy-command';
import type { Services } from '../services';
import { failureText } from '../ui/notifications';
import { chooseFiles } from '../ui/pick';
import type { Panel } from './panel';

function terminalsKey({ sources, sinks, nodeTables }: Choices): string {
  return JSON.stringify([sources, sinks, nodeTables]);
}

export async function answerPage(services: Services, panel: Panel, message: FromPage): Promise<unknown> {
  const { page, text, uri, request } = panel;
  // A large file's preview can be used before its result has arrived.
  const previewed = page.currentRequest ?? page.preview?.request ?? request;
  const choose = (options: Choices): Promise<unknown> => {
    // A picked pair stands in for the terminals only until the user chooses those in another way.
    const pair = terminalsKey(options) === terminalsKey(request.options) ? request.pair : undefined;
    return panel.solve({ options, pair }, undefined, 'choice');
  };
  const answerEdit = async (edit: Promise<void>): Promise<void> =>
    page.post({ type: 'edited', refusal: await edit.then(() => undefined, failureText) });
  switch (message.type) {
    case 'ready':
      return page.resend();
    case 'solve':
      return panel.solve(isAlgorithm(message.algorithm) ? { algorithm: message.algorithm } : {}, undefined, 'page');
    case 'analyze':
      return panel.solve(
        { withAnalysis: true, isWholeAnalysis: message.isWhole },
        message.section ?? 'bottlenecks',
        'page',
      );
    case 'findCuts':
      return panel.solve({ withCuts: true }, 'cut', 'page');
    case 'pair':
      return panel.solve({ pair: message.pair }, 'cut', 'page');
    case 'compare':
      return panel.jobs.compare(uri, request, message.withCosts, (counted) => page.post(counted));
    case 'listNodes': {
      const nodes = await panel.jobs.listNodes(uri, request.options);
      return nodes && page.post({ type: 'nodes', nodes });
    }
    case 'choose':
      panel.preview.revision = message.revision;
      return choose(message.choices);
    case 'acceptReading':
      return panel.preview.accept(request.uri);
    case 'browseForTables': {
      const tables = await chooseFiles('Use as Table of Nodes', true);
      return choose(withNodeTables(panel.request.options, tables.map(String)));
    }
    case 'copyCommand':
      return page.preview && copyCommand(previewed, page.preview.preview, services.storageUri);
    case 'saveAsFlow': {
      const saved = await exportFile(services, previewed, { of: 'network', format: 'flow' });
      return saved && reveal(saved, undefined, false, page.view?.viewColumn);
    }
    case 'revealField':
      return text.revealField(uri, message);
    case 'practising':
      return panel.setPractising(message.isOn);
    case 'step':
      return services.results.setStep(uri, message.version, message.annotations && fromWire(message.annotations));
    case 'display':
      return Object.assign(page.display, message.changes);
    case 'newExercise':
      // Closing this panel first lets the next exercise's panel open in its place.
      panel.close();
      return vscode.commands.executeCommand('maxflow.newExercise');
    case 'fillWindow':
      return page.toggleWholeWindow();
    case 'reveal':
      return text.revealLine(uri, message.line, message.takesFocus);
    case 'edit':
      return answerEdit(text.edit(uri, 'editPicture', { change: message.change }));
    case 'history':
      return answerEdit(text.undoOrRedo(uri, message.command));
    case 'savePositions':
      return text.edit(uri, 'writePositions', { positions: message.positions });
    case 'savePaths':
      return text.edit(uri, 'writePaths', { paths: message.paths });
    case 'savePicture':
      return saveAs(uri, `.${message.format}`, message.bytes);
    case 'export': {
      const shown = page.currentRequest;
      if (!shown) throw new Refusal('stale', 'Nothing was saved, because the answer in the panel is out of date.');
      return exportFile(services, shown, { of: 'result', format: message.format, display: page.display });
    }
  }
}
