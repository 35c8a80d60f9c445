import type * as vscode from 'vscode';
import type { JobArgument, JobName, JobResult } from '../../protocol/jobs';
import { liveText } from '../documents/documents';
import { unlessCancelled, type JobQueue } from '../jobs/job-queue';
import type { Live } from '../jobs/transfer';

/** Asks the worker about a document's text, one question at a time. If the text changes meanwhile, the question is dropped. */
export class TextWorker {
  private turn: Promise<unknown> = Promise.resolve();

  constructor(private readonly queue: JobQueue) {}

  ask<N extends JobName>(
    name: N,
    document: vscode.TextDocument,
    argument: Omit<JobArgument<N>, 'text'>,
    token?: vscode.CancellationToken,
  ): Promise<JobResult<N> | undefined> {
    const { version } = document;
    const isStale = (): boolean => document.version !== version || token?.isCancellationRequested === true;
    // A running question is left to finish: ending the worker would lose the parse that the next one wants.
    const answer = this.turn.then<unknown>(async () => {
      if (isStale()) return undefined;
      const result = await this.queue
        .run(name, { ...argument, text: liveText(document) } as Live<JobArgument<N>>)
        .catch(unlessCancelled);
      return isStale() ? undefined : result;
    });
    this.turn = answer.catch(() => undefined);
    return answer as Promise<JobResult<N> | undefined>;
  }
}
