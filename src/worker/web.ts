import type { JobRequest, Started } from '../protocol/jobs';
import { serve } from './serve';

/**
 * A browser need not report that a nested worker has died. So the worker holds a lock for as long as it lives, and its
 * owner learns of its death by being granted that lock.
 */
function announceStart(post: (message: Started) => void): void {
  const lock = `maxflow-${Math.random()}`;
  const holdForever = (): Promise<never> => {
    post({ type: 'started', lock });
    return new Promise(() => undefined);
  };
  Promise.resolve()
    .then(() => navigator.locks.request(lock, holdForever))
    .catch(() => post({ type: 'started' }));
}

announceStart((message) => self.postMessage(message));
self.onmessage = ({ data }: MessageEvent<JobRequest>) => void serve(data, (reply) => self.postMessage(reply));
