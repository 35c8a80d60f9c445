import { parseLine } from '../language/parse-line';
import { splitLines } from '../language/syntax';
import { extensionOf, FORMAT_NAMES, FORMATS } from './formats';
import type { FormatName, ReadingChoices } from './reading/input';

export interface Detected {
  readonly format: FormatName;
  /** True when the format was guessed from the lines, because neither a signature nor the extension identified it. */
  readonly isGuess: boolean;
}

function byContent(head: string): FormatName {
  const lines = splitLines(head).map((line) => line.trim().slice(0, 1000));
  const statements = lines.slice(0, 200).map((line) => parseLine(line, 0));
  const edges = statements.filter(({ statement }) => statement.kind === 'edge');
  if (edges.some(({ error }) => !error) || statements.every(({ error }) => !error)) return 'flow';
  // Searching from the end tests JSON before the matrix format, which would also match a list of lists in JSON.
  const similar = FORMAT_NAMES.findLast((format) => FORMATS[format].resembles?.(head));
  if (similar) return similar;
  if (edges.some(({ code }) => / (->|--|→) /.test(code))) return 'flow';
  return lines.some((line) => /^n\s+\d+\s+[st]$/.test(line)) ? 'dimacs' : 'csv';
}

/**
 * The format whose reader gets the file. The user's choice comes first, then a header that only one format has, then
 * the extension, and last the look of the lines. `head` is the start of the text, and is absent for a zip archive.
 */
export function detectFormat(name: string, head: string | undefined, { format, layout }: ReadingChoices): Detected {
  if (head === undefined) return { format: 'xlsx', isGuess: false };
  // These choices say what the numbers mean, whether they stand in JSON, in a program or in plain rows.
  const isAboutMeaning = layout !== undefined || ['transport', 'assignment', 'matrix'].includes(format ?? '');
  if (isAboutMeaning) return { format: FORMATS.json.resembles?.(head) ? 'json' : 'matrix', isGuess: false };
  if (format) return { format, isGuess: false };
  const extension = extensionOf(name);
  const known =
    FORMAT_NAMES.find((other) => FORMATS[other].hasSignature?.(head)) ??
    FORMAT_NAMES.find((other) => FORMATS[other].extensions.includes(extension));
  return { format: known ?? byContent(head), isGuess: !known };
}
