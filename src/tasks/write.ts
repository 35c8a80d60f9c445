import type { FormatName, Input } from '../formats/reading/input';
import type { Written } from '../formats/output/output';
import { isError } from '../network/diagnostic';
import { Refusal } from '../network/refusal';
import { resultText } from '../presentation/sentences/result';
import { joined } from '../support/lists';
import { encodedChunks } from '../text/chunks';
import { NETWORK_EXPORTS, RESULT_EXPORTS, type Export, type ResultExportName } from './exports';
import { readInput, type FileReading, type TaskResult } from './read';
import type { DisplayedReport } from './render';
import { analysedOutcome, solveInput, type SolveFileOptions } from './solve';

/** Throws a Refusal that names what `format` cannot express. */
export async function writeNetwork(
  { network, document, isAltered }: FileReading,
  format: FormatName,
): Promise<Written> {
  const write = await NETWORK_EXPORTS.get(format)?.writer();
  if (!write) throw new Error(`A network cannot be written as ${format}.`);
  return write(network, isAltered ? undefined : document);
}

/** Returns undefined if the format can hold only an optimal flow, and the report has none. */
export async function writeResult(report: DisplayedReport, format: ResultExportName): Promise<Written | undefined> {
  const target = RESULT_EXPORTS.get(format);
  if (!target) throw new Error(`A result cannot be written as ${format}.`);
  if (target.takesAnyOutcome) return (await target.writer())(report);
  const { solution } = report;
  return solution?.status === 'optimal' ? (await target.writer())({ ...report, solution }) : undefined;
}

export interface Exported {
  readonly bytes: Uint8Array;
  readonly notes: readonly string[];
  readonly readAs?: string;
}

function exported({ lines, fileLines = lines, notes }: Written, { readAs }: FileReading): Exported {
  return { bytes: joined([...encodedChunks(fileLines)]), notes, readAs };
}

/** Reads a file, solves it if the export needs that, and returns the bytes of the export. */
export async function exportInput(
  input: Input,
  what: Export,
  options: SolveFileOptions,
): Promise<TaskResult<Exported>> {
  if (what.of === 'network') {
    const reading = await readInput(input, options);
    if (reading.diagnostics.some(isError)) return { diagnostics: reading.diagnostics };
    return { diagnostics: reading.diagnostics, result: exported(await writeNetwork(reading, what.format), reading) };
  }
  const solved = analysedOutcome(await solveInput(input, { ...options, ...RESULT_EXPORTS.get(what.format)?.options }));
  const { network, solution } = solved;
  if (!solution || solution.status === 'invalid') return { diagnostics: solved.diagnostics };
  const written = await writeResult({ ...solved, display: what.display }, what.format);
  if (!written) throw new Refusal('no-result', resultText(network, solution));
  return { diagnostics: solved.diagnostics, result: exported(written, solved) };
}
