import type * as vscode from 'vscode';
import { comparableAlgorithms, type SteppedAlgorithm } from '../../network/algorithms';
import { deservesDagre, type Layouts } from '../../presentation/layout/layouts';
import type { LayoutRequest } from '../../presentation/layout/levels';
import type { PanelRequest } from '../../protocol/panel-state';
import type { PanelContent, StepCount } from '../../tasks/panel';
import type { TaskResult } from '../../tasks/questions';
import { FLOW, openDocument } from '../documents/documents';
import { Cancelled, JobQueue, type JobOptions } from '../jobs/job-queue';
import { fileName } from '../documents/locations';
import { withProgress } from '../ui/notifications';
import { requestFor } from '../reading/request';
import type { Services } from '../services';

const DAGRE_DEADLINE_MS = 700;
const STRESS_DEADLINE_MS = 3000;
const ANALYSIS_TOP = 25;

export interface LaidOut extends PanelContent {
  readonly layouts: Layouts;
  /** Of the open document that was solved. */
  readonly version?: number;
}

/** The work behind one panel. Starting something new cancels whatever was running. */
export class PanelWork {
  private readonly queue: JobQueue;
  private controller = new AbortController();
  private lastLayout?: { readonly shape: string; readonly layouts: Layouts };

  constructor(private readonly services: Services) {
    this.queue = new JobQueue(services.spawn);
  }

  /** Also brings the diagnostics and the annotations in the text up to date. */
  solve(uri: vscode.Uri, subject: PanelRequest): Promise<TaskResult<LaidOut>> {
    return this.begin(`${subject.withAnalysis ? 'Analyzing' : 'Solving'} ${fileName(uri)}`, async (options) => {
      const { input, version, options: reading } = await requestFor(uri, subject.options, subject.algorithm);
      const analysisTop = subject.isWholeAnalysis ? undefined : ANALYSIS_TOP;
      // Open text is checked as it is typed.
      const skipsWarnings = openDocument(uri)?.languageId === FLOW;
      const request = {
        input,
        options: { ...reading, withAnalysis: subject.withAnalysis, analysisTop, skipsWarnings },
      };
      const { result, ...attempt } = await this.queue.run('solve', request, options);
      this.services.diagnostics.publish(uri, attempt.question && !result ? [] : attempt.diagnostics);
      this.services.results.set(uri, version, result?.annotations);
      return {
        ...attempt,
        result: result && { ...result, version, layouts: await this.layOut(result.layout, options.signal) },
      };
    });
  }

  compare(
    uri: vscode.Uri,
    subject: PanelRequest,
    withCosts: boolean,
    onCount: (algorithm: SteppedAlgorithm, count?: StepCount) => void,
  ): Promise<void> {
    // The adversary can take far longer than all the others, so it goes last.
    const algorithms = comparableAlgorithms(withCosts).toSorted(
      (a, b) => Number(a === 'worst-case') - Number(b === 'worst-case'),
    );
    const work = async (options: JobOptions): Promise<void> => {
      try {
        for (; algorithms.length > 0; algorithms.shift()) {
          const request = await requestFor(uri, subject.options, algorithms[0]);
          onCount(algorithms[0], await this.queue.run('countSteps', request, options));
        }
      } finally {
        for (const algorithm of algorithms) onCount(algorithm);
      }
    };
    return this.begin('Counting each algorithm’s steps', work);
  }

  cancel(): void {
    this.controller.abort();
  }

  dispose(): void {
    this.cancel();
    this.queue.dispose();
  }

  private begin<T>(title: string, work: (options: JobOptions) => Promise<T>): Promise<T> {
    this.cancel();
    this.controller = new AbortController();
    return withProgress(title, work, this.controller);
  }

  private async layOut(request: LayoutRequest, signal = this.controller.signal): Promise<Layouts> {
    const shape = [request.tail, request.head, request.undirected, request.sources, request.sinks].join(' ');
    if (this.lastLayout?.shape === shape) return this.lastLayout.layouts;
    // The one that cannot be done without goes first, while the worker is warm: missing a deadline ends it.
    let columns = await this.queue.run('layeredLayout', request, { signal });
    const mesh = await this.queue
      .run('stressLayout', request, { signal, deadlineMs: STRESS_DEADLINE_MS })
      .catch(() => undefined);
    if (deservesDagre(request)) {
      columns = await this.queue
        .run('dagreLayout', request, { signal, deadlineMs: DAGRE_DEADLINE_MS })
        .catch(() => columns);
    }
    if (signal.aborted) throw new Cancelled();
    this.lastLayout = { shape, layouts: { columns, mesh } };
    return this.lastLayout.layouts;
  }
}
