import { edit, LINE_END, type Edit } from '../../network/diagnostic';
import type { Point } from '../../network/network';
import type { FlowDocument } from '../read-flow';
import { nameText } from '../scanner';
import { between, type ParsedLine } from '../syntax';

/** Puts `text` in place of a statement's line. Its comment stays. */
export function lineEdit({ span: { line }, code, comment }: ParsedLine, text = ''): Edit {
  return comment ? { line, start: 0, end: code.length, text } : { line, start: 0, endLine: line + 1, end: 0, text };
}

export function appendStatements({ lines }: FlowDocument, statements: readonly string[]): Edit[] {
  if (statements.length === 0) return [];
  const line = lines.texts.length - 1;
  // The statements start a line of their own, after one blank line.
  const afterLineBreak = lines.texts[line - 1]?.trim() ? '\n' : '';
  const gap = lines.texts[line] === '' ? afterLineBreak : '\n\n';
  return [{ line, start: LINE_END, end: LINE_END, text: `${gap}${statements.join('\n')}\n` }];
}

/** Updates each node's `at` where it has one, and otherwise adds it. */
export function positionEdits(document: FlowDocument, positions: readonly (readonly [string, Point])[]): Edit[] {
  const wanted = new Map(
    positions.map(([name, { x, y }]) => [name, [x, y].map((value) => Number(value.toFixed(2))).join(', ')]),
  );
  const statements = document.lines.all().flatMap(({ statement }) => (statement.kind === 'node' ? [statement] : []));
  const edits: Edit[] = [];
  for (const { name, capacity, cost, position } of statements.sort(
    (a, b) => Number(!a.position) - Number(!b.position),
  )) {
    const text = wanted.get(name.text);
    if (text === undefined) continue;
    const last = cost ?? capacity;
    if (position) edits.push(edit(between(...position), text));
    else if (last) edits.push(edit({ ...last, start: last.end }, ` at ${text}`));
    wanted.delete(name.text);
  }
  return [
    ...edits,
    ...appendStatements(
      document,
      [...wanted].map(([name, text]) => `node ${nameText(name)} at ${text}`),
    ),
  ];
}

/** Replaces the file's `path` and `repeat` lines, keeping their comments. */
export function pathEdits(document: FlowDocument, paths: readonly (readonly string[])[]): Edit[] {
  const statements = paths.map((names) => `path ${names.map(nameText).join(' ')}`);
  const old = document.lines.all().filter(({ statement }) => ['path', 'repeat', 'close'].includes(statement.kind));
  if (old.length === 0) return appendStatements(document, statements);
  return old.map((parsed, i) =>
    lineEdit(parsed, i === 0 ? statements.map((statement) => `${statement}\n`).join('') : ''),
  );
}
