import type { JobReply, Started } from '../../protocol/jobs';
import { workerStopped, type Spawn } from '../jobs/job-queue';
import { withIncrementalText, transferables } from '../jobs/transfer';

const START_TIMEOUT_MS = 20_000;

export function webSpawner(readScript: () => Promise<Uint8Array>, startTimeoutMs = START_TIMEOUT_MS): Spawn {
  let address: string | undefined;
  /** The address is cached only after a successful read, so the next job retries a failed one. */
  const scriptAddress = async (): Promise<string> =>
    (address ??= URL.createObjectURL(new Blob([(await readScript()).slice()], { type: 'text/javascript' })));

  return (onReply, onCrash) => {
    const crash = (reason: string): void => onCrash(workerStopped(reason));
    const created = scriptAddress().then((url) => {
      const worker = new Worker(url);
      const startTimer = setTimeout(() => crash('it did not start'), startTimeoutMs);
      worker.onmessage = ({ data }: MessageEvent<JobReply | Started>) => {
        clearTimeout(startTimer);
        if (data.type !== 'started') onReply(data);
        else if (data.lock) void navigator.locks.request(data.lock, () => crash('the browser ended it'));
      };
      worker.onerror = ({ message }) => crash(message);
      worker.onmessageerror = () => crash('its answer could not be read');
      return worker;
    });
    const whenCreated = (use: (worker: Worker) => void): void =>
      void created.then(use).catch((error) => crash(String(error)));
    return {
      post: withIncrementalText((request) =>
        whenCreated((worker) => worker.postMessage(request, transferables(request))),
      ),
      terminate: () => whenCreated((worker) => worker.terminate()),
    };
  };
}
