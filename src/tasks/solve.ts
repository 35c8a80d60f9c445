import type { Input, ReadOptions } from '../formats/reading/input';
import type { Report } from '../formats/output/output';
import { atomText } from '../language/write-flow';
import { comparableAlgorithms } from '../network/algorithms';
import { amountText, proseText } from '../network/amount-text';
import { firstNegativeCost, hasCosts, isPriced, withoutCosts } from '../network/costs';
import {
  errorAt,
  inFileOrder,
  isError,
  refusalAt,
  replaceWith,
  warningAt,
  wholeLine,
  type Diagnostic,
} from '../network/diagnostic';
import { compare, INF, isZero, sign, ZERO, type Amount } from '../network/exact';
import { DRAWN_EDGES } from '../network/limits';
import type { Network } from '../network/network';
import type { Reading } from '../network/reading';
import { ANY_AMOUNT } from '../network/send';
import { shareError } from '../network/sharing';
import { hasTerminals } from '../network/terminals';
import { noPathWarning, TYPO_CHECK_EDGES } from '../network/warnings';
import { cheaperText, problemText } from '../presentation/sentences/result';
import { analyze, isMaximum, shadowPrices, solve, type Optimal, type Solution, type SolveOptions } from '../solver';
import { readInput, type FileReading } from './read';

type Outcome = Pick<Report, 'network' | 'solution'> & Pick<Reading, 'diagnostics'>;

export type SolvedFile = FileReading &
  Report & {
    /** Set after an analysis: the result for the file as written, which is not the maximum flow if it has `send`. */
    readonly asked?: Outcome;
  };

export interface SolveFileOptions extends ReadOptions, SolveOptions {
  readonly withAnalysis?: boolean;
  /**
   * For a network that is too large to draw, analyse only this many of the best upgrades and as many of the worst
   * losses.
   */
  readonly analysisTop?: number;
}

function expectationDiagnostics({ network }: Reading, maximum: Amount): Diagnostic[] {
  const { expectation } = network;
  if (!expectation || compare(expectation.value, maximum) === 0) return [];
  const [expected, found] = [expectation.value, maximum].map(proseText);
  const message = network.send
    ? `Expected a flow of ${expected}, but ${found} is sent.`
    : `Expected a maximum flow of ${expected}, but it is ${found}.`;
  return [
    errorAt(expectation.span, 'expect-failed', message, [
      replaceWith(expectation.span, amountText(maximum), `Expect ${proseText(maximum)}`),
    ]),
  ];
}

function costDiagnostics({ network }: Reading, { cost, algorithm }: Optimal): Diagnostic[] {
  const { expectedCost } = network;
  if (!cost && isPriced(network)) {
    const others = comparableAlgorithms(true).join(', ');
    const message = network.send
      ? `${algorithm} finds a maximum flow, and leaves out the costs and the amount to send. Choose ${others} or fast.`
      : `${algorithm} finds a maximum flow, and leaves the costs out. Choose ${others} or fast.`;
    return [warningAt(wholeLine(0), 'costs-left-out', message)];
  }
  const found = cost ?? ZERO;
  if (!expectedCost || compare(expectedCost.value, found) === 0) return [];
  const message = `Expected a least cost of ${proseText(expectedCost.value)}, but it is ${proseText(found)}.`;
  return [
    errorAt(expectedCost.span, 'expect-failed', message, [
      replaceWith(expectedCost.span, atomText(found), `Expect ${proseText(found)}`),
    ]),
  ];
}

/**
 * The message for when sending less than the maximum would be cheaper. It gives the best amount only for a small
 * network, or one with `share`, because finding that takes another solve.
 */
function cheaperMessage(network: Network, solution: Optimal): string | undefined {
  const { value, cost, lastUnitCost } = solution;
  if (!cost || !lastUnitCost || sign(lastUnitCost) <= 0) return undefined;
  if (network.tail.length > DRAWN_EDGES && !network.share)
    return `Sending less would be better: the last unit of the maximum flow loses ${proseText(lastUnitCost)}.`;
  const best = solve({ ...network, send: ANY_AMOUNT, script: [] }, { algorithm: 'fast' });
  return best.status === 'optimal' && best.cost && compare(best.cost, cost) < 0
    ? cheaperText(network, { value, cost }, { value: best.value, cost: best.cost })
    : undefined;
}

function cheaperDiagnostics(reading: Reading, solution: Optimal): Diagnostic[] {
  const { network, locator } = reading;
  const message = cheaperMessage(network, solution);
  const part = message && firstNegativeCost(network);
  if (!part) return [];
  const span = part.kind === 'edge' ? locator.edge(part.id) : wholeLine(network.nodeLine.get(part.id) ?? 0);
  return [warningAt(span, 'cheaper-to-send-less', message, locator.sendAnyFix && [locator.sendAnyFix()])];
}

/** The diagnostics that only solving can find, with their positions in the file. */
function solutionDiagnostics(reading: Reading, solution: Solution): Diagnostic[] {
  const { network, locator } = reading;
  switch (solution.status) {
    case 'invalid':
      return [errorAt(solution.path.span, 'path-not-augmenting', problemText(network, solution))];
    case 'infeasible':
      return [
        errorAt(
          solution.proof.about ? (locator.send ?? wholeLine(0)) : locator.edge(solution.proof.edges[0]),
          'infeasible',
          problemText(network, solution),
        ),
      ];
    case 'unbounded':
      return [
        errorAt(locator.edge(solution.proof.edges[0]), 'unbounded', problemText(network, solution)),
        ...(solution.proof.unitCost ? [] : expectationDiagnostics(reading, INF)),
      ];
    case 'stopped':
      return expectationDiagnostics(reading, solution.goal);
    case 'optimal': {
      // In a network this large, the reader skipped its check for a path from a source to a sink.
      const noPath =
        isZero(solution.value) && !network.send && network.tail.length > TYPO_CHECK_EDGES
          ? noPathWarning(network, locator)
          : undefined;
      const ignoredAmountToSend = network.send !== undefined && !solution.cost;
      return [
        ...(noPath ? [noPath] : []),
        ...(ignoredAmountToSend ? [] : expectationDiagnostics(reading, solution.value)),
        ...costDiagnostics(reading, solution),
        ...cheaperDiagnostics(reading, solution),
      ];
    }
  }
}

/** Solves what was read. If there is no solution, the diagnostics say why. */
export function solveReading(reading: Reading, options: SolveOptions): Omit<Outcome, 'network'> {
  const { network, diagnostics } = reading;
  if (diagnostics.some(isError)) return { solution: undefined, diagnostics };
  const sharingError = shareError(network, reading.locator);
  if (sharingError) return { solution: undefined, diagnostics: inFileOrder([...diagnostics, sharingError]) };
  try {
    const solution = solve(network, options);
    return { solution, diagnostics: inFileOrder([...diagnostics, ...solutionDiagnostics(reading, solution)]) };
  } catch (error) {
    return { solution: undefined, diagnostics: [refusalAt(wholeLine(0), error), ...diagnostics] };
  }
}

/**
 * Solves for the maximum flow, which the analysis needs. The costs and the amount to send are dropped with a warning.
 */
function solveMaximum(reading: Reading, hasPrices: boolean, options: SolveOptions): Outcome {
  const network = { ...withoutCosts(reading.network), expectation: undefined };
  const span = reading.locator.send ?? wholeLine(0);
  const message = hasPrices
    ? 'The prices are for the amount that is sent. The rest of the analysis is of the maximum flow.'
    : 'The analysis is of the maximum flow, and leaves out the costs and the amount to send.';
  const note = hasTerminals(network)
    ? warningAt(span, 'costs-left-out', message)
    : errorAt(
        span,
        'no-result',
        'This network is a circulation: it lacks a source or a sink, so it has no bottlenecks to analyse.',
      );
  const diagnostics = inFileOrder([...reading.diagnostics, note]);
  const { onProgress } = options;
  return { network, ...solveReading({ ...reading, network, diagnostics }, { algorithm: 'fast', onProgress }) };
}

function analyzed(
  reading: Reading,
  asked: Outcome,
  options: SolveFileOptions,
): Outcome & Pick<SolvedFile, 'analysis' | 'prices' | 'asked'> {
  const { network, solution } = asked;
  const { onProgress } = options;
  const isCheapest = solution?.status === 'optimal' && solution.cost !== undefined && hasCosts(network);
  const prices = isCheapest ? shadowPrices(network, solution, onProgress) : undefined;
  const maximum = network.send ? solveMaximum(reading, isCheapest, options) : asked;
  if (isMaximum(maximum.solution)) {
    const top = network.tail.length > DRAWN_EDGES ? options.analysisTop : undefined;
    return { ...maximum, asked, prices, analysis: analyze(maximum.network, maximum.solution, { top, onProgress }) };
  }
  return prices ? { ...maximum, asked, prices } : maximum;
}

/**
 * The outcome to write for an analysis. Without a maximum flow to analyse, this is the result for the file as written,
 * to which any prices belong.
 */
export function analysedOutcome(solved: SolvedFile): SolvedFile {
  return solved.analysis ? solved : { ...solved, ...solved.asked };
}

/** Solves what was read, and analyses it if that is wanted. */
export function reportOn(reading: FileReading, name: string, readMs: number, options: SolveFileOptions): SolvedFile {
  options.onProgress?.('solving', 'stage');
  const asked = { network: reading.network, ...solveReading(reading, options) };
  const outcome = options.withAnalysis ? analyzed(reading, asked, options) : asked;
  return { ...reading, ...outcome, name, readMs, withSteps: options.recordSteps === true };
}

export async function solveInput(input: Input, options: SolveFileOptions): Promise<SolvedFile> {
  const began = performance.now();
  options.onProgress?.('reading', 'stage');
  const reading = await readInput(input, options);
  return reportOn(reading, input.name, performance.now() - began, options);
}

/** Whether solving could find an error that reading cannot. */
export function needsSolving({ network }: Reading): boolean {
  return (
    network.expectation !== undefined ||
    network.expectedCost !== undefined ||
    network.send !== undefined ||
    firstNegativeCost(network) !== undefined ||
    network.lower.size > 0 ||
    network.script.length > 0 ||
    network.capacity.units.includes(Infinity)
  );
}

/** Every diagnostic of a file. It solves the network only if that could find more. */
export function check(reading: Reading): Diagnostic[] {
  const mustSolve = needsSolving(reading) || shareError(reading.network, reading.locator) !== undefined;
  return mustSolve ? solveReading(reading, { algorithm: 'fast' }).diagnostics : reading.diagnostics;
}
