import type { ExtensionContext } from 'vscode';
import { start, type ExtensionApi } from '../activate';
import { memoryLimit } from '../settings';
import { nodeSpawner } from './spawn';
import { addCommandToTerminals } from './terminal-command';

export function activate(context: ExtensionContext): ExtensionApi {
  addCommandToTerminals(context);
  return start(context, nodeSpawner(context.asAbsolutePath('dist/worker.js'), memoryLimit));
}
