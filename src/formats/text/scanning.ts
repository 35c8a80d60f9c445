import { ReadError } from '../../network/diagnostic';
import { LIMITS, pastLimit } from '../../network/limits';

/**
 * Converts offsets to line numbers in a text with LF line ends. Offsets must be given in increasing order, so that the
 * total time is linear.
 */
export class LineCounter {
  /** Where the line that was last asked for begins. */
  lineStart = 0;
  private line = 0;
  private nextBreak: number;

  constructor(private readonly text: string) {
    this.nextBreak = text.indexOf('\n');
  }

  at(offset: number): number {
    while (this.nextBreak >= 0 && this.nextBreak < offset) {
      this.line++;
      this.lineStart = this.nextBreak + 1;
      this.nextBreak = this.text.indexOf('\n', this.lineStart);
    }
    return this.line;
  }
}

export function checkNesting(depth: number, line: number): void {
  if (depth > LIMITS.nesting)
    throw new ReadError(line, 'limit', pastLimit('This is nested too deeply', LIMITS.nesting, 'levels').message);
}

/** Each line that is not empty, trimmed, with its number. */
export function* numberedLines(text: string): Generator<{ line: number; text: string }> {
  for (let start = 0, line = 0; start < text.length; line++) {
    const end = text.indexOf('\n', start);
    const content = text.slice(start, end < 0 ? undefined : end).trim();
    if (content !== '') yield { line, text: content };
    start = end < 0 ? text.length : end + 1;
  }
}

export function severalGraphs(line: number): ReadError {
  return new ReadError(line, 'several-networks', 'A second graph begins here. Keep one in the file.');
}

/** Whether the text has a list of lists as a program writes it, or assigns three lists of numbers. */
export function hasLiteral(head: string): boolean {
  const hasRows = /[[{]\s*(?:(?:\/\/|#).*\s*)?(?:new \w+ ?\[\] ?)?[[{(]\s*(?:[-\d"']|inf)/i.test(head);
  return hasRows || (head.match(/[a-z\]] ?= ?(?:np\.array\()?[[{]\s*-?\d+ ?,/gi)?.length ?? 0) >= 3;
}
