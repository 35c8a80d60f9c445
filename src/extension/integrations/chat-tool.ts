import * as vscode from 'vscode';
import { Cancelled, JobQueue, type Spawn } from '../jobs/job-queue';

/** Lets a chat assistant solve `.flow` text that it has written. The tool does not read or write any file. */
export function registerTool(spawn: Spawn): vscode.Disposable {
  return vscode.lm.registerTool<{ text?: unknown }>('maxflow_solve', {
    async invoke({ input: { text } }, token) {
      if (typeof text !== 'string') throw new Error('Give the network as .flow text, in the field “text”.');
      const queue = new JobQueue(spawn);
      const cancellation = token.onCancellationRequested(() => queue.dispose());
      try {
        return new vscode.LanguageModelToolResult([
          new vscode.LanguageModelTextPart(await queue.run('solveForChat', { text })),
        ]);
      } catch (error) {
        throw error instanceof Cancelled ? new vscode.CancellationError() : error;
      } finally {
        cancellation.dispose();
        queue.dispose();
      }
    },
    prepareInvocation: () => ({ invocationMessage: 'Solving a flow network' }),
  });
}
