import * as vscode from 'vscode';
import { READABLE_EXTENSIONS } from '../../formats/formats';
import { Cancelled } from '../jobs/job-queue';
import { withoutMarkup } from './notifications';

type Item<T> = vscode.QuickPickItem & { readonly value: T };

function escapeItems<T>(items: readonly Item<T>[]): Item<T>[] {
  return items.map((item) => ({
    ...item,
    label: withoutMarkup(item.label),
    description: item.description && withoutMarkup(item.description),
  }));
}

/** Dismissing a pick list or a dialog cancels the whole command. */
function orCancel<T>(answer: T | undefined): T {
  if (answer === undefined) throw new Cancelled();
  return answer;
}

export async function pick<T>(placeHolder: string, items: readonly Item<T>[]): Promise<T> {
  const options = { placeHolder, matchOnDescription: true, ignoreFocusOut: true };
  return orCancel(await vscode.window.showQuickPick(escapeItems(items), options)).value;
}

export async function chooseFiles(openLabel: string, canSelectMany = false): Promise<vscode.Uri[]> {
  const filters = { Networks: READABLE_EXTENSIONS, 'All files': ['*'] };
  return orCancel(await vscode.window.showOpenDialog({ openLabel, filters, canSelectMany }));
}
