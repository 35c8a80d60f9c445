import type { Input } from '../formats/reading/input';
import type { Completions } from '../language/features/completion';
import type { Hover } from '../language/features/hover';
import type { Fold, OutlineItem } from '../language/features/outline';
import type { PictureEdit } from '../language/features/picture-edits';
import type { Occurrence, Position } from '../language/features/symbols';
import type { Diagnostic, Edit, Span } from '../network/diagnostic';
import type { Point } from '../network/network';
import type { Terminal } from '../network/terminals';
import type { Columns } from '../presentation/layout/layouts';
import type { LayoutRequest } from '../presentation/layout/levels';
import type { Mesh } from '../presentation/layout/stress';
import type { ExerciseOptions } from '../tasks/exercise';
import type { Export } from '../tasks/exports';
import type { Fence } from '../tasks/fence';
import type { NodeIndex, PanelContent, StepCount } from '../tasks/panel';
import type { PanelCutOptions } from '../tasks/panel-cuts';
import type { ReadingPreview } from '../tasks/preview';
import type { TaskResult } from '../tasks/read';
import type { Sibling } from '../tasks/siblings';
import type { SolveFileOptions } from '../tasks/solve';
import type { Exported } from '../tasks/write';

export interface FileRequest {
  readonly input: Input;
  readonly options: Omit<SolveFileOptions & PanelCutOptions, 'onProgress'>;
}

interface TextRequest {
  readonly text: string;
}

interface PositionRequest extends TextRequest {
  readonly position: Position;
}

/** The editor's features for `.flow` text. */
export interface TextJobs {
  hover(request: PositionRequest): Hover | undefined;
  completions(request: PositionRequest): Completions;
  definition(request: PositionRequest): Span | undefined;
  /** The occurrences nearest the position, and how many there are in all. */
  occurrences(request: PositionRequest): { found: Occurrence[]; total: number };
  rename(request: PositionRequest & { readonly name: string }): Edit[];
  outline(request: TextRequest): OutlineItem[];
  folds(request: TextRequest): Fold[];
  format(request: TextRequest): Edit[];
  writePositions(request: TextRequest & { readonly positions: readonly (readonly [string, Point])[] }): Edit[];
  editPicture(request: TextRequest & { readonly change: PictureEdit }): Edit[];
  writePaths(request: TextRequest & { readonly paths: readonly (readonly string[])[] }): Edit[];
}

export interface Checked {
  readonly diagnostics: Diagnostic[];
  /** Whether solving the network could find errors that parsing it cannot. */
  readonly needsSolving: boolean;
}

/** All that a worker can be asked to do. */
export interface Jobs extends TextJobs {
  /**
   * Checks an open document, and caches its parse for the text jobs. It never solves, so it always finishes quickly.
   */
  checkText(request: TextRequest & { readonly name: string }): Checked;
  /** Checks a file, and also solves it if solving could find further errors. */
  diagnose(request: Pick<FileRequest, 'input'>): Checked;
  /** Solves a file. Unless the file is `.flow` text, a `preview` reply is sent before the result. */
  solve(request: FileRequest & { readonly siblings?: readonly Sibling[] }): TaskResult<PanelContent>;
  /** The kinds of terminal that the request's tables of nodes give. */
  tableTerminals(request: FileRequest): readonly Terminal[];
  listNodes(request: FileRequest): NodeIndex;
  countSteps(request: FileRequest): StepCount | undefined;
  export(request: FileRequest & { readonly what: Export }): TaskResult<Exported>;
  drawFence(request: Fence): string;
  solveForChat(request: TextRequest): string;
  makeExercise(request: ExerciseOptions): string;
  layeredLayout(request: LayoutRequest): Columns;
  dagreLayout(request: LayoutRequest): Columns;
  stressLayout(request: LayoutRequest): Mesh;
}

export type JobName = keyof Jobs;
export type JobArgument<N extends JobName> = Parameters<Jobs[N]>[0];
export type JobResult<N extends JobName> = ReturnType<Jobs[N]>;

/** Replaces `length` characters from `offset` on. */
export interface TextChange {
  readonly offset: number;
  readonly length: number;
  readonly text: string;
}

export interface JobRequest {
  readonly name: JobName;
  readonly argument: unknown;
  /**
   * The text of an open document, which is then left out of `argument`. It is either the whole text, or the changes
   * since the last text that was sent this way.
   */
  readonly document?: string | readonly TextChange[];
}

export type JobReply =
  | { readonly type: 'progress'; readonly message: string }
  | { readonly type: 'preview'; readonly preview: ReadingPreview }
  | { readonly type: 'done'; readonly result: unknown }
  | { readonly type: 'failed'; readonly message: string; readonly isRefusal: boolean };

/**
 * A web worker's first message. `lock` names a Web Lock that the worker holds until it ends. It is absent where the
 * browser has no Web Locks, as on plain HTTP.
 */
export interface Started {
  readonly type: 'started';
  readonly lock?: string;
}
