declare const valueType: unique symbol;

/** A value encoded for a webview message, which cannot contain a bigint or a Map. */
export interface Wire<T> {
  readonly [valueType]: T;
}

function mapped(value: object, convert: (part: unknown) => unknown): unknown {
  return Array.isArray(value)
    ? value.map(convert)
    : Object.fromEntries(Object.entries(value).map(([key, part]) => [key, convert(part)]));
}

function encode(value: unknown): unknown {
  if (typeof value === 'bigint') return { $bigint: String(value) };
  if (value instanceof Map) return { $map: encode([...value]) };
  // A typed array is copied, because sending a view would send its whole buffer.
  if (ArrayBuffer.isView(value)) return (value as Uint8Array).slice();
  return typeof value === 'object' && value ? mapped(value, encode) : value;
}

function decode(value: unknown): unknown {
  if (typeof value !== 'object' || !value || ArrayBuffer.isView(value)) return value;
  if ('$bigint' in value) return BigInt(value.$bigint as string);
  if ('$map' in value) return new Map(decode(value.$map) as [unknown, unknown][]);
  return mapped(value, decode);
}

export function toWire<T>(value: T): Wire<T> {
  return encode(value) as Wire<T>;
}

export function fromWire<T>(wire: Wire<T>): T {
  return decode(wire) as T;
}
