import { completions } from '../language/features/completion';
import { hover } from '../language/features/hover';
import { folds, outline } from '../language/features/outline';
import { pictureEdits } from '../language/features/picture-edits';
import { rename } from '../language/features/rename';
import { definition, occurrences } from '../language/features/symbols';
import { pathEdits, positionEdits } from '../language/features/write-back';
import { formatFlow } from '../language/format';
import { applyEdits } from '../language/lines';
import { readFlowText, type FlowDocument } from '../language/read-flow';
import { splitLines } from '../language/syntax';
import { LINE_END, type Edit } from '../network/diagnostic';
import type { TextJobs } from '../protocol/jobs';

/** The editor processes each edit and location on the extension host's thread, so their numbers are limited. */
const MOST_EDITS = 500;
const MOST_OCCURRENCES = 2000;

let cached: FlowDocument | undefined;

export function keepDocument(document: FlowDocument): void {
  cached = document;
}

/** Parses the text, or reuses the last parse, since several features ask about the same text in a row. */
function documentOf(text: string): FlowDocument {
  if (cached?.lines.text !== text) cached = readFlowText(text, {}, false);
  return cached;
}

/** One edit that covers the lines on which the two texts differ. */
function difference(before: string, after: string): Edit[] {
  const old = splitLines(before);
  const fresh = splitLines(after);
  const shorter = Math.min(old.length, fresh.length);
  let [same, sameAtEnd] = [0, 0];
  while (same < shorter - 1 && old[same] === fresh[same]) same++;
  while (same + sameAtEnd < shorter - 1 && old.at(-1 - sameAtEnd) === fresh.at(-1 - sameAtEnd)) sameAtEnd++;
  const text = fresh.slice(same, fresh.length - sameAtEnd).join('\n');
  return before === after ? [] : [{ line: same, start: 0, endLine: old.length - sameAtEnd - 1, end: LINE_END, text }];
}

function mergedIfMany(text: string, edits: Edit[]): Edit[] {
  return edits.length <= MOST_EDITS ? edits : difference(text, applyEdits(text, edits));
}

export const TEXT_JOBS: TextJobs = {
  hover: ({ text, position }) => hover(documentOf(text), position),
  completions: ({ text, position }) => completions(documentOf(text), position),
  definition: ({ text, position }) => definition(documentOf(text), position),
  occurrences({ text, position }) {
    const all = occurrences(documentOf(text), position);
    const first = Math.max(0, all.findIndex(({ line }) => line >= position.line) - MOST_OCCURRENCES / 2);
    return {
      found: all.length <= MOST_OCCURRENCES ? all : all.slice(first, first + MOST_OCCURRENCES),
      total: all.length,
    };
  },
  rename: ({ text, position, name }) => mergedIfMany(text, rename(documentOf(text), position, name)),
  outline: ({ text }) => outline(documentOf(text)),
  folds: ({ text }) => folds(documentOf(text)),
  format: ({ text }) => difference(text, formatFlow(documentOf(text).lines)),
  writePositions: ({ text, positions }) => mergedIfMany(text, positionEdits(documentOf(text), positions)),
  editPicture: ({ text, change }) => mergedIfMany(text, pictureEdits(documentOf(text), change)),
  writePaths: ({ text, paths }) => mergedIfMany(text, pathEdits(documentOf(text), paths)),
};
