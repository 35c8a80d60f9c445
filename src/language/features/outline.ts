import { labelText } from '../../network/amount-text';
import type { Span } from '../../network/diagnostic';
import { nodeRoles } from '../../network/network';
import { visible } from '../../text/escape';
import type { FlowDocument } from '../read-flow';
import { nodeNames } from '../syntax';

export interface OutlineItem {
  readonly kind: 'source' | 'sink' | 'node' | 'value' | 'repeat';
  readonly name: string;
  readonly detail: string;
  readonly span: Span;
}

export interface Fold {
  readonly start: number;
  readonly end: number;
  readonly isComment: boolean;
}

/** The most items in an outline, and the most folds. More would make the editor pause. */
const MOST_ITEMS = 1000;

/** The values, the repeat blocks, and each node where it first appears. */
export function outline(document: FlowDocument): OutlineItem[] {
  const items: OutlineItem[] = [];
  const roles = nodeRoles(document.network);
  const seen = new Set<string>();
  for (let line = 0; line < document.lines.texts.length; line++) {
    const { statement, span, code } = document.lines.at(line);
    if (items.length >= MOST_ITEMS) {
      items.push({ kind: 'node', name: '…', detail: `The outline stops at line ${line}.`, span });
      break;
    }
    if (statement.kind === 'repeat')
      items.push({ kind: 'repeat', name: code.replace('{', '').trim(), detail: '', span });
    if (statement.kind === 'let') {
      const value = document.definitions.get(statement.name.text)?.value;
      items.push({
        kind: 'value',
        name: statement.name.text,
        detail: value ? labelText(value) : '',
        span: statement.name,
      });
    }
    for (const name of nodeNames(statement)) {
      if (seen.has(name.text)) continue;
      seen.add(name.text);
      const kind = (['node', 'source', 'sink'] as const)[roles[document.findNode(name.text) ?? -1] ?? 0];
      items.push({ kind, name: visible(name.text).trim() || '" "', detail: kind === 'node' ? '' : kind, span: name });
    }
  }
  return items;
}

/** The folding ranges: repeat blocks, runs of comments, and paragraphs, which fold under their first line. */
export function folds(document: FlowDocument): Fold[] {
  const found: Fold[] = [];
  const open: Partial<Record<'repeat' | 'comment' | 'paragraph', number>> = {};
  const close = (kind: keyof typeof open, end: number): void => {
    const start = open[kind];
    const isTaken = kind === 'paragraph' && found.slice(-50).some((fold) => fold.start === start);
    if (start !== undefined && end > start && !isTaken) found.push({ start, end, isComment: kind === 'comment' });
    open[kind] = undefined;
  };
  const { edgeLine } = document.network;
  let edge = 0;
  for (let line = 0; line <= document.lines.texts.length && found.length < MOST_ITEMS; line++) {
    // Edge lines are not parsed again. They are the bulk of a large file, and parsing them takes several times longer
    // than the first read.
    if (edgeLine[edge] === line) {
      edge++;
      close('comment', line - 1);
      open.paragraph ??= line;
      continue;
    }
    const { statement, comment } = document.lines.at(line);
    if (statement.kind === 'blank' && comment) open.comment ??= line;
    else close('comment', line - 1);
    if (statement.kind === 'repeat') open.repeat = line;
    if (statement.kind === 'close') close('repeat', line - 1);
    if (statement.kind !== 'blank' || comment || open.repeat !== undefined) open.paragraph ??= line;
    else close('paragraph', line - 1);
  }
  return found.sort((a, b) => a.start - b.start);
}
