import { FORMAT_NAMES, formatNamed } from './formats/formats';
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
import { ALGORITHM_NAMES } from './network/algorithms';
import { isUnfinishedError } from './network/terminals';
import { cutsReport, terminalNeed } from './tasks/cuts';
import { readInput, type FileReading } from './tasks/read';
import { reportOn, type SolvedFile, type SolveFileOptions } from './tasks/solve';
import { quoted } from './text/wording';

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

function reportFor(network: NetworkInput, options: SolveFileOptions): SolvedFile {
  requireNetwork(network);
  const began = performance.now();
  const reading = readings.get(network) ?? readObject(network);
  return reportOn(reading, '', performance.now() - began, options);
}

/** Reads the text or the bytes of a file in any format. What is wrong with it is in `diagnostics`, and is not thrown. */
export async function read(content: string | Uint8Array, options: LibraryReadOptions = {}): Promise<FileNetwork> {
  if (typeof content !== 'string' && !(content instanceof Uint8Array))
    throw new TypeError('read takes a string or a Uint8Array.');
  const format = options.format === undefined ? undefined : formatNamed(options.format);
  if (options.format !== undefined && !format)
    throw new RangeError(`${quoted(options.format)} is not a format. Choose from ${FORMAT_NAMES.join(', ')}.`);
  const input = { name: options.name ?? '', content };
  const reading = await readInput(input, { ...options, format });
  const network = deepFreeze(toObject(reading, reading.otherReadings));
  readings.set(network, reading);
  if (reading.diagnostics.some(isUnfinishedError))
    readingsWithoutTerminals.set(network, await readInput(input, { ...options, format, terminals: 'ignored' }));
  return network;
}

/** Finds a maximum flow and a minimum cut, exactly. A network with a mistake gives the status `invalid`. */
export function solve(network: NetworkInput, { algorithm, steps, maxSteps }: LibrarySolveOptions = {}): SolveResult {
  if (algorithm !== undefined && !ALGORITHM_NAMES.includes(algorithm))
    throw new RangeError(`${quoted(algorithm)} is not an algorithm. Choose from ${ALGORITHM_NAMES.join(', ')}.`);
  const report = reportFor(network, { algorithm, maxSteps, recordSteps: steps, keepCycles: steps });
  return materialised(solveFields(report, 'library'));
}

/** Solves, and adds what widening or losing each edge would do, the routes that the flow takes, and any prices. */
export function analyze(network: NetworkInput): AnalysisResult {
  return materialised(analyzeFields(reportFor(network, { algorithm: 'fast', withAnalysis: true }), 'library'));
}

/** Lists the minimum cuts between the terminals, or finds the weakest cut anywhere, or a Gomory-Hu tree. */
export function cuts(network: NetworkInput, { limit, global, pairs }: LibraryCutsOptions = {}): CutsResult {
  requireNetwork(network);
  if (global && pairs) throw new RangeError('Give either global or pairs.');
  if (limit !== undefined && !(Number.isInteger(limit) && limit > 0))
    throw new RangeError('limit takes a whole number of 1 or more.');
  const began = performance.now();
  const options = { limit, global, pairs };
  const need = terminalNeed(options);
  const original = readings.get(network);
  const namesOneTerminal = original?.diagnostics.filter(isUnfinishedError).length === 1;
  const withoutTerminals = need === 'optional' && namesOneTerminal ? undefined : readingsWithoutTerminals.get(network);
  const reading = withoutTerminals ?? original ?? readObject(network, need);
  return materialised(cutsFields(cutsReport(reading, performance.now() - began, options), 'library'));
}
