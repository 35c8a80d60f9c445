import { Refusal } from '../../network/refusal';
import type { JobArgument, JobName, JobReply, JobRequest, JobResult } from '../../protocol/jobs';
import type { ReadingPreview } from '../../tasks/preview';
import type { Live } from './transfer';

/** A worker thread, a child process or a web worker. */
export interface WorkerHandle {
  post(request: JobRequest): void;
  terminate(): void;
}

export type Spawn = (onReply: (reply: JobReply) => void, onCrash: (refusal: Refusal) => void) => WorkerHandle;

export function workerStopped(reason: string): Refusal {
  return new Refusal('worker', `The worker stopped unexpectedly (${reason}). Nothing was lost; try again.`);
}

export class Cancelled extends Error {}

export interface JobOptions {
  readonly signal?: AbortSignal;
  /** The job is cancelled if it has not finished this long after it was queued. */
  readonly deadlineMs?: number;
  readonly onProgress?: (message: string) => void;
  readonly onPreview?: (preview: ReadingPreview) => void;
}

interface PendingJob extends JobRequest, JobOptions {
  isCancelled?: boolean;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/** After this long without work, the worker is terminated to free its memory. */
const IDLE_MS = 60_000;
/** A cancelled job gets this long to finish, because terminating its worker loses compiled code and cached text. */
const GRACE_MS = 500;

/** Runs jobs one at a time on one worker. The worker starts on demand, and again after a termination or a crash. */
export class JobQueue {
  private worker?: WorkerHandle;
  private running?: PendingJob;
  private queue: PendingJob[] = [];
  /** Terminates the worker when it has been idle too long, or when a cancelled job does not finish. */
  private stopTimer?: ReturnType<typeof setTimeout>;

  constructor(private readonly spawn: Spawn) {}

  /** Rejects with Cancelled as soon as `signal` aborts. */
  run<N extends JobName>(name: N, argument: Live<JobArgument<N>>, options: JobOptions = {}): Promise<JobResult<N>> {
    const { signal, deadlineMs } = options;
    let cancel = (): void => undefined;
    // AbortSignal.timeout is not used, because Node 20 can garbage-collect one that only AbortSignal.any refers to.
    const timer = deadlineMs === undefined ? undefined : setTimeout(() => cancel(), deadlineMs);
    return new Promise<JobResult<N>>((resolve, reject) => {
      if (signal?.aborted) return reject(new Cancelled());
      const job: PendingJob = { name, argument, ...options, resolve, reject };
      cancel = () => this.cancel(job);
      signal?.addEventListener('abort', cancel);
      this.queue.push(job);
      this.next();
    }).finally(() => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
    });
  }

  dispose(): void {
    for (const job of this.queue.splice(0)) job.reject(new Cancelled());
    this.abandon(new Cancelled());
    clearTimeout(this.stopTimer);
  }

  private cancel(job: PendingJob): void {
    this.queue = this.queue.filter((other) => other !== job);
    job.reject(new Cancelled());
    if (job !== this.running || job.isCancelled) return;
    job.isCancelled = true;
    // A busy worker reads no messages, so the only way to stop its job is to terminate it.
    this.stopTimer = setTimeout(() => this.abandon(new Cancelled()), GRACE_MS);
  }

  /** Terminates the worker, and rejects the job that it was running. */
  private abandon(reason: Error): void {
    this.running?.reject(reason);
    this.running = undefined;
    this.stopWorker();
    this.next();
  }

  private next(): void {
    if (this.running) return;
    clearTimeout(this.stopTimer);
    this.running = this.queue.shift();
    if (this.running)
      (this.worker ??= this.startWorker()).post({ name: this.running.name, argument: this.running.argument });
    else this.stopTimer = setTimeout(() => this.stopWorker(), IDLE_MS);
  }

  private startWorker(): WorkerHandle {
    const worker = this.spawn(
      (reply) => {
        if (this.worker === worker) this.receive(reply);
      },
      (refusal) => {
        if (this.worker === worker) this.abandon(refusal);
      },
    );
    return worker;
  }

  private stopWorker(): void {
    const { worker } = this;
    this.worker = undefined;
    worker?.terminate();
  }

  private receive(reply: JobReply): void {
    const job = this.running;
    if (reply.type === 'progress') return job?.isCancelled ? undefined : job?.onProgress?.(reply.message);
    if (reply.type === 'preview') return job?.isCancelled ? undefined : job?.onPreview?.(reply.preview);
    if (reply.type === 'done') job?.resolve(reply.result);
    else job?.reject(reply.isRefusal ? new Refusal('job', reply.message) : new Error(reply.message));
    this.running = undefined;
    this.next();
  }
}

/** A `catch` handler that ignores cancellation and rethrows any other error. */
export function unlessCancelled(error: unknown): undefined {
  if (error instanceof Cancelled) return undefined;
  throw error;
}
