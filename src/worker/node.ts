// This script runs both as a worker thread and as a child process.
import { parentPort } from 'node:worker_threads';
import type { JobReply, JobRequest } from '../protocol/jobs';
import { serve } from './serve';

function reply(message: JobReply): void {
  if (parentPort) parentPort.postMessage(message);
  else process.send?.(message);
}

(parentPort ?? process).on('message', (request: JobRequest) => void serve(request, reply));
