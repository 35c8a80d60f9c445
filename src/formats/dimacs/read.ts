import { proseText } from '../../network/amount-text';
import { DiagnosticList, errorAt, refusalAt, warningAt, wholeLine, type Span } from '../../network/diagnostic';
import { EdgeColumns } from '../../network/edge-columns';
import { compare, finite, INF, isZero, magnitude, sign, sum, type Exact } from '../../network/exact';
import { LIMITS, pastLimit } from '../../network/limits';
import type { Network } from '../../network/network';
import { lineLocator, type Reading } from '../../network/reading';
import { FieldRefusal, Refusal } from '../../network/refusal';
import { TERMINALS, type Declaration, type Terminal } from '../../network/terminals';
import { grouped, plural, quoted } from '../../text/wording';
import { isStandIn, parseCapacity } from '../cells/capacity';
import type { Content } from '../text/content';
import { fixedSource, type ReaderOptions, type Source } from '../reading/source';
import { finishReading } from '../reading/finish';
import { isWhole, asAmount, signedAmount } from '../cells/numbers';
import { DimacsScanner } from './scan';

const SHORTEST_ARC = 'a 1 2 3\n'.length;
const LONGEST_LINE = 10_000;
const OTHER_PROBLEMS = new Map([
  ['sp', 'shortest-path'],
  ['asn', 'assignment'],
  ['edge', 'undirected graph'],
  ['cnf', 'satisfiability'],
]);

interface Field extends Span {
  readonly text: string;
}

/** Reads the lines that are not plain arcs, and says what is wrong with them. */
class DimacsReader {
  readonly diagnostics = new DiagnosticList();
  readonly arcs: EdgeColumns;
  readonly scanner: DimacsScanner;
  readonly terminals: Record<Terminal, Declaration[]> = { source: [], sink: [] };
  /** The supplies of a `p min` file, by node number. A demand is negative. */
  readonly supplies = new Map<number, Exact>();
  readonly lower = new Map<number, Exact>();
  header?: { readonly nodes: number; readonly arcs: number; readonly span: Span };
  private readonly decoder = new TextDecoder();
  /** The span at which an error is reported if a Refusal is thrown. */
  private focus = wholeLine(0);
  private isAbandoned = false;

  constructor(
    size: number,
    private readonly unlimited?: readonly string[],
  ) {
    this.arcs = new EdgeColumns(Math.ceil(size / SHORTEST_ARC));
    this.scanner = new DimacsScanner(this.arcs, (bytes) => this.readLine(bytes));
  }

  private readLine(bytes: Uint8Array): boolean {
    const { line } = this.scanner;
    // A no-break space is a replacement character here when the file is Windows-1252.
    const text = this.decoder
      .decode(bytes.subarray(0, LONGEST_LINE))
      .normalize('NFKC')
      .replace(/\ufffd|\cZ/g, ' ');
    if (/^\s*(c|#|%|$)/i.test(text)) return true;
    const fields = Array.from(text.matchAll(/\S+/g), ({ 0: word, index }) => ({
      line,
      start: index,
      end: index + word.length,
      text: word,
    }));
    const remark = fields.findIndex((field, i) => i >= 3 && /^(c$|#|%|\/\/)/.test(field.text));
    if (remark >= 0) fields.length = remark;
    this.focus = { line, start: fields[0].start, end: fields[fields.length - 1].end };
    try {
      if (bytes.length > LONGEST_LINE) throw pastLimit('This line is too long', LONGEST_LINE, 'bytes');
      this.readFields(fields);
    } catch (error) {
      this.diagnostics.add(refusalAt(this.focus, error));
    }
    return !this.isAbandoned && !this.diagnostics.isFull;
  }

  private readFields(fields: Field[]): void {
    const kind = fields[0].text.toLowerCase();
    if (kind === 'p') return this.readHeader(fields);
    if (kind === 'n' && this.scanner.hasCosts) return this.readSupply(fields);
    if (kind === 'a' && this.scanner.hasCosts) return this.readPricedArc(fields);
    if (kind === 'n') {
      const terminal = TERMINALS['st'.indexOf(fields[2]?.text.toLowerCase())] as Terminal | undefined;
      if (fields.length !== 3 || fields[2].text.length !== 1 || !terminal)
        throw malformed('A node line is “n ID s” for the source or “n ID t” for the sink.');
      this.terminals[terminal].push({ node: this.nodeNumber(fields[1]), span: fields[1] });
      return;
    }
    if (kind !== 'a') throw malformed('A DIMACS line starts with c (comment), p (problem), n (node) or a (arc).');
    if (fields.length !== 4)
      throw malformed(`An arc line is “a FROM TO CAPACITY”, and this has ${plural(fields.length - 1, 'value')}.`);
    const tail = this.nodeNumber(fields[1]);
    const head = this.nodeNumber(fields[2]);
    this.focus = fields[3];
    const capacity = isStandIn(fields[3].text, this.unlimited) ? INF : parseCapacity(fields[3].text);
    this.arcs.add(tail, head, this.scanner.line);
    this.arcs.capacity.push(capacity);
  }

  private signed(field: Field): Exact {
    this.focus = field;
    return finite(asAmount(signedAmount(field.text, parseCapacity)));
  }

  private readSupply(fields: Field[]): void {
    if (fields.length !== 3) throw malformed('A node line is “n ID SUPPLY”, with a negative supply for a demand.');
    const node = this.nodeNumber(fields[1]);
    if (this.supplies.has(node))
      throw new Refusal('duplicate', `Node ${node} already has a supply. Keep one of the two.`);
    const supply = this.signed(fields[2]);
    this.supplies.set(node, supply);
    if (!isZero(supply)) this.terminals[sign(supply) > 0 ? 'source' : 'sink'].push({ node, span: fields[1] });
  }

  private readPricedArc(fields: Field[]): void {
    if (fields.length !== 6)
      throw malformed(
        `An arc line is “a FROM TO LOWER CAPACITY COST”, and this has ${plural(fields.length - 1, 'value')}.`,
      );
    const [tail, head] = [fields[1], fields[2]].map((field) => this.nodeNumber(field));
    const cost = this.signed(fields[5]);
    this.focus = fields[4];
    const capacity = isStandIn(fields[4].text, ['-1', ...(this.unlimited ?? [])]) ? INF : parseCapacity(fields[4].text);
    const lower = this.signed(fields[3]);
    if (sign(lower) < 0 || compare(lower, capacity) > 0)
      throw new Refusal('bad-lower-bound', 'A lower bound is from 0 up to the arc’s capacity.');
    const arc = this.arcs.add(tail, head, this.scanner.line);
    this.arcs.capacity.push(capacity);
    this.arcs.setCost(cost);
    if (!isZero(lower)) this.lower.set(arc, lower);
  }

  private readHeader([, problem, ...counts]: Field[]): void {
    const type = problem?.text.toLowerCase() ?? 'max';
    if (type !== 'max' && type !== 'min') {
      this.isAbandoned = true;
      const what = OTHER_PROBLEMS.get(type) ?? quoted(type);
      throw new Refusal(
        'other-problem',
        `This is a DIMACS ${what} problem (p ${type.slice(0, 10)}). Max Flow reads maximum flows (p max) and minimum-cost flows (p min).`,
      );
    }
    if (this.header) throw malformed(`The problem line is already given on line ${this.header.span.line + 1}.`);
    if (type === 'min' && this.arcs.count + this.terminals.source.length + this.terminals.sink.length > 0)
      throw malformed('The problem line must come before the nodes and the arcs.');
    this.scanner.hasCosts = type === 'min';
    const [nodes, arcs] = counts.map(({ text }) => (/^\d+$/.test(text) ? Number(text) : NaN));
    this.header = { nodes, arcs, span: this.focus };
    if (counts.length !== 2 || Number.isNaN(nodes + arcs))
      throw malformed(`The problem line is “p ${type} NODES ARCS”, with two whole numbers.`);
    this.isAbandoned = nodes > LIMITS.nodeNumber || arcs > LIMITS.edges;
    if (nodes > LIMITS.nodeNumber) throw pastLimit('The problem line claims too many nodes', LIMITS.nodeNumber);
    if (arcs > LIMITS.edges) throw pastLimit('The problem line claims too many arcs', LIMITS.edges);
  }

  private nodeNumber(field: Field): number {
    this.focus = field;
    if (!/^\d+$/.test(field.text))
      throw new FieldRefusal(
        [field.text],
        'malformed-line',
        `${quoted(field.text)} is not a node number. DIMACS nodes are whole numbers.`,
      );
    const number = Number(field.text);
    if (number > LIMITS.nodeNumber) throw pastLimit('This node number is too large', LIMITS.nodeNumber);
    this.scanner.highest = Math.max(this.scanner.highest, number);
    return number;
  }
}

function malformed(message: string): Refusal {
  return new Refusal('malformed-line', message);
}

/** Replaces node numbers by ids in the same order, leaving out the numbers that nothing mentions. */
function renumber({ arcs, scanner, terminals }: DimacsReader): [Network, Int32Array] {
  const network = arcs.build([]);
  const { tail, head } = network;
  /** Maps each node number to its id plus one, so that 0 marks an unused number. */
  const ids = new Int32Array(scanner.highest + 1);
  for (let arc = 0; arc < tail.length; arc++) ids[tail[arc]] = ids[head[arc]] = 1;
  for (const { node } of [...terminals.source, ...terminals.sink]) ids[node] = 1;
  const numbers = new Int32Array(ids.length);
  let count = 0;
  for (let number = 0; number < ids.length; number++) {
    if (ids[number] === 0) continue;
    numbers[count] = number;
    ids[number] = ++count;
  }
  for (let arc = 0; arc < tail.length; arc++) {
    tail[arc] = ids[tail[arc]] - 1;
    head[arc] = ids[head[arc]] - 1;
  }
  return [{ ...network, names: numbers.subarray(0, count) }, ids];
}

function checkCounts({ header, scanner, diagnostics }: DimacsReader, { names, tail }: Network): void {
  if (!header)
    return diagnostics.add(errorAt(wholeLine(0), 'malformed-line', 'The problem line “p max NODES ARCS” is missing.'));
  if (diagnostics.hasErrors) return;
  const warn = (claim: string, truth: string): void =>
    diagnostics.add(
      warningAt(header.span, 'count-mismatch', `The problem line says ${claim}, but ${truth}. Every arc was read.`),
    );
  if (header.arcs !== tail.length) warn(plural(header.arcs, 'arc'), `the file has ${grouped(tail.length)}`);
  if (scanner.highest > header.nodes) warn(plural(header.nodes, 'node'), `node ${scanner.highest} appears`);
  else if (names.length > header.nodes) warn(plural(header.nodes, 'node'), `the file has ${grouped(names.length)}`);
}

/** Plain arc lines skip the reader's checks, so a whole number that stands for no limit is replaced afterwards. */
function withStandIns(network: Network, unlimited: readonly string[]): Network {
  const { capacity } = network;
  const standIns = new Set(unlimited.filter(isWhole).map((text) => Number(text) * capacity.denominator));
  return {
    ...network,
    capacity: { ...capacity, units: capacity.units.map((units) => (standIns.has(units) ? Infinity : units)) },
  };
}

/**
 * `p min` requires every supply and demand to be met exactly. They become limits on the terminals, and their total
 * becomes the amount to send, which forces each terminal to its limit.
 */
function withSupplies(
  { supplies, lower, header, diagnostics }: DimacsReader,
  network: Network,
  ids: Int32Array,
  options: ReaderOptions,
): Network {
  const [supplied, demanded] = [1, -1].map((wanted) =>
    magnitude(finite(sum([...supplies.values()].filter((supply) => sign(supply) === wanted)))),
  );
  const span = header?.span ?? wholeLine(0);
  if (compare(supplied, demanded) !== 0)
    diagnostics.add(
      errorAt(
        span,
        'unbalanced',
        `The supplies add up to ${proseText(supplied)} and the demands to ${proseText(demanded)}. In p min each is met exactly, so the two must be equal.`,
      ),
    );
  if (options.sources?.length || options.sinks?.length || options.nodeTables.length > 0)
    diagnostics.add(
      errorAt(
        span,
        'unusable-option',
        'A p min file has its own supplies and demands, so no other terminals can be chosen.',
      ),
    );
  const limits = [...supplies]
    .filter(([, supply]) => !isZero(supply))
    .map(([node, supply]) => [ids[node] - 1, magnitude(supply)] as const);
  return { ...network, lower, nodeCapacity: new Map(limits), send: supplied };
}

/** DIMACS is ASCII outside its comments, so the bytes are read in chunks without being decoded. */
function readDimacs({ asciiBytes: source }: Content, options: ReaderOptions): Reading {
  const reader = new DimacsReader(source.size, options.unlimited);
  const { diagnostics, terminals } = reader;
  const isWhole = reader.scanner.scan(source);
  const [numbered, ids] = renumber(reader);
  const locator = lineLocator(numbered);
  if (isWhole) checkCounts(reader, numbered);
  if (diagnostics.hasErrors) return { network: numbered, locator, diagnostics: diagnostics.toArray() };

  const find = (name: string): number | undefined =>
    /^\d+$/.test(name) && ids[Number(name)] > 0 ? ids[Number(name)] - 1 : undefined;
  const [sources, sinks] = TERMINALS.map((terminal) =>
    terminals[terminal].map(({ node, span }) => ({ node: ids[node] - 1, span })),
  );
  const plain = options.unlimited ? withStandIns(numbered, options.unlimited) : numbered;
  const network = reader.scanner.hasCosts ? withSupplies(reader, plain, ids, options) : plain;
  return finishReading({ network, diagnostics, declared: { source: sources, sink: sinks }, find, unused: [] }, options);
}

export function dimacsSource(content: Content): Source {
  return fixedSource((options) => readDimacs(content, options));
}
