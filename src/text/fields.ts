/** Where to look for a field in its file. */
export interface FieldPlace {
  /** The lines of the field's row. */
  readonly line: number;
  readonly lineCount: number;
  readonly text: string;
  /** The number of earlier fields on these lines that have the same text. */
  readonly skipped: number;
}

/**
 * Finds the field's text in its lines, ignoring matches inside a longer word or number. Returns undefined if it is not
 * there.
 */
export function findField(
  { line: first, lineCount, text, skipped }: FieldPlace,
  lineAt: (line: number) => string,
): { line: number; start: number; end: number } | undefined {
  if (text === '') return undefined;
  const escaped = text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  const whole = new RegExp(`(?<![\\p{L}\\p{N}_.])(?<!(?:^|[\\s,;])-)${escaped}(?![\\p{L}\\p{N}_.])`, 'gu');
  let seen = 0;
  for (let line = first; line < first + lineCount; line++) {
    for (const { index } of lineAt(line).matchAll(whole))
      if (seen++ === skipped) return { line, start: index, end: index + text.length };
  }
  return undefined;
}
