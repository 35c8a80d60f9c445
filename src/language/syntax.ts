import type { Diagnostic, Span } from '../network/diagnostic';
import type { Amount } from '../network/exact';
import type { Terminal } from '../network/terminals';

export const KEYWORDS = {
  source: 'source A, B: where the flow starts.',
  sink: 'sink C, D: where the flow ends.',
  node: 'node B 7 at 2, 1: a limit on what passes through B (a supply on a source, a demand on a sink), a position, or both. It can also have a cost, as in node B cost 3.',
  send: 'send 40: find the cheapest flow of exactly that value, instead of the maximum. With send 10..40 or send any, the amount is chosen too: the cheapest, and on a tie the smallest.',
  share:
    'share equal or share proportional: divide the flow fairly among the sinks, by amount or by the fraction of each demand.',
  let: 'let M = 1000: a named value.',
  expect:
    'expect 2000: the maximum flow you expect, or with expect cost 150 the least cost. Another result is reported.',
  algorithm: 'algorithm edmonds-karp: the method that this file is solved with.',
  path: 'path A B D: augment along this path before the algorithm starts.',
  repeat: 'repeat 10 { … }: take the path lines inside that many times.',
} as const;

export type Keyword = keyof typeof KEYWORDS;

export function isKeyword(word: string): word is Keyword {
  return Object.hasOwn(KEYWORDS, word);
}

export interface Name extends Span {
  /** The name without its quotes, and with its escapes resolved. */
  readonly text: string;
}

export type Operator = '+' | '-' | '*' | '/';

export type Expression = Span &
  (
    | { readonly kind: 'literal'; readonly text: string; readonly value: Amount }
    | { readonly kind: 'name'; readonly text: string }
    | { readonly kind: 'negate' | 'sqrt' | 'group'; readonly operand: Expression }
    /** Operators of equal precedence, applied left to right. A list keeps a long sum from becoming a deep tree. */
    | {
        readonly kind: 'chain';
        readonly first: Expression;
        readonly rest: readonly (readonly [Operator, Expression])[];
      }
  );

/** `start/lower..capacity`, of which only the capacity is required. */
export interface EdgeAmounts {
  readonly start?: Expression;
  readonly lower?: Expression;
  readonly capacity: Expression;
}

export interface EdgeStatement {
  readonly kind: 'edge';
  readonly tail: Name;
  readonly head: Name;
  readonly isUndirected: boolean;
  amounts?: EdgeAmounts;
  cost?: Expression;
}

export interface NodeStatement {
  readonly kind: 'node';
  readonly name: Name;
  capacity?: Expression;
  cost?: Expression;
  position?: readonly [Expression, Expression];
}

export interface ExpectStatement {
  readonly kind: 'expect';
  /**
   * The expected flow. `expect cost -2` sets both fields, because it is a subtraction if the file defines a value named
   * `cost`.
   */
  value?: Expression;
  cost?: Expression;
}

/** `send value`, or `send value..most`. */
export interface SendStatement {
  readonly kind: 'send';
  value?: Expression;
  most?: Expression;
}

/** The word in `send any`. It is a keyword unless the file defines a value of that name. */
export function anyWord(statement: Statement): Name | undefined {
  if (statement.kind !== 'send' || statement.most) return undefined;
  const { value } = statement;
  return value?.kind === 'name' && value.text.toLowerCase() === 'any' ? value : undefined;
}

/** A line with an error keeps the parts that were read before it. */
export type Statement =
  | EdgeStatement
  | NodeStatement
  | { readonly kind: Terminal | 'path' | 'unknown'; readonly names: Name[] }
  | { readonly kind: 'let'; readonly name: Name; value?: Expression }
  | ExpectStatement
  | SendStatement
  | { readonly kind: 'repeat'; value?: Expression }
  | { readonly kind: 'algorithm' | 'share'; readonly name: Name }
  | { readonly kind: 'blank' | 'close' };

export interface ParsedLine {
  readonly statement: Statement;
  /** The statement, without the space and comment around it. */
  readonly span: Span;
  /** The line up to its comment, with look-alike characters outside quotes in their ASCII forms. Columns are unchanged. */
  readonly code: string;
  readonly comment: string;
  readonly error?: Diagnostic;
}

export function nodeNames(statement: Statement): readonly Name[] {
  if (statement.kind === 'edge') return [statement.tail, statement.head];
  if (statement.kind === 'node') return [statement.name];
  return 'names' in statement && statement.kind !== 'unknown' ? statement.names : [];
}

function expressions(statement: Statement): Expression[] {
  let parts: (Expression | undefined)[] = [];
  if (statement.kind === 'edge')
    parts = [statement.amounts?.start, statement.amounts?.lower, statement.amounts?.capacity, statement.cost];
  else if (statement.kind === 'node') parts = [statement.capacity, statement.cost, ...(statement.position ?? [])];
  else if (statement.kind === 'expect') parts = [statement.value ?? statement.cost];
  else if (statement.kind === 'send') parts = [statement.value, statement.most];
  else if ('value' in statement) parts = [statement.value];
  return parts.filter((part) => part !== undefined);
}

function namesIn(expression: Expression): Name[] {
  if (expression.kind === 'name') return [expression];
  if (expression.kind === 'literal') return [];
  if (expression.kind !== 'chain') return namesIn(expression.operand);
  return [expression.first, ...expression.rest.map(([, operand]) => operand)].flatMap(namesIn);
}

export function valueNames(statement: Statement): Name[] {
  const used = expressions(statement).flatMap(namesIn);
  return statement.kind === 'let' ? [statement.name, ...used] : used;
}

export function between(first: Span, last: Span): Span {
  return { line: first.line, start: first.start, end: last.end };
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n|\r|\n/);
}
