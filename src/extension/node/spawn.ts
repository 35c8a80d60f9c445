/*
 * In Electron, all the threads of a process share a 4 GB heap, and exhausting it crashes the extension host. A worker
 * thread with its own limit normally fails alone, but not if one allocation goes far past that limit, as it can for a
 * very large file. Such a file is given to a child process, which starts more slowly but cannot crash the host.
 */
import { fork } from 'node:child_process';
import { Worker } from 'node:worker_threads';
import { Refusal } from '../../network/refusal';
import type { JobReply, JobRequest } from '../../protocol/jobs';
import { workerStopped, type Spawn, type WorkerHandle } from '../jobs/job-queue';
import { contentOf, withIncrementalText, transferables } from '../jobs/transfer';

/** A thread is used only if the memory limit is at least this many times the size of the file. */
const THREAD_HEADROOM = 128;
/** The exit status of a process that V8 aborted, on a system without signals. */
const ABORTED = 134;

function outOfMemory(megabytes: number): Refusal {
  return new Refusal(
    'memory',
    `This task needs more than ${megabytes} MB of memory, so it was stopped. Nothing was lost. Raise the setting maxflow.memoryLimit, or use the maxflow command.`,
  );
}

function startThread(script: string, megabytes: number, ...[onReply, onCrash]: Parameters<Spawn>): WorkerHandle {
  const worker = new Worker(script, { resourceLimits: { maxOldGenerationSizeMb: megabytes } });
  worker.on('message', onReply);
  worker.on('error', ({ code, message }: NodeJS.ErrnoException) =>
    onCrash(code === 'ERR_WORKER_OUT_OF_MEMORY' ? outOfMemory(megabytes) : workerStopped(message)),
  );
  worker.on('exit', (status) => onCrash(workerStopped(`exit status ${status}`)));
  return {
    post: withIncrementalText((request) => worker.postMessage(request, transferables(request))),
    terminate: () => void worker.terminate(),
  };
}

function startProcess(script: string, megabytes: number, ...[onReply, onCrash]: Parameters<Spawn>): WorkerHandle {
  const child = fork(script, {
    execArgv: [`--max-old-space-size=${megabytes}`],
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  child.on('message', (reply) => onReply(reply as JobReply));
  child.on('error', ({ message }) => onCrash(workerStopped(message)));
  child.on('exit', (status, signal) => {
    const isAborted = signal === 'SIGABRT' || status === ABORTED;
    onCrash(isAborted ? outOfMemory(megabytes) : workerStopped(signal ?? `exit status ${status}`));
  });
  return {
    post: withIncrementalText((request) => void child.send(request)),
    terminate: () => void child.kill('SIGKILL'),
  };
}

export function nodeSpawner(script: string, heapMegabytes: () => number): Spawn {
  return (onReply, onCrash) => {
    const megabytes = heapMegabytes();
    let thread: WorkerHandle | undefined;
    let child: WorkerHandle | undefined;
    const workerFor = (request: JobRequest): WorkerHandle =>
      THREAD_HEADROOM * (contentOf(request)?.length ?? 0) <= megabytes * 2 ** 20
        ? (thread ??= startThread(script, megabytes, onReply, onCrash))
        : (child ??= startProcess(script, megabytes, onReply, onCrash));
    return {
      post: (request) => workerFor(request).post(request),
      terminate() {
        thread?.terminate();
        child?.terminate();
      },
    };
  };
}
