import { isInfinityWord } from '../network/amount-text';
import { replaceWith } from '../network/diagnostic';
import { canonicalName } from '../network/names';
import { brief } from '../text/wording';
import {
  edgeChain,
  noStatement,
  rejectMalformedAmount,
  rejectMalformedRange,
  unexpected,
  needsQuotes,
  wrongArrow,
} from './mistakes';
import { ExpressionParser, IDENTIFIER } from './parse-expression';
import { ARROW, LineError, Scanner } from './scanner';
import {
  between,
  isKeyword,
  KEYWORDS,
  type EdgeAmounts,
  type EdgeStatement,
  type ExpectStatement,
  type Expression,
  type Keyword,
  type Name,
  type NodeStatement,
  type ParsedLine,
  type SendStatement,
  type Statement,
} from './syntax';

const WRONG_ARROW = /<[-=]+>|↔|<-+|←|=+>|-{2,}>?|- +>|[–—ー]>|[⇒⟶>]/y;
/** `to` and a lone dash count as a wrong arrow only if the line does not begin with a keyword. */
const WORD_OR_DASH_ARROW = /(?:to|[-–—])(?= )/iy;
const SEPARATOR = /[:=]/y;
const AT = /at(?![\p{L}\p{N}_])/iuy;
const COST = /cost(?![\p{L}\p{M}\p{N}_])/iuy;
/** Where a node's capacity could stand, `cost` is the name of a value unless an amount follows it. */
const LEADING_COST = /cost(?: +|[:=] *)(?! |$|at(?![\p{L}\p{N}_])|cost +(?!at )[^ ])/iuy;
/** After `expect`, `cost` is the name of a value if an operator follows it, and otherwise the keyword. */
const EXPECTED_COST = /cost(?: +|[:=] *)(?=[\p{L}\p{N}_(.∞]|-[^ ])/iuy;

class LineParser {
  statement: Statement = { kind: 'blank' };

  constructor(private readonly scanner: Scanner) {}

  parse(): void {
    const { scanner } = this;
    if (scanner.isAtEnd) return;
    if (scanner.take(/\}/y)) this.statement = { kind: 'close' };
    else this.parseStatement();
    if (!scanner.isAtEnd) throw unexpected(scanner);
  }

  private parseStatement(): void {
    const { scanner } = this;
    this.statement = { kind: 'unknown', names: [] };
    const first = scanner.takeName();
    if (!first) throw this.unknown([]);
    const word = scanner.code.slice(first.start, first.end).toLowerCase();
    const arrow = scanner.take(ARROW) ?? scanner.take(WRONG_ARROW);
    if (arrow) return this.parseEdge(first, arrow);
    const hasArrow = word !== 'path' && /^[^"=(]*(->|→)/.test(scanner.rest.text);
    if (isKeyword(word) && !hasArrow) return this.parseKeyword(word, first);
    const wordOrDash = scanner.take(WORD_OR_DASH_ARROW);
    if (wordOrDash) return this.parseEdge(first, wordOrDash);
    throw this.unknown([first]);
  }

  private unknown(names: Name[]): LineError {
    this.statement = { kind: 'unknown', names };
    return noStatement(this.scanner, names);
  }

  private parseEdge(tail: Name, arrow: Name): void {
    const { scanner } = this;
    this.statement = { kind: 'unknown', names: [tail] };
    const head = scanner.takeName();
    if (!head) {
      const message = 'The edge needs a node after its arrow, as in A -> B 5. Put a name with punctuation in quotes.';
      throw new LineError(scanner.isAtEnd ? arrow : scanner.rest, 'missing-node', message);
    }
    const edge: EdgeStatement = { kind: 'edge', tail, head, isUndirected: arrow.text === '--' };
    this.statement = edge;
    if (!/^(->|→|--)$/.test(arrow.text)) throw wrongArrow(scanner, edge, arrow);
    if (scanner.peek(ARROW)) throw edgeChain(scanner, tail);
    scanner.take(SEPARATOR);
    if (scanner.isAtEnd) {
      const example = `${brief(scanner.source(between(tail, head)), 80)} 10`;
      throw new LineError(head, 'missing-capacity', `This edge has no capacity. Write one after it, as in ${example}.`);
    }
    const words = scanner.isAtDigit ? undefined : scanner.peek(/\p{L}[\p{L}\p{M} ]* (?=\d[\d._]* *$)/uy);
    if (words && /^cost +$/i.test(words.text))
      throw new LineError(
        head,
        'missing-capacity',
        'This edge has a cost but no capacity. Write one first, or inf for no limit.',
        [replaceWith({ ...words, end: words.start }, 'inf ', 'Give it no limit')],
      );
    if (words && !isInfinityWord(words.text.trim()) && !/^[^ ]+ +cost +$/i.test(words.text))
      throw needsQuotes(scanner, between(head, { ...words, end: words.start + words.text.trimEnd().length }));
    edge.amounts = this.parseAmounts();
    edge.cost = this.parseCost();
    if (scanner.peek(ARROW)) throw edgeChain(scanner, tail);
  }

  private parseAmounts(): EdgeAmounts {
    const { scanner } = this;
    const parser = new ExpressionParser(scanner);
    const begin = scanner.rest;
    let [start, lower]: [Expression?, Expression?] = [];
    let capacity = parser.atom();
    if (scanner.take(/\//y)) {
      start = capacity;
      capacity = parser.atom();
    }
    if (scanner.take(/\.\./y)) {
      lower = capacity;
      capacity = parser.atom();
    }
    rejectMalformedAmount(scanner, begin);
    return { start, lower, capacity };
  }

  private parseCost(): Expression | undefined {
    const { scanner } = this;
    const word = scanner.isAtEnd ? undefined : scanner.take(COST);
    if (!word) return undefined;
    scanner.take(SEPARATOR);
    if (scanner.isAtEnd) throw new LineError(word, 'bad-cost', 'Write what one unit costs after this, as in cost 2.');
    const amount = scanner.rest;
    const cost = new ExpressionParser(scanner).atom();
    if (!/ at /i.test(amount.text)) rejectMalformedAmount(scanner, amount);
    return cost;
  }

  private parseExpect(): void {
    const { scanner } = this;
    const statement: ExpectStatement = { kind: 'expect' };
    const { position } = scanner;
    const word = scanner.peek(EXPECTED_COST);
    this.statement = statement;
    if (!word || /^cost +-/.test(scanner.rest.text)) statement.value = new ExpressionParser(scanner).sum();
    if (!word) return;
    scanner.moveTo(position + word.text.length);
    statement.cost = new ExpressionParser(scanner).sum();
  }

  private parseSend(): void {
    const { scanner } = this;
    rejectMalformedRange(scanner.rest);
    const statement: SendStatement = { kind: 'send', value: new ExpressionParser(scanner).sum() };
    this.statement = statement;
    if (scanner.take(/\.\./y)) statement.most = new ExpressionParser(scanner).sum();
  }

  private parseKeyword(keyword: Keyword, token: Name): void {
    const { scanner } = this;
    if (keyword !== 'let') scanner.take(SEPARATOR);
    if (keyword === 'repeat' || keyword === 'expect' || keyword === 'send') this.statement = { kind: keyword };
    if (keyword === 'source' || keyword === 'sink') this.statement = { kind: keyword, names: [] };
    if (scanner.isAtEnd)
      throw new LineError(token, 'incomplete-statement', `This line is incomplete. Write it like ${KEYWORDS[keyword]}`);
    switch (keyword) {
      case 'source':
      case 'sink':
      case 'path':
        return this.parseNames(keyword, token);
      case 'node':
        return this.parseNode();
      case 'let':
        return this.parseLet();
      case 'algorithm':
      case 'share':
        this.statement = { kind: keyword, name: scanner.rest };
        return scanner.moveTo(scanner.end);
      case 'expect':
        return this.parseExpect();
      case 'send':
        return this.parseSend();
      case 'repeat':
        this.statement = { kind: keyword, value: new ExpressionParser(scanner).atom() };
        if (scanner.take(/\{/y)) return;
        throw new LineError(
          token,
          'incomplete-statement',
          'A repeat block opens with {, as in repeat 10 {.',
          scanner.isAtEnd ? [replaceWith(scanner.rest, ' {', 'Add {')] : [],
        );
    }
  }

  private requireName(): Name {
    const { scanner } = this;
    const name = scanner.takeName();
    if (name) return name;
    const span = scanner.isAtEnd ? scanner.token(scanner.end - 1, scanner.end) : scanner.rest;
    throw new LineError(span, 'missing-node', 'A node’s name is missing here. Put a name with punctuation in quotes.');
  }

  private parseNames(kind: 'source' | 'sink' | 'path', keyword: Name): void {
    const { scanner } = this;
    const names: Name[] = [];
    this.statement = { kind, names };
    do names.push(this.requireName());
    while (scanner.take(kind === 'path' ? /,|->|→/y : /,/y) ?? (kind === 'path' && !scanner.isAtEnd));
    if (kind === 'path' && names.length < 2) {
      throw new LineError(
        keyword,
        'incomplete-statement',
        'A path runs from a source to a sink, so it needs at least two nodes.',
      );
    }
    if (scanner.isAtEnd || !/^[^",:;(){}=<>]+$/.test(scanner.rest.text)) return;
    const words = between(names.pop() as Name, scanner.rest);
    const commas = replaceWith(words, scanner.source(words).split(/ +/).join(', '), 'Separate the names with commas');
    throw needsQuotes(scanner, words, ' Separate several nodes with commas.', [commas]);
  }

  private parseNode(): void {
    const { scanner } = this;
    const node: NodeStatement = { kind: 'node', name: this.requireName() };
    this.statement = node;
    scanner.take(SEPARATOR);
    if (scanner.isAtEnd)
      throw new LineError(node.name, 'incomplete-statement', `This line is incomplete. Write it like ${KEYWORDS.node}`);
    if (!scanner.peek(AT) && !scanner.peek(LEADING_COST)) {
      const amount = scanner.rest;
      node.capacity = new ExpressionParser(scanner).atom();
      if (!/ (at|cost) /i.test(amount.text)) rejectMalformedAmount(scanner, amount);
    }
    node.cost = this.parseCost();
    const word = scanner.take(AT);
    if (!word) return;
    const parser = new ExpressionParser(scanner, true);
    const x = parser.atom();
    if (!scanner.take(/,/y))
      throw new LineError(
        between(word, x),
        'incomplete-statement',
        'A position is two numbers and a comma, as in at 2, 1.',
      );
    node.position = [x, parser.atom()];
    node.cost ??= this.parseCost();
  }

  private parseLet(): void {
    const { scanner } = this;
    const token = scanner.take(IDENTIFIER);
    if (!token || !isValueName(token.text)) {
      const message =
        'A value’s name starts with a letter, contains only letters, digits and _, and is not inf, sqrt or at.';
      throw new LineError(token ?? scanner.peek(/[^ =]+/y) ?? scanner.rest, 'bad-value-name', message);
    }
    const name = { ...token, text: canonicalName(token.text) };
    this.statement = { kind: 'let', name };
    if (!scanner.take(/=/y)) {
      const fixes = scanner.peek(/[\d(]/y) ? [replaceWith({ ...name, start: name.end }, ' =', 'Add =')] : [];
      throw new LineError(
        name,
        'incomplete-statement',
        'Write = and the value after the name, as in let M = 1000.',
        fixes,
      );
    }
    this.statement.value = new ExpressionParser(scanner).sum();
  }
}

export function isValueName(text: string): boolean {
  IDENTIFIER.lastIndex = 0;
  return IDENTIFIER.exec(text)?.[0] === text && !isInfinityWord(text) && !/^(sqrt|at)$/i.test(text);
}

/** Parses one line. A mistake is returned in `error`, and never thrown. */
export function parseLine(text: string, line: number): ParsedLine {
  const scanner = new Scanner(text, line);
  const { start, end } = scanner.rest;
  const parser = new LineParser(scanner);
  let error: LineError | undefined;
  try {
    parser.parse();
  } catch (thrown) {
    if (!(thrown instanceof LineError)) throw thrown;
    error = thrown;
  }
  const { code } = scanner;
  return {
    statement: parser.statement,
    span: { line, start, end },
    code,
    comment: text.slice(code.length),
    error: error?.diagnostic,
  };
}
