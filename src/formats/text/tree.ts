// JSON and GML are both trees of named values. Numbers stay text, so that no digit is lost.

export type Tree = string | Tree[] | Branch;

export interface Branch {
  readonly line: number;
  readonly fields: Map<string, Tree>;
}

export function isBranch(tree: Tree | undefined): tree is Branch {
  return typeof tree === 'object' && !Array.isArray(tree);
}

/** A branch's plain values, with those of the inner branches that `nested` names. */
export function plainFields({ fields }: Branch, nested: readonly string[]): Map<string, string> {
  const plain = new Map<string, string>();
  for (const source of [
    ...nested
      .map((name) => fields.get(name))
      .filter(isBranch)
      .map((inner) => inner.fields),
    fields,
  ]) {
    for (const [name, value] of source) if (typeof value === 'string') plain.set(name, value);
  }
  return plain;
}
