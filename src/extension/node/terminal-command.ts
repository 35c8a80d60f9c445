import { delimiter, join } from 'node:path';
import type { ExtensionContext } from 'vscode';
import { NODE_VARIABLE, writeLaunchers } from './launchers';

/**
 * Puts `maxflow` at the end of the PATH in the editor's terminals, so that a user's own copy comes first. The launchers
 * are kept in the extension's storage, whose path stays the same after an update, so open terminals keep working.
 */
export function addCommandToTerminals(context: ExtensionContext): void {
  const { environmentVariableCollection: variables, globalStorageUri } = context;
  const folder = join(globalStorageUri.fsPath, 'bin');
  const isWindows = process.platform === 'win32';
  try {
    writeLaunchers(folder, process.execPath, context.asAbsolutePath('dist/cli.js'));
  } catch (error) {
    // The rest of the extension works without the command, so activation goes on.
    console.error('The maxflow command could not be added to the terminals.', error);
    return;
  }
  variables.description = 'Adds the maxflow command';
  // A login shell may reset the PATH, so the folder is added again once the shell has started. That is not done on
  // Windows, where Git Bash has by then converted the PATH to another syntax.
  variables.append('PATH', delimiter + folder, { applyAtProcessCreation: true, applyAtShellIntegration: !isWindows });
  if (isWindows) variables.replace(NODE_VARIABLE, process.execPath);
}
