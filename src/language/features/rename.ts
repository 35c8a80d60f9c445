import { edit, type Edit } from '../../network/diagnostic';
import { canonicalName } from '../../network/names';
import { nodeName } from '../../network/network';
import { Refusal } from '../../network/refusal';
import { TERMINALS, terminalsOf } from '../../network/terminals';
import { quoted } from '../../text/wording';
import { applyEdits } from '../lines';
import { isValueName, parseLine } from '../parse-line';
import { readFlowText, type FlowDocument } from '../read-flow';
import { nameText } from '../scanner';
import { anyWord, nodeNames } from '../syntax';
import { occurrences, symbolAt, type Position } from './symbols';

/** If the renamed node was a terminal only because of its name, such as `s`, adds a statement that declares it. */
function keepTerminals(document: FlowDocument, edits: Edit[]): Edit[] {
  const { network } = readFlowText(applyEdits(document.lines.text, edits), {}, false);
  const lines = TERMINALS.flatMap((terminal) => {
    const before = terminalsOf(document.network, terminal);
    if (before.length === 0 || before.join() === terminalsOf(network, terminal).join()) return [];
    return [`${terminal} ${nameText(nodeName(network, before[0]))}\n`];
  });
  return lines.length === 0 ? edits : [edit(document.lines.top(), lines.join('')), ...edits];
}

/** The name that the user typed, with or without quotes. */
export function parseNewName(typed: string): string {
  const { statement, error } = parseLine(`source ${typed}`, 0);
  const names = nodeNames(statement);
  return typed.startsWith('"') && !error && names.length === 1 ? names[0].text : canonicalName(typed);
}

function isSendKeyword({ lines, definitions }: FlowDocument, name: string): boolean {
  return !definitions.has(name) && lines.all().some(({ statement }) => anyWord(statement)?.text === name);
}

/** Throws a Refusal when the new name would change what the file means. */
export function rename(document: FlowDocument, position: Position, typed: string): Edit[] {
  const symbol = symbolAt(document, position);
  if (!symbol) throw new Refusal('rename', 'Only nodes and values can be renamed.');
  const isNode = symbol.kind === 'node';
  const name = isNode ? parseNewName(typed.trim()) : typed.trim().normalize('NFKC');
  if (name === symbol.name.text) return [];
  if (isNode ? name === '' : !isValueName(name))
    throw new Refusal('rename', `${quoted(name)} cannot be the name of a ${symbol.kind}.`);
  if (isNode ? document.findNode(name) !== undefined : document.definitions.has(name)) {
    throw new Refusal('rename', `There is already a ${symbol.kind} named ${quoted(name)}.`);
  }
  if (!isNode && isSendKeyword(document, symbol.name.text))
    throw new Refusal('rename', 'Only nodes and values can be renamed.');
  if (!isNode && isSendKeyword(document, name))
    throw new Refusal('rename', `A value named ${quoted(name)} would change the meaning of the send line.`);
  const written = isNode ? nameText(name) : name;
  const edits = occurrences(document, position).map((span) => {
    // An unquoted name needs a space if it would otherwise merge with the text beside it, as in `a--b` or `"a"5`.
    const { code } = document.lines.at(span.line);
    const isBare = isNode && !written.startsWith('"');
    const next = code.slice(span.end, span.end + 2);
    const runsOn = /^(->|--)/.test(next) ? written.endsWith('-') : /^[^\s,:=→]/.test(next);
    const lead = isBare && code[span.start] === '"' && /[^\s,:=>→-]/.test(code[span.start - 1] ?? ' ');
    return edit(span, `${lead ? ' ' : ''}${written}${isBare && runsOn ? ' ' : ''}`);
  });
  return isNode ? keepTerminals(document, edits) : edits;
}
