import { FORMAT_NAMES, formatNamed } from './formats/formats';
import { materialised } from './formats/json/lines';
import { readObject, toObject } from './formats/json/objects';
import type {
  AnalysisResult,
  FileNetwork,
  LibraryReadOptions,
  LibrarySolveOptions,
  NetworkInput,
  SolveResult,
} from './formats/json/types';
import { reportFields } from './formats/json/write';
import { ALGORITHM_NAMES } from './network/algorithms';
import { readInput, type FileReading } from './tasks/read';
import { reportOn, type SolveFileOptions } from './tasks/solve';
import { quoted } from './text/wording';

export type * from './formats/json/types';

/** What `read` made each of its results from. It keeps their line numbers, and the statements that only files have. */
const readings = new WeakMap<NetworkInput, FileReading>();

/** So that a file's network cannot come to differ from its reading. */
function frozen<T extends object>(value: T): T {
  for (const part of Object.values(value) as unknown[]) if (typeof part === 'object' && part) frozen(part);
  return Object.freeze(value);
}

function resultFor(network: NetworkInput, options: SolveFileOptions): unknown {
  if (!Array.isArray(network?.edges))
    throw new TypeError('A network is an object with a list of edges. To solve text, await read(text) first.');
  const began = performance.now();
  const reading = readings.get(network) ?? readObject(network);
  return materialised(reportFields(reportOn(reading, '', performance.now() - began, options), 'library'));
}

/** Reads the text or the bytes of a file in any format. What is wrong with it is in `diagnostics`, and is not thrown. */
export async function read(content: string | Uint8Array, options: LibraryReadOptions = {}): Promise<FileNetwork> {
  if (typeof content !== 'string' && !(content instanceof Uint8Array))
    throw new TypeError('read takes a string or a Uint8Array.');
  const format = options.format === undefined ? undefined : formatNamed(options.format);
  if (options.format !== undefined && !format)
    throw new RangeError(`${quoted(options.format)} is not a format. Choose from ${FORMAT_NAMES.join(', ')}.`);
  const reading = await readInput({ name: options.name ?? '', content }, { ...options, format });
  const network = frozen(toObject(reading, reading.otherReadings));
  readings.set(network, reading);
  return network;
}

/** Finds a maximum flow and a minimum cut, exactly. A network with a mistake gives the status `invalid`. */
export function solve(network: NetworkInput, { algorithm, steps, maxSteps }: LibrarySolveOptions = {}): SolveResult {
  if (algorithm !== undefined && !ALGORITHM_NAMES.includes(algorithm))
    throw new RangeError(`${quoted(algorithm)} is not an algorithm. Choose from ${ALGORITHM_NAMES.join(', ')}.`);
  return resultFor(network, { algorithm, maxSteps, recordSteps: steps, keepCycles: steps }) as SolveResult;
}

/** Solves, and adds what widening or losing each edge would do, and the routes that the flow takes. */
export function analyze(network: NetworkInput): AnalysisResult {
  return resultFor(network, { algorithm: 'fast', withAnalysis: true }) as AnalysisResult;
}
