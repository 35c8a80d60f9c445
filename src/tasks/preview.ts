// Builds the panel's preview of how a file is read.
import { isBadCell } from '../formats/cells/bad-cell';
import { FORMAT_NAMES, FORMATS } from '../formats/formats';
import { supplyOrDemand } from '../formats/nodes/headings';
import type { FieldPreview, PreviewField, PreviewRow } from '../formats/preview/fields';
import type { FormatName, ReadOptions } from '../formats/reading/input';
import type { OtherReading } from '../formats/reading/source';
import { isError, type Diagnostic } from '../network/diagnostic';
import { hasTrait } from '../network/diagnostic-codes';
import { nodeName, type Network } from '../network/network';
import {
  isAboutTerminals,
  likelyTerminals,
  MISSING_TERMINAL_CODES,
  missingTerminals,
  terminalsOf,
  type Terminal,
} from '../network/terminals';
import { brief } from '../text/wording';
import { settingLevels, type SettingLevels } from './preview-settings';
import type { FileReading } from './read';
import { headerOf } from './siblings';

export type { ColumnRole, FieldRole, PreviewColumn, PreviewField, PreviewRow } from '../formats/preview/fields';

export interface NodeChoices {
  readonly current: readonly string[];
  /** For a source, the nodes without incoming edges. For a sink, the nodes without outgoing edges. */
  readonly likely: readonly string[];
}

export interface Problem {
  readonly message: string;
  readonly isError: boolean;
  /** Absent for a problem of the whole file, or of another file. */
  readonly line?: number;
}

export interface ReadingPreview extends FieldPreview {
  /**
   * A `doubtful` file has warnings that something was assumed or left unused, but its preview does not open by itself.
   * An `ambiguous` file rests on an assumption and has other readings that fit. A `refused` file has errors.
   */
  readonly verdict: 'clean' | 'doubtful' | 'ambiguous' | 'refused';
  /** True while a large file is still being read. Only its rows and what was guessed about them are known. */
  readonly isDraft?: boolean;
  /** True when the file is refused because it lacks something that the user's choices name. */
  readonly hasUnfitChoices: boolean;
  readonly lacksTerminals: boolean;
  readonly problems: readonly Problem[];
  readonly moreProblems: number;
  readonly offers: readonly OtherReading[];
  /** The offer that is shown as a link in the panel's header while the preview is closed. */
  readonly shortcut?: OtherReading;
  readonly settings: SettingLevels;
  readonly formatTitle?: string;
  readonly formats: readonly (readonly [FormatName, string])[];
  readonly sheets: readonly string[];
  readonly sheet?: string;
  readonly isUndirected: boolean;
  /** The names of the nodes, up to `MOST_NODES` of them. */
  readonly nodes: readonly string[];
  readonly nodeCount: number;
  readonly terminals: Record<Terminal, NodeChoices>;
  /** The headings of the tables of nodes. */
  readonly nodeHeadings: readonly string[];
  readonly header: string;
}

const MOST_NODES = 5000;
const MOST_PROBLEMS = 20;

const MISSING_TERMINALS: Record<Terminal | 'both', string> = {
  source: 'Where does the flow start? Choose a source, click it in the picture, or add a table of supplies.',
  sink: 'Where does the flow end? Choose a sink, click it in the picture, or add a table of demands.',
  both: 'Where does the flow start and end? Choose a source and a sink, click them in the picture, or add tables of supplies and demands.',
};

const NODE_TABLE_HINT: Problem = {
  message:
    'This looks like a table of nodes. If it is, solve the file of edges, and add this one there under “Tables of nodes”.',
  isError: false,
};

function isAboutWholeFile(found: Diagnostic): boolean {
  return found.line === 0 && !hasTrait(found, 'exactLine');
}

function isRead({ role }: PreviewField): boolean {
  return role !== undefined && role !== 'ignored' && role !== 'unused';
}

/**
 * Marks the fields of a row that its errors are about: those that are invalid or that an error names, or else the
 * empty ones, or else all of them.
 */
function withMisfits(row: PreviewRow, rows: readonly PreviewRow[], errors: readonly Diagnostic[]): PreviewRow {
  const own = errors.filter(({ line }) => line === row.line);
  if (own.length === 0 || row.fields.some(({ isMisfit }) => isMisfit)) return row;
  // A long field is shortened in the preview, so only its start is compared.
  const named = own.flatMap(({ fields = [] }) => fields.map((text) => brief(text)));
  // In a graph format, one line can hold many rows.
  const onLine = rows.filter(({ line }) => line === row.line);
  const tests = [
    ({ text }: PreviewField) => isBadCell(text) || named.includes(brief(text)),
    ({ text }: PreviewField) => text === '',
  ];
  const test = tests.find((one) => onLine.some(({ fields }) => fields.filter(isRead).some(one)));
  const isMisfit = (field: PreviewField): boolean => (test ? isRead(field) && test(field) : onLine.length === 1);
  return { ...row, fields: row.fields.map((field) => ({ ...field, isMisfit: isMisfit(field) })) };
}

/**
 * Whether a warning says that the reading rests on a guess or leaves numbers out. Assumed terminals do not count,
 * because the picture shows them.
 */
export function isDoubt(found: Diagnostic): boolean {
  return hasTrait(found, 'guess') || hasTrait(found, 'omission');
}

function verdictOf({ diagnostics, otherReadings = [] }: FileReading): ReadingPreview['verdict'] {
  if (diagnostics.some(isError)) return 'refused';
  const doubts = diagnostics.filter(isDoubt);
  if (doubts.length === 0) return 'clean';
  return otherReadings.length > 0 && doubts.some((found) => hasTrait(found, 'guess')) ? 'ambiguous' : 'doubtful';
}

/** Chooses the offer for the panel's header. A file that was read without doubts gets none. */
function shortcutOf(reading: FileReading): ReadingPreview['shortcut'] {
  if (verdictOf(reading) === 'clean') return undefined;
  const { diagnostics, otherReadings = [] } = reading;
  const sibling = otherReadings.find(({ isFromSibling }) => isFromSibling);
  if (sibling) return sibling;
  const cost = otherReadings.find(({ choices }) => Object.keys(choices).join() === 'cost');
  return diagnostics.some(({ remedy }) => remedy?.about === 'cost') ? cost : undefined;
}

function nodeChoices(network: Network, terminal: Terminal): NodeChoices {
  const names = (nodes: readonly number[]): string[] => nodes.map((id) => nodeName(network, id));
  const likely = likelyTerminals(network, terminal).slice(0, MOST_NODES);
  return { current: names(terminalsOf(network, terminal)), likely: names(likely) };
}

function problemOf(found: Diagnostic): Problem {
  const { file, line, remedy } = found;
  const needsRoles = isError(found) && (remedy?.about === 'columns' || remedy?.about === 'capacity');
  const message = needsRoles ? `${found.message} Choose each role from the drop-down above its column.` : found.message;
  return {
    message: file === undefined ? message : `${file}: ${message}`,
    isError: isError(found),
    line: file !== undefined || isAboutWholeFile(found) ? undefined : line,
  };
}

/** The errors, and then the warnings about the reading. Missing terminals are one problem, which says what to do. */
function problemsOf(reading: FileReading): Problem[] {
  const { diagnostics } = reading;
  const missing = missingTerminals(diagnostics);
  const errors = diagnostics.filter(
    (found) => isError(found) && !missing.some((terminal) => found.code === MISSING_TERMINAL_CODES[terminal]),
  );
  // The warning about a column of directions already says that it is not used.
  const directions = diagnostics.flatMap(({ remedy }) => (remedy?.about === 'two-way' ? remedy.column : []));
  const isRepeat = ({ code, remedy }: Diagnostic): boolean =>
    code === 'unused-data' && remedy !== undefined && 'column' in remedy && directions.includes(remedy.column);
  // The preview of an ambiguous file asks which reading is meant, and assumed terminals would crowd that out.
  const isListed = verdictOf(reading) === 'ambiguous' ? isDoubt : (found: Diagnostic) => hasTrait(found, 'reading');
  const warnings = diagnostics.filter((found) => !isError(found) && isListed(found) && !isRepeat(found));
  const advice = missing.length > 0 && MISSING_TERMINALS[missing.length > 1 ? 'both' : missing[0]];
  return [
    ...errors.map(problemOf),
    ...(advice ? [{ message: advice, isError: true }] : []),
    ...warnings.map(problemOf),
  ];
}

/**
 * Whether the file may be a table of nodes: it was not read clearly as a network, and it has a heading for supplies or
 * demands although none were read.
 */
function mayBeNodeTable(reading: FileReading, { kind, columns = [], rows }: FieldPreview): boolean {
  const isUnread = verdictOf(reading) === 'refused' && reading.network.tail.length === 0;
  const isInDoubt = kind === 'matrix' ? verdictOf(reading) !== 'clean' : isUnread;
  const headings = [...columns.map(({ title }) => title), ...(rows.at(0)?.fields ?? []).map(({ text }) => text)];
  const hasAmounts = rows.some(({ fields }) => fields.some(({ role }) => role === 'supply' || role === 'demand'));
  return ['table', 'matrix'].includes(kind) && isInDoubt && !hasAmounts && headings.some(supplyOrDemand);
}

function previewOf(reading: FileReading, options: ReadOptions): ReadingPreview {
  const { network, diagnostics, facts, format, otherReadings = [] } = reading;
  const fields = reading.fields ?? { kind: 'fields', rows: [] };
  const errors = diagnostics.filter(isError);
  const problems = [...(mayBeNodeTable(reading, fields) ? [NODE_TABLE_HINT] : []), ...problemsOf(reading)];
  const rowErrors = errors.filter((found) => !found.file && !isAboutTerminals(found) && !hasTrait(found, 'noRow'));
  // Which files count as lists of edges is up to their readers, so the network shows whether 'tables' was applied.
  const isEdgeList = fields.kind === 'table' || network.undirected?.includes(0) === false;
  const isUndirected = options.undirected === true || (options.undirected === 'tables' && isEdgeList);
  const shownFormat = facts?.format ?? format;
  return {
    ...fields,
    layout: options.layout ?? fields.layout,
    rows: fields.rows.map((row) => withMisfits(row, fields.rows, rowErrors)),
    verdict: verdictOf(reading),
    hasUnfitChoices: errors.some((found) => hasTrait(found, 'choices')),
    lacksTerminals: missingTerminals(diagnostics).length > 0,
    problems: problems.slice(0, MOST_PROBLEMS),
    moreProblems: Math.max(0, problems.length - MOST_PROBLEMS),
    offers: otherReadings,
    shortcut: shortcutOf(reading),
    settings: settingLevels(reading, fields, options),
    formatTitle: shownFormat && errors.every(isAboutTerminals) ? FORMATS[shownFormat].title : undefined,
    formats: FORMAT_NAMES.map((name) => [name, FORMATS[name].title]),
    sheets: facts?.sheets ?? [],
    sheet: facts?.sheet,
    isUndirected,
    nodes: Array.from({ length: Math.min(network.names.length, MOST_NODES) }, (_, node) => nodeName(network, node)),
    nodeCount: network.names.length,
    terminals: { source: nodeChoices(network, 'source'), sink: nodeChoices(network, 'sink') },
    nodeHeadings: reading.nodeHeadings ?? [],
    header: headerOf(facts),
  };
}

/**
 * Returns undefined for `.flow` text, whose mistakes are corrected in the editor. If the user chose that format
 * explicitly, there is a preview, so that the choice can be undone.
 */
export function readingPreview(reading: FileReading, options: ReadOptions): ReadingPreview | undefined {
  return reading.format === 'flow' && options.format === undefined ? undefined : previewOf(reading, options);
}

/** The other readings have not been checked yet, so they count towards the verdict but are not offered. */
export function draftPreview(draft: FileReading, options: ReadOptions): ReadingPreview {
  const verdict = verdictOf({ ...draft, otherReadings: draft.alternatives });
  return { ...previewOf(draft, options), verdict, settings: {}, isDraft: true };
}
