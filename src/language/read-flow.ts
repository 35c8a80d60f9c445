import { DiagnosticList, errorAt, refusalAt, replaceWith, wholeLine, type Fix } from '../network/diagnostic';
import type { DiagnosticCode } from '../network/diagnostic-codes';
import { LIMITS } from '../network/limits';
import { nodeName, type Network } from '../network/network';
import { changesProblem, withOverrides, type Overrides } from '../network/overrides';
import type { Reading } from '../network/reading';
import {
  hasTerminals,
  likelyTerminals,
  reportMissing,
  TERMINALS,
  withTerminals,
  type Declaration,
  type Terminal,
} from '../network/terminals';
import { warnOfLikelyMistakes } from '../network/warnings';
import { didYouMean, nearMiss } from '../text/spelling';
import { quoted } from '../text/wording';
import { Draft } from './draft';
import { flowLocator, Lines } from './lines';
import { parseLine } from './parse-line';
import { PlainEdgeReader } from './plain-edges';
import { nameText } from './scanner';
import { checkStartingFlow } from './starting-flow';
import type { Name } from './syntax';
import type { Definition } from './values';

export interface FlowDocument extends Reading {
  readonly lines: Lines;
  readonly definitions: ReadonlyMap<string, Definition>;
  /** True when the caller's terminals replaced the file's own, and differ from them. */
  readonly hasOtherTerminals: boolean;
  /** True when the caller's overrides change the problem that the text describes. */
  readonly isOverridden: boolean;
  findNode(name: string): number | undefined;
}

const LINE_END = /[\r\n]|$/g;
const SHORTEST_EDGE = 'a->b 1\n'.length;
const MOST_SUGGESTIONS = 20;

/** Reads every line into the draft. Returns false if it stopped early, at a limit or after too many errors. */
function readLines(text: string, draft: Draft): boolean {
  const plain = new PlainEdgeReader(text, draft.names, draft.edges);
  let line = 0;
  try {
    for (let start = 0; start < text.length; line++) {
      let end = draft.isInBlock ? -1 : plain.read(start, line);
      if (end < 0) {
        LINE_END.lastIndex = start;
        end = LINE_END.exec(text)?.index ?? text.length;
        if (end > start) draft.add(parseLine(text.slice(start, end), line));
        if (draft.diagnostics.isFull || draft.values.unknownCount > LIMITS.diagnostics) return false;
      }
      start = end + (text.charCodeAt(end) === 13 && text.charCodeAt(end + 1) === 10 ? 2 : 1);
    }
    return true;
  } catch (error) {
    draft.diagnostics.add(refusalAt(wholeLine(line), error));
    return false;
  }
}

/** Looks up the nodes that statements other than edges mention. */
class NodeReferences {
  private suggestions = MOST_SUGGESTIONS;

  constructor(private readonly draft: Draft) {}

  find(name: Name, code: DiagnosticCode = 'unknown-node', subject = 'the node'): number | undefined {
    const { names, strayWords, diagnostics } = this.draft;
    const node = names.find(name.text);
    if (node !== undefined || strayWords.has(name.text)) return node;
    const meant = this.suggestions-- > 0 ? nearMiss(name.text, names.names) : undefined;
    const message = `No edge touches ${subject} ${quoted(name.text)}.${didYouMean(meant) || ' Add one, or correct the name.'}`;
    diagnostics.add(errorAt(name, code, message, meant === undefined ? [] : [replaceWith(name, nameText(meant))]));
    return undefined;
  }

  byNode<T>(entries: Iterable<{ name: Name; value: T }>, lines: Map<number, number>): Map<number, T> {
    const result = new Map<number, T>();
    for (const { name, value } of entries) {
      const node = this.find(name);
      if (node === undefined) continue;
      result.set(node, value);
      if (!lines.has(node)) lines.set(node, name.line);
    }
    return result;
  }

  declared(terminal: Terminal): Declaration[] {
    return this.draft.terminals[terminal].flatMap((name) => {
      const node = this.find(name, 'unused-terminal', `the ${terminal}`);
      return node === undefined ? [] : [{ node, span: name }];
    });
  }
}

function reportMissingTerminal(draft: Draft, network: Network, lines: Lines, terminal: Terminal): void {
  const conventional = terminal === 'source' ? ['source', 's', 'S'] : ['sink', 't', 'T'];
  if (draft.terminals[terminal].length > 0 || conventional.some((word) => draft.strayWords.has(word))) return;
  const top = lines.top();
  const names = likelyTerminals(network, terminal).map((node) => nameText(nodeName(network, node)));
  const choices = names.length > 1 && names.length <= 10 ? [...names.slice(0, 3), names.join(', ')] : names.slice(0, 3);
  const fixes = choices.map((choice): Fix => replaceWith(top, `${terminal} ${choice}\n`, `Add ${terminal} ${choice}`));
  const advice = `Add a line such as ${quoted(`${terminal} ${names[0] ?? 'A'}`)}, or name a node ${conventional[1]}.`;
  reportMissing(draft.diagnostics, terminal, advice, lines.at(top.line).span, fixes);
}

/** How to write the amount `any`. If that word names a value, the same range is written out. */
export function anyAmountText(definitions: ReadonlyMap<string, unknown>): string {
  return definitions.has('any') ? '0..inf' : 'any';
}

/** Adds `send any` below the terminals. */
function sendAnyFix({ values, terminals }: Draft, lines: Lines): Fix {
  const statement = `send ${anyAmountText(values.definitions)}`;
  const line = Math.max(...TERMINALS.map((terminal) => terminals[terminal].at(-1)?.line ?? -1));
  const { end } = wholeLine(line);
  return line < 0
    ? replaceWith(lines.top(), `${statement}\n`, `Add ${statement}`)
    : replaceWith({ line, start: end, end }, `\n${statement}`, `Add ${statement}`);
}

function completeNetwork(draft: Draft, edges: Network, lines: Lines, choice: Overrides): Network {
  const references = new NodeReferences(draft);
  const nodeLine = new Map<number, number>();
  const written: Network = {
    ...edges,
    lower: draft.lower,
    start: draft.start,
    nodeCapacity: references.byNode(draft.capacities.values(), nodeLine),
    nodeCost: draft.costs.size > 0 ? references.byNode(draft.costs.values(), nodeLine) : undefined,
    send: draft.send?.value,
    share: draft.share?.value,
    expectedCost: draft.expectedCost,
    positions: references.byNode(draft.positions.values(), nodeLine),
    nodeLine,
    algorithm: draft.algorithm?.value,
    expectation: draft.expectation,
    script: draft.script
      .filter(({ paths }) => paths.length > 0)
      .map(({ count, paths }) => ({
        count,
        paths: paths.map(({ names, span }) => ({ span, nodes: names.map((name) => references.find(name) ?? -1) })),
      })),
  };
  const network = withOverrides(written, choice);
  const isIgnored = choice.terminals === 'ignored';
  const declared = {
    source: isIgnored || choice.sources?.length ? [] : references.declared('source'),
    sink: isIgnored || choice.sinks?.length ? [] : references.declared('sink'),
  };
  const find = (name: string): number | undefined => draft.names.find(name);
  const missing = (terminal: Terminal): void => reportMissingTerminal(draft, network, lines, terminal);
  return withTerminals(network, choice, { declared, find, missing }, draft.diagnostics);
}

/** Whether the file has sources and sinks of its own, which differ from those that the caller chose for `network`. */
function replacesTerminals(draft: Draft, network: Network, choice: Overrides): boolean {
  if (!choice.sources?.length && !choice.sinks?.length) return false;
  const find = (name: string): number | undefined => draft.names.find(name);
  const declaredAs = (terminal: Terminal): Declaration[] =>
    draft.terminals[terminal].flatMap((span) => {
      const node = find(span.text);
      return node === undefined ? [] : [{ node, span }];
    });
  const declared = { source: declaredAs('source'), sink: declaredAs('sink') };
  const own = withTerminals(network, {}, { declared, find, missing: () => undefined }, new DiagnosticList());
  const listed = ({ sources, sinks }: Network): string => `${sources.toSorted().join()} ${sinks.toSorted().join()}`;
  return own.sources.length > 0 && own.sinks.length > 0 && listed(own) !== listed(network);
}

/**
 * Reads `.flow` text. It never throws, and one bad line does not hide the next. Finding warnings can take longer than
 * reading, so `wantsWarnings` can turn it off.
 */
export function readFlowText(text: string, choice: Overrides = {}, wantsWarnings = true): FlowDocument {
  const draft = new Draft(Math.ceil(text.length / SHORTEST_EDGE));
  const { diagnostics } = draft;
  const lines = new Lines(text);
  const isWhole = readLines(text, draft);
  draft.end();
  const edges = draft.edges.build(draft.names.names);
  const network = isWhole ? completeNetwork(draft, edges, lines, choice) : edges;
  const sendLine = choice.amountToSend ? undefined : draft.send?.span.line;
  const locator = {
    ...flowLocator(network, lines),
    send: sendLine === undefined ? undefined : lines.at(sendLine).span,
    share: choice.share ? undefined : draft.share?.span,
    sendAnyFix: draft.send ? undefined : (): Fix => sendAnyFix(draft, lines),
  };
  const hasOtherTerminals = replacesTerminals(draft, network, choice);
  // If the caller needs no terminals and the network has none, the starting flow is unused and cannot be checked.
  const wantsFlow = choice.terminals === undefined || hasTerminals(network);
  if (wantsFlow && !diagnostics.hasErrors) checkStartingFlow(network, lines, locator, diagnostics);
  if (wantsWarnings) warnOfLikelyMistakes(network, locator, diagnostics, isWhole && draft.strayWords.size === 0);
  const findNode = (name: string): number | undefined => draft.names.find(name);
  return {
    network,
    locator,
    lines,
    diagnostics: diagnostics.toArray(),
    definitions: draft.values.definitions,
    hasOtherTerminals,
    isOverridden:
      hasOtherTerminals ||
      changesProblem(
        { ...edges, send: draft.send?.value, share: draft.share?.value, expectedCost: draft.expectedCost },
        choice,
      ),
    findNode,
  };
}
