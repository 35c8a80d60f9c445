import { cutsFields } from './formats/json/cuts';
import { materialised } from './formats/json/lines';
import { readObject, toObject } from './formats/json/objects';
import type {
  AnalysisResult,
  CutsResult,
  FileNetwork,
  LibraryCutsOptions,
  LibraryReadOptions,
  LibrarySolveOptions,
  NetworkInput,
  SolveResult,
} from './formats/json/types';
import { analyzeFields, solveFields } from './formats/json/write';
import { isUnfinishedError } from './network/terminals';
import { cutsReport, terminalNeed } from './tasks/cuts';
import { readWithOptions, withOptionWarnings } from './tasks/library-options';
import type { FileReading } from './tasks/read';
import { reportOn, type SolvedFile, type SolveFileOptions } from './tasks/solve';

export type * from './formats/json/types';

/**
 * The reading behind each network that `read` returned. It has the line numbers, and the statements that a network
 * object cannot express.
 */
const readings = new WeakMap<NetworkInput, FileReading>();
/** For a file that lacks a terminal: a second reading that ignores terminals, for `cuts`. */
const readingsWithoutTerminals = new WeakMap<NetworkInput, FileReading>();

/** Networks from `read` are frozen, because a change to one would not reach its cached reading. */
function deepFreeze<T extends object>(value: T): T {
  for (const part of Object.values(value) as unknown[]) if (typeof part === 'object' && part) deepFreeze(part);
  return Object.freeze(value);
}

function requireNetwork(network: NetworkInput): void {
  if (!Array.isArray(network?.edges))
    throw new TypeError('A network is an object with a list of edges. To solve text, await read(text) first.');
}

function reportFor(network: NetworkInput, options: SolveFileOptions, given: LibrarySolveOptions = {}): SolvedFile {
  requireNetwork(network);
  const began = performance.now();
  const reading = withOptionWarnings(readings.get(network) ?? readObject(network), given, 'solve');
  return reportOn(reading, '', performance.now() - began, options);
}

/** Reads the text or the bytes of a file in any format. What is wrong with it is in `diagnostics`, and is not thrown. */
export async function read(content: string | Uint8Array, options: LibraryReadOptions = {}): Promise<FileNetwork> {
  if (typeof content !== 'string' && !(content instanceof Uint8Array))
    throw new TypeError('read takes a string or a Uint8Array.');
  const reading = await readWithOptions(content, options);
  const network = deepFreeze(toObject(reading, reading.otherReadings));
  readings.set(network, reading);
  if (reading.diagnostics.some(isUnfinishedError))
    readingsWithoutTerminals.set(network, await readWithOptions(content, options, 'ignored'));
  return network;
}

/** Finds a maximum flow and a minimum cut, exactly. A network with a mistake gives the status `invalid`. */
export function solve(network: NetworkInput, options: LibrarySolveOptions = {}): SolveResult {
  const { algorithm, steps, maxSteps } = options;
  const report = reportFor(network, { algorithm, maxSteps, recordSteps: steps, keepCycles: steps }, options);
  return materialised(solveFields(report, 'library'));
}

/** Solves, and adds what widening or losing each edge would do, the routes that the flow takes, and any prices. */
export function analyze(network: NetworkInput): AnalysisResult {
  return materialised(analyzeFields(reportFor(network, { algorithm: 'fast', withAnalysis: true }), 'library'));
}

/** Lists the minimum cuts between the terminals, or finds the weakest cut anywhere, or a Gomory-Hu tree. */
export function cuts(network: NetworkInput, given: LibraryCutsOptions = {}): CutsResult {
  const { limit, global, pairs } = given;
  requireNetwork(network);
  if (global && pairs) throw new RangeError('Give either global or pairs.');
  const began = performance.now();
  const options = { limit, global, pairs };
  const need = terminalNeed(options);
  const original = readings.get(network);
  const namesOneTerminal = original?.diagnostics.filter(isUnfinishedError).length === 1;
  const withoutTerminals = need === 'optional' && namesOneTerminal ? undefined : readingsWithoutTerminals.get(network);
  const reading = withOptionWarnings(withoutTerminals ?? original ?? readObject(network, need), given, 'cuts');
  return materialised(cutsFields(cutsReport(reading, performance.now() - began, options), 'library'));
}
