import type { JobReply, Started } from '../../protocol/jobs';
import { workerStopped, type Spawn } from '../jobs/job-queue';
import { sendingChanges, transferables } from '../jobs/transfer';

const START_PATIENCE_MS = 20_000;

export function webSpawner(readScript: () => Promise<Uint8Array>, patienceMs = START_PATIENCE_MS): Spawn {
  let address: string | undefined;
  /** Only a script that was read is kept, so a failed fetch is tried again by the next job. */
  const scriptAddress = async (): Promise<string> =>
    (address ??= URL.createObjectURL(new Blob([(await readScript()).slice()], { type: 'text/javascript' })));

  return (onReply, onCrash) => {
    const crash = (reason: string): void => onCrash(workerStopped(reason));
    const created = scriptAddress().then((url) => {
      const worker = new Worker(url);
      const silence = setTimeout(() => crash('it did not start'), patienceMs);
      worker.onmessage = ({ data }: MessageEvent<JobReply | Started>) => {
        clearTimeout(silence);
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
      post: sendingChanges((request) => whenCreated((worker) => worker.postMessage(request, transferables(request)))),
      terminate: () => whenCreated((worker) => worker.terminate()),
    };
  };
}
