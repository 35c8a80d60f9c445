import * as vscode from 'vscode';
import { READABLE_EXTENSIONS } from '../../formats/formats';
import { Cancelled } from '../jobs/job-queue';
import { withoutMarkup } from './notifications';

export type Item<T> = vscode.QuickPickItem & { readonly value: T };

function asText<T>(items: readonly Item<T>[]): Item<T>[] {
  return items.map((item) => ({
    ...item,
    label: withoutMarkup(item.label),
    description: item.description && withoutMarkup(item.description),
  }));
}

/** Dismissing a list or a box cancels the whole command. */
function answered<T>(answer: T | undefined): T {
  if (answer === undefined) throw new Cancelled();
  return answer;
}

export async function pick<T>(placeHolder: string, items: readonly Item<T>[], title?: string): Promise<T> {
  const options = { placeHolder, title: title && withoutMarkup(title), matchOnDescription: true, ignoreFocusOut: true };
  return answered(await vscode.window.showQuickPick(asText(items), options)).value;
}

export async function pickMany<T>(placeHolder: string, items: readonly Item<T>[]): Promise<T[]> {
  const chosen = await vscode.window.showQuickPick(asText(items), {
    placeHolder,
    canPickMany: true,
    ignoreFocusOut: true,
  });
  return answered(chosen).map(({ value }) => value);
}

export async function typeIn(prompt: string, value?: string): Promise<string> {
  return answered(await vscode.window.showInputBox({ prompt, value, ignoreFocusOut: true }));
}

export async function chooseFiles(openLabel: string, canSelectMany = false): Promise<vscode.Uri[]> {
  const filters = { Networks: READABLE_EXTENSIONS, 'All files': ['*'] };
  return answered(await vscode.window.showOpenDialog({ openLabel, filters, canSelectMany }));
}
