import { jsonText } from '../../text/escape';

/** A list whose items are made as they are written, so that it is never held whole. */
export class Stream {
  constructor(
    readonly length: number,
    readonly item: (index: number) => unknown,
    readonly itemsPerLine = 1,
  ) {}
}

export function streamOf<T>(items: ArrayLike<T>, convert: (item: T) => unknown, itemsPerLine?: number): Stream {
  return new Stream(items.length, (index) => convert(items[index]), itemsPerLine);
}

function hasStream(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.values(value).some((part) => part instanceof Stream);
}

function* streamLines(
  { length, item, itemsPerLine }: Stream,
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
export function* objectLines(fields: Record<string, unknown>, before = '', indent = '', after = ''): Generator<string> {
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

/** Replaces each Stream in the value with an array, giving what `JSON.parse` would return for the written text. */
export function materialised(value: unknown): unknown {
  if (value instanceof Stream)
    return Array.from({ length: value.length }, (_, index) => materialised(value.item(index)));
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const entries = Object.entries(value).filter(([, part]) => part !== undefined);
  return Object.fromEntries(entries.map(([key, part]) => [key, materialised(part)]));
}
