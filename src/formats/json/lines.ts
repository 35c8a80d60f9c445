import { jsonText } from '../../text/escape';

/** A list whose items are made as they are written, so that it is never held whole. */
export class Stream<Item> {
  constructor(
    readonly length: number,
    readonly item: (index: number) => Item,
    readonly itemsPerLine = 1,
  ) {}
}

/** An object like `T`, in which any list can be a Stream. The items of a list hold no Streams. */
export type Streamed<T> = { readonly [Key in keyof T]: StreamedField<T[Key]> };
type StreamedField<T> = T extends readonly (infer Item)[] ? T | Stream<Item> : Streamed<T>;

export function streamOf<T, Item>(
  items: ArrayLike<T>,
  convert: (item: T) => Item,
  itemsPerLine?: number,
): Stream<Item> {
  return new Stream(items.length, (index) => convert(items[index]), itemsPerLine);
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function hasStream(value: unknown): value is object {
  return isObject(value) && Object.values(value).some((part) => part instanceof Stream || hasStream(part));
}

function* streamLines(
  { length, item, itemsPerLine }: Stream<unknown>,
  before: string,
  indent: string,
  after: string,
): Generator<string, void, void> {
  const line = (first: number): string => {
    let text = jsonText(item(first));
    for (let i = first + 1; i < Math.min(length, first + itemsPerLine); i++) text += `,${jsonText(item(i))}`;
    return text;
  };
  if (length < itemsPerLine) return yield `${before}[${length > 0 ? line(0) : ''}]${after}`;
  yield `${before}[`;
  for (let i = 0; i < length; i += itemsPerLine) yield `${indent}  ${line(i)}${i + itemsPerLine < length ? ',' : ''}`;
  yield `${indent}]${after}`;
}

/** The lines of a JSON object whose fields, at any depth of objects, may be Streams. */
export function* objectLines(fields: object, before = '', indent = '', after = ''): Generator<string> {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
  yield `${before}{`;
  for (const [index, [key, value]] of entries.entries()) {
    const label = `${indent}  "${key}": `;
    const comma = index < entries.length - 1 ? ',' : '';
    if (value instanceof Stream) yield* streamLines(value, label, `${indent}  `, comma);
    else if (hasStream(value)) yield* objectLines(value, label, `${indent}  `, comma);
    else yield label + jsonText(value) + comma;
  }
  yield `${indent}}${after}`;
}

function expanded(value: unknown): unknown {
  if (value instanceof Stream) return Array.from({ length: value.length }, (_, index) => expanded(value.item(index)));
  if (!isObject(value)) return value;
  const entries = Object.entries(value).filter(([, part]) => part !== undefined);
  return Object.fromEntries(entries.map(([key, part]) => [key, expanded(part)]));
}

/** Replaces each Stream with an array and drops undefined fields, as writing the value and parsing the text would. */
export function materialised<T>(value: NoInfer<Streamed<T>>): T {
  return expanded(value) as T;
}
