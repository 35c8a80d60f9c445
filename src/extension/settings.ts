import * as vscode from 'vscode';
import { isAlgorithm } from '../network/algorithms';
import { DEFAULT_MAX_STEPS } from '../network/limits';
import type { FileRequest } from '../protocol/jobs';

export function settings(uri?: vscode.Uri): vscode.WorkspaceConfiguration {
  return vscode.workspace.getConfiguration('maxflow', uri);
}

/** The settings that affect reading and solving a file. */
export function configuredOptions(uri?: vscode.Uri): FileRequest['options'] {
  const algorithm = settings(uri).get('algorithm');
  const maxSteps = settings(uri).get('maxSteps');
  return {
    defaultAlgorithm: isAlgorithm(algorithm) ? algorithm : undefined,
    maxSteps: typeof maxSteps === 'number' && maxSteps >= 0 ? maxSteps : DEFAULT_MAX_STEPS,
    undirected: settings(uri).get('undirectedTables') === true && 'tables',
  };
}

/** The most memory that a worker may use, in megabytes. */
export function memoryLimit(): number {
  return Math.max(32, Number(settings().get('memoryLimit')) || 0);
}
