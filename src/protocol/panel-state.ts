import type { Algorithm } from '../network/algorithms';
import type { Point } from '../network/network';
import type { LayoutKind } from '../presentation/layout/layouts';
import type { Placed } from '../presentation/picture/placement';
import type { Viewport } from '../presentation/picture/picture-builder';
import type { Progress } from '../presentation/practice';
import type { StoredChoices } from '../tasks/choices';

/** How the user wants a file read. This value is stored, so node tables are given by URI and not by content. */
export type Choices = StoredChoices;

/** The file that a panel solves, and how. The page saves this, so that the panel can be restored after a reload. */
export interface PanelRequest {
  readonly uri: string;
  readonly options: Choices;
  readonly algorithm?: Algorithm;
  readonly withAnalysis: boolean;
  /** Whether to analyze every edge, even in a network that is too large to draw. */
  readonly isWholeAnalysis?: boolean;
  /** Whether to list the cuts, or build their tree, even in a network that is too large to draw. */
  readonly withCuts?: boolean;
  /** The source and the sink that the user picked, for a file that has none. */
  readonly pair?: readonly [string, string];
}

/** A node that was added in the picture. It is written to the file once it has an edge. */
export interface DraftNode {
  readonly name: string;
  readonly position: Point;
}

/** A learner's progress, with the node ids of the network that has this fingerprint. */
export interface SavedPractice extends Progress {
  readonly fingerprint: string;
  /** The same problem as sorted lines, by which it is recognized after its lines have moved. */
  readonly lines?: string;
}

export type SectionName = 'steps' | 'method' | 'compare' | 'edges' | 'cut' | 'demands' | 'bottlenecks' | 'practice';

/** The page's state as VS Code stores it. Released versions have saved these fields, so none may be renamed. */
export interface PanelState {
  readonly version: 1;
  /** When the state was saved, as given by `Date.now`. */
  readonly savedAt?: number;
  readonly subject?: PanelRequest;
  /** The id of the last solve that the user asked for. */
  readonly run?: string;
  /** The player's position. Absent when the result is shown. */
  readonly step?: number;
  readonly mode: 'flow' | 'residual' | 'both';
  /** The open section. */
  readonly tab?: SectionName;
  /** The zoom and pan. Absent while the picture is fitted to the panel. */
  readonly viewport?: Viewport;
  readonly practice?: SavedPractice;
  readonly placed?: Placed;
  /** The layout that the user chose. Absent if the layout is chosen automatically. */
  readonly layout?: LayoutKind;
  readonly hidesEmpty?: boolean;
  readonly showsSearch?: boolean;
  /** The index of the move that is shown, within the search that leads to `step`. */
  readonly move?: number;
  readonly drafts?: readonly DraftNode[];
  readonly isPreviewOpen?: boolean;
  /** The id with which the extension last opened the preview. */
  readonly previewOpening?: string;
}
