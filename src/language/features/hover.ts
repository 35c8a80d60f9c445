import { ALGORITHMS, isAlgorithm } from '../../network/algorithms';
import { amountAt } from '../../network/amount-column';
import { proseText } from '../../network/amount-text';
import { costOf } from '../../network/costs';
import { isError, type Diagnostic, type Span } from '../../network/diagnostic';
import { hasTrait } from '../../network/diagnostic-codes';
import { INF, sum } from '../../network/exact';
import { edgeName, LIMIT_NAMES } from '../../network/naming';
import { isUndirected, nodeName, nodeRoles, type Network, type Part } from '../../network/network';
import { edgeOnLine } from '../../network/reading';
import { ANY_HELP } from '../../network/send';
import { isShareRule, SHARE_RULES } from '../../network/sharing';
import { escapeMarkdown } from '../../text/escape';
import { brief, plural } from '../../text/wording';
import type { FlowDocument } from '../read-flow';
import { anyWord, isKeyword, KEYWORDS, type Statement } from '../syntax';
import { covers, symbolAt, type Position } from './symbols';

export interface Hover {
  readonly span: Span;
  readonly markdown: string;
  /** The edge or node under the pointer, so that figures from a solve can be added. */
  readonly part?: Part;
}

function titled(title: string, ...paragraphs: string[]): string {
  return [`**${escapeMarkdown(title.trim())}**`, ...paragraphs.filter(Boolean).map(escapeMarkdown)].join('\n\n');
}

function nodeFacts(network: Network, node: number): string {
  const role = nodeRoles(network)[node];
  const side = (label: string, near: Int32Array, far: Int32Array): string => {
    const edges = [...near.keys()].filter(
      (edge) => near[edge] === node || (far[edge] === node && isUndirected(network, edge)),
    );
    const total = proseText(sum(edges.map((edge) => amountAt(network.capacity, edge))));
    return edges.length === 0 ? `${label}: no edges.` : `${label}: ${plural(edges.length, 'edge')}, capacity ${total}.`;
  };
  const limit = network.nodeCapacity.get(node);
  const cost = network.nodeCost?.get(node);
  return titled(
    `${['Node', 'Source', 'Sink'][role]} ${brief(nodeName(network, node), 80)}`,
    `${side('In', network.head, network.tail)} ${side('Out', network.tail, network.head)}`,
    limit ? `Its own ${LIMIT_NAMES[role]} is ${proseText(limit)}.` : '',
    cost ? `Each unit costs ${proseText(cost)} here.` : '',
  );
}

function edgeFacts(network: Network, edge: number): string {
  const capacity = amountAt(network.capacity, edge);
  const lower = network.lower.get(edge);
  const start = network.start.get(edge);
  const facts = [
    `${capacity === INF ? 'No limit' : `Capacity ${proseText(capacity)}`}${isUndirected(network, edge) ? ', either way' : ''}.`,
    lower && `It must carry at least ${proseText(lower)}.`,
    network.cost && `Each unit costs ${proseText(costOf(network, edge))}.`,
    start && `It starts with a flow of ${proseText(start)}.`,
  ];
  return titled(`Edge ${edgeName(network, edge)}`, facts.filter(Boolean).join(' '));
}

const CAPACITY_FORMS =
  'A capacity is a number such as `12`, `2.5` or `1e6`, `inf` for no limit, a name defined with `let`, or an expression in parentheses such as `(1/3)`.';
const COST_FORMS =
  'A cost is the price of one unit of flow: a number such as `2`, `0.35` or `-1`, a name defined with `let`, or an expression in parentheses.';
const EDGE_FORMS = 'On an edge, `2..10` also sets a lower bound, and `3/10` a starting flow.';

/**
 * Help on how to write a capacity or a cost. It does not repeat the error, which the editor shows in the same hover.
 */
function capacityHelp(statement: Statement, error: Diagnostic): Hover | undefined {
  const cost = 'cost' in statement ? statement.cost : undefined;
  if (error.code === 'bad-cost' || (cost && covers(cost, { line: error.line, column: error.start })))
    return { span: error, markdown: COST_FORMS };
  if (statement.kind === 'edge' && error.code !== 'edge-chain') {
    const isInAmount = error.start >= statement.head.end || error.code === 'missing-capacity';
    return isInAmount ? { span: error, markdown: `${CAPACITY_FORMS}\n\n${EDGE_FORMS}` } : undefined;
  }
  const isNodeCapacity = statement.kind === 'node' && error.start >= statement.name.end && !statement.position;
  return isNodeCapacity ? { span: error, markdown: CAPACITY_FORMS } : undefined;
}

function partAt(document: FlowDocument, position: Position): Part | undefined {
  const symbol = symbolAt(document, position);
  const node = symbol?.kind === 'node' ? document.findNode(symbol.name.text) : undefined;
  if (node !== undefined) return { kind: 'node', id: node };
  const edge = edgeOnLine(document.network.edgeLine, position.line);
  return edge === undefined ? undefined : { kind: 'edge', id: edge };
}

export function hover(document: FlowDocument, position: Position): Hover | undefined {
  const { statement, span, error: syntaxError } = document.lines.at(position.line);
  const errors = document.diagnostics.filter(
    (found) => isError(found) && found.line === position.line && !hasTrait(found, 'unfinished'),
  );
  const error = errors.find((found) => covers(found, position));
  if (error) return capacityHelp(statement, error);
  const symbol = symbolAt(document, position);
  const value = symbol?.kind === 'value' ? document.definitions.get(symbol.name.text)?.value : undefined;
  if (symbol && value) return { span: symbol.name, markdown: titled(`${symbol.name.text} = ${proseText(value)}`) };
  const part = partAt(document, position);
  if (symbol && part?.kind === 'node')
    return { span: symbol.name, part, markdown: nodeFacts(document.network, part.id) };
  if (!covers(span, position) || syntaxError) return undefined;
  if (part) return errors.length > 0 ? undefined : { span, part, markdown: edgeFacts(document.network, part.id) };
  if (statement.kind === 'algorithm' && covers(statement.name, position)) {
    const name = statement.name.text.toLowerCase();
    return isAlgorithm(name)
      ? { span: statement.name, markdown: titled(name, `${ALGORITHMS[name].summary}.`) }
      : undefined;
  }
  if (statement.kind === 'share' && covers(statement.name, position)) {
    const rule = statement.name.text.toLowerCase();
    return isShareRule(rule) ? { span: statement.name, markdown: titled(rule, `${SHARE_RULES[rule]}.`) } : undefined;
  }
  const any = anyWord(statement);
  if (any && covers(any, position)) return { span: any, markdown: titled('any', `${ANY_HELP}.`) };
  const keyword = { ...span, end: span.start + statement.kind.length };
  const help = isKeyword(statement.kind) ? KEYWORDS[statement.kind] : undefined;
  return help && covers(keyword, position) ? { span: keyword, markdown: escapeMarkdown(help) } : undefined;
}
