// The named values of a graph's edges, of its nodes, and of the graph itself.
import { isIdHeading } from '../cells/headings';
import { isAmount } from '../cells/numbers';
import type { UnusedNumber } from '../reading/unused';

export type Attributes = ReadonlyMap<string, string>;

/** An edge, a node or a graph. */
export interface AttributeOwner {
  readonly line: number;
  readonly attributes: Attributes;
}

const NESTED_NUMBER = /(?<![\p{L}\d._])-?\d+(\.\d+)?/u;
/** The attributes in which libraries keep names and geometry. */
const DESCRIPTIVE = /^(label|name|pos|position|coord(inate)?s|geometry|bends|colou?r|viz|[xyz])$/i;

/** Sets an attribute. A further value under the same name is kept apart, as `name 2`, so that it is reported if unused. */
export function addAttribute<Value>(attributes: Map<string, Value>, name: string, value: Value): void {
  const free = attributes.has(name) ? [2, attributes.size + 1].map((count) => `${name} ${count}`) : [name];
  attributes.set(free.find((other) => !attributes.has(other)) ?? free[1], value);
}

/** The first number in a list or a dictionary that is kept as text, such as `[1, 2]`. */
export function nestedNumber(value: string): string | undefined {
  return value[0] === '[' || value[0] === '(' || value[0] === '{' ? NESTED_NUMBER.exec(value)?.[0] : undefined;
}

function anyNumber(value: string): string | undefined {
  return isAmount(value) ? value : nestedNumber(value);
}

/** The first number of each attribute that `isUnused` accepts. Ids, names and geometry are never reported. */
export function unusedAttributes(
  owners: readonly AttributeOwner[],
  isUnused: (name: string) => boolean = () => true,
  numberIn = anyNumber,
): UnusedNumber[] {
  const unused: UnusedNumber[] = [];
  const settled = new Set<string>();
  for (const { line, attributes } of owners) {
    for (const [name, value] of attributes) {
      const text = settled.has(name) ? undefined : numberIn(value.trim());
      if (text === undefined) continue;
      settled.add(name);
      if (isUnused(name) && !isIdHeading(name) && !DESCRIPTIVE.test(name))
        unused.push({ line, text, part: { kind: 'attribute', name } });
    }
  }
  return unused;
}
