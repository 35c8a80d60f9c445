// Turns an action in the picture into edits of the text. The edits are small, and leave comments and spacing alone.
import { edit, isError, LINE_END, type Edit } from '../../network/diagnostic';
import { nodeName } from '../../network/network';
import { Refusal } from '../../network/refusal';
import { isUnfinishedError, terminalsOf, type Terminal } from '../../network/terminals';
import { quoted } from '../../text/wording';
import { applyEdits } from '../lines';
import { parseLine } from '../parse-line';
import { anyAmountText, readFlowText, type FlowDocument } from '../read-flow';
import { nameText } from '../scanner';
import { between, nodeNames, type EdgeStatement, type Keyword, type Name, type ParsedLine } from '../syntax';
import { rename } from './rename';
import { appendStatements, lineEdit, pathEdits } from './write-back';

/** Identifies an edge by its line. The names of its ends are used to check that the line has not changed. */
export interface EdgePlace {
  readonly line: number;
  readonly from: string;
  readonly to: string;
}

export type PictureEdit =
  | { readonly kind: 'capacity'; readonly edge: EdgePlace; readonly text: string }
  | { readonly kind: 'add-edge'; readonly from: string; readonly to: string; readonly text: string }
  | { readonly kind: 'delete-edge'; readonly edge: EdgePlace }
  | { readonly kind: 'rename'; readonly node: string; readonly text: string }
  | { readonly kind: 'delete-node'; readonly node: string }
  | { readonly kind: 'terminal'; readonly node: string; readonly terminal: Terminal; readonly isOn: boolean }
  /** Sets the text after a keyword that a file has at most once. Without `text`, the statement is removed. */
  | { readonly kind: 'setting'; readonly keyword: 'share'; readonly text?: string }
  | { readonly kind: 'send-any' };

function staleEditError(): Refusal {
  return new Refusal('stale', 'The text has changed since this was drawn. Try again.');
}

function edgeAt({ lines }: FlowDocument, { line, from, to }: EdgePlace): EdgeStatement {
  const { statement } = lines.at(line);
  if (statement.kind !== 'edge' || statement.tail.text !== from || statement.head.text !== to) throw staleEditError();
  return statement;
}

/** The text that was typed for an amount, with parentheses added if an edge's line needs them. */
function amountFrom(typed: string): string {
  const text = typed.trim();
  if (text === '' || /[\r\n#]/.test(text))
    throw new Refusal('missing-capacity', 'Type a capacity, such as 12, 2.5 or inf.');
  const parses = (amount: string): boolean => !parseLine(`a -> b ${amount}`, 0).error;
  return !parses(text) && parses(`(${text})`) ? `(${text})` : text;
}

function insertBelow(line: number, statement: string): Edit {
  return { line, start: LINE_END, end: LINE_END, text: `\n${statement}` };
}

function addEdge(document: FlowDocument, from: string, to: string, typed: string): Edit[] {
  const statement = `${nameText(from)} -> ${nameText(to)} ${amountFrom(typed)}`;
  const last = document.network.edgeLine.at(-1);
  if (last === undefined) return appendStatements(document, [statement]);
  const { code, span } = document.lines.at(last);
  return [insertBelow(last, code.slice(0, span.start) + statement)];
}

/** Takes the names out of a `source` or `sink` line, or the whole line if it has no others. */
function removeFromList({ lines }: FlowDocument, parsed: ParsedLine, gone: ReadonlySet<string>): Edit[] {
  const names = nodeNames(parsed.statement);
  const kept = names.filter(({ text }) => !gone.has(text));
  if (kept.length === names.length) return [];
  if (kept.length === 0) return [lineEdit(parsed)];
  const written = kept.map(({ line, start, end }) => lines.texts[line].slice(start, end));
  return [edit(between(names[0], names[names.length - 1]), written.join(', '))];
}

/**
 * Deletes edges, and also the statements that would become invalid: those about nodes that are left without edges, and
 * the paths.
 */
function deleteEdges(document: FlowDocument, isDeleted: (edge: EdgeStatement) => boolean): Edit[] {
  const all = document.lines.all();
  const edges = all.flatMap(({ statement }) => (statement.kind === 'edge' ? [statement] : []));
  const deleted = new Set(edges.filter(isDeleted));
  const endsOf = (list: EdgeStatement[]): string[] => list.flatMap(({ tail, head }) => [tail.text, head.text]);
  const staying = new Set(endsOf(edges.filter((edge) => !deleted.has(edge))));
  const gone = new Set(endsOf([...deleted]).filter((name) => !staying.has(name)));
  const pairs = new Set([...deleted].map(({ tail, head }) => JSON.stringify([tail.text, head.text].sort())));
  const usesOne = (names: readonly Name[]): boolean =>
    names.some(({ text }, i) => i > 0 && pairs.has(JSON.stringify([names[i - 1].text, text].sort())));
  const losesPaths = all.some(({ statement }) => statement.kind === 'path' && usesOne(statement.names));
  const edits = all.flatMap((parsed) => {
    const { statement } = parsed;
    if (statement.kind === 'source' || statement.kind === 'sink') return removeFromList(document, parsed, gone);
    const isGone =
      statement.kind === 'edge' ? deleted.has(statement) : statement.kind === 'node' && gone.has(statement.name.text);
    return isGone ? [lineEdit(parsed)] : [];
  });
  // Each path depends on the ones before it, so all of them are removed together.
  return [...edits, ...(losesPaths ? pathEdits(document, []) : [])];
}

function setTerminal(document: FlowDocument, node: string, terminal: Terminal, isOn: boolean): Edit[] {
  const { lines, network } = document;
  const linesOf = (kind: Terminal): ParsedLine[] => lines.all().filter(({ statement }) => statement.kind === kind);
  if (terminalsOf(network, terminal).includes(document.findNode(node) ?? -1) === isOn) return [];
  const opposite = terminal === 'source' ? 'sink' : 'source';
  const removals = linesOf(isOn ? opposite : terminal).flatMap((parsed) =>
    removeFromList(document, parsed, new Set([node])),
  );
  if (!isOn && removals.length === 0)
    throw new Refusal(
      'terminal',
      `${quoted(node)} is the ${terminal} because of its name. Rename it, or make another node a ${terminal} first.`,
    );
  if (!isOn) return removals;
  const list = linesOf(terminal).at(-1);
  if (list) return [...removals, edit({ ...list.span, start: list.span.end }, `, ${nameText(node)}`)];
  // A node that is a terminal only because of its name must be listed too, or the new statement would replace it.
  const implied = terminalsOf(network, terminal).map((other) => nodeName(network, other));
  const statement = `${terminal} ${[...implied, node].map(nameText).join(', ')}`;
  const sources = terminal === 'sink' && removals.length === 0 ? linesOf('source').at(-1) : undefined;
  return [sources ? insertBelow(sources.span.line, statement) : edit(lines.top(), `${statement}\n`), ...removals];
}

/** Replaces the statement with this keyword, or adds one below the terminals. Without `text`, removes it. */
function setStatement({ lines }: FlowDocument, keyword: Keyword, text: string | undefined): Edit[] {
  const all = lines.all();
  const old = all.find(({ statement }) => statement.kind === keyword);
  if (text === undefined) return old ? [lineEdit(old)] : [];
  const written = `${keyword} ${text}`;
  if (old) return [edit(old.span, written)];
  const terminals = all.findLast(({ statement }) => statement.kind === 'source' || statement.kind === 'sink');
  return [terminals ? insertBelow(terminals.span.line, written) : edit(lines.top(), `${written}\n`)];
}

function renameNode(document: FlowDocument, node: string, typed: string): Edit[] {
  const name = document.lines
    .all()
    .flatMap(({ statement }) => nodeNames(statement))
    .find(({ text }) => text === node);
  if (!name) throw staleEditError();
  return rename(document, { line: name.line, column: name.start }, typed);
}

function editsFor(document: FlowDocument, change: PictureEdit): Edit[] {
  switch (change.kind) {
    case 'capacity': {
      const { amounts } = edgeAt(document, change.edge);
      if (!amounts) throw staleEditError();
      return [edit(amounts.capacity, amountFrom(change.text))];
    }
    case 'add-edge':
      return addEdge(document, change.from, change.to, change.text);
    case 'delete-edge': {
      const deleted = edgeAt(document, change.edge);
      return deleteEdges(document, (edge) => edge === deleted);
    }
    case 'rename':
      return renameNode(document, change.node, change.text);
    case 'delete-node':
      return deleteEdges(document, ({ tail, head }) => tail.text === change.node || head.text === change.node);
    case 'terminal':
      return setTerminal(document, change.node, change.terminal, change.isOn);
    case 'setting':
      return setStatement(document, change.keyword, change.text);
    case 'send-any':
      return setStatement(document, 'send', anyAmountText(document.definitions));
  }
}

/**
 * There are no edits if the text is already as `change` asks. Throws a Refusal if the edits would leave an error that
 * cannot be fixed in the picture.
 */
export function pictureEdits(document: FlowDocument, change: PictureEdit): Edit[] {
  const edits = editsFor(document, change);
  const text = applyEdits(document.lines.text, edits);
  if (text === document.lines.text) return [];
  const { diagnostics } = readFlowText(text);
  const mistake = diagnostics.find((found) => isError(found) && !isUnfinishedError(found));
  if (mistake) throw new Refusal(mistake.code, mistake.message);
  return edits;
}

/** Each edge's capacity, as it is written in the text. */
export function writtenCapacities({ network, lines }: FlowDocument): string[] {
  return Array.from(network.edgeLine, (line) => {
    const { statement } = lines.at(line);
    const capacity = statement.kind === 'edge' ? statement.amounts?.capacity : undefined;
    return lines.texts[line].slice(capacity?.start, capacity?.end);
  });
}
