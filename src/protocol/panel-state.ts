import type { ReadOptions } from '../formats/reading/input';
import type { Algorithm } from '../network/algorithms';
import type { Point } from '../network/network';
import type { LayoutKind } from '../presentation/layout/layouts';
import type { Placed } from '../presentation/picture/placement';
import type { Viewport } from '../presentation/picture/picture-builder';

/** How the user wants a file read. It is stored, so the tables of nodes are given by their URIs. */
export interface Choices extends Omit<ReadOptions, 'nodeTables'> {
  readonly nodeTables?: readonly string[];
}

/** What a panel shows the solution of. The page keeps it, so that the panel can be restored after a reload. */
export interface PanelRequest {
  readonly uri: string;
  readonly options: Choices;
  readonly algorithm?: Algorithm;
  readonly withAnalysis: boolean;
  /** Whether to analyse every edge even of a network that is too large to draw. */
  readonly isWholeAnalysis?: boolean;
}

export interface DraftNode {
  readonly name: string;
  readonly position: Point;
}

export type TabName = 'steps' | 'method' | 'compare' | 'edges' | 'cut' | 'demands' | 'bottlenecks' | 'practice';

/** Stored by the editor across reloads. Later versions must keep reading version 1. */
export interface PanelState {
  readonly version: 1;
  readonly subject?: PanelRequest;
  readonly run?: string;
  /** Absent when the result is shown. */
  readonly step?: number;
  readonly mode: 'flow' | 'residual' | 'both';
  readonly tab?: TabName;
  /** Absent while the picture is fitted to the panel. */
  readonly viewport?: Viewport;
  /** The learner's finished paths, valid for the network with this fingerprint. */
  readonly practice?: { readonly fingerprint: string; readonly paths: readonly (readonly number[])[] };
  readonly placed?: Placed;
  /** The layout that the user chose. Absent for the automatic one. */
  readonly layout?: LayoutKind;
  readonly hidesEmpty?: boolean;
  readonly showsSearch?: boolean;
  /** Within the search that leads to `step`, or to the result. */
  readonly move?: number;
  /** Nodes that have been added in the picture, and that the text will have once an edge touches them. */
  readonly drafts?: readonly DraftNode[];
}
