// A file in a layout that we do not read gets one error, instead of one for each of its lines.
import { splitLines } from '../../language/syntax';
import { errorAt, isError, wholeLine, type Diagnostic } from '../../network/diagnostic';
import { hasTrait } from '../../network/diagnostic-codes';
import { LIMITS } from '../../network/limits';
import { quoted } from '../../text/wording';

/** Patterns for unsupported formats that users often try, each with its description. The most specific come first. */
const UNSUPPORTED_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^\s*(```mermaid|(flowchart|graph)[ \t]+(LR|RL|TB|TD|BT)\b)/, 'a Mermaid diagram'],
  [/^\s*<(!doctype html|html)/i, 'a web page'],
  [/^\s*<[?!a-z]/i, 'XML other than GraphML and GEXF'],
  [/^\[(TITLE|JUNCTIONS|PIPES)\]/m, 'an EPANET model'],
  [/^\?SNDlib|^LINKS \(/m, 'an SNDlib network'],
  [/^(NODE_COORD|EDGE_WEIGHT)_SECTION/m, 'a TSPLIB problem'],
  [/^[ \t]*(param|set)\b.*:=|^(maximi[sz]e|minimi[sz]e|subject to)\b/im, 'a model for an optimiser'],
  [/^[ \t]*(insert into|create table)\b/im, 'SQL'],
  [/^[ \t]*(#include|import \w|from \w+ import|def \w+\(|(public )?class \w|function )|add_?edge\(/im, 'a program'],
  [/^\s*[[{]/, 'JSON, or data from a program'],
  [/^[ \t]*- \w+: /m, 'YAML'],
];
/** Up to this many errors are reported one by one, since the rest of the file may well fit. */
const MOST_ERRORS = 3;
const SUPPORTED_FORMATS_SENTENCE =
  'Max Flow reads .flow text, rows of from, to and capacity (with or without counts above them), capacity matrices, transportation tableaux, workbooks, DIMACS, DOT, JSON, GraphML, GEXF, GML, Matrix Market, Pajek, LEMON and TNTP.';

function appearance(lines: readonly string[]): string {
  const share = (pattern: RegExp): number => lines.filter((line) => pattern.test(line)).length / lines.length;
  if (share(/^[\d\s.,;+-]+$/) > 0.8) return 'rows of numbers';
  return share(/\d/) < 0.5 ? 'text with few numbers' : 'text in a layout of its own';
}

/** Returns a single error to replace the diagnostics, if they show that the file is in an unsupported layout. */
export function unknownLayout(
  diagnostics: readonly Diagnostic[],
  head: string,
  isGuess: boolean,
): Diagnostic | undefined {
  const errors = diagnostics.filter((found) => isError(found) && !found.file && hasTrait(found, 'misfit'));
  const [first] = errors;
  if (!first || head.trim() === '' || (!isGuess && first.code !== 'unknown-layout')) return undefined;
  const start = head.slice(0, 4000);
  const unsupported = UNSUPPORTED_FORMATS.find(([pattern]) => pattern.test(start))?.[1];
  const lines = splitLines(head);
  const filled = lines.filter((line) => line.trim() !== '');
  const failed = errors.filter(({ line }) => line < lines.length).length;
  const isMostlyWrong = errors.length > MOST_ERRORS && 3 * failed >= Math.min(filled.length, LIMITS.diagnostics);
  const lacksColumns = first.code === 'missing-column' && !first.remedy;
  if (!unsupported && !isMostlyWrong && !lacksColumns && first.code !== 'unknown-layout') return undefined;
  const sentences = [
    `This file looks like ${unsupported ?? appearance(filled)}, and could not be read as a network.`,
    `This is the first line that does not fit: ${quoted((lines[first.line] ?? '').trim())}.`,
    unsupported && first.code !== 'unknown-layout' ? '' : first.message,
    SUPPORTED_FORMATS_SENTENCE,
  ];
  const error = errorAt(
    wholeLine(first.line),
    lacksColumns ? first.code : 'unknown-layout',
    sentences.filter(Boolean).join(' '),
  );
  return unsupported ? error : { ...error, remedy: { about: 'layout' }, fields: first.fields };
}
