import { Refusal } from '../network/refusal';
import { layeredLayout } from '../presentation/layout/layered';
import { stressLayout } from '../presentation/layout/stress';
import type { JobArgument, JobName, JobReply, JobRequest, JobResult } from '../protocol/jobs';
import { makeExercise } from '../tasks/exercise';
import { countSteps, solveForPanel } from '../tasks/panel';
import { offersOf } from '../tasks/questions';
import { readInput } from '../tasks/read';
import { check } from '../tasks/solve';
import { exportInput } from '../tasks/write';
import { argumentWithText } from './document';
import { TEXT_JOBS } from './text-jobs';

type Progress = (message: string) => void;
type Handlers = {
  [N in JobName]: (argument: JobArgument<N>, onProgress: Progress) => JobResult<N> | Promise<JobResult<N>>;
};

const JOBS: Handlers = {
  ...TEXT_JOBS,
  diagnose: async ({ input }) => check(await readInput(input)),
  offers: async ({ input, options }) => offersOf(await readInput(input, options)),
  solve: ({ input, options }, onProgress) => solveForPanel(input, { ...options, onProgress }),
  countSteps: ({ input, options }, onProgress) => countSteps(input, { ...options, onProgress }),
  export: ({ input, options, what }, onProgress) => exportInput(input, what, { ...options, onProgress }),
  dagreLayout: async (request) => (await import('../presentation/layout/dagre')).dagreLayout(request),
  drawFence: async (fence) => (await import('../tasks/fence')).drawFence(fence),
  solveForChat: async ({ text }) => (await import('../tasks/chat-tool')).solveForChat(text),
  makeExercise,
  layeredLayout,
  stressLayout,
};

const PROGRESS_INTERVAL_MS = 100;

/** Runs one job in a worker. The worker's owner sends the next job only after this one's result. */
export async function serve(request: JobRequest, reply: (message: JobReply) => void): Promise<void> {
  let lastCount = 0;
  const onProgress: Progress = (message) => {
    // Messages with a count are frequent, so they are throttled. The few that name a stage are always sent.
    if (/\d/.test(message) && performance.now() - lastCount < PROGRESS_INTERVAL_MS) return;
    lastCount = performance.now();
    reply({ type: 'progress', message });
  };
  try {
    reply({ type: 'done', result: await JOBS[request.name](argumentWithText(request) as never, onProgress) });
  } catch (error) {
    reply({
      type: 'failed',
      message: error instanceof Error ? error.message : String(error),
      isRefusal: error instanceof Refusal,
    });
  }
}
