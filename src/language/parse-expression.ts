import { isInfinityWord, parseDecimal } from '../network/amount-text';
import { replaceWith, type Span } from '../network/diagnostic';
import { INF } from '../network/exact';
import { LIMITS, pastLimit } from '../network/limits';
import { DIGIT_LETTERS, intendedAmount, withDigitsForLetters } from '../network/mistyped-amounts';
import { canonicalName } from '../network/names';
import { Refusal } from '../network/refusal';
import { brief, quoted } from '../text/wording';
import { LineError, type Scanner } from './scanner';
import { between, type Expression, type Name, type Operator } from './syntax';

export const IDENTIFIER = /[\p{L}_][\p{L}\p{M}\p{N}_]*/uy;
const NUMBER = /(?:\d[\d_]*(?:\.(?!\.)[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?\d+)?/y;
/** A number together with any characters attached to it, such as a unit or a second decimal point. */
const NUMBER_LIKE = /\.?\d(?:[eE][+-]\d|[\p{L}\p{N}_'’%$€£]|\.(?!\.))*/uy;
/** Letters that look like digits are included, so that `1,00O` is not taken for `1,00` and a suffix. */
const WITH_COMMAS = new RegExp(String.raw`\d[\d.]*,\d[\d,${DIGIT_LETTERS}]*(?:\.\d+)?`, 'y');

/** Runs `compute`, and turns any Refusal that it throws into an error at `span`. */
export function withErrorSpan<T>(span: Span, compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    throw error instanceof Refusal ? new LineError(span, error.code, error.message) : error;
  }
}

function ambiguousNumber(token: Name): LineError {
  const readings: string[] = [];
  if (/^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(token.text)) readings.push(token.text.replaceAll(',', ''));
  if (/^(\d+|\d{1,3}(\.\d{3})+),\d+$/.test(token.text)) readings.push(token.text.replaceAll('.', '').replace(',', '.'));
  const advice = readings.length > 0 ? readings.map((text) => brief(text)).join(' or ') : 'the digits without commas';
  const message = `${quoted(token.text)} is ambiguous: a comma marks thousands in some countries and decimals in others. Write ${advice}.`;
  return new LineError(
    token,
    'ambiguous-number',
    message,
    readings.map((text) => replaceWith(token, text)),
  );
}

/** The number without its thousands separators or its currency sign, or with digits for the letters that resemble them. */
function repairedNumber(text: string): string | undefined {
  if (/^[1-9]\d{0,2}(\.\d{3})+$/.test(text)) return text.replaceAll('.', '');
  if (/^[1-9]\d{0,2}(['’]\d{3})+(\.\d+)?$/.test(text)) return text.replace(/['’]/g, '');
  return /^(\d+(?:\.\d+)?)[$€£]$/.exec(text)?.[1] ?? intendedAmount(text);
}

function adviceOnNumber(text: string): string {
  const digits = withDigitsForLetters(text);
  if (digits) return `If its last letter stands for a digit, write ${brief(digits)}. A unit belongs in a comment.`;
  return /^[\d.]+[\p{L}%]+$/u.test(text)
    ? 'Write the amount in digits only. A unit belongs in a comment.'
    : 'Write one like 12, 2.5 or 1e6, or inf for no limit.';
}

function notANumber(token: Name): LineError {
  const repair = repairedNumber(token.text);
  const advice = repair ? `Write ${brief(repair)}.` : adviceOnNumber(token.text);
  const fixes = repair ? [replaceWith(token, repair)] : [];
  return new LineError(token, 'not-a-number', `${quoted(token.text)} is not a number. ${advice}`, fixes);
}

/** A recursive-descent parser. The limit on depth prevents a stack overflow. */
export class ExpressionParser {
  private depth = 0;
  private terms = 0;

  /** With `commasSeparate`, as in a position, `2,1` is two numbers. Otherwise it is one ambiguous number. */
  constructor(
    private readonly scanner: Scanner,
    private readonly commasSeparate = false,
  ) {}

  sum(): Expression {
    return this.chain(/[+-]/y, () => this.chain(/[*/]/y, () => this.atom()));
  }

  /** Parses a number, a name or an expression in parentheses, with an optional sign. A capacity must have this form. */
  atom(): Expression {
    const { scanner } = this;
    const first = scanner.token(scanner.position, scanner.position + 1);
    if (++this.terms > LIMITS.expressionTerms)
      this.refuse(first, 'This expression is too long', LIMITS.expressionTerms, 'terms');
    if (++this.depth > LIMITS.expressionDepth)
      this.refuse(first, 'This expression is nested too deeply', LIMITS.expressionDepth, 'levels');
    const sign = scanner.take(/[+-]/y);
    const operand = sign ? this.atom() : this.unsigned();
    this.depth--;
    if (!sign) return operand;
    return sign.text === '-'
      ? { ...between(sign, operand), kind: 'negate', operand }
      : { ...operand, start: sign.start };
  }

  private refuse(span: Span, what: string, limit: number, unit: string): never {
    throw new LineError(span, 'limit', pastLimit(what, limit, unit).message);
  }

  private chain(operators: RegExp, operand: () => Expression): Expression {
    const first = operand();
    const rest: [Operator, Expression][] = [];
    for (let token = this.scanner.take(operators); token; token = this.scanner.take(operators)) {
      rest.push([token.text as Operator, operand()]);
    }
    return rest.length === 0 ? first : { ...between(first, rest[rest.length - 1][1]), kind: 'chain', first, rest };
  }

  private unsigned(): Expression {
    const { scanner } = this;
    if (scanner.isAtDigit) return this.number();
    const open = scanner.take(/\(|sqrt *\(/iy);
    if (open) return this.parenthesis(open);
    const word = scanner.take(IDENTIFIER) ?? scanner.take(/∞/y);
    if (!word) return this.number();
    if (isInfinityWord(word.text)) return { ...word, kind: 'literal', value: INF };
    return { ...word, kind: 'name', text: canonicalName(word.text) };
  }

  private parenthesis(open: Name): Expression {
    const { scanner } = this;
    const operand = this.sum();
    const close = scanner.take(/\)/y);
    if (close) return { ...between(open, close), kind: open.text === '(' ? 'group' : 'sqrt', operand };
    if (!scanner.isAtEnd) {
      const token = scanner.peek(/[^ )]+/y) ?? scanner.rest;
      throw new LineError(token, 'bad-expression', `Expected +, -, *, / or ) here, not ${quoted(token.text)}.`);
    }
    const fix = replaceWith(scanner.rest, ')', 'Close the parenthesis');
    throw new LineError(open, 'bad-expression', 'This parenthesis is never closed. Add ) at the end.', [fix]);
  }

  private number(): Expression {
    const { scanner } = this;
    const withCommas = this.commasSeparate ? undefined : scanner.peek(WITH_COMMAS);
    if (withCommas && !withCommas.text.includes('..')) throw ambiguousNumber(withCommas);
    if (scanner.isAtEnd) {
      const last = scanner.token(scanner.end - 1, scanner.end);
      throw new LineError(last, 'bad-expression', 'A number is missing after this. Write one, such as 12 or 2.5.');
    }
    const plain = scanner.peek(NUMBER);
    // A number that is far over the digit limit is refused without scanning the characters after it.
    const isHuge = plain !== undefined && plain.text.length > 4 * LIMITS.digits;
    const standsAlone = plain !== undefined && (scanner.code[plain.end] ?? ' ') === ' ';
    const token = isHuge || standsAlone ? plain : (scanner.peek(NUMBER_LIKE) ?? scanner.peek(/[^ ]+/y) ?? scanner.rest);
    const value = withErrorSpan(token, () => parseDecimal(token.text));
    if (!value) throw notANumber(token);
    scanner.moveTo(token.end);
    // The fields are copied one by one, because `...token` would double the time to parse an edge.
    return { line: token.line, start: token.start, end: token.end, text: token.text, kind: 'literal', value };
  }
}

export function expressionText(expression: Expression): string {
  switch (expression.kind) {
    case 'literal':
    case 'name':
      return expression.text;
    case 'negate':
      // Two minus signs together would read as an undirected edge.
      return `-${expression.operand.kind === 'negate' ? ' ' : ''}${expressionText(expression.operand)}`;
    case 'group':
      return `(${expressionText(expression.operand)})`;
    case 'sqrt':
      return `sqrt(${expressionText(expression.operand)})`;
    case 'chain': {
      const { first, rest } = expression;
      const isFraction =
        rest.length === 1 && rest[0][0] === '/' && first.kind === 'literal' && rest[0][1].kind === 'literal';
      const gap = isFraction ? '' : ' ';
      return (
        expressionText(first) + rest.map(([operator, part]) => gap + operator + gap + expressionText(part)).join('')
      );
    }
  }
}
