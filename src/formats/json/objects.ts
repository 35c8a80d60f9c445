// Converts networks to and from the library's plain objects. Callers may have no type checker, so the names and amounts
// in edges and nodes are validated, as are `send` and `share`.
import { parseSend, SEND_FORMS } from '../../language/send-text';
import { evaluateText } from '../../language/values';
import { parseDecimal } from '../../network/amount-text';
import { twoWayCostErrors } from '../../network/costs';
import { DiagnosticList, isError } from '../../network/diagnostic';
import { EdgeColumns } from '../../network/edge-columns';
import { commonRoot, compare, INF, isZero, sign, ZERO, type Amount, type Exact } from '../../network/exact';
import { NameTable } from '../../network/name-table';
import { canonicalName } from '../../network/names';
import type { Send } from '../../network/network';
import { lineLocator, type Reading } from '../../network/reading';
import { Refusal } from '../../network/refusal';
import { boundsOf } from '../../network/send';
import { checkShareRule } from '../../network/sharing';
import { reportMissing, withTerminals, type TerminalNeed, type TerminalRules } from '../../network/terminals';
import { warnOfLikelyMistakes } from '../../network/warnings';
import { quoted } from '../../text/wording';
import { unreadable, type OtherReading } from '../reading/source';
import { materialised } from './lines';
import type { AmountInput, EdgeInput, EdgeJson, FileNetwork, NameInput, NetworkInput, NodeInput } from './types';
import { diagnosticJson, edgeJson, nodesJson, otherReadingsJson } from './write';

function nameOf(value: NameInput, place: string): string {
  const isName = (typeof value === 'string' && value !== '') || Number.isFinite(value);
  if (isName) return canonicalName(String(value));
  throw new Refusal('missing-node', `${place} is not a name. Give a string or a number.`);
}

class ObjectReader {
  readonly diagnostics = new DiagnosticList();
  readonly names = new NameTable();
  readonly edges = new EdgeColumns();
  readonly lower = new Map<number, Exact>();
  readonly nodeCapacity = new Map<number, Amount>();
  nodeCost?: Map<number, Exact>;
  send?: Send;
  private root = 0n;

  addEdge({ from, to, capacity, lower, undirected, cost }: EdgeInput, index: number): void {
    const place = `edges[${index}]`;
    const tail = this.names.intern(nameOf(from, `${place}.from`));
    const head = this.names.intern(nameOf(to, `${place}.to`));
    const limit = this.amount(capacity, `${place}.capacity`);
    const bound = lower === undefined ? ZERO : this.amount(lower, `${place}.lower`);
    if (bound === INF || compare(bound, limit) > 0 || (undirected && !isZero(bound)))
      throw new Refusal('bad-lower-bound', `${place}.lower needs a directed edge, and must be within its capacity.`);
    const price = cost === undefined ? undefined : this.finite(cost, `${place}.cost`);
    const edge = this.edges.add(tail, head, index);
    this.edges.capacity.push(limit);
    if (price) this.edges.setCost(price);
    if (undirected) this.edges.markUndirected(edge);
    if (!isZero(bound)) this.lower.set(edge, bound);
  }

  addNode({ name, capacity, cost }: NodeInput, index: number): void {
    const text = nameOf(name, `nodes[${index}].name`);
    const node = this.names.find(text);
    if (node === undefined) throw new Refusal('unknown-node', `No edge touches nodes[${index}], ${quoted(text)}.`);
    if (this.nodeCapacity.has(node))
      throw new Refusal('duplicate', `nodes[${index}] gives ${quoted(text)} a second capacity.`);
    this.nodeCapacity.set(node, this.amount(capacity ?? (cost === undefined ? '' : INF), `nodes[${index}].capacity`));
    if (cost !== undefined) (this.nodeCost ??= new Map()).set(node, this.finite(cost, `nodes[${index}].cost`));
  }

  setSend(send: AmountInput): void {
    if (typeof send !== 'string' || !/\.\.|any/i.test(send)) {
      this.amount(send, 'send');
      this.send = this.finite(send, 'send');
      return;
    }
    this.send = parseSend(send);
    if (!this.send) throw new Refusal('bad-send', `send is not an amount to send. Give ${SEND_FORMS}.`);
    const { least, most } = boundsOf(this.send);
    for (const end of [least, most]) if (end !== INF) this.root = commonRoot(this.root, end.root);
  }

  private amount(value: AmountInput, place: string): Amount {
    const amount = this.signed(value, place);
    if (sign(amount) < 0) throw new Refusal('negative-capacity', `${place} is negative. Make it 0 or more.`);
    return amount;
  }

  private finite(value: AmountInput, place: string): Exact {
    const amount = this.signed(value, place);
    if (amount === INF) throw new Refusal('infinite-value', `${place} must be finite.`);
    return amount;
  }

  private signed(value: AmountInput, place: string): Amount {
    const text = ['number', 'bigint', 'string'].includes(typeof value) ? String(value) : '';
    const amount = parseDecimal(text) ?? evaluateText(text);
    if (!amount)
      throw new Refusal(
        'not-a-number',
        `${place} is not an amount. Give a number, a bigint, or a string such as '1/3'.`,
      );
    if (amount !== INF) this.root = commonRoot(this.root, amount.root);
    return amount;
  }
}

export function readObject(
  { edges, nodes = [], sources = [], sinks = [], send, share }: NetworkInput,
  terminals?: TerminalNeed,
): Reading {
  const reader = new ObjectReader();
  const { diagnostics, names, lower, nodeCapacity } = reader;
  // Spreading turns a missing entry into one whose fields are missing.
  for (const [index, edge] of edges.entries()) diagnostics.attempt(index, () => reader.addEdge({ ...edge }, index));
  for (const [index, node] of nodes.entries()) diagnostics.attempt(0, () => reader.addNode({ ...node }, index));
  if (send !== undefined) diagnostics.attempt(0, () => reader.setSend(send));
  diagnostics.attempt(0, () => checkShareRule(share));
  if (diagnostics.hasErrors) return unreadable(...diagnostics.toArray());
  const rules: TerminalRules = {
    declared: { source: [], sink: [] },
    find: (name) => names.find(name),
    missing: (terminal) => reportMissing(diagnostics, terminal, `Name one in ${terminal}s.`),
  };
  const plain = {
    ...reader.edges.build(names.names),
    lower,
    nodeCapacity,
    nodeCost: reader.nodeCost,
    send: reader.send,
    share,
  };
  const network = withTerminals(
    plain,
    { sources: sources.map(String), sinks: sinks.map(String), terminals },
    rules,
    diagnostics,
  );
  const locator = lineLocator(network);
  for (const error of twoWayCostErrors(network, locator)) diagnostics.add(error);
  warnOfLikelyMistakes(network, locator, diagnostics, true);
  return { network, locator, diagnostics: diagnostics.toArray() };
}

export function toObject({ network, diagnostics }: Reading, others?: readonly OtherReading[]): FileNetwork {
  const notes = {
    diagnostics: diagnostics.map((diagnostic) => diagnosticJson(diagnostic, 'library')),
    otherReadings: otherReadingsJson(others, 'library'),
  };
  if (diagnostics.some(isError)) return { sources: [], sinks: [], edges: [], nodes: [], ...notes };
  const edges = Array.from(network.tail, (_, edge) => materialised<EdgeJson>(edgeJson(network, edge)));
  return { ...nodesJson(network), edges, ...notes };
}
