import { edit, wholeLine, type Edit, type Fix, type Span } from '../network/diagnostic';
import { nodeName, type Network } from '../network/network';
import type { Locator } from '../network/reading';
import { parseLine } from './parse-line';
import { nameText } from './scanner';
import { nodeNames, splitLines, type ParsedLine } from './syntax';

const LINE_BREAK = /\r\n|\r|\n/g;

/** A text whose lines are split and parsed lazily, and then cached. */
export class Lines {
  private split?: string[];
  /** The offset of each line's start, up to the last line that has been requested. */
  private readonly starts = [0];
  private readonly parsed = new Map<number, ParsedLine>();

  constructor(readonly text: string) {}

  get texts(): readonly string[] {
    return (this.split ??= splitLines(this.text));
  }

  at(line: number): ParsedLine {
    const parsed = this.parsed.get(line) ?? parseLine(this.textOf(line), line);
    this.parsed.set(line, parsed);
    return parsed;
  }

  all(): ParsedLine[] {
    return this.texts.map((_, line) => this.at(line));
  }

  /** Where a new first statement goes: below the comments that head the file. */
  top(): Span {
    const line = this.texts.findIndex((_, index) => this.at(index).statement.kind !== 'blank');
    return { line: Math.max(line, 0), start: 0, end: 0 };
  }

  /** Extracts one line without splitting the whole text, which is slow for a large file. */
  private textOf(line: number): string {
    const { text, starts, split } = this;
    if (split) return split[line] ?? '';
    LINE_BREAK.lastIndex = starts[starts.length - 1];
    while (starts.length <= line + 1 && LINE_BREAK.test(text)) starts.push(LINE_BREAK.lastIndex);
    return line < 0 || line >= starts.length ? '' : splitLines(text.slice(starts[line], starts[line + 1]))[0];
  }
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  const starts = [0, ...Array.from(text.matchAll(new RegExp(LINE_BREAK)), (match) => match.index + match[0].length)];
  const lengths = splitLines(text).map((line) => line.length);
  const offset = (line: number, column: number): number =>
    line < starts.length ? starts[line] + Math.min(column, lengths[line]) : text.length;
  const parts: string[] = [];
  let done = 0;
  for (const change of edits.toSorted((a, b) => a.line - b.line || a.start - b.start || a.end - b.end)) {
    parts.push(text.slice(done, offset(change.line, change.start)), change.text);
    done = offset(change.endLine ?? change.line, change.end);
  }
  return parts.join('') + text.slice(done);
}

export function flowLocator(network: Network, lines: Lines): Locator {
  const parsedEdge = (edge: number): ParsedLine => lines.at(network.edgeLine[edge] ?? 0);
  return {
    edge: (edge) => parsedEdge(edge).span,
    end: (edge, node) =>
      nodeNames(parsedEdge(edge).statement).find((name) => name.text === nodeName(network, node)) ?? wholeLine(0),
    renameFix(node: number, name: string): Fix {
      const edits: Edit[] = [];
      network.tail.forEach((tail, edge) => {
        if (tail !== node && network.head[edge] !== node) return;
        const ends = nodeNames(parsedEdge(edge).statement).filter((end) => end.text === nodeName(network, node));
        edits.push(...ends.map((end) => edit(end, nameText(name))));
      });
      return { title: `Change to ${nameText(name)}`, edits };
    },
  };
}
