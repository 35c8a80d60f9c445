import { extensionOf } from '../formats/formats';
import { checkJson, type CheckedFile } from '../formats/json/check';
import { cutsFields } from '../formats/json/cuts';
import { objectLines } from '../formats/json/lines';
import type { Written } from '../formats/output/output';
import { formatFlow } from '../language/format';
import { comparableAlgorithms } from '../network/algorithms';
import { isError, type Diagnostic } from '../network/diagnostic';
import { Refusal } from '../network/refusal';
import { cutsSummary } from '../presentation/reports/cuts';
import { analysisSummary, solutionSummary, SUMMARY_ROWS } from '../presentation/reports/summary';
import { newSeed } from '../support/random';
import { cutsOfInput } from '../tasks/cuts';
import { NETWORK_EXPORTS, PICTURE_FORMATS, RESULT_EXPORTS, type ResultExportName } from '../tasks/exports';
import { readInput, type FileReading } from '../tasks/read';
import { analysedOutcome, check, solveInput, type SolvedFile } from '../tasks/solve';
import { writeNetwork, writeResult } from '../tasks/write';
import { jsonText, visible } from '../text/escape';
import { plural } from '../text/wording';
import {
  formatAmong,
  oneOf,
  readOptions,
  solveOptions,
  UsageError,
  wholeNumber,
  type Command,
  type Flags,
} from './arguments';
import { diagnosticLine, otherReadingLines, collapseSimilarWarnings } from './diagnostics';
import { fileInput, isTerminal, print, STDERR, STDOUT, writeFileAtomically } from './files';
import { withProgressLine } from './progress';

export const EXIT = { ok: 0, failed: 1, usage: 2, stopped: 3 } as const;

function* escapedLines(lines: Iterable<string>): Generator<string> {
  for (const line of lines) yield visible(line);
}

function report(file: string, diagnostics: readonly Diagnostic[]): void {
  print(STDERR, escapedLines(diagnostics.map((diagnostic) => diagnosticLine(fileInput(file).name, diagnostic))));
}

/** Prints a file's diagnostics and its other readings. With `--json`, the other readings are in the JSON instead. */
function reportReading(file: string, { diagnostics, otherReadings = [] }: FileReading, flags: Flags): void {
  report(file, collapseSimilarWarnings(diagnostics));
  if (!flags.json) print(STDERR, escapedLines(otherReadingLines(otherReadings, process.argv.slice(2))));
}

function writeOutput({ lines, fileLines = lines, notes }: Written, flags: Flags): void {
  if (flags.output !== undefined) writeFileAtomically(flags.output, fileLines, flags.force === true);
  else print(STDOUT, isTerminal(STDOUT) ? escapedLines(lines) : lines);
  print(STDERR, escapedLines(notes.map((note) => `note: ${note}`)));
}

function textOutput(lines: Iterable<string>): Written {
  return { lines: escapedLines(lines), notes: [] };
}

function exitStatusOf({ solution, diagnostics }: SolvedFile): number {
  if (solution?.status === 'stopped') return EXIT.stopped;
  return diagnostics.some(isError) ? EXIT.failed : EXIT.ok;
}

/** The extensions that differ from the name of their format. */
const FORMAT_OF_EXTENSION = new Map(
  Object.entries({
    htm: 'html',
    tex: 'tikz',
    md: 'markdown',
    gv: 'dot',
    max: 'dimacs',
    min: 'dimacs',
    maxflow: 'flow',
  }),
);

/** The format name that the extension of `-o FILE` implies. It is not validated, and is empty without an extension. */
function formatOfOutput({ output = '' }: Flags): string {
  const extension = extensionOf(output);
  return FORMAT_OF_EXTENSION.get(extension) ?? extension;
}

/** The format that a flag names, or else the output file's extension. Undefined stands for the text summary. */
function chosenFormat<T extends string>(flags: Flags, what: string, choices: readonly T[]): T | undefined {
  const word = flags.json ? 'json' : flags.to;
  return word === undefined ? choices.find((choice) => choice === formatOfOutput(flags)) : oneOf(what, word, choices);
}

/** Writes the result in `format`. If the format cannot express this outcome, prints the summary to stderr instead. */
async function outputResult(solved: SolvedFile, format: ResultExportName, flags: Flags): Promise<void> {
  const written = await writeResult(solved, format);
  if (written) writeOutput(written, flags);
  else print(STDERR, escapedLines(solutionSummary({ ...solved, withSteps: false })));
}

async function solveFile([file]: readonly string[], flags: Flags): Promise<number> {
  const format = chosenFormat(flags, 'a result format', [...RESULT_EXPORTS.keys()]);
  const options = { ...readOptions(flags), ...solveOptions(flags), ...(format && RESULT_EXPORTS.get(format)?.options) };
  const solved = await withProgressLine((onProgress) => solveInput(fileInput(file), { ...options, onProgress }));
  reportReading(file, solved, flags);
  if (format) await outputResult(solved, format, flags);
  else if (solved.solution) writeOutput(textOutput(solutionSummary(solved)), flags);
  return exitStatusOf(solved);
}

async function analyzeFile([file]: readonly string[], flags: Flags): Promise<number> {
  const format = chosenFormat(flags, 'an analysis format', ['json', 'csv']);
  const options = { ...readOptions(flags), withAnalysis: true, analysisTop: format ? undefined : SUMMARY_ROWS };
  const solved = await withProgressLine((onProgress) =>
    solveInput(fileInput(file), { ...options, algorithm: 'fast', onProgress }),
  );
  const outcome = analysedOutcome(solved);
  const { asked, solution } = outcome;
  reportReading(file, solved, flags);
  if (format === 'json') await outputResult(solved, format, flags);
  else if (format) await outputResult(outcome, 'analysis', flags);
  else if (asked && solution?.status === 'optimal')
    writeOutput(textOutput(analysisSummary(asked.network, solution, solved)), flags);
  else print(STDERR, escapedLines(solutionSummary(solved)));
  return exitStatusOf(solved);
}

async function findCuts([file]: readonly string[], flags: Flags): Promise<number> {
  const { global, pairs } = flags;
  const limit = wholeNumber('--limit', flags.limit);
  if (global && pairs) throw new UsageError('Give either --global or --pairs.');
  if (limit === 0) throw new UsageError('--limit takes a number of 1 or more.');
  const options = { ...readOptions(flags), limit, global, pairs };
  const found = await withProgressLine((onProgress) => cutsOfInput(fileInput(file), { ...options, onProgress }));
  reportReading(file, found, flags);
  if (chosenFormat(flags, 'a format for cuts', ['json']))
    writeOutput({ lines: objectLines(cutsFields(found, 'command')), notes: [] }, flags);
  else if (found.answer) writeOutput(textOutput(cutsSummary(found.network, found.answer, found.readAs)), flags);
  return found.diagnostics.some(isError) ? EXIT.failed : EXIT.ok;
}

async function checkFiles(files: readonly string[], flags: Flags): Promise<number> {
  const checked: CheckedFile[] = [];
  for (const file of files) {
    const reading = await readInput(fileInput(file), readOptions(flags));
    const { otherReadings = [] } = reading;
    const diagnostics = check(reading);
    report(file, diagnostics);
    const args = process.argv.slice(2).filter((word) => word === file || !files.includes(word));
    if (!flags.json) print(STDERR, escapedLines(otherReadingLines(otherReadings, args)));
    checked.push({ file, diagnostics, otherReadings });
  }
  const all = checked.flatMap(({ diagnostics }) => diagnostics);
  const errors = all.filter(isError).length;
  const summary = `${plural(files.length, 'file')} checked: ${plural(errors, 'error')}, ${plural(all.length - errors, 'warning')}.`;
  print(STDOUT, [flags.json ? jsonText(checkJson(checked)) : summary]);
  return errors > 0 ? EXIT.failed : EXIT.ok;
}

async function format([file]: readonly string[], flags: Flags): Promise<number> {
  if (flags.write && file === '-') throw new UsageError('--write needs a file, not standard input.');
  const reading = await readInput(fileInput(file), readOptions(flags));
  const { document } = reading;
  if (!document && reading.format)
    throw new Refusal(
      'format',
      `Only .flow text can be formatted, and this is ${reading.format}. Try convert --to flow.`,
    );
  // A mistake in the network's meaning does not stop the formatter; a line that it cannot read does.
  const problems = reading.diagnostics.filter(
    ({ code, line }) =>
      !document || code === 'encoding' || code === 'assumed-encoding' || document.lines.at(line).error?.code === code,
  );
  report(file, problems);
  if (!document) return EXIT.failed;
  const text = formatFlow(document.lines);
  if (!flags.write) print(STDOUT, [isTerminal(STDOUT) ? text.replace(/.+/g, visible) : text], '');
  else if (problems.some(isError))
    throw new Refusal('format', `${file} was left as it is. Fix the errors above first.`);
  else if (problems.length > 0) throw new Refusal('format', `${file} was left as it is. Give --encoding first.`);
  else if (text !== document.lines.text) writeFileAtomically(file, [text], true, '');
  return problems.some(isError) ? EXIT.failed : EXIT.ok;
}

async function convert([file]: readonly string[], flags: Flags): Promise<number> {
  const names = [...NETWORK_EXPORTS.keys()];
  const word = flags.to ?? formatOfOutput(flags);
  if (!word) throw new UsageError(`convert needs --to ${names.join('|')}.`);
  const target = formatAmong(word, names);
  const reading = await readInput(fileInput(file), readOptions(flags));
  reportReading(file, reading, flags);
  if (reading.diagnostics.some(isError)) return EXIT.failed;
  const written = await writeNetwork(reading, target);
  writeOutput(reading.readAs ? { ...written, notes: [`${reading.readAs}.`, ...written.notes] } : written, flags);
  return EXIT.ok;
}

async function renderFile([file]: readonly string[], flags: Flags): Promise<number> {
  // An extension such as .png is refused, because a file of that name with SVG in it would not open.
  const format = oneOf('a picture format', flags.to ?? (formatOfOutput(flags) || 'svg'), PICTURE_FORMATS);
  const view = oneOf('a view', flags.view ?? 'flow', ['flow', 'residual', 'both', 'network'] as const);
  const step = wholeNumber('--step', flags.step);
  if (view === 'network' && step !== undefined)
    throw new UsageError('--view network has no flow, so it has no --step.');
  const solved = await solveInput(fileInput(file), {
    ...readOptions(flags),
    ...solveOptions(flags),
    recordSteps: 'if-drawn',
  });
  reportReading(file, solved, flags);
  if (!solved.solution || solved.solution.status === 'invalid') return EXIT.failed;
  const { render } = await import('../tasks/render');
  const kinds = view === 'both' ? (['flow', 'residual'] as const) : ([view === 'residual' ? view : 'flow'] as const);
  writeOutput(render(solved, { format, kinds, moment: view === 'network' ? view : (step ?? 'result') }), flags);
  return exitStatusOf(solved);
}

async function generate(_: readonly string[], flags: Flags): Promise<number> {
  const { EXERCISE_NODES, makeExercise } = await import('../tasks/exercise');
  const nodes = wholeNumber('--nodes', flags.nodes?.at(-1));
  const seed = wholeNumber('--seed', flags.seed) ?? newSeed();
  const { least, most } = EXERCISE_NODES;
  if (nodes !== undefined && (nodes < least || nodes > most))
    throw new UsageError(`--nodes takes a number from ${least} to ${most}.`);
  if (seed >= 2 ** 32) throw new UsageError('--seed takes a number below 4294967296.');
  const algorithm =
    flags.algorithm === undefined
      ? undefined
      : oneOf('an algorithm for an exercise', flags.algorithm, comparableAlgorithms(false));
  writeOutput(
    textOutput(makeExercise({ seed, nodes, algorithm, pushesBack: flags['push-back'] }).trimEnd().split('\n')),
    flags,
  );
  return EXIT.ok;
}

export const COMMANDS: Record<Command, (files: readonly string[], flags: Flags) => Promise<number>> = {
  solve: solveFile,
  analyze: analyzeFile,
  cuts: findCuts,
  check: checkFiles,
  format,
  convert,
  render: renderFile,
  generate,
};
