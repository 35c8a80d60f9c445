import { proseText } from '../network/amount-text';
import { edit, replaceWith, type Fix } from '../network/diagnostic';
import { compare, INF, isZero, magnitude, sign, type Amount, type Exact } from '../network/exact';
import { brief } from '../text/wording';
import { expressionText } from './parse-expression';
import { LineError } from './scanner';
import { between, type EdgeAmounts, type EdgeStatement, type Expression } from './syntax';
import type { Values } from './values';

export interface EdgeValues {
  readonly capacity: Amount;
  readonly lower?: Exact;
  readonly start?: Exact;
}

/** The quick fix for `1/3` written to mean a third, which is read as a flow of 1 and a capacity of 3. */
export function fractionFix({ start, lower, capacity }: EdgeAmounts): Fix[] {
  if (!start || lower) return [];
  const fraction = `(${expressionText(start)}/${expressionText(capacity)})`;
  return [replaceWith(between(start, capacity), fraction, `Write the fraction ${brief(fraction)}`)];
}

function negativeCapacity(edge: EdgeStatement, expression: Expression, value: Amount, code: string): LineError {
  const problem = `The capacity ${proseText(value)} is negative, and an edge cannot carry less than nothing.`;
  if (expression.kind !== 'negate')
    return new LineError(expression, 'negative-capacity', `${problem} Make it 0 or more.`);
  const [tail, head, amount] = [edge.tail, edge.head, expression.operand].map(({ start, end }) =>
    code.slice(start, end),
  );
  const dropSign = replaceWith(expression, amount, 'Remove the minus sign');
  if (edge.isUndirected)
    return new LineError(expression, 'negative-capacity', `${problem} Write ${brief(amount)}.`, [dropSign]);
  const reversed = `${brief(head)} -> ${brief(tail)} ${brief(amount)}`;
  const reverse = {
    title: `Reverse the edge: ${reversed}`,
    edits: [edit(edge.tail, head), edit(edge.head, tail), ...dropSign.edits],
  };
  return new LineError(
    expression,
    'negative-capacity',
    `${problem} If the flow goes the other way, reverse the edge: ${reversed}.`,
    [reverse, dropSign],
  );
}

function checkLower(
  edge: EdgeStatement,
  amounts: EdgeAmounts,
  span: Expression,
  { lower, capacity }: EdgeValues,
): void {
  if (!lower || isZero(lower)) return;
  const range = between(span, amounts.capacity);
  if (sign(lower) < 0)
    throw new LineError(
      span,
      'bad-lower-bound',
      'A lower bound cannot be negative. For flow either way, write A -- B.',
    );
  if (edge.isUndirected)
    throw new LineError(
      range,
      'bad-lower-bound',
      'An undirected edge cannot have a lower bound, which needs a direction. Write A -> B.',
    );
  if (compare(lower, capacity) <= 0) return;
  const swapped = `${expressionText(amounts.capacity)}..${expressionText(span)}`;
  const message = `The lower bound ${proseText(lower)} is above the capacity ${proseText(capacity)}. Write the smaller number first.`;
  throw new LineError(range, 'bad-lower-bound', message, [replaceWith(range, swapped)]);
}

function checkStart(
  edge: EdgeStatement,
  amounts: EdgeAmounts,
  span: Expression,
  { start, lower, capacity }: EdgeValues,
): void {
  if (!start) return;
  const flow = proseText(start);
  const reject = (message: string, fixes?: Fix[]): never => {
    throw new LineError(between(span, amounts.capacity), 'bad-starting-flow', message, fixes);
  };
  if (sign(start) < 0 && !edge.isUndirected)
    reject(`The starting flow ${flow} is negative, which only an undirected edge allows. Make it 0 or more.`);
  if (lower && !isZero(lower) && compare(start, lower) < 0)
    reject(`The starting flow ${flow} is below the lower bound ${proseText(lower)}. Raise it.`);
  if (capacity !== INF && compare(magnitude(start), capacity) > 0) {
    reject(
      `The starting flow ${flow} is above the capacity ${proseText(capacity)}. An amount like 3/5 means flow/capacity; a fraction goes in parentheses.`,
      fractionFix(amounts),
    );
  }
}

/** An edge's amounts, checked against each other. Undefined when a name in them has no value. */
export function edgeValues(
  edge: EdgeStatement,
  amounts: EdgeAmounts,
  values: Values,
  code: string,
): EdgeValues | undefined {
  const start = amounts.start && values.finite(amounts.start);
  const lower = amounts.lower && values.finite(amounts.lower);
  const capacity = values.evaluate(amounts.capacity);
  if (!capacity || (amounts.start && !start) || (amounts.lower && !lower)) return undefined;
  if (sign(capacity) < 0) throw negativeCapacity(edge, amounts.capacity, capacity, code);
  const result = { capacity, lower, start };
  if (amounts.lower) checkLower(edge, amounts, amounts.lower, result);
  if (amounts.start) checkStart(edge, amounts, amounts.start, result);
  return result;
}
