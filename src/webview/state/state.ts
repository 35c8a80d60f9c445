import type { EdgePlace, PictureEdit } from '../../language/features/picture-edits';
import type { SteppedAlgorithm } from '../../network/algorithms';
import type { Part, Point } from '../../network/network';
import type { ChosenCut } from '../../presentation/cuts-view';
import type { Layouts } from '../../presentation/layout/layouts';
import type { ViewKind } from '../../presentation/picture/drawing';
import type { PictureBuilder } from '../../presentation/picture/picture-builder';
import type { Feedback, Practice } from '../../presentation/practice';
import type { Target, View } from '../../presentation/view';
import type { FromPage, PreviewMessage, ShowMessage, StaleMessage } from '../../protocol/page';
import type { PanelState, SectionName } from '../../protocol/panel-state';
import type { Replay } from '../../solver';
import type { NodeIndex } from '../../tasks/panel';

/** A view, with the layouts from which the positions of its nodes are computed. */
export interface LaidOutView {
  readonly view: View;
  readonly layouts: Layouts;
}

/** The latest result from the extension. */
export interface Run extends LaidOutView, Pick<ShowMessage, 'isEditable' | 'capacities' | 'version' | 'stepDuration'> {
  /** Absent if the algorithm recorded no steps. */
  readonly replay?: Replay;
  /** Equal for two runs on the same network, even if the algorithm or the line numbers in the file differ. */
  readonly fingerprint: string;
  /** How the last edit changed the maximum flow, such as "up 3 from 3". */
  readonly change?: string;
}

/** What the text box over the picture is asking for. Nodes are given by name. */
export type Question =
  | { readonly kind: 'capacity'; readonly edge: EdgePlace }
  | { readonly kind: 'rename'; readonly node: string }
  | { readonly kind: 'name-draft'; readonly oldName?: string }
  | { readonly kind: 'edge-head'; readonly from: string }
  | { readonly kind: 'add-edge'; readonly from: string; readonly to: string };

export interface Prompt {
  readonly question: Question;
  readonly initialText: string;
  /** The point of the picture on which the text box is centred. */
  readonly position: Point;
  readonly error?: string;
}

export interface Tooltip {
  /** Each block is a title followed by its lines. */
  readonly blocks: readonly (readonly string[])[];
  /** The edge or node under the pointer. */
  readonly part?: Part;
  readonly pane: ViewKind;
  /** The pointer's position, in pixels from the pane's top left corner. */
  readonly pointer: Point;
}

export interface TableState {
  /** The index of the selected row, in the order in which the rows are displayed. */
  readonly selected?: number;
  /** `order` lists the indices of the rows as they are displayed. */
  readonly sort?: { readonly column: number; readonly isReversed: boolean; readonly order: readonly number[] };
}

/** A cell of a tableau. The headings have the index −1, and the margins come after the last source or sink. */
export interface Cell {
  readonly row: number;
  readonly column: number;
}

/** The state of the page before the first result arrives. */
export interface WaitingState {
  /** The part of the state that VS Code keeps while the panel is hidden, and across a reload of the window. */
  readonly saved: PanelState;
  /** The messages for the extension that the last action produced. */
  readonly outbox: readonly FromPage[];
  /** Set when the file has changed and could not be solved again. */
  readonly stale?: StaleMessage;
  /** How the file is read. Its choices are the user's latest, which the extension may not have answered yet. */
  readonly reading?: PreviewMessage;
  /** Every node of a large network, once a search has asked for them. */
  readonly allNodes?: NodeIndex;
  readonly run?: undefined;
}

/** Everything that the page shows is computed from this value. Only `update` produces a new one. */
export interface PageState extends Omit<WaitingState, 'run'> {
  readonly run: Run;
  /** Set while the file is solved again after a change. */
  readonly isUpdating?: boolean;

  // The player. Its position is in `saved`.
  readonly isPlaying?: boolean;
  /** Whether Next or Play led to the current frame, in which case the flow is animated along its path. */
  readonly isAdvancing?: boolean;

  // The picture
  /** For a network that is too large to draw whole: the part that is drawn in place of the run's own excerpt. */
  readonly closeUp?: LaidOutView;
  /** Holds the nodes' positions, and builds the picture of any frame. It is outdated while `pendingLayout` is set. */
  readonly builder?: PictureBuilder;
  /** Asks the renderer to measure the panes and dispatch `layOut`, and says whether the nodes may then move. */
  readonly pendingLayout?: 'keep-positions' | 'rearrange';
  /** Whether the flow pane is above the residual pane, rather than beside it. */
  readonly isStacked?: boolean;
  readonly highlight: Target;
  /** The edges or nodes of the tableau cell under the pointer. They are highlighted in addition to `highlight`. */
  readonly hovered?: Target;
  readonly tooltip?: Tooltip;

  // The selection
  /** The selected node or edge. Its key is made of node names, so the selection survives an edit of the file. */
  readonly selection?: { readonly kind: Part['kind']; readonly key: string };
  /** The node that was last selected, from which the up and down arrow keys move on. */
  readonly keyboardNode?: number;
  /** The node whose edges the E key cycles through. */
  readonly edgeCycleNode?: number;
  /** A search that waits for `allNodes`. `isPicked` says whether the user has pressed Enter. */
  readonly pendingSearch?: { readonly text: string; readonly isPicked: boolean };
  /** Says why the picture lacks some of what the user asked to see. */
  readonly pictureNote?: string;
  /** Text that only a screen reader presents. */
  readonly announcement?: string;

  // Editing in the picture
  readonly prompt?: Prompt;
  /**
   * One entry for each edit that the extension has not answered yet, oldest first. The entry is the prompt's question,
   * `history` for Undo or Redo, or undefined for any other edit.
   */
  readonly pendingEdits: readonly (Question | 'history' | undefined)[];
  /** Why an edit that had no text box was refused. */
  readonly editError?: string;

  // The sections
  /** The sections that have been open since the run arrived. */
  readonly preparedSections: readonly SectionName[];
  /** The sort order and selected row of each table, by the table's name. */
  readonly tables: Readonly<Partial<Record<string, TableState>>>;
  /** The cell that was last selected in the tableau, and what that highlighted. */
  readonly chosenCell?: { readonly cell: Cell; readonly highlight: Target };
  /** The text of the Steps column in the Compare section. */
  readonly stepCounts: Readonly<Partial<Record<SteppedAlgorithm, string>>>;
  readonly hasRequestedAnalysis?: boolean;
  readonly analysisPage?: 'prices' | 'upgrades' | 'routes' | 'facts';
  /** The Cut section's page. */
  readonly cutPage?: 'cut' | 'tree' | 'matching';
  /** The cut that is shown in place of the run's own, while the Cut section is open. */
  readonly chosenCut?: ChosenCut;
  /**
   * The two nodes that the user is choosing, in a network without terminals. `isPicking` is true while clicks in the
   * picture choose them, and false from when their flow is requested until the result arrives.
   */
  readonly pair?: { readonly from?: string; readonly to?: string; readonly isPicking?: boolean };
  readonly practice?: { readonly session: Practice; readonly feedback: Feedback };
}

export type AnyState = PageState | WaitingState;

export function initialState(saved: PanelState = { version: 1, mode: 'flow' }): WaitingState {
  return { saved, outbox: [] };
}

export function withSaved<State extends AnyState>(state: State, changes: Partial<PanelState>): State {
  return { ...state, saved: { ...state.saved, ...changes } };
}

export function withMessage<State extends AnyState>(state: State, message: FromPage): State {
  return { ...state, outbox: [...state.outbox, message] };
}

/** Asks the extension to edit the text. `question` is the prompt that the edit answers, if any. */
export function withEdit(state: PageState, change: PictureEdit, question?: Question): PageState {
  return withMessage({ ...state, pendingEdits: [...state.pendingEdits, question] }, { type: 'edit', change });
}
