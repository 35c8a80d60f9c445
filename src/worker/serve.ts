import { Refusal } from '../network/refusal';
import { layeredLayout } from '../presentation/layout/layered';
import { stressLayout } from '../presentation/layout/stress';
import type { JobArgument, JobName, JobReply, JobRequest, JobResult } from '../protocol/jobs';
import type { OnProgress } from '../support/progress';
import { makeExercise } from '../tasks/exercise';
import { countSteps, listNodes, solveForPanel } from '../tasks/panel';
import { readInput } from '../tasks/read';
import { check, needsSolving } from '../tasks/solve';
import { exportInput } from '../tasks/write';
import { argumentWithText } from './document';
import { keepDocument, TEXT_JOBS } from './text-jobs';

type Reply = (message: JobReply) => void;
type Handlers = {
  [N in JobName]: (
    argument: JobArgument<N>,
    onProgress: OnProgress,
    reply: Reply,
  ) => JobResult<N> | Promise<JobResult<N>>;
};

const JOBS: Handlers = {
  ...TEXT_JOBS,
  async checkText({ name, text }) {
    const reading = await readInput({ name, content: text });
    if (reading.document) keepDocument(reading.document);
    return { diagnostics: reading.diagnostics, needsSolving: needsSolving(reading) };
  },
  async diagnose({ input }) {
    const reading = await readInput(input);
    return { diagnostics: check(reading), needsSolving: needsSolving(reading) };
  },
  solve: ({ input, options, siblings }, onProgress, reply) =>
    solveForPanel(input, {
      ...options,
      siblings,
      onProgress,
      onPreview: (preview) => reply({ type: 'preview', preview }),
    }),
  tableTerminals: async ({ input, options }) => (await readInput(input, options)).tableTerminals ?? [],
  listNodes: ({ input, options }) => listNodes(input, options),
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
export async function serve(request: JobRequest, reply: Reply): Promise<void> {
  let lastCount = 0;
  const onProgress: OnProgress = (message, kind) => {
    // Messages with a count are frequent, so they are throttled. The few that name a stage are always sent.
    if (kind !== 'stage' && performance.now() - lastCount < PROGRESS_INTERVAL_MS) return;
    lastCount = performance.now();
    reply({ type: 'progress', message });
  };
  try {
    reply({ type: 'done', result: await JOBS[request.name](argumentWithText(request) as never, onProgress, reply) });
  } catch (error) {
    reply({
      type: 'failed',
      message: error instanceof Error ? error.message : String(error),
      isRefusal: error instanceof Refusal,
    });
  }
}
