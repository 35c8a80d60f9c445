import type { CutsReport } from '../formats/json/cuts';
import type { Input, ReadOptions } from '../formats/reading/input';
import { hasCosts, withoutCosts } from '../network/costs';
import { errorAt, inFileOrder, isError, refusalAt, warningAt, wholeLine, type Diagnostic } from '../network/diagnostic';
import { INF } from '../network/exact';
import { DEFAULT_LISTED_CUTS, LIMITS, pastLimit } from '../network/limits';
import { edgeName } from '../network/naming';
import type { Reading } from '../network/reading';
import { hasTerminals, type TerminalNeed } from '../network/terminals';
import { leftOutText } from '../presentation/sentences/cuts';
import { cutTree, globalCut, isMaximum, isTwoWay, minimumCuts } from '../solver';
import type { OnProgress } from '../support/progress';
import { readInput, type FileReading } from './read';
import { solveReading } from './solve';

export interface CutsOptions {
  /** The most minimum cuts to list. */
  readonly limit?: number;
  readonly global?: boolean;
  readonly pairs?: boolean;
  readonly onProgress?: OnProgress;
}

type Outcome = Pick<CutsReport, 'status' | 'answer' | 'diagnostics'>;

export function terminalNeed({ global, pairs }: CutsOptions): TerminalNeed {
  return global || pairs ? 'ignored' : 'optional';
}

function terminalCutsOutcome(reading: Reading, { limit = DEFAULT_LISTED_CUTS, onProgress }: CutsOptions): Outcome {
  if (limit > LIMITS.listedCuts) throw pastLimit('Too many cuts were asked for', LIMITS.listedCuts);
  const { send, expectation } = reading.network;
  const network = { ...withoutCosts(reading.network), script: [], expectation: send ? undefined : expectation };
  const message = 'Cuts depend on capacities alone, so any costs and any amount to send are left out.';
  const notes = send || hasCosts(reading.network) ? [warningAt(wholeLine(0), 'costs-left-out', message)] : [];
  onProgress?.('solving', 'stage');
  const { solution, diagnostics } = solveReading(
    { ...reading, network, diagnostics: [...notes, ...reading.diagnostics] },
    { algorithm: 'fast' },
  );
  if (!isMaximum(solution)) {
    const status = solution?.status;
    return { status: status === 'unbounded' || status === 'infeasible' ? status : 'invalid', diagnostics };
  }
  const cuts = minimumCuts(network, solution, limit, onProgress);
  return { status: 'optimal', answer: { kind: 'terminals', value: solution.value, ...cuts }, diagnostics };
}

function withLeftOutWarning({ network, diagnostics }: Reading): Diagnostic[] {
  const message = leftOutText(network);
  return message ? [warningAt(wholeLine(0), 'left-out', message), ...diagnostics] : diagnostics;
}

function globalCutOutcome(reading: Reading, { onProgress }: CutsOptions): Outcome {
  const diagnostics = withLeftOutWarning(reading);
  const found = globalCut(reading.network, onProgress);
  if (found.value !== INF) return { status: 'optimal', answer: { kind: 'global', ...found }, diagnostics };
  const message =
    'Every cut is unbounded: unlimited edges lead from each node to every other. Give some of them a finite capacity.';
  const error = errorAt(reading.locator.edge(found.cut.edges[0]), 'unbounded', message);
  return { status: 'unbounded', diagnostics: [error, ...diagnostics] };
}

function cutTreeOutcome(reading: Reading, { onProgress }: CutsOptions): Outcome {
  const { network, locator } = reading;
  if (isTwoWay(network)) {
    const answer = { kind: 'pairs', tree: cutTree(network, onProgress) } as const;
    return { status: 'optimal', answer, diagnostics: withLeftOutWarning(reading) };
  }
  const edge = network.undirected?.indexOf(0) ?? 0;
  const message = `A Gomory-Hu tree exists only for a two-way network, and ${edgeName(network, edge)} is one-way. Make every edge two-way, or read the network as undirected.`;
  return { status: 'invalid', diagnostics: [errorAt(locator.edge(edge), 'one-way', message), ...reading.diagnostics] };
}

function outcomeOf(reading: Reading, options: CutsOptions): Outcome {
  const { network, diagnostics } = reading;
  if (diagnostics.some(isError)) return { status: 'invalid', diagnostics };
  try {
    if (options.pairs) return cutTreeOutcome(reading, options);
    return options.global || !hasTerminals(network)
      ? globalCutOutcome(reading, options)
      : terminalCutsOutcome(reading, options);
  } catch (error) {
    return { status: 'invalid', diagnostics: [refusalAt(wholeLine(0), error), ...diagnostics] };
  }
}

/** Finds the cuts of what was read. If there is no answer, the diagnostics say why. */
export function cutsReport(reading: FileReading, readMs: number, options: CutsOptions): FileReading & CutsReport {
  const began = performance.now();
  const outcome = outcomeOf(reading, options);
  const solveMs = performance.now() - began;
  return { ...reading, ...outcome, diagnostics: inFileOrder([...outcome.diagnostics]), readMs, solveMs };
}

export async function cutsOfInput(input: Input, options: ReadOptions & CutsOptions): Promise<FileReading & CutsReport> {
  const began = performance.now();
  options.onProgress?.('reading', 'stage');
  const reading = await readInput(input, { ...options, terminals: terminalNeed(options) });
  return cutsReport(reading, performance.now() - began, options);
}
