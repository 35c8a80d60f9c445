import { grouped } from '../text/wording';
import { Refusal } from './refusal';

/** The limits beyond which input is refused. docs/limits.md states the same figures. */
export const LIMITS = {
  fileBytes: 500_000_000,
  unpackedBytes: 400_000_000,
  sheetCells: 50_000_000,
  nesting: 200,
  defaultAttributes: 100,
  dotEdges: 5_000_000,
  edges: 30_000_000,
  nodeNumber: 100_000_000,
  namedNodes: 16_000_000,
  tableColumns: 16_384,
  formattedLines: 2_000_000,
  digits: 1_000,
  commonDenominatorDigits: 10_000,
  radicand: 10 ** 15,
  expressionDepth: 100,
  expressionTerms: 1_000,
  repeat: 1_000_000,
  /** The total length of the paths that are recorded for a replay, at four bytes per arc. */
  recordedArcs: 20_000_000,
  listedCuts: 100_000,
  /** The most nodes and cut edges that a list of cuts may store in total. Each cut stores the side of every node. */
  cutEntries: 200_000_000,
  globalCutEdges: 10_000_000,
  cutTreeNodes: 200_000,
  cutTreeEdges: 2_000_000,
  diagnostics: 1_000,
} as const;

/** The largest network that the panel draws whole and that `auto` solves step by step. */
export const DRAWN_EDGES = 2_000;
export const DEFAULT_MAX_STEPS = 100_000;
export const DEFAULT_LISTED_CUTS = 100;

export function pastLimit(what: string, limit: number, unit = ''): Refusal {
  return new Refusal('limit', `${what}: the limit is ${grouped(limit)}${unit && ` ${unit}`}.`);
}

/** The panel lists at most this many routes of an analysis, largest first. */
export const LISTED_ROUTES = 300;
