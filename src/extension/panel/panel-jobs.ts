import type * as vscode from 'vscode';
import { comparableAlgorithms, isSlow } from '../../network/algorithms';
import type { Terminal } from '../../network/terminals';
import { deservesDagre, type Layouts } from '../../presentation/layout/layouts';
import type { LayoutRequest } from '../../presentation/layout/levels';
import type { CountedMessage } from '../../protocol/page';
import type { Choices, PanelRequest } from '../../protocol/panel-state';
import type { NodeIndex, PanelContent } from '../../tasks/panel';
import type { TaskResult } from '../../tasks/read';
import { FLOW, isFlowFile, openDocument } from '../documents/documents';
import { Cancelled, JobQueue, type JobOptions } from '../jobs/job-queue';
import { fileName } from '../documents/locations';
import { withProgress } from '../ui/notifications';
import { choicesWithPair, requestFor } from '../reading/request';
import type { Services } from '../services';

const DAGRE_DEADLINE_MS = 700;
const STRESS_DEADLINE_MS = 3000;
/** How many of the best upgrades and worst losses are computed at first in a network that is too large to draw. */
const ANALYSIS_TOP = 25;

export interface LaidOutContent extends PanelContent {
  readonly layouts: Layouts;
  /** The version of the document that was solved, if the file is open. */
  readonly version?: number;
}

/** Runs one panel's jobs in a worker. */
export class PanelJobs {
  private readonly queue: JobQueue;
  private comparison?: AbortController;
  private listing?: AbortController;
  private lastLayout?: { readonly shape: string; readonly layouts: Layouts };

  constructor(private readonly services: Services) {
    this.queue = new JobQueue(services.spawn);
  }

  /**
   * Solves the file and lays it out. This also updates the diagnostics and the annotations in the text, and cancels
   * the jobs that add to the previous result.
   */
  solve(
    uri: vscode.Uri,
    request: PanelRequest,
    controller: AbortController,
    onPreview: JobOptions['onPreview'],
  ): Promise<TaskResult<LaidOutContent>> {
    this.comparison?.abort();
    this.listing?.abort();
    const work = async (options: JobOptions): Promise<TaskResult<LaidOutContent>> => {
      const { input, version, options: reading } = await requestFor(uri, request.options, request.algorithm);
      const analysisTop = request.isWholeAnalysis ? undefined : ANALYSIS_TOP;
      // An open .flow document already gets its warnings while it is typed.
      const skipsWarnings = openDocument(uri)?.languageId === FLOW;
      const { withCuts, pair } = request;
      const job = {
        input,
        options: { ...reading, withAnalysis: request.withAnalysis, analysisTop, skipsWarnings, withCuts, pair },
        siblings: Object.keys(request.options).length > 0 ? [] : this.services.choices.siblingsOf(request.uri),
      };
      const { result, ...outcome } = await this.queue.run('solve', job, {
        ...options,
        onPreview: isFlowFile(uri) ? undefined : onPreview,
      });
      this.services.diagnostics.publish(uri, outcome.diagnostics);
      this.services.results.set(uri, version, result?.annotations);
      return {
        ...outcome,
        result: result && { ...result, version, layouts: await this.layOut(result.layout, controller.signal) },
      };
    };
    return withProgress(`${request.withAnalysis ? 'Analyzing' : 'Solving'} ${fileName(uri)}`, work, controller);
  }

  /** The kinds of terminal that the tables of nodes in `choices` give. */
  tableTerminals(uri: vscode.Uri, choices: Choices, controller: AbortController): Promise<readonly Terminal[]> {
    const work = async (options: JobOptions): Promise<readonly Terminal[]> =>
      this.queue.run('tableTerminals', await requestFor(uri, choices), options);
    return withProgress(`Reading ${fileName(uri)}`, work, controller);
  }

  compare(
    uri: vscode.Uri,
    request: PanelRequest,
    withCosts: boolean,
    onCount: (message: CountedMessage) => void,
  ): Promise<void> {
    // A slow algorithm runs last, so that it does not hold up the other counts.
    const algorithms = comparableAlgorithms(withCosts).toSorted((a, b) => Number(isSlow(a)) - Number(isSlow(b)));
    const work = async (options: JobOptions): Promise<void> => {
      try {
        for (; algorithms.length > 0; algorithms.shift()) {
          const job = await requestFor(uri, choicesWithPair(request), algorithms[0]);
          onCount({
            type: 'counted',
            algorithm: algorithms[0],
            count: await this.queue.run('countSteps', job, options),
          });
        }
      } finally {
        for (const algorithm of algorithms) onCount({ type: 'counted', algorithm });
      }
    };
    this.comparison?.abort();
    this.comparison = new AbortController();
    return withProgress('Counting each algorithm’s steps', work, this.comparison);
  }

  /** Several search boxes may ask, so this returns undefined while an earlier call is still running. */
  async listNodes(uri: vscode.Uri, choices: Choices): Promise<NodeIndex | undefined> {
    if (this.listing) return undefined;
    this.listing = new AbortController();
    const work = async (options: JobOptions): Promise<NodeIndex> =>
      this.queue.run('listNodes', await requestFor(uri, choices), options);
    return withProgress(`Reading ${fileName(uri)}`, work, this.listing).finally(() => (this.listing = undefined));
  }

  dispose(): void {
    this.comparison?.abort();
    this.listing?.abort();
    this.queue.dispose();
  }

  private async layOut(request: LayoutRequest, signal: AbortSignal): Promise<Layouts> {
    const shape = [request.tail, request.head, request.undirected, request.sources, request.sinks].join(' ');
    if (this.lastLayout?.shape === shape) return this.lastLayout.layouts;
    // The required layout runs first, because an optional one that misses its deadline terminates the worker.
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
