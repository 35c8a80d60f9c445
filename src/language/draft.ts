import { ALGORITHM_NAMES, isAlgorithm, type Algorithm } from '../network/algorithms';
import { proseText, toNumber } from '../network/amount-text';
import { TWO_WAY_COST } from '../network/costs';
import { DiagnosticList, errorAt, replaceWith, type Span } from '../network/diagnostic';
import type { DiagnosticCode } from '../network/diagnostic-codes';
import { EdgeColumns } from '../network/edge-columns';
import { compare, INF, isZero, ONE, sign, type Amount, type Exact } from '../network/exact';
import { LIMITS, pastLimit } from '../network/limits';
import { NameTable } from '../network/name-table';
import type { Network, Point, Send, ShareRule } from '../network/network';
import { ANY_AMOUNT, sendBetween } from '../network/send';
import { SHARE_RULE_NAMES } from '../network/sharing';
import type { Terminal } from '../network/terminals';
import { didYouMean, nearMiss } from '../text/spelling';
import { quoted } from '../text/wording';
import { edgeValues, type EdgeValues } from './edge-amounts';
import { expressionText } from './parse-expression';
import { LineError } from './scanner';
import {
  anyWord,
  between,
  type EdgeStatement,
  type Expression,
  type Name,
  type NodeStatement,
  type ParsedLine,
  type SendStatement,
} from './syntax';
import { Values } from './values';

/**
 * The largest coordinate of a position. Larger ones cannot be shown usefully, and overflow the drawing's arithmetic.
 */
const MAX_COORDINATE = 1_000_000;

/** After these errors, the names that were read as an edge's ends may be the wrong ones. */
const ERRORS_WITH_UNRELIABLE_ENDS: readonly DiagnosticCode[] = ['wrong-arrow', 'edge-chain', 'needs-quotes'];

interface DraftBlock {
  readonly count: number;
  readonly span: Span;
  readonly paths: { readonly names: readonly Name[]; readonly span: Span }[];
}

/**
 * Collects the statements of a file as its lines are read. Only edges create nodes. Other references to nodes are
 * resolved at the end.
 */
export class Draft {
  readonly diagnostics = new DiagnosticList();
  readonly names = new NameTable();
  readonly edges: EdgeColumns;
  readonly values = new Values();
  readonly lower = new Map<number, Exact>();
  readonly start = new Map<number, Exact>();
  readonly terminals: Record<Terminal, Name[]> = { source: [], sink: [] };
  readonly capacities = new Map<string, { readonly name: Name; readonly value: Amount }>();
  readonly costs = new Map<string, { readonly name: Name; readonly value: Exact }>();
  readonly positions = new Map<string, { readonly name: Name; readonly value: Point }>();
  readonly script: DraftBlock[] = [];
  /** The words on lines that could not be read. Any of them may be a node, so none is reported as an unknown node. */
  readonly strayWords = new Set<string>();
  algorithm?: { readonly value: Algorithm; readonly span: Span };
  expectation?: Network['expectation'];
  expectedCost?: Network['expectedCost'];
  send?: { readonly value: Send; readonly span: Span };
  share?: { readonly value: ShareRule; readonly span: Span };
  private anyWord?: Name;
  private readonly openBlocks: DraftBlock[] = [];

  constructor(expectedEdges: number) {
    this.edges = new EdgeColumns(expectedEdges);
  }

  get isInBlock(): boolean {
    return this.openBlocks.length > 0;
  }

  add(parsed: ParsedLine): void {
    if (parsed.error) this.diagnostics.add(parsed.error);
    try {
      this.interpret(parsed);
    } catch (error) {
      if (!(error instanceof LineError)) throw error;
      if (!parsed.error) this.diagnostics.add(error.diagnostic);
    }
  }

  end(): void {
    this.resolveAnyWord();
    for (const { span } of this.openBlocks) {
      this.diagnostics.add(
        errorAt(span, 'bad-repeat', 'This repeat block is never closed. Put } on a line after its paths.'),
      );
    }
    for (const error of this.values.unknownNameErrors()) this.diagnostics.add(error);
  }

  private interpret({ statement, span, code, error }: ParsedLine): void {
    if (this.isInBlock && !['path', 'close', 'blank', 'unknown', 'repeat'].includes(statement.kind) && !error) {
      this.diagnostics.add(
        errorAt(span, 'bad-repeat', 'Only path lines go inside a repeat block. Move this line out of it.'),
      );
    }
    switch (statement.kind) {
      case 'edge':
        if (error && ERRORS_WITH_UNRELIABLE_ENDS.includes(error.code))
          for (const word of code.split(/[\s>]+/)) this.strayWords.add(word);
        return this.addEdge(statement, code);
      case 'source':
      case 'sink':
        if (error) this.strayWords.add(statement.kind);
        for (const name of statement.names) this.terminals[statement.kind].push(name);
        return;
      case 'node':
        return this.addNode(statement);
      case 'let':
        return this.values.define(statement.name, statement.value);
      case 'expect':
        if (statement.cost && !(statement.value && this.values.definitions.has('cost')))
          return this.setExpectedCost(statement.cost);
        return statement.value && this.setExpectation(statement.value);
      case 'send':
        return this.setSend(statement);
      case 'algorithm':
        return this.setAlgorithm(statement.name);
      case 'share':
        return this.setShare(statement.name);
      case 'path':
        if (!this.isInBlock) this.script.push({ count: 1, span, paths: [] });
        this.script.at(-1)?.paths.push({ names: statement.names, span });
        return;
      case 'repeat':
        return this.openBlock(statement.value, span);
      case 'close':
        if (this.openBlocks.pop()) return;
        throw new LineError(span, 'bad-repeat', 'This } closes no repeat block. Remove it.', [
          replaceWith({ ...span, end: span.start + 1 }, '', 'Remove }'),
        ]);
      case 'unknown':
        for (const { text } of statement.names) this.strayWords.add(text);
        for (const fix of error?.fixes ?? []) this.strayWords.add(fix.edits[0].text.replaceAll('"', ''));
        return;
      case 'blank':
    }
  }

  private addEdge(statement: EdgeStatement, code: string): void {
    const edge = this.edges.add(
      this.names.intern(statement.tail.text),
      this.names.intern(statement.head.text),
      statement.tail.line,
    );
    if (statement.isUndirected) this.edges.markUndirected(edge);
    let amounts: EdgeValues | undefined;
    try {
      amounts = statement.amounts && edgeValues(statement, statement.amounts, this.values, code);
    } finally {
      // An edge with a bad capacity still joins its nodes, so that one mistake is not reported as several.
      this.edges.capacity.push(amounts?.capacity ?? ONE);
    }
    if (amounts?.lower && !isZero(amounts.lower)) this.lower.set(edge, amounts.lower);
    if (amounts?.start && !isZero(amounts.start)) this.start.set(edge, amounts.start);
    const cost = statement.cost && this.costIn(statement.cost);
    if (statement.cost && cost && statement.isUndirected && sign(cost) < 0)
      throw new LineError(statement.cost, 'bad-cost', TWO_WAY_COST);
    if (cost) this.edges.setCost(cost);
  }

  private costIn(expression: Expression): Exact | undefined {
    const value = this.values.evaluate(expression);
    if (value === INF)
      throw new LineError(
        expression,
        'bad-cost',
        'A cost is a finite number. To keep flow out, write a capacity of 0.',
      );
    return value;
  }

  private addNode({ name, capacity, cost, position }: NodeStatement): void {
    const price = cost && this.costIn(cost);
    if (price) {
      rejectDuplicate(name, this.costs.get(name.text)?.name, `The cost of ${quoted(name.text)}`);
      this.costs.set(name.text, { name, value: price });
    }
    const amount = capacity && this.values.evaluate(capacity);
    if (capacity && amount) {
      if (sign(amount) < 0)
        throw new LineError(
          capacity,
          'negative-capacity',
          `The capacity ${proseText(amount)} is negative. Make it 0 or more.`,
        );
      rejectDuplicate(name, this.capacities.get(name.text)?.name, `The capacity of ${quoted(name.text)}`);
      this.capacities.set(name.text, { name, value: amount });
    }
    if (!position) return;
    const [x, y] = position.map((coordinate) => {
      const value = toNumber(this.values.finite(coordinate) ?? ONE);
      if (Math.abs(value) > MAX_COORDINATE)
        throw new LineError(coordinate, 'limit', pastLimit('This coordinate is too large', MAX_COORDINATE).message);
      return value;
    });
    rejectDuplicate(name, this.positions.get(name.text)?.name, `The position of ${quoted(name.text)}`);
    this.positions.set(name.text, { name, value: { x, y } });
  }

  private setExpectation(expression: Expression): void {
    rejectDuplicate(expression, this.expectation?.span, 'The expected flow');
    const value = this.values.evaluate(expression);
    if (value) this.expectation = { value, span: between(expression, expression) };
  }

  private setExpectedCost(expression: Expression): void {
    rejectDuplicate(expression, this.expectedCost?.span, 'The expected cost');
    const value = this.costIn(expression);
    if (value) this.expectedCost = { value, span: between(expression, expression) };
  }

  private setSend(statement: SendStatement): void {
    const { value: first, most: last } = statement;
    if (!first) return;
    const span = between(first, last ?? first);
    rejectDuplicate(span, this.send?.span, 'The amount to send');
    this.anyWord = anyWord(statement);
    const value = this.anyWord ? ANY_AMOUNT : this.amountsBetween(first, last);
    if (value) this.send = { value, span };
  }

  private amountsBetween(first: Expression, last: Expression | undefined): Send | undefined {
    const least = this.leastToSend(first, this.values.evaluate(first, last ? [] : ['any']));
    const most = last ? this.values.evaluate(last) : least;
    if (!least || !most) return undefined;
    if (!last || compare(least, most) <= 0) return sendBetween(least, most);
    const span = between(first, last);
    const swapped = sign(most) < 0 ? [] : [replaceWith(span, `${expressionText(last)}..${expressionText(first)}`)];
    throw new LineError(
      span,
      'bad-send',
      'A range of amounts starts with the smaller one, as in send 10..40.',
      swapped,
    );
  }

  private leastToSend(span: Span, amount: Amount | undefined): Exact | undefined {
    if (amount !== INF && (!amount || sign(amount) >= 0)) return amount;
    throw new LineError(
      span,
      'bad-send',
      'The amount to send is a finite number, 0 or more. For the cheapest amount, write send any. For the maximum, leave this line out.',
    );
  }

  /** A value named `any` takes the place of the keyword, wherever in the file it is defined. */
  private resolveAnyWord(): void {
    const word = this.anyWord;
    const definition = word && this.values.definitions.get(word.text);
    if (!definition) return;
    try {
      const value = this.leastToSend(word, definition.value);
      this.send = value && { value, span: word };
    } catch (error) {
      if (!(error instanceof LineError)) throw error;
      this.diagnostics.add(error.diagnostic);
    }
  }

  private setShare(name: Name): void {
    rejectDuplicate(name, this.share?.span, 'The rule for sharing');
    const word = name.text.toLowerCase();
    const value = SHARE_RULE_NAMES.find((rule) => rule === word);
    if (value) {
      this.share = { value, span: name };
      return;
    }
    const meant = nearMiss(word, SHARE_RULE_NAMES);
    // A fix replaces the rest of the line, so there is none if that would drop a number.
    const rules = /\d/.test(word) ? [] : SHARE_RULE_NAMES;
    throw new LineError(
      name,
      'bad-share',
      `${quoted(name.text)} is not a rule for sharing. Write share equal or share proportional.`,
      (meant ? [meant] : rules).map((rule) => replaceWith(name, rule)),
    );
  }

  private setAlgorithm(name: Name): void {
    rejectDuplicate(name, this.algorithm?.span, 'The algorithm');
    const value = name.text.toLowerCase();
    if (isAlgorithm(value)) {
      this.algorithm = { value, span: name };
      return;
    }
    const meant = nearMiss(value, ALGORITHM_NAMES);
    const advice = didYouMean(meant) || ` Choose from ${ALGORITHM_NAMES.join(', ')}.`;
    throw new LineError(
      name,
      'unknown-algorithm',
      `${quoted(name.text)} is not an algorithm.${advice}`,
      meant ? [replaceWith(name, meant)] : [],
    );
  }

  private openBlock(expression: Expression | undefined, span: Span): void {
    const block = { count: 0, span, paths: [] };
    this.script.push(block);
    if (this.openBlocks.push(block) > 1)
      throw new LineError(span, 'bad-repeat', 'Repeat blocks do not nest. Close the first with }.');
    const count = expression && this.values.evaluate(expression);
    if (!expression || !count) return;
    if (count === INF || count.b !== 0n || count.den !== 1n || count.a < 0n) {
      throw new LineError(expression, 'bad-repeat', 'A repeat count is a whole number, such as 10.');
    }
    if (count.a > LIMITS.repeat)
      throw new LineError(expression, 'limit', pastLimit('This repeat count is too large', LIMITS.repeat).message);
    block.count = Number(count.a);
  }
}

function rejectDuplicate(span: Span, earlier: Span | undefined, what: string): void {
  if (earlier)
    throw new LineError(
      span,
      'duplicate',
      `${what} is already given on line ${earlier.line + 1}. Keep one of the two.`,
    );
}
