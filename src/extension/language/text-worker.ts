import type * as vscode from 'vscode';
import type { JobArgument, JobName, JobResult } from '../../protocol/jobs';
import { liveText } from '../documents/documents';
import { unlessCancelled, type JobQueue } from '../jobs/job-queue';
import type { Live } from '../jobs/transfer';

/** Runs jobs on a document's text, one at a time. A result is undefined if the text changes during its job. */
export class TextWorker {
  private lastJob: Promise<unknown> = Promise.resolve();

  constructor(private readonly queue: JobQueue) {}

  run<N extends JobName>(
    name: N,
    document: vscode.TextDocument,
    argument: Omit<JobArgument<N>, 'text'>,
    token?: vscode.CancellationToken,
  ): Promise<JobResult<N> | undefined> {
    const { version } = document;
    const isStale = (): boolean => document.version !== version || token?.isCancellationRequested === true;
    // A running job is never cancelled, because terminating the worker would lose the parse that the next job reuses.
    const job = this.lastJob.then<unknown>(async () => {
      if (isStale()) return undefined;
      const result = await this.queue
        .run(name, { ...argument, text: liveText(document) } as Live<JobArgument<N>>)
        .catch(unlessCancelled);
      return isStale() ? undefined : result;
    });
    this.lastJob = job.catch(() => undefined);
    return job as Promise<JobResult<N> | undefined>;
  }
}
