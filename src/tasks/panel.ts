import type { Input, ReadOptions } from '../formats/reading/input';
import { writtenCapacities } from '../language/features/picture-edits';
import { amountText } from '../network/amount-text';
import { isError } from '../network/diagnostic';
import { DRAWN_EDGES } from '../network/limits';
import { firstEdges, type Network } from '../network/network';
import { isAboutTerminals, isUnfinishedError } from '../network/terminals';
import { annotate, type Annotations } from '../presentation/annotations';
import { buildView, sketchView } from '../presentation/build-view';
import type { LayoutRequest } from '../presentation/layout/levels';
import { layoutRequest } from '../presentation/layout/sizes';
import { practiceObstacle, type View } from '../presentation/view';
import type { Solution } from '../solver';
import { toWire, type Wire } from '../support/wire';
import { usablePair, withCuts, type PanelCutOptions } from './panel-cuts';
import { draftPreview, readingPreview, type ReadingPreview } from './preview';
import { readInput, type FileReading, type PreviewOptions, type TaskResult } from './read';
import { reportOn, solveReading, type SolveFileOptions } from './solve';

/** All that the editor needs from one solve. */
export interface PanelContent {
  readonly status: Solution['status'];
  readonly value?: string;
  readonly view: Wire<View>;
  readonly layout: LayoutRequest;
  readonly annotations?: Annotations;
  /** Whether the panel can write into the file. */
  readonly isFlowText: boolean;
  /** Each edge's capacity, as it is written in the text. Present if the network can be edited in its picture. */
  readonly capacities?: readonly string[];
  /** Whether results can be shown in the editor, beside the lines of the edges. */
  readonly isAnnotated: boolean;
  /** The two nodes that served as terminals, if the file has none and the user picked them. */
  readonly pair?: PanelCutOptions['pair'];
  /** Why the network cannot be practised on, if it cannot. */
  readonly practiceObstacle?: string;
}

/** Whether a network that cannot be solved is drawn all the same, because only its terminals are missing or wrong. */
function canBeSketched({ network, diagnostics, format }: FileReading): boolean {
  const errors = diagnostics.filter(isError);
  // Empty `.flow` text is drawn too, since edges can be added in its picture.
  return format === 'flow'
    ? errors.every(isUnfinishedError)
    : network.tail.length > 0 && errors.every(isAboutTerminals);
}

export interface PanelOptions extends SolveFileOptions, PanelCutOptions, Pick<PreviewOptions, 'siblings'> {
  /** Called with the preview before solving. For a large or invalid file, it is first called with a partial one. */
  onPreview?(this: void, preview: ReadingPreview): void;
}

export async function solveForPanel(input: Input, options: PanelOptions): Promise<TaskResult<PanelContent>> {
  const { onPreview, onProgress } = options;
  const sendPreview = (reading: FileReading): void => {
    const preview = onPreview && readingPreview(reading, options);
    if (preview) onPreview(preview);
  };
  const began = performance.now();
  onProgress?.('reading', 'stage');
  const reading = await readInput(input, {
    ...options,
    withPreview: onPreview !== undefined,
    onDraft: onPreview && ((draft) => onPreview(draftPreview(draft, options))),
    onRefused: sendPreview,
  });
  sendPreview(reading);
  const pair = usablePair(reading, options);
  const toSolve = pair ? await readInput(input, { ...options, sources: [pair[0]], sinks: [pair[1]] }) : reading;
  const report = reportOn(toSolve, input.name, performance.now() - began, { ...options, recordSteps: 'if-drawn' });
  // The picture shows the flow that the file asks for, even when the analysis is of the maximum flow.
  const solved = { ...report, ...report.asked };
  const { network, solution, analysis, prices, diagnostics, format } = solved;
  const document = network.tail.length <= DRAWN_EDGES && !pair ? solved.document : undefined;
  const isSketch = !solution && canBeSketched(solved);
  if (!isSketch && (!solution || solution.status === 'invalid')) return { diagnostics };
  const plain = solution ? buildView(network, solution, diagnostics, analysis, prices) : sketchView(network);
  const view = withCuts(plain, solved, options);
  // Annotations are placed by line, so they need an open document with one edge per line.
  const isAnnotated = typeof input.content === 'string' && (format === 'flow' || format === 'dimacs');
  const result = {
    status: view.status,
    value: solution && 'value' in solution ? amountText(solution.value) : undefined,
    view: toWire({ ...view, pair, readAs: solved.readAs }),
    layout: layoutRequest(view.network),
    annotations:
      isAnnotated && solution?.status === 'optimal' ? annotate(network, solution, analysis, prices) : undefined,
    isAnnotated,
    capacities: document && writtenCapacities(document),
    isFlowText: format === 'flow',
    pair,
    practiceObstacle: practiceObstacle(view),
  };
  return { diagnostics: pair ? reading.diagnostics : diagnostics, result };
}

export interface StepCount {
  readonly steps: number;
  readonly isStopped: boolean;
}

/** Counts the steps that the algorithm takes when the file's `path` lines are ignored. */
export async function countSteps(input: Input, options: SolveFileOptions): Promise<StepCount | undefined> {
  const reading = await readInput(input, options);
  const { solution } = solveReading({ ...reading, network: { ...reading.network, script: [] } }, options);
  if (!solution || !('flow' in solution)) return undefined;
  return { steps: solution.stepCount ?? 0, isStopped: solution.status === 'stopped' };
}

/** Every node of a network, for a page that has only an excerpt. */
export interface NodeIndex extends Pick<Network, 'names'> {
  /** The line of each node's first edge, or -1 if it has none. */
  readonly lines: Int32Array;
}

export async function listNodes(input: Input, options: ReadOptions): Promise<NodeIndex> {
  const { network } = await readInput(input, { ...options, skipsWarnings: true });
  return { names: network.names, lines: firstEdges(network).map((edge) => (edge < 0 ? -1 : network.edgeLine[edge])) };
}
