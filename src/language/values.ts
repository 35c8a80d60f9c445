import { errorAt, replaceWith, type Diagnostic } from '../network/diagnostic';
import * as exact from '../network/exact';
import { INF, type Amount, type Exact } from '../network/exact';
import { intendedAmount } from '../network/mistyped-amounts';
import { didYouMean, nearMiss } from '../text/spelling';
import { quoted } from '../text/wording';
import { ExpressionParser, withErrorSpan } from './parse-expression';
import { LineError, Scanner } from './scanner';
import { between, type Expression, type Name } from './syntax';

const OPERATIONS = { '+': exact.add, '-': exact.subtract, '*': exact.multiply, '/': exact.divide };

export interface Definition {
  readonly name: Name;
  /** Undefined when the definition has an error. */
  readonly value?: Amount;
}

/** The names that `let` has defined so far, and the one irrational root that the file may use. */
export class Values {
  readonly definitions = new Map<string, Definition>();
  private readonly unknown: { readonly name: Name; readonly keywords: readonly string[] }[] = [];
  private root = 0n;

  define(name: Name, expression: Expression | undefined): void {
    const earlier = this.definitions.get(name.text);
    if (earlier) {
      const message = `${quoted(name.text)} is already defined on line ${earlier.name.line + 1}. Choose another name.`;
      throw new LineError(name, 'duplicate', message);
    }
    let value: Amount | undefined;
    try {
      value = expression && this.evaluate(expression);
    } finally {
      this.definitions.set(name.text, { name, value });
    }
  }

  /**
   * Returns undefined if the expression uses a name that has no value. That error is reported once, elsewhere.
   * `keywords` could stand in the expression's place, so they are suggested for a misspelt name.
   */
  evaluate(expression: Expression, keywords: readonly string[] = []): Amount | undefined {
    switch (expression.kind) {
      case 'literal':
        return expression.value;
      case 'name':
        if (!this.definitions.has(expression.text)) this.unknown.push({ name: expression, keywords });
        return this.definitions.get(expression.text)?.value;
      case 'group':
        return this.evaluate(expression.operand);
      case 'negate': {
        const operand = this.finite(expression.operand);
        return operand && exact.negate(operand);
      }
      case 'sqrt': {
        const operand = this.finite(expression.operand);
        const value = operand && withErrorSpan(expression, () => exact.sqrt(operand));
        this.root = withErrorSpan(expression, () => exact.commonRoot(this.root, value?.root ?? 0n));
        return value;
      }
      case 'chain':
        return expression.rest.reduce((left, [operator, part]) => {
          const right = this.finite(part);
          return (
            left &&
            right &&
            withErrorSpan(between(expression.first, part), () => withinLimit(OPERATIONS[operator](left, right)))
          );
        }, this.finite(expression.first));
    }
  }

  finite(expression: Expression): Exact | undefined {
    const value = this.evaluate(expression);
    if (value !== INF) return value;
    throw new LineError(expression, 'infinite-value', 'inf can only stand alone, as a capacity. Write a number here.');
  }

  get unknownCount(): number {
    return this.unknown.length;
  }

  /** Call this at the end of the file, when it is known which names are defined on a later line. */
  unknownNameErrors(): Diagnostic[] {
    const candidates = [...this.definitions.keys()].slice(-1000);
    return this.unknown.map(({ name, keywords }) => {
      const later = this.definitions.get(name.text);
      if (later) {
        return errorAt(
          name,
          'undefined-value',
          `${quoted(name.text)} is used before its definition on line ${later.name.line + 1}. Define it first.`,
        );
      }
      const meant = nearMiss(name.text, [...candidates, ...keywords]) ?? intendedAmount(name.text);
      const advice = didYouMean(meant) || ' Write a number such as 12 or 2.5, or define the name with let.';
      return errorAt(
        name,
        'not-a-number',
        `${quoted(name.text)} is not a number or a defined name.${advice}`,
        meant ? [replaceWith(name, meant)] : [],
      );
    });
  }
}

function withinLimit(value: Exact): Exact {
  if (exact.hasTooManyDigits(value)) throw exact.tooManyDigits();
  return value;
}

/** The value of a whole text such as `1/3` or `(sqrt(5) - 1) / 2`, if it is an expression. */
export function evaluateText(text: string): Amount | undefined {
  const scanner = new Scanner(text, 0);
  try {
    const value = new Values().evaluate(new ExpressionParser(scanner).sum());
    return scanner.isAtEnd ? value : undefined;
  } catch (error) {
    if (error instanceof LineError) return undefined;
    throw error;
  }
}
