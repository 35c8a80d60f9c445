import { argumentsFor, messageWithAdvice } from '../formats/reading/advice';
import type { OtherReading } from '../formats/reading/source';
import { inFileOrder, isError, type Diagnostic } from '../network/diagnostic';
import { append } from '../support/lists';
import { commandLine, shellOf } from '../text/shell';
import { grouped } from '../text/wording';

const MOST_SIMILAR_WARNINGS = 3;
const SHELL = shellOf(process.platform, process.env);

export function diagnosticLine(networkFile: string, diagnostic: Diagnostic): string {
  const { file = networkFile, line, start, severity } = diagnostic;
  return `${file}:${line + 1}:${start + 1}: ${severity}: ${messageWithAdvice(diagnostic, 'command', SHELL)}`;
}

/** Replaces each large group of warnings that share a code with one of them, which says how many more there are. */
export function collapseSimilarWarnings(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const groups = new Map<string, Diagnostic[]>();
  for (const found of diagnostics) if (!isError(found)) append(groups, found.code, found);
  const examples = [...groups.values()].flatMap((group) => {
    if (group.length <= MOST_SIMILAR_WARNINGS) return group;
    // A warning that has a fix is the likeliest to be a real mistake.
    const example = group.find(({ fixes }) => fixes?.length) ?? group[0];
    const message = `${example.message} There are ${grouped(group.length - 1)} more warnings like this, which maxflow check lists.`;
    return [{ ...example, message }];
  });
  return inFileOrder([...diagnostics.filter(isError), ...examples]);
}

/** Removes `--layout` and its value. A later `--layout` would override it, but a command with two is hard to read. */
function withoutLayout(args: readonly string[]): string[] {
  return args.filter((word, index) => !/^--layout(=|$)/.test(word) && args[index - 1] !== '--layout');
}

/** Lists each reading's description, followed by the command that selects it. `args` are the current arguments. */
export function otherReadingLines(readings: readonly OtherReading[], args: readonly string[]): string[] {
  const lines = readings.flatMap(({ description, difference, choices }) => [
    `  ${difference ?? description}:`,
    `    ${commandLine(['maxflow', ...(choices.layout === undefined ? args : withoutLayout(args)), ...argumentsFor(choices)], SHELL)}`,
  ]);
  return lines.length > 0 ? ['Other readings that fit this file:', ...lines] : [];
}
