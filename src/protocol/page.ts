// The messages between the extension and the panel's page.
import type { PictureEdit } from '../language/features/picture-edits';
import type { Algorithm, SteppedAlgorithm } from '../network/algorithms';
import type { Point } from '../network/network';
import type { Annotations } from '../presentation/annotations';
import type { Layouts } from '../presentation/layout/layouts';
import type { Display } from '../presentation/picture/run-pictures';
import type { View } from '../presentation/view';
import type { Wire } from '../support/wire';
import type { ResultExportName } from '../tasks/exports';
import type { NodeIndex, StepCount } from '../tasks/panel';
import type { ReadingPreview } from '../tasks/preview';
import type { FieldPlace } from '../text/fields';
import type { Choices, PanelRequest, SectionName } from './panel-state';

/** A result to show. */
export interface ShowMessage {
  readonly type: 'show';
  readonly request: PanelRequest;
  readonly view: Wire<View>;
  readonly layouts: Layouts;
  /** A unique id for each solve that the user asks for. An automatic solve after an edit repeats the previous id. */
  readonly run?: string;
  /** The section to open, if `run` is new. */
  readonly section?: SectionName;
  /** Whether positions and paths can be written to the file. */
  readonly isEditable: boolean;
  /** Each edge's capacity as it is written in the file. Present only if the network can be edited in the picture. */
  readonly capacities?: readonly string[];
  /** The version of the document that was solved. Present only if the editor can show a step's flows in the text. */
  readonly version?: number;
  /** How long playback shows each step, in milliseconds. */
  readonly stepDuration: number;
}

/** Says that the result on the page no longer matches the file, and why the file could not be solved again. */
export interface StaleMessage {
  readonly type: 'stale';
  readonly reason: string;
  readonly line?: number;
}

/** How the file is read. It comes before the result, and for a refused file there may be no result. */
export interface PreviewMessage {
  readonly type: 'preview';
  readonly request: PanelRequest;
  readonly preview: ReadingPreview;
  /** True when the file does not fit choices that were made earlier. */
  readonly isOutdated: boolean;
  /** The revision of the last `choose` that this reading includes. */
  readonly revision: number;
  /**
   * The id of a request to open the preview. The page opens the preview only when this id changes, so a preview that
   * the user has closed stays closed.
   */
  readonly opening?: string;
  /** The URIs of the files that could be tables of nodes. */
  readonly nearbyTables: readonly string[];
}

/** One algorithm's answer to `compare`. There is no `count` if counting failed or was cancelled. */
export interface CountedMessage {
  readonly type: 'counted';
  readonly algorithm: SteppedAlgorithm;
  readonly count?: StepCount;
}

export type ToPage =
  | ShowMessage
  | StaleMessage
  /** An input has changed. A result or a `stale` message will follow. */
  | { readonly type: 'updating' }
  | PreviewMessage
  /** The file has become `.flow` text, which has no preview. */
  | { readonly type: 'noPreview' }
  | CountedMessage
  /** The answer to `listNodes`. */
  | { readonly type: 'nodes'; readonly nodes: NodeIndex }
  /** The answer to `edit` or `history`. If there is a `refusal`, it says why the file was not changed. */
  | { readonly type: 'edited'; readonly refusal?: string }
  /** The editor's cursor has moved. `name` is the name of the node under it. */
  | { readonly type: 'cursor'; readonly line: number; readonly name?: string };

export type FromPage =
  | { readonly type: 'ready' }
  | { readonly type: 'reveal'; readonly line: number; readonly takesFocus?: boolean }
  | { readonly type: 'solve'; readonly algorithm?: Algorithm }
  | { readonly type: 'analyze'; readonly isWhole?: boolean; readonly section?: SectionName }
  | { readonly type: 'findCuts' | 'listNodes' }
  /**
   * Asks for the flow between two nodes of a file without terminals. Without `pair`, asks for its weakest cut again.
   */
  | { readonly type: 'pair'; readonly pair?: PanelRequest['pair'] }
  /** Replaces all the choices about how the file is read. */
  | { readonly type: 'choose'; readonly choices: Choices; readonly revision: number }
  | ({ readonly type: 'revealField' } & FieldPlace)
  | { readonly type: 'acceptReading' | 'browseForTables' | 'copyCommand' | 'saveAsFlow' }
  | { readonly type: 'newExercise' | 'fillWindow' }
  | { readonly type: 'compare'; readonly withCosts: boolean }
  | { readonly type: 'practising'; readonly isOn: boolean }
  | { readonly type: 'savePositions'; readonly positions: readonly (readonly [string, Point])[] }
  | { readonly type: 'edit'; readonly change: PictureEdit }
  | { readonly type: 'history'; readonly command: 'undo' | 'redo' }
  /** The flows of the current step, to show in the text. Without `annotations`, the text shows the result's flows. */
  | { readonly type: 'step'; readonly version: number; readonly annotations?: Wire<Annotations> }
  /** The parts of the display that have changed. An exported document opens as the page last looked. */
  | { readonly type: 'display'; readonly changes: Display }
  | { readonly type: 'savePaths'; readonly paths: readonly (readonly string[])[] }
  | { readonly type: 'savePicture'; readonly format: 'svg' | 'png' | 'tex'; readonly bytes: Uint8Array }
  | { readonly type: 'export'; readonly format: ResultExportName };
